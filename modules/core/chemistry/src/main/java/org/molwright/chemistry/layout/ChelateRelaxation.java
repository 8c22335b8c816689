package org.molwright.chemistry.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Sketch;
import org.molwright.model.Stereo;

/**
 * Bends the chelate rings of a ligand until its donors lie in given directions from the metal, which is at the origin.
 * Distance constraints are projected in turn (Jakobsen, Game Developers Conference 2001). The atoms start off the page and
 * are pressed onto it, so that they can pass each other. Lengths are in Å.
 */
final class ChelateRelaxation {

    private static final int SWEEPS = 240;
    private static final double BOND = Sketch.BOND_LENGTH;
    private static final double TO_DONOR = 2;
    private static final double CLEAR_OF_LINE = 0.85;

    private final Subgraph core;
    private final int metal;
    private final List<List<Integer>> sites;
    private final int[] atoms;
    private final List<int[]> rings;
    private final List<Spring> springs = new ArrayList<>();

    /** Holds two atoms between two distances. The stiffness is the share of the error that one sweep removes. */
    private record Spring(int one, int other, double least, double most, double stiffness) {}

    /**
     * @param ligand with its metal
     * @param core the ring system that the metal is in
     * @param template gives the distances round other centers, and across double bonds
     */
    ChelateRelaxation(Subgraph ligand, BitSet core, int metal, List<List<Integer>> sites, Point[] template) {
        this.core = ligand.part(core);
        this.metal = metal;
        this.sites = sites;
        atoms = this.core.atoms();
        rings = this.core.smallRings();
        for (int one = 0; one < atoms.length; one++) {
            for (int other = 0; other < one; other++) {
                springs.add(springBetween(ligand, atoms[one], atoms[other], template));
            }
        }
    }

    /** A copy of the drawing with the core relaxed. The noise is how far its atoms are first scattered. */
    Point[] relaxed(Point[] start, List<Point> bearings, double noise, Random random) {
        double[][] at = new double[start.length][];
        for (int atom : atoms) {
            at[atom] = new double[] {
                start[atom].x() + noise * random.nextGaussian(),
                start[atom].y() + noise * random.nextGaussian(),
                noise * random.nextGaussian()
            };
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            double progress = (double) sweep / SWEEPS;
            // Small steps at the end leave no trace of the order of the springs.
            double pace = progress < 0.8 ? 1 : 0.3;
            Arrays.fill(at[metal], 0);
            springs.forEach(spring -> project(spring, at, pace));
            for (int site = 0; site < sites.size(); site++) {
                pull(sites.get(site), bearings.get(site), at, pace, progress > 0.3);
            }
            for (int atom : atoms) {
                at[atom][2] *= progress < 0.25 ? 1 : progress < 0.6 ? 0.85 : 0;
            }
        }
        Point[] points = start.clone();
        for (int atom : atoms) {
            points[atom] = atom == metal ? Point.ORIGIN : new Point(at[atom][0], at[atom][1]);
        }
        return points;
    }

    /** How far the lengths and angles are from regular ones, in the units of {@link Crowding}. */
    double strain(Point[] at) {
        return springs.stream()
                .mapToDouble(spring -> 2
                        * spring.stiffness()
                        * Math.pow(error(spring, at[spring.one()].distanceTo(at[spring.other()])), 2))
                .sum();
    }

    private Spring springBetween(Subgraph ligand, int one, int other, Point[] template) {
        if (one == metal || other == metal) {
            int atom = one + other - metal;
            return core.areBonded(one, other)
                    ? new Spring(
                            metal,
                            atom,
                            isHaptic(atom) ? 1.9 : TO_DONOR - 0.1,
                            isHaptic(atom) ? 5 : TO_DONOR + 0.7,
                            0.3)
                    : new Spring(metal, atom, TO_DONOR + 0.5, Double.POSITIVE_INFINITY, 0.15);
        }
        double drawn = template[one].distanceTo(template[other]);
        if (IntStream.of(atoms).anyMatch(center -> core.isCenter(center) && isAt(center, one) && isAt(center, other))) {
            return new Spring(one, other, drawn, drawn, 0.8);
        }
        if (core.areBonded(one, other)) {
            return new Spring(one, other, BOND, BOND + slack(one, other), 0.9);
        }
        Optional<int[]> ring = rings.stream()
                .filter(each -> placeIn(each, one) >= 0 && placeIn(each, other) >= 0)
                .min(Comparator.comparingInt(each -> each.length));
        if (ring.isPresent()) {
            int size = ring.get().length;
            double chord = BOND
                    * Math.sin(Math.PI * Math.abs(placeIn(ring.get(), one) - placeIn(ring.get(), other)) / size)
                    / Math.sin(Math.PI / size);
            boolean saturated = IntStream.of(ring.get())
                            .filter(atom -> ligand.molecule().degree(atom) > 3 && !isHaptic(atom))
                            .count()
                    > 2;
            return new Spring(one, other, chord, chord, saturated ? 0.25 : 0.8);
        }
        for (int corner : core.neighbors(one)) {
            if (corner != metal && core.areBonded(corner, other)) {
                return acrossAngle(one, corner, other);
            }
        }
        return isAcrossStatedDoubleBond(one, other)
                ? new Spring(one, other, drawn, drawn, 0.4)
                : new Spring(one, other, 1.1 * BOND, Double.POSITIVE_INFINITY, 0.3);
    }

    private Spring acrossAngle(int one, int corner, int other) {
        Molecule molecule = core.molecule();
        if (molecule.degree(corner) == 2 && molecule.valence(corner) == 4) {
            return new Spring(one, other, 2 * BOND, 2 * BOND, 0.3);
        }
        List<Double> inRings = rings.stream()
                .filter(ring -> placeIn(ring, corner) >= 0)
                .map(ring -> Math.PI - 2 * Math.PI / ring.length)
                .toList();
        double angle = inRings.isEmpty() || inRings.size() > 2
                ? Math.toRadians(117)
                : (2 * Math.PI - inRings.stream().mapToDouble(each -> each).sum()) / (3 - inRings.size());
        double length = 2 * BOND * Math.sin(angle / 2);
        return core.neighbors(corner).length > 3 && !isHaptic(corner)
                ? new Spring(one, other, 1.4 * BOND, 2 * BOND, 0.2)
                : new Spring(one, other, length, length + slack(one, corner) + slack(other, corner), 0.2);
    }

    /** The bond between two rings may grow, or the halves of a binaphthyl would collide. */
    private double slack(int one, int other) {
        boolean joinsRings =
                Stream.of(one, other).allMatch(end -> rings.stream().anyMatch(ring -> placeIn(ring, end) >= 0))
                        && rings.stream().noneMatch(ring -> placeIn(ring, one) >= 0 && placeIn(ring, other) >= 0);
        return joinsRings ? 0.7 * BOND : 0;
    }

    private boolean isAcrossStatedDoubleBond(int one, int other) {
        return core.molecule().stereo().stream()
                .anyMatch(stereo -> stereo instanceof Stereo.CisTrans bond
                        && ((core.areBonded(bond.from(), one) && core.areBonded(bond.to(), other))
                                || (core.areBonded(bond.from(), other) && core.areBonded(bond.to(), one))));
    }

    private boolean isAt(int center, int atom) {
        return atom == center || core.areBonded(center, atom);
    }

    private boolean isHaptic(int atom) {
        return sites.stream().anyMatch(site -> site.size() > 1 && site.contains(atom));
    }

    private void project(Spring spring, double[][] at, double pace) {
        double[] one = at[spring.one()];
        double[] other = at[spring.other()];
        double dx = other[0] - one[0];
        double dy = other[1] - one[1];
        double dz = other[2] - one[2];
        double squared = dx * dx + dy * dy + dz * dz;
        if (squared < spring.least() * spring.least() || squared > spring.most() * spring.most()) {
            double distance = Math.max(1e-6, Math.sqrt(squared));
            double share = pace * spring.stiffness() * error(spring, distance) / distance / 2;
            double own = spring.one() == metal ? 0 : share;
            one[0] += own * dx;
            one[1] += own * dy;
            one[2] += own * dz;
            other[0] -= share * dx;
            other[1] -= share * dy;
            other[2] -= share * dz;
        }
    }

    /** Draws the site toward its ray, and pushes the other atoms off the line to it. */
    private void pull(List<Integer> site, Point bearing, double[][] at, double pace, boolean clearing) {
        Point middle = Point.ORIGIN;
        for (int atom : site) {
            middle = middle.plus(new Point(at[atom][0], at[atom][1]).times(1.0 / site.size()));
        }
        double along =
                Math.max(site.size() > 3 ? 2.9 : site.size() > 1 ? 2.3 : TO_DONOR, Math.min(3.2, middle.dot(bearing)));
        Point shift = bearing.times(along).minus(middle).times(pace * (clearing ? 0.06 : 0.3));
        Point direction = middle.unit();
        for (int atom : atoms) {
            double ahead = at[atom][0] * direction.x() + at[atom][1] * direction.y();
            double aside = at[atom][1] * direction.x() - at[atom][0] * direction.y();
            if (site.contains(atom)) {
                at[atom][0] += shift.x();
                at[atom][1] += shift.y();
            } else if (clearing
                    && atom != metal
                    && ahead > 0
                    && ahead < middle.length()
                    && Math.abs(aside) < CLEAR_OF_LINE) {
                double push = 0.2 * pace * (Math.copySign(CLEAR_OF_LINE, aside) - aside);
                at[atom][0] -= push * direction.y();
                at[atom][1] += push * direction.x();
            }
        }
    }

    private static double error(Spring spring, double distance) {
        return distance - Math.max(spring.least(), Math.min(spring.most(), distance));
    }

    private static int placeIn(int[] ring, int atom) {
        return IntStream.range(0, ring.length)
                .filter(place -> ring[place] == atom)
                .findFirst()
                .orElse(-1);
    }
}
