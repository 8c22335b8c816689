package org.molwright.chemistry.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.molwright.chemistry.Rings;
import org.molwright.chemistry.cdk.CdkContainers;
import org.molwright.chemistry.cdk.DiagramGeneration;
import org.molwright.chemistry.cdk.MacrocycleRepair;
import org.molwright.chemistry.stereo.SiteAtoms;
import org.molwright.model.Atom;
import org.molwright.model.AtomGroups;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;

/**
 * Some of the atoms and bonds of a molecule, by its own indices. A drawing of them is an array of points by those indices.
 * While a ligand is drawn, the metal that it belongs to is one of its atoms, and counts as an ordinary one.
 */
final class Subgraph {

    private static final int LARGEST_SMALL_RING = 7;

    private final Molecule molecule;
    private final BitSet members;
    private final int[][] neighbors;
    private final Set<Integer> plainMetals;
    private final List<int[]> rings;

    private Subgraph(
            Molecule molecule, BitSet members, int[][] neighbors, Set<Integer> plainMetals, List<int[]> rings) {
        this.rings = rings;
        this.molecule = molecule;
        this.members = members;
        this.neighbors = neighbors;
        this.plainMetals = plainMetals;
    }

    static Subgraph of(Molecule molecule, BitSet members) {
        List<int[]> rings = Rings.smallestSet(Sites.ligandsOf(molecule)).stream()
                .filter(ring -> ring.length <= LARGEST_SMALL_RING)
                .toList();
        return new Subgraph(molecule, members, molecule.adjacency(), Set.of(), rings).part(members);
    }

    Molecule molecule() {
        return molecule;
    }

    int[] atoms() {
        return members.stream().toArray();
    }

    BitSet members() {
        return (BitSet) members.clone();
    }

    boolean contains(int atom) {
        return members.get(atom);
    }

    /** Those within ligands that are drawn as regular polygons. Read-only. */
    List<int[]> smallRings() {
        return rings.stream()
                .filter(ring -> IntStream.of(ring).allMatch(members::get))
                .toList();
    }

    /** Read-only. */
    int[] neighbors(int atom) {
        return neighbors[atom];
    }

    boolean areBonded(int atom, int other) {
        for (int neighbor : neighbors[atom]) {
            if (neighbor == other) {
                return true;
            }
        }
        return false;
    }

    /** Whether ligands are seated round this atom. */
    boolean isCenter(int atom) {
        return !plainMetals.contains(atom) && ComplexLayout.isCenter(molecule, atom);
    }

    Subgraph part(BitSet atoms) {
        return filtered(atoms, (atom, other) -> true, plainMetals);
    }

    /** A ligand with its metal, which keeps only its bonds to these atoms. */
    Subgraph ligand(BitSet atoms, int metal, Collection<Integer> bonded) {
        BitSet all = (BitSet) atoms.clone();
        all.set(metal);
        Set<Integer> plain = new HashSet<>(plainMetals);
        plain.add(metal);
        return filtered(all, (atom, other) -> atom != metal || bonded.contains(other), plain);
    }

    /** The atoms that can be reached from the start without passing the barrier. */
    BitSet beyond(int barrier, int start) {
        BitSet reached = new BitSet();
        reached.set(start);
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            for (int next : neighbors[queue.remove()]) {
                if (next != barrier && !reached.get(next)) {
                    reached.set(next);
                    queue.add(next);
                }
            }
        }
        return reached;
    }

    /** Whether the bond between these atoms is in no ring. */
    boolean isChainBond(int atom, int other) {
        BitSet side = beyond(atom, other);
        return IntStream.of(neighbors[atom]).filter(side::get).count() == 1;
    }

    /** The given atoms and all that ring bonds lead to from them. */
    BitSet ringSystemOf(Collection<Integer> starts) {
        BitSet system = AtomGroups.of(starts);
        Deque<Integer> queue = new ArrayDeque<>(starts);
        while (!queue.isEmpty()) {
            int atom = queue.remove();
            for (int next : neighbors[atom]) {
                if (!system.get(next) && !isChainBond(atom, next)) {
                    system.set(next);
                    queue.add(next);
                }
            }
        }
        return system;
    }

    /** CDK's drawing, with the double bonds in their configurations. */
    Point[] generated() throws ChemistryException {
        int[] atoms = atoms();
        IntUnaryOperator local = atom -> Arrays.binarySearch(atoms, atom);
        Molecule plain = new Molecule(
                IntStream.of(atoms)
                        .mapToObj(atom -> plainMetals.contains(atom)
                                ? Atom.of(molecule.atom(atom).id(), Element.C)
                                : molecule.atom(atom))
                        .toList(),
                molecule.bonds().stream()
                        .filter(bond -> areBonded(bond.from(), bond.to()))
                        .map(bond -> bond.renumbered(local))
                        .toList(),
                molecule.stereo().stream()
                        .filter(Stereo.CisTrans.class::isInstance)
                        .map(this::withinLigand)
                        .filter(bond -> areBonded(bond.first(), bond.from()) && areBonded(bond.last(), bond.to()))
                        .map(bond -> bond.renumbered(local))
                        .toList());
        List<Point> points = MacrocycleRepair.of(
                plain,
                IntStream.range(0, atoms.length).boxed().toList(),
                DiagramGeneration.pointsOf(CdkContainers.of(plain, atom -> true)));
        Point[] at = blank();
        IntStream.range(0, atoms.length).forEach(index -> at[atoms[index]] = points.get(index));
        return at;
    }

    /** A drawing with every atom at the origin. */
    Point[] blank() {
        Point[] at = new Point[molecule.atomCount()];
        Arrays.fill(at, Point.ORIGIN);
        return at;
    }

    static Point middle(Point[] at, List<Integer> atoms) {
        Point sum = Point.ORIGIN;
        for (int atom : atoms) {
            sum = sum.plus(at[atom]);
        }
        return sum.times(1.0 / atoms.size());
    }

    /** A copy of the drawing with these atoms moved. */
    static Point[] moved(Point[] at, BitSet atoms, UnaryOperator<Point> move) {
        Point[] copy = at.clone();
        atoms.stream().forEach(atom -> copy[atom] = move.apply(at[atom]));
        return copy;
    }

    /** Stated by substituents that are drawn, and if possible not by a metal. */
    private Stereo.CisTrans withinLigand(Stereo bond) {
        Stereo drawn = SiteAtoms.referringTo(members::get, bond, molecule);
        return (Stereo.CisTrans) SiteAtoms.referringTo(
                atom -> members.get(atom) && !molecule.element(atom).isMetal(), drawn, molecule);
    }

    private Subgraph filtered(BitSet atoms, BiPredicate<Integer, Integer> kept, Set<Integer> plain) {
        int[][] within = new int[neighbors.length][];
        Arrays.setAll(
                within,
                atom -> atoms.get(atom)
                        ? IntStream.of(neighbors[atom])
                                .filter(other -> atoms.get(other) && kept.test(atom, other) && kept.test(other, atom))
                                .toArray()
                        : new int[0]);
        return new Subgraph(molecule, (BitSet) atoms.clone(), within, plain, rings);
    }
}
