package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.stereo.SiteAtoms;
import org.molwright.chemistry.stereo.StereoSites;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Position;
import org.molwright.model.Stereo;

/** Compares and restates configurations, which can be written down in several equivalent ways. */
public final class Configurations {
    private Configurations() {}

    /** The molecule with the configuration that the positions show at each of its stereocenters, double bonds and metals. */
    public static Molecule fromCoordinates(Molecule molecule, List<Position> positions) {
        return fromCoordinates(molecule, positions, Set.of());
    }

    /**
     * The same, and at each site that is not usually specified but that the source marks at one of these atoms: a slowly
     * turning bond, an aziridine's nitrogen, a C=NH.
     */
    public static Molecule fromCoordinates(Molecule molecule, List<Position> positions, Set<Integer> markedAtoms) {
        final double undecided = 0.1;
        StereoSites sites = StereoSites.of(molecule);
        Stream<Stereo> marked = sites.possible().stream()
                .filter(site -> !markedAtoms.isEmpty() && !Collections.disjoint(markedAtoms, sites.wedgeOrigins(site)));
        return withArrangements(
                molecule.withStereo(Stream.concat(sites.stereogenic().stream(), marked)
                        .distinct()
                        .filter(site -> !(site instanceof Stereo.Arrangement))
                        .filter(site -> Math.abs(site.agreement(positions)) > undecided)
                        .map(site -> site.agreement(positions) > 0 ? site : site.inverted())
                        .toList()),
                positions);
    }

    /** They come last, because which ligands are alike depends on the ligands' own configurations. */
    private static Molecule withArrangements(Molecule molecule, List<Position> positions) {
        Complex complex = Complex.of(molecule);
        List<Stereo> all = new ArrayList<>(molecule.stereo());
        complex.centers()
                .forEach(center ->
                        complex.toCarry(complex.shownBy(center, positions)).ifPresent(all::add));
        return all.size() == molecule.stereo().size() ? molecule : molecule.withStereo(all);
    }

    /** The stereocenters, double bonds, axes and metals that the molecule leaves open, each in an arbitrary configuration. */
    public static List<Stereo> unspecified(Molecule molecule) {
        return SiteAtoms.notAmong(StereoSites.of(molecule).stereogenic(), molecule.stereo());
    }

    /** The nitrogen of each C=NH. Chemists leave its configuration open, but a 3D molfile has one unless it says not. */
    public static Set<Integer> imineNitrogens(Molecule molecule) {
        return IntStream.range(0, molecule.atomCount())
                .filter(atom -> molecule.element(atom) == Element.N
                        && molecule.degree(atom) == 2
                        && molecule.valence(atom) == 3)
                .filter(atom ->
                        IntStream.of(molecule.neighbours(atom)).anyMatch(other -> molecule.element(other) == Element.H))
                .boxed()
                .collect(Collectors.toSet());
    }

    /** How messages name the place of a configuration: {@code C2}, {@code C2=C3}, {@code C2–C3} or, for a helix, {@code C1…C16}. */
    public static String label(Stereo stereo, Molecule molecule) {
        String link = stereo.match(
                centre -> "",
                bond -> "=",
                axis -> isAtropisomeric(axis, molecule) ? "–" : "=",
                helix -> "…",
                arrangement -> "");
        return stereo.focus().stream().sorted().map(molecule::label).collect(Collectors.joining(link));
    }

    /** Whether this is an axis along a single bond, as in a biaryl, and not that of an allene. */
    public static boolean isAtropisomeric(Stereo stereo, Molecule molecule) {
        return stereo instanceof Stereo.Axial axis
                && molecule.bondBetween(axis.from(), axis.to()).isPresent();
    }

    /**
     * For formats that mark a hindered bond or a helix by a wedge: a single bond for each, from an atom that belongs to
     * no other stereo site. A site that has no such bond is left out.
     */
    public static Map<Stereo, Bond> bondsToWedge(Molecule molecule) {
        Map<Stereo, Bond> chosen = new LinkedHashMap<>();
        List<Stereo> twisted = molecule.stereo().stream()
                .filter(stereo -> isTwist(stereo, molecule))
                .toList();
        if (twisted.isEmpty()) {
            return chosen;
        }
        StereoSites sites = StereoSites.of(molecule);
        Set<Set<Integer>> taken = new HashSet<>();
        for (Stereo site : twisted) {
            sites.wedgeOrigins(site).stream()
                    .filter(origin -> sites.possible().stream()
                                    .filter(any -> sites.wedgeOrigins(any).contains(origin))
                                    .count()
                            == 1)
                    .flatMap(origin -> IntStream.of(molecule.neighbours(origin))
                            .sorted()
                            .mapToObj(other -> new Bond(origin, other, BondOrder.SINGLE)))
                    .filter(bond -> molecule.bondBetween(bond.from(), bond.to())
                                            .orElseThrow()
                                            .order()
                                    == BondOrder.SINGLE
                            && molecule.element(bond.to()) != Element.H
                            && !site.focus().containsAll(List.of(bond.from(), bond.to())))
                    .filter(bond -> taken.add(Set.of(bond.from(), bond.to())))
                    .findFirst()
                    .ifPresent(bond -> chosen.put(site, bond));
        }
        return chosen;
    }

    /** A hindered bond or a helix: a configuration that is a conformation too. */
    private static boolean isTwist(Stereo stereo, Molecule molecule) {
        return stereo instanceof Stereo.Helical || isAtropisomeric(stereo, molecule);
    }

    /** Whether two descriptions of the same site, in the same numbering, mean the same configuration. */
    public static boolean same(Stereo one, Stereo other) {
        return one.match(
                a -> other instanceof Stereo.Tetrahedral b && isEven(a.ligands()) == isEven(b.ligands()),
                a -> other instanceof Stereo.CisTrans b
                        && (a.cis() == b.cis()) == SiteAtoms.swapsCancel(a.first(), a.last(), b.first(), b.last()),
                a -> other instanceof Stereo.Axial b
                        && (a.clockwise() == b.clockwise())
                                == SiteAtoms.swapsCancel(a.first(), a.last(), b.first(), b.last()),
                a -> other instanceof Stereo.Helical b && a.clockwise() == b.clockwise(),
                a -> other instanceof Stereo.Arrangement b && a.isSameAs(b));
    }

    private static boolean isEven(List<Integer> permutation) {
        boolean even = true;
        for (int i = 0; i < permutation.size(); i++) {
            for (int j = 0; j < i; j++) {
                even ^= permutation.get(j) > permutation.get(i);
            }
        }
        return even;
    }
}
