package org.molwright.chemistry.cdk;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.DrawnDonors;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;
import org.molwright.model.Valence;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IBond;

/**
 * Atoms that give a lone pair to a metal. SMILES and files write that bond as a plain one, by which the phosphorus of
 * Me3P-AuCl would seem to be a radical, or in a drawing to want a hydrogen.
 */
public final class Donors {
    private Donors() {}

    /** Whether the atom is complete without one bond to a metal. The valence counts that bond, and all hydrogens. */
    public static boolean isDonor(IAtom atom, int valence) {
        boolean onMetal = false;
        for (IBond bond : atom.bonds()) {
            onMetal |= bond.getOrder() == IBond.Order.SINGLE
                    && CdkAtoms.elementOf(bond.getOther(atom)).isMetal();
        }
        return onMetal
                && Valence.allowed(CdkAtoms.elementOf(atom), CdkAtoms.chargeOf(atom))
                        .contains(valence - 1);
    }

    /**
     * Makes a bond to a metal dative wherever the molecule says so, or the drawing would otherwise imply other hydrogens than
     * the molecule has. Only a dative bond of the molecule that needs no other mark becomes an arrow.
     *
     * @param inMolecule takes an atom's index in the sketch to that in the molecule
     */
    public static Sketch marked(Sketch sketch, Molecule molecule, IntUnaryOperator inMolecule) {
        List<SketchBond> changed = new ArrayList<>();
        List<Integer> donors = new ArrayList<>();
        for (SketchBond bond : sketch.bonds()) {
            boolean fromMetal = sketch.atom(bond.from()).element().isMetal();
            if (bond.order() == BondOrder.SINGLE
                    && (fromMetal || sketch.atom(bond.to()).element().isMetal())) {
                donors.add(fromMetal ? bond.to() : bond.from());
                int from = inMolecule.applyAsInt(sketch.indexOf(bond.from()));
                molecule.bondBetween(from, inMolecule.applyAsInt(sketch.indexOf(bond.to())))
                        .filter(stated -> stated.kind() != Bond.Kind.COVALENT)
                        .ifPresent(stated -> changed.add(
                                stated.kind() == Bond.Kind.DATIVE
                                                && bond.mark() == BondMark.NONE
                                                && !Sites.isHaptic(molecule, stated)
                                        ? (stated.from() == from ? bond : bond.reversed()).withMark(BondMark.COORDINATE)
                                        : bond.withDative(true)));
            }
        }
        Sketch marked = changed.isEmpty() ? sketch : sketch.withBonds(changed);
        for (int donor : donors) {
            int atom = inMolecule.applyAsInt(sketch.indexOf(donor));
            marked = withHydrogens(
                    marked, donor, molecule.degree(atom) - sketch.bondsOf(donor).size());
        }
        return marked;
    }

    /** Makes the donor's plain bonds to metals dative, one by one, if that gives it this many implicit hydrogens. */
    private static Sketch withHydrogens(Sketch sketch, int donor, int count) {
        Sketch trial = sketch;
        Iterator<SketchBond> bonds = sketch.bondsOf(donor).stream()
                .filter(bond -> bond.order() == BondOrder.SINGLE
                        && sketch.atom(bond.other(donor)).element().isMetal())
                .iterator();
        while (trial.implicitHydrogens(donor).orElse(0) != count) {
            if (!bonds.hasNext()) {
                return withoutSurplus(sketch, donor, count);
            }
            trial = trial.withBond(bonds.next().withDative(true));
        }
        return trial;
    }

    /** A haptic atom that lacks a hydrogen can be drawn only as a radical. */
    private static Sketch withoutSurplus(Sketch sketch, int donor, int count) {
        int surplus = sketch.implicitHydrogens(donor).orElse(0) - count;
        boolean haptic = sketch.bondsOf(donor).stream()
                .anyMatch(bond -> !DrawnDonors.hapticSiteOf(sketch, bond).isEmpty());
        Atom atom = sketch.atom(donor).atom();
        return haptic && surplus > 0
                ? sketch.withAtom(
                        sketch.atom(donor).with(atom.withUnpairedElectrons(atom.unpairedElectrons() + surplus)))
                : sketch;
    }
}
