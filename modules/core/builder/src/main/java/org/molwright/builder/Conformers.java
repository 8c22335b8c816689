package org.molwright.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.molwright.builder.align.RigidMotions;
import org.molwright.builder.check.FaultFinder;
import org.molwright.builder.check.Messages;
import org.molwright.builder.conformer.ConformerSearch;
import org.molwright.builder.conformer.Rmsd;
import org.molwright.builder.conformer.Workers;
import org.molwright.builder.construct.Packing;
import org.molwright.builder.minimize.Candidate;
import org.molwright.builder.minimize.Relaxation;
import org.molwright.builder.shape.Fragment;
import org.molwright.builder.shape.Skeleton;
import org.molwright.chemistry.Complex;
import org.molwright.forcefield.ForceField;
import org.molwright.model.ChemistryException;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Progress;

/**
 * Distinct conformers of one stereoisomer.
 *
 * @param list by ascending energy; at least one
 * @param notes sentences that the user should read
 * @param warnings those of the notes which mean that the molecule may not be what was meant
 */
public record Conformers(List<Conformer> list, List<String> notes, List<String> warnings) {
    public Conformers {
        list = List.copyOf(list);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    public Conformers(List<Conformer> list, List<String> notes) {
        this(list, notes, List.of());
    }

    /**
     * As many conformers as are wanted, or all that were found if those are fewer. A fifth are the lowest in energy, and
     * the others are spread over the likely shapes. The options' embedders make the first geometry, which settles any
     * open configurations. In a salt or mixture the largest fragment is searched and the others are placed against it.
     *
     * @param options must have a force field; {@link Coverage} finds one that covers the molecule
     * @param progress is asked from every thread whether it is canceled
     */
    public static Conformers search(Molecule molecule, BuildOptions options, ConformerOptions wanted, Progress progress)
            throws ChemistryException {
        ForceField forceField = options.forceField()
                .orElseThrow(() -> new ChemistryException("A conformer search needs a force field."));
        BuildResult first = Geometries.build(molecule, options, progress);
        Skeleton skeleton = new Skeleton(Complex.seated(first.geometry()));
        Candidate sound = new Candidate(first.geometry().coordinates(), first.minimum(), List.of());
        Rmsd rmsd = new Rmsd(skeleton);
        List<Candidate> found;
        if (Fragment.of(skeleton.molecule()).size() == 1) {
            found = ConformerSearch.run(skeleton, sound.coordinates, options, wanted, progress);
        } else {
            List<Candidate> placed = new ArrayList<>(List.of(sound));
            placed.addAll(ofMixture(skeleton, sound.coordinates, options, wanted, progress));
            found = ConformerSearch.distinct(placed, rmsd, progress).stream()
                    .limit(wanted.count())
                    .toList();
        }
        List<Candidate> kept = found.isEmpty() ? List.of(sound) : found;
        String medium =
                ConformerSearch.medium(forceField, wanted).orElse(forceField).name();
        return new Conformers(
                described(kept, rmsd, first.geometry(), medium), notesOf(first, kept, medium), first.warnings());
    }

    /** In Å, between two geometries of one molecule: heavy atoms, after the best fit and the best exchange of like atoms. */
    public static double rmsd(Geometry one, Geometry other) {
        if (one.positions().size() != other.positions().size()) {
            throw new IllegalArgumentException("The geometries are of different molecules");
        }
        Rmsd rmsd = new Rmsd(new Skeleton(one.molecule()));
        return rmsd.between(rmsd.formOf(one.coordinates()), rmsd.formOf(other.coordinates()), Double.POSITIVE_INFINITY);
    }

    private static List<Candidate> ofMixture(
            Skeleton whole, double[] sound, BuildOptions options, ConformerOptions wanted, Progress progress)
            throws ChemistryException {
        ForceField forceField = options.forceField().orElseThrow();
        List<Fragment> fragments = Fragment.of(whole.molecule());
        Fragment largest = fragments.stream()
                .max(Comparator.comparingInt(fragment -> fragment.atoms().size()))
                .orElseThrow();
        List<Candidate> shapes =
                ConformerSearch.run(new Skeleton(largest.molecule()), largest.partOf(sound), options, wanted, progress);
        progress.step("Placing the fragments");
        FaultFinder faultFinder = new FaultFinder(whole);
        long[] seeds = new Random(options.seed()).longs(shapes.size()).toArray();
        try (Workers<Relaxation> workers =
                new Workers<>(wanted.threads(), () -> new Relaxation(forceField, whole, List.of(), progress))) {
            return workers
                    .map(shapes.size(), (relaxation, i) -> {
                        List<double[]> parts = fragments.stream()
                                .map(fragment ->
                                        fragment.equals(largest) ? shapes.get(i).coordinates : fragment.partOf(sound))
                                .toList();
                        double[] packed =
                                Packing.arrange(whole.molecule(), fragments, parts, new Random(seeds[i]), progress);
                        return Optional.of(relaxation.fully(packed))
                                .filter(placed ->
                                        faultFinder.faults(placed.coordinates).isEmpty());
                    })
                    .stream()
                    .flatMap(Optional::stream)
                    .toList();
        }
    }

    private static List<Conformer> described(List<Candidate> minima, Rmsd rmsd, Geometry first, String medium) {
        double lowest = minima.get(0).energy();
        double[] frame = RigidMotions.onPrincipalAxes(minima.get(0).coordinates);
        Rmsd.Form reference = rmsd.formOf(frame);
        DoubleUnaryOperator weight =
                Ensemble.weights(minima.stream().mapToDouble(Candidate::energy).toArray());
        return minima.stream()
                .map(minimum -> new Conformer(
                        Geometry.of(
                                first.molecule(),
                                RigidMotions.superposed(minimum.coordinates, frame),
                                minimum.screened ? medium : first.method()),
                        minimum.minimum.orElseThrow(),
                        minimum.energy() - lowest,
                        weight.applyAsDouble(minimum.energy()),
                        minimum.equals(minima.get(0))
                                ? 0
                                : rmsd.between(reference, rmsd.formOf(minimum.coordinates), Double.POSITIVE_INFINITY),
                        minimum.screened))
                .toList();
    }

    private static List<String> notesOf(BuildResult first, List<Candidate> kept, String medium) {
        List<String> notes = new ArrayList<>(first.notes());
        kept.forEach(candidate -> notes.addAll(candidate.notes));
        long screened = kept.stream().filter(candidate -> candidate.screened).count();
        if (screened > 0) {
            notes.add(Messages.screenedConformers(
                    screened, kept.size(), medium, first.geometry().method()));
        }
        long unconverged = kept.stream()
                .filter(candidate -> !candidate.minimum.orElseThrow().converged())
                .count();
        if (unconverged > 0) {
            notes.add(unconverged + " of the conformers did not converge.");
        }
        return notes.stream().distinct().toList();
    }
}
