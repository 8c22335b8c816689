package org.molwright.inspector;

import java.util.Optional;
import org.molwright.builder.Agreement;
import org.molwright.chemistry.Perception;
import org.molwright.document.Document;
import org.molwright.model.ChemistryException;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Project;

/**
 * Picks the molecule that values are worked out for: the drawing's, unless there is none or a later edit in 3D has
 * changed a configuration.
 */
record AnalyzedMolecule(Project project, boolean geometryIsNewer) {
    static final AnalyzedMolecule NONE = new AnalyzedMolecule(Project.EMPTY, false);

    /** A molecule, with words for where it is from, such as "the drawing". */
    record Found(Molecule molecule, String source) {}

    static AnalyzedMolecule of(Document document) {
        return new AnalyzedMolecule(document.project(), document.isGeometryNewer());
    }

    /** Slow: not for the event thread. */
    Found find() throws ChemistryException {
        Optional<Geometry> geometry = project.geometry();
        if (project.sketch().isEmpty()) {
            return new Found(
                    geometry.orElseThrow(() -> new ChemistryException("Draw or open a molecule."))
                            .molecule(),
                    "the 3D geometry");
        }
        Molecule drawn = Perception.molecule(project.sketch());
        boolean changedIn3d = geometryIsNewer
                && geometry.map(each -> Agreement.of(project.sketch(), each))
                        .filter(agreement -> agreement.sameConstitution() && !agreement.holds())
                        .isPresent();
        return changedIn3d
                ? new Found(geometry.orElseThrow().molecule(), "the 3D geometry, which differs from the drawing")
                : new Found(drawn, "the drawing");
    }
}
