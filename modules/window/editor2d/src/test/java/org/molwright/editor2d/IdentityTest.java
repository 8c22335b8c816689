package org.molwright.editor2d;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.datatransfer.Clipboard;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.molwright.chemistry.CleanUp;
import org.molwright.chemistry.Hydrogens;
import org.molwright.chemistry.Inchi;
import org.molwright.chemistry.Isomers;
import org.molwright.chemistry.Layout;
import org.molwright.chemistry.Perception;
import org.molwright.chemistry.Smiles;
import org.molwright.depiction.PictureOptions;
import org.molwright.editor2d.clipboard.SketchTransfer;
import org.molwright.formats.Entry;
import org.molwright.formats.FirstRecord;
import org.molwright.formats.FormatWriter;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Project;
import org.molwright.model.Selection;
import org.molwright.model.Sites;
import org.molwright.model.Sketch;
import org.molwright.model.SketchParts;
import org.molwright.testing.ReferenceData;

/** Whatever only rearranges a drawing leaves its InChI alone. */
class IdentityTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "N[C@@H](C)C(=O)O",
                "C/C=C(/C)Cl",
                "CC=CC",
                "CC(=N)CC",
                "C1CCC/C=C/CC1",
                "C1CC[C@H]2CCCC[C@H]2C1",
                "[13CH3][C@H]([2H])O.[Na+].[Cl-]",
                "CC=[C@]=CCl",
                "C[S@](=O)CC"
            })
    void ofOurOwnMolecules(String smiles) throws Exception {
        check(smiles, true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"smiles/drugs.tsv", "smiles/hard.tsv"})
    void ofTheReferenceMolecules(String table) {
        assertThat(ReferenceData.table(table).stream().map(row -> row.get("smiles")))
                .allSatisfy(smiles -> check(smiles, smiles.length() < 60));
    }

    private static void check(String smiles, boolean withHydrogens) throws Exception {
        Molecule molecule = Smiles.parse(smiles);
        Sketch sketch = Layout.sketch(molecule);
        Set<Integer> all = Selection.ofAll(sketch).atomIds();
        Sketch flipped = SketchParts.flipped(sketch, all, Point.ORIGIN, new Point(0, 1));
        Sketch rotated = SketchParts.rotated(flipped, all, Point.ORIGIN, 1);
        Clipboard clipboard = new Clipboard("test");
        clipboard.setContents(SketchTransfer.of(rotated, PictureOptions.of(false, 10, false)), null);
        Map<String, Sketch> results = new LinkedHashMap<>(Map.of(
                "flip",
                flipped,
                "rotate",
                rotated,
                "clean up",
                CleanUp.of(rotated),
                "paste",
                SketchTransfer.drawnIn(clipboard).sketch()));
        for (String format : List.of("pmeprj", "mol")) {
            results.put(
                    format,
                    FirstRecord.read(
                                    format,
                                    FormatWriter.forFile(Path.of("a." + format))
                                            .write(Entry.of(Project.EMPTY.withSketch(rotated))))
                            .entry()
                            .sketch());
        }
        if (withHydrogens) {
            Sketch full = Hydrogens.drawn(rotated, all);
            results.put("add hydrogens", full);
            results.put("remove hydrogens", Hydrogens.hidden(full, all));
        }

        String expected = Inchi.write(molecule);
        for (Map.Entry<String, Sketch> result : results.entrySet()) {
            // A file may spell a complex in another way, which changes its InChI.
            if (result.getKey().equals("mol") && !Sites.metalCenters(molecule).isEmpty()) {
                assertThat(Isomers.same(Perception.molecule(result.getValue()), molecule))
                        .as("mol of %s", smiles)
                        .isTrue();
                continue;
            }
            assertThat(Inchi.write(Perception.molecule(result.getValue())))
                    .as("%s of %s", result.getKey(), smiles)
                    .isEqualTo(expected);
        }
    }
}
