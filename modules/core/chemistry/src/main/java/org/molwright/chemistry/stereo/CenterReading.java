package org.molwright.chemistry.stereo;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.Complex;
import org.molwright.model.Axis;
import org.molwright.model.Point;
import org.molwright.model.Polyhedron;
import org.molwright.model.Position;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;

/**
 * The arrangement that the bonds round one center show. In a flat drawing, sites that are opposite in cyclic order are
 * trans. Wedges lift their sites out of the page, and the shape that then fits best is taken.
 */
public final class CenterReading {

    /** In degrees. A wedge does not say how steep it is, so each of these is tried. */
    private static final List<Integer> ELEVATIONS = List.of(35, 50, 65);

    /** In degrees. Wedges that fit no shape better than this show none. */
    private static final double WORST_MISFIT = 34;

    /** The determinant, as a share of the ideal shape's, below which the wedges do not tell the hand. */
    private static final double LEAST_HAND = 0.02;

    private static final double STRAIGHT = Math.cos(Math.toRadians(145));

    private final Complex complex;
    private final int center;
    private final List<List<Integer>> sites;
    private final List<Point> bearings;

    /** An arrangement, and how far in degrees the drawing is from its ideal angles. */
    public record Reading(Stereo.Arrangement arrangement, double misfit) {}

    /** The offsets lead from the center to the middle of each of its {@linkplain Sites#at sites}. */
    public CenterReading(Complex complex, int center, List<List<Integer>> sites, List<Point> offsets) {
        this.complex = complex;
        this.center = center;
        this.sites = sites;
        bearings = offsets.stream().map(Point::unit).toList();
    }

    /**
     * Empty where the drawing leaves the arrangement open.
     *
     * @param lifts for each site: 1 in front of the page, -1 behind it, or 0
     * @param shape the one that is set for the center
     */
    public Optional<Reading> read(int[] lifts, Optional<Polyhedron> shape) {
        if (IntStream.of(lifts).allMatch(lift -> lift == 0)) {
            return flat(shape).map(arrangement -> new Reading(arrangement, 0));
        }
        List<Polyhedron> shapes = shape.map(List::of).orElseGet(() -> sensibleShapes(lifts));
        return ELEVATIONS.stream()
                .map(elevation -> fitted(shapes, lifted(bearings, lifts, elevation)))
                .min(Comparator.comparingDouble(Reading::misfit))
                .filter(reading -> shape.isPresent()
                        || (reading.misfit() < WORST_MISFIT && complex.isPossible(reading.arrangement())));
    }

    /** In degrees: how far these wedges are from the angles of an arrangement, or of its mirror image. */
    double misfit(Stereo.Arrangement arrangement, int[] lifts) {
        List<Position> directions = lifted(bearings, lifts, ELEVATIONS.get(1));
        return arrangement.misfit(arrangement.sites().stream()
                .map(site -> directions.get(sites.indexOf(site.stream().sorted().toList())))
                .toList());
    }

    /** Unit vectors, of which the wedged ones leave the page by an angle in degrees. */
    public static List<Position> lifted(List<Point> bearings, int[] lifts, double elevation) {
        return IntStream.range(0, lifts.length)
                .mapToObj(site -> {
                    double angle = Math.toRadians(lifts[site] * elevation);
                    Point across = bearings.get(site).times(Math.cos(angle));
                    return new Position(across.x(), across.y(), Math.sin(angle));
                })
                .toList();
    }

    private Optional<Stereo.Arrangement> flat(Optional<Polyhedron> set) {
        Polyhedron shape = set.orElse(complex.usualShape(center));
        List<List<Integer>> around = IntStream.range(0, sites.size())
                .boxed()
                .sorted(Comparator.comparingDouble(site -> bearings.get(site).angle()))
                .map(sites::get)
                .toList();
        Stereo.Arrangement arrangement = switch (shape) {
            case SQUARE_PLANAR -> new Stereo.Arrangement(center, shape, around, false);
            case OCTAHEDRAL ->
                new Stereo.Arrangement(
                        center,
                        shape,
                        Stream.of(0, 1, 3, 4, 2, 5).map(around::get).toList(),
                        false);
            default ->
                set.isPresent() || (shape == Polyhedron.T_SHAPED && hasOneStraightAngle())
                        ? Stereo.Arrangement.closest(center, shape, sites, lifted(bearings, new int[sites.size()], 0))
                                .withHanded(false)
                        : null;
        };
        if (arrangement == null || complex.isPossible(arrangement)) {
            return Optional.ofNullable(arrangement);
        }
        // The shape that the user has set still holds, in a seating that the chelate rings can span.
        return set.filter(each -> each != complex.usualShape(center))
                .map(each -> complex.isomers(center, each, 1).get(0).withHanded(false));
    }

    private boolean hasOneStraightAngle() {
        return IntStream.range(0, 3)
                        .filter(site -> bearings.get(site).dot(bearings.get((site + 1) % 3)) < STRAIGHT)
                        .count()
                == 1;
    }

    /** The rarer shapes are hard to tell from these in a drawing, and are set on the atom. */
    private List<Polyhedron> sensibleShapes(int[] lifts) {
        Polyhedron usual = complex.usualShape(center);
        if (sites.stream().anyMatch(site -> site.size() > 3)) {
            return List.of(usual);
        }
        Stream<Polyhedron> others = switch (sites.size()) {
            case 4 ->
                isTiltedPlane(lifts)
                        ? Stream.of(Polyhedron.TETRAHEDRAL, Polyhedron.SQUARE_PLANAR)
                        : Stream.of(Polyhedron.TETRAHEDRAL);
            case 5 -> Stream.of(Polyhedron.TRIGONAL_BIPYRAMIDAL, Polyhedron.SQUARE_PYRAMIDAL);
            case 6 -> Stream.of(Polyhedron.OCTAHEDRAL);
            default -> Stream.of();
        };
        return Stream.concat(Stream.of(usual), others).distinct().toList();
    }

    /** Whether each wedge has one of the other kind across from it. */
    private boolean isTiltedPlane(int[] lifts) {
        return IntStream.range(0, lifts.length)
                .allMatch(site -> lifts[site] == 0
                        || IntStream.range(0, lifts.length)
                                .anyMatch(other -> lifts[other] == -lifts[site]
                                        && bearings.get(site).dot(bearings.get(other)) < STRAIGHT));
    }

    private Reading fitted(List<Polyhedron> shapes, List<Position> directions) {
        Stereo.Arrangement closest = complex.closest(center, shapes, directions);
        List<Position> seated = closest.sites().stream()
                .map(site -> directions.get(sites.indexOf(site)))
                .toList();
        List<Position> corners = closest.shape().corners();
        boolean handed = closest.handed() && determinant(corners, seated) > LEAST_HAND * determinant(corners, corners);
        return new Reading(closest.withHanded(handed), closest.misfit(seated));
    }

    /** Of the covariance matrix. It is 0 for directions that lie in a plane. */
    private static double determinant(List<Position> corners, List<Position> directions) {
        List<Position> rows = Stream.of(Axis.values())
                .map(axis -> IntStream.range(0, corners.size())
                        .mapToObj(corner ->
                                directions.get(corner).times(corners.get(corner).dot(axis.direction())))
                        .reduce(Position.ORIGIN, Position::plus))
                .toList();
        return rows.get(0).cross(rows.get(1)).dot(rows.get(2));
    }
}
