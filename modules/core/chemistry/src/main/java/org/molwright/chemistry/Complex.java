package org.molwright.chemistry;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.lewis.OxidationStates;
import org.molwright.chemistry.metal.CenterIsomers;
import org.molwright.chemistry.metal.IsomerNames;
import org.molwright.model.AtomGroups;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.IonicForm;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Polyhedron;
import org.molwright.model.Position;
import org.molwright.model.Seatings;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;
import org.molwright.model.Valence;

/**
 * The shapes and isomers at the centers of a molecule: its metals with 2 to 9 sites, and other atoms with five or six
 * neighbors and no lone pair. A molecule carries a {@link Stereo.Arrangement} only where that says more than its formula:
 * where there are isomers, or the shape is not the usual one. An instance serves one thread.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class Complex {
    /** In degrees of misfit. A shape between two ideal ones is given the usual name, and else the commoner one. */
    private static final double USUAL_SHAPE_BONUS = 5;

    private static final double RARE_SHAPE_PENALTY = 3;
    private static final int MOST_SITES = 9;

    private final Molecule molecule;
    private final Map<Integer, CenterIsomers> centers = new TreeMap<>();

    private Complex(Molecule molecule) {
        this.molecule = molecule;
        int[] atoms = IntStream.range(0, molecule.atomCount())
                .filter(atom -> isCenter(molecule, atom))
                .toArray();
        if (atoms.length > 0) {
            Molecule ionic = IonicForm.of(molecule);
            Molecule ligands = new Molecule(
                    ionic.atoms(),
                    Sites.ligandsOf(ionic).bonds().stream()
                            .filter(bond -> !isCenter(molecule, bond.from()) && !isCenter(molecule, bond.to()))
                            .toList(),
                    List.of());
            long[] classes = Symmetry.classes(molecule);
            IntStream.of(atoms).forEach(atom -> centers.put(atom, new CenterIsomers(molecule, atom, ligands, classes)));
        }
    }

    public static Complex of(Molecule molecule) {
        return new Complex(molecule);
    }

    /** Whether it is rare for the metal, or for its ligands. */
    public static boolean hasUnusualOxidationState(Molecule molecule, int metal) {
        return OxidationStates.isUnusual(molecule, MetalCenter.at(molecule, metal));
    }

    /** Whether the atom can have an arrangement. */
    public static boolean isCenter(Molecule molecule, int atom) {
        int degree = molecule.degree(atom);
        if (Sites.isMetalCenter(molecule, atom)) {
            int sites = Sites.at(molecule, atom).size();
            return sites >= 2 && sites <= MOST_SITES && molecule.hasBondOrders();
        }
        Element element = molecule.element(atom);
        return (degree == 5 || degree == 6)
                && element.atomicNumber() > Element.NE.atomicNumber()
                && Valence.valenceElectrons(element) - molecule.atom(atom).charge() == molecule.valence(atom)
                && IntStream.of(molecule.neighbours(atom))
                        .noneMatch(other -> molecule.element(other).isMetal());
    }

    /** The geometry's molecule with an arrangement at every center: the stated one, or else the one that it shows. */
    public static Molecule seated(Geometry geometry) {
        Complex complex = of(geometry.molecule());
        return complex.with(complex.centers().stream()
                .map(center -> complex.stated(center).orElseGet(() -> complex.shownBy(center, geometry.positions())))
                .toList());
    }

    /** The geometry with the arrangements that it shows, in place of those that its molecule states. */
    public static Geometry asShown(Geometry geometry) {
        Complex complex = of(geometry.molecule());
        List<Stereo.Arrangement> shown = complex.centers().stream()
                .map(center -> complex.stated(center)
                        .flatMap(stated -> complex.seatedAsIn(stated, geometry.positions()))
                        .filter(kept -> kept.handed() || !complex.at(center).isChiral(kept))
                        .orElseGet(() -> complex.shownBy(center, geometry.positions())))
                .flatMap(arrangement -> complex.toCarry(arrangement).stream())
                .toList();
        return new Geometry(complex.with(shown), geometry.positions(), geometry.method());
    }

    /** The molecule with these arrangements in place of all of its own. */
    public Molecule with(List<Stereo.Arrangement> arrangements) {
        List<Stereo> all = Stream.concat(
                        molecule.stereo().stream().filter(stereo -> !(stereo instanceof Stereo.Arrangement)),
                        arrangements.stream())
                .toList();
        return Set.copyOf(all).equals(Set.copyOf(molecule.stereo())) ? molecule : molecule.withStereo(all);
    }

    /** Atom indices, ascending. */
    public List<Integer> centers() {
        return List.copyOf(centers.keySet());
    }

    public Optional<Stereo.Arrangement> stated(int center) {
        return molecule.stereo().stream()
                .filter(Stereo.Arrangement.class::isInstance)
                .map(Stereo.Arrangement.class::cast)
                .filter(arrangement -> arrangement.center() == center)
                .findFirst();
    }

    /** By its sites, its d count and its ligands. */
    public Polyhedron usualShape(int center) {
        return at(center).usualShape();
    }

    /** The stated one, or else the usual one. */
    public Polyhedron shape(int center) {
        return stated(center).map(Stereo.Arrangement::shape).orElse(usualShape(center));
    }

    /** Up to so many isomers in a shape, the likeliest first, as far as the chelate rings allow them. Mirror images count. */
    public List<Stereo.Arrangement> isomers(int center, Polyhedron shape, int limit) {
        return at(center).ranked(shape, limit);
    }

    /** Those of them that the molecule leaves open: all, the two hands of a flat drawing, or only the one that it states. */
    public List<Stereo.Arrangement> choices(int center, int limit) {
        Optional<Stereo.Arrangement> stated = stated(center);
        if (stated.isEmpty()) {
            return isomers(center, usualShape(center), limit);
        }
        Stereo.Arrangement handed = stated.get().withHanded(true);
        return !stated.get().handed() && at(center).isChiral(handed)
                ? Stream.of(handed, handed.inverted()).limit(limit).toList()
                : List.of(stated.get());
    }

    /** In the usual shape. A center whose ligands change places quickly has none. */
    public boolean hasIsomers(int center) {
        return !at(center).isLabile() && at(center).hasIsomers();
    }

    /** Whether the molecule leaves a choice of isomer there. */
    public boolean isOpen(int center) {
        return !at(center).isLabile() && choices(center, 2).size() > 1;
    }

    public boolean hasChelates(int center) {
        return at(center).hasChelates();
    }

    /** How unlikely it is, in about kcal/mol, by trans influence, bulk and chelate strain. */
    public double cost(Stereo.Arrangement arrangement) {
        return at(arrangement.center()).cost(arrangement);
    }

    /** Whether the chelate rings can span it. */
    public boolean isPossible(Stereo.Arrangement arrangement) {
        return at(arrangement.center()).isPossible(arrangement);
    }

    /** As a molecule carries it: without a hand if it is its own mirror image, and empty if the formula implies it. */
    public Optional<Stereo.Arrangement> toCarry(Stereo.Arrangement arrangement) {
        CenterIsomers center = at(arrangement.center());
        return center.isImplied(arrangement) ? Optional.empty() : Optional.of(center.normalized(arrangement));
    }

    /** The arrangement that the positions show, also where the formula implies it. */
    public Stereo.Arrangement shownBy(int center, List<Position> positions) {
        List<List<Integer>> sites = at(center).sites();
        return closest(center, Polyhedron.withCorners(sites.size()), Sites.directions(center, sites, positions));
    }

    /** The arrangement in one of these shapes that is nearest to the directions of the {@linkplain Sites#at sites}. */
    public Stereo.Arrangement closest(int center, List<Polyhedron> shapes, List<Position> directions) {
        List<List<Integer>> sites = at(center).sites();
        ToDoubleFunction<Stereo.Arrangement> misfit = candidate -> candidate.misfit(candidate.sites().stream()
                        .map(site -> directions.get(sites.indexOf(site)))
                        .toList())
                + switch (candidate.shape()) {
                    case SEESAW, TRIGONAL_PRISMATIC, TRIGONAL_PYRAMIDAL, BENT ->
                        candidate.shape() == usualShape(center) ? 0 : USUAL_SHAPE_BONUS + RARE_SHAPE_PENALTY;
                    default -> candidate.shape() == usualShape(center) ? 0 : USUAL_SHAPE_BONUS;
                };
        return at(center)
                .normalized(shapes.stream()
                        .map(shape -> Stereo.Arrangement.closest(center, shape, sites, directions))
                        .min(Comparator.comparingDouble(misfit))
                        .orElseThrow());
    }

    /** Whether the second is the isomer that the first states, whichever of two like ligands sits where. */
    public boolean allows(Stereo.Arrangement stated, Stereo.Arrangement actual) {
        return at(stated.center()).allows(stated, actual);
    }

    /**
     * The same isomer, with its like ligands seated so that those which bridge to the other centers lie in the same order
     * there, as the four acetates of a paddlewheel must.
     */
    public Stereo.Arrangement alignedWith(List<Stereo.Arrangement> others, Stereo.Arrangement own) {
        if (others.isEmpty() || !hasChelates(own.center()) || own.sites().size() > 6) {
            return own;
        }
        Molecule ligands = Sites.ligandsOf(molecule);
        Map<List<Integer>, BitSet> ligandOf = own.sites().stream()
                .collect(Collectors.toMap(site -> site, site -> AtomGroups.fragments(ligands, site)));
        return Stream.concat(Stream.of(own), at(own.center()).equivalents(own))
                .min(Comparator.comparingLong(seating -> Math.round(others.stream()
                        .mapToDouble(other -> mismatch(seating, other, ligandOf))
                        .sum())))
                .orElseThrow();
    }

    /** In degrees: how much the angles between the ligands that two centers share differ at the two. */
    private static double mismatch(
            Stereo.Arrangement one, Stereo.Arrangement other, Map<List<Integer>, BitSet> ligandOf) {
        int[] there = one.sites().stream()
                .mapToInt(site -> IntStream.range(0, other.sites().size())
                        .filter(corner -> ligandOf.getOrDefault(site, new BitSet())
                                .get(other.sites().get(corner).get(0)))
                        .findFirst()
                        .orElse(-1))
                .toArray();
        double sum = 0;
        for (int corner = 0; corner < there.length; corner++) {
            for (int next = 0; next < corner; next++) {
                if (there[corner] >= 0 && there[next] >= 0 && there[corner] != there[next]) {
                    sum += Math.abs(Seatings.of(one.shape()).angle(corner, next)
                            - Seatings.of(other.shape()).angle(there[corner], there[next]));
                }
            }
        }
        return sum;
    }

    /** The same isomer, with its like ligands seated as the positions have them. Empty if they show another isomer. */
    public Optional<Stereo.Arrangement> seatedAsIn(Stereo.Arrangement stated, List<Position> positions) {
        if (stated.agreement(positions) > 0) {
            return Optional.of(stated);
        }
        return at(stated.center())
                .equivalents(stated)
                .sorted(Comparator.comparingDouble(
                        other -> other.misfit(Sites.directions(other.center(), other.sites(), positions))))
                // The best fit and its mirror image.
                .limit(2)
                .filter(other -> other.agreement(positions) > 0)
                .findFirst();
    }

    /** Such as {@code trans}, {@code fac} or {@code cis-Δ}. Empty where no such word applies. */
    public String name(Stereo.Arrangement arrangement) {
        CenterIsomers center = at(arrangement.center());
        return center.ranked(arrangement.shape(), 2).size() < 2
                ? ""
                : new IsomerNames(molecule, arrangement, center).name();
    }

    /** The shape and the isomer: {@code square planar, trans}. With rings, the shape has the name that chemists give it. */
    public String description(Stereo.Arrangement arrangement) {
        long rings =
                arrangement.sites().stream().filter(site -> site.size() > 3).count();
        int others = arrangement.sites().size() - (int) rings;
        String shape = arrangement.shape().description();
        if (rings == 2 && arrangement.shape() != Polyhedron.BENT) {
            shape = others == 0 ? "sandwich" : "bent sandwich";
        } else if (rings == 1 && others > 1 && others < 5 && arrangement.shape() == usualShape(arrangement.center())) {
            shape = "piano stool";
        }
        String isomer = isomer(arrangement);
        return isomer.isEmpty() ? shape : shape + ", " + isomer;
    }

    /** The name and, where that does not settle it, what is trans. Empty where the shape has no isomers. */
    public String isomer(Stereo.Arrangement arrangement) {
        final int mostNamed = 7;
        CenterIsomers center = at(arrangement.center());
        String name = name(arrangement);
        List<Stereo.Arrangement> all = center.ranked(arrangement.shape(), mostNamed + 1);
        boolean settled = all.size() < 2
                || (!name.isEmpty()
                        && all.size() <= mostNamed
                        && all.stream().map(this::name).filter(name::equals).count() <= 1);
        return Stream.concat(
                        Stream.of(name),
                        settled ? Stream.of() : new IsomerNames(molecule, arrangement, center).details().stream())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private CenterIsomers at(int center) {
        return Objects.requireNonNull(centers.get(center), "The atom has no arrangement");
    }
}
