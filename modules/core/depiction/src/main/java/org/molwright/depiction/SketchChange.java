package org.molwright.depiction;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.molwright.model.HapticBond;
import org.molwright.model.Selection;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;

/** What differs between two sketches, found without looking closely at what an edit left alone. */
final class SketchChange {
    /** Atoms that changed or gained or lost a bond, with how many bonds each other atom nearby is from one. */
    final Map<Integer, Integer> distances = new LinkedHashMap<>();

    final List<Integer> removedAtoms = new ArrayList<>();
    final List<SketchBond> removedBonds = new ArrayList<>();

    /** Atoms up to {@code reach} bonds from a change are listed. */
    SketchChange(Sketch before, Sketch after, Collection<Integer> alsoChanged, int reach) {
        Set<Integer> seeds = new HashSet<>(alsoChanged);
        difference(before.atoms(), after.atoms()).forEach(atom -> seeds.add(atom.id()));
        seeds.stream().filter(id -> !after.contains(id)).forEach(removedAtoms::add);
        for (SketchBond bond : difference(before.bonds(), after.bonds())) {
            seeds.add(bond.from());
            seeds.add(bond.to());
            if (Selection.Ends.of(bond).in(after).isEmpty()) {
                removedBonds.add(bond);
            }
        }
        // A haptic ligand is drawn as a whole, so a change to one of its atoms is a change to all, and to the metal.
        for (Sketch sketch : List.of(before, after)) {
            List.copyOf(seeds).stream()
                    .filter(sketch::contains)
                    .flatMap(id -> sketch.bondsOf(id).stream())
                    .flatMap(bond -> HapticBond.of(sketch, bond).stream())
                    .forEach(haptic -> {
                        seeds.add(haptic.metal());
                        seeds.addAll(haptic.atoms());
                    });
        }
        List<Integer> front = seeds.stream().filter(after::contains).toList();
        for (int distance = 0; distance <= reach; distance++) {
            List<Integer> next = new ArrayList<>();
            for (int atom : front) {
                if (distances.putIfAbsent(atom, distance) == null) {
                    after.bondsOf(atom).forEach(bond -> next.add(bond.other(atom)));
                }
            }
            front = next;
        }
    }

    /** What is in one list and not in the other. Edits keep the order, so most items pair off by position. */
    private static <T> Set<T> difference(List<T> before, List<T> after) {
        Set<T> odd = new HashSet<>();
        Consumer<T> toggle = item -> {
            if (!odd.add(item)) {
                odd.remove(item);
            }
        };
        int shared = Math.min(before.size(), after.size());
        for (int index = 0; index < shared; index++) {
            if (!Objects.equals(before.get(index), after.get(index))) {
                toggle.accept(before.get(index));
                toggle.accept(after.get(index));
            }
        }
        before.subList(shared, before.size()).forEach(toggle);
        after.subList(shared, after.size()).forEach(toggle);
        return odd;
    }
}
