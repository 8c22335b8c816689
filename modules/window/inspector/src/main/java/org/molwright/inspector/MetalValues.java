package org.molwright.inspector;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.molwright.builder.BuildOptions;
import org.molwright.builder.Geometries;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.StereoEdits;
import org.molwright.document.Document;
import org.molwright.document.Methods;
import org.molwright.formats.Entry;
import org.molwright.model.ChemistryException;
import org.molwright.model.Geometry;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Polyhedron;
import org.molwright.model.Sites;
import org.molwright.model.Sketch;
import org.molwright.model.Stereo;

/**
 * What the property sheet says about a metal with bonds.
 *
 * @param shape empty with one site, or more than nine
 * @param isomer its name, a remark that it is open, or empty where there are no isomers
 */
record MetalValues(MetalCenter center, Optional<Polyhedron> shape, String isomer) {
    /** By atom id. */
    static Map<Integer, MetalValues> in(Molecule molecule) {
        Complex complex = Complex.of(molecule);
        Map<Integer, MetalValues> values = new HashMap<>();
        for (int atom : Sites.metalCenters(molecule)) {
            boolean shaped = complex.centers().contains(atom);
            values.put(
                    molecule.atom(atom).id(),
                    new MetalValues(
                            MetalCenter.at(molecule, atom),
                            shaped ? Optional.of(complex.shape(atom)) : Optional.empty(),
                            shaped ? isomerAt(atom, complex) : ""));
        }
        return values;
    }

    /** Redraws the metal in another shape, as near to its present isomer as that allows. Without a drawing it is rebuilt. */
    static void changeShape(Document document, int atomId, Polyhedron shape) {
        BuildOptions options = Methods.buildOptions();
        String name = "Set Shape";
        document.jobs().submit(name, (project, progress) -> {
            Molecule wanted = reshaped(Entry.of(project).molecule(), atomId, shape);
            if (!project.sketch().isEmpty()) {
                Sketch redrawn = StereoEdits.showing(project.sketch(), wanted);
                return () -> document.editSketch(name, redrawn);
            }
            Geometry built =
                    Geometries.buildEvenIfNotCovered(wanted, options, progress).geometry();
            Geometry placed = Geometries.superposed(
                            List.of(built), project.geometry().orElseThrow())
                    .get(0);
            return () -> document.edit(name, project.withGeometry(placed));
        });
    }

    static Molecule reshaped(Molecule molecule, int atomId, Polyhedron shape) throws ChemistryException {
        Complex complex = Complex.of(molecule);
        int atom = molecule.indexOf(atomId).orElse(-1);
        if (!complex.centers().contains(atom)
                || Sites.at(molecule, atom).size() != shape.corners().size()) {
            throw new ChemistryException("The metal no longer has the sites for that shape.");
        }
        Stereo.Arrangement changed = complex.stated(atom)
                .map(old -> complex.closest(
                        atom,
                        List.of(shape),
                        Sites.at(molecule, atom).stream()
                                .map(site ->
                                        old.shape().corners().get(old.sites().indexOf(site)))
                                .toList()))
                .filter(complex::isPossible)
                .orElseGet(() -> complex.isomers(atom, shape, 1).get(0));
        return complex.with(complex.centers().stream()
                .flatMap(center -> (center == atom ? complex.toCarry(changed) : complex.stated(center)).stream())
                .toList());
    }

    private static String isomerAt(int atom, Complex complex) {
        Optional<Stereo.Arrangement> stated = complex.stated(atom);
        if (stated.isEmpty()) {
            return complex.isOpen(atom) ? "not specified" : "";
        }
        String name = complex.isomer(stated.get());
        return complex.isOpen(atom) ? (name + " (hand not specified)").strip() : name;
    }
}
