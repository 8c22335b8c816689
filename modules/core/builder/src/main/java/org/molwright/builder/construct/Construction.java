package org.molwright.builder.construct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.molwright.builder.BuildOptions;
import org.molwright.builder.Coverage;
import org.molwright.builder.Embedder;
import org.molwright.builder.check.Fault;
import org.molwright.builder.check.FaultFinder;
import org.molwright.builder.check.Messages;
import org.molwright.builder.minimize.Candidate;
import org.molwright.builder.minimize.Relaxation;
import org.molwright.builder.minimize.RotorSearch;
import org.molwright.builder.shape.Fragment;
import org.molwright.builder.shape.Skeleton;
import org.molwright.forcefield.MissingParametersException;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Progress;

/** One search for sound coordinates: embeds, relaxes and checks each fragment, then brings the fragments together. */
public final class Construction {
    // Attempts are counted, not timed, so that the outcome is the same on every machine.
    private static final int MOST_ATTEMPTS = 12;
    private static final int FEWEST_ATTEMPTS = 4;
    private static final int ATTEMPTS_TIMES_ATOMS = 1200;

    /** How many of the embedder's proposals the force field ranks. */
    private static final int SHORTLIST = 8;

    private final Molecule whole;
    private final BuildOptions options;
    private final Embedder embedder;
    private final Progress progress;
    private final Random seeds;
    private List<Fault> fewestFaults = List.of();

    private Construction(Molecule whole, BuildOptions options, Embedder embedder, Progress progress) {
        this.whole = whole;
        this.options = options;
        this.embedder = embedder;
        this.progress = progress;
        seeds = new Random(options.seed());
    }

    /** Gives each embedder of the options its turn, until one succeeds. A note names those that did not. */
    public static Candidate of(Molecule molecule, BuildOptions options, Progress progress) throws ChemistryException {
        List<String> setbacks = new ArrayList<>();
        Set<Integer> atomIds = new HashSet<>();
        for (Embedder embedder : options.embedders()) {
            try {
                Optional<String> hint = embedder.unavailable();
                if (hint.isPresent()) {
                    throw new ChemistryException(hint.get());
                }
                Candidate built = new Construction(molecule, options, embedder, progress).run();
                return setbacks.isEmpty() ? built : built.withNote(Messages.builtInstead(embedder.name(), setbacks));
            } catch (MissingParametersException e) {
                throw e;
            } catch (ChemistryException e) {
                if (options.embedders().size() == 1) {
                    throw e;
                }
                setbacks.add(embedder.name() + ": " + e.getMessage());
                atomIds.addAll(e.atomIds());
            }
        }
        throw new ChemistryException(String.join(" ", setbacks), atomIds);
    }

    private Candidate run() throws ChemistryException {
        List<Fragment> fragments = Fragment.of(whole);
        Skeleton skeleton = new Skeleton(whole);
        // Compiled first, so that missing parameters are reported at once and in the numbering of the whole.
        Optional<Relaxation> relaxation = Relaxation.of(options, skeleton, progress);
        if (fragments.size() == 1) {
            return build(fragments.get(0), skeleton, relaxation);
        }
        List<double[]> parts = new ArrayList<>();
        for (Fragment fragment : fragments) {
            Skeleton part = new Skeleton(fragment.molecule());
            // Beside a complex, MMFF also takes a counter-ion that it does not cover by itself.
            BuildOptions covering = skeleton.metals().isEmpty()
                    ? options
                    : options.withForceField(options.forceField()
                            .map(chosen ->
                                    Coverage.of(chosen, fragment.molecule()).forceField()));
            parts.add(build(fragment, part, Relaxation.of(covering, part, progress)).coordinates);
        }
        FaultFinder faultFinder = new FaultFinder(skeleton);
        fewestFaults = List.of();
        for (int attempt = 0; attempt < FEWEST_ATTEMPTS; attempt++) {
            progress.step("Placing the fragments");
            double[] packed = Packing.arrange(whole, fragments, parts, new Random(seeds.nextLong()), progress);
            Candidate candidate = finish(packed, relaxation);
            if (passes(candidate, faultFinder, atom -> atom)) {
                return candidate;
            }
        }
        throw Messages.refusal("The fragments could not be placed together", fewestFaults, whole);
    }

    private Candidate build(Fragment fragment, Skeleton skeleton, Optional<Relaxation> relaxation)
            throws ChemistryException {
        Molecule molecule = fragment.molecule();
        if (molecule.atomCount() == 1) {
            return finish(new double[3], relaxation);
        }
        progress.checkCancelled();
        FaultFinder faultFinder = new FaultFinder(skeleton);
        int attempts = Math.max(FEWEST_ATTEMPTS, Math.min(MOST_ATTEMPTS, ATTEMPTS_TIMES_ATOMS / molecule.atomCount()));
        fewestFaults = List.of();
        for (int attempt = 0; attempt < attempts; attempt++) {
            progress.step(attempt == 0 ? "Embedding in 3D" : "Embedding in 3D, attempt " + (attempt + 1));
            long seed = seeds.nextLong();
            List<double[]> proposals = relaxation.isPresent()
                    ? embedder.embedRoughly(molecule, seed, attempt, progress)
                    : embedder.embed(molecule, seed, attempt, progress);
            if (proposals.isEmpty()
                    || proposals.stream()
                            .anyMatch(x -> x.length != 3 * molecule.atomCount()
                                    || !Arrays.stream(x).allMatch(Double::isFinite))) {
                throw new ChemistryException(embedder.name() + " did not give a position for each atom.");
            }
            for (double[] start : shortlist(proposals, faultFinder, relaxation)) {
                Candidate candidate = finish(start, relaxation);
                if (passes(candidate, faultFinder, fragment.atoms()::get)) {
                    return improved(candidate, skeleton, faultFinder, relaxation);
                }
            }
        }
        throw Messages.unbuildable(fewestFaults, whole);
    }

    /** The conformer of another program is left as that program chose it. */
    private Candidate improved(
            Candidate sound, Skeleton skeleton, FaultFinder faultFinder, Optional<Relaxation> relaxation) {
        return relaxation.isPresent() && embedder.id().equals(Embedder.DEFAULT_ID)
                ? new RotorSearch(skeleton, relaxation.get(), faultFinder, progress).improved(sound)
                : sound;
    }

    /**
     * The sound proposals, best first. If none is sound, the first proposal is returned, since the force field may
     * repair it.
     */
    private List<double[]> shortlist(
            List<double[]> proposals, FaultFinder faultFinder, Optional<Relaxation> relaxation) {
        List<double[]> sound = proposals.stream()
                .filter(proposal -> faultFinder.faults(proposal).isEmpty())
                .limit(relaxation.isPresent() ? SHORTLIST : 1)
                .toList();
        if (sound.size() < 2) {
            return sound.isEmpty() ? proposals.subList(0, 1) : sound;
        }
        progress.step("Choosing a conformer");
        return sound.stream()
                .map(relaxation.orElseThrow()::roughly)
                .sorted(Comparator.comparingDouble(Candidate::energy))
                .map(candidate -> candidate.coordinates)
                .toList();
    }

    private Candidate finish(double[] start, Optional<Relaxation> relaxation) {
        options.forceField().ifPresent(forceField -> progress.step("Optimizing with " + forceField.name()));
        return Relaxation.fullyIfAny(relaxation, start);
    }

    private boolean passes(Candidate candidate, FaultFinder faultFinder, IntUnaryOperator indexInWhole) {
        progress.step("Checking the geometry");
        progress.checkCancelled();
        List<Fault> faults = faultFinder.faults(candidate.coordinates);
        if (fewestFaults.isEmpty() || faults.size() < fewestFaults.size()) {
            fewestFaults =
                    faults.stream().map(fault -> fault.renumbered(indexInWhole)).toList();
        }
        return faults.isEmpty();
    }
}
