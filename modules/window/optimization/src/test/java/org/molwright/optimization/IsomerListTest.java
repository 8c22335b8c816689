package org.molwright.optimization;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.molwright.builder.BuildOptions;
import org.molwright.chemistry.Layout;
import org.molwright.chemistry.Perception;
import org.molwright.chemistry.Smiles;
import org.molwright.forcefield.ForceField;
import org.molwright.model.ChemistryException;
import org.molwright.model.Progress;
import org.molwright.model.Project;

class IsomerListTest {
    private static final BuildOptions OPTIONS = new BuildOptions(ForceField.withId(ForceField.DEFAULT_ID), 1);

    @ParameterizedTest
    @CsvSource({
        "Cl[Co+]12(Cl)([NH2]CC[NH2]1)[NH2]CC[NH2]2, false, 3",
        "Cl[Pt@SP1](Cl)([NH3])[NH3], false, 2",
        "Cl[Pt@SP1](Cl)([NH3])[NH2]C(C)CC, false, 2",
        "Cl[Pt@SP1](Cl)([NH3])[NH2]C(C)CC, true, 4",
        "C[C@H](O)CC, false, 1",
        "CC=CC(C)O, false, 4"
    })
    void eachRowDrawsTheIsomerThatItBuilds(String smiles, boolean varyAll, int count) throws ChemistryException {
        Project project = Project.EMPTY.withSketch(Layout.sketch(Smiles.parse(smiles)));
        IsomerList list = IsomerList.of(project, varyAll, 10, OPTIONS, Progress.NONE);
        assertThat(list.rows()).hasSize(count);
        for (IsomerList.Row row : list.rows()) {
            assertThat(list.appliesTo(row.shownIn(project))).isTrue();
            assertThat(list.rows().stream().filter(other -> Perception.shows(row.sketch(), other.geometry())))
                    .containsExactly(row);
        }
        assertThat(list.appliesTo(project.withSketch(project.sketch().withoutAtoms(Set.of(0)))))
                .isFalse();
    }
}
