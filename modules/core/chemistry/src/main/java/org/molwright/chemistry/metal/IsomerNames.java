package org.molwright.chemistry.metal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.model.IonicForm;
import org.molwright.model.Molecule;
import org.molwright.model.Polyhedron;
import org.molwright.model.Position;
import org.molwright.model.Seatings;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;

/**
 * Names an arrangement: cis and trans, fac and mer, Δ and Λ, and C and A or R and S, after Nomenclature of Inorganic
 * Chemistry (IUPAC, 2005), IR-9.3. Sites are ranked by the atomic numbers in each sphere round them, which is the CIP order
 * for all but nearly equal ligands.
 */
public final class IsomerNames {
    private static final double TRANS = 150;
    private static final int SPHERES = 12;

    private final Molecule molecule;
    private final Stereo.Arrangement arrangement;
    private final CenterIsomers center;
    private final int[] seating;
    private final List<Position> corners;
    private final Seatings shape;

    public IsomerNames(Molecule molecule, Stereo.Arrangement arrangement, CenterIsomers center) {
        this.molecule = molecule;
        this.arrangement = arrangement;
        this.center = center;
        seating = center.seatingOf(arrangement);
        corners = arrangement.shape().corners();
        shape = Seatings.of(arrangement.shape());
    }

    /** Such as {@code trans}, {@code fac} or {@code cis-Δ}. Empty where none of these words applies. */
    public String name() {
        String geometric = geometricName();
        if (!arrangement.handed()) {
            return geometric;
        }
        Optional<String> helicity = helicity();
        return Stream.of(geometric, helicity.orElseGet(this::hand))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(helicity.isPresent() && !geometric.contains("-") ? "-" : " "));
    }

    /** What settles the isomer where the name does not: the apex of a pyramid, and the pairs of sites that are trans. */
    public List<String> details() {
        List<String> details = new ArrayList<>();
        if (arrangement.shape() == Polyhedron.SQUARE_PYRAMIDAL) {
            details.add(labelAt(4) + " apical");
        }
        for (int corner = 0; corner < seating.length; corner++) {
            for (int other = corner + 1; other < seating.length; other++) {
                if (shape.angle(corner, other) > TRANS) {
                    details.add(labelAt(corner) + " trans to " + labelAt(other));
                }
            }
        }
        return details;
    }

    private String labelAt(int corner) {
        return arrangement.sites().get(corner).stream()
                .limit(2)
                .map(molecule::label)
                .collect(Collectors.joining("/"));
    }

    /** By the like ligands that there are two or three of or, failing those, by like donors of chelates or a tridentate. */
    private String geometricName() {
        boolean octahedral = arrangement.shape() == Polyhedron.OCTAHEDRAL;
        if (!octahedral
                && !Set.of(Polyhedron.SQUARE_PLANAR, Polyhedron.T_SHAPED).contains(arrangement.shape())) {
            return "";
        }
        Map<String, String> words = new LinkedHashMap<>();
        for (boolean chelating : List.of(false, true)) {
            if (words.isEmpty()) {
                likeSites(chelating).forEach(like -> addWord(like, words));
            }
        }
        Set<String> distinct = new LinkedHashSet<>(words.values());
        if (distinct.size() == 1
                && (words.size() == 1 || !octahedral || Set.of("fac", "mer").containsAll(distinct))) {
            return distinct.iterator().next();
        }
        return words.entrySet().stream()
                .map(word -> word.getValue() + "-" + word.getKey())
                .collect(Collectors.joining(" "));
    }

    private Collection<List<Integer>> likeSites(boolean chelating) {
        Chelates chelates = center.chelates();
        Map<Long, List<Integer>> groups = new LinkedHashMap<>();
        for (int site = 0; site < seating.length; site++) {
            int own = site;
            if (chelates.denticity(site) > 1 == chelating) {
                long key = chelates.denticity(site) == 3
                        ? IntStream.rangeClosed(0, site)
                                .filter(other -> other == own || chelates.ringSize(own, other) != Chelates.UNCONNECTED)
                                .findFirst()
                                .orElseThrow()
                        : center.classOf(site);
                groups.computeIfAbsent(key, any -> new ArrayList<>()).add(site);
            }
        }
        groups.values()
                .removeIf(like -> like.size() == 2
                        && chelates.ringSize(like.get(0), like.get(1)) != Chelates.UNCONNECTED
                        && (chelates.denticity(like.get(0)) > 3 || chelates.ringSize(like.get(0), like.get(1)) < 8));
        return groups.values();
    }

    private void addWord(List<Integer> like, Map<String, String> words) {
        boolean trans = like.stream()
                .anyMatch(site ->
                        like.stream().anyMatch(other -> shape.angle(cornerOf(site), cornerOf(other)) > TRANS));
        int donor = center.sites().get(like.get(0)).get(0);
        String symbol = molecule.element(donor).symbol();
        String key = words.containsKey(symbol) ? molecule.label(donor) : symbol;
        if (like.size() == 2) {
            words.put(key, trans ? "trans" : "cis");
        } else if (like.size() == 3 && seating.length == 6) {
            words.put(key, trans ? "mer" : "fac");
        }
    }

    /** The skew-lines convention: the hand that most pairs of chelate rings have. */
    private Optional<String> helicity() {
        double sum = 0;
        List<Chelates.Chelate> rings =
                arrangement.shape() == Polyhedron.OCTAHEDRAL ? center.chelates().all() : List.of();
        for (Chelates.Chelate one : rings) {
            for (Chelates.Chelate two : rings) {
                Position first = at(one.other()).minus(at(one.site()));
                Position second = at(two.other()).minus(at(two.site()));
                sum += first.cross(second).dot(at(two.site()).minus(at(one.site()))) * first.dot(second);
            }
        }
        return Math.abs(sum) < 0.1 ? Optional.empty() : Optional.of(sum < 0 ? "Δ" : "Λ");
    }

    /** Of all the ways to look down the axis, the one that meets the senior sites first says which way they run. */
    private String hand() {
        int[] ranks = ranks();
        boolean tetrahedral = arrangement.shape() == Polyhedron.TETRAHEDRAL;
        if (seating.length > 6 || !(tetrahedral || corners.stream().anyMatch(corner -> corner.z() > 0.99))) {
            return "";
        }
        int comparison = Arrays.compare(
                firstSequence(ranks, seating), firstSequence(ranks, center.seatingOf(arrangement.inverted())));
        return comparison == 0 ? "" : tetrahedral ? (comparison > 0 ? "(R)" : "(S)") : comparison > 0 ? "(C)" : "(A)";
    }

    /** The upper pole, the junior lower pole, then the ring counterclockwise, for the rotation that gives the lowest ranks. */
    private int[] firstSequence(int[] ranks, int[] seated) {
        int[] order = IntStream.range(0, corners.size())
                .boxed()
                .sorted(Comparator.comparingInt(corner ->
                        corners.get(corner).z() > 0.99 ? 0 : corners.get(corner).z() < -0.99 ? 1 : 2))
                .mapToInt(Integer::intValue)
                .toArray();
        return shape.rotations().stream()
                .map(rotation -> IntStream.of(order)
                        .map(corner -> ranks[seated[rotation[corner]]]
                                * (corners.get(corner).z() < -0.99 ? -1 : 1))
                        .toArray())
                .min(Arrays::compare)
                .orElseThrow();
    }

    /** From 1 for the senior site. */
    private int[] ranks() {
        Molecule ligands = Sites.ligandsOf(IonicForm.of(molecule));
        List<int[]> spheres =
                center.sites().stream().map(site -> spheres(site, ligands)).toList();
        return spheres.stream()
                .mapToInt(own -> 1
                        + (int) spheres.stream()
                                .filter(other -> Arrays.compare(other, own) > 0)
                                .count())
                .toArray();
    }

    /** A haptic site counts as one atom with the sum of its atomic numbers. A multiple bond counts its atom again. */
    private static int[] spheres(List<Integer> site, Molecule ligands) {
        IntStream.Builder numbers = IntStream.builder()
                .add(site.stream()
                        .mapToInt(atom -> ligands.element(atom).atomicNumber())
                        .sum());
        Set<Integer> seen = new HashSet<>(site);
        List<Integer> front = site;
        for (int sphere = 0; sphere < SPHERES; sphere++) {
            List<Integer> next = new ArrayList<>();
            for (int atom : front) {
                ligands.bondsOf(atom).stream()
                        .filter(bond -> !seen.contains(bond.other(atom)))
                        .forEach(bond ->
                                next.addAll(Collections.nCopies(bond.order().valence(), bond.other(atom))));
            }
            next.stream()
                    .map(atom -> ligands.element(atom).atomicNumber())
                    .sorted(Comparator.reverseOrder())
                    .forEach(numbers::add);
            numbers.add(0);
            front = next.stream().filter(seen::add).toList();
        }
        return numbers.build().toArray();
    }

    private int cornerOf(int site) {
        return IntStream.range(0, seating.length)
                .filter(corner -> seating[corner] == site)
                .findFirst()
                .orElseThrow();
    }

    private Position at(int site) {
        return corners.get(cornerOf(site));
    }
}
