package org.molwright.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.molwright.model.Atom;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Molecule;

class SmilesTest {
    @Test
    void aMixtureThatCdkMisnumbersIsWrittenWhole() throws ChemistryException {
        Molecule mixture = Smiles.parse("c1ccccc1.C[C@H](N)C(=O)O.CC(=O)O.[Cl-].c1ccccc1");
        assertThat(Inchi.write(Smiles.parse(Smiles.write(mixture)))).isEqualTo(Inchi.write(mixture));
    }

    @Test
    void hydrogensFollowTheWrittenAtomsInTheOrderOfTheirParents() throws ChemistryException {
        Molecule methanol = Smiles.parse("OC");

        assertThat(methanol.atoms())
                .extracting(Atom::element)
                .containsExactly(Element.O, Element.C, Element.H, Element.H, Element.H, Element.H);
        assertThat(methanol.neighbours(2)).containsExactly(0);
    }

    @ParameterizedTest
    @CsvSource({"[CH3],1", "[CH2],2", "[O][O],1", "[Na],0", "[PH2-],0"})
    void missingHydrogensMakeRadicals(String smiles, int unpaired) throws ChemistryException {
        assertThat(Smiles.parse(smiles).atom(0).unpairedElectrons()).isEqualTo(unpaired);
    }

    @ParameterizedTest
    @CsvSource({"CN(=O)=O,C[N+]([O-])=O", "CN=N#N,CN=[N+]=[N-]", "C[N@](CC)CCC,CN(CC)CCC", "C[C@H](C)O,CC(C)O"})
    void equivalentSpellingsGiveOneMolecule(String smiles, String plain) throws ChemistryException {
        assertThat(Smiles.parse(smiles).atoms()).isEqualTo(Smiles.parse(plain).atoms());
        assertThat(Smiles.parse(smiles).stereo()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "CC(C)(C)(C)C|Valence error at C2: it has 5 bonds, but carbon takes 4.",
                "CC(C|Unclosed branch",
                "CC?C|at position 3",
                "c1cccn1|[nH]",
                "' '|empty",
                "Cl[Pt@SP4](Cl)(N)N|no configuration @SP4"
            })
    void errorsNameTheCause(String smiles, String message) {
        assertThatThrownBy(() -> Smiles.parse(smiles))
                .isInstanceOf(ChemistryException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "N[C@@H](C)C(=O)O",
                "C/C=C(/C)Cl",
                "C[S@](=O)c1ccccc1",
                "[H]/N=C(/C)CC",
                "CC=[C@]=CCl",
                "[2H][C@H](C)O",
                "C/C=C=C=C/Cl"
            })
    void writingKeepsTheConfiguration(String smiles) throws ChemistryException {
        Molecule molecule = Smiles.parse(smiles);

        assertThat(Cip.labels(Smiles.parse(Smiles.write(molecule))).values())
                .hasSize(1)
                .containsExactlyElementsOf(Cip.labels(molecule).values());
    }

    @Test
    void inchiGoesBothWays() throws ChemistryException {
        Molecule alanine = Smiles.parse("N[C@@H](C)C(=O)O");

        assertThat(Inchi.key(Inchi.parse(Inchi.write(alanine)))).isEqualTo("QNAYBMKLOCPYGJ-REOHCLBHSA-N");
        assertThatThrownBy(() -> Inchi.parse("InChI=1S/nonsense")).isInstanceOf(ChemistryException.class);
    }
}
