package org.molwright.depiction;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.molwright.model.BondOrder;
import org.molwright.model.HapticBond;
import org.molwright.model.Point;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;
import org.molwright.model.Sprouting;

/** Small italic descriptors, such as (R) and (E), placed in the free space beside an atom or bond. */
final class StereoCaptions {
    /** In bonds: how far from a bond its caption looks for obstacles. */
    static final int REACH = 3;

    private static final double SIZE = 0.56;

    /** In Å: the white space that a caption would like, and what it settles for. */
    private static final List<Double> MARGINS = List.of(0.2, 0.14, 0.08);

    /** In Å: how much further from its bond, and how far along it, a caption may move to find room. */
    private static final List<Double> SHIFTS = List.of(0.0, 0.1, 0.2, 0.35, 0.5, 0.7, 0.9);

    private static final List<Double> SLIDES = List.of(0.0, 0.15, -0.15, 0.3, -0.3);

    private final DrawingStyle style;
    private final Typesetter type;

    StereoCaptions(DrawingStyle style) {
        this.style = style;
        type = new Typesetter(style.fontFamily(), Font.ITALIC);
    }

    Glyph at(Sketch sketch, SketchAtom atom, List<Glyph> label, String descriptor) {
        DoubleStream bonds = HapticBond.visibleAt(sketch, atom.id()).stream()
                .mapToDouble(bond -> HapticBond.endOf(sketch, bond, bond.other(atom.id()))
                        .minus(atom.point())
                        .angle());
        DoubleStream labelParts = label.stream()
                .skip(1)
                .mapToDouble(part -> new Point(
                                part.bounds().getCenterX(), -part.bounds().getCenterY())
                        .minus(atom.point())
                        .angle());
        double angle = Sprouting.middleOfWidestGap(
                DoubleStream.concat(bonds, labelParts).sorted().toArray());
        Rectangle2D ink = measure(descriptor);
        // Between the bonds of a metal there is room only further out.
        double gap = label.isEmpty()
                ? 0.27
                : (HapticBond.visibleAt(sketch, atom.id()).size() > 4 ? 1.15 : 0.6) * style.em();
        return glyph(descriptor, beyond(atom.point(), Point.polar(1, angle), gap, ink));
    }

    /**
     * At the nearest place beside the bond that is clear of the bonds and labels around it.
     *
     * @param sideOfSecondLine as {@link DoubleBondSide} gives it. The other side is preferred.
     */
    Glyph beside(
            Sketch sketch, SketchBond bond, int sideOfSecondLine, String descriptor, IntFunction<List<Glyph>> labels) {
        Point middle = sketch.point(bond.from()).midpoint(sketch.point(bond.to()));
        Point along = sketch.point(bond.to()).minus(middle).unit();
        Rectangle2D ink = measure(descriptor);
        List<Point> places = new ArrayList<>();
        for (double shift : SHIFTS) {
            for (int side : sideOfSecondLine == 0 ? List.of(1, -1) : List.of(-sideOfSecondLine)) {
                Point normal = along.perpendicular().times(side);
                // From the box's center to its nearest corner, measured across the bond.
                double depth = (Math.abs(normal.x()) * ink.getWidth() + Math.abs(normal.y()) * ink.getHeight()) / 2;
                double gap = bond.order() == BondOrder.DOUBLE && sideOfSecondLine == 0 ? 0.26 : 0.14;
                SLIDES.forEach(slide -> places.add(
                        middle.plus(normal.times(gap + depth + shift)).plus(along.times(slide))));
            }
        }
        Predicate<Rectangle2D> touches = obstaclesNear(sketch, bond, labels);
        return glyph(
                descriptor,
                MARGINS.stream()
                        .flatMap(margin -> places.stream()
                                .filter(place -> !touches.test(Page.grown(boxAt(place, ink), margin)))
                                .limit(1))
                        .findFirst()
                        .orElse(places.get(0)));
    }

    /** Tells whether a box touches another bond or a label, up to {@link #REACH} bonds away. */
    private static Predicate<Rectangle2D> obstaclesNear(
            Sketch sketch, SketchBond bond, IntFunction<List<Glyph>> labels) {
        Set<Integer> atoms = new HashSet<>(List.of(bond.from(), bond.to()));
        Set<SketchBond> bonds = new HashSet<>();
        for (int step = 0; step < REACH; step++) {
            atoms.forEach(atom -> bonds.addAll(sketch.bondsOf(atom)));
            bonds.forEach(each -> atoms.addAll(List.of(each.from(), each.to())));
        }
        bonds.remove(bond);
        List<Shape> obstacles = new ArrayList<>();
        bonds.forEach(each -> obstacles.add(Page.line(sketch.point(each.from()), sketch.point(each.to()))));
        atoms.forEach(atom -> labels.apply(atom).forEach(part -> obstacles.add(part.bounds())));
        return box -> obstacles.stream().anyMatch(each -> each.intersects(box));
    }

    private static Point beyond(Point anchor, Point direction, double gap, Rectangle2D ink) {
        return anchor.plus(
                direction.times(gap + Math.hypot(direction.x() * ink.getWidth(), direction.y() * ink.getHeight()) / 2));
    }

    private static Rectangle2D boxAt(Point center, Rectangle2D ink) {
        return new Rectangle2D.Double(
                center.x() - ink.getWidth() / 2, -center.y() - ink.getHeight() / 2, ink.getWidth(), ink.getHeight());
    }

    private Rectangle2D measure(String descriptor) {
        return type.measure("(" + descriptor + ")", SIZE * style.em());
    }

    private Glyph glyph(String descriptor, Point center) {
        Rectangle2D ink = measure(descriptor);
        return Glyph.filled(
                type.set(
                        "(" + descriptor + ")",
                        SIZE * style.em(),
                        center.x() - ink.getWidth() / 2,
                        -center.y() - ink.getCenterY()),
                style.ink());
    }
}
