package org.molwright.optimization;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.molwright.builder.BuildOptions;
import org.molwright.builder.Geometries;
import org.molwright.builder.Stereoisomers;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.StereoEdits;
import org.molwright.formats.Entry;
import org.molwright.model.Bond;
import org.molwright.model.ChemistryException;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Progress;
import org.molwright.model.Project;
import org.molwright.model.Sketch;

/** The stereoisomers of a project, each ready to be shown in it. */
record IsomerList(Project source, List<Row> rows, List<String> notes) {
    /** The sketch is empty for a project that has none. */
    record Row(String description, Sketch sketch, Geometry geometry) {
        Project shownIn(Project project) {
            return project.withSketch(sketch).withGeometry(geometry);
        }
    }

    /** To vary all is to set aside the configurations that the project has. Those at metals are, too, if nothing is open. */
    static IsomerList of(Project project, boolean varyAll, int limit, BuildOptions options, Progress progress)
            throws ChemistryException {
        Molecule molecule = Entry.of(project).molecule();
        Complex complex = Complex.of(molecule);
        boolean open = !Configurations.unspecified(molecule).isEmpty()
                || complex.centers().stream().anyMatch(complex::isOpen);
        // A shape that was set stays, since the isomers of the usual one would not include the drawing.
        Molecule varied = open
                ? molecule
                : complex.with(complex.centers().stream()
                        .flatMap(center -> complex.stated(center).stream())
                        .filter(stated -> stated.shape() != complex.usualShape(stated.center())
                                || !complex.hasIsomers(stated.center()))
                        .toList());
        Stereoisomers found =
                Stereoisomers.of(varyAll ? molecule.withStereo(List.of()) : varied, limit, options, progress);
        List<Row> rows = new ArrayList<>();
        for (Stereoisomers.Isomer isomer : found.list()) {
            progress.checkCancelled();
            Geometry built = isomer.result().geometry();
            rows.add(new Row(
                    isomer.description(),
                    project.sketch().isEmpty()
                            ? project.sketch()
                            : StereoEdits.showing(project.sketch(), built.molecule()),
                    // The camera stays where it is, so each isomer has to take the place of the old geometry.
                    project.geometry()
                            .map(old ->
                                    Geometries.superposed(List.of(built), old).get(0))
                            .orElse(built)));
        }
        return new IsomerList(project, rows, found.notes());
    }

    /** Whether the project still shows what the list was made from, or one of its isomers. */
    boolean appliesTo(Project project) {
        if (!source.sketch().isEmpty()) {
            return project.sketch().equals(source.sketch())
                    || rows.stream().anyMatch(row -> row.sketch().equals(project.sketch()));
        }
        Function<Project, Optional<List<Bond>>> bonds =
                each -> each.geometry().map(geometry -> geometry.molecule().bonds());
        return project.sketch().isEmpty() && bonds.apply(project).equals(bonds.apply(source));
    }
}
