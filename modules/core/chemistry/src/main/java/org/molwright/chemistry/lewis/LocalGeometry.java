package org.molwright.chemistry.lewis;

import java.util.Arrays;
import java.util.List;
import org.molwright.model.Bond;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.Measurements;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;
import org.molwright.model.Valence;

/** What the coordinates say about the atoms and bonds of a skeleton. Lengths are in Å and angles in degrees. */
final class LocalGeometry {
    /** A carbon or nitrogen with two π bonds is wider than this, even in cyclooctyne. */
    private static final double NEARLY_LINEAR = 140;

    private final Geometry skeleton;
    private final int[][] graph;

    /** A bond of carbon that is bound side-on to a metal is longer by about this much. */
    private static final double BACK_DONATION = 0.07;

    /** With all bonds. The graph lacks those to metals and half of each B-H-B bridge. */
    private final Molecule whole;

    private final boolean[] haptic;

    /** The ligands are the skeleton without the bonds that its Lewis structure leaves out. */
    LocalGeometry(Geometry skeleton, Molecule ligands) {
        this.skeleton = skeleton;
        whole = skeleton.molecule();
        graph = ligands.adjacency();
        haptic = new boolean[graph.length];
        for (Bond bond : whole.bonds().size() == ligands.bonds().size() ? List.<Bond>of() : whole.bonds()) {
            if (Sites.isHaptic(whole, bond)) {
                haptic[element(bond.from()).isMetal() ? bond.to() : bond.from()] = true;
            }
        }
    }

    /** Whether the atom has bonds that the Lewis structure leaves out. */
    boolean isCoordinated(int atom) {
        return whole.degree(atom) > degree(atom);
    }

    boolean isHaptic(int atom) {
        return haptic[atom];
    }

    /** The metals that a ligand atom is bound to. */
    int[] metalsAt(int atom) {
        return Arrays.stream(whole.neighbours(atom))
                .filter(other -> element(other).isMetal())
                .toArray();
    }

    Element element(int atom) {
        return skeleton.molecule().element(atom);
    }

    int degree(int atom) {
        return graph[atom].length;
    }

    /** Not to be modified. */
    int[] neighbours(int atom) {
        return graph[atom];
    }

    boolean isSecondPeriod(int atom) {
        return element(atom).atomicNumber() <= Element.NE.atomicNumber();
    }

    long terminalOxygens(int atom) {
        return Arrays.stream(graph[atom])
                .filter(other -> element(other) == Element.O && degree(other) == 1)
                .count();
    }

    /** Carbonyl, sulfonyl, nitroso and the like. */
    long acylNeighbours(int atom) {
        return Arrays.stream(graph[atom])
                .filter(other -> terminalOxygens(other) > 0)
                .count();
    }

    /** In a ring of five or six atoms none of which has four neighbors. */
    boolean isInFlatRing(int atom) {
        return closesFlatRing(new int[] {atom, 0, 0, 0, 0, 0}, 1);
    }

    private boolean closesFlatRing(int[] path, int length) {
        int end = path[length - 1];
        if (degree(end) > 3) {
            return false;
        }
        for (int next : graph[end]) {
            if (next == path[0] && length >= 5) {
                return true;
            }
            if (length < path.length && Arrays.stream(path, 0, length).noneMatch(member -> member == next)) {
                path[length] = next;
                if (closesFlatRing(path, length + 1)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** How much shorter the bond is than a single bond. */
    double shortening(int atom, int other) {
        double single = element(atom).covalentRadius() + element(other).covalentRadius();
        // Lone pairs on both atoms lengthen a single bond: O-O is 1.47 Å, where the radii give 1.32.
        double repulsion = lonePairRepulsion(atom) * lonePairRepulsion(other);
        return single
                + repulsion
                + backDonation(atom, other)
                - skeleton.position(atom).distanceTo(skeleton.position(other));
    }

    private double backDonation(int atom, int other) {
        return haptic[atom] && haptic[other] && (element(atom) == Element.C || element(other) == Element.C)
                ? BACK_DONATION
                : 0;
    }

    private double lonePairRepulsion(int atom) {
        return switch (element(atom)) {
            case N -> 0.17;
            case O -> 0.38;
            default -> 0;
        };
    }

    /** The angle at an atom between two of its neighbors, given by their places in {@link #neighbours}. */
    double angle(int atom, int first, int second) {
        return Measurements.angle(
                skeleton.position(graph[atom][first]), skeleton.position(atom), skeleton.position(graph[atom][second]));
    }

    /** For an atom with three neighbors, from 0 when flat to 1 when tetrahedral or steeper. Otherwise 0. */
    double pyramidality(int atom) {
        if (degree(atom) != 3) {
            return 0;
        }
        double sum = angle(atom, 0, 1) + angle(atom, 0, 2) + angle(atom, 1, 2);
        return Math.min(1, (360 - sum) / (360 - 3 * 109.5));
    }

    /** A bent divalent carbon beside an atom with a lone pair, or any divalent silicon or germanium. */
    boolean canBeSingletCarbene(int atom) {
        return Valence.valenceElectrons(element(atom)) == 4
                && degree(atom) == 2
                && angle(atom, 0, 1) < NEARLY_LINEAR
                && (element(atom) != Element.C
                        || Arrays.stream(graph[atom])
                                .anyMatch(other -> Valence.valenceElectrons(element(other)) > 4 && degree(other) < 4));
    }

    boolean isTooBentFor(int atom, int piBonds) {
        return piBonds == 2
                && !haptic[atom]
                && degree(atom) == 2
                && isSecondPeriod(atom)
                && angle(atom, 0, 1) < NEARLY_LINEAR;
    }
}
