package org.molwright.chemistry.stereo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.Complex;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.DrawnDonors;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Polyhedron;
import org.molwright.model.Sites;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;
import org.molwright.model.Stereo;

/** The bonds round one center of a drawing: reads its arrangement from them, and marks them to show another. */
final class DrawnCenter {

    /** Every combination of wedges is weighed, up to this many sites. */
    private static final int MOST_SITES_SEARCHED = 6;

    private static final int MOST_CANDIDATES = 40;

    /** In degrees of misfit. */
    private static final double OTHER_SEATING_COST = 3;

    private static final double SET_SHAPE_COST = 8;

    private final Sketch sketch;
    private final Molecule graph;
    private final Complex complex;
    private final int center;
    private final int id;
    private final List<List<Integer>> sites;
    private final IntPredicate isStereocenter;

    /**
     * @param graph lists the sketch's atoms first, in their order
     * @param isStereocenter whether a wedge from this donor speaks for the donor
     */
    DrawnCenter(Sketch sketch, Molecule graph, Complex complex, int center, IntPredicate isStereocenter) {
        this.sketch = sketch;
        this.graph = graph;
        this.complex = complex;
        this.center = center;
        this.isStereocenter = isStereocenter;
        id = graph.atom(center).id();
        sites = Sites.at(graph, center);
    }

    /** As the molecule carries it. */
    Optional<Stereo.Arrangement> arrangement() {
        boolean wavy = ownBonds().anyMatch(bond -> bond.mark() == BondMark.EITHER);
        boolean saysNothing = !hasWedges() && setShape().isEmpty() && !complex.hasIsomers(center);
        return wavy || saysNothing
                ? Optional.empty()
                : reading()
                        .flatMap(reading -> reading.read(lifts(), setShape()))
                        .flatMap(read -> complex.toCarry(read.arrangement()));
    }

    /** Whether there is a choice of isomer, and wedges that fail to make it. */
    boolean isAmbiguous() {
        return hasWedges()
                && complex.hasIsomers(center)
                && ownBonds().noneMatch(bond -> bond.mark() == BondMark.EITHER)
                && arrangement().isEmpty();
    }

    boolean shows(Optional<Stereo.Arrangement> wanted) {
        Optional<Stereo.Arrangement> shown = arrangement();
        return wanted.isEmpty()
                ? shown.isEmpty()
                : shown.filter(each -> isSame(wanted.get(), each)).isPresent();
    }

    boolean hasShape(Polyhedron shape) {
        return arrangement().map(Stereo.Arrangement::shape).orElse(complex.usualShape(center)) == shape;
    }

    /** Without wedges if that is enough, and else with a wavy bond. */
    Sketch leftOpen() {
        DrawnCenter flat = in(marked(new int[sites.size()], Optional.empty()));
        if (flat.arrangement().isEmpty()) {
            return flat.sketch;
        }
        return flat.sketch.withBonds(
                markable()
                        .min(Comparator.comparingInt(site -> sites.get(site).size()
                                * graph.degree(sites.get(site).get(0))))
                        .stream()
                        .flatMap(flat::bondsTo)
                        .map(bond -> withMark(bond, BondMark.EITHER))
                        .toList());
    }

    /** With the wedges that show it best, and no atom moved. Empty if none do within this misfit, in degrees. */
    Optional<Sketch> showing(Stereo.Arrangement wanted, double worstMisfit) {
        Optional<CenterReading> reading = reading();
        if (reading.isEmpty()) {
            return Optional.empty();
        }
        List<Optional<Polyhedron>> shapes = graph.element(center).isMetal()
                ? List.of(Optional.empty(), Optional.of(wanted.shape()))
                : List.of(Optional.empty());
        List<int[]> candidates = candidates(wanted, reading.get());
        Sketch best = null;
        double least = Double.POSITIVE_INFINITY;
        for (Optional<Polyhedron> shape : shapes) {
            double base = shape.isPresent() ? SET_SHAPE_COST : 0;
            for (int[] lifts : base < least ? candidates : List.<int[]>of()) {
                Optional<CenterReading.Reading> read = reading.get()
                        .read(lifts, shape)
                        .filter(each -> each.misfit() <= worstMisfit && isSame(wanted, each.arrangement()));
                double cost = read.map(each ->
                                base + each.misfit() + (wanted.isSameAs(each.arrangement()) ? 0 : OTHER_SEATING_COST))
                        .orElse(Double.POSITIVE_INFINITY);
                // Of equal choices the first stands, and that is the one that keeps the author's wedges.
                if (cost < least - 1e-6) {
                    least = cost;
                    best = marked(lifts, shape);
                }
            }
        }
        return Optional.ofNullable(best).filter(drawing -> in(drawing).shows(Optional.of(wanted)));
    }

    /** With solid and hashed wedges exchanged, which shows the mirror image. */
    Sketch mirrored() {
        return marked(IntStream.of(lifts()).map(lift -> -lift).toArray(), setShape());
    }

    DrawnCenter in(Sketch other) {
        return new DrawnCenter(other, graph, complex, center, isStereocenter);
    }

    private boolean isSame(Stereo.Arrangement wanted, Stereo.Arrangement shown) {
        return wanted.handed() == shown.handed() && complex.allows(wanted, shown);
    }

    /** The present wedges, then those that come nearest to the wanted angles. */
    private List<int[]> candidates(Stereo.Arrangement wanted, CenterReading reading) {
        List<int[]> all = new ArrayList<>(List.of(new int[sites.size()]));
        if (sites.size() <= MOST_SITES_SEARCHED) {
            markable()
                    .forEach(site -> List.copyOf(all)
                            .forEach(lifts -> IntStream.of(1, -1).forEach(lift -> {
                                int[] next = lifts.clone();
                                next[site] = lift;
                                all.add(next);
                            })));
        }
        Stream<int[]> nearest = all.stream()
                .map(lifts -> Map.entry(lifts, reading.misfit(wanted, lifts)))
                .sorted(Map.Entry.comparingByValue())
                .limit(MOST_CANDIDATES)
                .map(Map.Entry::getKey);
        return Stream.concat(Stream.of(lifts(), all.get(0)), nearest).toList();
    }

    /** The sites whose bonds are single, and carry no mark for the donor. */
    private Stream<Integer> markable() {
        return IntStream.range(0, sites.size())
                .boxed()
                .filter(site -> bondsTo(site)
                        .allMatch(bond -> bond.order() == BondOrder.SINGLE
                                && (isOwn(bond)
                                        || bond.mark() == BondMark.NONE
                                        || bond.mark() == BondMark.COORDINATE)));
    }

    private Sketch marked(int[] lifts, Optional<Polyhedron> shape) {
        List<SketchBond> bonds = markable()
                .flatMap(site -> bondsTo(site)
                        .map(bond -> lifts[site] != 0
                                ? withMark(bond, lifts[site] > 0 ? BondMark.WEDGE : BondMark.HASH)
                                : bond.mark() == BondMark.COORDINATE ? bond : bond.withMark(BondMark.NONE)))
                .toList();
        return sketch.withBonds(bonds).withAtom(sketch.atom(id).withShape(shape));
    }

    private SketchBond withMark(SketchBond bond, BondMark mark) {
        return new SketchBond(id, bond.other(id), bond.order(), mark, bond.dative());
    }

    private Optional<CenterReading> reading() {
        if (IntStream.of(graph.neighbours(center))
                .anyMatch(atom -> atom >= sketch.atoms().size())) {
            return Optional.empty();
        }
        List<Point> offsets = sites.stream()
                .map(site -> DrawnDonors.middleOf(
                                sketch,
                                site.stream().map(atom -> graph.atom(atom).id()).toList())
                        .minus(sketch.point(id)))
                .toList();
        return offsets.stream().anyMatch(offset -> offset.length() < 1e-3)
                ? Optional.empty()
                : Optional.of(new CenterReading(complex, center, sites, offsets));
    }

    private Optional<Polyhedron> setShape() {
        return sketch.atom(id).shape().filter(shape -> shape.corners().size() == sites.size());
    }

    private boolean hasWedges() {
        return ownBonds().anyMatch(bond -> bond.mark().isWedge());
    }

    private int[] lifts() {
        return IntStream.range(0, sites.size())
                .map(site -> Integer.signum(bondsTo(site)
                        .filter(bond -> bond.mark().isWedge() && isOwn(bond))
                        .mapToInt(bond -> bond.mark() == BondMark.WEDGE ? 1 : -1)
                        .sum()))
                .toArray();
    }

    private Stream<SketchBond> ownBonds() {
        return sketch.bondsOf(id).stream().filter(bond -> bond.order() == BondOrder.SINGLE && isOwn(bond));
    }

    /** Whether a mark on the bond speaks for the center. Files often start it at the ligand, as they do a dative bond. */
    private boolean isOwn(SketchBond bond) {
        int from = sketch.indexOf(bond.from());
        return from == center
                || (graph.element(center).isMetal()
                        && !graph.element(from).isMetal()
                        && (!isStereocenter.test(from)
                                || sites.stream().anyMatch(site -> site.size() > 1 && site.contains(from))));
    }

    private Stream<SketchBond> bondsTo(int site) {
        return sites.get(site).stream()
                .flatMap(atom -> sketch.bondBetween(id, graph.atom(atom).id()).stream());
    }
}
