package org.molwright.editor2d.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.molwright.chemistry.Perception;
import org.molwright.editor2d.spi.Outcome;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.DrawnDonors;
import org.molwright.model.Element;
import org.molwright.model.Formula;
import org.molwright.model.Point;
import org.molwright.model.Selection;
import org.molwright.model.SketchBond;
import org.molwright.model.SketchParts;

/** Bonds to metals, with the real tools. */
class MetalToolsTest {

    private static final Point BELOW = new Point(0, -4);

    private static String formulaOf(Bench bench) throws ChemistryException {
        return Formula.of(Perception.molecule(bench.sketch())).hill();
    }

    /** The ligand about the origin, and an iron below it that comes last. */
    private static Bench ligandAndIron(String smiles) throws ChemistryException {
        Bench bench = Bench.with(smiles);
        Point middle = DrawnDonors.middleOf(
                bench.sketch(), Selection.ofAll(bench.sketch()).atomIds());
        return bench.commit(
                Outcome.edit("Iron", bench.sketch().translated(middle.times(-1)).withNewAtom(Element.FE, BELOW)));
    }

    @ParameterizedTest
    @CsvSource({"C1CCCC1,C5H5Fe", "C1C=CC=C1,C5H5Fe", "c1ccccc1,C6H6Fe", "C=C,C2H4Fe", "CC#CC,C4H6Fe"})
    void aBondToTheMiddleIsHapticAndIsDeletedAsOne(String ligand, String formula) throws ChemistryException {
        for (Point[] drag : List.of(new Point[] {BELOW, Point.ORIGIN}, new Point[] {Point.ORIGIN, BELOW})) {
            Bench bench = ligandAndIron(ligand).use("Single Bond", drag);
            assertThat(formulaOf(bench)).isEqualTo(formula);
            assertThat(SketchParts.fragments(bench.sketch())).hasSize(1);

            bench.commit(Bench.tool("Single Bond").applySecondary(bench.gesture(BELOW.times(0.6))));
            assertThat(SketchParts.fragments(bench.sketch())).hasSize(2);
        }
    }

    @Test
    void aMetalIsDraggedOutOfARing() throws ChemistryException {
        Bench bench = new Bench().use("Cyclopentane", Point.ORIGIN);
        bench.commit(StandardTools.atom(Element.FE, 0).apply(bench.gesture(Point.ORIGIN, BELOW)));

        assertThat(formulaOf(bench)).isEqualTo("C5H5Fe");
    }

    @Test
    void aHapticBondTakesAWedgeButNoOrder() throws ChemistryException {
        Bench bench = ligandAndIron("c1ccccc1").use("Single Bond", BELOW, Point.ORIGIN);
        Stream.of("Single Bond", "Double Bond", "Wedge Bond").forEach(tool -> bench.use(tool, BELOW.times(0.6)));

        assertThat(bench.sketch().bondsOf(6)).hasSize(6).allMatch(bond -> bond.mark() == BondMark.WEDGE);
        assertThat(formulaOf(bench)).isEqualTo("C6H6Fe");
    }

    @Test
    void anArrowPointsAtTheMetalAndAWedgeKeepsTheDonorsHydrogens() throws ChemistryException {
        Bench bench = ligandAndIron("N").use("Coordinate Bond", BELOW, Point.ORIGIN);
        assertThat(bench.sketch().bonds()).containsExactly(new SketchBond(0, 1, BondOrder.SINGLE, BondMark.COORDINATE));

        bench.use("Wedge Bond", bench.bond(0, 1));
        assertThat(bench.sketch().bonds())
                .containsExactly(new SketchBond(1, 0, BondOrder.SINGLE, BondMark.WEDGE, true));
        assertThat(formulaOf(bench.use("Single Bond", bench.bond(0, 1)))).isEqualTo("FeH3N");
    }
}
