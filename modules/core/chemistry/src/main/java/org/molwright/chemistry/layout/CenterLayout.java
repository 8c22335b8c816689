package org.molwright.chemistry.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.stereo.CenterReading;
import org.molwright.model.AtomGroups;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.MetalCenter;
import org.molwright.model.Point;
import org.molwright.model.Polyhedron;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;

/** Seats the ligands of one center in each view of its arrangement, and keeps the drawing that is easiest to read. */
final class CenterLayout {

    private static final int VIEWS_BENT = 10;
    private static final int VIEWS_UNTANGLED = 4;

    /** In Å: how much further out the ligands start in a second try. */
    private static final double SPREAD = 3;

    /** In the units of {@link Crowding}, like the next three. */
    private static final double MISREAD = 40;

    private static final double NEEDS_SET_SHAPE = 1;
    private static final double WEDGE_TO_RING = 0.6;
    private static final double WEDGE_LOST = 0.8;

    private final Subgraph graph;
    private final Complex complex;
    private final int center;
    private final long[] classes;
    private final List<List<Integer>> sites;
    private final Optional<Stereo.Arrangement> stated;
    private final boolean hasShape;
    private final boolean wedged;
    private final Crowding crowding;
    private final List<LigandDrawing> ligands = new ArrayList<>();

    /** The lifts are by site: 1 for a solid wedge, -1 for a hashed one, or 0. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and copied before each change.
    record Result(Point[] points, List<Integer> lifts) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and copied before each change.
    private record Trial(Views.View view, Point[] points, double fixedCost, double cost) {}

    CenterLayout(Subgraph graph, Complex complex, int center, long[] classes, LigandDrawing.Drawer drawer)
            throws ChemistryException {
        this.graph = graph;
        this.complex = complex;
        this.center = center;
        this.classes = classes;
        sites = Sites.at(graph.molecule(), center);
        hasShape = complex.centers().contains(center);
        stated = hasShape ? complex.stated(center).flatMap(complex::toCarry) : Optional.empty();
        wedged = hasShape && needsWedges();
        crowding = new Crowding(graph);
        for (List<Integer> site : sites) {
            if (ligands.stream().noneMatch(ligand -> ligand.sites().contains(site))) {
                BitSet atoms = graph.beyond(center, site.get(0));
                ligands.add(new LigandDrawing(
                        graph,
                        center,
                        atoms,
                        sites.stream().filter(each -> atoms.get(each.get(0))).toList(),
                        drawer));
            }
        }
    }

    Result best() {
        Set<List<Object>> seen = new HashSet<>();
        List<Views.View> views = hasShape
                ? Views.of(
                        stated.orElseGet(() -> complex.isomers(center, complex.usualShape(center), 1)
                                .get(0)),
                        sites,
                        wedged)
                : List.of(Views.even(sites.size()));
        Comparator<Trial> cheapest = Comparator.comparingDouble(trial -> Math.round(1e4 * trial.cost()));
        List<Views.View> ranked = views.stream()
                .filter(view -> seen.add(signature(view)))
                .map(view -> assembled(view, false))
                .sorted(cheapest)
                .map(Trial::view)
                .toList();
        List<Trial> bent = new ArrayList<>();
        for (Views.View view : ranked) {
            if (bent.size() >= VIEWS_BENT
                    && (sites.size() > 6 || bent.stream().anyMatch(trial -> trial.cost() < MISREAD))) {
                break;
            }
            bent.add(assembled(view, true));
        }
        Trial best = bent.stream()
                .sorted(cheapest)
                .limit(VIEWS_UNTANGLED)
                .flatMap(trial -> Stream.of(untangled(trial, 0), untangled(trial, SPREAD)))
                .min(cheapest)
                .orElseThrow();
        if (sites.size() <= 6 && misreading(best.view(), best.points()) >= MISREAD) {
            best = bent.stream().map(this::onBearings).min(cheapest).orElseThrow();
        }
        return new Result(
                best.points(), IntStream.of(lifts(best.view())).boxed().toList());
    }

    /** A flat drawing says what is trans and no more. Where there is no isomer to tell, wedges help with five sites or
     * six, and keep a transition metal's tetrahedron from looking like a square. */
    private boolean needsWedges() {
        if (stated.isEmpty()) {
            boolean tetrahedron = complex.usualShape(center) == Polyhedron.TETRAHEDRAL
                    && MetalCenter.at(graph.molecule(), center).isDBlock();
            return (tetrahedron || sites.size() == 5 || sites.size() == 6)
                    && !complex.hasIsomers(center)
                    && graph.molecule().element(center).isMetal();
        }
        return complex.choices(center, 2).size() == 1;
    }

    /** Views that only exchange like ligands look the same. */
    private List<Object> signature(Views.View view) {
        return List.of(ligands.stream()
                .map(ligand -> ligand.sites().stream()
                        .map(site -> List.<Object>of(
                                classes[site.get(0)],
                                view.bearings().get(sites.indexOf(site)),
                                view.lifts().get(sites.indexOf(site))))
                        .collect(Collectors.toSet()))
                .collect(Collectors.toSet()));
    }

    private Trial assembled(Views.View view, boolean bending) {
        double length = sites.size() > 6 ? 2.4 : sites.size() > 4 ? 2.1 : 1.85;
        Point[] points = graph.blank();
        double cost = view.cost() + awkwardness(view);
        for (LigandDrawing ligand : ligands) {
            List<Point> bearings = ligand.sites().stream()
                    .map(site -> view.bearings().get(sites.indexOf(site)))
                    .toList();
            LigandDrawing.Pose pose = bending ? ligand.bent(bearings, length) : ligand.rigid(bearings, length);
            ligand.atoms().stream().forEach(atom -> points[atom] = pose.points()[atom]);
            cost += pose.cost() + chelateCost(view, bearings);
        }
        // Most of the crowding at this stage can still be undone.
        double misreading = bending ? misreading(view, points) : 0;
        return new Trial(view, points, cost, cost + 0.2 * crowding.of(points) + misreading);
    }

    private Trial untangled(Trial trial, double spread) {
        Untangling untangling = new Untangling(graph, center, classes, trial.points());
        untangling.spread(spread);
        double cost = trial.fixedCost() + untangling.run() + misreading(trial.view(), untangling.points());
        return new Trial(trial.view(), untangling.points(), trial.fixedCost(), cost);
    }

    /** The last resort for a stiff chelate: each donor goes onto its direction, however that bends the rings. */
    private Trial onBearings(Trial trial) {
        Point[] points = trial.points();
        for (int site = 0; site < sites.size(); site++) {
            Point middle = Subgraph.middle(points, sites.get(site));
            Point shift =
                    trial.view().bearings().get(site).times(middle.length()).minus(middle);
            points = Subgraph.moved(points, AtomGroups.of(sites.get(site)), shift::plus);
        }
        return new Trial(
                trial.view(),
                points,
                trial.fixedCost(),
                trial.fixedCost() + crowding.of(points) + misreading(trial.view(), points));
    }

    /** For each other ligand that lies between the two donors of a chelate, and for a chelate that could be level and is not. */
    private static double chelateCost(Views.View view, List<Point> own) {
        if (own.size() != 2) {
            return 0;
        }
        Point middle = own.get(0).plus(own.get(1)).unit();
        double slant = view.bearings().size() > 4 ? 0 : Math.abs(middle.x() * middle.y());
        return slant
                + 2.0
                        * view.bearings().stream()
                                .filter(bearing ->
                                        bearing.dot(middle) > own.get(0).dot(middle) + 1e-6)
                                .count();
    }

    /** Rings belong above and below the metal, in the plane of the page. Large ligands belong at its sides. */
    private double awkwardness(Views.View view) {
        double cost = 0;
        for (int site = 0; site < sites.size(); site++) {
            Point bearing = view.bearings().get(site);
            boolean lifted = view.lifts().get(site) != 0;
            if (sites.get(site).size() > 3) {
                cost += 2 * (1 - Math.abs(bearing.y()))
                        + 4 * Math.pow(1 - Math.abs(bearing.y()), 2)
                        - 0.1 * bearing.y()
                        + (lifted ? WEDGE_TO_RING : 0);
            } else {
                cost += 0.01 * graph.beyond(center, sites.get(site).get(0)).cardinality() * Math.abs(bearing.y());
            }
            boolean toMetal = graph.molecule().element(sites.get(site).get(0)).isMetal();
            cost += (wedged && lifted && !takesWedge(site) ? WEDGE_LOST : 0) + (toMetal && lifted ? 3 * WEDGE_LOST : 0);
        }
        return cost;
    }

    private double misreading(Views.View view, Point[] points) {
        if (stated.isEmpty()) {
            return 0;
        }
        CenterReading reading = new CenterReading(
                complex,
                center,
                sites,
                sites.stream().map(site -> Subgraph.middle(points, site)).toList());
        Predicate<Optional<Polyhedron>> reads = shape -> reading.read(lifts(view), shape)
                .map(CenterReading.Reading::arrangement)
                .filter(read -> read.handed() == stated.get().handed() && complex.allows(stated.get(), read))
                .isPresent();
        return reads.test(Optional.empty())
                ? 0
                : reads.test(Optional.of(stated.get().shape())) ? NEEDS_SET_SHAPE : MISREAD;
    }

    private int[] lifts(Views.View view) {
        return IntStream.range(0, sites.size())
                .map(site -> wedged && takesWedge(site) ? view.lifts().get(site) : 0)
                .toArray();
    }

    private boolean takesWedge(int site) {
        return sites.get(site).stream()
                .allMatch(atom ->
                        graph.molecule().bondBetween(atom, center).orElseThrow().order() == BondOrder.SINGLE);
    }
}
