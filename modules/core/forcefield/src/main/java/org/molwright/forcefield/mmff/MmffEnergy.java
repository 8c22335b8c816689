package org.molwright.forcefield.mmff;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.molwright.forcefield.EnergyFunction;
import org.molwright.forcefield.MissingParametersException;
import org.molwright.forcefield.terms.BondVectors;
import org.molwright.forcefield.terms.TorsionSeries;

/** The sum of MMFF's seven terms for one molecule. */
final class MmffEnergy implements EnergyFunction {
    private final BondVectors vectors;
    private final BondStretch bonds;
    private final AngleBend angles;
    private final OutOfPlaneBend outOfPlane;
    private final TorsionSeries torsions;
    private final NonBonded nonBonded;

    MmffEnergy(TypedMolecule typed, Variant variant, double dielectric) throws MissingParametersException {
        this(
                typed,
                variant,
                RestValues.AS_PUBLISHED,
                new PairParameters(
                        typed, Charges.of(typed), typed.graph().molecule().adjacency(), dielectric));
    }

    MmffEnergy(TypedMolecule typed, Variant variant, RestValues correction, PairParameters pairs)
            throws MissingParametersException {
        vectors = new BondVectors(typed.graph().molecule());
        bonds = new BondStretch(typed, vectors, correction);
        angles = new AngleBend(typed, vectors, bonds, correction);
        outOfPlane = new OutOfPlaneBend(typed, vectors, variant.outOfPlane());
        torsions = TorsionEnergy.of(typed, vectors, variant.torsions());
        nonBonded = NonBonded.of(pairs);
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0);
        vectors.measure(x);
        double bonded = bonds.evaluate()
                + angles.evaluate()
                + angles.stretchBendEnergy()
                + outOfPlane.evaluate()
                + torsions.evaluate();
        vectors.addGradient(gradient);
        return bonded + nonBonded.evaluate(x, gradient);
    }

    @Override
    public Map<String, Double> terms(double[] coordinates) {
        vectors.measure(coordinates);
        nonBonded.evaluate(coordinates, new double[coordinates.length]);
        Map<String, Double> terms = new LinkedHashMap<>();
        terms.put("bond", bonds.evaluate());
        terms.put("angle", angles.evaluate());
        terms.put("stretch_bend", angles.stretchBendEnergy());
        terms.put("oop", outOfPlane.evaluate());
        terms.put("torsion", torsions.evaluate());
        terms.put("vdw", nonBonded.vanDerWaalsEnergy);
        terms.put("electrostatic", nonBonded.electrostaticEnergy);
        return Collections.unmodifiableMap(terms);
    }
}
