package org.molwright.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One specified configuration of a {@link Molecule}, in terms of atom indices. */
public sealed interface Stereo {
    /** The center, or the two ends of the bond, axis or helix. */
    List<Integer> focus();

    /**
     * How well the positions show this configuration: about 1 for an ideal geometry, 0 for a flat center or a
     * double bond twisted by 90°, and about -1 for the opposite configuration.
     */
    double agreement(List<Position> positions);

    /** The opposite configuration. For an arrangement, which has more than two, that is its mirror image. */
    Stereo inverted();

    /** This configuration or its opposite, whichever the positions show. Empty for an arrangement that has become another. */
    default Optional<Stereo> asShownBy(List<Position> positions) {
        // A center made exactly flat keeps its configuration, whichever way rounding falls.
        final double rounding = 1e-9;
        return Stream.of(this, inverted())
                .filter(each -> each.agreement(positions) >= -rounding)
                .findFirst();
    }

    /** The same configuration after the atoms have been renumbered. */
    Stereo renumbered(IntUnaryOperator newIndex);

    /** The visitor: applies the function for this kind. Code that uses it cannot overlook a kind. */
    default <R> R match(
            Function<Tetrahedral, R> center,
            Function<CisTrans, R> doubleBond,
            Function<Axial, R> axis,
            Function<Helical, R> helix,
            Function<Arrangement, R> arrangement) {
        if (this instanceof Tetrahedral kind) {
            return center.apply(kind);
        }
        if (this instanceof CisTrans kind) {
            return doubleBond.apply(kind);
        }
        if (this instanceof Axial kind) {
            return axis.apply(kind);
        }
        return this instanceof Helical kind ? helix.apply(kind) : arrangement.apply((Arrangement) this);
    }

    /** Seen from ligand a, the ligands b, c and d run clockwise. The center stands in for its own lone pair. */
    record Tetrahedral(int centre, int a, int b, int c, int d) implements Stereo {
        /** The triple product of three unit vectors at the tetrahedral angle. */
        private static final double IDEAL_CORNER = 4 / (3 * Math.sqrt(3));

        public List<Integer> ligands() {
            return List.of(a, b, c, d);
        }

        @Override
        public List<Integer> focus() {
            return List.of(centre);
        }

        @Override
        public double agreement(List<Position> positions) {
            Position apex = towards(a, positions);
            double volume = towards(b, positions)
                    .minus(apex)
                    .dot(towards(c, positions)
                            .minus(apex)
                            .cross(towards(d, positions).minus(apex)));
            return volume / (ligands().contains(centre) ? IDEAL_CORNER : 4 * IDEAL_CORNER);
        }

        private Position towards(int ligand, List<Position> positions) {
            return ligand == centre
                    ? Position.ORIGIN
                    : positions.get(ligand).minus(positions.get(centre)).unit();
        }

        @Override
        public Tetrahedral inverted() {
            return new Tetrahedral(centre, a, b, d, c);
        }

        @Override
        public Tetrahedral renumbered(IntUnaryOperator newIndex) {
            return new Tetrahedral(
                    newIndex.applyAsInt(centre),
                    newIndex.applyAsInt(a),
                    newIndex.applyAsInt(b),
                    newIndex.applyAsInt(c),
                    newIndex.applyAsInt(d));
        }
    }

    /**
     * A double bond from one atom to another, or the ends of a cumulene with an odd number of double bonds.
     *
     * @param first a substituent of {@code from}
     * @param last a substituent of {@code to}
     * @param cis whether those two substituents are on the same side
     */
    record CisTrans(int first, int from, int to, int last, boolean cis) implements Stereo {
        @Override
        public List<Integer> focus() {
            return List.of(from, to);
        }

        @Override
        public double agreement(List<Position> positions) {
            return Math.cos(twist(positions, first, from, to, last)) * (cis ? 1 : -1);
        }

        @Override
        public CisTrans inverted() {
            return new CisTrans(first, from, to, last, !cis);
        }

        @Override
        public CisTrans renumbered(IntUnaryOperator newIndex) {
            return new CisTrans(
                    newIndex.applyAsInt(first),
                    newIndex.applyAsInt(from),
                    newIndex.applyAsInt(to),
                    newIndex.applyAsInt(last),
                    cis);
        }
    }

    /**
     * A chiral axis: between the ends of an allene, or along a single bond that cannot turn, as in BINOL.
     *
     * @param first a substituent of {@code from}
     * @param last a substituent of {@code to}
     * @param clockwise whether the dihedral first-from-to-last is positive
     */
    record Axial(int first, int from, int to, int last, boolean clockwise) implements Stereo {
        @Override
        public List<Integer> focus() {
            return List.of(from, to);
        }

        @Override
        public double agreement(List<Position> positions) {
            return Math.sin(twist(positions, first, from, to, last)) * (clockwise ? 1 : -1);
        }

        @Override
        public Axial inverted() {
            return new Axial(first, from, to, last, !clockwise);
        }

        @Override
        public Axial renumbered(IntUnaryOperator newIndex) {
            return new Axial(
                    newIndex.applyAsInt(first),
                    newIndex.applyAsInt(from),
                    newIndex.applyAsInt(to),
                    newIndex.applyAsInt(last),
                    clockwise);
        }
    }

    /**
     * The twist of ortho-fused rings, as in a helicene.
     *
     * @param rim the atoms along the inner edge, from one end to the other
     * @param clockwise whether the helix is right-handed (P), so that the dihedrals along the rim are positive
     */
    record Helical(List<Integer> rim, boolean clockwise) implements Stereo {
        /** The mean dihedral along the rim of a carbohelicene is about 20°. */
        private static final double IDEAL_SINE = Math.sin(Math.toRadians(20));

        public Helical {
            rim = List.copyOf(rim);
            if (rim.size() < 4) {
                throw new IllegalArgumentException("The rim of a helix has at least four atoms");
            }
        }

        @Override
        public List<Integer> focus() {
            return List.of(rim.get(0), rim.get(rim.size() - 1));
        }

        @Override
        public double agreement(List<Position> positions) {
            double sum = 0;
            for (int at = 3; at < rim.size(); at++) {
                sum += Math.sin(twist(positions, rim.get(at - 3), rim.get(at - 2), rim.get(at - 1), rim.get(at)));
            }
            return sum / (rim.size() - 3) / IDEAL_SINE * (clockwise ? 1 : -1);
        }

        @Override
        public Helical inverted() {
            return new Helical(rim, !clockwise);
        }

        @Override
        public Helical renumbered(IntUnaryOperator newIndex) {
            return new Helical(rim.stream().map(newIndex::applyAsInt).toList(), clockwise);
        }
    }

    /**
     * Which ligands are at which corners round a metal, or another atom with five or six neighbors.
     *
     * @param sites the atoms at each corner of the shape in turn: one, or all those of a ligand that is bound side-on
     * @param handed whether the mirror image is ruled out, as Λ is by Δ. A flat drawing says only what is trans,
     *     and an arrangement that is its own mirror image has no hand.
     */
    record Arrangement(int center, Polyhedron shape, List<List<Integer>> sites, boolean handed) implements Stereo {
        /** In degrees. Another arrangement must fit this much better to count, since real shapes lie between ideal ones. */
        private static final double MARGIN = 10;

        /** In radians: how far the other ligands bend away from a ring that lies face-on, as in a piano stool. */
        private static final double RING_PUSH = Math.toRadians(15.5);

        public Arrangement {
            sites = sites.stream().map(List::copyOf).toList();
            if (sites.size() != shape.corners().size() || sites.contains(List.<Integer>of())) {
                throw new IllegalArgumentException("An arrangement needs atoms at each of its corners");
            }
            handed &= !Seatings.of(shape).isFlat();
        }

        /** The seating of the sites in this shape that is nearest to their directions from the center. */
        public static Arrangement closest(
                int center, Polyhedron shape, List<List<Integer>> sites, List<Position> directions) {
            return new Arrangement(
                    center,
                    shape,
                    IntStream.of(Seatings.of(shape).closest(directions))
                            .mapToObj(sites::get)
                            .toList(),
                    true);
        }

        @Override
        public List<Integer> focus() {
            return List.of(center);
        }

        public Arrangement withHanded(boolean newHanded) {
            return new Arrangement(center, shape, sites, newHanded);
        }

        /** The ideal direction of each site: its corner, bent away from any ring that lies face-on. */
        public List<Position> directions() {
            List<Position> corners = shape.corners();
            List<Position> rings = IntStream.range(0, sites.size())
                    .filter(site -> sites.get(site).size() > 3)
                    .mapToObj(corners::get)
                    .toList();
            return corners.stream()
                    .map(corner -> rings.stream()
                            .map(ring -> corner.times(corner.dot(ring)).minus(ring))
                            .map(away -> away.times(RING_PUSH
                                    / (rings.contains(corner) ? Math.sqrt(rings.size()) : rings.size() * rings.size())))
                            .reduce(corner, Position::plus)
                            .unit())
                    .toList();
        }

        /** How far, in degrees, the angles between these directions of its sites are from those of its shape. */
        public double misfit(List<Position> directions) {
            return Seatings.of(shape)
                    .misfit(IntStream.range(0, sites.size()).toArray(), Seatings.anglesBetween(directions));
        }

        /** Compares its misfit with that of the seating, in any shape, that fits best. Like ligands are told apart. */
        @Override
        public double agreement(List<Position> positions) {
            List<Position> directions = Sites.directions(center, sites, positions);
            if (handed && Seatings.of(shape).isMirrored(directions)) {
                return -1;
            }
            double[][] angles = Seatings.anglesBetween(directions);
            double own = misfit(directions);
            double rival = MARGIN
                    + Polyhedron.withCorners(sites.size()).stream()
                            .map(Seatings::of)
                            .mapToDouble(seatings -> seatings.misfit(seatings.closest(directions), angles))
                            .min()
                            .orElseThrow();
            return Math.max(-1, (rival - own) / MARGIN);
        }

        /** Whether the other is this one, turned. Both are in the same numbering. */
        public boolean isSameAs(Arrangement other) {
            return shape == other.shape
                    && handed == other.handed
                    && (isRotationOf(other) || (!handed && inverted().isRotationOf(other)));
        }

        private boolean isRotationOf(Arrangement other) {
            return Seatings.of(shape).rotations().stream()
                    .anyMatch(rotation -> IntStream.range(0, rotation.length)
                            .allMatch(corner -> Set.copyOf(sites.get(rotation[corner]))
                                    .equals(Set.copyOf(other.sites.get(corner)))));
        }

        @Override
        public Arrangement inverted() {
            return new Arrangement(
                    center,
                    shape,
                    IntStream.of(Seatings.of(shape).reflection())
                            .mapToObj(sites::get)
                            .toList(),
                    handed);
        }

        @Override
        public Arrangement renumbered(IntUnaryOperator newIndex) {
            return new Arrangement(
                    newIndex.applyAsInt(center), shape,
                    sites.stream()
                                    .map(site -> site.stream()
                                            .map(newIndex::applyAsInt)
                                            .toList())
                                    .toList(),
                            handed);
        }
    }

    private static double twist(List<Position> positions, int a, int b, int c, int d) {
        return Math.toRadians(
                Measurements.dihedral(positions.get(a), positions.get(b), positions.get(c), positions.get(d)));
    }
}
