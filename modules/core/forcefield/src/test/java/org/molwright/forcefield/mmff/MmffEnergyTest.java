package org.molwright.forcefield.mmff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.molwright.chemistry.Smiles;
import org.molwright.forcefield.EnergyFunction;
import org.molwright.forcefield.ForceField;
import org.molwright.forcefield.Lbfgs;
import org.molwright.forcefield.Objective;
import org.molwright.forcefield.terms.BondVectors;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Progress;

/** The energy and its gradient, on molecules of our own. */
class MmffEnergyTest {
    private static final String SAMPLES = "org.molwright.forcefield.mmff.Samples#smiles";

    private final Random random = new Random(94);

    @Test
    void theDefaultIsListedFirst() {
        assertThat(ForceField.installed()).extracting(ForceField::id).startsWith(ForceField.DEFAULT_ID, "mmff94");
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvFileSource(resources = "rdkit-energies.tsv", delimiter = '\t')
    void everyTermAgreesWithRdkit(String smiles, String id, String energies, String coordinates)
            throws ChemistryException {
        EnergyFunction function = ForceField.withId(id).orElseThrow().compile(Smiles.parse(smiles));
        Map<String, Double> terms = function.terms(numbers(coordinates));
        assertThat(terms.keySet())
                .containsExactly("bond", "angle", "stretch_bend", "oop", "torsion", "vdw", "electrostatic");
        assertThat(terms.values().stream().mapToDouble(Double::doubleValue).toArray())
                .containsExactly(numbers(energies), within(1e-3));
    }

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void everyGradientAgreesWithFiniteDifferences(String smiles) throws ChemistryException {
        TypedMolecule typed = TypedMolecule.of(Smiles.parse(smiles));
        BondVectors vectors = new BondVectors(typed.graph().molecule());
        BondStretch bonds = new BondStretch(typed, vectors, RestValues.AS_PUBLISHED);
        AngleBend angles = new AngleBend(typed, vectors, bonds, RestValues.AS_PUBLISHED);
        NonBonded nonBonded = NonBonded.of(new PairParameters(
                typed, Charges.of(typed), typed.graph().molecule().adjacency(), 1));
        double[] x = Samples.scattered(typed.graph().size(), random);

        assertGradient("bond", bonded(vectors, bonds::evaluate), x);
        assertGradient("angle", bonded(vectors, () -> angles.evaluate() + angles.stretchBendEnergy()), x);
        assertGradient(
                "oop", bonded(vectors, new OutOfPlaneBend(typed, vectors, Variant.MMFF94S.outOfPlane())::evaluate), x);
        assertGradient(
                "torsion", bonded(vectors, TorsionEnergy.of(typed, vectors, Variant.MMFF94S.torsions())::evaluate), x);
        assertGradient("non-bonded", nonBonded::evaluate, x);
        assertGradient("total", new MmffEnergy(typed, Variant.MMFF94, 1), x);
    }

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void movingTheMoleculeChangesNothing(String smiles) throws ChemistryException {
        Molecule molecule = Smiles.parse(smiles);
        double[] x = Samples.scattered(molecule.atomCount(), random);
        double before = Samples.energy(molecule, x);
        for (int axis = 0; axis < 3; axis++) {
            double turn = 2 * Math.PI * random.nextDouble();
            double shift = 100 * random.nextDouble();
            for (int atom = 0; atom < x.length; atom += 3) {
                double u = x[atom + axis];
                double v = x[atom + (axis + 1) % 3];
                x[atom + axis] = u * Math.cos(turn) - v * Math.sin(turn) + shift;
                x[atom + (axis + 1) % 3] = u * Math.sin(turn) + v * Math.cos(turn);
            }
        }
        assertThat(Samples.energy(molecule, x)).isCloseTo(before, within(1e-5));
    }

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void renumberingTheAtomsChangesNothing(String smiles) throws ChemistryException {
        Molecule molecule = Smiles.parse(smiles);
        double[] x = Samples.scattered(molecule.atomCount(), random);
        double expected = Samples.energy(molecule, x);
        for (int trial = 0; trial < 10; trial++) {
            List<Integer> order = Samples.permutation(molecule.atomCount(), random);
            assertThat(Samples.energy(Samples.renumbered(molecule, order, random), Samples.renumbered(x, order)))
                    .isCloseTo(expected, within(1e-5));
        }
    }

    @ParameterizedTest
    @MethodSource(SAMPLES)
    void degenerateGeometriesStayFinite(String smiles) throws ChemistryException {
        Molecule molecule = Smiles.parse(smiles);
        EnergyFunction function = new Mmff94s().compile(molecule);
        double[] x = new double[3 * molecule.atomCount()];
        assertFinite(function, x);
        Arrays.setAll(x, i -> (1 + i % 3) * 0.37 * Math.floorDiv(i, 3));
        assertFinite(function, x);
        // A small grid is full of coincident atoms and of straight, zero and right angles.
        for (int trial = 0; trial < 200; trial++) {
            Arrays.setAll(x, i -> 1.1 * random.nextInt(3));
            assertFinite(function, x);
        }
    }

    @Test
    void aMoleculeWithoutAtomsHasNoEnergy() throws ChemistryException {
        assertThat(Samples.energy(new Molecule(List.of(), List.of(), List.of()), new double[0]))
                .isZero();
    }

    @Test
    void thePairsOfALargeSystemAreAllCountedOnce() throws ChemistryException {
        int ions = 300;
        Molecule molecule = Smiles.parse("[Na+]" + ".[Na+]".repeat(ions - 1));
        double[] x = Samples.scattered(ions, random);
        EnergyFunction pair = new Mmff94s().compile(Smiles.parse("[Na+].[Na+]"));
        double expected = 0;
        for (int ion = 0; ion < ions; ion++) {
            for (int other = 0; other < ion; other++) {
                expected += pair.evaluate(new double[] {0, 0, 0, 0, 0, Samples.distance(x, ion, other)}, new double[6]);
            }
        }
        EnergyFunction function = new Mmff94s().compile(molecule);
        for (int repeat = 0; repeat < 2; repeat++) {
            assertThat(function.evaluate(x, new double[x.length])).isCloseTo(expected, withinPercentage(1e-8));
        }
    }

    @Test
    void aLargeSystemHasTheEnergyAndGradientOfItsDistantParts() throws ChemistryException {
        String part = "[H]OC([H])([H])C(=O)N([H])C([H])([H])C([H])([H])F";
        int copies = 12;
        double[] one = Samples.scattered(Smiles.parse(part).atomCount(), random);
        double[] expected = new double[one.length];
        double energy = new Mmff94s().compile(Smiles.parse(part)).evaluate(one, expected);
        double[] x = new double[copies * one.length];
        for (int i = 0; i < x.length; i++) {
            int copy = i / one.length;
            x[i] = one[i % one.length] + 2000 * copy;
        }
        double[] gradient = new double[x.length];

        assertThat(new Mmff94s()
                        .compile(Smiles.parse(part + ("." + part).repeat(copies - 1)))
                        .evaluate(x, gradient))
                .isCloseTo(copies * energy, within(1e-3));
        for (int i = 0; i < x.length; i++) {
            assertThat(gradient[i]).isCloseTo(expected[i % one.length], within(1e-4));
        }
    }

    /** The lengths, in Å, are rounded experimental ones. None of these bonds is in the table. */
    @ParameterizedTest
    @CsvSource({"N#N, 1.10", "O=O, 1.21", "S=C=NC, 1.58", "FF, 1.41", "FN(F)F, 1.37"})
    void theBondRuleGivesRealisticLengths(String smiles, double length) throws ChemistryException {
        Molecule molecule = Smiles.parse(smiles);
        double[] x = Samples.scattered(molecule.atomCount(), random);
        assertThat(Lbfgs.minimise(new Mmff94s().compile(molecule), x, 1e-3, 1000, Progress.NONE)
                        .converged())
                .isTrue();
        assertThat(Samples.distance(x, 0, 1)).isCloseTo(length, within(0.08));
    }

    private static Objective bonded(BondVectors vectors, DoubleSupplier term) {
        return (x, gradient) -> {
            vectors.measure(x);
            double energy = term.getAsDouble();
            vectors.addGradient(gradient);
            return energy;
        };
    }

    private static void assertGradient(String term, Objective objective, double[] x) {
        double step = 1e-6;
        double[] analytic = new double[x.length];
        double roundingError = 1e-8 * (1 + Math.abs(objective.evaluate(x, analytic)));
        for (int i = 0; i < x.length; i++) {
            double[] moved = x.clone();
            moved[i] = x[i] + step;
            double above = objective.evaluate(moved, new double[x.length]);
            moved[i] = x[i] - step;
            double below = objective.evaluate(moved, new double[x.length]);
            assertThat(analytic[i])
                    .as("%s, coordinate %d", term, i)
                    .isCloseTo(
                            (above - below) / (2 * step), within(roundingError + 1e-5 * (1 + Math.abs(analytic[i]))));
        }
    }

    private static void assertFinite(EnergyFunction function, double[] x) {
        double[] gradient = new double[x.length];
        assertThat(function.evaluate(x, gradient)).isFinite();
        assertThat(Arrays.stream(gradient).sum()).isFinite();
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
