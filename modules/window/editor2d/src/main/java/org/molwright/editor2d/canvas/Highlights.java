package org.molwright.editor2d.canvas;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.molwright.depiction.Depiction;
import org.molwright.depiction.Page;
import org.molwright.document.ui.Palette;
import org.molwright.model.HapticBond;
import org.molwright.model.Point;
import org.molwright.model.Selection;
import org.molwright.model.Sketch;

/**
 * A sketch with its selection, hover and warning marks. Exported pictures have none of these.
 *
 * @param flagged the color with which to ring each atom that needs attention
 * @param outline a rubber band, or empty
 */
record Highlights(
        Sketch sketch, Selection selection, Selection hovered, Map<Integer, Color> flagged, List<Point> outline) {
    static final Highlights NONE = new Highlights(Sketch.EMPTY, Selection.NONE, Selection.NONE, Map.of(), List.of());

    /** In Å, like the next two. */
    private static final double ATOM_RADIUS = 0.3;

    private static final double BOND_WIDTH = 0.42;
    private static final double LABEL_MARGIN = 0.14;

    void paintBelow(Graphics2D canvas, Depiction depiction) {
        Rectangle2D visible = canvas.getClip().getBounds2D();
        paintGlow(canvas, selection, Palette.blend(Palette.accent(), 0.3), depiction, visible);
        paintGlow(
                canvas,
                hovered,
                Palette.blend(Palette.accent(), selection.containsAll(hovered) ? 0.45 : 0.16),
                depiction,
                visible);
        canvas.setStroke(new BasicStroke(0.05f));
        flagged.forEach((id, colour) -> atomShape(id, depiction)
                .filter(shape -> shape.intersects(visible))
                .ifPresent(shape -> {
                    canvas.setColor(Palette.translucent(colour, 0.14));
                    canvas.fill(shape);
                    canvas.setColor(colour);
                    canvas.draw(shape);
                }));
    }

    void paintAbove(Graphics2D canvas, double scale) {
        if (!outline.isEmpty()) {
            Shape band = Page.polygon(outline);
            canvas.setColor(Palette.translucent(Palette.accent(), 0.08));
            canvas.fill(band);
            canvas.setColor(Palette.accent());
            canvas.setStroke(new BasicStroke((float) (1 / scale)));
            canvas.draw(band);
        }
    }

    /** The areas of the marks that the other highlights lack, or have in another place. */
    List<Rectangle2D> extentUnlike(Highlights other, Depiction depiction) {
        boolean edited = !sketch.equals(other.sketch);
        List<Rectangle2D> extent = new ArrayList<>();
        if (edited || !hovered.equals(other.hovered) || !selection.equals(other.selection)) {
            addExtent(hovered, Selection.NONE, depiction, extent);
        }
        if (edited || !selection.equals(other.selection)) {
            addExtent(selection, edited ? Selection.NONE : other.selection, depiction, extent);
        }
        if (edited || !flagged.equals(other.flagged)) {
            flagged.forEach((id, colour) -> {
                if (!colour.equals(other.flagged.get(id)) || (edited && !looksTheSameIn(other.sketch, id))) {
                    addExtent(Selection.ofAtom(id), Selection.NONE, depiction, extent);
                }
            });
        }
        if (!outline.isEmpty()) {
            extent.add(Page.polygon(outline).getBounds2D());
        }
        return extent;
    }

    /** A label, and so the ring round it, changes with the atom and with its bonds. */
    private boolean looksTheSameIn(Sketch other, int id) {
        return sketch.contains(id)
                && other.contains(id)
                && sketch.atom(id).equals(other.atom(id))
                && sketch.bondsOf(id).equals(other.bondsOf(id))
                && sketch.bondsOf(id).stream()
                        .allMatch(bond -> sketch.point(bond.other(id)).equals(other.point(bond.other(id))));
    }

    private void addExtent(Selection marked, Selection except, Depiction depiction, List<Rectangle2D> extent) {
        for (int id : marked.atomIds()) {
            if (!except.atomIds().contains(id)) {
                atomShape(id, depiction).ifPresent(shape -> extent.add(Page.grown(shape.getBounds2D(), 0.05)));
            }
        }
        for (Selection.Ends ends : marked.bonds()) {
            if (!except.bonds().contains(ends)) {
                bondLine(ends).ifPresent(line -> extent.add(Page.grown(line.getBounds2D(), BOND_WIDTH / 2)));
            }
        }
    }

    /** The color is opaque, so that the glow does not darken where its pieces overlap. */
    private void paintGlow(
            Graphics2D canvas, Selection marked, Color colour, Depiction depiction, Rectangle2D visible) {
        canvas.setColor(colour);
        canvas.setStroke(new BasicStroke((float) BOND_WIDTH, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        Rectangle2D near = Page.grown(visible, BOND_WIDTH);
        marked.bonds()
                .forEach(ends -> bondLine(ends).filter(near::intersectsLine).ifPresent(canvas::draw));
        marked.atomIds()
                .forEach(id -> atomShape(id, depiction)
                        .filter(shape -> shape.intersects(visible))
                        .ifPresent(canvas::fill));
    }

    private Optional<Shape> atomShape(int id, Depiction depiction) {
        if (!sketch.contains(id)) {
            return Optional.empty();
        }
        return Optional.of(depiction
                .labelBounds(id)
                .map(label -> Page.grown(label, LABEL_MARGIN))
                .<Shape>map(box -> new RoundRectangle2D.Double(
                        box.getX(), box.getY(), box.getWidth(), box.getHeight(), 2 * ATOM_RADIUS, 2 * ATOM_RADIUS))
                .orElseGet(() -> Page.circle(sketch.point(id), ATOM_RADIUS)));
    }

    private Optional<Line2D> bondLine(Selection.Ends ends) {
        return ends.in(sketch)
                .map(bond -> Page.line(
                        HapticBond.endOf(sketch, bond, bond.from()), HapticBond.endOf(sketch, bond, bond.to())));
    }
}
