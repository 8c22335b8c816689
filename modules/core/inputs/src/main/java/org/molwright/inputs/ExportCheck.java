package org.molwright.inputs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.molwright.model.Geometry;
import org.molwright.model.Project;
import org.openide.util.Lookup;

/**
 * Looks for one thing that would waste a calculation, and finds nothing in an ordinary good molecule. Implementations
 * are stateless and carry {@code @ServiceProvider}.
 */
public interface ExportCheck {
    /** The geometry is the project's. The target is empty for a format that is no program's input. */
    List<Finding> findings(Project project, Geometry geometry, Optional<Target> target);

    static List<ExportCheck> installed() {
        return List.copyOf(Lookup.getDefault().lookupAll(ExportCheck.class));
    }

    /** What every installed check finds. Nothing, for a project without a geometry. */
    static List<Finding> all(Project project, Optional<Target> target) {
        return project.geometry().stream()
                .flatMap(geometry ->
                        installed().stream().flatMap(check -> check.findings(project, geometry, target).stream()))
                .toList();
    }

    /** The program and settings that the geometry is meant for. */
    record Target(InputGenerator generator, Calculation calculation) {}

    /**
     * A sentence for the user, and the atoms to select.
     *
     * @param kind lets a window offer the cure
     */
    record Finding(Kind kind, String message, Set<Integer> atomIds) {
        public Finding {
            atomIds = Set.copyOf(atomIds);
        }
    }

    /** What was found. */
    enum Kind {
        OUTDATED_GEOMETRY,
        DIFFERENT_STEREO,
        ARBITRARY_STEREO,
        CLASH,
        FLAT,
        MISSING_ELEMENT,
        UNCONFIRMED_SPIN,
        OTHER,
        /** One of the warnings that the project has from its source. */
        SOURCE_WARNING,
        UNBONDED_METAL
    }
}
