package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.molwright.model.Atom;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.DrawnDonors;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Remarks;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;
import org.molwright.model.Valence;

/**
 * A connection table from a file, read by the rules that a drawing has for donors: see {@link DrawnDonors}. Atoms have
 * their indices as ids.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class DonorTable {
    private static final int MOST_NAMED = 8;

    private final Sketch skeleton;
    private final int[] hydrogens;
    private final IntPredicate stated;

    /**
     * @param bonds a dative one has the mark {@link BondMark#COORDINATE}, or is flagged dative
     * @param hydrogens that the format's own rule gives each atom
     * @param stated whether the file gives that number for an atom, which is then never changed
     */
    public DonorTable(List<Atom> atoms, List<SketchBond> bonds, int[] hydrogens, IntPredicate stated) {
        Sketch written = new Sketch(atoms.stream().map(DonorTable::unplaced).toList(), bonds, 0);
        skeleton = new Sketch(
                written.atoms(),
                bonds.stream()
                        .map(bond ->
                                isPlain(bond, written) ? SketchBond.plain(bond.from(), bond.to(), bond.order()) : bond)
                        .toList(),
                0);
        this.hydrogens = hydrogens.clone();
        this.stated = stated;
    }

    /** Whether the rules can change anything at an atom of this element, or at its neighbors. */
    public static boolean mayApply(Element element) {
        return element.isMetal() || element == Element.B;
    }

    /** Those of these aromatic bonds, given as single ones, that are double in a Kekulé form. Empty if there is none. */
    public Optional<List<SketchBond>> doubleBondsAmong(List<SketchBond> aromatic) {
        return AromaticDonors.doubleBonds(skeleton, aromatic, atom -> stated.test(atom) ? hydrogens[atom] : -1);
    }

    /** Without configurations. The bonds keep their order. */
    public Molecule molecule(Remarks remarks) {
        Sketch sketch = withStatedHydrogens();
        List<Atom> atoms = new ArrayList<>();
        int[] counts = hydrogens.clone();
        List<String> changed = new ArrayList<>();
        for (int index = 0; index < counts.length; index++) {
            Atom written = skeleton.atom(index).atom();
            if (!isGoverned(sketch, index)) {
                atoms.add(written);
                continue;
            }
            Atom atom = sketch.lewisAtom(index);
            int lacking = sketch.implicitHydrogens(index).orElse(0);
            if (stated.test(index)) {
                atom = atom.withUnpairedElectrons(lacking);
                atom = lacking > 0 && lacking % 2 == 0 ? atom.withSpin(written.spin()) : atom;
            } else {
                counts[index] = lacking;
                if (lacking != hydrogens[index] && isPlainlyBonded(index)) {
                    changed.add(written.label(index));
                }
            }
            atoms.add(atom);
        }
        if (!changed.isEmpty()) {
            remarks.note(
                    "Plain bonds to a metal or to boron were read as coordinate bonds, which leave a donor's hydrogens alone: "
                            + changed.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                            + (changed.size() > MOST_NAMED ? " and " + (changed.size() - MOST_NAMED) + " more." : "."));
        }
        return Molecules.complete(
                atoms,
                skeleton.bonds().stream()
                        .map(bond -> DrawnDonors.bondOf(sketch, bond))
                        .toList(),
                counts);
    }

    /** An arrow between non-metals says nothing more where the charges are written too, or in a B-H-B bridge. */
    private static boolean isPlain(SketchBond bond, Sketch sketch) {
        Atom donor = sketch.atom(bond.from()).atom();
        Atom acceptor = sketch.atom(bond.to()).atom();
        return bond.dative()
                && !donor.element().isMetal()
                && !acceptor.element().isMetal()
                && ((donor.charge() > 0 && acceptor.charge() < 0)
                        || isBridge(sketch, bond.from())
                        || isBridge(sketch, bond.to()));
    }

    private static boolean isBridge(Sketch sketch, int atom) {
        return sketch.atom(atom).element() == Element.H
                && sketch.bondsOf(atom).size() == 2
                && sketch.bondsOf(atom).stream()
                        .allMatch(bond -> sketch.atom(bond.other(atom)).element() == Element.B);
    }

    private boolean isPlainlyBonded(int atom) {
        return skeleton.bondsOf(atom).stream().noneMatch(SketchBond::dative);
    }

    private static boolean isGoverned(Sketch sketch, int atom) {
        return Valence.governs(sketch.atom(atom).element())
                && (sketch.lewisAtom(atom).charge() != sketch.atom(atom).atom().charge()
                        || sketch.bondsOf(atom).stream()
                                .anyMatch(bond -> bond.dative()
                                        || sketch.atom(bond.other(atom))
                                                .element()
                                                .isMetal()
                                        || isBridge(sketch, bond.other(atom))));
    }

    /** What such an atom still lacks is worked out anew, so its unpaired electrons are dropped. */
    private Sketch withStatedHydrogens() {
        List<SketchAtom> atoms = new ArrayList<>(skeleton.atoms());
        List<SketchBond> bonds = new ArrayList<>(skeleton.bonds());
        for (int index = 0; index < hydrogens.length; index++) {
            if (stated.test(index)) {
                atoms.set(index, unplaced(atoms.get(index).atom().withUnpairedElectrons(0)));
                for (int count = 0; count < hydrogens[index]; count++) {
                    bonds.add(SketchBond.plain(index, atoms.size(), BondOrder.SINGLE));
                    atoms.add(unplaced(Atom.of(atoms.size(), Element.H)));
                }
            }
        }
        return new Sketch(atoms, bonds, 0);
    }

    private static SketchAtom unplaced(Atom atom) {
        return new SketchAtom(atom, new Point(0, 0));
    }
}
