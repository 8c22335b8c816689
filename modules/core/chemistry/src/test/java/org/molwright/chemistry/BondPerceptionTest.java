package org.molwright.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.molwright.model.Atom;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Position;

class BondPerceptionTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "perception-geometries.tsv", delimiter = '\t')
    void findsTheStructureAsDrawn(String smiles, boolean plainWithoutCharge, String coordinates)
            throws ChemistryException {
        Molecule drawn = Smiles.parse(smiles);
        String[] cells = coordinates.split(" ", -1);
        Cloud cloud = new Cloud();
        for (int atom = 0; atom < drawn.atomCount(); atom++) {
            cloud.add(drawn.element(atom), Cloud.position(cells, 3 * atom));
        }
        assertSame(cloud.perceive(drawn.charge()), drawn);
        if (plainWithoutCharge) {
            assertSame(cloud.perceive(), drawn);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            P               |    | P 0 0 0, H 1.43 0 0, H -0.08 1.43 0, H -0.08 -0.08 1.425
            O=O             |    | O 0 0 0, O 1.21 0 0
            [O-][O]         | -1 | O 0 0 0, O 1.33 0 0
            [C-]#[O+]       |    | C 0 0 0, O 1.13 0 0
            [H][H]          |    | H 0 0 0, H 0.74 0 0
            [N]=O           |    | N 0 0 0, O 1.15 0 0
            N[O]            |    | N 0 0 0, O 1.28 0 0, H -0.5 0.88 0, H -0.5 -0.88 0
            [O]N=O          |    | N 0 0 0, O 1.10 0.47 0, O -1.10 0.47 0
            [O-]N=O         |    | N 0 0 0, O 1.06 0.67 0, O -1.06 0.67 0
            O=[N+]=O        |    | N 0 0 0, O 1.12 0 0, O -1.12 0 0
            [O-][O+]=O      |    | O 0 0 0, O 1.09 0.67 0, O -1.09 0.67 0
            [CH3]           |    | C 0 0 0, H 1.08 0 0, H -0.54 0.93 0, H -0.54 -0.93 0
            [CH3+]          |  1 | C 0 0 0, H 1.08 0 0, H -0.54 0.93 0, H -0.54 -0.93 0
            [CH3-]          | -1 | C 0 0 0, H 1.08 0 0, H -0.54 0.93 0, H -0.54 -0.93 0
            [OH]            |    | O 0 0 0, H 0.97 0 0
            [OH2+]          |  1 | O 0 0 0, H 1 0 0, H -0.33 0.94 0
            O.[OH-]         | -1 | O 0 0 0, H -0.3 0.92 0, H 1.15 0 0, O 2.45 0 0, H 2.75 0 0.92
            [Na+].[Cl-]     |    | Na 0 0 0, Cl 2.36 0 0
            [Mg+2].O        |    | Mg -2 0 0, O 0 0 0, H 0.58 0.76 0, H 0.58 -0.76 0
            [Fe+3].[Cl-]    |  2 | Fe 0 0 0, Cl 6 0 0
            [Fe+3]          |  3 | Fe 0 0 0
            [Na]            |    | Na 0 0 0
            [O-2]           | -2 | O 0 0 0
            Cl[Hg]Cl        |    | Hg 0 0 0, Cl 2.25 0 0, Cl -2.25 0 0
            """)
    void findsSmallSpecies(String smiles, Integer charge, String atoms) throws ChemistryException {
        Cloud cloud = Cloud.parse(atoms);
        assertSame(charge == null ? cloud.perceive() : cloud.perceive(charge), Smiles.parse(smiles));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Au 0 0 0, Au 2.7 0 0, Au 1.35 2.34 0",
                "C 0 0 0, C 1.52 0 0, O 2 1.35 0",
                "C 1.39 0 0, C 0.7 1.2 0, C -0.7 1.2 0, C -1.39 0 0, C -0.7 -1.2 0, C 0.7 -1.2 0",
                "O 0 0 0, O 0 0 0, H 0.97 0 0"
            })
    void leavesOrdersUnknownButKeepsTheCharge(String atoms) {
        Cloud cloud = Cloud.parse(atoms);
        assertThat(cloud.perceive().hasBondOrders()).isFalse();
        assertThat(cloud.perceive(-1).hasBondOrders()).isFalse();
        assertThat(cloud.perceive(-1).atoms())
                .filteredOn(atom -> atom.charge() != 0)
                .extracting(Atom::charge)
                .containsExactly(-1);
    }

    @Test
    void anOverCoordinatedAtomLosesItsLongestBond() {
        Molecule found = Cloud.parse("C 0 0 0, Cl 0 0 2.2, F 0 0 -1.4, H 1.08 0 0, H -0.54 0.93 0, H -0.54 -0.93 0")
                .perceive(-1);
        assertThat(found.neighbours(0)).containsExactly(2, 3, 4, 5);
        assertThat(found.atom(1).charge()).isEqualTo(-1);
    }

    @Test
    void anyFiniteInputGivesAMoleculeWithTheCharge() {
        Random random = new Random(1);
        List<Element> common = List.of(Element.H, Element.C, Element.N, Element.O, Element.S, Element.P);
        double[] sides = {0, 2, 3, 4, 6, Double.MAX_VALUE};
        int[] charges = {0, 0, 1, -1, 2, -3, Integer.MAX_VALUE, Integer.MIN_VALUE};
        for (int round = 0; round < 1000; round++) {
            Cloud cloud = new Cloud();
            double side = sides[random.nextInt(sides.length)];
            for (int left = random.nextInt(12); left >= 0; left--) {
                cloud.add(
                        random.nextInt(8) == 0
                                ? Element.ofNumber(random.nextInt(119)).orElseThrow()
                                : common.get(random.nextInt(common.size())),
                        new Position(random.nextDouble(-1, 1), random.nextDouble(), random.nextDouble()).times(side));
            }
            int charge = charges[random.nextInt(charges.length)];
            assertThat(cloud.perceive(charge).charge()).isEqualTo(charge);
            assertThat(cloud.perceive().atoms()).isNotEmpty();
        }
        assertThat(new Cloud().perceive(1).atoms()).isEmpty();
    }

    private static void assertSame(Molecule found, Molecule expected) throws ChemistryException {
        assertThat(found.hasBondOrders()).isTrue();
        assertThat(atomKinds(found)).containsExactlyInAnyOrderElementsOf(atomKinds(expected));
        assertThat(Inchi.write(found)).isEqualTo(Inchi.write(expected));
    }

    /** InChI hides where the charges and the double bonds are. This does not, but it allows any Kekulé form. */
    private static List<List<?>> atomKinds(Molecule molecule) {
        return IntStream.range(0, molecule.atomCount())
                .<List<?>>mapToObj(
                        atom -> List.of(molecule.atom(atom).withId(0), molecule.degree(atom), molecule.valence(atom)))
                .toList();
    }
}
