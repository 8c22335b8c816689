package org.molwright.editor2d.tools;

import java.util.List;
import java.util.Optional;
import org.molwright.chemistry.HapticEdits;
import org.molwright.editor2d.spi.Gesture;
import org.molwright.editor2d.spi.Hit;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.DrawnDonors;
import org.molwright.model.Element;
import org.molwright.model.Point;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;
import org.molwright.model.SketchParts;
import org.molwright.model.Sprouting;

/** Draws one bond, making the atoms that are not there yet. The atom and bond tools share it. */
record Stroke(Element element, BondOrder order, BondMark mark) {

    /** From where the drag began to the atom under the pointer, or else to a new atom of the stroke's element. */
    Sketch dragged(Gesture gesture) {
        Sketch sketch = gesture.sketch();
        Optional<SketchAtom> first = gesture.hitAtStart().atom();
        Optional<SketchAtom> last = gesture.hitAtEnd().atom();
        if (first.isPresent()) {
            SketchAtom from = first.get();
            if (last.isPresent()) {
                return last.equals(first)
                        ? sprouted(sketch, from.id())
                        : joined(sketch, from.id(), last.get().id());
            }
            return towards(sketch, from.id(), gesture.bondEnd(from.point(), gesture.end()));
        }
        int added = sketch.nextAtomId();
        if (last.isPresent()) {
            Point snapped = gesture.bondEnd(last.get().point(), gesture.start());
            return joined(
                    sketch.withNewAtom(
                            element,
                            sketch.nearestAtom(snapped, SketchParts.MERGE_DISTANCE)
                                            .isPresent()
                                    ? gesture.start()
                                    : snapped),
                    added,
                    last.get().id());
        }
        return towards(
                sketch.withNewAtom(Element.C, gesture.start()), added, gesture.bondEnd(gesture.start(), gesture.end()));
    }

    /**
     * For a drag between a metal and the middle of a ring or of a multiple bond. If the stroke's element is a metal, the drag
     * may also begin or end in empty space.
     */
    Optional<Sketch> haptic(Gesture gesture) {
        return gesture.isDrag()
                ? haptic(gesture, gesture.hitAtStart(), gesture.start(), gesture.end())
                        .or(() -> haptic(gesture, gesture.hitAtEnd(), gesture.end(), gesture.start()))
                : Optional.empty();
    }

    private Optional<Sketch> haptic(Gesture gesture, Hit atMetal, Point metalEnd, Point siteEnd) {
        Sketch sketch = gesture.sketch();
        Optional<SketchAtom> metal =
                atMetal.atom().filter(atom -> atom.element().isMetal());
        List<Integer> site = metal.isPresent() || (element.isMetal() && atMetal.isEmpty())
                ? HapticEdits.siteAt(sketch, siteEnd, gesture.reach())
                : List.of();
        if (site.isEmpty()
                || (metal.isEmpty()
                        && !HapticEdits.siteAt(sketch, metalEnd, gesture.reach())
                                .isEmpty())) {
            return Optional.empty();
        }
        Point middle = DrawnDonors.middleOf(sketch, site);
        // A new metal goes a bond's length beyond the ring, or where it was dropped if that is further.
        double least = Sketch.BOND_LENGTH + middle.distanceTo(sketch.point(site.get(0))) * (site.size() > 2 ? 1 : 0.5);
        Point place = middle.plus(Point.polar(
                Math.max(least, middle.distanceTo(metalEnd)),
                gesture.snapped(metalEnd.minus(middle).angle())));
        return Optional.of(
                metal.isPresent()
                        ? HapticEdits.joined(sketch, metal.get().id(), site, mark)
                        : HapticEdits.joined(sketch.withNewAtom(element, place), sketch.nextAtomId(), site, mark));
    }

    /** A bond of this kind. At a metal a wedge starts there and an arrow ends there, and a dative bond stays so. */
    SketchBond between(Sketch sketch, int from, int to) {
        boolean fromMetal = sketch.atom(from).element().isMetal();
        boolean toMetal = sketch.atom(to).element().isMetal();
        Optional<SketchBond> old = sketch.bondBetween(from, to).filter(bond -> fromMetal || toMetal);
        boolean dative = old.filter(bond -> bond.order() == BondOrder.SINGLE
                        && order == BondOrder.SINGLE
                        && bond.withMark(mark).dative())
                .isPresent();
        SketchBond bond = new SketchBond(from, to, order, mark, dative);
        boolean backward =
                fromMetal != toMetal && mark != BondMark.NONE && (mark == BondMark.COORDINATE ? fromMetal : toMetal);
        return backward ? bond.reversed() : bond;
    }

    /** In the direction a chemist would choose. */
    Sketch sprouted(Sketch sketch, int from) {
        return towards(sketch, from, Sprouting.freePoint(sketch, from, order));
    }

    /** To the atom at that point, or to a new one there. */
    Sketch towards(Sketch sketch, int from, Point end) {
        Optional<SketchAtom> there =
                sketch.nearestAtom(end, SketchParts.MERGE_DISTANCE).filter(atom -> atom.id() != from);
        return there.isPresent()
                ? joined(sketch, from, there.get().id())
                : joined(sketch.withNewAtom(element, end), from, sketch.nextAtomId());
    }

    private Sketch joined(Sketch sketch, int from, int to) {
        return sketch.withBond(between(sketch, from, to));
    }
}
