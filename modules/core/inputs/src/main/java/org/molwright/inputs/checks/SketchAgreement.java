package org.molwright.inputs.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.builder.Agreement;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.Finding;
import org.molwright.inputs.ExportCheck;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Project;
import org.molwright.model.Sketch;
import org.molwright.model.Stereo;
import org.openide.util.lookup.ServiceProvider;

/** Whether the geometry is the molecule that is drawn, and whether the drawing says which isomer that is. */
@ServiceProvider(service = ExportCheck.class, position = 100)
public final class SketchAgreement implements ExportCheck {
    @Override
    public List<Finding> findings(Project project, Geometry geometry, Optional<Target> target) {
        Sketch sketch = project.sketch();
        if (sketch.isEmpty()) {
            return List.of();
        }
        Agreement agreement = Agreement.of(sketch, geometry);
        Molecule drawn = agreement.drawn();
        if (!agreement.sameConstitution()) {
            return List.of(new Finding(
                    Kind.OUTDATED_GEOMETRY,
                    "The 3D geometry is older than the drawing, and is not the molecule that is drawn.",
                    changedAtoms(drawn, geometry.molecule())));
        }

        List<Finding> findings = new ArrayList<>(at(
                agreement.differingStereo(),
                drawn,
                Kind.DIFFERENT_STEREO,
                "The 3D geometry does not have the configuration drawn at ",
                "."));
        List<Integer> metals = agreement.misplacedLigands();
        findings.addAll(Findings.on(
                drawn,
                metals,
                Kind.DIFFERENT_STEREO,
                "The 3D geometry has another isomer or shape at " + Findings.labels(drawn, metals)
                        + " than the drawing."));
        Complex complex = Complex.of(drawn);
        Stream<Stereo> withoutHand =
                complex.centers().stream().filter(complex::isOpen).flatMap(center -> complex.stated(center).stream());
        findings.addAll(at(
                Stream.concat(Configurations.unspecified(drawn).stream(), withoutHand)
                        .toList(),
                drawn,
                Kind.ARBITRARY_STEREO,
                "The drawing leaves the configuration open at ",
                ", so the 3D geometry is an arbitrary isomer."));
        return findings;
    }

    private static List<Finding> at(List<Stereo> sites, Molecule drawn, Kind kind, String before, String after) {
        List<String> places =
                sites.stream().map(site -> Configurations.label(site, drawn)).toList();
        List<Integer> atoms =
                sites.stream().flatMap(site -> site.focus().stream()).toList();
        return Findings.on(drawn, atoms, kind, before + Findings.listed(places) + after);
    }

    private static Set<Integer> changedAtoms(Molecule drawn, Molecule built) {
        return Stream.concat(unmatched(drawn, built), unmatched(built, drawn)).collect(Collectors.toSet());
    }

    private static Stream<Integer> unmatched(Molecule one, Molecule other) {
        return IntStream.range(0, one.atomCount())
                .filter(atom -> one.atom(atom).isDrawn())
                .filter(atom -> other.indexOf(one.atom(atom).id()).stream()
                        .noneMatch(twin -> one.atom(atom).equals(other.atom(twin))
                                && surroundings(one, atom).equals(surroundings(other, twin))))
                .mapToObj(atom -> one.atom(atom).id());
    }

    /** The neighbors' ids, with all hydrogens alike. */
    private static List<Integer> surroundings(Molecule molecule, int atom) {
        return Arrays.stream(molecule.neighbours(atom))
                .mapToObj(other -> molecule.element(other) == Element.H
                        ? -1
                        : molecule.atom(other).id())
                .sorted()
                .toList();
    }
}
