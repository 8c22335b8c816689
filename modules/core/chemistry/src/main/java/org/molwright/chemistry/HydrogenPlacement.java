package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Position;
import org.molwright.model.Sites;
import org.molwright.model.Valence;

/**
 * Gives positions to the hydrogens that a 3D file only implies, leaving every other atom where it is.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class HydrogenPlacement {
    private static final double TETRAHEDRAL = Math.acos(-1.0 / 3);
    private static final double THIRD_TURN = 2 * Math.PI / 3;

    /** Without haptic bonds, which leave a ring flat. */
    private final Molecule molecule;

    private final Molecule whole;
    private final List<Position> positions;

    private HydrogenPlacement(Molecule molecule, List<Position> known) {
        whole = molecule;
        this.molecule = Sites.frameOf(molecule);
        positions = new ArrayList<>(known);
    }

    /** The positions of all atoms, given those of the leading ones. The rest must be hydrogens on those. */
    public static List<Position> complete(Molecule molecule, List<Position> known) {
        HydrogenPlacement placement = new HydrogenPlacement(molecule, known);
        for (int hydrogen = known.size(); hydrogen < molecule.atomCount(); hydrogen++) {
            int parent = molecule.neighbours(hydrogen)[0];
            double length = molecule.element(parent).covalentRadius() + Element.H.covalentRadius();
            placement.positions.add(
                    known.get(parent).plus(placement.nextDirection(parent).times(length)));
        }
        return placement.positions;
    }

    private Position nextDirection(int parent) {
        int[] placed = placedNeighbours(parent);
        List<Position> bonds = Arrays.stream(placed)
                .mapToObj(other -> direction(parent, other))
                .toList();
        int corners = corners(parent);
        if (bonds.isEmpty()) {
            return new Position(1, 0, 0);
        }
        if (bonds.size() == 1) {
            double angle = corners == 2 ? Math.PI : corners == 3 ? THIRD_TURN : TETRAHEDRAL;
            return bonds.get(0)
                    .times(Math.cos(angle))
                    .plus(antiDirection(parent, placed[0]).times(Math.sin(angle)));
        }
        Position away = bonds.stream().reduce(Position.ORIGIN, Position::minus);
        Position normal = perpendicular(bonds.get(0), bonds.get(0).cross(bonds.get(1)));
        if (away.length() < 0.1) {
            return normal;
        }
        return bonds.size() == 2 && corners > 3
                ? away.unit().times(Math.cos(TETRAHEDRAL / 2)).plus(normal.times(Math.sin(TETRAHEDRAL / 2)))
                : away.unit();
    }

    /** Across the bond to the anchor and opposite its next substituent, which staggers a methyl and flattens a vinyl. */
    private Position antiDirection(int parent, int anchor) {
        Position hint = Arrays.stream(placedNeighbours(anchor))
                .filter(other -> other != parent)
                .mapToObj(other -> direction(other, anchor))
                .findFirst()
                .orElse(Position.ORIGIN);
        return perpendicular(direction(parent, anchor), hint);
    }

    /** Bonds and lone pairs: 2 for a linear atom, 3 for a trigonal one, more for a tetrahedral one. */
    private int corners(int atom) {
        if (whole.degree(atom) > molecule.degree(atom) && whole.element(atom) == Element.C) {
            return molecule.degree(atom);
        }
        int lonePairs = Math.max(
                        0,
                        Valence.valenceElectrons(molecule.element(atom))
                                - molecule.atom(atom).charge()
                                - molecule.valence(atom))
                / 2;
        boolean conjugatedAmine = molecule.element(atom) == Element.N
                && molecule.degree(atom) == 3
                && Arrays.stream(molecule.neighbours(atom))
                        .anyMatch(other -> molecule.element(other) != Element.S
                                && molecule.valence(other) > molecule.degree(other));
        return conjugatedAmine ? 3 : molecule.degree(atom) + lonePairs;
    }

    private int[] placedNeighbours(int atom) {
        return Arrays.stream(molecule.neighbours(atom))
                .filter(other -> other < positions.size())
                .toArray();
    }

    private Position direction(int from, int to) {
        return positions.get(to).minus(positions.get(from)).unit();
    }

    /** The unit vector at right angles to the axis that is nearest the hint, or any if the hint lies along it. */
    private static Position perpendicular(Position axis, Position hint) {
        Position across = hint.minus(axis.times(axis.dot(hint)));
        return across.length() > 1e-3 ? across.unit() : axis.anyPerpendicular();
    }
}
