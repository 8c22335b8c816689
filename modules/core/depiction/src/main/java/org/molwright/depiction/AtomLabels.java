package org.molwright.depiction;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.molwright.model.Atom;
import org.molwright.model.Element;
import org.molwright.model.Formula;
import org.molwright.model.HapticBond;
import org.molwright.model.Point;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;

/** Sets an atom's symbol, with its hydrogens on the free side, its isotope, its charge and its radical dots or spin arrows. */
final class AtomLabels {
    private static final double SCRIPT_SIZE = 0.68;

    /** In ems, like the next four. */
    private static final double LETTER_GAP = 0.1;

    private static final double LINE_GAP = 0.16;
    private static final double DOT_RADIUS = 0.085;
    private static final double ARROW_LENGTH = 0.6;
    private static final double ARROW_SPACING = 0.28;

    private static final Point EAST = new Point(1, 0);
    private static final Point WEST = new Point(-1, 0);
    private static final Point NORTH = new Point(0, 1);
    private static final Point SOUTH = new Point(0, -1);

    /** The elements whose hydrides are written with the hydrogen first, as in H2O and HCl. */
    private static final Set<Element> HYDROGEN_FIRST =
            Set.of(Element.O, Element.S, Element.SE, Element.TE, Element.F, Element.CL, Element.BR, Element.I);

    private final DrawingStyle style;
    private final Typesetter type;
    private final double em;
    private final double capHeight;

    AtomLabels(DrawingStyle style) {
        this.style = style;
        type = new Typesetter(style.fontFamily(), Font.PLAIN);
        em = style.em();
        capHeight = type.measure("H", em).getHeight();
    }

    /** The symbol comes first. Empty for a carbon that is only a corner of the skeleton. */
    List<Glyph> of(Sketch sketch, SketchAtom drawn) {
        if (!isShown(sketch, drawn)) {
            return List.of();
        }
        Atom atom = drawn.atom();
        List<Point> bonds = HapticBond.visibleAt(sketch, drawn.id()).stream()
                .map(bond -> HapticBond.endOf(sketch, bond, bond.other(drawn.id()))
                        .minus(drawn.point())
                        .unit())
                .toList();
        int hydrogens = sketch.implicitHydrogens(drawn.id()).orElse(0);
        Point side = hydrogens == 0 ? Point.ORIGIN : hydrogenSide(atom.element(), bonds);
        double baseline = -drawn.point().y() + capHeight / 2;
        List<Shape> parts = new ArrayList<>();
        String symbol = atom.alias().isEmpty() ? atom.element().symbol() : atom.alias();
        Rectangle2D core = add(
                parts, symbol, em, drawn.point().x() - type.measure(symbol, em).getWidth() / 2, baseline);
        double left = core.getMinX();
        double right = core.getMaxX();
        if (atom.isotope() != 0) {
            String mass = String.valueOf(atom.isotope());
            left = add(
                            parts,
                            mass,
                            SCRIPT_SIZE * em,
                            left - LETTER_GAP * em / 2 - width(mass, SCRIPT_SIZE * em),
                            raised(baseline))
                    .getMinX();
        }
        if (side.equals(EAST)) {
            right = addHydrogens(parts, hydrogens, right + LETTER_GAP * em, baseline);
        } else if (side.equals(WEST)) {
            addHydrogens(parts, hydrogens, left - LETTER_GAP * em - hydrogensWidth(hydrogens), baseline);
        } else if (hydrogens > 0) {
            double drop = side.equals(NORTH) && hydrogens > 1 ? 0.1 * em : 0;
            addHydrogens(
                    parts,
                    hydrogens,
                    drawn.point().x() - width("H", em) / 2,
                    baseline - side.y() * (capHeight + LINE_GAP * em + drop));
        }
        if (atom.charge() != 0) {
            addCharge(
                    parts,
                    atom,
                    side.equals(EAST) ? List.of() : bonds,
                    new Rectangle2D.Double(left, 0, right - left, 0),
                    baseline);
        }
        addDots(parts, drawn, Stream.concat(bonds.stream(), Stream.of(side)).toList(), core);
        return parts.stream()
                .map(part -> Glyph.filled(part, style.colourOf(atom.element())))
                .toList();
    }

    private static boolean isShown(Sketch sketch, SketchAtom drawn) {
        List<SketchBond> bonds = HapticBond.visibleAt(sketch, drawn.id());
        if (bonds.isEmpty() || !drawn.atom().equals(Atom.of(drawn.id(), Element.C))) {
            return true;
        }
        // Between two like bonds in a straight line there would be no corner to see.
        return bonds.size() == 2
                && bonds.get(0).order() == bonds.get(1).order()
                && sketch.point(bonds.get(0).other(drawn.id()))
                                .minus(drawn.point())
                                .unit()
                                .dot(sketch.point(bonds.get(1).other(drawn.id()))
                                        .minus(drawn.point())
                                        .unit())
                        < -0.995;
    }

    private static Point hydrogenSide(Element element, List<Point> bonds) {
        if (bonds.isEmpty()) {
            return HYDROGEN_FIRST.contains(element) ? WEST : EAST;
        }
        if (bonds.size() == 1) {
            return bonds.get(0).x() > 0.1 ? WEST : EAST;
        }
        // Sideways reads better, so it wins unless above or below is clearly freer.
        return Stream.of(EAST, WEST, SOUTH, NORTH)
                .min(Comparator.comparingDouble(
                        side -> nearness(side, bonds) + 0.4 * Math.abs(side.y()) - 0.01 * side.x()))
                .orElseThrow();
    }

    /** The cosine of the angle to the nearest of the directions. */
    private static double nearness(Point direction, List<Point> taken) {
        return taken.stream().mapToDouble(direction::dot).max().orElse(-1);
    }

    /** Returns where the group ends. */
    private double addHydrogens(List<Shape> parts, int count, double left, double baseline) {
        double right = add(parts, "H", em, left, baseline).getMaxX();
        return count == 1
                ? right
                : add(
                                parts,
                                String.valueOf(count),
                                SCRIPT_SIZE * em,
                                right + LETTER_GAP * em / 2,
                                baseline + 0.3 * capHeight)
                        .getMaxX();
    }

    private double hydrogensWidth(int count) {
        return width("H", em) + (count == 1 ? 0 : LETTER_GAP * em / 2 + width(String.valueOf(count), SCRIPT_SIZE * em));
    }

    /** At the upper right, unless a bond leaves that way and the upper left or the top is freer. */
    private void addCharge(List<Shape> parts, Atom atom, List<Point> bonds, Rectangle2D span, double baseline) {
        String text = Formula.chargeText(atom.charge()).replace('-', '−');
        double size = SCRIPT_SIZE * em;
        double gap = LETTER_GAP * em / 2;
        Point corner = new Point(0.75, 0.66);
        final double blocked = 0.93;
        if (nearness(corner, bonds) < blocked || parts.size() > 1) {
            add(parts, text, size, span.getMaxX() + gap, raised(baseline));
        } else if (nearness(new Point(-corner.x(), corner.y()), bonds) < blocked) {
            add(parts, text, size, span.getMinX() - gap - width(text, size), raised(baseline));
        } else {
            // On an octahedral metal there is a bond at the top too.
            double left = nearness(NORTH, bonds) < blocked
                    ? span.getCenterX() - width(text, size) / 2
                    : span.getCenterX() + 0.22 * em;
            add(
                    parts,
                    text,
                    size,
                    left,
                    baseline - capHeight - gap - (nearness(NORTH, bonds) < blocked ? 0 : 0.15 * em));
        }
    }

    private void addDots(List<Shape> parts, SketchAtom drawn, List<Point> taken, Rectangle2D core) {
        int dots = drawn.atom().unpairedElectrons();
        if (dots > 0) {
            Point side = Stream.of(NORTH, SOUTH, EAST, WEST)
                    .min(Comparator.comparingDouble(each -> Math.max(0.3, nearness(each, taken))))
                    .orElseThrow();
            if (drawn.atom().spin() != Atom.Spin.UNSTATED) {
                double reach = side.x() == 0
                        ? capHeight / 2 + ARROW_LENGTH * em / 2
                        : core.getWidth() / 2 + ARROW_SPACING * em;
                Point middle = drawn.point().plus(side.times(reach + LINE_GAP * em));
                boolean parallel = drawn.atom().spin() == Atom.Spin.TRIPLET;
                parts.add(arrow(middle.plus(WEST.times(ARROW_SPACING * em / 2)), 1));
                parts.add(arrow(middle.plus(EAST.times(ARROW_SPACING * em / 2)), parallel ? 1 : -1));
                return;
            }
            double distance = (side.x() == 0 ? capHeight : core.getWidth()) / 2 + (LINE_GAP + DOT_RADIUS) * em;
            for (int dot = 0; dot < dots; dot++) {
                Point along = side.perpendicular().times((dot - (dots - 1) / 2.0) * 3.4 * DOT_RADIUS * em);
                parts.add(Page.circle(drawn.point().plus(side.times(distance)).plus(along), DOT_RADIUS * em));
            }
        }
    }

    /** Up for 1, down for -1. */
    private Shape arrow(Point middle, int sense) {
        double half = sense * ARROW_LENGTH * em / 2;
        double[] across = {0, 0.115, 0.03, 0.03, -0.03, -0.03, -0.115};
        double[] along = {1, 0.2, 0.2, -1, -1, 0.2, 0.2};
        Path2D outline = new Path2D.Double();
        outline.moveTo(middle.x(), -middle.y() - half);
        for (int corner = 1; corner < across.length; corner++) {
            outline.lineTo(middle.x() + across[corner] * em, -middle.y() - along[corner] * half);
        }
        outline.closePath();
        return outline;
    }

    private double raised(double baseline) {
        return baseline - 0.62 * capHeight;
    }

    private double width(String text, double size) {
        return type.measure(text, size).getWidth();
    }

    private Rectangle2D add(List<Shape> parts, String text, double size, double left, double baseline) {
        Shape shape = type.set(text, size, left, baseline);
        parts.add(shape);
        return shape.getBounds2D();
    }
}
