package org.molwright.depiction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.molwright.model.BondOrder;
import org.molwright.model.HapticBond;
import org.molwright.model.Point;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;

/** On which side of a double bond its second line goes: Brecher, Pure Appl. Chem. 80, 277 (2008), GR-1.10. */
final class DoubleBondSide {
    /** Larger rings are drawn like chains, which keeps the search, and the effect of an edit, local. */
    static final int LARGEST_RING = 8;

    private DoubleBondSide() {}

    /** 1 for the left of the direction from-to, -1 for the right, and 0 for two lines about the axis. */
    static int of(Sketch sketch, SketchBond bond, IntPredicate labelled) {
        Optional<List<Integer>> ring = bestRing(sketch, bond);
        if (ring.isPresent()) {
            Point sum = ring.get().stream().map(sketch::point).reduce(Point.ORIGIN, Point::plus);
            return sideOf(sketch, bond, sum.times(1.0 / ring.get().size())) < 0 ? -1 : 1;
        }
        int fromCount = HapticBond.visibleAt(sketch, bond.from()).size() - 1;
        int toCount = HapticBond.visibleAt(sketch, bond.to()).size() - 1;
        boolean fromIsBare = fromCount == 0 || (fromCount == 1 && isCumulated(sketch, bond.from()));
        boolean toIsBare = toCount == 0 || (toCount == 1 && isCumulated(sketch, bond.to()));
        boolean bothLabelled = labelled.test(bond.from()) && labelled.test(bond.to());
        if ((fromIsBare && (toCount != 1 || labelled.test(bond.from())))
                || (toIsBare && (fromCount != 1 || labelled.test(bond.to())))
                || (bothLabelled && fromCount + toCount > 3)) {
            return 0;
        }
        int balance = 0;
        for (int end : new int[] {bond.from(), bond.to()}) {
            for (SketchBond other : HapticBond.visibleAt(sketch, end)) {
                balance += other.equals(bond)
                        ? 0
                        : sideOf(sketch, bond, sketch.point(other.other(end))) * (labelled.test(end) ? 2 : 3);
            }
        }
        return balance == 0 && fromCount == 2 && toCount == 2 ? 0 : balance < 0 ? -1 : 1;
    }

    private static boolean isCumulated(Sketch sketch, int atom) {
        return sketch.valence(atom) - sketch.bondsOf(atom).size() == 2;
    }

    /** Of a point, with the same signs. */
    static int sideOf(Sketch sketch, SketchBond bond, Point point) {
        Point from = sketch.point(bond.from());
        return (int) Math.signum(sketch.point(bond.to()).minus(from).cross(point.minus(from)));
    }

    /** In fused rings the line goes into the one with the most double bonds for its size, and by choice a six-ring. */
    private static Optional<List<Integer>> bestRing(Sketch sketch, SketchBond bond) {
        Comparator<List<Integer>> merit = Comparator.<List<Integer>>comparingInt(
                        ring -> -Math.abs(2 * ring.size() - 11) / 2)
                .thenComparingLong(ring -> doubleBondsIn(sketch, ring))
                .thenComparingInt(List::size);
        return sketch.bondsOf(bond.to()).stream()
                .filter(next ->
                        !next.equals(bond) && HapticBond.of(sketch, next).isEmpty())
                .flatMap(next -> shortestRing(sketch, bond, next.other(bond.to())).stream())
                .max(merit);
    }

    private static long doubleBondsIn(Sketch sketch, List<Integer> ring) {
        return ring.stream()
                .flatMap(atom -> sketch.bondsOf(atom).stream())
                .filter(bond ->
                        bond.order() == BondOrder.DOUBLE && ring.contains(bond.from()) && ring.contains(bond.to()))
                .count();
    }

    private static Optional<List<Integer>> shortestRing(Sketch sketch, SketchBond bond, int via) {
        Map<Integer, Integer> cameFrom = new HashMap<>(Map.of(bond.to(), bond.to(), via, bond.to()));
        List<Integer> front = List.of(via);
        for (int size = 3; size <= LARGEST_RING && !cameFrom.containsKey(bond.from()); size++) {
            List<Integer> next = new ArrayList<>();
            for (int atom : front) {
                for (SketchBond step : sketch.bondsOf(atom)) {
                    if (HapticBond.of(sketch, step).isEmpty() && cameFrom.putIfAbsent(step.other(atom), atom) == null) {
                        next.add(step.other(atom));
                    }
                }
            }
            front = next;
        }
        if (!cameFrom.containsKey(bond.from())) {
            return Optional.empty();
        }
        List<Integer> ring = new ArrayList<>(List.of(bond.to()));
        for (int atom = bond.from(); atom != bond.to(); atom = cameFrom.getOrDefault(atom, bond.to())) {
            ring.add(atom);
        }
        return Optional.of(ring);
    }
}
