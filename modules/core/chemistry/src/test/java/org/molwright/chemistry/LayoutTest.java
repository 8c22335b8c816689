package org.molwright.chemistry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Sketch;
import org.molwright.testing.ReferenceData;

class LayoutTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "N[C@@H](C)C(=O)O",
                "CC=CC",
                "C/C=C\\C=C\\CO",
                "C1CCC/C=C/CC1",
                "C1CC[C@H]2CCCC[C@H]2C1",
                "C[S@](=O)CC",
                "CC=[C@]=CCl",
                "[SnH3]C",
                "[CH2]C",
                "[Na+].[O-]C(=O)C",
                "[H][H]",
                "[2H]O[2H]",
                "CC1(C)[C@@H]2CC[C@@]1(C)C(=O)C2"
            })
    void aDrawingReadsBackAsItsMolecule(String smiles) throws ChemistryException {
        Molecule molecule = Smiles.parse(smiles);

        assertThat(Inchi.write(Perception.molecule(Layout.sketch(molecule)))).isEqualTo(Inchi.write(molecule));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "C[C@@H]1O[C@@H]1C(=O)[C@]1(O)[C@H](C)[C@@H](O)[C@]23O[C@@]2([C@@H]1O)[C@@H](O)c1c(O)cccc1C3=O",
                "[O-][N+](=O)c1cccc(C(=O)O)c1-c1c(C(=O)O)cccc1[N+](=O)[O-]"
            })
    void noAtomIsDrawnOnAnother(String smiles) throws ChemistryException {
        Sketch sketch = Layout.sketch(Smiles.parse(smiles));

        assertThat(sketch.atoms())
                .allMatch(atom -> sketch.withoutAtoms(Set.of(atom.id()))
                        .nearestAtom(atom.point(), 0.29 * Sketch.BOND_LENGTH)
                        .isEmpty());
    }

    @Test
    void theSevenTransBondsOfAmphotericinAreDrawnSoWithoutLabels() throws ChemistryException {
        Molecule molecule = Smiles.parse(
                "C[C@@H]1[C@H](O)[C@@H](C)/C=C/C=C/C=C/C=C/C=C/C=C/C=C/[C@H](O[C@@H]2O[C@H](C)[C@@H](O)[C@H](N)[C@@H]2O)"
                        + "C[C@@H]2O[C@](O)(C[C@@H](O)C[C@@H](O)[C@H](O)CC[C@@H](O)C[C@@H](O)CC(=O)O[C@H]1C)C[C@H](O)[C@H]2C(=O)O");
        Sketch sketch = Layout.sketch(molecule);

        assertThat(sketch.bonds()).noneMatch(bond -> bond.mark().isLabel());
        assertThat(Inchi.write(Perception.molecule(sketch))).isEqualTo(Inchi.write(molecule));
    }

    @ParameterizedTest
    @ValueSource(strings = {"smiles/drugs.tsv", "smiles/hard.tsv"})
    void referenceMoleculesKeepTheirInchiKey(String table) {
        assertThat(ReferenceData.table(table))
                .allSatisfy(row -> assertThat(
                                Inchi.key(Perception.molecule(Layout.sketch(Smiles.parse(row.get("smiles"))))))
                        .as(row.get("id"))
                        .isEqualTo(row.get("inchikey")));
    }
}
