package org.molwright.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Position;
import org.molwright.testing.ReferenceData;

class DescriptorTest {
    private static final List<String> COLUMNS =
            List.of("formula", "mol_weight", "exact_mass", "heavy_atoms", "rings", "logp", "tpsa", "hbd", "hba");

    private static final Map<String, String> REFERENCE_NAMES = Map.of(
            "mol_weight", "MolWt",
            "exact_mass", "ExactMolWt",
            "logp", "CrippenLogP",
            "tpsa", "TPSA",
            "hbd", "HBD",
            "hba", "HBA");

    private static String value(String id, Molecule molecule) throws ChemistryException {
        return Descriptor.installed().stream()
                .filter(descriptor -> descriptor.id().equals(id))
                .findFirst()
                .orElseThrow()
                .valueOf(molecule);
    }

    /** Equal, or one unit apart in the last decimal, where a final 5 was rounded the other way. */
    private static boolean agree(String ours, String theirs) {
        if (!ours.contains(".")) {
            return ours.equals(theirs);
        }
        double unit = Math.pow(10, ours.indexOf('.') + 1.0 - ours.length());
        return Math.abs(Double.parseDouble(ours) - Double.parseDouble(theirs)) < 1.5 * unit;
    }

    @Test
    void theColumnsAreInOrder() {
        assertThat(Descriptor.installed())
                .extracting(Descriptor::id)
                .startsWith("smiles", "inchi", "inchikey")
                .endsWith(COLUMNS.toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "rdkit-descriptors.tsv", delimiter = '\t')
    void valuesAreRdkits(String smiles, String values) throws Exception {
        Molecule molecule = Smiles.parse(smiles);
        String[] expected = values.split(" ", -1);

        for (int column = 0; column < COLUMNS.size(); column++) {
            String ours = value(COLUMNS.get(column), molecule);
            assertThat(agree(ours, expected[column]))
                    .as(COLUMNS.get(column) + " " + ours + ", RDKit " + expected[column])
                    .isTrue();
        }
    }

    /** The differences are explained in analysis.md. */
    @ParameterizedTest
    @CsvSource({"drugs.tsv, 2", "hard.tsv, 0"})
    void referenceValuesAreRdkits(String file, int knownDifferences) throws Exception {
        List<String> differences = new ArrayList<>();
        List<String> columns = new ArrayList<>(COLUMNS);
        columns.add("inchikey");
        for (Map<String, String> row : ReferenceData.table("smiles/" + file)) {
            Molecule molecule = Smiles.parse(row.get("smiles"));
            for (String column : columns) {
                if (!agree(value(column, molecule), row.get(REFERENCE_NAMES.getOrDefault(column, column)))) {
                    differences.add(row.get("id") + " " + column);
                }
            }
        }
        assertThat(differences).hasSizeLessThanOrEqualTo(knownDifferences);
    }

    @Test
    void connectivityAloneGivesTheFormulaButNoLogP() throws Exception {
        Molecule bare = BondPerception.connectivity(
                List.of(Element.C, Element.O), List.of(Position.ORIGIN, new Position(1.13, 0, 0)), OptionalInt.empty());

        assertThat(value("formula", bare)).isEqualTo("CO");
        assertThat(value("mol_weight", bare)).isEqualTo("28.010");
        for (String id : List.of("smiles", "inchi", "inchikey", "logp", "tpsa", "hbd", "hba")) {
            assertThatThrownBy(() -> value(id, bare)).hasMessageContaining("needs bond orders");
        }
    }

    @Test
    void ringsAreCountedWhereTheWaysRoundAreTooManyToList() throws Exception {
        assertThat(value("rings", Smiles.parse("C1" + "c2ccc(cc2)".repeat(40) + "C1")))
                .isEqualTo("41");
        assertThat(value("rings", Smiles.parse("C1" + "c2ccc(cc2)".repeat(100) + "C1")))
                .isEqualTo("101");
    }
}
