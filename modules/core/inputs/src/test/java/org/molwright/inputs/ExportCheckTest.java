package org.molwright.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.molwright.chemistry.Layout;
import org.molwright.chemistry.Smiles;
import org.molwright.inputs.ExportCheck.Finding;
import org.molwright.inputs.ExportCheck.Kind;
import org.molwright.model.Atom;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Position;
import org.molwright.model.Project;

class ExportCheckTest {
    private static Project drawn(String smiles) throws ChemistryException {
        return Samples.project(smiles).withSketch(Layout.sketch(Smiles.parse(smiles)));
    }

    private static Finding only(Project project) {
        List<Finding> findings = ExportCheck.all(project, Optional.empty());
        assertThat(findings).hasSize(1);
        return findings.get(0);
    }

    private static Project moved(Project project, UnaryOperator<Position> move) {
        Geometry geometry = project.geometry().orElseThrow();
        return project.withGeometry(new Geometry(
                geometry.molecule(), geometry.positions().stream().map(move).toList(), ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "O",
                "N",
                "[CH3]",
                "c1ccccc1",
                "C#C",
                "C[C@H](N)C(=O)O",
                "C1CC1",
                "CC(=O)[O-].[Na+]",
                "NC=O",
                "[H][H]"
            })
    void aGoodMoleculeHasNoFinding(String smiles) throws ChemistryException {
        for (InputGenerator generator : InputGenerator.installed()) {
            assertThat(ExportCheck.all(
                            drawn(smiles), Optional.of(new ExportCheck.Target(generator, generator.defaults()))))
                    .isEmpty();
        }
    }

    @Test
    void anEditedSketchOutdatesTheGeometry() throws ChemistryException {
        Finding finding = only(drawn("CCO").withSketch(Layout.sketch(Smiles.parse("CCN"))));
        assertThat(finding.kind()).isEqualTo(Kind.OUTDATED_GEOMETRY);
        assertThat(finding.atomIds()).containsExactly(2);
    }

    @Test
    void aMirrorImageAndAnOpenCentreAreFound() throws ChemistryException {
        Finding mirrored = only(moved(drawn("C[C@H](N)O"), at -> new Position(-at.x(), at.y(), at.z())));
        assertThat(mirrored.kind()).isEqualTo(Kind.DIFFERENT_STEREO);
        assertThat(mirrored.atomIds()).containsExactly(1);
        assertThat(only(drawn("CC(N)O")).kind()).isEqualTo(Kind.ARBITRARY_STEREO);
    }

    @Test
    void clashesAndFlatCentresAreFound() throws ChemistryException {
        assertThat(only(moved(Samples.project("O"), at -> at.times(0.4))).kind())
                .isEqualTo(Kind.CLASH);
        assertThat(ExportCheck.all(
                        moved(Samples.project("CC"), at -> new Position(at.x(), at.y(), 0)), Optional.empty()))
                .extracting(Finding::kind)
                .contains(Kind.FLAT);
    }

    @Test
    void aMetalAsksForItsSpinUntilOneIsChosen() throws ChemistryException {
        Project iron = Samples.project("[Fe+2]");
        assertThat(only(iron).kind()).isEqualTo(Kind.UNCONFIRMED_SPIN);
        assertThat(ExportCheck.all(iron.withChosenState(iron.state()), Optional.empty()))
                .isEmpty();
    }

    @Test
    void aLooseMetalIsFoundAndAComplexIsToldItsLikelySpin() throws ChemistryException {
        assertThat(ExportCheck.all(Samples.project("[Fe+2].O"), Optional.empty()))
                .extracting(Finding::kind)
                .containsExactly(Kind.UNBONDED_METAL, Kind.UNCONFIRMED_SPIN);
        assertThat(only(Samples.project("Cl[Ni-2](Cl)(Cl)Cl")).message()).contains("Multiplicity 3 is likely");
    }

    @Test
    void anElementThatTheBasisLacksIsNamed() throws ChemistryException {
        InputGenerator gaussian = Samples.generator("gaussian");
        ExportCheck.Target target =
                new ExportCheck.Target(gaussian, gaussian.defaults().withBasis("6-31G*"));
        assertThat(ExportCheck.all(Samples.project("CI"), Optional.of(target)))
                .containsExactly(new Finding(Kind.MISSING_ELEMENT, "6-31G* in Gaussian does not cover I.", Set.of(1)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3})
    @Timeout(20)
    void aLargeStructureIsCheckedInLinearTime(double spacing) {
        List<Atom> atoms = IntStream.range(0, 100_000)
                .mapToObj(id -> Atom.of(id, Element.AR))
                .toList();
        List<Position> positions = IntStream.range(0, atoms.size())
                .mapToObj(i -> new Position(i % 50, Math.floorDiv(i, 50) % 50, Math.floorDiv(i, 2500)).times(spacing))
                .toList();
        Project project =
                Project.EMPTY.withGeometry(new Geometry(new Molecule(atoms, List.of(), List.of()), positions, ""));
        assertThat(ExportCheck.all(project, Optional.empty())).hasSize(spacing == 0 ? 1 : 0);
    }
}
