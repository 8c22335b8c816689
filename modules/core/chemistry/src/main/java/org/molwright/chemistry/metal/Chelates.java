package org.molwright.chemistry.metal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Seatings;

/** How the sites of one center are tied to each other through their ligands, and the strain that a seating gives them. */
final class Chelates {
    static final int UNCONNECTED = 0;

    /** A seating with this much strain cannot be built. */
    static final double IMPOSSIBLE = 1000;

    /** The natural bite angle in degrees, by the size of the chelate ring. The last is for any larger one. */
    private static final double[] BITES = {0, 0, 0, 60, 65, 80, 90, 97, 105};

    private static final int LARGEST_CIS_RING = 7;
    private static final int LARGEST_STIFF_RING = 9;

    private final List<List<Integer>> sites;

    /** The atoms in the ring through the center and two sites. */
    private final int[][] ringSizes;

    /** The neighbor of the first site's donor through which the shortest way to the second site leads. */
    private final int[][] firstSteps;

    private final List<Chelate> chelates = new ArrayList<>();
    private final List<Pincer> pincers = new ArrayList<>();

    /** Two sites with no other between them. */
    record Chelate(int site, int other, int ringSize) {}

    /** Two chelate rings that meet at a flat donor, and so tend to lie in one plane. A rigid pair must. */
    private record Pincer(int end, int middle, int otherEnd, boolean rigid) {}

    /** A ring may run through another metal, as that of dppf or of a bridged dimer does. */
    Chelates(Molecule molecule, int center, Molecule ligands, List<List<Integer>> sites) {
        this.sites = sites;
        ringSizes = new int[sites.size()][sites.size()];
        firstSteps = new int[sites.size()][sites.size()];
        IntStream.range(0, sites.size()).forEach(site -> explore(molecule, center, site));
        for (int site = 0; site < sites.size(); site++) {
            for (int other = 0; other < site; other++) {
                if (isDirect(site, other)) {
                    chelates.add(new Chelate(site, other, ringSizes[site][other]));
                }
            }
            findPincers(ligands, site);
        }
    }

    int ringSize(int site, int other) {
        return ringSizes[site][other];
    }

    List<Chelate> all() {
        return chelates;
    }

    /** Whether one ligand holds four sites in a plane, as a porphyrin or a salen does. */
    boolean hasFlatTetradentate() {
        return pincers.stream()
                        .filter(pincer -> denticity(pincer.middle()) == 4)
                        .count()
                > 1;
    }

    /** How many sites the ligand of this one takes. */
    int denticity(int site) {
        return 1
                + (int) IntStream.of(ringSizes[site])
                        .filter(size -> size != UNCONNECTED)
                        .count();
    }

    /** In about kcal/mol. */
    double strain(Seatings shape, int[] cornerOf) {
        double strain = 0;
        for (Chelate chelate : chelates) {
            double angle = shape.angle(cornerOf[chelate.site()], cornerOf[chelate.other()]);
            // A ring that lies face-on reaches far round the metal, as the rings of an ansa-metallocene do.
            double reach = 10 + 30 * (faces(chelate.site()) + faces(chelate.other()));
            double excess = Math.max(0, angle - reach - BITES[Math.min(chelate.ringSize(), BITES.length - 1)]);
            strain += excess * excess / (chelate.ringSize() > LARGEST_STIFF_RING ? 2000 : 200)
                    + (chelate.ringSize() <= LARGEST_CIS_RING && angle - reach > 127 ? IMPOSSIBLE : 0);
        }
        for (Pincer pincer : pincers) {
            int middle = cornerOf[pincer.middle()];
            double flat =
                    shape.angle(cornerOf[pincer.end()], middle) + shape.angle(middle, cornerOf[pincer.otherEnd()]);
            double fold =
                    Math.max(0, Math.min(flat, 165) - shape.angle(cornerOf[pincer.end()], cornerOf[pincer.otherEnd()]));
            strain += fold * fold / (pincer.rigid() ? 150 : 500) + (pincer.rigid() && fold > 60 ? IMPOSSIBLE : 0);
        }
        return strain;
    }

    private int faces(int site) {
        return sites.get(site).size() > 3 ? 1 : 0;
    }

    private boolean isDirect(int site, int other) {
        return ringSizes[site][other] != UNCONNECTED
                && IntStream.range(0, sites.size())
                        .noneMatch(via -> ringSizes[site][other] > 4
                                && ringSizes[site][via] != UNCONNECTED
                                && ringSizes[via][other] != UNCONNECTED
                                && ringSizes[site][via] + ringSizes[via][other] - 2 <= ringSizes[site][other]);
    }

    private void explore(Molecule molecule, int center, int site) {
        Map<Integer, Integer> distances = new HashMap<>();
        Map<Integer, Integer> steps = new HashMap<>();
        sites.get(site).forEach(atom -> distances.put(atom, 0));
        Deque<Integer> queue = new ArrayDeque<>(sites.get(site));
        while (!queue.isEmpty()) {
            int atom = queue.remove();
            for (int next : molecule.neighbours(atom)) {
                if (next != center && distances.putIfAbsent(next, distances.getOrDefault(atom, 0) + 1) == null) {
                    steps.put(next, steps.getOrDefault(atom, next));
                    queue.add(next);
                }
            }
        }
        for (int other = 0; other < sites.size(); other++) {
            int nearest = Collections.min(
                    sites.get(other), Comparator.comparingInt(atom -> distances.getOrDefault(atom, Integer.MAX_VALUE)));
            ringSizes[site][other] = other == site ? UNCONNECTED : distances.getOrDefault(nearest, UNCONNECTED - 2) + 2;
            firstSteps[site][other] = steps.getOrDefault(nearest, -1);
        }
    }

    private void findPincers(Molecule ligands, int middle) {
        int donor = sites.get(middle).get(0);
        Element element = ligands.element(donor);
        if (sites.get(middle).size() > 1
                || ligands.degree(donor) != 2
                || (element != Element.N && element != Element.C)) {
            return;
        }
        boolean conjugated = IntStream.of(ligands.neighbours(donor))
                .allMatch(next -> ligands.valence(next) > ligands.degree(next) || ligands.element(next) == Element.N);
        for (int end = 0; end < sites.size(); end++) {
            for (int other = 0; other < end; other++) {
                int larger = Math.max(ringSizes[middle][end], ringSizes[middle][other]);
                if (isDirect(middle, end)
                        && isDirect(middle, other)
                        && larger <= 6
                        && firstSteps[middle][end] != firstSteps[middle][other]
                        && ringSizes[end][other] > larger) {
                    pincers.add(new Pincer(end, middle, other, conjugated && larger == 5));
                }
            }
        }
    }
}
