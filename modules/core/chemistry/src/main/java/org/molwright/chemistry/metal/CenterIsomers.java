package org.molwright.chemistry.metal;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.Symmetry;
import org.molwright.model.AtomGroups;
import org.molwright.model.Element;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Polyhedron;
import org.molwright.model.Seatings;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;

/**
 * The arrangements that one center can have, and how likely each is. Seatings are one isomer if a rotation gives them the
 * same kinds of site, with the same chelate rings between them. The costs are a ranking in about kcal/mol, made for this
 * program.
 */
public final class CenterIsomers {
    /** What it costs to leave the usual shape. Only chelate rings outweigh it. */
    private static final double UNUSUAL_SHAPE = 9;

    /** From seven sites on, the shapes differ little in energy. */
    private static final double UNUSUAL_CROWDED_SHAPE = 2;

    private static final double TRANS = 150;
    private static final double CIS = 105;

    private final int center;
    private final Molecule ligands;
    private final List<List<Integer>> sites;
    private final List<DonorKind> kinds;
    private final long[] siteClasses;
    private final double[] bulks;
    private final Chelates chelates;
    private final Polyhedron usualShape;

    /** Two oxo ligands of an actinide, or of a d2 metal, are trans. */
    private final boolean transDioxo;

    private final boolean d8;
    private final Map<Polyhedron, List<int[]>> possibleSeatings = new EnumMap<>(Polyhedron.class);

    /** The center has 2 to 9 sites. The classes are those of {@link Symmetry}. */
    public CenterIsomers(Molecule molecule, int center, Molecule ligands, long[] classes) {
        this.center = center;
        this.ligands = ligands;
        sites = Sites.at(molecule, center);
        kinds = sites.stream().map(site -> DonorKind.of(site, ligands)).toList();
        siteClasses = sites.stream()
                .mapToLong(site -> classOf(site, molecule, classes))
                .toArray();
        chelates = new Chelates(molecule, center, ligands, sites);
        bulks = IntStream.range(0, sites.size()).mapToDouble(this::bulkOf).toArray();
        MetalCenter metal = MetalCenter.at(molecule, center);
        d8 = metal.dCount() == 8;
        transDioxo = metal.dCount() == 2 || MetalCenter.isFBlock(metal.element());
        Polyhedron byRule = metal.element().isMetal()
                ? UsualShape.of(metal, ligands, kinds, chelates)
                : Polyhedron.withCorners(sites.size()).get(0);
        usualShape = chelates.all().isEmpty() || sites.size() == 2 ? byRule : allowedByChelates(byRule);
    }

    public List<List<Integer>> sites() {
        return sites;
    }

    public Polyhedron usualShape() {
        return usualShape;
    }

    /** The likeliest first, and mirror images each. Those that a chelate cannot span are left out, unless all are such. */
    public List<Stereo.Arrangement> ranked(Polyhedron shape, int limit) {
        Seatings seatings = Seatings.of(shape);
        Set<Long> seen = new HashSet<>();
        return possibleSeatings.computeIfAbsent(shape, this::byCost).stream()
                .filter(seating -> seen.add(key(seatings, seating)))
                .limit(limit)
                .map(seating -> normalized(new Stereo.Arrangement(
                        center,
                        shape,
                        IntStream.of(seating).mapToObj(sites::get).toList(),
                        true)))
                .toList();
    }

    private List<int[]> byCost(Polyhedron shape) {
        Seatings seatings = Seatings.of(shape);
        // Nine sites have 60,480 seatings, which are all one if the ligands are alike.
        if (!hasChelates() && LongStream.of(siteClasses).distinct().count() == 1) {
            return seatings.distinct().subList(0, 1);
        }
        double[] costs = seatings.distinct().stream()
                .mapToDouble(seating -> cost(shape, seatings, seating))
                .toArray();
        double bound = DoubleStream.of(costs).min().orElseThrow() + Chelates.IMPOSSIBLE / 2;
        return IntStream.range(0, costs.length)
                .filter(index -> costs[index] < bound)
                .boxed()
                .sorted(Comparator.comparingLong(index -> Math.round(1e6 * costs[index])))
                .map(seatings.distinct()::get)
                .toList();
    }

    public double cost(Stereo.Arrangement arrangement) {
        return cost(arrangement.shape(), Seatings.of(arrangement.shape()), seatingOf(arrangement));
    }

    /** Whether the chelate rings can span it. */
    public boolean isPossible(Stereo.Arrangement arrangement) {
        return cost(arrangement) < cost(ranked(arrangement.shape(), 1).get(0)) + Chelates.IMPOSSIBLE / 2;
    }

    /** Whether it differs from its mirror image. */
    public boolean isChiral(Stereo.Arrangement arrangement) {
        return key(arrangement) != key(arrangement.inverted());
    }

    /** Without a hand, if it is its own mirror image. */
    public Stereo.Arrangement normalized(Stereo.Arrangement arrangement) {
        return arrangement.withHanded(arrangement.handed() && isChiral(arrangement));
    }

    /** Whether it says no more than the formula: it has the usual shape, in which there are no isomers. */
    public boolean isImplied(Stereo.Arrangement arrangement) {
        return arrangement.shape() == usualShape && !hasIsomers() && isPossible(arrangement);
    }

    /** With seven sites or more, and at the ions of groups 1 and 2, ligands change places too fast for isomers to count. */
    public boolean isLabile() {
        return sites.size() > 6 || MetalCenter.groupOf(ligands.element(center)) < 3;
    }

    public boolean hasChelates() {
        return !chelates.all().isEmpty();
    }

    public boolean hasIsomers() {
        return ranked(usualShape, 2).size() > 1;
    }

    /** Whether the second is the isomer that the first states, whichever of two like ligands sits where. */
    public boolean allows(Stereo.Arrangement stated, Stereo.Arrangement actual) {
        return stated.shape() == actual.shape()
                && (key(stated) == key(actual) || (!stated.handed() && key(stated.inverted()) == key(actual)));
    }

    /** The seatings that differ from this one only in which of two like ligands sits where, and itself. */
    public Stream<Stereo.Arrangement> equivalents(Stereo.Arrangement stated) {
        return Seatings.of(stated.shape()).distinct().stream()
                .map(seating -> new Stereo.Arrangement(
                        center,
                        stated.shape(),
                        IntStream.of(seating).mapToObj(sites::get).toList(),
                        stated.handed()))
                .filter(other -> allows(stated, other));
    }

    Chelates chelates() {
        return chelates;
    }

    long classOf(int site) {
        return siteClasses[site];
    }

    /** The index among {@link #sites} of the site at each corner. */
    int[] seatingOf(Stereo.Arrangement arrangement) {
        return arrangement.sites().stream()
                .mapToInt(site -> sites.indexOf(site.stream().sorted().toList()))
                .toArray();
    }

    private Polyhedron allowedByChelates(Polyhedron byRule) {
        double unusual = sites.size() > 6 ? UNUSUAL_CROWDED_SHAPE : UNUSUAL_SHAPE;
        return Collections.min(
                Polyhedron.withCorners(sites.size()).stream()
                        .filter(shape -> shape == byRule
                                || (shape != Polyhedron.TRIGONAL_PYRAMIDAL
                                        && shape != Polyhedron.SEESAW
                                        && shape != Polyhedron.TRIGONAL_PRISMATIC))
                        .toList(),
                Comparator.comparingDouble(shape -> (shape == byRule ? 0 : unusual) + leastStrain(shape)));
    }

    /** Two narrow bites strain a tetrahedron or a triangle, but leave them what they are. */
    private double leastStrain(Polyhedron shape) {
        Seatings seatings = Seatings.of(shape);
        double least = seatings.distinct().stream()
                .mapToDouble(seating -> chelates.strain(seatings, inverse(seating)))
                .min()
                .orElseThrow();
        boolean bidentate = IntStream.range(0, sites.size()).allMatch(site -> chelates.denticity(site) <= 2);
        return bidentate && least < Chelates.IMPOSSIBLE ? 0 : least;
    }

    private double cost(Polyhedron shape, Seatings seatings, int[] seating) {
        double cost = chelates.strain(seatings, inverse(seating));
        for (int corner = 0; corner < seating.length; corner++) {
            cost += costOfCorner(shape, corner, seating[corner]);
            for (int other = 0; other < corner; other++) {
                double angle = seatings.angle(corner, other);
                DonorKind one = kinds.get(seating[corner]);
                DonorKind two = kinds.get(seating[other]);
                if (angle > TRANS) {
                    boolean dioxo = transDioxo && one == DonorKind.MULTIPLY_BONDED && one == two;
                    cost += dioxo ? -20 : 4 * one.transInfluence() * two.transInfluence();
                } else if (angle < CIS) {
                    cost += bulks[seating[corner]] * bulks[seating[other]];
                    // Two halides in the base of a pyramid cancel their dipoles, as in Grubbs' catalysts.
                    cost += shape == Polyhedron.SQUARE_PYRAMIDAL && one == DonorKind.HALIDE && one == two ? 2 : 0;
                }
            }
        }
        return cost;
    }

    /** A ring or a strong donor takes the apex of a pyramid, and keeps off the axis of a trigonal bipyramid. */
    private double costOfCorner(Polyhedron shape, int corner, int site) {
        boolean metal = ligands.element(sites.get(site).get(0)).isMetal();
        double strength = sites.get(site).size() > 3
                ? Chelates.IMPOSSIBLE
                : 3 * (metal ? DonorKind.MULTIPLY_BONDED : kinds.get(site)).transInfluence();
        return switch (shape) {
            case SQUARE_PYRAMIDAL -> corner == 4 ? -strength : 0;
            case TRIGONAL_BIPYRAMIDAL -> corner < 3 ? 0 : costOnAxis(site, strength);
            case PENTAGONAL_BIPYRAMIDAL, HEXAGONAL_BIPYRAMIDAL ->
                corner < sites.size() - 2 || chelates.denticity(site) > 1 ? 0 : -1 - strength;
            default -> 0;
        };
    }

    /** At d8 a hydride or alkyl prefers the axis: Rossi and Hoffmann, Inorg. Chem. 14, 365 (1975). */
    private double costOnAxis(int site, double strength) {
        if (!ligands.element(center).isMetal()) {
            return -apicophilicity(site);
        }
        if (kinds.get(site) == DonorKind.HAPTIC) {
            return 3 + strength;
        }
        return d8 && kinds.get(site) == DonorKind.STRONG_ANION ? -strength / 2 : strength / 3;
    }

    /** At a non-metal, electronegative ligands take the axis: Muetterties et al., Inorg. Chem. 2, 613 (1963). */
    private double apicophilicity(int site) {
        return switch (ligands.element(sites.get(site).get(0))) {
            case F -> 4;
            case O, CL -> 3;
            case BR, I -> 2;
            case N, S -> 1;
            default -> 0;
        };
    }

    /** About 1.7 for triphenylphosphine, and 0 for a ligand with up to four heavy atoms near the metal. */
    private double bulkOf(int site) {
        Set<Integer> near = new HashSet<>(sites.get(site));
        for (int step = 0; step < 3; step++) {
            List.copyOf(near)
                    .forEach(atom -> IntStream.of(ligands.neighbours(atom))
                            .filter(next -> ligands.element(next) != Element.H)
                            .forEach(near::add));
        }
        return chelates.denticity(site) > 1 ? 0 : Math.max(0, near.size() - 4) / 7.0;
    }

    private long key(Stereo.Arrangement arrangement) {
        return key(Seatings.of(arrangement.shape()), seatingOf(arrangement));
    }

    private long key(Seatings seatings, int[] seating) {
        long least = Long.MAX_VALUE;
        for (int[] rotation : seatings.rotations()) {
            long hash = 0;
            for (int corner = 0; corner < seating.length; corner++) {
                hash = mixed(hash, siteClasses[seating[rotation[corner]]]);
                for (int other = 0; other < corner; other++) {
                    hash = mixed(hash, chelates.ringSize(seating[rotation[corner]], seating[rotation[other]]));
                }
            }
            least = Math.min(least, hash);
        }
        return least;
    }

    /** Ligands that differ only in their configurations, as the two hands of an amino acid do, are not alike. */
    private long classOf(List<Integer> site, Molecule molecule, long[] classes) {
        long sum = site.stream().mapToLong(atom -> mixed(0, classes[atom])).sum();
        BitSet ligand = AtomGroups.fragments(ligands, site);
        for (Stereo stereo : molecule.stereo()) {
            if (stereo instanceof Stereo.Tetrahedral own && ligand.get(own.centre())) {
                List<Integer> ranked = own.ligands().stream()
                        .sorted(Comparator.comparingLong(atom -> classes[atom]))
                        .toList();
                if (ranked.stream().mapToLong(atom -> classes[atom]).distinct().count() == 4) {
                    Stereo reference = new Stereo.Tetrahedral(
                            own.centre(), ranked.get(0), ranked.get(1), ranked.get(2), ranked.get(3));
                    sum += mixed(classes[own.centre()], Configurations.same(own, reference) ? 1 : 2);
                }
            }
        }
        return bridgesToUnevenCenter(ligand, molecule, classes) ? mixed(sum, site.get(0)) : sum;
    }

    /** Like bridges differ if the other metal has unlike ligands across from them, as in cis and trans Pd2Cl4(PR3)2. */
    private boolean bridgesToUnevenCenter(BitSet ligand, Molecule molecule, long[] classes) {
        return ligand.stream()
                .flatMap(atom -> IntStream.of(molecule.neighbours(atom)))
                .filter(other -> other != center && Sites.isMetalCenter(molecule, other))
                .distinct()
                .anyMatch(other -> Sites.at(molecule, other).stream()
                                .filter(far -> far.get(0) != center
                                        && AtomGroups.fragments(ligands, far).stream()
                                                .noneMatch(atom -> molecule.bondBetween(atom, center)
                                                        .isPresent()))
                                .map(far -> far.stream()
                                        .mapToLong(atom -> classes[atom])
                                        .sum())
                                .distinct()
                                .count()
                        > 1);
    }

    private static long mixed(long hash, long value) {
        long bits = (hash + value + 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L;
        return bits ^ (bits >>> 29);
    }

    private static int[] inverse(int[] seating) {
        int[] cornerOf = new int[seating.length];
        for (int corner = 0; corner < seating.length; corner++) {
            cornerOf[seating[corner]] = corner;
        }
        return cornerOf;
    }
}
