package org.molwright.depiction;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.model.BondMark;
import org.molwright.model.HapticBond;
import org.molwright.model.Point;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;

/** The lines and wedges of one bond. Lengths are in Å. */
final class BondShapes {
    private static final double LINE_SPACING = 0.18 * Sketch.BOND_LENGTH;
    private static final double WEDGE_HALF_WIDTH = 0.095 * Sketch.BOND_LENGTH;
    private static final double HASH_SPACING = 0.125 * Sketch.BOND_LENGTH;

    private final DrawingStyle style;
    private final BondEnd from;
    private final BondEnd to;
    private final Point along;
    private final Point left;
    private final List<Glyph> glyphs = new ArrayList<>();

    private BondShapes(DrawingStyle style, BondEnd from, BondEnd to) {
        this.style = style;
        this.from = from;
        this.to = to;
        along = to.point().minus(from.point()).unit();
        left = along.perpendicular();
    }

    static List<Glyph> of(Sketch sketch, SketchBond bond, IntFunction<List<Glyph>> labels, DrawingStyle style) {
        Optional<HapticBond> haptic = HapticBond.of(sketch, bond);
        if (haptic.isPresent()) {
            return HapticShapes.of(sketch, haptic.get(), bond, labels, style);
        }
        BondShapes shapes = new BondShapes(
                style, BondEnd.of(sketch, bond, bond.from(), labels), BondEnd.of(sketch, bond, bond.to(), labels));
        switch (bond.order()) {
            case SINGLE, UNKNOWN -> shapes.addSingle(bond.mark());
            case DOUBLE -> {
                if (bond.mark() == BondMark.EITHER) {
                    shapes.addCrossed();
                } else if (HapticShapes.isCircled(sketch, bond)) {
                    shapes.addSingle(BondMark.NONE);
                } else {
                    shapes.addDouble(DoubleBondSide.of(
                            sketch, bond, atom -> !labels.apply(atom).isEmpty()));
                }
            }
            case TRIPLE -> shapes.addTriple();
        }
        return shapes.glyphs;
    }

    static List<Glyph> single(BondEnd from, BondEnd to, BondMark mark, DrawingStyle style) {
        BondShapes shapes = new BondShapes(style, from, to);
        shapes.addSingle(mark);
        return shapes.glyphs;
    }

    private void addSingle(BondMark mark) {
        Point start = from.trim(from.point(), to.point());
        Point end = to.trim(to.point(), from.point());
        switch (mark) {
            case WEDGE -> addWedge(start, end);
            case HASH -> addHashes(start, end);
            case EITHER -> addWave(start, end);
            case COORDINATE -> addArrow(start, end);
            default -> addLine(start, end);
        }
    }

    private void addDouble(int side) {
        if (side == 0) {
            addCenteredLine(left);
            addCenteredLine(left.times(-1));
        } else {
            addSingle(BondMark.NONE);
            Point inward = left.times(side);
            addLine(innerEnd(from, to, inward, along), innerEnd(to, from, inward, along.times(-1)));
        }
    }

    /** The inner line stops on the bisector of the corner. */
    private static Point innerEnd(BondEnd end, BondEnd far, Point inward, Point forward) {
        Point shift = inward.times(LINE_SPACING);
        double inset = end.neighborOn(inward, forward)
                .map(other -> LINE_SPACING * (1 + other.dot(forward)) / other.dot(inward))
                .orElse(end.isLabeled() || end.others().isEmpty() ? 0 : LINE_SPACING / 2);
        Point axisEnd = end.trim(end.point(), far.point());
        Point start = end.isLabeled()
                ? axisEnd
                : end.point()
                        .plus(forward.times(Math.min(inset, 0.3 * end.point().distanceTo(far.point()))));
        return end.trim(start.plus(shift), far.point().plus(shift));
    }

    private void addCenteredLine(Point side) {
        addLine(centeredEnd(from, to, side, along), centeredEnd(to, from, side, along.times(-1)));
    }

    /** At a corner the line runs on until it meets the neighboring bond; at a label both lines stop together. */
    private Point centeredEnd(BondEnd end, BondEnd far, Point side, Point forward) {
        Point shift = side.times(LINE_SPACING / 2);
        Optional<Point> neighbor = end.neighborOn(side, forward).filter(other -> other.dot(side) > 0.3);
        boolean meetsHashes = neighbor.filter(end.hashed()::contains).isPresent();
        if (neighbor.isEmpty() || (meetsHashes && end.others().size() == 1)) {
            return clearOfLabel(end, far, shift, forward).plus(shift);
        }
        Point corner = end.point()
                .plus(neighbor.get().times(LINE_SPACING / 2 / neighbor.get().dot(side)));
        if (meetsHashes) {
            // A hashed wedge has no line to meet, so a short one closes the corner.
            glyphs.add(Glyph.stroked(Page.line(end.point(), corner), style.stroke(), style.ink()));
        }
        return corner;
    }

    /** The point of the axis from which lines to either side of it are both clear of the label. */
    private static Point clearOfLabel(BondEnd end, BondEnd far, Point shift, Point forward) {
        double inset = Stream.of(shift, shift.times(-1), Point.ORIGIN)
                .mapToDouble(
                        each -> end.trim(end.point().plus(each), far.point().plus(each))
                                .minus(end.point())
                                .dot(forward))
                .max()
                .orElse(0);
        return end.point().plus(forward.times(inset));
    }

    private void addCrossed() {
        Point shift = left.times(LINE_SPACING / 2);
        Point start = clearOfLabel(from, to, shift, along);
        Point end = clearOfLabel(to, from, shift, along.times(-1));
        addLine(start.plus(shift), end.minus(shift));
        addLine(start.minus(shift), end.plus(shift));
    }

    private void addTriple() {
        Point shift = left.times(0.85 * LINE_SPACING);
        Point start = clearOfLabel(from, to, shift, along);
        Point end = clearOfLabel(to, from, shift, along.times(-1));
        Stream.of(shift, Point.ORIGIN, shift.times(-1)).forEach(each -> addLine(start.plus(each), end.plus(each)));
    }

    /** The wide end is cut along the bonds that it meets, so that no corner sticks out. */
    private void addWedge(Point tip, Point end) {
        Shape wedge =
                Page.polygon(List.of(tip, wedgeCorner(tip, end, left), end, wedgeCorner(tip, end, left.times(-1))));
        glyphs.add(Glyph.filled(wedge, style.ink()));
        glyphs.add(Glyph.stroked(wedge, style.stroke(), style.ink()));
    }

    private Point wedgeCorner(Point tip, Point end, Point side) {
        Point square = end.plus(side.times(WEDGE_HALF_WIDTH));
        Optional<Point> cut = to.others().size() == 1 && !to.isLabeled()
                ? Optional.of(to.others().get(0))
                : to.neighborOn(side, along.times(-1));
        Point edge = square.minus(tip);
        return cut.filter(other -> Math.abs(other.dot(side)) > 0.5)
                .map(other -> tip.plus(edge.times(end.minus(tip).cross(other) / edge.cross(other))))
                .filter(corner -> corner.distanceTo(square) < 2 * WEDGE_HALF_WIDTH)
                .orElse(square);
    }

    private void addHashes(Point start, Point end) {
        Point tip = start.plus(along.times(from.meetsSecondLine() && !from.isLabeled() ? 0.6 * HASH_SPACING : 0));
        // The last stroke stays off a corner, where it would cross the bonds that meet there. A double bond is wider.
        double gap = to.isLabeled() || to.others().isEmpty() ? 0 : to.meetsSecondLine() ? 1.6 : 0.7;
        Point span = end.minus(tip).minus(along.times(gap * HASH_SPACING));
        int strokes = (int) Math.max(3, Math.min(200, Math.round(span.length() / HASH_SPACING)));
        Path2D hashes = new Path2D.Double();
        for (int stroke = from.isLabeled() ? 0 : 1; stroke <= strokes; stroke++) {
            double fraction = (double) stroke / strokes;
            Point half = left.times(fraction * (WEDGE_HALF_WIDTH + style.stroke() / 4));
            hashes.append(
                    Page.line(
                            tip.plus(span.times(fraction)).plus(half),
                            tip.plus(span.times(fraction)).minus(half)),
                    false);
        }
        glyphs.add(Glyph.stroked(hashes, 0.9 * style.stroke(), style.ink()));
    }

    private void addWave(Point start, Point end) {
        final int pointsPerBend = 8;
        int bends = (int) Math.max(2, Math.min(200, Math.round(start.distanceTo(end) / (1.2 * HASH_SPACING))));
        List<Point> wave = IntStream.rangeClosed(0, bends * pointsPerBend)
                .mapToObj(step -> start.plus(end.minus(start).times((double) step / (bends * pointsPerBend)))
                        .plus(left.times(0.8 * WEDGE_HALF_WIDTH * Math.sin(Math.PI * step / pointsPerBend))))
                .toList();
        glyphs.add(Glyph.stroked(Page.polyline(wave), style.stroke(), style.ink()));
    }

    private void addArrow(Point start, Point tip) {
        Point base = tip.minus(along.times(2.4 * WEDGE_HALF_WIDTH));
        Point barb = left.times(0.9 * WEDGE_HALF_WIDTH);
        addLine(start, base);
        glyphs.add(Glyph.filled(Page.polygon(List.of(tip, base.plus(barb), base.minus(barb))), style.ink()));
    }

    private void addLine(Point start, Point end) {
        if (end.minus(start).dot(along) > 0) {
            glyphs.add(Glyph.stroked(Page.line(start, end), style.stroke(), style.ink()));
        }
    }
}
