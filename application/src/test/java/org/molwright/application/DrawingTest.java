package org.molwright.application;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.molwright.application.driver.Waiting.eventually;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.molwright.application.driver.Input;
import org.molwright.application.driver.Picture;
import org.molwright.application.driver.Pixel;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.SketchBond;

/** Each drawing mode and key, with the real mouse and keyboard. */
class DrawingTest extends SketcherWindowTest {
    @Test
    void caffeine() {
        Pixel ring = app.canvas(-30, 0);
        app.press("Cyclohexane");
        Input.click(ring);
        app.press("Cyclopentane");
        Input.click(ring.plus(39, 0));
        app.press("Double Bond");
        Stream.of(ring.plus(39, 0), ring.plus(95, 18), ring.plus(0, -45), ring.plus(-39, 22))
                .forEach(Input::click);
        Stream.of(ring.plus(0, -90), ring.plus(-78, 45)).forEach(oxygen -> hoverAndPress(oxygen, "o"));
        Stream.of(ring.plus(-39, -22), ring.plus(0, 45), ring.plus(82, -36))
                .forEach(nitrogen -> hoverAndPress(nitrogen, "n", "1"));
        hoverAndPress(ring.plus(82, 36), "n");

        assertDrawing(sketch -> assertThat(keyOf(sketch)).isEqualTo("RYYVLZVUVIJVGH-UHFFFAOYSA-N"));
    }

    @Test
    void lAlanine() {
        List<Pixel> atoms = drawPropane();
        hoverAndPress(atoms.get(0), "n");
        hoverAndPress(atoms.get(1), "1");
        hoverAndPress(atoms.get(1).plus(0, -22), "w");
        hoverAndPress(atoms.get(2), "Return");
        typeLabel("COOH");

        assertDrawing(sketch -> assertThat(keyOf(sketch)).isEqualTo("QNAYBMKLOCPYGJ-REOHCLBHSA-N"));
    }

    @Test
    void cholesterol() {
        Pixel a = app.canvas(-160, 70);
        app.press("Cyclohexane");
        Stream.of(a, a.plus(39, 0), a.plus(98, -34)).forEach(Input::click);
        app.press("Cyclopentane");
        Input.click(a.plus(156, -67));
        hoverAndPress(a.plus(58, 34), "2");
        app.press("Wedge Bond");
        Input.drag(a.plus(-39, 22), a.plus(-78, 45));
        Stream.of(a.plus(39, -22), a.plus(156, -90), a.plus(117, -22), a.plus(199, -104))
                .forEach(atom -> Input.drag(atom, atom.plus(0, -45)));
        app.press("Dash Bond");
        Stream.of(a.plus(78, -45), a.plus(156, -45)).forEach(atom -> Input.drag(atom, atom.plus(0, 45)));
        Input.drag(a.plus(199, -149), a.plus(160, -171));
        app.press("Chain");
        Input.drag(a.plus(199, -149), a.plus(394, -149));
        hoverAndPress(a.plus(355, -149), "1");
        hoverAndPress(a.plus(-78, 45), "o");
        Stream.of(a.plus(117, -67), a.plus(78, 0), a.plus(156, 0)).forEach(hydrogen -> hoverAndPress(hydrogen, "h"));

        assertDrawing(sketch -> assertThat(keyOf(sketch)).isEqualTo("HVYWMOMLDIMFJA-DPAQBDIFSA-N"));
    }

    @Test
    void ferrocene() {
        Pixel metal = app.canvas(0, 0);
        app.press("Carbon");
        Input.click(metal);
        hoverAndPress(metal, "Return");
        typeLabel("Fe");
        app.awaitFormula("Fe");
        app.press("Cyclopentane");
        Input.click(metal.plus(0, -100));
        app.press("Single Bond");
        Input.drag(metal, metal.plus(0, -100));
        app.awaitFormula("C5H5Fe");
        app.press("Add Ligand");
        Input.click(
                app.find("Cp in the palette", part -> part.text().equals("Cp")).centre());
        app.awaitFormula("C10H10Fe");
    }

    @Test
    void keysChooseModesAndChangeTheHoveredAtom() {
        Pixel atom = app.canvas(0, 0);
        Pixel nowhere = atom.plus(0, 150);
        Map<String, String> bondKeys = Map.of(
                "1",
                "Single Bond",
                "2",
                "Double Bond",
                "3",
                "Triple Bond",
                "w",
                "Wedge Bond",
                "d",
                "Dash Bond",
                "4",
                "Benzene",
                "space",
                "Select");
        bondKeys.forEach((key, mode) -> {
            hoverAndPress(nowhere, key);
            awaitMode(mode);
        });
        hoverAndPress(nowhere, "c");
        Input.click(atom);

        for (String row : List.of(
                "h Hydrogen H2",
                "n Nitrogen H3N",
                "o Oxygen H2O",
                "s Sulfur H2S",
                "p Phosphorus H3P",
                "f Fluorine FH",
                "i Iodine HI",
                "b Boron BH3",
                "shift+c Chlorine ClH",
                "shift+s Silicon H4Si",
                "shift+b Bromine BrH",
                "c Carbon CH4")) {
            String[] cells = row.split(" ");
            hoverAndPress(atom, cells[0]);
            app.awaitFormula(cells[2]);
            hoverAndPress(nowhere, cells[0]);
            awaitMode(cells[1]);
        }
    }

    @Test
    void atomAndBondModes() {
        Pixel first = app.canvas(0, 0);
        app.press("Nitrogen");
        Input.click(first);
        app.press("Oxygen");
        Input.drag(first, first.plus(120, 3));
        app.press("Single Bond");
        Input.drag(first.plus(-22, 39), first);
        assertDrawn("CNO");
        assertThat(drawing().bounds().width()).as("snapped to standard lengths").isCloseTo(2.25, within(0.01));

        app.press("Sulfur");
        Input.click(first.plus(45, 0));
        Input.click(first.plus(-22, 39), 3);
        assertDrawn("NS");
        Input.click(first.plus(22, 0), 3);
        assertDrawn("N.S");

        app.press("Coordinate Bond");
        hoverAndPress(first.plus(45, 0), "b");
        Input.drag(first, first.plus(45, 0));
        assertDrawn("[NH3+][BH3-]");
    }

    @Test
    void bondsChangeByClickAndByKey() {
        List<Pixel> atoms = drawPropane();
        Pixel bond = between(atoms.get(1), atoms.get(2));
        app.press("Triple Bond");
        Input.click(bond);
        app.awaitFormula("C3H4");
        hoverAndPress(bond, "2");
        app.awaitFormula("C3H6");

        app.press("Select");
        Input.click(bond);
        hoverAndPress(bond.plus(0, 120), "3");
        app.awaitProperty("Order", "3");
        Input.keys("1", "d", "Escape");
        assertDrawing(sketch ->
                assertThat(sketch.bondBetween(0, 2)).hasValue(new SketchBond(0, 2, BondOrder.SINGLE, BondMark.HASH)));
        app.press("Dash Bond");
        Input.click(bond);
        assertDrawing(sketch ->
                assertThat(sketch.bondBetween(0, 2)).hasValue(new SketchBond(2, 0, BondOrder.SINGLE, BondMark.HASH)));
        app.press("Wavy Bond");
        Input.click(bond);
        assertDrawing(sketch ->
                assertThat(sketch.bondBetween(0, 2).map(SketchBond::mark)).hasValue(BondMark.EITHER));
    }

    @Test
    void doubleBondsToggleByCipRules() {
        List<Pixel> atoms = drawPropane();
        Pixel bond = between(atoms.get(1), atoms.get(2));
        hoverAndPress(atoms.get(1), "1");
        hoverAndPress(atoms.get(1).plus(0, -45), "shift+c");
        hoverAndPress(atoms.get(2), "1");
        hoverAndPress(bond, "2");

        app.press("Toggle E/Z");
        for (String isomer : List.of("C/C(Cl)=C/C", "C/C(Cl)=C\\C", "CC(Cl)=CC")) {
            Input.click(bond);
            assertDrawn(isomer);
        }
        hoverAndPress(bond, "e");
        assertDrawn("C/C(Cl)=C\\C");
        Input.keys("z");
        assertDrawn("C/C(Cl)=C/C");
    }

    @Test
    void chargesAndRadicals() {
        Pixel atom = drawPropane().get(1);
        app.press("Increase Charge");
        Input.click(atom);
        app.awaitFormula("C3H7 (+)");
        Input.click(atom, 3);
        app.awaitFormula("C3H8");
        app.press("Decrease Charge");
        Input.click(atom);
        app.awaitFormula("C3H7 (-)");
        Input.keys("plus", "plus");
        app.awaitFormula("C3H7 (+)");
        Input.keys("minus");

        app.press("Radical");
        Input.click(atom);
        app.awaitFormula("C3H7");
        Input.keys("period");
        app.awaitFormula("C3H6");
        Input.keys("period");
        app.awaitFormula("C3H8");
        Input.click(atom);
        app.awaitFormula("C3H7");
        Input.click(atom, 3);
        app.awaitFormula("C3H8");
    }

    @Test
    void ringsShowAPreviewAndFuse() {
        Pixel ring = app.canvas(0, 0);
        hoverAndPress(ring, "4");
        Input.move(ring.plus(1, 0));
        eventually(
                () -> assertThat(app.picture("2D canvas").count(Picture.DARK)).isGreaterThan(200));
        app.awaitFormula("");
        Input.click(ring);
        hoverAndPress(ring.plus(39, 0), "4");
        assertDrawn("c1ccc2ccccc2c1");

        List<String> alkanes = List.of("prop", "but", "pent", "hex", "hept", "oct", "non");
        for (int size = 3; size <= 9; size++) {
            app.press("Cyclo" + alkanes.get(size - 3) + "ane");
            Input.click(ring.plus(0, 170));
            app.awaitFormula("C" + (10 + size) + "H" + (8 + 2 * size));
            Input.keys("ctrl+z");
        }
    }

    @Test
    void selectingMovingMergingAndDeleting() {
        List<Pixel> atoms = drawPropane();
        Pixel nowhere = app.canvas(0, 150);
        hoverAndPress(nowhere, "space", "space", "Delete");
        app.awaitFormula("");
        Input.keys("ctrl+z");

        Input.click(atoms.get(0));
        Input.holding("shift", () -> Input.click(atoms.get(2)));
        hoverAndPress(nowhere, "BackSpace");
        app.awaitFormula("CH4");
        Input.keys("ctrl+z");
        Input.drag(atoms.get(0).plus(-25, 25), atoms.get(1).plus(15, -25));
        assertThat(copiedText("ctrl+c")).isEqualTo("CC");
        app.press("Lasso");
        Input.drag(
                1,
                atoms.get(2).plus(0, 30),
                atoms.get(2).plus(30, -20),
                atoms.get(2).plus(-25, -8));
        app.awaitProperty("Atom", "C3");

        Input.drag(atoms.get(2), atoms.get(2).plus(60, 0));
        Input.keys("Escape");
        assertDrawing(sketch -> assertThat(sketch.point(2).distanceTo(sketch.point(0)))
                .isGreaterThan(sketch.point(1).distanceTo(sketch.point(0)) * 2));
        Input.drag(atoms.get(2).plus(60, 0), atoms.get(0));
        app.awaitFormula("C2H6");
        hoverAndPress(atoms.get(0), "Delete");
        app.awaitFormula("CH4");
    }

    @Test
    void undoAndRedoGoOnStepAfterStep() {
        Stream.of(-100, 0, 100).forEach(down -> Input.click(app.canvas(0, down)));
        Input.move(app.canvas(150, 0));

        for (String step :
                List.of("ctrl+z C4H12", "ctrl+z C2H6", "ctrl+y C4H12", "ctrl+shift+z C6H18", "ctrl+z C4H12")) {
            Input.keys(step.split(" ")[0]);
            app.awaitFormula(step.split(" ")[1]);
        }
    }

    @Test
    void deleteCancelsABondThatIsBeingDrawn() {
        Pixel atom = drawPropane().get(2);

        Input.press(1, atom, atom.plus(20, 0), atom.plus(60, 0));
        Input.keys("Delete");
        Input.release(1);

        assertDrawn("CCC");
    }

    @Test
    void labelsTakeGroupsAndIsotopesAndKeepTheirKeysToThemselves() {
        List<Pixel> atoms = drawPropane();

        hoverAndPress(atoms.get(2), "Return");
        typeLabel("NHBoc");
        app.awaitFormula("C7H15NO2");
        hoverAndPress(atoms.get(0), "Return");
        typeLabel("13C");

        assertDrawn("[13CH3]CNC(=O)OC(C)(C)C");
        awaitMode("Single Bond");
    }

    @Test
    void thePeriodicTableOffersAnyElementAndIsotope() {
        Input.keys("ctrl+t");
        app.awaitWindow("Periodic Table");
        Input.click(app.named("Mass number").centre());
        Input.type("77");
        app.press("Se");
        awaitMode("Selenium-77");
        app.awaitMainWindow();

        Input.click(app.canvas(0, 0));

        assertDrawn("[77SeH2]");

        Input.keys("ctrl+t");
        app.answer("Periodic Table", "tellurium");
        awaitMode("Tellurium");
    }

    @Test
    void faultsAreMarkedWithTheReasonOnHover() {
        List<Pixel> atoms = drawPropane();
        hoverAndPress(atoms.get(0), "f");
        hoverAndPress(atoms.get(1), "1");
        hoverAndPress(atoms.get(1).plus(0, -45), "n");
        Input.move(atoms.get(1));
        app.awaitText("The configuration at C1 is not specified.");

        hoverAndPress(atoms.get(1).plus(0, -22), "w");
        hoverAndPress(between(atoms.get(1), atoms.get(2)), "d");
        Input.move(atoms.get(1));
        app.awaitText("The wedges at C1 do not show one configuration.");
        assertThat(app.picture("2D canvas").count(Picture.RED)).isPositive();

        hoverAndPress(atoms.get(0), "1");
        app.awaitText("Valence error at F2");
    }

    private void typeLabel(String text) {
        app.find("the label field", part -> part.name().equals("Atom label") && part.active());
        Input.type(text);
        Input.keys("Return");
    }
}
