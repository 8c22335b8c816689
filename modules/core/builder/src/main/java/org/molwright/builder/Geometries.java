package org.molwright.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.builder.align.Poses;
import org.molwright.builder.align.RigidMotions;
import org.molwright.builder.check.ChiralPlanes;
import org.molwright.builder.check.ConstraintCheck;
import org.molwright.builder.check.DrivenSites;
import org.molwright.builder.check.Fault;
import org.molwright.builder.check.FaultFinder;
import org.molwright.builder.check.Messages;
import org.molwright.builder.check.MetalMessages;
import org.molwright.builder.construct.Construction;
import org.molwright.builder.construct.FromDrawing;
import org.molwright.builder.construct.SeatingSearch;
import org.molwright.builder.minimize.Candidate;
import org.molwright.builder.minimize.ForceFieldOptimizer;
import org.molwright.builder.shape.Skeleton;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.Molecules;
import org.molwright.chemistry.Perception;
import org.molwright.chemistry.Smiles;
import org.molwright.forcefield.ForceField;
import org.molwright.forcefield.MissingParametersException;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Constraint;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Progress;
import org.molwright.model.Sketch;
import org.molwright.model.Stereo;

/**
 * Builds and optimizes 3D geometries. Every result has passed {@link GeometryCheck}; what cannot is refused with an
 * exception that names the atoms. Any number of threads may call at once. A canceled call throws
 * {@link java.util.concurrent.CancellationException}.
 */
public final class Geometries {
    /** In Å. Coordinates within this of a plane are flat, and atoms within this of each other coincide. */
    private static final double DEGENERATE = 0.05;

    /**
     * Molecules for the warm-up. Together they have aromatic and saturated rings, centers and double bonds, the common
     * groups, a salt, and one that needs UFF.
     */
    private static final List<String> SAMPLES = List.of(
            "C[C@H](O)/C=C/C(=O)Nc1ccc(cn1)S(=O)(=O)N1CCOCC1",
            "CCOC(=O)C1CC2CCC1C2c1cc(Cl)c(OC)s1",
            "C[NH3+].CC(=O)[O-]",
            "OB(O)CC#N");

    private Geometries() {}

    /**
     * Loads the tables and classes that a build needs and lets the JIT compiler start, so that the first real build is
     * quick. It takes about a second, so call it in the background.
     */
    public static void warmUp() {
        BuildOptions options = new BuildOptions(ForceField.withId(ForceField.DEFAULT_ID), BuildOptions.DEFAULT_SEED);
        for (String smiles : SAMPLES) {
            try {
                buildEvenIfNotCovered(Smiles.parse(smiles), options, Progress.NONE);
            } catch (ChemistryException e) {
                throw new IllegalStateException("The sample " + smiles + " was not built", e);
            }
        }
    }

    /**
     * A new geometry, centered on the origin, longest along x and flattest along z. Its molecule is the given one, plus
     * the configurations that the coordinates show where none was specified.
     */
    public static BuildResult build(Molecule molecule, BuildOptions options, Progress progress)
            throws ChemistryException {
        progress.step("Preparing the molecule");
        requireBuildable(molecule);
        Candidate built = SeatingSearch.of(molecule, seated -> Construction.of(seated, options, progress));
        return completed(molecule, built.at(RigidMotions.onPrincipalAxes(built.coordinates)), options);
    }

    /**
     * A geometry that lies over the drawing: x and y follow the sketch as closely as sound bonds and angles allow, z is
     * what the configurations need, and the hydrogens are added. The options' force field, if any, then relaxes it;
     * their embedders play no part.
     */
    public static BuildResult direct(Sketch sketch, BuildOptions options, Progress progress) throws ChemistryException {
        progress.step("Preparing the molecule");
        Molecule molecule = Perception.molecule(sketch);
        requireBuildable(molecule);
        return completed(
                molecule,
                SeatingSearch.of(molecule, seated -> FromDrawing.of(seated, sketch, options, progress)),
                options);
    }

    private static BuildResult completed(Molecule molecule, Candidate built, BuildOptions options) {
        double[] coordinates = built.coordinates;
        List<Stereo> chosen = chosenConfigurations(Geometry.of(molecule, coordinates, ""));
        Molecule completed = molecule.withStereo(
                Stream.concat(molecule.stereo().stream(), chosen.stream()).toList());
        Geometry geometry = Complex.asShown(Geometry.of(
                completed,
                coordinates,
                options.forceField().map(ForceField::name).orElse("")));
        List<String> warnings = new ArrayList<>(MetalMessages.warnings(molecule, geometry));
        if (!chosen.isEmpty()) {
            warnings.add(Messages.arbitraryConfigurations(chosen, molecule));
        }
        Skeleton skeleton = new Skeleton(molecule);
        List<Stereo> strained = new FaultFinder(skeleton).strainedCenters(geometry.positions());
        if (!strained.isEmpty()) {
            warnings.add(Messages.strainedCenters(strained, molecule));
        }
        List<Integer> planes = ChiralPlanes.in(skeleton, geometry.positions());
        if (!planes.isEmpty()) {
            warnings.add(Messages.chiralPlanes(planes, molecule));
        }
        Messages.looseMetal(molecule).ifPresent(warnings::add);
        return resultOf(geometry, built, MetalMessages.notes(geometry)).withWarnings(warnings);
    }

    /**
     * Like {@link #build}, but UFF takes over a molecule that the force field does not cover. Should UFF give no sound
     * geometry either, the molecule is built without a force field. The first note says which happened, and why.
     */
    public static BuildResult buildEvenIfNotCovered(Molecule molecule, BuildOptions options, Progress progress)
            throws ChemistryException {
        try {
            return build(molecule, options, progress);
        } catch (MissingParametersException uncovered) {
            Coverage coverage =
                    Coverage.after(options.forceField().orElseThrow().name(), uncovered);
            try {
                return build(molecule, options.withForceField(Optional.of(coverage.forceField())), progress)
                        .withNotes(coverage.notes());
            } catch (ChemistryException unsound) {
                return build(molecule, options.withForceField(Optional.empty()), progress)
                        .withWarnings(List.of("The geometry is not optimized. " + uncovered.getMessage() + " With "
                                + coverage.forceField().name() + ": " + unsound.getMessage()));
            }
        }
    }

    /**
     * The nearest minimum of the force field, in the frame of the input. Where flat coordinates or coincident atoms
     * lead to no sound one, the geometry is built anew and laid over the input, and a note says so.
     */
    public static BuildResult optimize(Geometry geometry, ForceField forceField, Progress progress)
            throws ChemistryException {
        return optimize(geometry, Optimiser.of(forceField), List.of(), progress, Observer.NONE);
    }

    /**
     * The same with any optimizer, and with constraints. A result that misses one by more than its tolerance is refused.
     * The check passes a length, contact or flattened atom that a constraint asks for, but never a wrong
     * configuration. Only an axis, helix or metal that a constraint drives may turn into another form, with a warning.
     */
    public static BuildResult optimize(
            Geometry geometry, Optimiser optimiser, List<Constraint> constraints, Progress progress, Observer observer)
            throws ChemistryException {
        Molecule molecule = geometry.molecule();
        progress.step("Preparing the molecule");
        requireBuildable(molecule);
        ConstraintCheck held = new ConstraintCheck(geometry, constraints);

        Optimiser.Outcome outcome = outcomeOf(optimiser, geometry, constraints, progress, observer);
        progress.step("Checking the geometry");
        Geometry relaxed = new Geometry(molecule, outcome.positions(), optimiser.name());
        held.verify(relaxed);
        DrivenSites driven = new DrivenSites(molecule, constraints);
        List<Fault> faults = held.unexplained(new FaultFinder(driven.withoutThem()).faults(relaxed.coordinates()));
        if (faults.isEmpty()) {
            List<Stereo> inverted = driven.invertedIn(relaxed);
            BuildResult result = resultOf(
                    inverted.isEmpty() ? relaxed : Optimisations.asShown(relaxed),
                    new Candidate(relaxed.coordinates(), Optional.of(outcome.minimum()), outcome.notes()),
                    optimiser instanceof ForceFieldOptimizer ? MetalMessages.notes(relaxed) : List.of());
            return inverted.isEmpty()
                    ? result
                    : result.withWarnings(
                            List.of(Messages.changedConfigurations("The constraints", inverted, molecule)));
        }
        double[] start = geometry.coordinates();
        if (!constraints.isEmpty() || !isDegenerate(start) || !(optimiser instanceof ForceFieldOptimizer own)) {
            throw Messages.refusal("Optimizing with " + optimiser.name() + " gave no sound geometry", faults, molecule);
        }
        BuildOptions options = new BuildOptions(Optional.of(own.forceField()), BuildOptions.DEFAULT_SEED);
        Candidate built = SeatingSearch.of(molecule, seated -> Construction.of(seated, options, progress));
        return resultOf(
                Geometry.of(molecule, RigidMotions.superposed(built.coordinates, start), optimiser.name()),
                built,
                List.of(Messages.REBUILT));
    }

    /** Like the above, but UFF takes over a molecule that a force field does not cover, and the first note says so. */
    public static BuildResult optimizeEvenIfNotCovered(
            Geometry geometry, Optimiser optimiser, List<Constraint> constraints, Progress progress, Observer observer)
            throws ChemistryException {
        try {
            return optimize(geometry, optimiser, constraints, progress, observer);
        } catch (MissingParametersException uncovered) {
            Coverage coverage = Coverage.after(optimiser.name(), uncovered);
            return optimize(geometry, Optimiser.of(coverage.forceField()), constraints, progress, observer)
                    .withNotes(coverage.notes());
        }
    }

    /**
     * Moves the geometries together and rigidly, so that the first lies over the atoms that it shares with the target.
     * Atoms are paired by id. The list must not be empty.
     */
    public static List<Geometry> superposed(List<Geometry> geometries, Geometry target) {
        return Poses.superposed(geometries, target);
    }

    /** Refuses an optimizer that is not available, and an outcome that is not of this molecule. */
    static Optimiser.Outcome outcomeOf(
            Optimiser optimiser, Geometry geometry, List<Constraint> constraints, Progress progress, Observer observer)
            throws ChemistryException {
        Optional<String> hint = optimiser.unavailable();
        if (hint.isPresent()) {
            throw new ChemistryException(hint.get());
        }
        progress.step("Optimizing with " + optimiser.name());
        Optimiser.Outcome outcome = optimiser.optimise(geometry, constraints, progress, observer);
        if (outcome.positions().size() != geometry.positions().size()) {
            throw new ChemistryException(optimiser.name() + " did not give a position for each atom.");
        }
        return outcome;
    }

    private static void requireBuildable(Molecule molecule) throws ChemistryException {
        Molecules.checkValences(molecule);
        if (molecule.atomCount() == 0) {
            throw new ChemistryException("The molecule has no atoms.");
        }
        List<Integer> labeled = IntStream.range(0, molecule.atomCount())
                .filter(atom -> !molecule.atom(atom).alias().isEmpty())
                .boxed()
                .toList();
        if (!labeled.isEmpty()) {
            throw Messages.unknownLabels(labeled, molecule);
        }
        refuseAny(
                IntStream.range(0, molecule.atomCount()).filter(atom -> molecule.element(atom) == Element.DUMMY),
                "A dummy atom has no geometry. Choose an element for ",
                ".",
                molecule);
        refuseAny(
                molecule.bonds().stream()
                        .filter(bond -> bond.order() == BondOrder.UNKNOWN)
                        .flatMapToInt(bond -> IntStream.of(bond.from(), bond.to())),
                "Bond orders are needed, but they are unknown at ",
                ". xtb needs none: choose GFN2-xTB as the optimization method, or write its input as a .coord file.",
                molecule);
    }

    private static void refuseAny(IntStream atoms, String opening, String ending, Molecule molecule)
            throws ChemistryException {
        List<Integer> found = atoms.distinct().sorted().boxed().toList();
        if (!found.isEmpty()) {
            throw new ChemistryException(
                    opening + Messages.labels(found, molecule) + ending, Messages.ids(found, molecule));
        }
    }

    /**
     * The configurations that the coordinates give the unspecified sites. A center that a cage has flattened is left
     * out.
     */
    private static List<Stereo> chosenConfigurations(Geometry geometry) {
        Molecule molecule = geometry.molecule();
        Set<Set<Integer>> specified = molecule.stereo().stream()
                .map(stereo -> Set.copyOf(stereo.focus()))
                .collect(Collectors.toSet());
        List<Stereo> shown = Configurations.fromCoordinates(molecule, geometry.positions()).stereo().stream()
                .filter(stereo ->
                        !(stereo instanceof Stereo.Arrangement) && !specified.contains(Set.copyOf(stereo.focus())))
                .toList();
        if (shown.isEmpty()) {
            return shown;
        }
        Set<List<Integer>> unclear = new FaultFinder(molecule.withStereo(shown))
                .faults(geometry.coordinates()).stream().map(Fault::atoms).collect(Collectors.toSet());
        return shown.stream()
                .filter(stereo -> !unclear.contains(stereo.focus()))
                .toList();
    }

    private static BuildResult resultOf(Geometry geometry, Candidate candidate, List<String> otherNotes) {
        List<String> notes = new ArrayList<>(otherNotes);
        notes.addAll(candidate.notes);
        candidate
                .minimum
                .filter(minimum -> !minimum.converged())
                .ifPresent(minimum -> notes.add(Messages.notConverged(geometry.method(), minimum.iterations())));
        return new BuildResult(geometry, candidate.minimum, notes);
    }

    private static boolean isDegenerate(double[] coordinates) {
        int atoms = coordinates.length / 3;
        double[] aligned = RigidMotions.onPrincipalAxes(coordinates);
        return IntStream.range(0, atoms).allMatch(atom -> Math.abs(aligned[3 * atom + 2]) < DEGENERATE)
                || IntStream.range(0, atoms)
                        .anyMatch(atom -> IntStream.range(0, atom)
                                .anyMatch(other -> RigidMotions.distance(coordinates, atom, other) < DEGENERATE));
    }
}
