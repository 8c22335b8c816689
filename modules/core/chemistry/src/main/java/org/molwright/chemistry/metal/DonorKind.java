package org.molwright.chemistry.metal;

import java.util.List;
import org.molwright.model.Atom;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Valence;

/** What a site is, as far as shapes, isomers and spin depend on it. The figures are rankings made for this program. */
public enum DonorKind {
    /** Oxo, nitrido, imido, alkylidene and alkylidyne. */
    MULTIPLY_BONDED(1.6, 1),
    /** Hydride, alkyl, aryl, silyl and boryl. */
    STRONG_ANION(1.2, 1.5),
    /** Carbonyl, cyanide, isocyanide and nitrosyl. */
    PI_ACCEPTOR(0.9, 2),
    /** Phosphines and N-heterocyclic carbenes. */
    SOFT(0.5, 1.5),
    HAPTIC(0.5, 1.6),
    /** Pyridines, imines and nitriles. */
    IMINE(0.2, 1.1),
    AMINE(0.2, 0.8),
    /** Oxygen and sulfur donors, and another metal. */
    WEAK(0.1, 0.3),
    HALIDE(0.1, 0);

    private final double transInfluence;
    private final double fieldStrength;

    DonorKind(double transInfluence, double fieldStrength) {
        this.transInfluence = transInfluence;
        this.fieldStrength = fieldStrength;
    }

    /** The ligands are those of the ionic form, without their metals. */
    public static DonorKind of(List<Integer> site, Molecule ligands) {
        int donor = site.get(0);
        Atom atom = ligands.atom(donor);
        int group = Valence.valenceElectrons(atom.element());
        if (site.size() > 1) {
            return HAPTIC;
        }
        if (group == 0 || group >= 7) {
            return group == 7 ? HALIDE : WEAK;
        }
        if (atom.charge() < -1 || atom.unpairedElectrons() == 2) {
            return MULTIPLY_BONDED;
        }
        boolean unsaturated = ligands.valence(donor) > ligands.degree(donor);
        int next = ligands.degree(donor) == 1 && unsaturated ? ligands.neighbours(donor)[0] : donor;
        if (group <= 4) {
            if (next != donor && ligands.element(next) != Element.C) {
                return PI_ACCEPTOR;
            }
            boolean ylide = ligands.bondsOf(donor).stream()
                    .anyMatch(bond -> bond.order() == BondOrder.DOUBLE
                            && ligands.atom(bond.other(donor)).charge() > 0);
            return ylide ? SOFT : STRONG_ANION;
        }
        if (atom.element() == Element.N) {
            boolean anion = next != donor && atom.charge() < 0;
            return ligands.element(next) == Element.O ? PI_ACCEPTOR : anion ? WEAK : unsaturated ? IMINE : AMINE;
        }
        return group == 5 ? SOFT : WEAK;
    }

    /** How much it weakens the bond opposite. Two strong ones avoid being trans. */
    public double transInfluence() {
        return transInfluence;
    }

    /** Its place in the spectrochemical series, from 0 for a halide to 2 for carbon monoxide. */
    public double fieldStrength() {
        return fieldStrength;
    }
}
