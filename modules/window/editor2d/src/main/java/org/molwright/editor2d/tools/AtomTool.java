package org.molwright.editor2d.tools;

import java.awt.Button;
import java.util.Optional;
import org.molwright.editor2d.spi.Gesture;
import org.molwright.editor2d.spi.Hit;
import org.molwright.editor2d.spi.Outcome;
import org.molwright.editor2d.spi.Tool;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.Selection;
import org.molwright.model.Sketch;

/** Places atoms of one element, and turns other atoms into it. */
record AtomTool(Element element, int massNumber, String key) implements Tool {
    @Override
    public Button button() {
        return new Button(
                Group.ELEMENTS,
                element.fullName() + (massNumber == 0 ? "" : "-" + massNumber),
                "Click to place or change an atom. Drag to add one with a bond.",
                new SymbolIcon(element),
                key);
    }

    @Override
    public Outcome apply(Gesture gesture) {
        Hit hit = gesture.hitAtStart();
        Stroke stroke = new Stroke(element, BondOrder.SINGLE, BondMark.NONE);
        Optional<Sketch> haptic = stroke.haptic(gesture);
        if (haptic.isPresent()) {
            return Outcome.edit("Draw Bond", haptic.get());
        }
        if (hit.bond().isPresent()) {
            return Outcome.nothing(gesture);
        }
        boolean stayedOnAtom = hit.atom().isPresent() && hit.equals(gesture.hitAtEnd());
        if (stayedOnAtom) {
            return changed(gesture.sketch(), hit.asSelection());
        }
        Sketch drawn =
                gesture.isDrag() ? stroke.dragged(gesture) : gesture.sketch().withNewAtom(element, gesture.start());
        int last = drawn.nextAtomId() - 1;
        return Outcome.edit(
                "Draw Atom",
                gesture.sketch().contains(last) || !drawn.contains(last)
                        ? drawn
                        : changed(drawn, Selection.ofAtom(last)).sketch());
    }

    @Override
    public Optional<Outcome> applyKey(char pressed, Gesture hover) {
        // The key acts only on a hovered atom, or it would turn a whole selected molecule into one element.
        return hover.hitAtStart()
                .atom()
                .map(atom ->
                        changed(hover.sketch(), Selection.ofAtom(atom.id())).selecting(hover.selection()));
    }

    private Outcome changed(Sketch sketch, Selection atoms) {
        return Outcome.edit(
                "Change Element",
                sketch.withAtomsChanged(
                        atoms.atomIds(),
                        atom -> atom.with(atom.atom().withElement(element).withIsotope(massNumber))));
    }
}
