package org.molwright.chemistry.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Sites;
import org.molwright.model.Sketch;

/** How hard a drawing is to read: atoms near each other or near a line, and lines that cross. About 1 for each fault. */
final class Crowding {

    /** In Å, like the next three: the room that an atom wants. */
    private static final double CORNER = 0.62;

    private static final double LABEL = 0.72;
    private static final double LABEL_WITH_HYDROGENS = 0.9;
    private static final double LINE = 0.1;

    private static final double CROSSING = 1.3;
    private static final double ON_ATOM = 8;
    private static final double ON_LINE = 3;
    private static final double IN_RING = 2;

    private final Subgraph graph;
    private final int[] atoms;
    private final double[] radii;
    private final List<List<Integer>> rings;
    private final List<Line> lines = new ArrayList<>();

    /** By atom: the first atom of its haptic site, or itself. Within a site, closeness is a matter of perspective. */
    private final int[] groups;

    /** A bond, or the one line from a metal to the middle of a haptic site. */
    private record Line(int from, List<Integer> to) {}

    Crowding(Subgraph graph) {
        this.graph = graph;
        atoms = graph.atoms();
        Molecule molecule = graph.molecule();
        radii = new double[molecule.atomCount()];
        groups = IntStream.range(0, radii.length).toArray();
        rings = graph.smallRings().stream()
                .map(ring -> IntStream.of(ring).boxed().toList())
                .toList();
        for (int atom : atoms) {
            boolean corner =
                    molecule.element(atom) == Element.C && molecule.atom(atom).charge() == 0;
            radii[atom] = corner
                    ? CORNER
                    : molecule.degree(atom) > graph.neighbors(atom).length
                                    && !molecule.element(atom).isMetal()
                            ? LABEL_WITH_HYDROGENS
                            : LABEL;
            for (int other : graph.neighbors(atom)) {
                if (other < atom
                        && !Sites.isHaptic(
                                molecule, molecule.bondBetween(atom, other).orElseThrow())) {
                    lines.add(new Line(atom, List.of(other)));
                }
            }
            for (List<Integer> site :
                    molecule.element(atom).isMetal() ? Sites.at(molecule, atom) : List.<List<Integer>>of()) {
                if (site.size() > 1 && site.stream().allMatch(graph::contains)) {
                    lines.add(new Line(atom, site));
                    site.forEach(member -> groups[member] = site.get(0));
                }
            }
        }
    }

    double of(Point[] at) {
        return of(at, graph.members());
    }

    /** Only the faults in which one of these atoms has a part. */
    double of(Point[] at, BitSet moved) {
        double cost = insideRings(at, moved);
        for (int one = 0; one < atoms.length; one++) {
            for (int other = 0; other < one; other++) {
                cost += moved.get(atoms[one]) || moved.get(atoms[other]) ? between(at, atoms[one], atoms[other]) : 0;
            }
        }
        Point[] starts = new Point[lines.size()];
        Point[] ends = new Point[lines.size()];
        boolean[] changed = new boolean[lines.size()];
        for (int index = 0; index < ends.length; index++) {
            Line line = lines.get(index);
            starts[index] = at[line.from()];
            ends[index] = line.to().size() == 1 ? at[line.to().get(0)] : Subgraph.middle(at, line.to());
            changed[index] = moved.get(line.from()) || moved.get(line.to().get(0));
            for (int atom : atoms) {
                if ((changed[index] || moved.get(atom)) && isNear(at[atom], starts[index], ends[index])) {
                    cost += onLine(at[atom].distanceToSegment(starts[index], ends[index]), atom, line);
                }
            }
            for (int other = 0; other < index; other++) {
                if ((changed[index] || changed[other])
                        && cross(starts[index], ends[index], starts[other], ends[other])
                        && !entersRing(line, lines.get(other))
                        && !entersRing(lines.get(other), line)) {
                    cost += CROSSING;
                }
            }
        }
        return cost;
    }

    /** The middle of a hexagon is far enough from its atoms and lines, and still no place for an atom. */
    private double insideRings(Point[] at, BitSet moved) {
        double cost = 0;
        for (List<Integer> ring : rings) {
            Point middle = Subgraph.middle(at, ring);
            for (int atom : atoms) {
                double lack = moved.get(atom) || moved.get(ring.get(0))
                        ? 1 - at[atom].distanceTo(middle) / Sketch.BOND_LENGTH
                        : 0;
                cost += lack > 0 && !ring.contains(atom) ? IN_RING * lack : 0;
            }
        }
        return cost;
    }

    private double between(Point[] at, int atom, int other) {
        double room = radii[atom] + radii[other];
        if (Math.abs(at[atom].x() - at[other].x()) > room || groups[atom] == groups[other]) {
            return 0;
        }
        double lack = 1 - at[atom].distanceTo(at[other]) / room;
        return lack <= 0 || (lack < 0.35 && graph.areBonded(atom, other)) ? 0 : ON_ATOM * lack * lack;
    }

    private double onLine(double distance, int atom, Line line) {
        double lack = 1 - distance / (radii[atom] + LINE);
        int end = line.to().get(0);
        boolean own = atom == line.from()
                || atom == end
                || (groups[atom] == groups[end] && (line.to().size() > 1 || groups[atom] == groups[line.from()]));
        return lack <= 0 || own ? 0 : ON_LINE * lack * lack;
    }

    private boolean entersRing(Line haptic, Line bond) {
        return haptic.to().size() > 1
                && haptic.to().contains(bond.from())
                && haptic.to().containsAll(bond.to());
    }

    private static boolean isNear(Point point, Point start, Point end) {
        return point.x() > Math.min(start.x(), end.x()) - 1
                && point.x() < Math.max(start.x(), end.x()) + 1
                && point.y() > Math.min(start.y(), end.y()) - 1
                && point.y() < Math.max(start.y(), end.y()) + 1;
    }

    private static boolean cross(Point a, Point b, Point c, Point d) {
        return side(a, b, c) * side(a, b, d) < -1e-9 && side(c, d, a) * side(c, d, b) < -1e-9;
    }

    private static double side(Point from, Point to, Point point) {
        return (to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x());
    }
}
