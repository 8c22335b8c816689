package org.molwright.viewer3d;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.molwright.builder.Agreement;
import org.molwright.chemistry.Reconciliation;
import org.molwright.document.Document;
import org.molwright.model.ChemistryException;
import org.molwright.model.Project;
import org.molwright.model.Sketch;

/**
 * How a geometry differs from the sketch beside it.
 *
 * @param redrawable whether only configurations differ, so that the sketch can be made to match
 */
record Disagreement(String text, boolean redrawable) {
    private static final int MOST_NAMED = 5;

    static Optional<Disagreement> in(Project project) {
        return project.geometry()
                .filter(geometry -> !project.sketch().isEmpty())
                .map(geometry -> Agreement.of(project.sketch(), geometry))
                .filter(agreement -> !agreement.holds())
                .map(Disagreement::of);
    }

    /** Redraws the sketch with the geometry's configurations, as one undo step. */
    static void updateSketch(Document document) {
        document.jobs().submit("Updating the sketch", (project, progress) -> {
            Sketch updated = project.geometry()
                    .flatMap(geometry -> Reconciliation.of(project.sketch(), geometry))
                    .orElseThrow(() -> new ChemistryException("The geometry has other atoms or bonds than the sketch."))
                    .updatedSketch();
            return () -> document.editSketch("Update Sketch", updated);
        });
    }

    private static Disagreement of(Agreement agreement) {
        if (!agreement.sameConstitution()) {
            return new Disagreement("This geometry is not the molecule that is drawn now.", false);
        }
        List<String> places = Stream.concat(
                        agreement.differingPlaces().stream(),
                        agreement.misplacedLigands().stream().map(agreement.drawn()::label))
                .toList();
        String named = places.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (places.size() > MOST_NAMED ? " and " + (places.size() - MOST_NAMED) + " more" : "");
        return new Disagreement("The configuration differs from the sketch at " + named + ".", true);
    }
}
