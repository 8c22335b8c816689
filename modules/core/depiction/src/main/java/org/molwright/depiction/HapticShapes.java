package org.molwright.depiction;

import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.DrawnDonors;
import org.molwright.model.Element;
import org.molwright.model.HapticBond;
import org.molwright.model.Point;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;

/** The ink of haptic ligands: one line from the metal to the middle of the site, and a circle in an aromatic ring. */
final class HapticShapes {

    /** The circle's size, as a share of the ring's. */
    private static final double CIRCLE = 0.58;

    private static final int CIRCLE_POINTS = 60;

    private HapticShapes() {}

    /** All of the ink belongs to the bond to the site's first atom. */
    static List<Glyph> of(
            Sketch sketch, HapticBond haptic, SketchBond bond, IntFunction<List<Glyph>> labels, DrawingStyle style) {
        if (bond.other(haptic.metal()) != haptic.atoms().get(0)) {
            return List.of();
        }
        BondMark mark = haptic.bonds(sketch).stream()
                .map(SketchBond::mark)
                .filter(each -> each.isWedge() || each == BondMark.EITHER)
                .findFirst()
                .orElse(BondMark.NONE);
        List<Glyph> glyphs = new ArrayList<>(BondShapes.single(
                new BondEnd(sketch.point(haptic.metal()), labels.apply(haptic.metal()), List.of(), List.of(), false),
                new BondEnd(haptic.middle(sketch), List.of(), List.of(), List.of(), false),
                mark,
                style));
        circledRing(sketch, haptic)
                .ifPresent(ring -> glyphs.add(Glyph.stroked(circle(sketch, ring), style.stroke(), style.ink())));
        return glyphs;
    }

    /** Whether a circle stands for this bond's second line. */
    static boolean isCircled(Sketch sketch, SketchBond bond) {
        return sketch.bondsOf(bond.from()).stream()
                .flatMap(other -> HapticBond.of(sketch, other).stream())
                .anyMatch(haptic -> haptic.atoms().containsAll(List.of(bond.from(), bond.to()))
                        && circledRing(sketch, haptic).isPresent());
    }

    /**
     * The site's atoms in order, if they are a carbon ring in which all but at most one have a double bond. A circle then hides
     * nothing: a charge is still written.
     */
    private static Optional<List<Integer>> circledRing(Sketch sketch, HapticBond haptic) {
        List<Integer> site = haptic.atoms();
        List<Integer> ring = new ArrayList<>(site.subList(0, 1));
        int doubleBondEnds = 0;
        for (int place = 0; place < ring.size(); place++) {
            int atom = ring.get(place);
            List<SketchBond> within = sketch.bondsOf(atom).stream()
                    .filter(bond -> site.contains(bond.other(atom)))
                    .toList();
            long doubles = within.stream()
                    .filter(bond -> bond.order() == BondOrder.DOUBLE)
                    .count();
            if (within.size() != 2
                    || doubles > 1
                    || sketch.atom(atom).element() != Element.C
                    || within.stream().anyMatch(bond -> bond.order() == BondOrder.TRIPLE)) {
                return Optional.empty();
            }
            doubleBondEnds += (int) doubles;
            within.stream()
                    .map(bond -> bond.other(atom))
                    .filter(next -> !ring.contains(next))
                    .findFirst()
                    .ifPresent(ring::add);
        }
        return ring.size() > 3 && doubleBondEnds >= site.size() - 1 ? Optional.of(ring) : Optional.empty();
    }

    /** The first harmonic of the ring's outline, which is an ellipse where the ring is in perspective. */
    private static Shape circle(Sketch sketch, List<Integer> ring) {
        Point middle = DrawnDonors.middleOf(sketch, ring);
        double scale = 2 * CIRCLE / ring.size();
        return Page.polygon(IntStream.range(0, CIRCLE_POINTS)
                .mapToObj(step -> IntStream.range(0, ring.size())
                        .mapToObj(place -> sketch.point(ring.get(place))
                                .minus(middle)
                                .times(scale
                                        * Math.cos(2
                                                * Math.PI
                                                * ((double) step / CIRCLE_POINTS - (double) place / ring.size()))))
                        .reduce(middle, Point::plus))
                .toList());
    }
}
