package org.molwright.chemistry.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.molwright.model.AtomGroups;
import org.molwright.model.ChemistryException;
import org.molwright.model.Point;
import org.molwright.model.Sites;
import org.molwright.model.Sketch;
import org.molwright.model.Sprouting;

/** One ligand of a center, drawn by itself and then laid on given directions from the center, which is at the origin. */
final class LigandDrawing {

    /** A ring that lies face-on is drawn in perspective, this much as deep as it is wide. */
    private static final double FORESHORTENING = 0.55;

    /** In Å, like the next two: from the metal to the middle of a site. */
    private static final double TO_RING = 2.3;

    private static final double TO_PI_BOND = 2.1;
    private static final double LONGEST_CHELATE_BOND = 2.9;

    /** Half of cyclooctadiene as the tub that it is, seen from the side: from one ethylene bridge to the other. */
    private static final List<Point> HALF_TUB =
            List.of(new Point(3.2, 0.55), new Point(1.9, 1.0), new Point(2.3, 2.35), new Point(4.3, 1.0));

    /** In radians and Å. Three phenyl groups just clear each other so. */
    private static final double FAN = Math.toRadians(75);

    private static final double TO_BULKY_GROUP = 2;

    private static final int SCATTERED_STARTS = 8;

    /** A pose that costs no more than this is not bent any further. */
    private static final double TIDY = 0.5;

    private final Subgraph graph;
    private final int metal;
    private final List<List<Integer>> sites;
    private final BitSet atoms;
    private final Crowding crowding;
    private final List<Integer> tub;
    private final List<Point[]> templates = new ArrayList<>();
    private final Map<List<Point>, Pose> bent = new HashMap<>();
    private final BitSet core = new BitSet();
    private @Nullable ChelateRelaxation relaxation;

    /** Draws a part of a molecule, which may hold further centers. */
    @FunctionalInterface
    interface Drawer {
        Point[] draw(Subgraph part) throws ChemistryException;
    }

    /** The cost is for what cannot be seen in the whole: bent rings, and donors that are off their directions. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and copied before each change.
    record Pose(Point[] points, double cost) {}

    /** The sites are those of the metal that belong to this ligand. */
    LigandDrawing(Subgraph whole, int metal, BitSet atoms, List<List<Integer>> sites, Drawer drawer)
            throws ChemistryException {
        this.metal = metal;
        this.atoms = atoms;
        this.sites = sites;
        graph = whole.ligand(atoms, metal, sites.stream().flatMap(List::stream).toList());
        crowding = new Crowding(graph);
        List<Integer> first = sites.get(0);
        List<Integer> ends = first.stream()
                .filter(atom -> IntStream.of(graph.neighbors(atom))
                                .filter(first::contains)
                                .count()
                        == 1)
                .toList();
        Subgraph free = graph.part(atoms);
        tub = tubRing(free);
        if (!tub.isEmpty()) {
            templates.add(asTub(free, drawer.draw(free)));
        } else if (sites.size() > 1 || first.size() == 1) {
            templates.add(fanned(drawer.draw(graph.ligand(
                    atoms, metal, sites.stream().map(this::anchorOf).toList()))));
        } else if (first.size() > 2 && ends.size() == 2 && free.isChainBond(ends.get(0), nextIn(first, ends.get(0)))) {
            // A ring through the metal curls an allyl or a diene toward it.
            templates.add(drawer.draw(graph.ligand(atoms, metal, ends)));
        } else {
            templates.add(facingMetal(free, drawer.draw(free)));
        }
        if (sites.size() > 2 && atoms.stream().noneMatch(graph::isCenter)) {
            // A macrocycle is often more regular without its metal.
            Point[] open = drawer.draw(free);
            open[metal] =
                    Subgraph.middle(open, sites.stream().flatMap(List::stream).toList());
            templates.add(open);
        }
    }

    BitSet atoms() {
        return atoms;
    }

    List<List<Integer>> sites() {
        return sites;
    }

    /** As it was drawn, moved as a whole. The length is that of a plain bond to the metal. */
    Pose rigid(List<Point> bearings, double length) {
        if (sites.size() == 1) {
            Point[] template = templates.get(0);
            Point middle = Subgraph.middle(template, sites.get(0));
            double turn =
                    bearings.get(0).angle() - middle.minus(template[metal]).angle();
            int size = sites.get(0).size();
            Point place = bearings.get(0).times(Math.max(length, size > 3 ? TO_RING : size > 1 ? TO_PI_BOND : 0));
            return new Pose(
                    centered(Subgraph.moved(
                            template,
                            atoms,
                            point -> place.plus(point.minus(middle).rotated(turn)))),
                    0);
        }
        return templates.stream()
                .flatMap(template -> Stream.of(
                        template, Subgraph.moved(template, graph.members(), point -> new Point(point.x(), -point.y()))))
                .map(template -> fitted(template, bearings, length))
                .min(Comparator.comparingDouble(this::total))
                .orElseThrow();
    }

    /** With its chelate rings bent to suit the directions, where that is better. */
    Pose bent(List<Point> bearings, double length) {
        return bent.computeIfAbsent(bearings, key -> {
            Pose best = rigid(bearings, length);
            boolean simple =
                    sites.size() == 1 || (sites.size() == 2 && sites.stream().allMatch(site -> site.size() == 1));
            Point[] start = best.points();
            Random random = new Random(0);
            for (int attempt = 0;
                    attempt <= SCATTERED_STARTS
                            && sites.size() > 1
                            && tub.isEmpty()
                            && (total(best) > TIDY || (attempt == 0 && !simple));
                    attempt++) {
                Point[] relaxed = relaxation().relaxed(start, bearings, attempt == 0 ? 0.01 : 0.5 * attempt, random);
                Pose pose = new Pose(
                        withBranches(graph, core(), start, relaxed),
                        relaxation().strain(relaxed) + offBearing(relaxed, bearings));
                best = total(pose) < total(best) ? pose : best;
            }
            return best;
        });
    }

    /** Substituents that collide count little, since they can still be moved apart. */
    private double total(Pose pose) {
        Crowding rings = new Crowding(graph.part(core()));
        return pose.cost() + 0.85 * rings.of(pose.points()) + 0.15 * crowding.of(pose.points());
    }

    /** The least-squares fit of the donors to points in their directions. */
    private Pose fitted(Point[] template, List<Point> bearings, double length) {
        List<Point> donors =
                sites.stream().map(site -> Subgraph.middle(template, site)).toList();
        Point from = mean(donors);
        Point toward = mean(bearings);
        Point turn = Point.ORIGIN;
        double spread = 0;
        for (int site = 0; site < donors.size(); site++) {
            Point donor = donors.get(site).minus(from);
            Point bearing = bearings.get(site).minus(toward);
            turn = turn.plus(new Point(donor.dot(bearing), donor.cross(bearing)));
            spread += bearing.dot(bearing);
        }
        double angle = turn.angle();
        Point place = toward.times(Math.max(length, Math.min(LONGEST_CHELATE_BOND, turn.length() / spread)));
        Point[] points = Subgraph.moved(
                template, graph.members(), point -> place.plus(point.minus(from).rotated(angle)));
        double astray = 0.02 * points[metal].length();
        centered(points);
        return new Pose(
                points, astray + (tub.isEmpty() ? relaxation().strain(points) : 0) + offBearing(points, bearings));
    }

    private double offBearing(Point[] points, List<Point> bearings) {
        return IntStream.range(0, sites.size())
                .mapToDouble(site ->
                        6 * (1 - Subgraph.middle(points, sites.get(site)).unit().dot(bearings.get(site))))
                .sum();
    }

    private ChelateRelaxation relaxation() {
        if (relaxation == null) {
            relaxation = new ChelateRelaxation(graph, core(), metal, sites, templates.get(0));
        }
        return relaxation;
    }

    /** The ring system of the metal, with the donors of any other center in it. */
    private BitSet core() {
        if (core.isEmpty()) {
            core.or(graph.ringSystemOf(List.of(metal)));
            List<Integer> donors = core.stream()
                    .filter(graph::isCenter)
                    .flatMap(center -> IntStream.of(graph.neighbors(center)))
                    .boxed()
                    .toList();
            core.or(graph.ringSystemOf(donors));
        }
        return core;
    }

    /** The three groups of a phosphine or the like lean away from the metal, where CDK draws a cross. */
    private Point[] fanned(Point[] flat) {
        int donor = sites.get(0).get(0);
        int[] heads = IntStream.of(graph.neighbors(donor))
                .filter(head -> head != metal)
                .toArray();
        if (sites.size() > 1
                || heads.length != 3
                || graph.isCenter(donor)
                || !IntStream.of(heads).allMatch(head -> graph.isChainBond(donor, head))) {
            return flat;
        }
        Point outward = flat[donor].minus(flat[metal]).unit();
        List<Integer> ordered = IntStream.of(heads)
                .boxed()
                .sorted(Comparator.comparingDouble(head -> outward.cross(flat[head].minus(flat[donor]))))
                .toList();
        double length = IntStream.of(heads)
                                .filter(head -> graph.neighbors(head).length > 2)
                                .count()
                        > 1
                ? TO_BULKY_GROUP
                : Sketch.BOND_LENGTH;
        Point[] points = flat;
        for (int head : heads) {
            Point bond = outward.rotated((ordered.indexOf(head) - 1) * FAN).times(length);
            double turn = bond.angle() - flat[head].minus(flat[donor]).angle();
            points = Subgraph.moved(
                    points,
                    graph.beyond(donor, head),
                    point -> flat[donor].plus(bond).plus(point.minus(flat[head]).rotated(turn)));
        }
        return points;
    }

    /** The ring of a cycloocta-1,5-diene that is bound by both double bonds, from the atom before the first. Otherwise empty. */
    private List<Integer> tubRing(Subgraph free) {
        if (sites.size() != 2 || sites.stream().anyMatch(site -> site.size() != 2)) {
            return List.of();
        }
        Subgraph system = free.part(free.ringSystemOf(sites.get(0)));
        if (system.atoms().length != 8
                || IntStream.of(system.atoms()).anyMatch(atom -> system.neighbors(atom).length != 2)) {
            return List.of();
        }
        List<Integer> ring = new ArrayList<>(sites.get(0));
        while (ring.size() < 8) {
            ring.add(IntStream.of(system.neighbors(ring.get(ring.size() - 1))).sum() - ring.get(ring.size() - 2));
        }
        Collections.rotate(ring, 1);
        return ring.subList(5, 7).containsAll(sites.get(1)) ? ring : List.of();
    }

    private Point[] asTub(Subgraph free, Point[] flat) {
        Point[] points = flat.clone();
        for (int place = 0; place < HALF_TUB.size(); place++) {
            points[tub.get(place)] = HALF_TUB.get(place);
            points[tub.get(7 - place)] =
                    new Point(HALF_TUB.get(place).x(), -HALF_TUB.get(place).y());
        }
        return centered(withBranches(free, AtomGroups.of(tub), flat, points));
    }

    /** The metal goes where its line enters the site through the bond with the most room. */
    private Point[] facingMetal(Subgraph free, Point[] flat) {
        List<Integer> site = sites.get(0);
        Point middle = Subgraph.middle(flat, site);
        BitSet system = free.ringSystemOf(site);
        boolean foreshortened = site.size() > 3 && system.stream().noneMatch(free::isCenter);
        List<Point[]> choices = new ArrayList<>();
        for (int atom : site) {
            IntStream.of(free.neighbors(atom)).filter(site::contains).forEach(other -> {
                Point toMetal = flat[other].minus(flat[atom]).unit().perpendicular();
                if (flat[atom].minus(middle).dot(toMetal) > -1e-6) {
                    Point[] points = foreshortened
                            ? withBranches(
                                    free,
                                    system,
                                    flat,
                                    Subgraph.moved(
                                            flat,
                                            system,
                                            point -> point.minus(toMetal.times((1 - FORESHORTENING)
                                                    * point.minus(middle).dot(toMetal)))))
                            : flat.clone();
                    points[metal] = middle.plus(toMetal.times(TO_RING));
                    choices.add(points);
                }
            });
        }
        return Collections.min(
                choices,
                Comparator.comparingDouble(points -> crowding.of(points)
                        + atoms.stream()
                                .mapToDouble(atom -> 1 / (0.1 + Math.pow(points[atom].distanceTo(points[metal]), 2)))
                                .sum()));
    }

    /** Carries the branches along with a core that has been redrawn, spreading those of each atom over its widest gap. */
    private static Point[] withBranches(Subgraph graph, BitSet core, Point[] before, Point[] after) {
        Point[] points = after;
        for (int atom : core.stream().toArray()) {
            int[] heads = IntStream.of(graph.neighbors(atom))
                    .filter(other -> !core.get(other))
                    .toArray();
            double[] taken = IntStream.of(graph.neighbors(atom))
                    .filter(other -> core.get(other)
                            && !Sites.isHaptic(
                                    graph.molecule(),
                                    graph.molecule().bondBetween(atom, other).orElseThrow()))
                    .mapToDouble(other -> after[other].minus(after[atom]).angle())
                    .sorted()
                    .toArray();
            double outward = Sprouting.middleOfWidestGap(taken);
            double gap = 2
                    * DoubleStream.of(taken)
                            .map(angle -> Math.abs(Math.IEEEremainder(angle - outward, 2 * Math.PI)))
                            .min()
                            .orElse(Math.PI);
            for (int index = 0; index < heads.length; index++) {
                double heading = outward + gap * ((index + 1.0) / (heads.length + 1) - 0.5);
                double turn = heading - before[heads[index]].minus(before[atom]).angle();
                points = Subgraph.moved(
                        points,
                        graph.beyond(atom, heads[index]),
                        point -> after[atom].plus(point.minus(before[atom]).rotated(turn)));
            }
        }
        return points;
    }

    /** The atom of a site through which its chelate ring runs. */
    private int anchorOf(List<Integer> site) {
        Subgraph free = graph.part(atoms);
        Set<Integer> reached = new LinkedHashSet<>(sites.stream()
                .filter(other -> !other.equals(site))
                .flatMap(List::stream)
                .toList());
        while (site.size() > 1 && Collections.disjoint(reached, site)) {
            List.copyOf(reached)
                    .forEach(atom -> IntStream.of(free.neighbors(atom)).forEach(reached::add));
        }
        return site.stream().filter(reached::contains).findFirst().orElse(site.get(0));
    }

    private int nextIn(List<Integer> site, int atom) {
        return IntStream.of(graph.neighbors(atom))
                .filter(site::contains)
                .findFirst()
                .orElseThrow();
    }

    private Point[] centered(Point[] points) {
        points[metal] = Point.ORIGIN;
        return points;
    }

    private static Point mean(List<Point> points) {
        return points.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / points.size());
    }
}
