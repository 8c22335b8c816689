package org.molwright.inspector;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.molwright.chemistry.Layout;
import org.molwright.chemistry.Perception;
import org.molwright.chemistry.Smiles;
import org.molwright.chemistry.StereoEdits;
import org.molwright.model.ChemistryException;
import org.molwright.model.MetalCenter;
import org.molwright.model.Polyhedron;
import org.molwright.model.Sketch;

class MetalValuesTest {
    @Test
    void aMetalHasItsCountsItsShapeAndItsIsomer() throws ChemistryException {
        MetalValues platinum =
                MetalValues.in(Smiles.parse("Cl[Pt@SP2](Cl)([NH3])[NH3]")).get(1);
        assertThat(platinum.center())
                .extracting(MetalCenter::oxidationState, MetalCenter::dCount, MetalCenter::electronCount)
                .containsExactly(2, 8, 16);
        assertThat(platinum.shape()).contains(Polyhedron.SQUARE_PLANAR);
        assertThat(platinum.isomer()).isEqualTo("trans");
        assertThat(MetalValues.in(Smiles.parse("Cl[Pt](Cl)([NH3])[NH3]")).get(1).isomer())
                .isEqualTo("not specified");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Cl[Sn]Cl",
                "Cl[Cu-](Cl)[NH3]",
                "Cl[Ni](Cl)([PH3])[PH3]",
                "Cl[Fe](Cl)(Cl)([PH3])[PH3]",
                "Cl[Co@OH1](Cl)(Cl)([NH3])([NH3])[NH3]",
                "F[Zr-3](F)(F)(F)(F)(F)F",
                "F[Zr-4](F)(F)(F)(F)(F)(F)F"
            })
    void everyShapeThatIsOfferedCanBeDrawn(String smiles) throws ChemistryException {
        Sketch sketch = Layout.sketch(Smiles.parse(smiles));
        for (Polyhedron shape : Polyhedron.withCorners(sketch.bondsOf(1).size())) {
            sketch = StereoEdits.showing(sketch, MetalValues.reshaped(Perception.molecule(sketch), 1, shape));
            assertThat(MetalValues.in(Perception.molecule(sketch)).get(1).shape())
                    .contains(shape);
        }
    }
}
