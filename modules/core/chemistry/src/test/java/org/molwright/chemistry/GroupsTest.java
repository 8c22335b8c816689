package org.molwright.chemistry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.molwright.chemistry.groups.GroupTable;
import org.molwright.model.ChemistryException;
import org.molwright.model.Formula;
import org.molwright.model.Sketch;
import org.molwright.model.SketchParts;

class GroupsTest {
    @ParameterizedTest
    @CsvSource({
        "CC,OMe,COC",
        "OC,Me,COC",
        "NC,Boc,CNC(=O)OC(C)(C)C",
        "c1ccccc1,NO2,[O-][N+](=O)c1ccccc1",
        "OC,Ts,COS(=O)(=O)c1ccc(C)cc1",
        "OC,ac,COC(C)=O",
        "CC,tms,C[Si](C)(C)C",
        "CC,13C,[13CH3]C",
        "CC,D,[2H]C",
        "CC,cl,CCl",
        "CC,Co,C[Co]",
        "CC,co,C[Co]",
        "CC,CN,CC#N",
        "CC,Se,C[SeH]"
    })
    void typingOnTheFirstAtom(String start, String typed, String result) throws ChemistryException {
        Sketch sketch = Groups.typed(Layout.sketch(Smiles.parse(start)), 0, typed);

        assertThat(Inchi.write(Perception.molecule(sketch))).isEqualTo(Inchi.write(Smiles.parse(result)));
    }

    @Test
    void everyGroupFitsOnABenzeneWithoutTouchingIt() throws ChemistryException {
        Sketch benzene = Layout.sketch(Smiles.parse("c1ccccc1"));
        for (String name : GroupTable.abbreviations()) {
            Sketch sketch = Groups.typed(benzene, 0, name);

            assertThat(Perception.molecule(sketch).charge()).as(name).isZero();
            assertThat(SketchParts.fragments(sketch)).as(name).hasSize(1);
            assertThat(SketchParts.overlaps(sketch, SketchParts.addedIn(benzene, sketch)))
                    .as(name)
                    .isEmpty();
        }
    }

    @Test
    void anUnknownLabelSaysSo() {
        assertThatThrownBy(() -> Groups.typed(Layout.sketch(Smiles.parse("C")), 0, "Xyz"))
                .hasMessageContaining("\"Xyz\" is neither");
    }

    @ParameterizedTest
    @CsvSource({"C[Pt],NH3,H3NPt", "Cl[Pt],H2O,H2OPt", "[Pt],OH2,H2OPt", "O=[Pt],CO,COPt", "C[Pt],pph3,C18H15PPt"})
    void aLigandReplacesAnEndAtomOnAMetalOrJoinsTheMetal(String start, String typed, String formula)
            throws ChemistryException {
        Sketch sketch = Groups.typed(Layout.sketch(Smiles.parse(start)), 0, typed);

        assertThat(Formula.of(Perception.molecule(sketch)).hill()).isEqualTo(formula);
    }

    @Test
    void everyLigandIsNeutralAndKeepsItsHydrogens() throws ChemistryException {
        for (String name : GroupTable.ligands()) {
            Sketch sketch = Groups.typed(Layout.sketch(Smiles.parse("C[Pt]")), 0, name);

            assertThat(Perception.molecule(sketch).charge()).as(name).isZero();
            assertThat(Isomers.same(
                            Perception.molecule(sketch).withStereo(List.of()),
                            Smiles.parse(GroupTable.ligandOf(name).orElseThrow())
                                    .withStereo(List.of())))
                    .as(name)
                    .isTrue();
        }
    }

    @Test
    void aLigandNeedsAMetal() {
        assertThatThrownBy(() -> Groups.typed(Layout.sketch(Smiles.parse("CC")), 0, "CO"))
                .hasMessageContaining("Type it on a metal");
    }
}
