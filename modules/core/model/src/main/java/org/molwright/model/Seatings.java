package org.molwright.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ways to seat distinct sites at the corners of a shape. A seating gives the site at each corner. Arrays that are
 * handed out are read-only.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class Seatings {
    private static final Map<Polyhedron, Seatings> BY_SHAPE = new ConcurrentHashMap<>();
    private static final double ROUNDING = 1e-4;

    /** In degrees of misfit. */
    private static final double TIE = 0.01;

    private final List<Position> corners;
    private final double[][] angles;
    private final List<int[]> rotations = new ArrayList<>();
    private final List<int[]> reflections = new ArrayList<>();
    private final List<int[]> distinct = new ArrayList<>();

    private Seatings(Polyhedron shape) {
        corners = shape.corners();
        angles = anglesBetween(corners);
        findSymmetries(new int[corners.size()], 0, 0);
        findDistinct(new int[corners.size()], 0, 0);
    }

    public static Seatings of(Polyhedron shape) {
        return BY_SHAPE.computeIfAbsent(shape, Seatings::new);
    }

    /** In degrees, between each two directions. */
    public static double[][] anglesBetween(List<Position> directions) {
        return directions.stream()
                .map(one -> directions.stream()
                        .mapToDouble(other -> Measurements.angle(one, Position.ORIGIN, other))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** In degrees. */
    public double angle(int corner, int other) {
        return angles[corner][other];
    }

    /** The permutations of the corners that turn the shape onto itself. */
    public List<int[]> rotations() {
        return rotations;
    }

    /** One that mirrors it. A flat shape is its own mirror image. */
    int[] reflection() {
        return isFlat() ? rotations.get(0) : reflections.get(0);
    }

    boolean isFlat() {
        return reflections.isEmpty();
    }

    /** One of each set that rotations turn into one another: 30 for an octahedron. */
    public List<int[]> distinct() {
        return distinct;
    }

    /** The seating whose angles are nearest to those between the directions of the sites, in their hand. */
    int[] closest(List<Position> directions) {
        double[][] actual = anglesBetween(directions);
        double[] misfits = distinct.stream()
                .mapToDouble(seating -> misfit(seating, actual))
                .toArray();
        // Of seatings that fit equally well the first is taken, so that rounding in a file cannot change the isomer.
        double bound = DoubleStream.of(misfits).min().orElseThrow() + TIE;
        int[] best = distinct.get(IntStream.range(0, misfits.length)
                .filter(index -> misfits[index] < bound)
                .findFirst()
                .orElse(0));
        return isMirrored(IntStream.of(best).mapToObj(directions::get).toList())
                ? IntStream.of(reflection()).map(corner -> best[corner]).toArray()
                : best;
    }

    /** The root mean square deviation of the sites' angles from the corners', in degrees. */
    double misfit(int[] seating, double[][] actual) {
        double sum = 0;
        for (int corner = 0; corner < seating.length; corner++) {
            for (int other = 0; other < corner; other++) {
                double deviation = actual[seating[corner]][seating[other]] - angles[corner][other];
                sum += deviation * deviation;
            }
        }
        return Math.sqrt(2 * sum / (seating.length * (seating.length - 1)));
    }

    /** Whether a reflection lays the corners over these directions better than a rotation: the sign of Kabsch's determinant. */
    boolean isMirrored(List<Position> directions) {
        List<Position> rows = Stream.of(Axis.values())
                .map(axis -> IntStream.range(0, corners.size())
                        .mapToObj(corner -> directions
                                .get(corner)
                                .unit()
                                .times(corners.get(corner).dot(axis.direction())))
                        .reduce(Position.ORIGIN, Position::plus))
                .toList();
        return rows.get(0).cross(rows.get(1)).dot(rows.get(2)) < -ROUNDING;
    }

    private void findSymmetries(int[] image, int corner, int taken) {
        if (corner == image.length) {
            boolean mirrors =
                    isMirrored(IntStream.of(image).mapToObj(corners::get).toList());
            (mirrors ? reflections : rotations).add(image.clone());
            return;
        }
        for (int next = 0; next < image.length; next++) {
            image[corner] = next;
            if ((taken & (1 << next)) == 0
                    && IntStream.range(0, corner)
                            .allMatch(other ->
                                    Math.abs(angles[corner][other] - angles[image[corner]][image[other]]) < ROUNDING)) {
                findSymmetries(image, corner + 1, taken | (1 << next));
            }
        }
    }

    private void findDistinct(int[] seating, int corner, int taken) {
        if (corner == seating.length && isFirstOfItsRotations(seating)) {
            distinct.add(seating.clone());
        }
        for (int site = 0; site < seating.length; site++) {
            if ((taken & (1 << site)) == 0) {
                seating[corner] = site;
                findDistinct(seating, corner + 1, taken | (1 << site));
            }
        }
    }

    private boolean isFirstOfItsRotations(int[] seating) {
        for (int[] rotation : rotations) {
            int corner = 0;
            while (corner < seating.length - 1 && rotation[corner] == corner) {
                corner++;
            }
            if (seating[rotation[corner]] < seating[corner]) {
                return false;
            }
        }
        return true;
    }
}
