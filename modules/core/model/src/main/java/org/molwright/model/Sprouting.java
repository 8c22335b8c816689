package org.molwright.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Where a chemist would draw the next bond from an atom.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class Sprouting {
    private static final double THIRD_TURN = 2 * Math.PI / 3;

    private Sprouting() {}

    /** The far end of a new bond of standard length: on with the zigzag, straight on at sp atoms, or into the widest gap. */
    public static Point freePoint(Sketch sketch, int atomId, BondOrder order) {
        Point origin = sketch.point(atomId);
        List<SketchBond> bonds = HapticBond.visibleAt(sketch, atomId);
        // The bonds of a metal make a cross, not a zigzag.
        boolean metal = sketch.atom(atomId).element().isMetal();
        if (bonds.isEmpty()) {
            return origin.plus(Point.polar(Sketch.BOND_LENGTH, metal ? 0 : Math.PI / 6));
        }
        double[] angles = bondAngles(sketch, atomId);
        if (bonds.size() > 1 || metal) {
            return origin.plus(Point.polar(Sketch.BOND_LENGTH, middleOfWidestGap(angles)));
        }
        if (bonds.get(0).order().valence() + order.valence() >= 4
                && sketch.atom(atomId).element().atomicNumber() <= Element.NE.atomicNumber()) {
            return origin.plus(Point.polar(Sketch.BOND_LENGTH, angles[0] + Math.PI));
        }
        Point left = origin.plus(Point.polar(Sketch.BOND_LENGTH, angles[0] + THIRD_TURN));
        Point right = origin.plus(Point.polar(Sketch.BOND_LENGTH, angles[0] - THIRD_TURN));
        double difference = crowding(sketch, left) - crowding(sketch, right);
        if (Math.abs(difference) < 1e-6) {
            // Both directions are equally free, so the one that keeps the chain horizontal is taken.
            return Math.abs(left.x() - origin.x()) >= Math.abs(right.x() - origin.x()) ? left : right;
        }
        return difference < 0 ? left : right;
    }

    /** The direction, in radians, that is furthest from the atom's bonds. */
    public static double awayFromBonds(Sketch sketch, int atomId) {
        return middleOfWidestGap(bondAngles(sketch, atomId));
    }

    /** The directions, in radians, of several new bonds, spread evenly over the widest gap between the old ones. */
    public static double[] spread(Sketch sketch, int atomId, int count) {
        double[] angles = bondAngles(sketch, atomId);
        if (angles.length == 0) {
            return IntStream.range(0, count)
                    .mapToDouble(bond -> -Math.PI / 6 + 2 * Math.PI * bond / (count == 2 ? -3 : count))
                    .toArray();
        }
        if (count == 1) {
            return new double[] {
                freePoint(sketch, atomId, BondOrder.SINGLE)
                        .minus(sketch.point(atomId))
                        .angle()
            };
        }
        int widest = widestGap(angles);
        return IntStream.rangeClosed(1, count)
                .mapToDouble(bond -> angles[widest] + gapAfter(angles, widest) * bond / (count + 1))
                .toArray();
    }

    /** The direction, in radians, that is furthest from all the given ones, which are ascending. */
    public static double middleOfWidestGap(double[] angles) {
        return angles.length == 0 ? 0 : angles[widestGap(angles)] + gapAfter(angles, widestGap(angles)) / 2;
    }

    private static int widestGap(double[] angles) {
        int widest = 0;
        for (int gap = 1; gap < angles.length; gap++) {
            widest = gapAfter(angles, gap) > gapAfter(angles, widest) + 1e-6 ? gap : widest;
        }
        return widest;
    }

    private static double gapAfter(double[] angles, int index) {
        return (index + 1 < angles.length ? angles[index + 1] : angles[0] + 2 * Math.PI) - angles[index];
    }

    private static double[] bondAngles(Sketch sketch, int atomId) {
        return HapticBond.visibleAt(sketch, atomId).stream()
                .mapToDouble(bond -> HapticBond.endOf(sketch, bond, bond.other(atomId))
                        .minus(sketch.point(atomId))
                        .angle())
                .sorted()
                .toArray();
    }

    /** How hemmed in a new atom at this point would be. */
    public static double crowding(Sketch sketch, Point point) {
        return sketch.atoms().stream()
                .map(atom -> atom.point().minus(point))
                .mapToDouble(offset -> 1 / (0.01 + offset.dot(offset)))
                .sum();
    }
}
