package org.molwright.builder.minimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.molwright.builder.check.FaultFinder;
import org.molwright.builder.shape.Shape;
import org.molwright.builder.shape.Skeleton;
import org.molwright.builder.torsion.Torsions;
import org.molwright.model.Bond;
import org.molwright.model.Element;
import org.molwright.model.Progress;

/**
 * Improves a minimum by turning one bond at a time into its other wells. Each turn is rated with the rest held rigid,
 * which costs one evaluation, and only the most promising are relaxed. It finds the hydrogen bonds and contacts that a
 * table of torsions cannot know of. Esters and secondary amides are left as they are.
 */
public final class RotorSearch {
    /** Larger molecules are skipped: the work is cubic, and rotating one bond of a long chain nearly always clashes. */
    private static final int MOST_ATOMS = 200;

    private static final int MOST_RELAXED = 6;

    /** Prime, so that no turn repeats the symmetry of a ligand. */
    private static final int TURNS_AT_METAL = 7;

    // In kcal/mol: how much a rigid turn may cost and still be relaxed, and the least that counts as a gain.
    private static final double PROMISING = 3;
    private static final double GAIN = 0.05;

    private final Skeleton skeleton;
    private final Relaxation relaxation;
    private final FaultFinder faultFinder;
    private final Progress progress;
    private final RotorTree rotors;

    private record Turn(int rotor, double angle, double cost) {}

    public RotorSearch(Skeleton skeleton, Relaxation relaxation, FaultFinder faultFinder, Progress progress) {
        this.skeleton = skeleton;
        this.relaxation = relaxation;
        this.faultFinder = faultFinder;
        this.progress = progress;
        rotors = new RotorTree(skeleton, bond -> skeleton.atomCount() <= MOST_ATOMS && isFree(bond));
    }

    /** The given minimum, or a lower one that is sound. */
    public Candidate improved(Candidate sound) {
        Candidate best = sound;
        List<Turn> turns = promisingTurns(best.coordinates);
        for (int relaxed = 0; relaxed < MOST_RELAXED && !turns.isEmpty(); relaxed++) {
            Turn turn = turns.remove(0);
            Candidate trial = relaxation.roughly(rotors.turned(best.coordinates, turn.rotor, turn.angle));
            if (trial.energy() < best.energy() - GAIN) {
                best = trial;
                turns = promisingTurns(best.coordinates);
            }
        }
        if (best.equals(sound)) {
            return sound;
        }
        Candidate finished = relaxation.fully(best.coordinates);
        return finished.energy() < sound.energy()
                        && faultFinder.faults(finished.coordinates).isEmpty()
                ? finished
                : sound;
    }

    /** The cheapest first. */
    private List<Turn> promisingTurns(double[] x) {
        double[] gradient = new double[x.length];
        double present = relaxation.energy().evaluate(x, gradient);
        List<Turn> turns = new ArrayList<>();
        for (int rotor = 0; rotor < rotors.count(); rotor++) {
            progress.checkCancelled();
            int wells = wellsAt(rotor);
            for (int well = 1; well < wells; well++) {
                double angle = 2 * Math.PI * well / wells;
                double cost = relaxation.energy().evaluate(rotors.turned(x, rotor, angle), gradient) - present;
                if (cost < PROMISING) {
                    turns.add(new Turn(rotor, angle, cost));
                }
            }
        }
        turns.sort(Comparator.comparingDouble(Turn::cost));
        return turns;
    }

    /** A bond between a flat atom and a tetrahedral one has its wells at no regular angles, so thirds are as good as any. */
    private int wellsAt(int rotor) {
        if (skeleton.isMetal(rotors.base(rotor)) || skeleton.isMetal(rotors.tip(rotor))) {
            return TURNS_AT_METAL;
        }
        return skeleton.shape(rotors.base(rotor)) == Shape.TRIGONAL
                        && skeleton.shape(rotors.tip(rotor)) == Shape.TRIGONAL
                ? 2
                : 3;
    }

    private boolean isFree(Bond bond) {
        return skeleton.turnsAtMetal(bond)
                || (Torsions.hasDihedral(skeleton, bond)
                        && !skeleton.isSpecifiedAxis(bond)
                        && !isSymmetricTop(bond.from(), bond.to())
                        && !isSymmetricTop(bond.to(), bond.from())
                        && !isAcylDonor(bond.from(), bond.to())
                        && !isAcylDonor(bond.to(), bond.from()));
    }

    /** Such as methyl, nitro or phenyl. */
    private boolean isSymmetricTop(int end, int from) {
        int[] groups = skeleton.substituents(end, from);
        return groups.length == (skeleton.shape(end) == Shape.TRIGONAL ? 2 : 3)
                && Arrays.stream(groups).allMatch(group -> skeleton.areAlike(group, groups[0]));
    }

    /** The oxygen of an acid or ester, or the NH of an amide. */
    private boolean isAcylDonor(int donor, int acyl) {
        int[] groups = skeleton.substituents(donor, acyl);
        return skeleton.isElectronegative(donor)
                && (groups.length == 1 || skeleton.isHydrogen(groups[groups.length - 1]))
                && skeleton.shape(acyl) == Shape.TRIGONAL
                && Arrays.stream(skeleton.ligands(acyl))
                        .anyMatch(other -> skeleton.molecule().element(other) == Element.O
                                && skeleton.neighbours(other).length == 1);
    }
}
