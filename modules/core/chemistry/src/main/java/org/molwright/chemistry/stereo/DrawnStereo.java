package org.molwright.chemistry.stereo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import org.molwright.chemistry.Cip;
import org.molwright.chemistry.Complex;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.DrawnDonors;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Position;
import org.molwright.model.Sites;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;
import org.molwright.model.Stereo;

/**
 * The configurations that a drawing shows, by the conventions of Brecher, Pure Appl. Chem. 78, 1897 (2006). A wedge
 * speaks only for the atom at its narrow end. CDK's reader was passed over because it guesses where wedges contradict
 * each other, and cannot say which centers those are.
 */
public final class DrawnStereo {
    /** The sine of the smallest angle, about 3°, that still shows which way a bond bends. */
    private static final double LEAST_BEND = 0.05;

    private final Sketch sketch;
    private final Molecule graph;
    private final StereoSites sites;
    private final Complex complex;
    private final List<Stereo> configurations = new ArrayList<>();
    private final Set<Integer> ambiguousCentres = new TreeSet<>();

    /** The graph lists the sketch's atoms first, in their order. */
    public DrawnStereo(Sketch sketch, Molecule graph, StereoSites sites) {
        this(sketch, graph, sites, !sites.complex().centers().isEmpty());
    }

    private DrawnStereo(Sketch sketch, Molecule graph, StereoSites sites, boolean withArrangements) {
        this.sketch = sketch;
        this.graph = graph;
        this.sites = sites;
        for (Stereo site : sites.possibleInLigands()) {
            read(site).ifPresent(configurations::add);
        }
        applyLabels();
        // They come last, because which ligands are alike depends on the ligands' own configurations.
        complex = !withArrangements || configurations.equals(graph.stereo())
                ? sites.complex()
                : Complex.of(graph.withStereo(configurations));
        for (int center : withArrangements ? complex.centers() : List.<Integer>of()) {
            DrawnCenter drawn = new DrawnCenter(sketch, graph, complex, center, sites::isWedgeOrigin);
            drawn.arrangement().ifPresentOrElse(configurations::add, () -> {
                if (drawn.isAmbiguous()) {
                    ambiguousCentres.add(center);
                }
            });
        }
    }

    /** With the configurations of the ligands, as they are drawn. */
    public Complex complex() {
        return complex;
    }

    /** The configurations without the arrangements. */
    static List<Stereo> inLigands(Sketch sketch, Molecule graph, StereoSites sites) {
        return new DrawnStereo(sketch, graph, sites, false).configurations;
    }

    public List<Stereo> configurations() {
        return configurations;
    }

    /** The indices of stereocenters whose wedges show no configuration, or both. */
    public Set<Integer> ambiguousCentres() {
        return ambiguousCentres;
    }

    private Optional<Stereo> read(Stereo site) {
        Stereo drawn = SiteAtoms.referringTo(this::isDrawn, site, graph);
        if (drawn.focus().stream().anyMatch(this::isLeftOpen)) {
            return Optional.empty();
        }
        return drawn.match(
                centre -> readWedges(centre, (origin, raised) -> readCentre(centre, raised)),
                this::readDoubleBond,
                axis -> readWedges(axis, (origin, raised) -> readAxis(axis, origin, raised)),
                helix -> readWedges(helix, (origin, raised) -> readHelix(helix, origin, raised)),
                arrangement -> Optional.empty());
    }

    /** The reader takes the two ends of a solid wedge, and gives 1 for the site's configuration, -1 for the opposite, or 0. */
    private Optional<Stereo> readWedges(Stereo drawn, IntBinaryOperator reader) {
        Set<Integer> verdicts = new HashSet<>();
        for (int origin : sites.wedgeOrigins(drawn)) {
            for (SketchBond bond : sketch.bondsOf(id(origin))) {
                if (bond.from() == id(origin) && bond.mark().isWedge() && !isHaptic(bond)) {
                    int verdict = reader.applyAsInt(origin, sketch.indexOf(bond.to()));
                    verdicts.add(bond.mark() == BondMark.WEDGE ? verdict : -verdict);
                }
            }
        }
        boolean wedged = !verdicts.isEmpty();
        verdicts.remove(0);
        if (verdicts.size() == 1) {
            return Optional.of(verdicts.contains(1) ? drawn : drawn.inverted());
        }
        if (wedged) {
            ambiguousCentres.addAll(drawn.focus());
        }
        return Optional.empty();
    }

    private int readCentre(Stereo.Tetrahedral site, int raised) {
        List<Position> tips = new ArrayList<>();
        for (int ligand : site.ligands()) {
            Point flat = ligand == site.centre() || !isDrawn(ligand) ? Point.ORIGIN : direction(site.centre(), ligand);
            tips.add(new Position(flat.x(), flat.y(), ligand == raised ? 1 : 0));
        }
        Position apex = tips.get(0);
        double volume = tips.get(1)
                .minus(apex)
                .dot(tips.get(2).minus(apex).cross(tips.get(3).minus(apex)));
        // With four bonds drawn only the order of the other three matters, however close together they are.
        boolean allDrawn = site.ligands().stream().allMatch(ligand -> ligand != site.centre() && isDrawn(ligand));
        return sign(volume, allDrawn ? LEAST_BEND * LEAST_BEND : LEAST_BEND);
    }

    private int readAxis(Stereo.Axial axis, int end, int raised) {
        int farEnd = end == axis.from() ? axis.to() : axis.from();
        int near = end == axis.from() ? axis.first() : axis.last();
        int far = end == axis.from() ? axis.last() : axis.first();
        int left = raised == farEnd ? 0 : side(direction(end, farEnd), farEnd, end, far);
        return left * (raised == near ? -1 : 1) * (axis.clockwise() ? 1 : -1);
    }

    /** A right-handed helix comes toward the viewer as it runs counterclockwise. */
    private int readHelix(Stereo.Helical helix, int origin, int raised) {
        final double leastAdvance = 0.25;
        Point middle = helix.rim().stream()
                .map(atom -> sketch.atoms().get(atom).point())
                .reduce(Point.ORIGIN, Point::plus)
                .times(1.0 / helix.rim().size());
        Point outward = sketch.atoms().get(origin).point().minus(middle).unit();
        return sign(outward.cross(direction(origin, raised)), leastAdvance) * (helix.clockwise() ? 1 : -1);
    }

    private Optional<Stereo> readDoubleBond(Stereo.CisTrans site) {
        if (label(site).isPresent()) {
            return Optional.of(site);
        }
        Point axis = direction(site.from(), site.to());
        int sides = side(axis, site.from(), site.to(), site.first()) * side(axis, site.to(), site.from(), site.last());
        return sides == 0 ? Optional.empty() : Optional.of((sides > 0) == site.cis() ? site : site.inverted());
    }

    /** Which side of the axis a substituent is on, against the other one at the same end. */
    private int side(Point axis, int end, int otherEnd, int substituent) {
        double offset = 0;
        double advance = 0;
        int sides = 0;
        for (int other : SiteAtoms.substituents(graph, end, otherEnd)) {
            if (isDrawn(other)
                    && !Sites.isHaptic(graph, graph.bondBetween(end, other).orElseThrow())) {
                int weight = other == substituent ? 1 : -1;
                Point toOther = direction(end, other);
                offset += axis.cross(toOther) * weight;
                advance += direction(end, otherEnd).dot(toOther) * weight;
                sides += sign(axis.cross(toOther), LEAST_BEND);
            }
        }
        // Where both are drawn on one side, that side belongs to the one that is nearer to the bond.
        return Math.abs(sides) == 2 ? sides / 2 * sign(advance, LEAST_BEND) : sign(offset, LEAST_BEND);
    }

    /** Labeled double bonds were read in an arbitrary configuration; this turns those that are the wrong one. */
    private void applyLabels() {
        if (configurations.stream().anyMatch(stereo -> label(stereo).isPresent())) {
            Map<Stereo, String> actual = Cip.labels(graph.withStereo(configurations));
            // A label that cannot be checked leaves its bond open, which is reported, rather than guessed.
            configurations.removeIf(stereo -> label(stereo).isPresent() && !actual.containsKey(stereo));
            configurations.replaceAll(stereo -> label(stereo)
                            .filter(mark -> !mark.name().equalsIgnoreCase(actual.get(stereo)))
                            .isPresent()
                    ? stereo.inverted()
                    : stereo);
        }
    }

    private Optional<BondMark> label(Stereo stereo) {
        if (stereo instanceof Stereo.CisTrans bond) {
            return sketch.bondBetween(id(bond.from()), id(bond.to()))
                    .map(SketchBond::mark)
                    .filter(BondMark::isLabel);
        }
        return Optional.empty();
    }

    /** By a wavy bond that starts at the atom, or a crossed double bond. */
    private boolean isLeftOpen(int atom) {
        return sketch.bondsOf(id(atom)).stream()
                .anyMatch(bond -> bond.mark() == BondMark.EITHER
                        && (bond.order() == BondOrder.DOUBLE || bond.from() == id(atom))
                        && !isHaptic(bond));
    }

    /** A mark on such a bond speaks for the metal. */
    private boolean isHaptic(SketchBond bond) {
        return !DrawnDonors.hapticSiteOf(sketch, bond).isEmpty();
    }

    private Point direction(int from, int to) {
        Point offset =
                sketch.atoms().get(to).point().minus(sketch.atoms().get(from).point());
        return offset.length() == 0 ? offset : offset.unit();
    }

    private boolean isDrawn(int atom) {
        return atom < sketch.atoms().size();
    }

    private int id(int atom) {
        return graph.atom(atom).id();
    }

    private static int sign(double value, double threshold) {
        return Math.abs(value) < threshold ? 0 : (int) Math.signum(value);
    }
}
