package org.molwright.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The ideal shape of the sites round a central atom. A ligand that is bound side-on or face-on is one site. */
public enum Polyhedron {
    LINEAR("linear", 0, 90, 2),
    BENT("bent", 0, 90, 0),
    TRIGONAL_PLANAR("trigonal planar", 3, 90, 0),
    /** The first corner is the stem. */
    T_SHAPED("T-shaped", 1, 90, 2),
    TRIGONAL_PYRAMIDAL("trigonal pyramidal", 3, 121, 0),
    TETRAHEDRAL("tetrahedral", 3, 109.4712206, 1),
    /** The corners run round the square. */
    SQUARE_PLANAR("square planar", 4, 90, 0),
    /** The last two corners are opposite each other. */
    SEESAW("seesaw", 0, 90, 2),
    /** The corners run counterclockwise round the equator, seen from the first of the two that follow on the axis. */
    TRIGONAL_BIPYRAMIDAL("trigonal bipyramidal", 3, 90, 2),
    /** The corners run counterclockwise round the base, seen from the apex, which comes last. */
    SQUARE_PYRAMIDAL("square pyramidal", 4, 100, 1),
    /** Numbered like the trigonal bipyramid, as the other bipyramids are. */
    OCTAHEDRAL("octahedral", 4, 90, 2),
    TRIGONAL_PRISMATIC("trigonal prismatic", 3, 49, 0),
    PENTAGONAL_BIPYRAMIDAL("pentagonal bipyramidal", 5, 90, 2),
    CAPPED_OCTAHEDRAL("capped octahedral", 3, 75, 1),
    SQUARE_ANTIPRISMATIC("square antiprismatic", 4, 57, 0),
    HEXAGONAL_BIPYRAMIDAL("hexagonal bipyramidal", 6, 90, 2),
    TRICAPPED_TRIGONAL_PRISMATIC("tricapped trigonal prismatic", 3, 45, 0);

    private final String description;
    private final int ring;
    private final double polarAngle;
    private final int poles;

    /** The first corners form a ring round the z axis, at this angle in degrees from it. The last lie on the axis. */
    Polyhedron(String description, int ring, double polarAngle, int poles) {
        this.description = description;
        this.ring = ring;
        this.polarAngle = polarAngle;
        this.poles = poles;
    }

    /** The shapes with this many corners, the commonest first. */
    public static List<Polyhedron> withCorners(int count) {
        return Stream.of(values())
                .filter(shape -> shape.corners().size() == count)
                .toList();
    }

    /** As a chemist says it, such as {@code square planar}. */
    public String description() {
        return description;
    }

    /** Unit vectors. */
    public List<Position> corners() {
        Stream<Position> further = switch (this) {
            case BENT, SEESAW -> Stream.of(at(90, 0), at(90, this == BENT ? 98 : 105));
            case TRIGONAL_PRISMATIC -> ring(180 - polarAngle, 0);
            case CAPPED_OCTAHEDRAL -> ring(130, 0.5);
            case SQUARE_ANTIPRISMATIC -> ring(180 - polarAngle, 0.5);
            case TRICAPPED_TRIGONAL_PRISMATIC -> Stream.concat(ring(180 - polarAngle, 0), ring(90, 0.5));
            default -> Stream.of();
        };
        return Stream.of(
                        ring(polarAngle, 0),
                        further,
                        Stream.of(at(0, 0), at(180, 0)).limit(poles))
                .flatMap(corners -> corners)
                .toList();
    }

    private Stream<Position> ring(double polar, double offset) {
        return IntStream.range(0, ring).mapToObj(corner -> at(polar, 360 * (corner + offset) / ring));
    }

    private static Position at(double polar, double azimuth) {
        double across = Math.sin(Math.toRadians(polar));
        return new Position(
                across * Math.cos(Math.toRadians(azimuth)),
                across * Math.sin(Math.toRadians(azimuth)),
                Math.cos(Math.toRadians(polar)));
    }
}
