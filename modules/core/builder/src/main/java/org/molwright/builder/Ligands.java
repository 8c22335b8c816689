package org.molwright.builder;

import org.molwright.chemistry.Perception;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Sketch;

/**
 * What {@link Perception#molecule} gives, under the name that older callers know.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class Ligands {
    private Ligands() {}

    /** The molecule of a drawing, with the arrangement at each metal. */
    public static Molecule asDrawn(Sketch sketch) throws ChemistryException {
        return Perception.molecule(sketch);
    }
}
