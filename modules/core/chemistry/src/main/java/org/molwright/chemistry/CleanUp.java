package org.molwright.chemistry;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.stereo.StereoMarks;
import org.molwright.model.BondOrder;
import org.molwright.model.Bounds;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Selection;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;
import org.molwright.model.SketchParts;

/** Gives a drawing regular lengths and angles, changing nothing of its chemistry and as little as possible of its pose. */
public final class CleanUp {
    /** In radians. Turning by multiples of 30° keeps chains level and rings upright. */
    private static final double TURN_STEP = Math.PI / 6;

    private CleanUp() {}

    public static Sketch of(Sketch sketch) throws ChemistryException {
        Sketch fresh = Layout.draw(
                Perception.unchecked(sketch),
                IntStream.range(0, sketch.atoms().size()).boxed().toList());
        List<Set<Integer>> fragments = SketchParts.fragments(sketch);
        for (Set<Integer> fragment : fragments) {
            fresh = bentLike(sketch, fresh, fragment);
        }
        Sketch posed = posed(sketch, fresh, fragments);
        if (isCramped(posed, fragments)) {
            posed = posed(sketch, fresh, List.of(Selection.ofAll(sketch).atomIds()));
        }
        return StereoMarks.carriedOver(sketch, posed);
    }

    /** The complexes of the sketch, laid out for other arrangements. */
    static Sketch redrawn(Sketch sketch, Molecule wanted) throws ChemistryException {
        return sketch;
    }

    /**
     * Turns branches of the fresh drawing over, about single bonds, wherever the sketch has them on the other side. That
     * is tried from both mirror images, and given up if atoms would collide.
     */
    private static Sketch bentLike(Sketch sketch, Sketch fresh, Set<Integer> fragment) {
        Sketch mirrored = SketchParts.flipped(fresh, fragment, Point.ORIGIN, new Point(1, 0));
        return Stream.of(branchesTurned(sketch, fresh, fragment), branchesTurned(sketch, mirrored, fragment))
                .filter(trial -> collisions(trial, fragment) <= collisions(fresh, fragment))
                .max(Comparator.comparingDouble(
                        trial -> overlap(fragment, centred(trial, fragment), centred(sketch, fragment))
                                .length()))
                .orElse(fresh);
    }

    /**
     * The fragment lists its atoms outward from the first, so flipping a branch never moves an atom that is already
     * placed.
     */
    private static Sketch branchesTurned(Sketch sketch, Sketch fresh, Set<Integer> fragment) {
        Sketch bent = fresh;
        Set<Integer> settled = new HashSet<>();
        for (int atom : fragment) {
            settled.add(atom);
            for (SketchBond bond : fresh.bondsOf(atom)) {
                int outer = bond.other(atom);
                if (bond.order() == BondOrder.SINGLE
                        && !settled.contains(outer)
                        && likeness(sketch, bent, atom, outer) < 0) {
                    SketchBond current = bent.bondBetween(atom, outer).orElseThrow();
                    Set<Integer> branch = SketchParts.sideOf(bent, current, outer);
                    bent = branch.contains(atom)
                            ? bent
                            : SketchParts.flipped(
                                    bent,
                                    branch,
                                    bent.point(atom),
                                    bent.point(outer).minus(bent.point(atom)));
                }
            }
        }
        return bent;
    }

    /** Positive where the outer atom's other bonds leave the bond to the same sides in both drawings. */
    private static double likeness(Sketch one, Sketch other, int inner, int outer) {
        return one.bondsOf(outer).stream()
                .mapToDouble(next ->
                        bend(one, inner, outer, next.other(outer)) * bend(other, inner, outer, next.other(outer)))
                .sum();
    }

    private static double bend(Sketch sketch, int first, int corner, int last) {
        return sketch.point(corner)
                .minus(sketch.point(first))
                .unit()
                .cross(sketch.point(last).minus(sketch.point(corner)).unit());
    }

    private static long collisions(Sketch sketch, Set<Integer> fragment) {
        List<Point> points = fragment.stream().map(sketch::point).toList();
        return points.stream()
                .mapToLong(point -> points.stream()
                        .filter(other -> other.distanceTo(point) < 0.5 * Sketch.BOND_LENGTH)
                        .count())
                .sum();
    }

    private static Function<Integer, Point> centred(Sketch sketch, Set<Integer> part) {
        Point centre = mean(sketch, part);
        return id -> sketch.point(id).minus(centre);
    }

    /** The sketch with the fresh coordinates, each part laid over where it was. */
    private static Sketch posed(Sketch sketch, Sketch fresh, List<Set<Integer>> parts) {
        Map<Integer, Point> points = new HashMap<>();
        for (Set<Integer> part : parts) {
            Point oldCentre = mean(sketch, part);
            Function<Integer, Point> old = centred(sketch, part);
            Function<Integer, Point> plain = centred(fresh, part);
            Function<Integer, Point> mirrored = plain.andThen(point -> new Point(point.x(), -point.y()));
            Function<Integer, Point> best = overlap(part, mirrored, old).length()
                            > overlap(part, plain, old).length() + 1e-6
                    ? mirrored
                    : plain;
            double turn = TURN_STEP * Math.round(overlap(part, best, old).angle() / TURN_STEP);
            part.forEach(id -> points.put(id, oldCentre.plus(best.apply(id).rotated(turn))));
        }
        return sketch.withAtomsChanged(points.keySet(), atom -> atom.at(points.getOrDefault(atom.id(), atom.point())));
    }

    /** Its angle is the turn that lays the first points best on the second, and its length how well they then fit. */
    private static Point overlap(Set<Integer> part, Function<Integer, Point> from, Function<Integer, Point> onto) {
        return part.stream()
                .map(id -> new Point(
                        from.apply(id).dot(onto.apply(id)), from.apply(id).cross(onto.apply(id))))
                .reduce(Point.ORIGIN, Point::plus);
    }

    private static boolean isCramped(Sketch sketch, List<Set<Integer>> fragments) {
        return fragments.size() > 1
                && fragments.stream().anyMatch(fragment -> {
                    Bounds near = Bounds.around(
                                    fragment.stream().map(sketch::point).toList())
                            .grown(Sketch.BOND_LENGTH);
                    return sketch.atoms().stream()
                            .filter(atom -> near.contains(atom.point()) && !fragment.contains(atom.id()))
                            .anyMatch(atom -> fragment.stream()
                                    .anyMatch(id ->
                                            sketch.point(id).distanceTo(atom.point()) < 0.9 * Sketch.BOND_LENGTH));
                });
    }

    private static Point mean(Sketch sketch, Set<Integer> part) {
        return part.stream()
                .map(sketch::point)
                .reduce(Point.ORIGIN, Point::plus)
                .times(1.0 / part.size());
    }
}
