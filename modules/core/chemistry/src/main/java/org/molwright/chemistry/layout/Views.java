package org.molwright.chemistry.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.stereo.CenterReading;
import org.molwright.model.Point;
import org.molwright.model.Polyhedron;
import org.molwright.model.Position;
import org.molwright.model.Seatings;
import org.molwright.model.Stereo;

/** The ways in which textbooks draw each shape, with the sites of an arrangement seated in them. */
final class Views {

    /** In degrees: how far a wedge is taken to leave the page. */
    private static final double ELEVATION = 45;

    private static final int PROJECTIONS_TRIED = 300;
    private static final int PROJECTIONS_KEPT = 4;

    /** What each later drawing of a shape costs, in the units of {@link Crowding}. */
    private static final double LATER_CHOICE = 0.25;

    private Views() {}

    /**
     * One picture of a center. Both lists are by site.
     *
     * @param bearings unit vectors
     * @param lifts 1 for a solid wedge, -1 for a hashed one, or 0
     */
    record View(List<Point> bearings, List<Integer> lifts, double cost) {}

    /** Each turn of the arrangement in each picture of its shape. The sites are those of the center, in their order. */
    static List<View> of(Stereo.Arrangement arrangement, List<List<Integer>> sites, boolean wedged) {
        Polyhedron shape = arrangement.shape();
        List<List<Integer>> slots =
                IntStream.range(0, sites.size()).mapToObj(List::of).toList();
        List<View> views = new ArrayList<>();
        for (View picture : pictures(
                shape, wedged, sites.stream().filter(site -> site.size() > 3).count())) {
            int[] lifts = picture.lifts().stream().mapToInt(lift -> lift).toArray();
            List<List<Integer>> slotAt = Stereo.Arrangement.closest(
                            0, shape, slots, CenterReading.lifted(picture.bearings(), lifts, ELEVATION))
                    .sites();
            for (Stereo.Arrangement hand : arrangement.handed() && wedged
                    ? List.of(arrangement)
                    : List.of(arrangement, arrangement.inverted())) {
                for (int[] rotation : Seatings.of(shape).rotations()) {
                    int[] slotOf = new int[rotation.length];
                    for (int corner = 0; corner < rotation.length; corner++) {
                        slotOf[
                                        sites.indexOf(hand.sites().get(rotation[corner]).stream()
                                                .sorted()
                                                .toList())] =
                                slotAt.get(corner).get(0);
                    }
                    views.add(new View(
                            IntStream.of(slotOf)
                                    .mapToObj(picture.bearings()::get)
                                    .toList(),
                            IntStream.of(slotOf).mapToObj(picture.lifts()::get).toList(),
                            picture.cost()));
                }
            }
        }
        return views;
    }

    /** For a center that has no shape: evenly round, in the order of the sites. */
    static View even(int sites) {
        return new View(
                IntStream.range(0, sites)
                        .mapToObj(site -> Point.polar(1, Math.PI / 2 + 2 * Math.PI * site / sites))
                        .toList(),
                Collections.nCopies(sites, 0),
                0);
    }

    /** Bearings in degrees, with w for a solid wedge and h for a hashed one. */
    private static List<View> pictures(Polyhedron shape, boolean wedged, long rings) {
        List<String> pictures = switch (shape) {
            case LINEAR -> List.of("0 180", "90 270");
            case BENT -> List.of("210 330", "120 240");
            case TRIGONAL_PLANAR -> List.of("90 210 330", "0 120 240");
            case T_SHAPED -> List.of("0 180 270");
            case TRIGONAL_PYRAMIDAL -> List.of("200 280w 340h", "90 210w 330h");
            case TETRAHEDRAL ->
                rings == 2
                        ? List.of("115 245 25h 335w")
                        : wedged || rings > 0
                                ? List.of(
                                        "90 210 280w 335h", "115 245 25h 335w", "135 225 45h 315w", "90 205h 270w 335h")
                                : List.of("0h 90w 180h 270w", "135 225 45h 315w");
            case SQUARE_PLANAR -> List.of("0 90 180 270", "45 135 225 315");
            case SEESAW -> List.of("90 270 30h 330w", "0 180 240w 300h");
            case TRIGONAL_BIPYRAMIDAL -> List.of("90 270 180 30h 330w", "120 240 180 40h 320w");
            case SQUARE_PYRAMIDAL ->
                List.of("90 30h 150h 210w 330w", "90 185h 240w 300w 355h", "0 90 180 270 45w", "0 90 180 270 45h");
            case OCTAHEDRAL ->
                List.of(
                        "90 270 30h 150h 210w 330w",
                        "0 90 180 270 45h 225w",
                        "115 180 245 65h 0 295w",
                        "0 90 180 270 45w 225h");
            case TRIGONAL_PRISMATIC ->
                List.of("40 105h 150w 320 255h 210w", "70w 110h 190w 230h 310w 350h", "90w 40h 140h 270w 320h 220h");
            default -> List.of();
        };
        return pictures.isEmpty()
                ? projections(shape)
                : IntStream.range(0, pictures.size())
                        .mapToObj(index -> parsed(
                                pictures.get(index),
                                Math.min(index, 1) * (shape.corners().size() > 4 ? 3 : 1) * LATER_CHOICE))
                        .toList();
    }

    private static View parsed(String picture, double cost) {
        List<String> slots = List.of(picture.split(" "));
        return new View(
                slots.stream()
                        .map(slot -> Point.polar(1, Math.toRadians(Integer.parseInt(slot.replaceAll("\\D", "")))))
                        .toList(),
                slots.stream()
                        .map(slot -> slot.endsWith("w") ? 1 : slot.endsWith("h") ? -1 : 0)
                        .toList(),
                cost);
    }

    /** Seen from the sides on which the corners are most evenly spread. */
    private static List<View> projections(Polyhedron shape) {
        Random random = new Random(0);
        return Stream.generate(() -> projection(
                        shape,
                        new Position(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit()))
                .limit(PROJECTIONS_TRIED)
                .sorted(Comparator.comparingDouble(View::cost))
                .limit(PROJECTIONS_KEPT)
                .toList();
    }

    private static View projection(Polyhedron shape, Position toViewer) {
        Position right = toViewer.anyPerpendicular();
        Position up = toViewer.cross(right);
        List<Position> corners = shape.corners();
        List<Double> angles = corners.stream()
                .map(corner -> Math.atan2(corner.dot(up), corner.dot(right)))
                .toList();
        List<Double> around = angles.stream().sorted().toList();
        List<Point> bearings = angles.stream()
                .map(angle -> Point.polar(1, Math.PI / 2 + 2 * Math.PI * around.indexOf(angle) / corners.size()))
                .toList();
        int[] lifts = corners.stream()
                .mapToInt(corner -> (int) Math.round(Math.max(-1, Math.min(1, 1.4 * corner.dot(toViewer)))))
                .toArray();
        double misfit = new Stereo.Arrangement(
                        0,
                        shape,
                        IntStream.range(0, lifts.length).mapToObj(List::of).toList(),
                        true)
                .misfit(CenterReading.lifted(bearings, lifts, ELEVATION));
        return new View(bearings, IntStream.of(lifts).boxed().toList(), misfit / 100);
    }
}
