package org.molwright.builder.shape;

import java.util.List;
import java.util.stream.IntStream;
import org.molwright.model.Measurements;
import org.molwright.model.Position;
import org.molwright.model.Stereo;

/**
 * Seats the ligands of a non-metal at the corners of a trigonal bipyramid or an octahedron. Unless their arrangement is stated, the ends of a chelate ring sit
 * side by side, and electronegative ligands take the axis of a bipyramid (Muetterties et al., Inorg. Chem. 2, 613,
 * 1963). Other ties go by the order of the bonds.
 */
final class Polyhedra {
    private static final double SIN_120 = Math.sqrt(3) / 2;

    // Lone pairs take the last corners of each list.
    private static final List<Position> BIPYRAMID = List.of(
            new Position(0, 0, 1),
            new Position(0, 0, -1),
            new Position(1, 0, 0),
            new Position(-0.5, SIN_120, 0),
            new Position(-0.5, -SIN_120, 0));
    private static final List<Position> OCTAHEDRON = List.of(
            new Position(1, 0, 0),
            new Position(0, 1, 0),
            new Position(-1, 0, 0),
            new Position(0, -1, 0),
            new Position(0, 0, 1),
            new Position(0, 0, -1));

    private final List<Position> corners;
    private final int count;
    private final double[][] cornerAngles;
    private final boolean[][] chelated;
    private final double[] axialPreference;
    private int[] best = {};
    private double lowestCost = Double.POSITIVE_INFINITY;

    private Polyhedra(Skeleton skeleton, int centre) {
        int[] ligands = skeleton.ligands(centre);
        boolean bipyramid = skeleton.shape(centre) == Shape.TRIGONAL_BIPYRAMIDAL;
        corners = bipyramid ? BIPYRAMID : OCTAHEDRON;
        count = ligands.length;
        cornerAngles = new double[count][count];
        chelated = new boolean[count][count];
        axialPreference = new double[count];
        for (int i = 0; i < count; i++) {
            axialPreference[i] = bipyramid ? apicophilicity(skeleton, ligands[i]) : 0;
            for (int j = 0; j < count; j++) {
                cornerAngles[i][j] = Measurements.angle(corners.get(i), Position.ORIGIN, corners.get(j));
                chelated[i][j] = skeleton.shareSmallRing(centre, ligands[i], ligands[j]);
            }
        }
    }

    /** The angle in degrees between each two ligands. */
    static double[][] anglesAt(Skeleton skeleton, int centre) {
        List<Position> seats = skeleton.arrangementAt(centre)
                .map(stated -> IntStream.of(skeleton.ligands(centre))
                        .mapToObj(ligand -> cornerOf(ligand, stated))
                        .toList())
                .orElseGet(() -> new Polyhedra(skeleton, centre).bestSeats());
        return seats.stream()
                .map(seat -> seats.stream()
                        .mapToDouble(other -> Measurements.angle(seat, Position.ORIGIN, other))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static Position cornerOf(int ligand, Stereo.Arrangement stated) {
        return IntStream.range(0, stated.sites().size())
                .filter(site -> stated.sites().get(site).contains(ligand))
                .mapToObj(stated.shape().corners()::get)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("An arrangement leaves out a ligand of its center"));
    }

    private List<Position> bestSeats() {
        seat(new int[count], 0, 0, 0);
        return IntStream.of(best).mapToObj(corners::get).toList();
    }

    /** Tries all seatings: there are at most 720. */
    private void seat(int[] cornerOf, int ligand, int takenCorners, double cost) {
        if (ligand == count) {
            if (cost < lowestCost) {
                lowestCost = cost;
                best = cornerOf.clone();
            }
            return;
        }
        for (int corner = 0; corner < count; corner++) {
            if ((takenCorners & (1 << corner)) == 0) {
                cornerOf[ligand] = corner;
                double added = corner < 2 ? -axialPreference[ligand] : 0;
                for (int other = 0; other < ligand; other++) {
                    added += chelated[ligand][other] ? Math.round(cornerAngles[corner][cornerOf[other]]) : 0;
                }
                seat(cornerOf, ligand + 1, takenCorners | (1 << corner), cost + added);
            }
        }
    }

    private static double apicophilicity(Skeleton skeleton, int ligand) {
        if (skeleton.neighbours(ligand).length == 1 && skeleton.hasMultipleBond(ligand)) {
            return -1;
        }
        return switch (skeleton.molecule().element(ligand)) {
            case F -> 4;
            case O, CL -> 3;
            case BR, I -> 2;
            case N, S -> 1;
            default -> 0;
        };
    }
}
