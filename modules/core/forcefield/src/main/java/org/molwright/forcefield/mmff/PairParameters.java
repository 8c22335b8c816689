package org.molwright.forcefield.mmff;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The non-bonded parameters between one atom at a time and each earlier one. They are 0 for those within two bonds. */
final class PairParameters {
    /** The weight of the Coulomb energy by the number of bonds between two atoms. 0 leaves the pair out. */
    private static final double[] WEIGHT_BY_SEPARATION = {0, 0, 0, 0.75};

    /** Of the van der Waals wells with the selected atom, in kcal/mol. */
    final double[] depths;

    /** With the selected atom, in kcal·Å/mol. */
    final double[] chargeProducts;

    private final double[] charges;
    private final double coulomb;

    /** For each atom, the inverse of the best distance to every atom, then the depth. Atoms of one type share them. */
    private final double[][][] wells;

    /** For each atom, the earlier atoms within three bonds of it, and their weights. */
    private final int[][] nearAtoms;

    private final double[][] nearWeights;

    /** The graph lists the neighbors by which atoms count as near each other. */
    PairParameters(TypedMolecule typed, double[] charges, int[][] graph, double dielectric) {
        int size = typed.graph().size();
        depths = new double[size];
        chargeProducts = new double[size];
        this.charges = charges;
        coulomb = PairEnergies.COULOMB / dielectric;
        Map<Integer, double[][]> byType = new HashMap<>();
        wells = new double[size][][];
        Arrays.setAll(wells, atom -> byType.computeIfAbsent(typed.type(atom), type -> wellsOf(type, typed)));
        nearAtoms = new int[size][];
        nearWeights = new double[size][];
        findNearAtoms(graph);
    }

    int atomCount() {
        return charges.length;
    }

    /** In 1/Å. */
    double[] inverseBestDistances(int atom) {
        return wells[atom][0];
    }

    void select(int atom) {
        System.arraycopy(wells[atom][1], 0, depths, 0, atom);
        double charge = coulomb * charges[atom];
        for (int other = 0; other < atom; other++) {
            chargeProducts[other] = charge * charges[other];
        }
        for (int i = 0; i < nearAtoms[atom].length; i++) {
            chargeProducts[nearAtoms[atom][i]] *= nearWeights[atom][i];
            depths[nearAtoms[atom][i]] *= Math.signum(nearWeights[atom][i]);
        }
    }

    private static double[][] wellsOf(int type, TypedMolecule typed) {
        Map<Integer, VanDerWaalsPair> known = new HashMap<>();
        double[][] wells = new double[2][typed.graph().size()];
        for (int atom = 0; atom < wells[0].length; atom++) {
            VanDerWaalsPair pair = known.computeIfAbsent(typed.type(atom), other -> VanDerWaalsPair.of(type, other));
            wells[0][atom] = 1 / pair.distance();
            wells[1][atom] = pair.depth();
        }
        return wells;
    }

    /** A breadth-first search from each atom, so that the shortest way round a ring counts. */
    private void findNearAtoms(int[][] graph) {
        int[] separation = new int[graph.length];
        Arrays.fill(separation, -1);
        int[] queue = new int[graph.length];
        for (int atom = 0; atom < graph.length; atom++) {
            queue[0] = atom;
            separation[atom] = 0;
            int reached = 1;
            int earlier = 0;
            for (int next = 0; next < reached && separation[queue[next]] < 3; next++) {
                for (int other : graph[queue[next]]) {
                    if (separation[other] < 0) {
                        separation[other] = separation[queue[next]] + 1;
                        queue[reached++] = other;
                        earlier += other < atom ? 1 : 0;
                    }
                }
            }
            nearAtoms[atom] = new int[earlier];
            nearWeights[atom] = new double[earlier];
            for (int i = 0; i < reached; i++) {
                if (queue[i] < atom) {
                    nearAtoms[atom][--earlier] = queue[i];
                    nearWeights[atom][earlier] = WEIGHT_BY_SEPARATION[separation[queue[i]]];
                }
                separation[queue[i]] = -1;
            }
        }
    }
}
