package org.molwright.chemistry;

import java.util.Arrays;
import org.molwright.model.Atom;
import org.molwright.model.IonicForm;
import org.molwright.model.Molecule;

/**
 * Classes of constitutionally equivalent atoms, by refining each atom's hash with its neighbors' until no class splits
 * (Morgan, J. Chem. Doc. 5, 107, 1965). Resonance forms give the same classes, and so do the spellings of a complex. CDK's
 * Canon was passed over because it tells the two oxygens of a phosphate diester apart.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class Symmetry {
    private Symmetry() {}

    /** Equivalent atoms get equal values. */
    public static long[] classes(Molecule molecule) {
        long[] classes = new long[molecule.atomCount()];
        Molecule ionic = IonicForm.of(molecule);
        Arrays.setAll(classes, atom -> mix(invariant(ionic, atom)));
        return refined(molecule.adjacency(), classes);
    }

    /** The refined classes after this atom has been given a class of its own. */
    static long[] individualized(int[][] graph, long[] classes, int atom) {
        long[] split = classes.clone();
        split[atom] = mix(split[atom]);
        return refined(graph, split);
    }

    private static long[] refined(int[][] graph, long[] classes) {
        int count = 0;
        while (countDistinct(classes) > count) {
            count = countDistinct(classes);
            long[] previous = classes.clone();
            for (int atom = 0; atom < graph.length; atom++) {
                long sum = mix(previous[atom] + 1);
                for (int neighbour : graph[atom]) {
                    sum += previous[neighbour];
                }
                classes[atom] = mix(sum);
            }
        }
        return classes;
    }

    /** Valence less charge is the same for both oxygens of a carboxylate, and for both nitrogens of an amidinium. */
    private static long invariant(Molecule molecule, int index) {
        Atom atom = molecule.atom(index);
        return atom.alias().hashCode() * 1_000_000_000L
                + (atom.isotope() * 1000L + atom.element().atomicNumber()) * 1000
                + molecule.valence(index)
                - atom.charge();
    }

    private static int countDistinct(long[] values) {
        long[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (int i = 0; i < sorted.length; i++) {
            count += i == 0 || sorted[i] != sorted[i - 1] ? 1 : 0;
        }
        return count;
    }

    /** The finalizer of SplitMix64: Steele, Lea and Flood, OOPSLA 2014. */
    private static long mix(long value) {
        long bits = (value + 0x9E3779B97F4A7C15L) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
