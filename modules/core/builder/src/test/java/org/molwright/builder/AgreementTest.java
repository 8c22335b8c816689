package org.molwright.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.molwright.chemistry.Groups;
import org.molwright.chemistry.Layout;
import org.molwright.chemistry.Smiles;
import org.molwright.forcefield.ForceField;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.Point;
import org.molwright.model.Progress;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;

class AgreementTest {
    @ParameterizedTest
    @ValueSource(strings = {"Br", "NH3", "H2O", "CO", "py", "MeCN", "PPh3"})
    void ligandsThatChangePlacesInTheDrawingNoLongerMatchTheGeometry(String ligand) throws ChemistryException {
        Sketch cis = platinum(List.of("Cl", "Cl", ligand, ligand), List.of(0, 1, 2, 3));
        Sketch trans = platinum(List.of("Cl", "Cl", ligand, ligand), List.of(0, 2, 1, 3));
        Geometry built = built(cis);

        assertThat(built.method()).isEqualTo("MMFF94s");
        assertThat(Agreement.of(cis, built).holds()).isTrue();
        assertThat(Agreement.of(trans, built).holds()).isFalse();
        assertThat(Agreement.of(trans, built).misplacedLigands()).containsExactly(0);
        assertThatThrownBy(() -> GeometryCheck.verify(Ligands.asDrawn(trans), built.coordinates()))
                .hasMessageContaining("configuration at Pt1");
    }

    @Test
    void anotherIsomerAndAnotherMoleculeAreToldApart() throws ChemistryException {
        Geometry built = built(drawing("C[C@H](N)O"));

        Agreement mirrored = Agreement.of(drawing("C[C@@H](N)O"), built);
        assertThat(mirrored.holds()).isFalse();
        assertThat(mirrored.differingPlaces()).containsExactly("C2");
        assertThat(Agreement.of(drawing("C[C@H](N)S"), built).sameConstitution())
                .isFalse();
    }

    private static Sketch platinum(List<String> ligands, List<Integer> corners) throws ChemistryException {
        Sketch sketch = Sketch.EMPTY.withNewAtom(Element.PT, Point.ORIGIN);
        for (int index = 0; index < ligands.size(); index++) {
            int id = sketch.nextAtomId();
            Sketch sprouted = sketch.withNewAtom(
                            Element.C, Point.polar(Sketch.BOND_LENGTH, corners.get(index) * Math.PI / 2))
                    .withBond(SketchBond.plain(0, id, BondOrder.SINGLE));
            sketch = Groups.typed(sprouted, id, ligands.get(index));
        }
        return sketch;
    }

    private static Sketch drawing(String smiles) throws ChemistryException {
        return Layout.sketch(Smiles.parse(smiles));
    }

    private static Geometry built(Sketch sketch) throws ChemistryException {
        BuildOptions options = new BuildOptions(ForceField.withId(ForceField.DEFAULT_ID), 1);
        return Geometries.buildEvenIfNotCovered(Ligands.asDrawn(sketch), options, Progress.NONE)
                .geometry();
    }
}
