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
import org.molwright.chemistry.layout.ComplexLayout;
import org.molwright.chemistry.stereo.StereoMarks;
import org.molwright.model.BondMark;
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

    /** The axis of a complex stays upright or level. */
    private static final double COMPLEX_TURN_STEP = Math.PI / 2;

    private CleanUp() {}

    public static Sketch of(Sketch sketch) throws ChemistryException {
        Molecule molecule = Perception.unchecked(sketch);
        return StereoMarks.carriedOver(sketch, redrawn(sketch, molecule, SketchParts.fragments(sketch)));
    }

    /** The sketch with only its complexes laid out again, for the arrangements of this molecule. It is not yet checked. */
    static Sketch redrawn(Sketch sketch, Molecule wanted) throws ChemistryException {
        return redrawn(
                sketch,
                wanted,
                SketchParts.fragments(sketch).stream()
                        .filter(part -> isComplex(sketch, wanted, part))
                        .toList());
    }

    /** The same for the complex of one metal, which stays where it is while its ligands take their textbook places. */
    static Sketch redrawnAbout(Sketch sketch, Molecule wanted, int metalId) throws ChemistryException {
        Set<Integer> part = SketchParts.connectedTo(sketch, List.of(metalId));
        Sketch fresh = Layout.draw(
                wanted, IntStream.range(0, sketch.atoms().size()).boxed().toList());
        Point shift = sketch.point(metalId).minus(fresh.point(metalId));
        return withWedgesAtCenters(sketch, wanted, fresh, part, false)
                .withAtomsChanged(part, atom -> atom.at(fresh.point(atom.id()).plus(shift)));
    }

    private static Sketch redrawn(Sketch sketch, Molecule molecule, List<Set<Integer>> fragments)
            throws ChemistryException {
        Sketch fresh = Layout.draw(
                molecule, IntStream.range(0, sketch.atoms().size()).boxed().toList());
        for (Set<Integer> fragment : fragments) {
            fresh = isComplex(sketch, molecule, fragment) ? fresh : bentLike(sketch, fresh, fragment);
        }
        Sketch posed = posed(sketch, molecule, fresh, fragments);
        return isCramped(posed, SketchParts.fragments(sketch))
                ? posed(sketch, molecule, fresh, List.of(Selection.ofAll(sketch).atomIds()))
                : posed;
    }

    private static boolean isComplex(Sketch sketch, Molecule molecule, Set<Integer> part) {
        return part.stream().anyMatch(id -> ComplexLayout.isCenter(molecule, sketch.indexOf(id)));
    }

    /** The wedges at a center belong to the places of its ligands, so they come from the fresh drawing too. */
    private static Sketch withWedgesAtCenters(
            Sketch sketch, Molecule molecule, Sketch fresh, Set<Integer> part, boolean mirrored) {
        Map<Selection.Ends, SketchBond> changed = new HashMap<>();
        for (int id : part) {
            for (SketchBond bond :
                    ComplexLayout.isCenter(molecule, sketch.indexOf(id)) ? sketch.bondsOf(id) : List.<SketchBond>of()) {
                SketchBond drawn = fresh.bondBetween(bond.from(), bond.to()).orElseThrow();
                if (drawn.mark().isWedge() && bond.order() == BondOrder.SINGLE) {
                    changed.put(
                            Selection.Ends.of(bond),
                            drawn.withMark(mirrored ? drawn.mark().opposite() : drawn.mark())
                                    .withDative(bond.dative()));
                } else if (bond.mark().isWedge()) {
                    changed.put(Selection.Ends.of(bond), bond.withMark(BondMark.NONE));
                }
            }
        }
        return changed.isEmpty() ? sketch : sketch.withBonds(changed.values());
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
    private static Sketch posed(Sketch sketch, Molecule molecule, Sketch fresh, List<Set<Integer>> parts) {
        Sketch marked = sketch;
        Map<Integer, Point> points = new HashMap<>();
        for (Set<Integer> part : parts) {
            Point oldCentre = mean(sketch, part);
            Function<Integer, Point> old = centred(sketch, part);
            Function<Integer, Point> plain = centred(fresh, part);
            Function<Integer, Point> mirrored = plain.andThen(point -> new Point(point.x(), -point.y()));
            boolean turnedOver = overlap(part, mirrored, old).length()
                    > overlap(part, plain, old).length() + 1e-6;
            Function<Integer, Point> best = turnedOver ? mirrored : plain;
            double step = isComplex(sketch, molecule, part) ? COMPLEX_TURN_STEP : TURN_STEP;
            double turn = step * Math.round(overlap(part, best, old).angle() / step);
            marked = withWedgesAtCenters(marked, molecule, fresh, part, turnedOver);
            part.forEach(id -> points.put(id, oldCentre.plus(best.apply(id).rotated(turn))));
        }
        return marked.withAtomsChanged(points.keySet(), atom -> atom.at(points.getOrDefault(atom.id(), atom.point())));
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
