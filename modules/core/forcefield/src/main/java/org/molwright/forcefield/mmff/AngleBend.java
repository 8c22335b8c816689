package org.molwright.forcefield.mmff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.molwright.forcefield.MissingParametersException;
import org.molwright.forcefield.terms.BondVectors;
import org.molwright.forcefield.terms.Trigonometry;

/**
 * Cubic angle bending and its coupling to the stretch of the two bonds, in kcal/mol (part I). At a linear atom the
 * energy goes with 1 + cos θ instead, and there is no coupling.
 */
final class AngleBend {
    /** In 1/rad. */
    private static final double CUBIC = -0.4;

    private final BondVectors vectors;
    private final int[] firstArms;
    private final int[] secondArms;
    private final boolean[] linear;
    private final double[] forceConstants;
    private final double[] restCosines;
    private final double[] restSines;
    private final double[] firstCouplings;
    private final double[] secondCouplings;

    /** The sum of coupling times rest length for the two bonds. */
    private final double[] couplingsAtRest;

    private double stretchBendEnergy;

    AngleBend(TypedMolecule typed, BondVectors vectors, BondStretch bonds, RestValues correction)
            throws MissingParametersException {
        this.vectors = vectors;
        Graph graph = typed.graph();
        int count = 0;
        for (int atom = 0; atom < graph.size(); atom++) {
            count += graph.degree(atom) * (graph.degree(atom) - 1) / 2;
        }
        firstArms = new int[count];
        secondArms = new int[count];
        linear = new boolean[count];
        forceConstants = new double[count];
        restCosines = new double[count];
        restSines = new double[count];
        firstCouplings = new double[count];
        secondCouplings = new double[count];
        couplingsAtRest = new double[count];
        List<int[]> atoms = new ArrayList<>(count);
        double[] restAngles = new double[count];
        for (int centre = 0; centre < graph.size(); centre++) {
            int[] neighbours = graph.neighbours(centre);
            for (int first = 0; first < neighbours.length; first++) {
                for (int second = 0; second < first; second++) {
                    restAngles[atoms.size()] =
                            set(atoms.size(), typed, bonds, neighbours[first], centre, neighbours[second]);
                    atoms.add(new int[] {neighbours[first], centre, neighbours[second]});
                }
            }
        }
        correction.correctAngles(atoms, restAngles);
        Arrays.setAll(restCosines, angle -> Math.cos(Math.toRadians(restAngles[angle])));
        Arrays.setAll(restSines, angle -> Math.sin(Math.toRadians(restAngles[angle])));
    }

    /** Returns the rest angle, in degrees. */
    private double set(int angle, TypedMolecule typed, BondStretch bonds, int i, int j, int k)
            throws MissingParametersException {
        double firstLength = bonds.restLength(typed.graph().bond(j, i));
        double secondLength = bonds.restLength(typed.graph().bond(j, k));
        AngleParameters parameters = AngleParameters.of(typed, i, j, k, firstLength, secondLength);
        firstArms[angle] = vectors.arm(j, i);
        secondArms[angle] = vectors.arm(j, k);
        linear[angle] = typed.properties(j).linear();
        forceConstants[angle] = Units.MILLIDYNE_ANGSTROM * parameters.forceConstant();

        firstCouplings[angle] = Units.MILLIDYNE_ANGSTROM * parameters.firstCoupling();
        secondCouplings[angle] = Units.MILLIDYNE_ANGSTROM * parameters.secondCoupling();
        couplingsAtRest[angle] = firstCouplings[angle] * firstLength + secondCouplings[angle] * secondLength;
        return parameters.restAngle();
    }

    /** Returns the energy of bending alone, and adds the derivatives of both terms to the bond vectors. */
    double evaluate() {
        double bending = 0;
        double stretchBend = 0;
        for (int angle = 0; angle < firstArms.length; angle++) {
            int first = firstArms[angle];
            int second = secondArms[angle];
            double cosine = vectors.dot(first, second);
            double byCosine = forceConstants[angle];
            if (linear[angle]) {
                bending += forceConstants[angle] * (1 + cosine);
            } else {
                double sine = Math.sqrt(Trigonometry.complementSquared(cosine));
                double bend = Trigonometry.angle(
                        sine * restCosines[angle] - cosine * restSines[angle],
                        cosine * restCosines[angle] + sine * restSines[angle]);
                double torque = forceConstants[angle] * bend;
                double coupling = firstCouplings[angle] * vectors.values[first + BondVectors.LENGTH]
                        + secondCouplings[angle] * vectors.values[second + BondVectors.LENGTH]
                        - couplingsAtRest[angle];
                bending += 0.5 * torque * bend * (1 + CUBIC * bend);
                stretchBend += coupling * bend;
                vectors.derivatives[first + BondVectors.LENGTH] += firstCouplings[angle] * bend;
                vectors.derivatives[second + BondVectors.LENGTH] += secondCouplings[angle] * bend;
                byCosine = -(torque * (1 + 1.5 * CUBIC * bend) + coupling) / sine;
            }
            vectors.pull(first, byCosine, second);
            vectors.pull(second, byCosine, first);
        }
        stretchBendEnergy = stretchBend;
        return bending;
    }

    /** As of the last evaluation. */
    double stretchBendEnergy() {
        return stretchBendEnergy;
    }
}
