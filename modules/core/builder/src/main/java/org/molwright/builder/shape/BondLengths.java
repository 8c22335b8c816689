package org.molwright.builder.shape;

import java.util.Arrays;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.Molecule;

/**
 * Estimates bond lengths, in Å, as sums of the covalent radii of Cordero et al. (Dalton Trans. 2008, 2832), scaled for
 * bond order, conjugation and polarity. The factors are round figures that give the textbook lengths quoted beside
 * them. Expect errors of 0.05 Å. Bonds to metals have the force fields' own lengths.
 */
public final class BondLengths {
    private static final double DOUBLE = 0.875; // C=C 1.33, C=O 1.24
    private static final double TRIPLE = 0.79; // C≡C 1.20, C≡N 1.16
    private static final double AROMATIC = 0.915; // benzene 1.39, pyridine 1.35
    private static final double CONJUGATED_DONOR = 0.94; // amide 1.38, ester 1.33, thiophene 1.70
    private static final double POLAR = 0.94; // Si-O 1.66, P-O 1.63, S-F 1.52

    private static final double BRIDGING = 0.17; // Added for a hydrogen: diborane 1.33

    private BondLengths() {}

    public static double of(Skeleton skeleton, Bond bond) {
        int from = bond.from();
        int to = bond.to();
        Molecule molecule = skeleton.molecule();
        double sum =
                molecule.element(from).covalentRadius() + molecule.element(to).covalentRadius();
        if (skeleton.isMetalCenter(from) || skeleton.isMetalCenter(to)) {
            int metal = skeleton.isMetalCenter(to) ? to : from;
            return skeleton.metals().orElseThrow().length(metal, bond.other(metal));
        }
        if (skeleton.isHydrogen(from) || skeleton.isHydrogen(to)) {
            int hydrogen = skeleton.isHydrogen(from) ? from : to;
            return Math.max(0.74, sum + (skeleton.ligands(hydrogen).length > 1 ? BRIDGING : 0.01));
        }
        if (skeleton.isAromatic(bond)) {
            return sum * (skeleton.hasMultipleBond(from) && skeleton.hasMultipleBond(to) ? AROMATIC : CONJUGATED_DONOR);
        }
        if (skeleton.ligands(from).length < skeleton.neighbours(from).length
                && skeleton.ligands(to).length < skeleton.neighbours(to).length
                && bond.order() != BondOrder.TRIPLE) {
            // Both atoms are haptic, and their bond is between single and double however it is drawn.
            return sum * (skeleton.isElectronegative(from) && skeleton.isElectronegative(to) ? 1 : AROMATIC);
        }
        if (bond.order() == BondOrder.TRIPLE) {
            return sum * TRIPLE;
        }
        if (bond.order() == BondOrder.DOUBLE
                || isResonantOxide(skeleton, from, to)
                || isResonantOxide(skeleton, to, from)) {
            return sum * DOUBLE;
        }
        if (skeleton.isElectronegative(from) && skeleton.isElectronegative(to)) {
            return Math.max(sum, 1.42); // Lone pairs repel: N-O, O-O and F-F are all about this long.
        }
        if (isPolar(skeleton, from, to) || isPolar(skeleton, to, from)) {
            return sum * POLAR;
        }
        if (isDonor(skeleton, from, to) || isDonor(skeleton, to, from)) {
            return sum * CONJUGATED_DONOR;
        }
        return sum - contraction(skeleton, from) - contraction(skeleton, to);
    }

    /** The charged oxygen of a carboxylate, nitro or sulfonate group, which is like its doubly bonded sibling. */
    private static boolean isResonantOxide(Skeleton skeleton, int oxygen, int centre) {
        return isTerminalOxygen(skeleton, oxygen)
                && Arrays.stream(skeleton.neighbours(centre))
                        .anyMatch(other -> isTerminalOxygen(skeleton, other) && skeleton.hasMultipleBond(other));
    }

    private static boolean isTerminalOxygen(Skeleton skeleton, int atom) {
        return skeleton.molecule().element(atom) == Element.O && skeleton.neighbours(atom).length == 1;
    }

    private static boolean isPolar(Skeleton skeleton, int negative, int positive) {
        return skeleton.isElectronegative(negative)
                && !skeleton.isMetal(positive)
                && skeleton.neighbours(positive).length > 2
                && switch (skeleton.molecule().element(positive)) {
                    case B, SI, P, S, CL, GE, AS, SE -> true;
                    default -> false;
                };
    }

    private static boolean isDonor(Skeleton skeleton, int donor, int acceptor) {
        return skeleton.shape(donor) == Shape.TRIGONAL
                && skeleton.isElectronegative(donor)
                && !skeleton.hasMultipleBond(donor)
                && skeleton.shape(acceptor) == Shape.TRIGONAL;
    }

    /** Cordero's radius of carbon is 0.76 Å for sp³, 0.73 Å for sp² and 0.69 Å for sp. */
    private static double contraction(Skeleton skeleton, int atom) {
        if (skeleton.molecule().element(atom) != Element.C) {
            return 0;
        }
        return switch (skeleton.shape(atom)) {
            case LINEAR -> 0.07;
            case TRIGONAL -> 0.025;
            default -> 0;
        };
    }
}
