package org.molwright.chemistry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.molwright.chemistry.groups.Abbreviations;
import org.molwright.chemistry.groups.GroupLayout;
import org.molwright.chemistry.groups.GroupTable;
import org.molwright.model.Atom;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Point;
import org.molwright.model.Remarks;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;
import org.molwright.model.SketchParts;
import org.molwright.model.Sprouting;

/** What can be typed on an atom: an element, an isotope, or the abbreviation of a common group or ligand. */
public final class Groups {
    private static final Pattern ISOTOPE = Pattern.compile("(\\d{1,3})?(\\p{Alpha}{1,2})");

    /** Typed on a metal, these are added to it and do not replace it. */
    private static final Set<String> ATOMIC_LIGANDS = Set.of("H", "F", "Cl", "Br", "I");

    private Groups() {}

    /**
     * An element changes the atom. A group, drawn in full, takes the place of a terminal carbon, as a label would, and
     * is attached to any other atom. A ligand or a halogen is attached to a metal, on a free site. Typed on a donor, a ligand replaces that donor's ligand, and so does a group on a halide or hydride. Where a name is also an element's (Ac, Ts, Pr), it is the group.
     */
    public static Sketch typed(Sketch sketch, int atomId, String text) throws ChemistryException {
        String name = text.strip();
        SketchAtom target = sketch.atom(atomId);
        Optional<String> replacement = ATOMIC_LIGANDS.contains(target.element().symbol())
                ? ligandNamed(name, false, true)
                : GroupTable.ligandOf(name);
        if (replacement.isPresent() && LigandSeating.isReplaceable(sketch, atomId)) {
            return LigandSeating.replaced(sketch, atomId, replacement.get());
        }
        Optional<Integer> metal = LigandSeating.metalAt(sketch, atomId);
        Optional<String> onMetal =
                metal.flatMap(id -> ligandNamed(name, id == atomId, id == atomId || isLabel(sketch, atomId)));
        if (onMetal.isPresent()) {
            return LigandSeating.added(sketch, metal.orElseThrow(), atomId, onMetal.get());
        }
        Optional<Atom> element = GroupTable.GROUPS.containsKey(name) || GroupTable.LIGANDS.containsKey(name)
                ? Optional.empty()
                : atomNamed(name, target.atom());
        Optional<String> group = GroupTable.lookUp(GroupTable.GROUPS, name);
        if (element.isPresent()
                && (group.isEmpty() || name.endsWith(element.get().element().symbol()))) {
            return sketch.withAtom(target.with(element.get()));
        }
        if (group.isPresent()) {
            return isLabel(sketch, atomId)
                    ? placed(sketch, group.get(), sketch.bondsOf(atomId).get(0).other(atomId), atomId)
                    : placed(sprouted(sketch, atomId), group.get(), atomId, sketch.nextAtomId());
        }
        if (GroupTable.lookUp(GroupTable.LIGANDS, name).isEmpty()) {
            throw new ChemistryException("\"" + name
                    + "\" is neither an element nor a group that Molwright knows, such as Me, Ph, OMe, Boc or CF3.");
        }
        throw new ChemistryException(
                name + " is a ligand. Type it on a metal, or on the end of a bond from one.", List.of(atomId));
    }

    private static boolean isLabel(Sketch sketch, int atomId) {
        List<SketchBond> bonds = sketch.bondsOf(atomId);
        return bonds.size() == 1
                && bonds.get(0).order() == BondOrder.SINGLE
                && sketch.atom(atomId).atom().equals(Atom.of(atomId, Element.C));
    }

    /** The SMILES of the ligand on a metal. Names in the same letter case come first, since iPr is not IPr and Co not CO. */
    private static Optional<String> ligandNamed(String name, boolean onMetalItself, boolean groupsToo) {
        UnaryOperator<String> bonded = smiles -> "[Pt]" + smiles;
        Optional<String> exact = GroupTable.ligandOf(name)
                .or(() -> GroupTable.smilesOf(name).map(bonded))
                .or(() -> Optional.of(name)
                        .filter(symbol -> onMetalItself && ATOMIC_LIGANDS.contains(symbol))
                        .map(symbol -> "[Pt][" + symbol + "]"));
        if (!groupsToo && GroupTable.smilesOf(name).isPresent()) {
            return Optional.empty();
        }
        return exact.isPresent() || Element.ofSymbol(name).isPresent()
                ? exact
                : GroupTable.lookUp(GroupTable.LIGANDS, name)
                        .or(() -> GroupTable.lookUp(GroupTable.GROUPS, name)
                                .filter(any -> groupsToo)
                                .map(bonded));
    }

    /**
     * Draws in full what the aliases of dummy atoms name: an element, a known group or ligand, or a composition such as
     * OCH2Ph or BocHN. The atoms keep their ids, order and places, and the new ones follow. An alias that is not
     * understood stays, with a warning.
     */
    public static Sketch expanded(Sketch sketch, Remarks remarks) throws ChemistryException {
        return Abbreviations.expanded(sketch, remarks);
    }

    private static Sketch sprouted(Sketch sketch, int atomId) {
        return sketch.withNewAtom(Element.C, Sprouting.freePoint(sketch, atomId, BondOrder.SINGLE))
                .withBond(SketchBond.plain(atomId, sketch.nextAtomId(), BondOrder.SINGLE));
    }

    private static Optional<Atom> atomNamed(String name, Atom old) {
        Matcher parts = ISOTOPE.matcher(name.equals("D") ? "2H" : name.equals("T") ? "3H" : name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int mass = parts.group(1) == null ? 0 : Integer.parseInt(parts.group(1));
        return Element.ofSymbol(parts.group(2))
                .filter(element -> mass == 0 || mass >= element.atomicNumber())
                .map(element -> old.withElement(element).withIsotope(mass));
    }

    /** Lays the group's first atom on a carbon, pointing away from the anchor. */
    private static Sketch placed(Sketch sketch, String smiles, int anchorId, int carbon) throws ChemistryException {
        Point at = sketch.point(carbon);
        Sketch group = GroupLayout.posed(GroupLayout.layoutOf(smiles), at, at.minus(sketch.point(anchorId)), sketch);
        return SketchParts.merged(sketch.plus(group), Map.of(sketch.nextAtomId(), carbon));
    }
}
