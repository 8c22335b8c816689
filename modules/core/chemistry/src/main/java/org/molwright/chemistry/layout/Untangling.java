package org.molwright.chemistry.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.model.BondOrder;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Sites;

/** Makes room in a drawing by bending, stretching and turning over the bonds that are in no ring, one move at a time. */
final class Untangling {

    private static final int MOST_PASSES = 12;

    /** The first passes take only short steps, since a long one overshoots where a bend would have done. */
    private static final int GENTLE_PASSES = 5;

    private static final List<Double> BENDS = Stream.of(7.5, -7.5, 15.0, -15.0, 30.0, -30.0, 45.0, -45.0)
            .map(Math::toRadians)
            .toList();

    /** In Å. The long steps carry an axial ligand out over a macrocycle. */
    private static final List<Double> STRETCHES = List.of(0.25, -0.25, 0.5, -0.5, -1.0, 1.0, 1.75, 2.5, 3.5, 4.5);

    private static final int GENTLE_STRETCHES = 5;

    /** A move must gain this much, so that a tidy drawing stays as it is. */
    private static final double LEAST_GAIN = 0.01;

    private final Crowding crowding;
    private final List<Joint> joints = new ArrayList<>();
    private final Collection<List<Joint>> likeJoints;

    /** The branches of each atom that has two, which are also bent together. */
    private final List<List<Joint>> fans;

    private Point[] at;

    /** A bond, or all those from the center to one ligand, with the atoms that hang on it. */
    private static final class Joint {
        final int pivot;
        final List<Integer> heads;
        final BitSet atoms;
        final boolean toLigand;
        final boolean flips;
        double bend;
        double stretch;

        Joint(int pivot, List<Integer> heads, BitSet atoms, boolean toLigand, boolean flips) {
            this.pivot = pivot;
            this.heads = heads;
            this.atoms = atoms;
            this.toLigand = toLigand;
            this.flips = flips;
        }

        /** A bond to a metal stretches easily, but its direction tells the isomer. */
        double strain(double moreBend, double moreStretch) {
            double angle = Math.abs(bend + moreBend);
            double length = stretch + moreStretch;
            if (length < -1e-6 || length > (toLigand ? 6 : 1.3) || angle > Math.toRadians(toLigand ? 23 : 61)) {
                return Double.POSITIVE_INFINITY;
            }
            return toLigand
                    ? 0.8 * angle + 4 * angle * angle + (flips ? 1 : 2.5) * (0.03 * length + 0.05 * length * length)
                    : 0.12 * angle + 0.3 * angle * angle + 0.03 * length + 0.15 * length * length;
        }
    }

    /** Like bonds, by these classes of atoms, are stretched together, which keeps the drawing symmetric. */
    Untangling(Subgraph graph, int center, long[] classes, Point[] start) {
        crowding = new Crowding(graph);
        at = start;
        BitSet seen = new BitSet();
        for (int donor : graph.neighbors(center)) {
            if (!seen.get(donor)) {
                BitSet ligand = graph.beyond(center, donor);
                List<Integer> donors = IntStream.of(graph.neighbors(center))
                        .filter(ligand::get)
                        .boxed()
                        .toList();
                boolean oneSite =
                        Sites.at(graph.molecule(), center).stream().anyMatch(site -> site.containsAll(donors));
                if (oneSite || donors.size() == 2 || Subgraph.middle(at, donors).distanceTo(at[center]) > 1) {
                    joints.add(new Joint(center, donors, ligand, true, oneSite));
                }
                seen.or(ligand);
            }
        }
        addBranches(graph, center);
        fans = joints.stream()
                .filter(joint -> !joint.toLigand)
                .collect(Collectors.groupingBy(joint -> joint.pivot, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(fan -> fan.size() == 2)
                .toList();
        likeJoints = joints.stream()
                .collect(Collectors.groupingBy(
                        joint -> List.of(
                                classes[joint.pivot],
                                joint.heads.stream()
                                        .mapToLong(head -> classes[head])
                                        .sum()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    Point[] points() {
        return at;
    }

    /** Moves every ligand out by this much, in Å. From there it finds its way back past what it was caught in. */
    void spread(double length) {
        for (Joint joint : joints) {
            if (joint.toLigand && joint.atoms.cardinality() > 2) {
                Point shift = direction(joint, at).times(length);
                at = Subgraph.moved(at, joint.atoms, shift::plus);
                joint.stretch += length;
            }
        }
    }

    /** Returns the crowding that is left, with the strain of the moves. */
    double run() {
        int pass =
                crowding.of(at) > LEAST_GAIN || joints.stream().anyMatch(joint -> joint.stretch > 0) ? 0 : MOST_PASSES;
        while (pass < MOST_PASSES) {
            Point[] before = at;
            boolean gentle = pass < GENTLE_PASSES;
            List<Double> steps = gentle ? STRETCHES.subList(0, GENTLE_STRETCHES) : STRETCHES;
            joints.stream().filter(joint -> joint.flips).forEach(this::flip);
            likeJoints.forEach(like -> stretch(like, steps));
            likeJoints.forEach(like -> stretch(like, steps));
            fans.forEach(this::bend);
            // The directions from the center are what the picture is about, so they give way last.
            joints.stream().filter(joint -> !joint.toLigand || !gentle).forEach(joint -> bend(List.of(joint)));
            if (!gentle) {
                joints.forEach(joint -> stretch(List.of(joint), steps));
            }
            pass = !Arrays.equals(before, at) ? pass + 1 : gentle ? GENTLE_PASSES : MOST_PASSES;
        }
        return crowding.of(at)
                + joints.stream().mapToDouble(joint -> joint.strain(0, 0)).sum();
    }

    /** The bonds at another center are left alone, and so are those that must be straight. */
    private void addBranches(Subgraph graph, int center) {
        Molecule molecule = graph.molecule();
        for (int pivot : graph.atoms()) {
            boolean straight = molecule.valence(pivot) - molecule.degree(pivot) > 1 && molecule.degree(pivot) == 2;
            for (int head : straight || graph.isCenter(pivot) ? new int[0] : graph.neighbors(pivot)) {
                BitSet branch = graph.beyond(pivot, head);
                if (!branch.get(center) && graph.isChainBond(pivot, head)) {
                    boolean single =
                            molecule.bondBetween(pivot, head).orElseThrow().order() == BondOrder.SINGLE;
                    joints.add(new Joint(pivot, List.of(head), branch, false, single && branch.cardinality() > 1));
                }
            }
        }
    }

    private void flip(Joint joint) {
        Point pivot = at[joint.pivot];
        Point normal = direction(joint, at).perpendicular();
        Point[] flipped = Subgraph.moved(
                at,
                joint.atoms,
                point -> point.minus(normal.times(2 * point.minus(pivot).dot(normal))));
        if (crowding.of(flipped, joint.atoms) < crowding.of(at, joint.atoms) - LEAST_GAIN) {
            at = flipped;
            joints.stream().filter(inner -> joint.atoms.get(inner.pivot)).forEach(inner -> inner.bend = -inner.bend);
        }
    }

    /** The joints have one pivot. */
    private void bend(List<Joint> fan) {
        Point pivot = at[fan.get(0).pivot];
        BitSet atoms = new BitSet();
        fan.forEach(joint -> atoms.or(joint.atoms));
        double chosen = best(
                BENDS,
                atoms,
                step -> fan.stream().mapToDouble(joint -> joint.strain(step, 0)).sum(),
                step -> Subgraph.moved(
                        at, atoms, point -> pivot.plus(point.minus(pivot).rotated(step))));
        fan.forEach(joint -> joint.bend += chosen);
    }

    private void stretch(List<Joint> like, List<Double> steps) {
        BitSet atoms = new BitSet();
        like.forEach(joint -> atoms.or(joint.atoms));
        double chosen = best(
                steps,
                atoms,
                step -> like.stream()
                        .mapToDouble(joint -> joint.strain(0, step))
                        .sum(),
                step -> {
                    Point[] trial = at;
                    for (Joint joint : like) {
                        Point shift = direction(joint, trial).times(step);
                        trial = Subgraph.moved(trial, joint.atoms, shift::plus);
                    }
                    return trial;
                });
        like.forEach(joint -> joint.stretch += chosen);
    }

    /** Takes the step that gains most and returns it, or 0. */
    private double best(List<Double> steps, BitSet atoms, DoubleUnaryOperator strain, DoubleFunction<Point[]> move) {
        double least = crowding.of(at, atoms) + strain.applyAsDouble(0) - LEAST_GAIN;
        double chosen = 0;
        Point[] points = at;
        for (double step : steps) {
            double cost = strain.applyAsDouble(step);
            if (cost < least) {
                Point[] trial = move.apply(step);
                cost += crowding.of(trial, atoms);
                if (cost < least) {
                    least = cost;
                    chosen = step;
                    points = trial;
                }
            }
        }
        at = points;
        return chosen;
    }

    private static Point direction(Joint joint, Point[] points) {
        return Subgraph.middle(points, joint.heads).minus(points[joint.pivot]).unit();
    }
}
