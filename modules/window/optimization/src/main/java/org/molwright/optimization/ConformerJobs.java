package org.molwright.optimization;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.molwright.builder.Agreement;
import org.molwright.builder.BuildOptions;
import org.molwright.builder.Conformer;
import org.molwright.builder.ConformerOptions;
import org.molwright.builder.Conformers;
import org.molwright.builder.Coverage;
import org.molwright.builder.Geometries;
import org.molwright.builder.Optimisations;
import org.molwright.builder.Optimiser;
import org.molwright.chemistry.Perception;
import org.molwright.document.Document;
import org.molwright.document.Notice;
import org.molwright.model.ChemistryException;
import org.molwright.model.ElectronicState;
import org.molwright.model.Geometry;
import org.molwright.model.KeptConformer;
import org.molwright.model.Molecule;
import org.molwright.model.Project;
import org.openide.awt.StatusDisplayer;

/** Searches for and re-ranks the conformers of a document. The best one becomes its geometry. */
final class ConformerJobs {
    private ConformerJobs() {}

    static void rerank(Document document, Optimiser optimiser) {
        document.jobs().submit("Re-ranking", (project, progress) -> {
            Set<String> notes = new LinkedHashSet<>();
            ElectronicState state = project.state()
                    .filter(any -> !project.conformers().isEmpty())
                    .orElseThrow(() -> new ChemistryException("There are no conformers to re-rank."));
            List<KeptConformer> ranked =
                    Optimisations.rerank(project.conformers(), state, optimiser, progress, notes::add);
            return () -> adopt(document, "Re-rank Conformers", ranked, Notice.of(notes, List.of()));
        });
    }

    static void search(Document document, BuildOptions options, ConformerOptions wanted) {
        document.jobs().submit("Searching for conformers", (project, progress) -> {
            Molecule molecule = subjectOf(project);
            Coverage coverage = Coverage.of(options.forceField().orElseThrow(), molecule);
            Conformers found = Conformers.search(
                    molecule, options.withForceField(Optional.of(coverage.forceField())), wanted, progress);
            List<String> notes = new ArrayList<>(coverage.notes());
            notes.addAll(found.notes());
            if (!project.constraints().isEmpty()) {
                notes.add("The search did not apply the constraints.");
            }
            List<Geometry> built =
                    found.list().stream().map(Conformer::geometry).toList();
            // The camera stays where it is, so the conformers have to take the place of the old geometry.
            List<Geometry> placed = project.geometry()
                    .map(old -> Geometries.superposed(built, old))
                    .orElse(built);
            List<KeptConformer> list = IntStream.range(0, placed.size())
                    .mapToObj(index -> new KeptConformer(
                            placed.get(index), found.list().get(index).minimum().value()))
                    .toList();
            return () -> adopt(document, "Search Conformers", list, Notice.of(notes, found.warnings()));
        });
    }

    /**
     * Prefers the geometry's molecule if it matches the drawing, so that unspecified centers keep their configuration.
     */
    private static Molecule subjectOf(Project project) throws ChemistryException {
        Optional<Geometry> current = project.geometry()
                .filter(each -> project.sketch().isEmpty()
                        || Agreement.of(project.sketch(), each).holds());
        return current.isPresent() ? current.get().molecule() : Perception.molecule(project.sketch());
    }

    static void adopt(Document document, String name, List<KeptConformer> list, Optional<Notice> notice) {
        document.edit(
                name, document.project().withGeometry(list.get(0).geometry()).withConformers(list));
        StatusDisplayer.getDefault()
                .setStatusText(list.size() + (list.size() == 1 ? " conformer" : " conformers") + ", by "
                        + list.get(0).geometry().method() + ".");
        notice.ifPresent(document::announce);
    }
}
