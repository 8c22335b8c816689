package org.molwright.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;

/** The expected multiplicities are the textbook ground states. */
class SpinStatesTest {
    @ParameterizedTest
    @CsvSource({
        "Fe+2, <-O, 6, 5 1 3",
        "Fe+3, <-O, 6, 6 2 4",
        "Fe-4, C#N, 6, 1 3 5",
        "Fe-3, C#N, 6, 2 4 6",
        "Co+3, <-N, 6, 1 3 5",
        "Co-3, F, 6, 5 1 3",
        "Co+2, <-N, 6, 4 2",
        "Cr+3, <-N, 6, 4 2",
        "Ni+2, <-O, 6, 3 1",
        "Ni-2, Cl, 4, 3 1",
        "Ni-2, C#N, 4, 1 3",
        "Fe-, Cl, 4, 6 2 4",
        "Ru+3, <-N, 6, 2 4 6",
        "Cr, =C=O, 6, 1 3 5",
        "Cu+2, <-N, 4, 2",
        "Ti, Cl, 4, 1",
        "Gd+3, <-O, 8, 8 2 4 6"
    })
    void theLikelyMultiplicityComesFirst(String metal, String ligand, int count, String expected)
            throws ChemistryException {
        Molecule complex = Smiles.parse("[" + metal + "]" + ("(" + ligand + ")").repeat(count));
        assertThat(multiplicities(complex)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"V, 4", "Cr, 3", "Mn, 6", "Fe, 1", "Co, 2", "Ni, 3"})
    void metallocenesFillThreeLowOrbitalsAndTwoHighOnes(String metal, String likely) throws ChemistryException {
        assertThat(multiplicities(Smiles.parse("C12C3C4C5C1[" + metal + "]23451678C2C1C6C7C82")))
                .startsWith(likely);
    }

    @Test
    void theReasonNamesTheRuleAndAnotherChargeHasNone() throws ChemistryException {
        Molecule nickelate = Smiles.parse("Cl[Ni-2](Cl)(Cl)Cl");
        assertThat(SpinStates.of(nickelate, -2).get(0).reason())
                .isEqualTo("tetrahedral Ni(II), d8, is high spin in a weak field");
        assertThat(SpinStates.of(nickelate, -1)).isEmpty();
    }

    private static String multiplicities(Molecule complex) {
        return SpinStates.of(complex, complex.charge()).stream()
                .map(option -> String.valueOf(option.multiplicity()))
                .collect(Collectors.joining(" "));
    }
}
