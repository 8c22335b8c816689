package org.molwright.forcefield.uff;

import java.util.Arrays;

/**
 * The 12-6 van der Waals energy in kcal/mol of all pairs that are three or more bonds apart or in different fragments.
 * Distances and depths combine by geometric means, so each atom needs only its own two factors.
 */
final class LennardJones {
    /** In Å². Gives coincident atoms a distance to divide by. */
    private static final double LEAST_DISTANCE_SQUARED = 1e-12;

    private final int[][] neighbours;
    private final double[] contacts;
    private final double[] rootDepths;

    /** The root depths as seen from the atom in hand: 0 for those within two bonds of it. */
    private final double[] seen;

    LennardJones(Typing typing, int[][] neighbours) {
        this.neighbours = neighbours;
        contacts = new double[neighbours.length];
        rootDepths = new double[neighbours.length];
        Arrays.setAll(contacts, atom -> typing.type(atom).contact());
        Arrays.setAll(rootDepths, atom -> Math.sqrt(typing.type(atom).depth()));
        seen = rootDepths.clone();
    }

    /** Returns the energy, and adds to the gradient. */
    double evaluate(double[] x, double[] gradient) {
        double energy = 0;
        for (int atom = 1; atom < neighbours.length; atom++) {
            weighSurroundings(atom, 0);
            energy += addPairsOf(atom, x, gradient);
            weighSurroundings(atom, 1);
        }
        return energy;
    }

    private void weighSurroundings(int atom, int weight) {
        for (int near : neighbours[atom]) {
            seen[near] = weight * rootDepths[near];
            for (int next : neighbours[near]) {
                seen[next] = weight * rootDepths[next];
            }
        }
    }

    private double addPairsOf(int atom, double[] x, double[] gradient) {
        double energy = 0;
        double gx = 0;
        double gy = 0;
        double gz = 0;
        for (int other = 0; other < atom; other++) {
            double dx = x[3 * atom] - x[3 * other];
            double dy = x[3 * atom + 1] - x[3 * other + 1];
            double dz = x[3 * atom + 2] - x[3 * other + 2];
            double inverse = 1 / (dx * dx + dy * dy + dz * dz + LEAST_DISTANCE_SQUARED);
            double square = contacts[atom] * contacts[other] * inverse;
            double sixth = square * square * square;
            double well = rootDepths[atom] * seen[other] * sixth;
            double slope = 12 * well * (1 - sixth) * inverse;
            energy += well * (sixth - 2);
            gx += slope * dx;
            gy += slope * dy;
            gz += slope * dz;
            gradient[3 * other] -= slope * dx;
            gradient[3 * other + 1] -= slope * dy;
            gradient[3 * other + 2] -= slope * dz;
        }
        gradient[3 * atom] += gx;
        gradient[3 * atom + 1] += gy;
        gradient[3 * atom + 2] += gz;
        return energy;
    }
}
