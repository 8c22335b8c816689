package org.molwright.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.molwright.builder.check.ConstraintCheck;
import org.molwright.builder.check.Messages;
import org.molwright.builder.check.MetalMessages;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.Rebonding;
import org.molwright.forcefield.ForceField;
import org.molwright.model.ChemistryException;
import org.molwright.model.Constraint;
import org.molwright.model.ElectronicState;
import org.molwright.model.Geometry;
import org.molwright.model.InternalCoordinate;
import org.molwright.model.KeptConformer;
import org.molwright.model.Molecule;
import org.molwright.model.Progress;
import org.molwright.model.Stereo;

/** Optimizes with any {@link Optimiser}, a quantum chemical one included. */
public final class Optimisations {
    private Optimisations() {}

    /**
     * A force field's result passes the check or is refused. A quantum chemical one may rightly move a proton or open a
     * ring, so it is returned as the molecule that it now is, with a note on each change.
     */
    public static BuildResult run(
            Geometry geometry,
            ElectronicState state,
            Optimiser optimiser,
            List<Constraint> constraints,
            Progress progress,
            Observer observer)
            throws ChemistryException {
        if (!(optimiser instanceof QuantumOptimiser quantum)) {
            return Geometries.optimizeEvenIfNotCovered(geometry, optimiser, constraints, progress, observer);
        }
        Molecule molecule = geometry.molecule();
        state.requirePossibleFor(molecule);
        ConstraintCheck held = new ConstraintCheck(geometry, constraints);
        Optimiser.Outcome outcome =
                Geometries.outcomeOf(new InState(quantum, state), geometry, constraints, progress, observer);
        Geometry relaxed = new Geometry(molecule, outcome.positions(), quantum.name());
        held.verify(relaxed);
        List<String> notes = new ArrayList<>(outcome.notes());
        if (!outcome.minimum().converged()) {
            notes.add(Messages.notConverged(quantum.name(), outcome.minimum().iterations()));
        }
        List<String> changes = new ArrayList<>();
        Geometry result = asItNowIs(geometry, relaxed, state, changes);
        return new BuildResult(result, Optional.of(outcome.minimum()), notes).withWarnings(changes);
    }

    /**
     * Adapts the chosen optimizer to a molecule: UFF replaces a force field that lacks parameters, and a quantum
     * optimizer is given the charge and spin.
     */
    public static Optimiser suited(Optimiser chosen, Molecule molecule, ElectronicState state, Consumer<String> notes)
            throws ChemistryException {
        if (chosen instanceof QuantumOptimiser quantum) {
            state.requirePossibleFor(molecule);
            return new InState(quantum, state);
        }
        Optional<Coverage> coverage =
                ForceField.withId(chosen.id()).map(forceField -> Coverage.of(forceField, molecule));
        coverage.ifPresent(found -> found.notes().forEach(notes));
        return coverage.map(Coverage::forceField).map(Optimiser::of).orElse(chosen);
    }

    private record InState(QuantumOptimiser quantum, ElectronicState state) implements Optimiser {
        @Override
        public String id() {
            return quantum.id();
        }

        @Override
        public String name() {
            return quantum.name();
        }

        @Override
        public Optional<String> unavailable() {
            return quantum.unavailable();
        }

        @Override
        public Outcome optimise(Geometry geometry, List<Constraint> constraints, Progress progress, Observer observer)
                throws ChemistryException {
            return quantum.optimise(geometry, state, constraints, progress, observer);
        }
    }

    /**
     * Each conformer optimized again, by ascending energy. One that becomes another molecule, or falls into the same
     * minimum as a lower one, is left out, and the notes say so.
     */
    public static List<KeptConformer> rerank(
            List<KeptConformer> conformers,
            ElectronicState state,
            Optimiser optimiser,
            Progress progress,
            Consumer<String> notes)
            throws ChemistryException {
        List<KeptConformer> relaxed = new ArrayList<>();
        for (int index = 0; index < conformers.size(); index++) {
            progress.step("Conformer " + (index + 1) + " of " + conformers.size());
            Geometry start = conformers.get(index).geometry();
            BuildResult result = run(start, state, optimiser, List.of(), () -> progress.isCancelled(), Observer.NONE);
            if (result.geometry().molecule().equals(start.molecule())) {
                relaxed.add(new KeptConformer(
                        result.geometry(), result.minimum().orElseThrow().value()));
                result.notes().forEach(notes);
            } else {
                notes.accept("Conformer " + (index + 1) + " was left out. " + String.join(" ", result.notes()));
            }
        }
        if (relaxed.isEmpty()) {
            throw new ChemistryException(optimiser.name() + " turned every conformer into another molecule.");
        }
        List<KeptConformer> distinct = new ArrayList<>();
        relaxed.stream()
                .sorted(Comparator.comparingDouble(KeptConformer::energy))
                .forEachOrdered(candidate -> {
                    if (distinct.stream().noneMatch(kept -> isSameMinimum(kept, candidate))) {
                        distinct.add(candidate);
                    }
                });
        if (distinct.size() < relaxed.size()) {
            notes.accept(relaxed.size() + " conformers fell into " + distinct.size() + " minima.");
        }
        return distinct;
    }

    /** Within 0.05 kcal/mol and 0.1 Å. */
    private static boolean isSameMinimum(KeptConformer one, KeptConformer other) {
        return Math.abs(one.energy() - other.energy()) < 0.05
                && Conformers.rmsd(one.geometry(), other.geometry()) < 0.1;
    }

    /**
     * Reports the bonds that broke or formed. A bond that was only stretched in the starting geometry does not count as
     * formed.
     */
    private static Geometry asItNowIs(Geometry start, Geometry relaxed, ElectronicState state, List<String> notes) {
        Molecule molecule = start.molecule();
        Set<List<Integer>> before = Rebonding.contacts(start);
        Set<List<Integer>> after = Rebonding.contacts(relaxed);
        Predicate<List<Integer>> bonded =
                pair -> molecule.bondBetween(pair.get(0), pair.get(1)).isPresent();
        List<String> changes = Stream.concat(
                        before.stream()
                                .filter(pair -> !after.contains(pair) && bonded.test(pair))
                                .map(pair -> new InternalCoordinate(pair).label(molecule) + " broke"),
                        after.stream()
                                .filter(pair -> !before.contains(pair) && !bonded.test(pair))
                                .map(pair -> new InternalCoordinate(pair).label(molecule) + " formed"))
                .toList();
        if (!changes.isEmpty()) {
            notes.add(relaxed.method() + " changed the bonds: " + String.join(", ", changes) + ".");
            return Rebonding.of(relaxed, state.charge());
        }
        List<Stereo> inverted = molecule.stereo().stream()
                .filter(stereo -> stereo.agreement(relaxed.positions()) < 0)
                .toList();
        Geometry shown = Complex.asShown(relaxed);
        if (inverted.isEmpty()) {
            // A metal without isomers has no configuration to lose, but it can take another shape.
            if (!shown.molecule().equals(Complex.asShown(start).molecule())) {
                notes.add(relaxed.method() + " changed the shape at a metal. "
                        + MetalMessages.notes(shown).get(0));
                return shown;
            }
            return relaxed;
        }
        notes.add(Messages.changedConfigurations(relaxed.method(), inverted, molecule));
        return asShown(relaxed);
    }

    /** With the configurations that the positions show. */
    static Geometry asShown(Geometry geometry) {
        Molecule molecule = geometry.molecule();
        return Complex.asShown(new Geometry(
                molecule.withStereo(molecule.stereo().stream()
                        .flatMap(stereo -> stereo.asShownBy(geometry.positions()).stream())
                        .toList()),
                geometry.positions(),
                geometry.method()));
    }
}
