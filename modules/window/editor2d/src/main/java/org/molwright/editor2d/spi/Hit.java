package org.molwright.editor2d.spi;

import java.util.List;
import java.util.Optional;
import org.molwright.model.HapticBond;
import org.molwright.model.Point;
import org.molwright.model.Selection;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;

/**
 * The atom or the bond at a point of the drawing, or neither.
 *
 * @param drawnAsOne the bond with all that are drawn as one line with it, as those from a metal to a ring are
 */
public record Hit(Optional<SketchAtom> atom, Optional<SketchBond> bond, List<SketchBond> drawnAsOne) {

    public static final Hit NONE = new Hit(Optional.empty(), Optional.empty());

    public Hit {
        drawnAsOne = List.copyOf(drawnAsOne);
    }

    public Hit(Optional<SketchAtom> atom, Optional<SketchBond> bond) {
        this(atom, bond, bond.stream().toList());
    }

    /** Atoms come before bonds. The reach is in Å. */
    public static Hit at(Sketch sketch, Point point, double reach) {
        Optional<SketchAtom> atom = sketch.nearestAtom(point, reach);
        Optional<SketchBond> bond = atom.isPresent() ? Optional.empty() : sketch.nearestBond(point, 0.75 * reach);
        return new Hit(
                atom, bond, bond.map(found -> HapticBond.wholeOf(sketch, found)).orElse(List.of()));
    }

    public boolean isEmpty() {
        return atom.isEmpty() && bond.isEmpty();
    }

    public Selection asSelection() {
        return atom.map(found -> Selection.ofAtom(found.id()))
                .orElseGet(() -> drawnAsOne.stream().map(Selection::ofBond).reduce(Selection.NONE, Selection::plus));
    }
}
