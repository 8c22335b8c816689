package org.molwright.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.molwright.application.driver.Waiting.eventually;

import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.molwright.application.driver.Commands;
import org.molwright.application.driver.Input;
import org.molwright.application.driver.Part;
import org.molwright.application.driver.Picture;
import org.molwright.model.Constraint;
import org.molwright.model.Geometry;
import org.molwright.model.InternalCoordinate;
import org.molwright.model.Position;
import org.molwright.model.Project;

/** Engines, optimisers, conformers, constraints and scans. */
class OptimizationTest extends WindowTest {
    @Test
    void conformersAreSearchedShownKeptRerankedAndExported() throws IOException {
        app.importSmiles("CCCC");
        app.menu("Calculations", "Conformers...");
        app.press("Search");
        app.awaitRow("1 | 0.00 |");
        Input.click(app.awaitRow("2 | 0.78 |").start());
        Geometry gauche = read(app.saveAs("butane")).geometry().orElseThrow();
        assertThat(Math.abs(new InternalCoordinate(List.of(0, 1, 2, 3)).measuredIn(gauche)))
                .isCloseTo(65, within(3.0));

        app.press("Re-rank With");
        app.menu("GFN2-xTB");
        app.find(
                "xtb's row", part -> part.kind() == Part.Kind.ROW && part.text().matches("2 \\| 0\\.[5-7].*GFN2-xTB"));
        Input.click(app.awaitRow("2 |").start());
        app.press("Keep Selected");
        app.awaitRow("1 | 0.00 | 100.0");
        Input.keys("ctrl+z");
        app.awaitRow("2 |");

        app.press("Export...");
        app.answer("Export Conformers", folder.resolve("butane.sdf").toString());
        app.awaitText("Saved butane.sdf");
        assertThat(Files.readString(folder.resolve("butane.sdf"))
                        .lines()
                        .filter("$$$$"::equals)
                        .count())
                .isGreaterThan(1);
    }

    @Test
    void aComplexIsListedByIsomerShownInPropertiesAndOfferedItsSpins() {
        app.importSmiles("Cl[Ni](Cl)([PH3])[PH3]");
        app.menu("Calculations", "Isomers...");
        app.press("List");
        Input.click(app.awaitRow("2 | Ni2 square planar").start());
        app.press("Select");
        Input.click(app.canvas(0, 0));
        app.awaitProperty("Oxidation state", "Ni(II)");
        app.awaitProperty("Isomer", "trans");
        Input.click(app.awaitProperty("Shape", "square planar").centre());
        Input.keys("Up");
        Input.keys("Return");
        app.awaitProperty("Shape", "tetrahedral");
        app.press("Export 3D");
        app.menu("XYZ File...");
        app.awaitText("Multiplicity 3 is likely");
        app.press("Confirm and Export");
        app.answer("Export XYZ File", folder.resolve("nickel.xyz").toString());
        app.awaitText("Saved nickel.xyz");
        assertThat(read(folder.resolve("nickel.xyz")).geometry().orElseThrow())
                .satisfies(geometry -> assertThat(new InternalCoordinate(List.of(0, 1, 2)).measuredIn(geometry))
                        .isCloseTo(109.5, within(5.0)));
    }

    @Test
    void constraintsAreHeldAndStored() {
        importAminoethanol();
        app.menu("Calculations", "Constraints...");
        pick(Picture.RED);
        app.press("Freeze Atoms");
        app.awaitRow("Frozen atom | O1");
        pick(Picture.RED);
        pick(Picture.BLUE);
        app.press("Hold Distance");
        Input.doubleClick(app.awaitRow("Distance (Å) | O1–N").centre().plus(40, 0));
        Input.keys("ctrl+a");
        Input.type("3.1\n");

        Position oxygen = read(app.saveAs("before")).geometry().orElseThrow().position(0);

        Input.keys("ctrl+l");
        app.awaitRow("Distance (Å) | O1–N4 | 3.100 | 3.100");
        Project stored = read(app.saveAs("after")).project();
        assertThat(stored.constraints())
                .containsExactlyInAnyOrder(new Constraint(List.of(0, 3), 3.1), Constraint.frozen(0));
        assertThat(stored.geometry().orElseThrow().position(0).distanceTo(oxygen))
                .isLessThan(Constraint.LENGTH_TOLERANCE);
    }

    @Test
    void aScanIsPlottedAndItsPointsCanBeChosen() {
        Input.drag(app.canvas(-60, 0), app.canvas(-21, -22));
        Input.drag(app.canvas(-21, -22), app.canvas(18, 0));
        Input.drag(app.canvas(18, 0), app.canvas(57, -22));
        app.press("Convert 2D to 3D");
        app.awaitProperty("Optimized by", "MMFF94s");
        app.press("Select");
        Input.click(app.canvas(-60, 0));
        Input.holding(
                "shift",
                () -> Stream.of(app.canvas(-21, -22), app.canvas(18, 0), app.canvas(57, -22))
                        .forEach(Input::click));
        app.menu("Calculations", "Dihedral Scan...");
        app.press("Scan");
        // Halgren, J. Comput. Chem. 17, 587 (1996), gives 5.21 for butane's syn barrier.
        app.awaitText("The highest point is 5.21 kcal/mol above the lowest.");
        Input.click(app.named("Scan plot").centre().plus(18, 0));
        app.awaitText("5.21 kcal/mol at 0°");
        assertThat(new InternalCoordinate(List.of(0, 1, 2, 3))
                        .measuredIn(read(app.saveAs("syn")).geometry().orElseThrow()))
                .isCloseTo(0, within(0.1));
    }

    @Test
    void otherProgramsBuildAndOptimize() {
        app.importSmiles("C[C@H](N)O");
        app.menu("Settings", "3D Conversion", "2. RDKit");
        app.press("Convert 2D to 3D");
        app.awaitText("MMFF94s energy of C2H7NO");
        app.menu("Settings", "3D Conversion", "Direct (Keep the 2D Layout)");
        app.press("Convert 2D to 3D");
        app.awaitText("Built, not optimized.");
        app.menu("Settings", "3D Conversion", "2. Built-in");

        app.menu("Settings", "3D Optimization Settings", "GFN2-xTB");
        Input.keys("ctrl+l");
        assertThat(app.awaitText("GFN2-xTB energy of C2H7NO").text()).endsWith(" kcal/mol, converged.");
        app.menu("Settings", "3D Optimization Settings", "MMFF94s");
        assertThat(Commands.rdkit("smiles_of.py", app.export("3D Formats", "MOL File", "aminoethanol.mol")))
                .isEqualTo("C[C@H](N)O");
    }

    @Test
    void aProgramThatIsNotAtItsPathIsDisabled() {
        setPathOfXtb("/nowhere/xtb", "xtb was not found.");
        app.menu("Settings", "3D Optimization Settings");
        app.find("a disabled item", part -> part.text().startsWith("GFN2-xTB") && !part.enabled());
        app.menu("MMFF94s");
        setPathOfXtb(" ", "Found ");
    }

    private void setPathOfXtb(String path, String status) {
        app.menu("Settings", "Options");
        app.awaitWindow("Options");
        app.find("a loaded page", part -> part.text().matches("Reset to Defaults|Look Again"));
        app.turnTo("Programs", "Look Again");
        Input.click(app.named("xtb").centre());
        Input.keys("ctrl+a");
        Input.type(path);
        app.awaitText(status);
        app.press("OK");
        app.awaitMainWindow();
    }

    private void importAminoethanol() {
        app.importSmiles("OCCN");
        app.awaitProperty("Optimized by", "MMFF94s");
        app.press("3D Select");
    }

    private void pick(Predicate<Color> colour) {
        eventually(() -> assertThat(app.picture("3D picture").count(colour)).isGreaterThan(100));
        Input.click(app.picture("3D picture").centreOf(colour));
    }
}
