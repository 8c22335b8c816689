package org.molwright.chemistry.lewis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.molwright.model.Element;
import org.molwright.model.Measurements;
import org.molwright.model.Position;

/**
 * Which of the atoms near a metal are bonded to it. A metal's radius is so large that distance alone also takes in
 * agostic hydrogens, the carbon of a chelating carboxylate and the substituents of a donor. Lengths are in Å and angles
 * in degrees.
 */
final class MetalContacts {
    private static final int MOST_NEIGHBORS = 24;

    /** The angle at a donor, between the metal and its neighbor, up to which the two are bound side-on. */
    private static final double SIDE_ON = 82;

    /** The same within a ring or chain that lies face-on, and may have slipped. */
    private static final double SLIPPED = 92;

    /** A flat carbon that is stretched further, and has no neighbor on the metal, only brushes it. */
    private static final double LONE_CARBON = 0.3;

    private final List<Element> elements;
    private final List<Position> positions;
    private final List<List<Integer>> ligandNeighbors;

    MetalContacts(List<Element> elements, List<Position> positions, List<List<Integer>> ligandNeighbors) {
        this.elements = elements;
        this.positions = positions;
        this.ligandNeighbors = ligandNeighbors;
    }

    /** The contacts are each between a metal and a non-metal, the tightest first. */
    List<Connectivity.Contact> bonded(List<Connectivity.Contact> contacts) {
        Map<Integer, Map<Integer, Connectivity.Contact>> byMetal = new TreeMap<>();
        for (Connectivity.Contact contact : contacts) {
            boolean fromMetal = elements.get(contact.from()).isMetal();
            int atom = fromMetal ? contact.to() : contact.from();
            if (hasElectronsToGive(atom)) {
                byMetal.computeIfAbsent(fromMetal ? contact.from() : contact.to(), key -> new LinkedHashMap<>())
                        .put(atom, contact);
            }
        }
        List<Connectivity.Contact> bonded = new ArrayList<>();
        byMetal.forEach((metal, near) ->
                bonded.addAll(donorsAmong(near, metal).stream().map(near::get).toList()));
        return bonded;
    }

    private Set<Integer> donorsAmong(Map<Integer, Connectivity.Contact> near, int metal) {
        Set<Integer> donors = new LinkedHashSet<>();
        // The second pass finds the atoms of a slipped ring whose nearer neighbors only then count as haptic.
        for (int pass = 0; pass < 2; pass++) {
            for (int atom : near.keySet()) {
                if (donors.size() < MOST_NEIGHBORS && !donors.contains(atom) && isBonded(atom, metal, donors)) {
                    donors.add(atom);
                }
            }
        }
        donors.removeIf(atom -> elements.get(atom) == Element.C
                && Objects.requireNonNull(near.get(atom)).stretch() > LONE_CARBON
                && isFlat(atom)
                && ligandNeighbors.get(atom).stream().noneMatch(donors::contains));
        return donors;
    }

    private boolean isBonded(int atom, int metal, Set<Integer> donors) {
        List<Integer> beside =
                ligandNeighbors.get(atom).stream().filter(donors::contains).toList();
        if (beside.isEmpty()) {
            return !isHidden(atom, metal);
        }
        if (isInsideChelate(atom, metal, beside)) {
            return false;
        }
        return beside.stream().allMatch(donor -> angle(metal, donor, atom) < SLIPPED)
                && beside.stream()
                        .anyMatch(donor -> angle(metal, donor, atom) < SIDE_ON
                                || (elements.get(atom) == Element.C
                                        && elements.get(donor) == Element.C
                                        && ligandNeighbors.get(donor).stream().anyMatch(donors::contains)));
    }

    /** Behind one of its own neighbors, which is nearer to the metal but is not bonded to it. */
    private boolean isHidden(int atom, int metal) {
        return ligandNeighbors.get(atom).stream()
                .anyMatch(other -> elements.get(other) != Element.H && angle(metal, other, atom) > SLIPPED);
    }

    /** As the carbon of a carboxylate or an amidinate is: the metal lies in the plane of its two donors. */
    private boolean isInsideChelate(int atom, int metal, List<Integer> beside) {
        final double inPlane = 40;
        return beside.size() == 2
                && beside.stream().anyMatch(donor -> elements.get(donor) != Element.C)
                && Math.abs(Measurements.dihedral(
                                positions.get(metal),
                                positions.get(beside.get(0)),
                                positions.get(beside.get(1)),
                                positions.get(atom)))
                        > 180 - inPlane;
    }

    /** Not a saturated atom, nor a hydrogen of one that is more electronegative. */
    private boolean hasElectronsToGive(int atom) {
        List<Integer> around = ligandNeighbors.get(atom);
        return switch (elements.get(atom)) {
            case H ->
                around.stream()
                        .map(elements::get)
                        .allMatch(other -> other == Element.H || other == Element.B || other == Element.SI);
            case B -> around.size() != 4;
            default -> around.size() < 4 || (elements.get(atom) == Element.C && around.size() > 4);
        };
    }

    private boolean isFlat(int atom) {
        final double leastSum = 350;
        List<Integer> around = ligandNeighbors.get(atom);
        return around.size() == 3
                && IntStream.range(0, 3)
                                .mapToDouble(at -> angle(around.get(at), atom, around.get((at + 1) % 3)))
                                .sum()
                        > leastSum;
    }

    private double angle(int one, int corner, int other) {
        return Measurements.angle(positions.get(one), positions.get(corner), positions.get(other));
    }
}
