package org.molwright.chemistry.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.molwright.chemistry.Layout;
import org.molwright.chemistry.Smiles;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.DrawnDonors;
import org.molwright.model.Point;
import org.molwright.model.Selection;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;
import org.molwright.model.SketchParts;

/** A drawn ligand on a metal that stands for any, ready to be added to a sketch. */
public final class Ligand {

    private static final int METAL = 0;

    private final Sketch drawing;
    private final List<List<Integer>> sites;

    private Ligand(Sketch drawing) {
        this.drawing = drawing;
        sites = DrawnDonors.sitesAt(drawing, METAL);
    }

    /** The first atom of the SMILES is the metal, and the second a donor. */
    public static Ligand of(String smiles) throws ChemistryException {
        return new Ligand(Layout.sketch(Smiles.parse(smiles)));
    }

    public boolean takesOneSite() {
        return sites.size() == 1;
    }

    /**
     * Takes the place of a terminal atom, whose id goes to the first donor. A wedge to that atom stays.
     *
     * @param end on a bond from the metal
     */
    public Sketch replacing(Sketch sketch, int end) {
        SketchBond old = sketch.bondsOf(end).get(0);
        int metal = old.other(end);
        Point middle = DrawnDonors.middleOf(drawing, sites.get(0));
        Point own = middle.minus(drawing.point(METAL));
        Point bond = sketch.point(end).minus(sketch.point(metal));
        Point place = sites.get(0).size() == 1 || bond.length() > own.length()
                ? sketch.point(end)
                : sketch.point(metal).plus(bond.unit().times(own.length()));
        Sketch posed = SketchParts.rotated(
                        drawing, Selection.ofAll(drawing).atomIds(), middle, bond.angle() - own.angle())
                .translated(place.minus(middle))
                .withoutAtoms(Set.of(METAL));
        Sketch free = SketchParts.roomier(sketch, posed, place, bond);
        IntUnaryOperator id =
                atom -> atom == METAL ? metal : atom == 1 ? end : sketch.nextAtomId() + drawing.indexOf(atom) - 2;
        List<SketchAtom> atoms = new ArrayList<>(sketch.atoms());
        for (SketchAtom atom : free.atoms()) {
            SketchAtom renamed = atom.with(atom.atom().withId(id.applyAsInt(atom.id())));
            if (renamed.id() == end) {
                atoms.set(sketch.indexOf(end), renamed);
            } else {
                atoms.add(renamed);
            }
        }
        boolean marked = old.mark().isWedge() || old.mark() == BondMark.EITHER;
        Stream<SketchBond> toMetal = drawing.bondsOf(METAL).stream()
                .map(each -> each.order() == BondOrder.SINGLE && marked && takesOneSite()
                        ? new SketchBond(METAL, each.other(METAL), each.order(), old.mark(), each.dative())
                        : each.mark().isWedge() ? each.withMark(BondMark.NONE) : each);
        return new Sketch(atoms, sketch.bonds(), sketch.nextAtomId())
                .withBonds(Stream.concat(toMetal, free.bonds().stream())
                        .map(each -> each.between(id.applyAsInt(each.from()), id.applyAsInt(each.to())))
                        .toList());
    }
}
