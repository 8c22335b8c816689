package org.molwright.chemistry.stereo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.Rings;
import org.molwright.chemistry.Symmetry;
import org.molwright.chemistry.rings.RingIndex;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.IonicForm;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;
import org.molwright.model.Valence;

/**
 * The places in a molecule that can have a configuration, each described in an arbitrary one. A site with two
 * equivalent ligands counts when they lead to another site, as in 1,4-dimethylcyclohexane, decalin or ribitol. CDK's
 * Stereocenters was passed over because it misses the last two.
 */
public final class StereoSites {
    /** The smallest ring that can hold a trans double bond. */
    static final int SMALLEST_FLEXIBLE_RING = 8;

    /** In its ionic form, and without haptic bonds. */
    private final Molecule molecule;

    private final Complex complex;
    private final List<Stereo> faces;
    private final long[] classes;
    private final RingIndex rings;
    private final Cages cages;
    private final HinderedAxes hindered;
    private final Helices helices;
    private final List<Stereo> possible = new ArrayList<>();
    private final List<Stereo> partnered;
    private final List<Stereo> axes;
    private final List<Stereo> twists;
    private final Map<Integer, Stereo> likeliest = new HashMap<>();

    private StereoSites(Molecule written) {
        Molecule ionic = IonicForm.of(written);
        molecule = Sites.frameOf(ionic);
        classes = Symmetry.classes(written);
        complex = Complex.of(written);
        faces = LigandFaces.of(ionic, classes);
        rings = new RingIndex(molecule);
        cages = new Cages(molecule, rings);
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            centreAt(atom).ifPresent(possible::add);
            doubleBondFrom(atom).ifPresent(possible::add);
        }
        dropSitesWithoutPartner(possible, site -> isSymmetricJunction(site) || differsByResonanceOnly(site));
        partnered = new ArrayList<>(possible);
        dropSitesWithoutPartner(partnered, site -> false);
        hindered = new HinderedAxes(molecule, rings);
        axes = hindered.possible();
        dropSitesWithoutPartner(axes, site -> false);
        helices = new Helices(molecule, rings);
        twists = helices.possible();
    }

    public static StereoSites of(Molecule molecule) {
        return new StereoSites(molecule);
    }

    public RingIndex rings() {
        return rings;
    }

    /** Every site where a stated configuration is honored. */
    public List<Stereo> possible() {
        return Stream.concat(possibleInLigands().stream(), arrangements(center -> true))
                .toList();
    }

    /** The same without the arrangements. */
    List<Stereo> possibleInLigands() {
        return Stream.of(possible, axes, twists, faces).flatMap(List::stream).toList();
    }

    /** Whether a wedge from this atom can speak for a stereocenter or an axis there. */
    boolean isWedgeOrigin(int atom) {
        return possibleInLigands().stream()
                .anyMatch(site ->
                        !(site instanceof Stereo.CisTrans) && site.focus().contains(atom));
    }

    /** Of the molecule as it was given, with its configurations. */
    public Complex complex() {
        return complex;
    }

    /** Whether the site is the face of a haptic ligand. */
    public boolean isFace(Stereo site) {
        return faces.stream().anyMatch(face -> face.focus().equals(site.focus()));
    }

    private Stream<Stereo> arrangements(IntPredicate wanted) {
        return complex.centers().stream()
                .filter(wanted::test)
                .map(center -> likeliest.computeIfAbsent(
                        center,
                        key -> complex.isomers(center, complex.usualShape(center), 1)
                                .get(0)));
    }

    public List<Stereo> retainPossible(List<Stereo> stated) {
        Set<Set<Integer>> sites = possible().stream().map(SiteAtoms::site).collect(Collectors.toSet());
        return stated.stream()
                .filter(stereo -> sites.contains(SiteAtoms.site(stereo)))
                .toList();
    }

    /** The sites that chemists expect to see specified: not those fixed by a cage, nor those that invert easily. */
    public List<Stereo> stereogenic() {
        Set<Stereo> withPartner = Set.copyOf(partnered);
        List<Stereo> stableAxes =
                new ArrayList<>(axes.stream().filter(hindered::isStable).toList());
        dropSitesWithoutPartner(stableAxes, site -> false);
        return Stream.of(
                        possible.stream().filter(site -> withPartner.contains(site) || isChiralSpiroAtom(site)),
                        stableAxes.stream(),
                        twists.stream(),
                        faces.stream(),
                        arrangements(complex::hasIsomers))
                .flatMap(sites -> sites)
                .filter(site -> site.match(
                        center -> isFace(center) || isExpected(center),
                        this::isExpectedBond,
                        axis -> Configurations.isAtropisomeric(axis, molecule) || isExpectedBond(axis),
                        helices::isStable,
                        arrangement -> true))
                .toList();
    }

    /** The atoms at which a wedge for the site may start. Those in rings come first, since RDKit takes a wedge in a
     * chain for one more axis. A helix has its rim, and its end rings where nothing else does. */
    public List<Integer> wedgeOrigins(Stereo site) {
        if (!(site instanceof Stereo.Helical helix)) {
            return site.focus().stream()
                    .sorted(Comparator.comparing(
                                    (Integer atom) -> rings.at(atom).isEmpty())
                            .thenComparing(atom -> atom))
                    .toList();
        }
        Set<Integer> taken = possible().stream()
                .flatMap(other -> (other instanceof Stereo.Helical each ? each.rim() : other.focus()).stream())
                .collect(Collectors.toSet());
        return Stream.concat(
                        helix.rim().stream().filter(atom -> molecule.degree(atom) < 4),
                        helices.endRings(helix)
                                .filter(atom -> molecule.degree(atom) < 4 && !taken.contains(atom))
                                .boxed())
                .distinct()
                .toList();
    }

    private boolean isExpected(Stereo.Tetrahedral site) {
        int centre = site.centre();
        if (isAmine(centre)) {
            // Tröger's base counts; the nitrogen of quinine only follows the bridgehead opposite it.
            return cages.isBridgehead(centre)
                    && twins(site).isEmpty()
                    && rings.at(centre).stream()
                            .flatMapToInt(Arrays::stream)
                            .noneMatch(other -> !isAmine(other) && cages.isBridgehead(other));
        }

        return !hasMobileProton(centre)
                && (twins(site).isEmpty()
                        || (!cages.isCorner(centre)
                                && (!cages.isBridgehead(centre)
                                        || twins(site).stream().anyMatch(this::bridgeHasSite))));
    }

    /**
     * Whether a bridge has a site before it meets another bridgehead. If two equal bridges do, the bridgehead tells endo from
     * exo, as in the diimides of bicyclo[2.2.2]octene. A bridgehead that is a stereocenter by itself counts, as in dolasetron.
     */
    private boolean bridgeHasSite(Ligand start) {
        return rings.shared(start.focus(), start.other()).findAny().isPresent()
                && reaches(
                        start,
                        atomsAt(partnered),
                        atom -> (!cages.isBridgehead(atom) || isPlainCentre(atom))
                                && !rings.at(atom).isEmpty());
    }

    private boolean isPlainCentre(int atom) {
        return !isAmine(atom)
                && centreAt(atom).filter(site -> twins(site).isEmpty()).isPresent();
    }

    private boolean isExpectedBond(Stereo site) {
        if (site.focus().stream()
                .anyMatch(end -> molecule.degree(end) == 2
                        && Arrays.stream(molecule.neighbours(end))
                                .anyMatch(other -> molecule.element(other) == Element.H))) {
            return false;
        }
        int from = site.focus().get(0);
        int to = site.focus().get(1);
        // A porphyrin's bonds are held by its small rings, and which of them are double is an accident of drawing.
        boolean bridgesRings = rings.shared(from, to).findAny().isPresent()
                && rings.at(from).size() + rings.at(to).size() > 2;
        return !bridgesRings
                || molecule.bondBetween(from, to)
                        .filter(Rings.aromaticBonds(molecule)::contains)
                        .isEmpty();
    }

    private Optional<Stereo> centreAt(int atom) {
        int[] ligands = molecule.neighbours(atom);
        // A donor gives both electrons of its bond to a metal, as the phosphorus of R3P-AuCl does.
        int donated = metalsAt(atom);
        boolean tetrahedral = ligands.length == 4
                && (Valence.governs(molecule.element(atom))
                        || (molecule.element(atom) == Element.SN && !Complex.isCenter(molecule, atom)))
                && Valence.valenceElectrons(molecule.element(atom))
                                - molecule.atom(atom).charge()
                        <= molecule.valence(atom) + donated;
        if (!tetrahedral && !(ligands.length == 3 && isStablePyramid(atom))) {
            return Optional.empty();
        }
        return Optional.of(
                new Stereo.Tetrahedral(atom, ligands[0], ligands[1], ligands[2], tetrahedral ? ligands[3] : atom));
    }

    private boolean isStablePyramid(int atom) {
        int nonBonding = Valence.valenceElectrons(molecule.element(atom))
                - molecule.atom(atom).charge()
                - molecule.valence(atom);
        return nonBonding == 2
                && metalsAt(atom) == 0
                && switch (molecule.element(atom)) {
                    case P, AS, SB, S, SE, TE -> true;
                    case N ->
                        !isConjugated(atom)
                                && (cages.isBridgehead(atom)
                                        || rings.at(atom).stream().anyMatch(ring -> ring.length == 3));
                    default -> false;
                };
    }

    /** Next to a carbonyl or imine, where the nitrogen is flat. */
    private boolean isConjugated(int nitrogen) {
        return Arrays.stream(molecule.neighbours(nitrogen))
                .filter(other -> molecule.element(other) == Element.C)
                .anyMatch(carbon -> molecule.bondsOf(carbon).stream()
                        .anyMatch(bond ->
                                bond.order() == BondOrder.DOUBLE && molecule.element(bond.other(carbon)) != Element.C));
    }

    private Optional<Stereo> doubleBondFrom(int from) {
        if (!isDoubleBondEnd(from)) {
            return Optional.empty();
        }
        int previous = from;
        int to = acrossDoubleBond(from, from);
        int length = 1;
        while (molecule.degree(to) == 2
                && SiteAtoms.substituents(molecule, to).length == 0
                && molecule.valence(to) == 4) {
            int next = acrossDoubleBond(to, previous);
            previous = to;
            to = next;
            length++;
        }
        if (to <= from
                || !isDoubleBondEnd(to)
                || rings.shared(from, to).anyMatch(ring -> ring.length < SMALLEST_FLEXIBLE_RING)) {
            return Optional.empty();
        }
        int first = SiteAtoms.substituents(molecule, from)[0];
        int last = SiteAtoms.substituents(molecule, to)[0];
        if (length % 2 == 1) {
            return Optional.of(new Stereo.CisTrans(first, from, to, last, true));
        }
        return molecule.degree(from) == 3 && molecule.degree(to) == 3
                ? Optional.of(new Stereo.Axial(first, from, to, last, true))
                : Optional.empty();
    }

    private boolean isDoubleBondEnd(int atom) {
        // The ylide form of a carbene has a double bond that its other spellings lack.
        if (molecule.atom(atom).charge() < 0
                && metalsAt(atom) > 0
                && molecule.element(atom) == Element.C
                && molecule.bondsOf(atom).stream()
                        .anyMatch(bond -> bond.order() == BondOrder.DOUBLE
                                && molecule.atom(bond.other(atom)).charge() > 0)) {
            return false;
        }
        int degree = molecule.degree(atom);
        // A lone pair that is given to a metal counts as a bond.
        int electrons = Valence.valenceElectrons(molecule.element(atom))
                - molecule.atom(atom).charge()
                - metalsAt(atom);
        return molecule.valence(atom) == degree + 1
                && ((degree == 3 && electrons == 4) || (degree == 2 && electrons == 5 && metalsAt(atom) == 0));
    }

    private int metalsAt(int atom) {
        return (int) molecule.bondsOf(atom).stream()
                .filter(bond -> bond.kind() == Bond.Kind.DATIVE && bond.from() == atom)
                .count();
    }

    private int acrossDoubleBond(int atom, int notTo) {
        return molecule.bondsOf(atom).stream()
                .filter(bond -> bond.order() == BondOrder.DOUBLE && bond.other(atom) != notTo)
                .findFirst()
                .orElseThrow()
                .other(atom);
    }

    /** Dropping one site can leave another without its partner, hence the loop. */
    private void dropSitesWithoutPartner(List<Stereo> sites, Predicate<Stereo> exempt) {
        boolean dropped = true;
        while (dropped) {
            Set<Integer> atSites = atomsAt(sites);
            dropped = sites.removeIf(
                    site -> !exempt.test(site) && twins(site).stream().anyMatch(twin -> !leadsToSite(twin, atSites)));
        }
    }

    private static Set<Integer> atomsAt(List<Stereo> sites) {
        return sites.stream().flatMap(site -> site.focus().stream()).collect(Collectors.toSet());
    }

    /** The ligands of a site that have an equivalent sibling. */
    private List<Ligand> twins(Stereo site) {
        List<Ligand> twins = new ArrayList<>();
        for (int focus : site.focus()) {
            int[] ligands = site.match(
                    centre -> molecule.neighbours(focus),
                    bond -> SiteAtoms.substituents(molecule, focus),
                    axis -> SiteAtoms.substituents(molecule, focus, axis.from() + axis.to() - focus),
                    helix -> new int[0],
                    arrangement -> molecule.neighbours(focus));
            for (int ligand : ligands) {
                if (Arrays.stream(ligands).anyMatch(other -> other != ligand && classes[other] == classes[ligand])) {
                    twins.add(new Ligand(focus, ligand));
                }
            }
        }
        return twins;
    }

    /** Equivalent ligands differ in space only through some other site that they lead to. */
    private boolean leadsToSite(Ligand twin, Set<Integer> atSites) {
        return molecule.degree(twin.other()) > 1
                && reaches(twin, atSites, atom -> !Sites.isMetalCenter(molecule, atom));
    }

    private boolean reaches(Ligand twin, Set<Integer> atSites, IntPredicate passable) {
        Set<Integer> seen = new HashSet<>(Set.of(twin.focus(), twin.other()));
        Deque<Integer> queue = new ArrayDeque<>(List.of(twin.other()));
        while (!queue.isEmpty()) {
            int atom = queue.remove();
            if (!passable.test(atom)) {
                continue;
            }
            if (atSites.contains(atom)) {
                return true;
            }
            Arrays.stream(molecule.neighbours(atom)).filter(seen::add).forEach(queue::add);
        }
        return false;
    }

    /** Three or four ligands with twins, all in rings. Such a center can be chiral with no other site (CIP rule 6). */
    private boolean isSymmetricJunction(Stereo site) {
        List<Ligand> twins = twins(site);
        return site instanceof Stereo.Tetrahedral
                && twins.size() > 2
                && twins.stream()
                        .allMatch(twin -> rings.shared(twin.focus(), twin.other())
                                .findAny()
                                .isPresent());
    }

    /** As in P(=O)[O-]. No chemist would see a center there, but other programs state one and expect to get it back. */
    private boolean differsByResonanceOnly(Stereo site) {
        List<Ligand> twins = twins(site);
        return twins.size() == 2
                && molecule.atom(twins.get(0).other()).charge()
                        != molecule.atom(twins.get(1).other()).charge();
    }

    /** Two equal rings, each of which leaves the atom through two different ligands. */
    private boolean isChiralSpiroAtom(Stereo site) {
        int centre = site.focus().get(0);
        return isSymmetricJunction(site)
                && rings.at(centre).size() == 2
                && rings.at(centre).stream()
                        .allMatch(ring -> Arrays.stream(molecule.neighbours(centre))
                                        .filter(ligand -> RingIndex.holds(ring, ligand))
                                        .mapToLong(ligand -> classes[ligand])
                                        .distinct()
                                        .count()
                                == 2);
    }

    private boolean isAmine(int atom) {
        return molecule.element(atom) == Element.N && molecule.degree(atom) == 3;
    }

    /** As in a phosphoric acid diester, whose proton hops between the two oxygens. */
    private boolean hasMobileProton(int centre) {
        return molecule.element(centre) != Element.C
                && Arrays.stream(molecule.neighbours(centre))
                                .filter(ligand -> molecule.element(ligand) == Element.O
                                        && molecule.atom(ligand).isotope() == 0)
                                .filter(oxygen -> Arrays.stream(molecule.neighbours(oxygen))
                                        .allMatch(other -> other == centre || molecule.element(other) == Element.H))
                                .count()
                        > 1;
    }

    private record Ligand(int focus, int other) {}
}
