package org.molwright.optimization;

import java.util.Optional;
import org.molwright.builder.Agreement;
import org.molwright.builder.BuildOptions;
import org.molwright.builder.Geometries;
import org.molwright.builder.Regrowth;
import org.molwright.chemistry.Perception;
import org.molwright.forcefield.ForceField;
import org.molwright.model.ChemistryException;
import org.molwright.model.Formula;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Progress;
import org.molwright.model.Project;
import org.molwright.model.Sketch;

/** The geometry that Live 3D gives a project after an edit of its drawing. */
final class LiveUpdate {
    /** With hydrogens. Most updates relax or build the whole molecule once, which beyond this takes seconds. */
    private static final int MOST_ATOMS = 300;

    private LiveUpdate() {}

    /** Throws, with the reason, if the geometry has to stay as it is. */
    static Project of(Project project, Sketch before, ForceField forceField, Progress progress)
            throws ChemistryException {
        Optional<Geometry> old = project.geometry();
        Sketch sketch = project.sketch();
        if (sketch.isEmpty()) {
            return old.filter(Regrowth::isExpendable).isPresent() ? project.withoutGeometry() : project;
        }
        if (Formula.of(sketch).atomCount() > MOST_ATOMS) {
            throw new ChemistryException("It follows up to " + MOST_ATOMS + " atoms. Use Convert 2D to 3D.");
        }
        Molecule molecule = Perception.molecule(sketch);
        Optional<Geometry> kept = old.isEmpty()
                ? old
                : Optional.of(regrown(old.get(), before, sketch, molecule, forceField, progress))
                        .filter(each -> !Regrowth.isExpendable(each)
                                || Agreement.of(sketch, each).misplacedLigands().isEmpty());
        BuildOptions options = new BuildOptions(Optional.of(forceField), BuildOptions.DEFAULT_SEED);
        return project.withGeometry(
                kept.isPresent()
                        ? kept.get()
                        : Geometries.buildEvenIfNotCovered(molecule, options, progress)
                                .geometry());
    }

    private static Geometry regrown(
            Geometry old, Sketch before, Sketch sketch, Molecule molecule, ForceField forceField, Progress progress)
            throws ChemistryException {
        // Moving atoms about the page must not take back a mirror image that was made in 3D.
        if (Perception.shows(sketch, old) || Perception.unchecked(before).equals(Perception.unchecked(sketch))) {
            return old;
        }
        return Regrowth.of(old, molecule, forceField, progress)
                .orElseThrow(() -> new ChemistryException(
                        "The edit does not fit this geometry, which only Convert 2D to 3D will replace."));
    }
}
