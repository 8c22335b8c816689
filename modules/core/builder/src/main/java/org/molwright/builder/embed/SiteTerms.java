package org.molwright.builder.embed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.molwright.builder.shape.IdealGeometry;
import org.molwright.builder.shape.Shape;
import org.molwright.builder.shape.Skeleton;
import org.molwright.model.Position;
import org.molwright.model.Seatings;
import org.molwright.model.Stereo;

/**
 * Holds the sites of each metal at the corners of its shape: by the distances between their middles, and by signed
 * volumes for its hand.
 */
final class SiteTerms implements Term {
    private static final double WEIGHT = 8;
    private static final double CHELATE_WEIGHT = 3;
    private static final double HAND_WEIGHT = 60;

    /** In degrees: the bite of a chelate ring of three to six atoms. */
    private static final double[] BITES = {50, 66, 82, 92};

    /** Of the volume that three unit vectors span in the ideal shape, this share is asked for. */
    private static final double LEAST_VOLUME = 0.6;

    /** The middles follow the atoms in these arrays, and the terms act on them. */
    private final List<int[]> middles = new ArrayList<>();

    private final DistanceTerms distances = new DistanceTerms();
    private final LinearTerms straight = new LinearTerms();
    private final VolumeTerms hands = new VolumeTerms(DIMENSIONS);
    private final IdealGeometry ideal;
    private final Skeleton skeleton;
    private final double[] points;
    private final double[] pulls;

    /** Offers the bounds of the donors of each metal. */
    SiteTerms(IdealGeometry ideal, BoundsMatrix bounds) {
        this.ideal = ideal;
        skeleton = ideal.skeleton();
        for (int atom = 0; atom < skeleton.atomCount(); atom++) {
            if (skeleton.shape(atom) == Shape.METAL) {
                skeleton.arrangementAt(atom).ifPresent(arrangement -> addCenter(arrangement, bounds));
            }
        }
        points = new double[DIMENSIONS * middles.size()];
        pulls = new double[points.length];
    }

    @Override
    public double add(double[] x, double[] gradient) {
        return add(x, gradient, true);
    }

    /** Only the part that tells mirror images apart. */
    Term hands() {
        return (x, gradient) -> add(x, gradient, false);
    }

    private double add(double[] x, double[] gradient, boolean all) {
        Arrays.fill(points, 0);
        Arrays.fill(pulls, 0);
        for (int i = 0; i < points.length; i++) {
            int[] atoms = middles.get(i / DIMENSIONS);
            for (int atom : atoms) {
                points[i] += x[DIMENSIONS * atom + i % DIMENSIONS] / atoms.length;
            }
        }
        double value =
                hands.add(points, pulls) + (all ? distances.add(points, pulls) + straight.add(points, pulls) : 0);
        for (int i = 0; i < points.length; i++) {
            int[] atoms = middles.get(i / DIMENSIONS);
            for (int atom : atoms) {
                gradient[DIMENSIONS * atom + i % DIMENSIONS] += pulls[i] / atoms.length;
            }
        }
        return value;
    }

    private void addCenter(Stereo.Arrangement arrangement, BoundsMatrix bounds) {
        int metal = arrangement.center();
        List<List<Integer>> sites = arrangement.sites();
        int center = middles.size() + sites.size();
        int first = middles.size();
        sites.forEach(
                site -> middles.add(site.stream().mapToInt(Integer::intValue).toArray()));
        middles.add(new int[] {metal});
        double[] reaches =
                sites.stream().mapToDouble(site -> reach(metal, site)).toArray();
        List<Position> directions = arrangement.directions();
        double[][] angles = Seatings.anglesBetween(directions);
        for (int one = 0; one < sites.size(); one++) {
            for (int two = 0; two < one; two++) {
                int ring = skeleton.ringThrough(
                                metal, sites.get(one).get(0), sites.get(two).get(0))
                        .map(atoms -> atoms.length)
                        .orElse(0);
                boolean chelate = ring >= 3 && ring < 3 + BITES.length && angles[one][two] < 135;
                double angle = chelate ? Math.min(angles[one][two], BITES[ring - 3]) : angles[one][two];
                double distance = Math.sqrt(reaches[one] * reaches[one]
                        + reaches[two] * reaches[two]
                        - 2 * reaches[one] * reaches[two] * Math.cos(Math.toRadians(angle)));
                distances.at(first + one, first + two, distance, chelate ? CHELATE_WEIGHT : WEIGHT);
                if (angle > 179) {
                    straight.straight(first + one, center, first + two, reaches[one] / distance, WEIGHT);
                }
                if (sites.get(one).size() + sites.get(two).size() == 2) {
                    bounds.offer(sites.get(one).get(0), sites.get(two).get(0), distance - 0.1, distance + 0.1);
                }
                for (int three = 0; three < two && arrangement.handed(); three++) {
                    double volume = directions.get(one).dot(directions.get(two).cross(directions.get(three)));
                    double scale = reaches[one] * reaches[two] * reaches[three];
                    if (Math.abs(volume) > 0.5) {
                        hands.atLeast(
                                center,
                                first + one,
                                first + (volume > 0 ? two : three),
                                first + (volume > 0 ? three : two),
                                LEAST_VOLUME * Math.abs(volume) * scale,
                                HAND_WEIGHT / (scale * scale));
                    }
                }
            }
        }
    }

    /** In Å, from the metal to the middle of a site, which is taken for a regular polygon with sides of 1.4 Å. */
    private double reach(int metal, List<Integer> site) {
        double length = ideal.length(metal, site.get(0));
        double radius = site.size() == 1 ? 0 : 0.7 / Math.sin(Math.PI / site.size());
        return Math.sqrt(Math.max(1, length * length - radius * radius));
    }
}
