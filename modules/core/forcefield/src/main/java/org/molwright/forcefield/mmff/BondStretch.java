package org.molwright.forcefield.mmff;

import org.molwright.forcefield.MissingParametersException;
import org.molwright.forcefield.terms.BondVectors;
import org.molwright.model.Bond;

/** Bond stretching in kcal/mol: the Morse function expanded to the fourth power (part I). */
final class BondStretch {
    /** In 1/Å. */
    private static final double CUBIC = -2;

    private static final double QUARTIC = 7.0 / 12 * CUBIC * CUBIC;

    private final BondVectors vectors;
    private final int[] arms;
    private final double[] forceConstants;
    private final double[] restLengths;

    BondStretch(TypedMolecule typed, BondVectors vectors, RestValues correction) throws MissingParametersException {
        this.vectors = vectors;
        arms = new int[typed.graph().bondCount()];
        forceConstants = new double[arms.length];
        restLengths = new double[arms.length];
        for (int index = 0; index < arms.length; index++) {
            Bond bond = typed.graph().molecule().bonds().get(index);
            BondParameters parameters = BondParameters.of(typed, bond.from(), bond.to());
            arms[index] = vectors.arm(bond.from(), bond.to());
            forceConstants[index] = Units.MILLIDYNE_ANGSTROM * parameters.forceConstant();
            restLengths[index] = parameters.restLength();
        }
        correction.correctLengths(restLengths);
    }

    /** In Å. */
    double restLength(int bond) {
        return restLengths[bond];
    }

    /** Returns the energy, and adds its derivatives to the bond vectors. */
    double evaluate() {
        double energy = 0;
        for (int bond = 0; bond < arms.length; bond++) {
            int length = arms[bond] + BondVectors.LENGTH;
            double stretch = vectors.values[length] - restLengths[bond];
            double force = forceConstants[bond] * stretch;
            energy += 0.5 * force * stretch * (1 + stretch * (CUBIC + QUARTIC * stretch));
            vectors.derivatives[length] += force * (1 + stretch * (1.5 * CUBIC + 2 * QUARTIC * stretch));
        }
        return energy;
    }
}
