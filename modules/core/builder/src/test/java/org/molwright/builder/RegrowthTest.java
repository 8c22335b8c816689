package org.molwright.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.molwright.builder.regrow.EditedAtoms;
import org.molwright.builder.regrow.SmallEditStart;
import org.molwright.chemistry.Layout;
import org.molwright.chemistry.Perception;
import org.molwright.chemistry.Smiles;
import org.molwright.forcefield.ForceField;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.InternalCoordinate;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Position;
import org.molwright.model.Progress;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;

class RegrowthTest {
    private static final ForceField MMFF =
            ForceField.withId(ForceField.DEFAULT_ID).orElseThrow();

    @Test
    void aMethylGroupOnAHandAdjustedGeometryIsAllThatMoves() throws ChemistryException {
        Sketch sketch = drawing("OCCCN");
        Geometry eclipsed =
                new InternalCoordinate(List.of(0, 1, 2, 3)).set(built(sketch), 5, InternalCoordinate.Side.values()[0]);

        Geometry grown =
                regrown(eclipsed, withSubstituent(sketch, 2, Element.C)).orElseThrow();

        assertThat(grown.molecule().atomCount()).isEqualTo(eclipsed.molecule().atomCount() + 3);
        assertThat(eclipsed.positions())
                .filteredOn(position -> !isAmong(position, grown))
                .hasSize(1);
        assertThat(grown.method()).isEmpty();
    }

    /** The two SMILES number their atoms alike, so that the second is an edit of the first. */
    @ParameterizedTest
    @CsvSource({
        "c1ccccc1CCCO, c1ccccc1CCCN, 8",
        "c1ccccc1CCCO, c1ccccc1CCC=O, 8",
        "c1ccccc1CCCO, c1ccccc1CCC, 9",
        "c1ccccc1CCCO, c1ccccc1CCCOc1ccccc1, 10",
        "c1ccccc1CCCO, c1ccccc1CCCO.O, 10",
        "c1ccccc1CCCO, c1ccccc1C/C=C/O, 7",
        "c1ccccc1CCCO, c1ccccc1CC#CO, 7",
        "c1ccccc1CCCO, c1ccncc1CCCO, 9",
        "c1ccccc1CCCCCCC, c1ccccc1CC1CCCCC1, 7",
        "c1ccccc1C[C@H](N)CO, c1ccccc1C[C@@H](N)CO, 7",
        "c1ccccc1C/C=C/CO, c1ccccc1C/C=C\\CO, 7",
        "c1ccccc1CCN, c1ccccc1CC[NH3+], 9",
        "C1CCCCC1, C12CCCCC1CCCC2, 6",
        "c1ccccc1C.CO, c1ccccc1CCO, 6"
    })
    void anImportedGeometryKeepsItsUnchangedPart(String before, String after, int leastHeavyAtomsKept)
            throws ChemistryException {
        Geometry own = built(drawing(before));
        Geometry imported = new Geometry(own.molecule(), own.positions(), "");
        Sketch edited = drawing(after);

        Geometry grown = regrown(imported, edited).orElseThrow();

        GeometryCheck.verify(grown);
        assertThat(Perception.shows(edited, grown)).isTrue();
        assertThat(IntStream.range(0, edited.atoms().size())
                        .filter(atom -> isAmong(grown.position(atom), imported))
                        .count())
                .isGreaterThanOrEqualTo(leastHeavyAtomsKept);
    }

    @ParameterizedTest
    @CsvSource({
        "c1ccccc1CCNC(O)C, c1ccccc1CCNC(=O)C",
        "c1ccccc1CCOC(O)C, c1ccccc1CCOC(=O)C",
        "c1ccccc1CCCC(=O)C, c1ccccc1CCNC(=O)C"
    })
    void aBondThatBecomesAnAmideOrEsterTurnsTrans(String before, String after) throws ChemistryException {
        InternalCoordinate backbone = new InternalCoordinate(List.of(7, 8, 9, 11));
        for (int angle : List.of(-60, 60, 100)) {
            Geometry twisted = backbone.set(built(drawing(before)), angle, InternalCoordinate.Side.LAST_GROUP);
            Geometry grown = regrown(
                            new Geometry(twisted.molecule(), twisted.positions(), Regrowth.METHOD), drawing(after))
                    .orElseThrow();
            assertThat(Math.abs(backbone.measuredIn(grown))).isGreaterThan(150);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "CCCO, CCCN, true",
        "CCCO, CCCOC, true",
        "CCCO, CCC, true",
        "CCCO, CCC=O, false",
        "CCCO, CCCOCC, false",
        "CCCO, CCCO.O, false",
        "CCCO, C1CCO1, false",
        "CCCO, C1CCOC1, false"
    })
    void onlyAnEditWithNoShapeToChooseIsBudded(String before, String after, boolean afterSmallEdit)
            throws ChemistryException {
        Geometry old = built(drawing(before));
        Molecule edited = Perception.molecule(drawing(after));
        assertThat(SmallEditStart.of(
                                old,
                                edited,
                                EditedAtoms.choices(old.molecule(), edited).get(0))
                        .isPresent())
                .isEqualTo(afterSmallEdit);
    }

    @Test
    void aMetalIonWithoutBondsIsSaidNotToBeAComplex() throws ChemistryException {
        assertThat(Geometries.buildEvenIfNotCovered(
                                Smiles.parse("[Fe+2].CC(=O)[O-].CC(=O)[O-]"),
                                new BuildOptions(Optional.of(MMFF), 1),
                                Progress.NONE)
                        .notes())
                .anyMatch(note -> note.contains("Fe1 has no bonds"));
    }

    @Test
    void anImportedGeometryOfAnotherMoleculeIsNotReplaced() throws ChemistryException {
        Geometry own = built(drawing("CCO"));
        Sketch unrelated = new Sketch(List.of(), List.of(), 10).withNewAtom(Element.N, Point.ORIGIN);
        assertThat(regrown(new Geometry(own.molecule(), own.positions(), "GFN2-xTB"), unrelated))
                .isEmpty();
        assertThat(regrown(own, unrelated)).isPresent();
    }

    @Test
    void aMoleculeGrownAtomByAtomIsAlwaysSoundAndAsDrawn() throws ChemistryException {
        Random random = new Random(7);
        Sketch sketch = drawing("C1CCNCC1");
        Geometry geometry = built(sketch);
        for (int step = 0; step < 20; step++) {
            Sketch current = sketch;
            List<Integer> open = sketch.atoms().stream()
                    .map(SketchAtom::id)
                    .filter(id -> current.implicitHydrogens(id).orElse(0) > 0)
                    .toList();
            sketch = withSubstituent(
                    sketch,
                    open.get(random.nextInt(open.size())),
                    List.of(Element.C, Element.C, Element.N, Element.O).get(random.nextInt(4)));
            geometry = regrown(geometry, sketch).orElseThrow();
            GeometryCheck.verify(geometry);
            assertThat(Perception.shows(sketch, geometry)).isTrue();
        }
    }

    private static boolean isAmong(Position position, Geometry geometry) {
        return geometry.positions().stream().anyMatch(other -> other.distanceTo(position) < 1e-9);
    }

    private static Sketch withSubstituent(Sketch sketch, int id, Element element) {
        int added = sketch.nextAtomId();
        return sketch.withNewAtom(element, sketch.point(id).plus(new Point(0.3 + 0.01 * added, 1.4)))
                .withBond(SketchBond.plain(id, added, BondOrder.SINGLE));
    }

    private static Sketch drawing(String smiles) throws ChemistryException {
        return Layout.sketch(Smiles.parse(smiles));
    }

    private static Geometry built(Sketch sketch) throws ChemistryException {
        return Geometries.build(Perception.molecule(sketch), new BuildOptions(Optional.of(MMFF), 1), Progress.NONE)
                .geometry();
    }

    private static Optional<Geometry> regrown(Geometry old, Sketch edited) throws ChemistryException {
        return Regrowth.of(old, Perception.molecule(edited), MMFF, Progress.NONE);
    }
}
