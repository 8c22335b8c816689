package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.graph.DrawnGraph;
import org.molwright.model.Atom;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.DrawnDonors;
import org.molwright.model.Element;
import org.molwright.model.HapticBond;
import org.molwright.model.Point;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;
import org.molwright.model.SketchParts;

/**
 * Bonds a metal to the middle of a ring, or of a double or triple bond.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class HapticEdits {

    private static final int LARGEST_RING = 8;

    /** In Å: no atom of such a ring is further from its middle, and a pointer this near the middle is on it. */
    private static final double RING_RADIUS = 2.2 * Sketch.BOND_LENGTH;

    private static final double MIDDLE = 0.45 * Sketch.BOND_LENGTH;

    private HapticEdits() {}

    /** The ids of the atoms of the ring or multiple bond whose middle is at the point, or none. The reach is in Å. */
    public static List<Integer> siteAt(Sketch sketch, Point point, double reach) {
        if (sketch.nearestAtom(point, reach).isPresent()) {
            return List.of();
        }
        Sketch near = SketchParts.extracted(
                sketch,
                sketch.atoms().stream()
                        .filter(atom ->
                                !atom.element().isMetal() && atom.point().distanceTo(point) < RING_RADIUS)
                        .map(SketchAtom::id)
                        .collect(Collectors.toSet()));
        Stream<List<Integer>> rings = Rings.smallestSet(DrawnGraph.graph(near)).stream()
                .filter(ring -> ring.length <= LARGEST_RING)
                .map(ring -> IntStream.of(ring)
                        .mapToObj(index -> near.atoms().get(index).id())
                        .toList());
        Stream<List<Integer>> bonds = near
                .nearestBond(point, reach)
                .filter(bond -> bond.order().valence() > 1)
                .map(bond -> List.of(bond.from(), bond.to()))
                .stream();
        ToDoubleFunction<List<Integer>> distance =
                site -> DrawnDonors.middleOf(sketch, site).distanceTo(point);
        return Stream.concat(rings, bonds)
                .filter(site -> distance.applyAsDouble(site) < MIDDLE)
                .min(Comparator.comparingDouble(distance))
                .orElse(List.of());
    }

    /**
     * A ring of plain carbons with single bonds gets its double bonds, so that a pentagon becomes Cp. An atom that has four
     * bonds already is left out.
     *
     * @param site as {@link #siteAt} gives it
     */
    public static Sketch joined(Sketch sketch, int metalId, List<Integer> site, BondMark mark) {
        List<SketchBond> doubled = new ArrayList<>();
        boolean saturated = site.stream()
                .allMatch(id -> sketch.atom(id).atom().equals(Atom.of(id, Element.C))
                        && sketch.valence(id) == sketch.bondsOf(id).size()
                        && sketch.implicitHydrogens(id).orElse(0) > 0);
        for (int place = 0; saturated && place + 1 < site.size(); place += 2) {
            doubled.add(SketchBond.plain(site.get(place), site.get(place + 1), BondOrder.DOUBLE));
        }
        List<Integer> bonded = site.stream()
                .filter(id -> HapticBond.visibleAt(sketch, id).size() < 4)
                .toList();
        return new HapticBond(metalId, bonded)
                .addedTo(sketch.withBonds(doubled), mark.isWedge() || mark == BondMark.EITHER ? mark : BondMark.NONE);
    }
}
