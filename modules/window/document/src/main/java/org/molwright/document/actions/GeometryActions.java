package org.molwright.document.actions;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.Action;
import org.molwright.builder.BuildOptions;
import org.molwright.builder.BuildResult;
import org.molwright.builder.Geometries;
import org.molwright.builder.Optimisations;
import org.molwright.builder.Optimiser;
import org.molwright.chemistry.Perception;
import org.molwright.document.Document;
import org.molwright.document.Methods;
import org.molwright.document.Notice;
import org.molwright.document.ui.Command;
import org.molwright.document.ui.SharedActions;
import org.molwright.formats.Entry;
import org.molwright.model.ChemistryException;
import org.molwright.model.Formula;
import org.molwright.model.Geometry;
import org.molwright.model.Progress;
import org.molwright.model.Project;
import org.molwright.model.Sketch;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionReferences;
import org.openide.awt.ActionRegistration;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle;

/** Building and optimizing the active document's geometry. */
@NbBundle.Messages({"CTL_Convert=&Convert 2D to 3D", "CTL_Optimize=&Optimize 3D", "CTL_Cancel=Cance&l Calculation"})
public final class GeometryActions {
    private GeometryActions() {}

    @ActionID(category = "Edit", id = SharedActions.CONVERT)
    @ActionRegistration(displayName = "#CTL_Convert", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 2100),
        @ActionReference(path = "Menu/Calculations", position = 50),
        @ActionReference(path = "Shortcuts", name = "D-K")
    })
    public static Action convert() {
        return Command.onDocument(Bundle.CTL_Convert(), document -> {
            BuildOptions options = Methods.buildOptions();
            boolean direct = Methods.isDirect();
            document.jobs()
                    .submit(
                            "Converting to 3D",
                            (project, progress) -> build(document, project, options, direct, progress));
        });
    }

    @ActionID(category = "Edit", id = SharedActions.OPTIMIZE)
    @ActionRegistration(displayName = "#CTL_Optimize", lazy = false)
    @ActionReferences({
        @ActionReference(path = "Menu/Edit", position = 2200),
        @ActionReference(path = "Menu/Calculations", position = 100),
        @ActionReference(path = "Shortcuts", name = "D-L")
    })
    public static Action optimize() {
        return Command.onDocument(Bundle.CTL_Optimize(), document -> {
                    Optimiser optimiser = Methods.optimiser();
                    document.jobs()
                            .submit(
                                    "Optimizing",
                                    (project, progress) -> optimize(document, project, optimiser, progress));
                })
                .enabledIf(document -> document.project().geometry().isPresent()
                        || document.jobs().isBusy());
    }

    @ActionID(category = "Edit", id = SharedActions.CANCEL)
    @ActionRegistration(displayName = "#CTL_Cancel", lazy = false)
    @ActionReference(path = "Menu/Calculations", position = 900, separatorBefore = 850)
    public static Action cancel() {
        return Command.onDocument(
                        Bundle.CTL_Cancel(), document -> document.jobs().cancel())
                .enabledIf(document -> document.jobs().isCancellable());
    }

    private static Runnable build(
            Document document, Project project, BuildOptions options, boolean direct, Progress progress)
            throws ChemistryException {
        if (project.sketch().isEmpty() && project.geometry().isEmpty()) {
            return () -> document.announce(Notice.information(
                    "There is nothing to convert yet. Draw a molecule, or import one from the File menu."));
        }
        Sketch sketch = project.sketch();
        BuildResult result = direct && !sketch.isEmpty()
                ? Geometries.direct(sketch, options.withForceField(Optional.empty()), progress)
                : Geometries.buildEvenIfNotCovered(
                        sketch.isEmpty() ? Entry.of(project).molecule() : Perception.molecule(sketch),
                        options,
                        progress);
        BuildResult noted =
                project.withGeometry(result.geometry()).constraints().isEmpty()
                        ? result
                        : result.withNotes(List.of("The constraints are kept. Optimize 3D applies them."));
        // The camera stays where it is, so the new geometry has to take the place of the old one.
        Geometry placed = project.geometry()
                .map(old ->
                        Geometries.superposed(List.of(result.geometry()), old).get(0))
                .orElse(result.geometry());
        return () -> apply(document, "Convert 2D to 3D", placed, noted);
    }

    private static Runnable optimize(Document document, Project project, Optimiser optimiser, Progress progress)
            throws ChemistryException {
        Geometry geometry =
                project.geometry().orElseThrow(() -> new ChemistryException("There is no geometry to optimize yet."));
        Animation animation = new Animation(document, geometry, progress);
        BuildResult result = Optimisations.run(
                geometry, project.state().orElseThrow(), optimiser, project.constraints(), progress, animation);
        return () -> {
            apply(document, "Optimize 3D", result.geometry(), result);
            animation.replay();
        };
    }

    private static void apply(Document document, String name, Geometry geometry, BuildResult result) {
        document.edit(name, document.project().withGeometry(geometry));
        StatusDisplayer.getDefault()
                .setStatusText(result.minimum()
                        .map(minimum -> String.format(
                                Locale.ROOT,
                                "%s energy of %s: %.2f kcal/mol, %s.",
                                result.geometry().method(),
                                Formula.of(result.geometry().molecule()).hill(),
                                minimum.value(),
                                minimum.converged() ? "converged" : "not converged"))
                        .orElse("Built, not optimized."));
        Notice.of(result.notes(), result.warnings()).ifPresent(document::announce);
    }
}
