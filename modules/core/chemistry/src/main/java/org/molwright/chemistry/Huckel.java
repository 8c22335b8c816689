package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.molwright.chemistry.rings.PiElectrons;
import org.molwright.model.Bond;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;

/**
 * Aromaticity as RDKit's descriptors and MoleditPy expect it: a ring, or the rim of up to six fused rings, is aromatic
 * if its atoms give 4n + 2 electrons. CDK's Daylight model was passed over because it differs at sulfoxides, radicals
 * and fused rims, and log P and the polar surface follow those differences.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class Huckel {
    private static final int MOST_FUSED_RINGS = 6;

    /** A larger ring is judged only by itself. */
    private static final int LARGEST_FUSED_RING = 24;

    /** Unions of one size beyond this many are not tried, which bounds the time for a sheet of graphene. */
    private static final int MOST_UNIONS = 50_000;

    private final List<int[]> rings;
    private final int[] electrons;
    private final List<int[]> candidates = new ArrayList<>();
    private final List<List<Bond>> candidateBonds = new ArrayList<>();
    private final Set<Bond> ringBonds = new HashSet<>();
    private final Set<Bond> aromaticBonds = new HashSet<>();
    private final BitSet aromaticAtoms = new BitSet();

    private Huckel(Molecule molecule) {
        rings = SymmetricRings.of(molecule);
        rings.forEach(ring -> ringBonds.addAll(Rings.bondsOf(molecule, ring)));
        electrons = IntStream.range(0, molecule.atomCount())
                .map(atom -> PiElectrons.of(molecule, atom, ringBonds))
                .toArray();
        for (int[] ring : molecule.hasBondOrders() ? rings : List.<int[]>of()) {
            if (Arrays.stream(ring).allMatch(atom -> electrons[atom] != PiElectrons.NONE)) {
                candidates.add(ring);
                candidateBonds.add(Rings.bondsOf(molecule, ring));
            }
        }
        judgeUnions();
    }

    /** Dative bonds close no rings, and leave a ring as aromatic as it was. */
    public static Huckel of(Molecule molecule) {
        return new Huckel(Sites.withoutDativeBonds(molecule));
    }

    /** The rings that were judged: those of {@link SymmetricRings}. */
    public List<int[]> rings() {
        return rings;
    }

    public boolean isInRing(Bond bond) {
        return ringBonds.contains(bond);
    }

    public boolean isAromatic(Bond bond) {
        return aromaticBonds.contains(bond);
    }

    public boolean isAromatic(int atom) {
        return aromaticAtoms.get(atom);
    }

    /** Single rings first. A union can add something only if it has a bond that is not yet aromatic. */
    private void judgeUnions() {
        IntStream.range(0, candidates.size()).forEach(ring -> judge(Set.of(ring)));
        Set<Set<Integer>> unions =
                IntStream.range(0, candidates.size()).mapToObj(Set::of).collect(Collectors.toSet());
        List<List<Integer>> fused = fusedNeighbours();
        for (int size = 2; size <= MOST_FUSED_RINGS; size++) {
            Set<Set<Integer>> larger = new HashSet<>();
            for (Set<Integer> union : unions) {
                if (union.stream().allMatch(ring -> aromaticBonds.containsAll(candidateBonds.get(ring)))) {
                    continue;
                }
                union.stream()
                        .flatMap(ring -> fused.get(ring).stream())
                        .filter(next -> !union.contains(next))
                        .forEach(next -> larger.add(with(union, next)));
                if (larger.size() > MOST_UNIONS) {
                    return;
                }
            }
            larger.forEach(this::judge);
            unions = larger;
        }
    }

    private static Set<Integer> with(Set<Integer> union, int ring) {
        Set<Integer> larger = new HashSet<>(union);
        larger.add(ring);
        return larger;
    }

    /** For each candidate, those that share exactly one bond with it. */
    private List<List<Integer>> fusedNeighbours() {
        Map<Bond, List<Integer>> owners = new HashMap<>();
        for (int ring = 0; ring < candidates.size(); ring++) {
            if (candidates.get(ring).length <= LARGEST_FUSED_RING) {
                for (Bond bond : candidateBonds.get(ring)) {
                    owners.computeIfAbsent(bond, key -> new ArrayList<>()).add(ring);
                }
            }
        }
        return candidateBonds.stream()
                .map(bonds -> bonds.size() > LARGEST_FUSED_RING
                        ? List.<Integer>of()
                        : occurringAtMost(
                                1,
                                bonds.stream()
                                        .flatMap(bond -> owners.getOrDefault(bond, List.of()).stream())
                                        .toList()))
                .toList();
    }

    /** An atom in three of the rings is inside the rim, and gives nothing to it. */
    private void judge(Set<Integer> union) {
        List<Integer> atoms = union.stream()
                .flatMap(ring -> Arrays.stream(candidates.get(ring)).boxed())
                .toList();
        int count = occurringAtMost(2, atoms).stream()
                .mapToInt(atom -> electrons[atom])
                .sum();
        if (count % 4 == 2) {
            List<Bond> bonds = union.stream()
                    .flatMap(ring -> candidateBonds.get(ring).stream())
                    .toList();
            for (Bond bond : occurringAtMost(1, bonds)) {
                aromaticBonds.add(bond);
                aromaticAtoms.set(bond.from());
                aromaticAtoms.set(bond.to());
            }
        }
    }

    private static <T> List<T> occurringAtMost(int times, List<T> items) {
        Map<T, Integer> counts = new HashMap<>();
        items.forEach(item -> counts.merge(item, 1, Integer::sum));
        counts.values().removeIf(count -> count > times);
        return List.copyOf(counts.keySet());
    }
}
