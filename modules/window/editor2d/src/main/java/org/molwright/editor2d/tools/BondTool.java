package org.molwright.editor2d.tools;

import java.awt.Button;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.Icon;
import org.molwright.editor2d.spi.Gesture;
import org.molwright.editor2d.spi.Hit;
import org.molwright.editor2d.spi.Outcome;
import org.molwright.editor2d.spi.Tool;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.HapticBond;
import org.molwright.model.Selection;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;
import org.molwright.model.SketchParts;

/** Draws bonds of one kind, and turns other bonds into it. */
record BondTool(String name, BondOrder order, BondMark mark, String key, Icon icon) implements Tool {
    @Override
    public Button button() {
        String onBond = isDirected() ? "click a bond to change or reverse it." : "click a bond to change it.";
        return new Button(Group.BONDS, name, "Drag to draw; click an atom to extend it; " + onBond, icon, key);
    }

    @Override
    public Outcome apply(Gesture gesture) {
        Sketch sketch = gesture.sketch();
        Hit hit = gesture.hitAtStart();
        Optional<Sketch> haptic = stroke().haptic(gesture);
        if (haptic.isPresent()) {
            return Outcome.edit("Draw Bond", haptic.get());
        }
        if (hit.bond().isPresent()) {
            SketchBond bond = hit.bond().get();
            // Drawing a single bond over a single bond doubles it, as in every sketcher.
            boolean doubling = isPlainSingle()
                    && bond.order() == order
                    && bond.mark() == mark
                    && HapticBond.of(sketch, bond).isEmpty();
            return Outcome.edit(
                    "Change Bond",
                    doubling
                            ? sketch.withBond(SketchBond.plain(bond.from(), bond.to(), BondOrder.DOUBLE))
                            : withRestyled(sketch, List.of(bond)));
        }
        if (gesture.isDrag()) {
            return Outcome.edit("Draw Bond", stroke().dragged(gesture));
        }
        return Outcome.edit(
                "Draw Bond",
                hit.atom()
                        .map(atom -> stroke().sprouted(sketch, atom.id()))
                        .orElseGet(() -> stroke().sprouted(
                                        sketch.withNewAtom(Element.C, gesture.start()), sketch.nextAtomId())));
    }

    @Override
    public Optional<Outcome> applyKey(char pressed, Gesture hover) {
        Sketch sketch = hover.sketch();
        Selection target = hover.target();
        if (isPlainSingle()
                && target.bonds().isEmpty()
                && target.atomsTouched(sketch).size() == 1) {
            return Optional.of(Outcome.edit(
                            "Draw Bond",
                            stroke().sprouted(
                                            sketch,
                                            target.atomsTouched(sketch)
                                                    .iterator()
                                                    .next()))
                    .selecting(hover.selection()));
        }
        List<SketchBond> bonds = hover.target().bondsIn(sketch);
        return bonds.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Outcome.edit("Change Bond", withRestyled(sketch, bonds)).selecting(hover.selection()));
    }

    private Sketch withRestyled(Sketch sketch, List<SketchBond> bonds) {
        Sketch shifted = mark.isWedge() && bonds.size() == 1 ? KekuleShift.makingSingle(sketch, bonds.get(0)) : sketch;
        return shifted.withBonds(bonds.stream()
                .flatMap(bond -> HapticBond.wholeOf(shifted, bond).stream())
                .distinct()
                .map(bond -> restyled(shifted, bond))
                .toList());
    }

    /** A new wedge starts at the likelier stereocenter, or at the end of an axis. */
    private SketchBond restyled(Sketch sketch, SketchBond bond) {
        Optional<HapticBond> haptic = HapticBond.of(sketch, bond);
        if (haptic.isPresent()) {
            // It has no order and no arrow.
            int metal = haptic.get().metal();
            return order == BondOrder.SINGLE && mark != BondMark.COORDINATE
                    ? new SketchBond(metal, bond.other(metal), order, mark, bond.dative())
                    : bond;
        }
        SketchBond styled = stroke().between(sketch, bond.from(), bond.to());
        if (!isDirected()
                || sketch.atom(bond.from()).element().isMetal()
                        != sketch.atom(bond.to()).element().isMetal()) {
            return styled;
        }
        boolean plain = bond.mark() == BondMark.NONE || bond.order() != order;
        boolean reverse = plain ? rank(sketch, bond.to()) > rank(sketch, bond.from()) : bond.mark() == mark;
        return reverse ? styled.reversed() : styled;
    }

    private static int rank(Sketch sketch, int atom) {
        boolean endsAxis = isFlatBranch(sketch, atom)
                && sketch.bondsOf(atom).stream()
                        .anyMatch(bond -> isFlatBranch(sketch, bond.other(atom))
                                && !SketchParts.sideOf(sketch, bond, atom).contains(bond.other(atom)));
        return 2 * variety(sketch, atom) + (endsAxis ? 1 : 0);
    }

    private static boolean isFlatBranch(Sketch sketch, int atom) {
        return sketch.bondsOf(atom).size() == 3
                && (sketch.valence(atom) == 4 || sketch.atom(atom).element() == Element.N);
    }

    /** The number of substituents, or 1 for the middle of a group such as tert-butyl or CF3. */
    private static int variety(Sketch sketch, int atom) {
        List<Integer> neighbours = sketch.bondsOf(atom).stream()
                .map(bond -> bond.from() == atom ? bond.to() : bond.from())
                .toList();
        List<Element> terminal = neighbours.stream()
                .filter(each -> sketch.bondsOf(each).size() == 1)
                .map(each -> sketch.atom(each).element())
                .toList();
        return terminal.size() == 3 && Set.copyOf(terminal).size() == 1 ? 1 : neighbours.size();
    }

    private boolean isPlainSingle() {
        return order == BondOrder.SINGLE && mark == BondMark.NONE;
    }

    private boolean isDirected() {
        return mark != BondMark.NONE;
    }

    private Stroke stroke() {
        return new Stroke(Element.C, order, mark);
    }
}
