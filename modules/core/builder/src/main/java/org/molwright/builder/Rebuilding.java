package org.molwright.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.molwright.builder.check.MetalMessages;
import org.molwright.chemistry.Complex;
import org.molwright.forcefield.ForceField;
import org.molwright.forcefield.MetalGeometry;
import org.molwright.model.ChemistryException;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Position;
import org.molwright.model.Progress;
import org.molwright.model.Seatings;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;

/**
 * Builds anew a molecule that is known only by its geometry. A metal whose shape is not an ideal one keeps its
 * angles, since they are all that says which shape and isomer is meant.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class Rebuilding {
    /** In degrees: the most by which an angle at a metal may differ from the old one without being held. */
    private static final double TOLERANCE = 10;

    /** Makes a new geometry of a molecule. */
    @FunctionalInterface
    public interface Builder {
        BuildResult build(Molecule molecule) throws ChemistryException;
    }

    private Rebuilding() {}

    /** The geometry has bond orders. */
    public static BuildResult of(Geometry old, Builder builder, Progress progress) throws ChemistryException {
        BuildResult built = builder.build(Complex.seated(old));
        Geometry fresh = built.geometry();
        Optional<ForceField> forceField = ForceField.installed().stream()
                .filter(each -> each.name().equals(fresh.method()))
                .findFirst();
        if (forceField.isEmpty()
                || Sites.metalCenters(fresh.molecule()).stream().noneMatch(metal -> differs(old, fresh, metal))) {
            return built;
        }
        try {
            BuildResult held = Geometries.optimize(
                    new Geometry(Complex.seated(old), fresh.positions(), ""),
                    MetalGeometry.holdingAngles(forceField.get(), old),
                    progress);
            Geometry geometry = Complex.asShown(new Geometry(
                    fresh.molecule(), inHandOf(old, held.geometry().positions(), fresh.molecule()), fresh.method()));
            List<String> notes = new ArrayList<>(built.notes());
            notes.removeAll(MetalMessages.notes(fresh));
            notes.addAll(MetalMessages.notes(geometry));
            notes.add("The angles at the metal differ from an ideal shape, and were kept from the old geometry.");
            return new BuildResult(geometry, held.minimum(), notes, built.warnings());
        } catch (ChemistryException e) {
            return built.withNotes(
                    List.of("The metal has an ideal shape in place of its old angles. " + e.getMessage()));
        }
    }

    /** Angles do not tell a distortion from its mirror image. A molecule with no hand of its own is given that of the old one. */
    private static List<Position> inHandOf(Geometry old, List<Position> positions, Molecule molecule) {
        boolean handed = molecule.stereo().stream()
                .anyMatch(stereo -> stereo instanceof Stereo.Arrangement arrangement
                        ? arrangement.handed()
                        : !(stereo instanceof Stereo.CisTrans));
        double agreement = 0;
        for (int metal : Sites.metalCenters(molecule)) {
            List<List<Integer>> sites = Sites.at(molecule, metal);
            List<Position> before = Sites.directions(metal, sites, old.positions());
            List<Position> after = Sites.directions(metal, sites, positions);
            for (int one = 0; one < sites.size(); one++) {
                for (int two = 0; two < one; two++) {
                    for (int three = 0; three < two; three++) {
                        agreement += before.get(one).cross(before.get(two)).dot(before.get(three))
                                * after.get(one).cross(after.get(two)).dot(after.get(three));
                    }
                }
            }
        }
        return handed || agreement >= 0
                ? positions
                : positions.stream()
                        .map(at -> new Position(at.x(), at.y(), -at.z()))
                        .toList();
    }

    private static boolean differs(Geometry old, Geometry fresh, int metal) {
        List<List<Integer>> sites = Sites.at(old.molecule(), metal);
        double[][] before = Seatings.anglesBetween(Sites.directions(metal, sites, old.positions()));
        double[][] after = Seatings.anglesBetween(Sites.directions(metal, sites, fresh.positions()));
        return IntStream.range(0, sites.size())
                .anyMatch(site -> IntStream.range(0, site)
                        .anyMatch(other -> Math.abs(before[site][other] - after[site][other]) > TOLERANCE));
    }
}
