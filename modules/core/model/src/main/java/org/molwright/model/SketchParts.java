package org.molwright.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds, cuts out, moves and joins parts of a drawing. Parts are sets of atom ids. */
public final class SketchParts {
    /** In Å. Atoms that land this near each other are meant to be one. */
    public static final double MERGE_DISTANCE = 0.3;

    private SketchParts() {}

    /** These atoms and all that are bonded to them, however indirectly. */
    public static Set<Integer> connectedTo(Sketch sketch, Collection<Integer> atomIds) {
        return reachable(sketch, atomIds, bond -> true);
    }

    /** What hangs on one end of a bond. In a ring that includes the other end. */
    public static Set<Integer> sideOf(Sketch sketch, SketchBond bond, int end) {
        return reachable(sketch, List.of(end), other -> !other.equals(bond));
    }

    /** The separate molecules of a drawing. */
    public static List<Set<Integer>> fragments(Sketch sketch) {
        List<Set<Integer>> fragments = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (SketchAtom atom : sketch.atoms()) {
            if (!seen.contains(atom.id())) {
                fragments.add(connectedTo(sketch, List.of(atom.id())));
                seen.addAll(fragments.get(fragments.size() - 1));
            }
        }
        return fragments;
    }

    /** The part alone, with the bonds within it. */
    public static Sketch extracted(Sketch sketch, Set<Integer> part) {
        return sketch.withoutAtoms(sketch.atoms().stream()
                .map(SketchAtom::id)
                .filter(id -> !part.contains(id))
                .collect(Collectors.toSet()));
    }

    public static Point centreOf(Sketch sketch, Collection<Integer> part) {
        return Bounds.around(part.stream().map(sketch::point).toList()).centre();
    }

    /** Counterclockwise, by an angle in radians. */
    public static Sketch rotated(Sketch sketch, Collection<Integer> part, Point pivot, double angle) {
        return sketch.withAtomsChanged(
                part, atom -> atom.at(pivot.plus(atom.point().minus(pivot).rotated(angle))));
    }

    /**
     * Turns the part over, about a line in the page. What pointed at the viewer then points away, so wedges and hashes
     * change places and every configuration within the part stays.
     */
    public static Sketch flipped(Sketch sketch, Set<Integer> part, Point onAxis, Point direction) {
        Point normal = direction.unit().perpendicular();
        Sketch mirrored = sketch.withAtomsChanged(
                part,
                atom -> atom.at(atom.point()
                        .minus(normal.times(2 * atom.point().minus(onAxis).dot(normal)))));
        return mirrored.withBonds(sketch.bonds().stream()
                .filter(bond -> part.contains(bond.from()) && bond.mark().isWedge())
                .map(bond -> bond.withMark(bond.mark().opposite()))
                .toList());
    }

    /** For each atom of the part that lies on an atom outside it, that atom. */
    public static Map<Integer, Integer> overlaps(Sketch sketch, Set<Integer> part) {
        Map<Integer, Integer> overlaps = new LinkedHashMap<>();
        if (part.size() < sketch.atoms().size()) {
            Bounds near =
                    Bounds.around(part.stream().map(sketch::point).toList()).grown(MERGE_DISTANCE);
            TreeMap<Double, List<SketchAtom>> byX = sketch.atoms().stream()
                    .filter(atom -> near.contains(atom.point()) && !part.contains(atom.id()))
                    .collect(Collectors.groupingBy(atom -> atom.point().x(), TreeMap::new, Collectors.toList()));
            for (int id : part) {
                Point point = sketch.point(id);
                byX.subMap(point.x() - MERGE_DISTANCE, point.x() + MERGE_DISTANCE).values().stream()
                        .flatMap(List::stream)
                        .filter(other -> other.point().distanceTo(point) < MERGE_DISTANCE)
                        .findFirst()
                        .ifPresent(other -> overlaps.put(id, other.id()));
            }
        }
        return overlaps;
    }

    /**
     * Merges each key atom into its value atom, which keeps its id and place. A plain carbon gives way to any other
     * kind of atom. Where two bonds fall together, the one that was there stays.
     */
    public static Sketch merged(Sketch sketch, Map<Integer, Integer> into) {
        if (into.isEmpty()) {
            return sketch;
        }
        Map<Integer, Atom> arriving = new HashMap<>();
        into.forEach((gone, kept) -> arriving.put(kept, sketch.atom(gone).atom().withId(kept)));
        Sketch relabelled = sketch.withAtomsChanged(
                arriving.keySet(),
                atom -> atom.atom().equals(Atom.of(atom.id(), Element.C))
                        ? atom.with(arriving.getOrDefault(atom.id(), atom.atom()))
                        : atom);
        Sketch remaining = relabelled.withoutAtoms(into.keySet());
        Map<Selection.Ends, SketchBond> moved = new LinkedHashMap<>();
        for (SketchBond bond : into.keySet().stream()
                .flatMap(gone -> sketch.bondsOf(gone).stream())
                .toList()) {
            int from = into.getOrDefault(bond.from(), bond.from());
            int to = into.getOrDefault(bond.to(), bond.to());
            if (from != to && remaining.bondBetween(from, to).isEmpty()) {
                SketchBond rejoined = bond.between(from, to);
                moved.putIfAbsent(Selection.Ends.of(rejoined), rejoined);
            }
        }
        return remaining.withBonds(moved.values());
    }

    /** Adds a drawing where it is, merging those of its atoms that land on atoms already there. */
    public static Sketch stamped(Sketch sketch, Sketch stamp) {
        Sketch both = sketch.plus(stamp);
        return merged(both, overlaps(both, addedIn(sketch, both)));
    }

    /** Adds a drawing to the right of what is there. */
    public static Sketch beside(Sketch sketch, Sketch added) {
        Bounds there = sketch.bounds();
        Point centre = sketch.isEmpty()
                ? Point.ORIGIN
                : there.centre()
                        .plus(new Point((there.width() + added.bounds().width()) / 2 + 2 * Sketch.BOND_LENGTH, 0));
        return sketch.plus(added.translated(centre.minus(added.bounds().centre())));
    }

    /** A drawing that is about to be added, as it is or turned over about the axis: whichever has more room. */
    public static Sketch roomier(Sketch sketch, Sketch added, Point onAxis, Point direction) {
        Sketch turned = flipped(added, Selection.ofAll(added).atomIds(), onAxis, direction);
        ToDoubleFunction<Sketch> crowding = pose -> pose.atoms().stream()
                .mapToDouble(atom -> Sprouting.crowding(sketch, atom.point()))
                .sum();
        return crowding.applyAsDouble(turned) < crowding.applyAsDouble(added) - 1e-6 ? turned : added;
    }

    /** The atoms that a later state of a drawing has gained. */
    public static Set<Integer> addedIn(Sketch before, Sketch after) {
        return IntStream.range(before.nextAtomId(), after.nextAtomId())
                .filter(after::contains)
                .boxed()
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Set<Integer> reachable(Sketch sketch, Collection<Integer> start, Predicate<SketchBond> passable) {
        Set<Integer> reached = new LinkedHashSet<>(start);
        Queue<Integer> front = new ArrayDeque<>(reached);
        while (!front.isEmpty()) {
            int atom = front.remove();
            sketch.bondsOf(atom).stream()
                    .filter(passable)
                    .map(bond -> bond.other(atom))
                    .filter(reached::add)
                    .forEach(front::add);
        }
        return reached;
    }
}
