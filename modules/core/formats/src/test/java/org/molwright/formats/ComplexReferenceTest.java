package org.molwright.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.molwright.chemistry.Isomers;
import org.molwright.chemistry.Smiles;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Project;
import org.molwright.testing.ReferenceData;

/** The 203 complexes of {@code metals}, as SMILES, molfiles and bare coordinates. */
class ComplexReferenceTest {
    /** In these the table has a quinoid or charge-separated ligand, and we have the aromatic one. */
    private static final int MOST_DIFFERENCES = 3;

    private static final int SAMPLE_STEP = 7;

    @Test
    void smilesAndMolfilesGiveTheTablesComplex() throws Exception {
        List<Map<String, String>> rows = ReferenceData.table("metals/expected.tsv");
        List<SourceRecord> records = records("sdf", "complexes.sdf.gz");
        for (int index = 0; index < rows.size(); index++) {
            Map<String, String> row = rows.get(index);
            Entry stated = Entry.ofSmiles("", row.get("smiles"));
            Entry entry = records.get(index).parse();
            MetalCenter center = MetalCenter.at(stated.molecule(), Integer.parseInt(row.get("metal_atom")) - 1);

            assertThat(stated.notes()).as(row.get("id")).isEmpty();
            assertThat(entry.notes()).as(row.get("id")).isEmpty();
            assertThat(List.of(
                            center.oxidationState(),
                            center.sites().size(),
                            stated.molecule().atomCount()))
                    .as(row.get("id"))
                    .map(String::valueOf)
                    .containsExactly(row.get("oxidation_state"), row.get("sites"), row.get("atoms"));
            assertThat(hasSameBonds(
                            stated.molecule(), entry.geometry().orElseThrow().molecule()))
                    .as(row.get("id"))
                    .isTrue();
            for (String extension : index % SAMPLE_STEP == 0 ? List.of("smi", "sdf", "pmeprj") : List.<String>of()) {
                assertThat(Isomers.same(
                                entry.molecule(),
                                Samples.roundTrip(extension, entry).molecule()))
                        .as(row.get("id") + " as " + extension)
                        .isTrue();
            }
        }
    }

    @Test
    void coordinatesGiveTheTablesLigandsAndOxidationState() throws Exception {
        List<Map<String, String>> rows = ReferenceData.table("metals/expected.tsv");
        List<SourceRecord> records = records("xyz", "geometries.xyz");
        List<String> differing = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            Entry entry = records.get(index).parse();

            assertThat(entry.warnings()).as(entry.title()).isEmpty();
            if (!hasSameBonds(Smiles.parse(rows.get(index).get("smiles")), entry.molecule())) {
                differing.add(entry.title());
            }
        }
        assertThat(differing).hasSizeLessThanOrEqualTo(MOST_DIFFERENCES);
    }

    /** Its layout has a wedge to an alkene carbon that is bound end-on. */
    @Test
    void aWedgeToAFullCarbonIsReadBack() throws Exception {
        int index = ReferenceData.table("metals/expected.tsv").stream()
                .map(row -> row.get("id"))
                .toList()
                .indexOf("YAPVER");
        Entry drawn = Entry.of(Project.EMPTY.withSketch(
                records("sdf", "complexes.sdf.gz").get(index).parse().sketch()));

        assertThat(Isomers.same(
                        drawn.molecule(), Samples.roundTrip("mol", drawn).molecule()))
                .isTrue();
    }

    @Test
    void anIonWhoseChargeIsNotStatedIsWarnedOf() throws Exception {
        String fluoride = "7\n\nCo 0 0 0\nF 1.9 0 0\nF -1.9 0 0\nF 0 1.9 0\nF 0 -1.9 0\nF 0 0 1.9\nF 0 0 -1.9\n";

        assertThat(Samples.read("xyz", fluoride).warnings())
                .anyMatch(warning -> warning.contains("No charge is stated"));
    }

    private static boolean hasSameBonds(Molecule one, Molecule other) {
        return Isomers.same(one.withStereo(List.of()), other.withStereo(List.of()));
    }

    private static List<SourceRecord> records(String extension, String name) throws IOException {
        return Samples.records(extension, ReferenceData.text("metals/" + name).getBytes(StandardCharsets.UTF_8));
    }
}
