package org.molwright.forcefield.mmff;

/** The van der Waals and Coulomb energy of all pairs that are three or more bonds apart or in different fragments. */
abstract class NonBonded {
    /** Beyond this a list no longer fits the processor's cache, and the rows are long enough to do without. */
    private static final int MOST_LISTED = 150;

    // In kcal/mol, as of the last evaluation.
    double vanDerWaalsEnergy;
    double electrostaticEnergy;

    static NonBonded of(PairParameters parameters) {
        return parameters.atomCount() <= MOST_LISTED ? new PairList(parameters) : new PairRows(parameters);
    }

    /** Returns the sum of both energies, and adds to the gradient. */
    final double evaluate(double[] x, double[] gradient) {
        add(x, gradient);
        return vanDerWaalsEnergy + electrostaticEnergy;
    }

    /** Sets both energies, and adds to the gradient. */
    abstract void add(double[] x, double[] gradient);
}
