package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.model.Atom;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;
import org.molwright.model.Valence;
import org.openscience.cdk.graph.Matching;

/**
 * A Kekulé form for aromatic rings that are bound to metals. The bonds to metals are left out. A donor may then go
 * without a double bond, as the nitrogen of a pyrrolide, the carbon of an N-heterocyclic carbene and one carbon of a
 * neutral cyclopentadienyl do. As few as possible go without, unless Hückel's rule asks for more, as in a porphyrin.
 */
final class AromaticDonors {
    private static final int MOST_LEFT_OUT = 4;
    private static final int MOST_TRIES = 5000;
    private static final double ANTIAROMATIC = 2.5;

    private final Sketch sketch;
    private final IntUnaryOperator hydrogens;
    private final Map<Integer, List<Integer>> neighbors = new TreeMap<>();
    private int tries;
    private double leastCost;
    private Optional<List<SketchBond>> best = Optional.empty();

    private AromaticDonors(Sketch sketch, List<SketchBond> aromatic, IntUnaryOperator hydrogens) {
        this.sketch = sketch;
        this.hydrogens = hydrogens;
        for (SketchBond bond : aromatic) {
            neighbors.computeIfAbsent(bond.from(), key -> new ArrayList<>()).add(bond.to());
            neighbors.computeIfAbsent(bond.to(), key -> new ArrayList<>()).add(bond.from());
        }
    }

    /** The hydrogens of an atom are -1 where they are not stated. */
    static Optional<List<SketchBond>> doubleBonds(
            Sketch sketch, List<SketchBond> aromatic, IntUnaryOperator hydrogens) {
        AromaticDonors form = new AromaticDonors(sketch, aromatic, hydrogens);
        List<SketchBond> doubles = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int start : form.neighbors.keySet()) {
            if (seen.add(start)) {
                List<Integer> system = new ArrayList<>(List.of(start));
                for (int at = 0; at < system.size(); at++) {
                    form.around(system.get(at)).stream().filter(seen::add).forEach(system::add);
                }
                Optional<List<SketchBond>> found = form.solve(system);
                if (found.isEmpty()) {
                    return found;
                }
                doubles.addAll(found.get());
            }
        }
        return Optional.of(doubles);
    }

    private Optional<List<SketchBond>> solve(List<Integer> system) {
        List<Integer> wanted = system.stream().filter(this::hasRoom).toList();
        List<Integer> optional = wanted.stream()
                .filter(atom -> Double.isFinite(costOfLeavingOut(atom)))
                .sorted(Comparator.comparingDouble(this::costOfLeavingOut))
                .toList();
        tries = 0;
        leastCost = Double.POSITIVE_INFINITY;
        best = Optional.empty();
        for (int count = wanted.size() % 2; count <= MOST_LEFT_OUT; count += 2) {
            int piElectrons = 2 * system.size() - wanted.size() + count;
            leaveOut(wanted, optional, count, piElectrons % 4 == 2 ? 0 : ANTIAROMATIC);
        }
        return best;
    }

    private void leaveOut(List<Integer> wanted, List<Integer> optional, int count, double cost) {
        if (cost >= leastCost || ++tries > MOST_TRIES) {
            return;
        }
        if (count == 0) {
            matching(wanted).ifPresent(doubles -> {
                best = Optional.of(doubles);
                leastCost = cost;
            });
            return;
        }
        for (int at = 0; at < optional.size() && tries <= MOST_TRIES; at++) {
            int atom = optional.get(at);
            leaveOut(
                    wanted.stream().filter(other -> other != atom).toList(),
                    optional.subList(at + 1, optional.size()),
                    count - 1,
                    cost + costOfLeavingOut(atom));
        }
    }

    private Optional<List<SketchBond>> matching(List<Integer> wanted) {
        Map<Integer, Integer> place = new HashMap<>();
        wanted.forEach(atom -> place.put(atom, place.size()));
        int[][] graph = wanted.stream()
                .map(atom -> around(atom).stream()
                        .mapToInt(other -> place.getOrDefault(other, -1))
                        .filter(other -> other >= 0)
                        .toArray())
                .toArray(int[][]::new);
        BitSet all = new BitSet();
        all.set(0, graph.length);
        Matching matching = Matching.withCapacity(graph.length);
        return matching.perfect(graph, all)
                ? Optional.of(IntStream.range(0, graph.length)
                        .filter(at -> at < matching.other(at))
                        .mapToObj(at ->
                                SketchBond.plain(wanted.get(at), wanted.get(matching.other(at)), BondOrder.DOUBLE))
                        .toList())
                : Optional.empty();
    }

    private boolean hasRoom(int id) {
        Atom atom = sketch.atom(id).atom();
        int used = Math.max(0, hydrogens.applyAsInt(id));
        for (SketchBond bond : sketch.bondsOf(id)) {
            used += isDonation(bond, id) ? 0 : bond.order().valence();
        }
        // An N-oxide may be written with five bonds.
        boolean crowdedNitrogen = atom.element() == Element.N && atom.charge() == 0 && used == 4;
        return atom.element() == Element.DUMMY
                || crowdedNitrogen
                || Valence.unpairedElectrons(atom.element(), atom.charge(), used) > 0;
    }

    /** Infinite for an atom that must have a double bond. */
    private double costOfLeavingOut(int id) {
        Atom atom = sketch.atom(id).atom();
        List<SketchBond> given =
                sketch.bondsOf(id).stream().filter(bond -> isDonation(bond, id)).toList();
        boolean carbon = atom.element() == Element.C;
        if (atom.unpairedElectrons() > 0 || (carbon && atom.charge() != 0 && hydrogens.applyAsInt(id) < 0)) {
            return 1.5;
        }
        if (given.isEmpty()) {
            return atom.element() == Element.DUMMY ? 2 : Double.POSITIVE_INFINITY;
        }
        if (carbon) {
            return 2;
        }
        return given.stream().noneMatch(SketchBond::dative) && closesRing(new ArrayList<>(List.of(id)), 5) ? 1 : 3;
    }

    private boolean closesRing(List<Integer> path, int size) {
        List<Integer> next = around(path.get(path.size() - 1));
        return path.size() == size
                ? next.contains(path.get(0))
                : next.stream()
                        .filter(atom -> !path.contains(atom))
                        .anyMatch(atom -> closesRing(
                                Stream.concat(path.stream(), Stream.of(atom)).toList(), size));
    }

    private boolean isDonation(SketchBond bond, int atom) {
        return bond.order() == BondOrder.SINGLE
                && (sketch.atom(bond.other(atom)).element().isMetal() || (bond.dative() && bond.from() == atom));
    }

    private List<Integer> around(int atom) {
        return neighbors.getOrDefault(atom, List.of());
    }
}
