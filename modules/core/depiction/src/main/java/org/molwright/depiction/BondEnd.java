package org.molwright.depiction;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.HapticBond;
import org.molwright.model.Point;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;

/**
 * What a bond meets at one of its ends.
 *
 * @param label empty at a corner of the skeleton
 * @param others the directions, of length 1, in which the atom's other bonds leave it
 * @param hashed those of the directions whose bonds are hashed wedges
 * @param meetsSecondLine whether this bond is a hashed wedge, and a double bond here has a line on its side
 */
record BondEnd(Point point, List<Glyph> label, List<Point> others, List<Point> hashed, boolean meetsSecondLine) {
    /** In Å: the white space round a label. */
    private static final double MARGIN = 0.13;

    private static final int PROBES = 12;
    private static final int REFINEMENTS = 8;

    static BondEnd of(Sketch sketch, SketchBond bond, int atomId, IntFunction<List<Glyph>> labels) {
        Point point = sketch.point(atomId);
        List<Point> others = new ArrayList<>();
        List<Point> hashed = new ArrayList<>();
        boolean meetsSecondLine = false;
        for (SketchBond other : HapticBond.visibleAt(sketch, atomId)) {
            if (!other.equals(bond)) {
                Point direction = sketch.point(other.other(atomId)).minus(point).unit();
                others.add(direction);
                if (other.mark() == BondMark.HASH) {
                    hashed.add(direction);
                }
                meetsSecondLine |= bond.mark() == BondMark.HASH
                        && hasLineToward(sketch, other, sketch.point(bond.other(atomId)), labels);
            }
        }
        return new BondEnd(point, labels.apply(atomId), others, hashed, meetsSecondLine);
    }

    private static boolean hasLineToward(Sketch sketch, SketchBond bond, Point point, IntFunction<List<Glyph>> labels) {
        return bond.order() == BondOrder.DOUBLE
                && DoubleBondSide.of(sketch, bond, atom -> !labels.apply(atom).isEmpty())
                        != -DoubleBondSide.sideOf(sketch, bond, point);
    }

    boolean isLabeled() {
        return !label.isEmpty();
    }

    /** Where a line that runs from this end toward the far point comes clear of the label. */
    Point trim(Point start, Point far) {
        if (label.isEmpty()) {
            return start;
        }
        Point span = far.minus(start).unit().times(Math.min(start.distanceTo(far), Sketch.BOND_LENGTH));
        double step = 0.6 / PROBES;
        double inside = 0.6;
        while (inside > 0 && !isCovered(start.plus(span.times(inside)))) {
            inside -= step;
        }
        for (int refinement = 0; refinement < REFINEMENTS; refinement++) {
            step /= 2;
            inside += isCovered(start.plus(span.times(inside + step))) ? step : 0;
        }
        return start.plus(span.times(Math.max(0, inside)));
    }

    /** Of the other bonds on the given side of this one, the nearest in angle. Both arguments have length 1. */
    Optional<Point> neighborOn(Point side, Point along) {
        return isLabeled()
                ? Optional.empty()
                : others.stream().filter(other -> other.dot(side) > 0.05).max(Comparator.comparingDouble(along::dot));
    }

    /** Letters are taken as boxes with rounded corners, so that a slanting bond comes as close as a level one. */
    private boolean isCovered(Point probe) {
        for (Glyph glyph : label) {
            Rectangle2D box = glyph.bounds();
            double rounding = 0.3 * Math.min(box.getWidth(), box.getHeight());
            double dx = Math.max(0, Math.abs(probe.x() - box.getCenterX()) - box.getWidth() / 2 + rounding);
            double dy = Math.max(0, Math.abs(-probe.y() - box.getCenterY()) - box.getHeight() / 2 + rounding);
            if (dx * dx + dy * dy < (MARGIN + rounding) * (MARGIN + rounding)) {
                return true;
            }
        }
        return false;
    }
}
