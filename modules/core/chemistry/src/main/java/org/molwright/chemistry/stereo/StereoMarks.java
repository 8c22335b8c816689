package org.molwright.chemistry.stereo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.Perception;
import org.molwright.chemistry.graph.DrawnGraph;
import org.molwright.common.AtomMapping;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.DrawnDonors;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;
import org.molwright.model.Stereo;

/** Sets the wedges and double-bond marks of a drawing so that it shows given configurations and no others. */
public final class StereoMarks {
    /** In degrees. */
    private static final double TEXTBOOK_MISFIT = 20;

    private static final int MOST_SITES_WITH_ISOMERS = 6;

    private final Molecule wanted;
    private final StereoSites sites;
    private Sketch sketch;
    private Map<Set<Integer>, Stereo> shown = Map.of();

    private StereoMarks(Molecule wanted, Sketch sketch) {
        this.wanted = wanted;
        this.sketch = sketch;
        sites = StereoSites.of(wanted);
        redraw(sketch);
    }

    /** The molecule is the sketch's graph with the wanted configurations. Marks that are right already stay. */
    public static Sketch showing(Molecule wanted, Sketch sketch) throws ChemistryException {
        StereoMarks marks = new StereoMarks(wanted, sketch);
        marks.clearUnwanted();
        marks.turnInvertedWedges();
        List<Stereo> possible = marks.sites.retainPossible(marks.inLigands());
        possible.forEach(marks::show);
        for (Stereo stereo : possible) {
            if (!marks.isShown(stereo)) {
                throw marks.notDrawn(stereo);
            }
        }
        for (int center : marks.sites.complex().centers()) {
            marks.showArrangement(center);
        }
        return marks.sketch;
    }

    /** Whether wedges can show each arrangement as a textbook would, with the ligands where they are. */
    public static boolean suitsArrangements(Molecule wanted, Sketch sketch) {
        StereoSites sites = StereoSites.of(wanted);
        Complex complex = sites.complex();
        return complex.centers().stream().allMatch(center -> {
            Optional<Stereo.Arrangement> stated = complex.stated(center).flatMap(complex::toCarry);
            DrawnCenter drawn = new DrawnCenter(sketch, wanted, complex, center, sites::isWedgeOrigin);
            return stated.isEmpty()
                    || drawn.shows(stated)
                    || drawn.in(drawn.mirrored()).shows(stated)
                    || (drawn.hasShape(stated.get().shape())
                            && drawn.showing(stated.get(), TEXTBOOK_MISFIT).isPresent());
        });
    }

    private void showArrangement(int center) throws ChemistryException {
        Complex complex = sites.complex();
        Optional<Stereo.Arrangement> stated = complex.stated(center).flatMap(complex::toCarry);
        DrawnCenter drawn = new DrawnCenter(sketch, wanted, complex, center, sites::isWedgeOrigin);
        if (drawn.shows(stated)) {
            return;
        }
        if (stated.isEmpty()) {
            sketch = drawn.leftOpen();
        } else if (drawn.in(drawn.mirrored()).shows(stated)) {
            sketch = drawn.mirrored();
        } else {
            Optional<Sketch> marked = drawn.showing(stated.get(), Double.POSITIVE_INFINITY);
            // Ligands change places so fast in a crowded complex that it is better left open than refused.
            if (marked.isEmpty() && stated.get().sites().size() <= MOST_SITES_WITH_ISOMERS) {
                throw notDrawn(stated.get());
            }
            sketch = marked.orElseGet(drawn::leftOpen);
        }
    }

    private ChemistryException notDrawn(Stereo stereo) {
        return new ChemistryException(
                "The configuration at " + Configurations.label(stereo, wanted) + " could not be drawn.",
                stereo.focus().stream().map(this::id).toList());
    }

    private List<Stereo> inLigands() {
        return wanted.stereo().stream()
                .filter(stereo -> !(stereo instanceof Stereo.Arrangement))
                .toList();
    }

    /** Makes another drawing of the same molecule, with atoms moved or hydrogens drawn or hidden, the same isomer too. */
    public static Sketch carriedOver(Sketch before, Sketch after) throws ChemistryException {
        Molecule original = Perception.unchecked(before);
        Molecule graph = DrawnGraph.graph(after);
        int[] counterpart = AtomMapping.complete(original, graph)
                .orElseThrow(() -> new ChemistryException("That would change the molecule, so nothing was done."));
        return showing(
                graph.withStereo(original.stereo().stream()
                        .map(stereo -> stereo.renumbered(atom -> counterpart[atom]))
                        .toList()),
                after);
    }

    private void clearUnwanted() {
        List<SketchBond> cleared = new ArrayList<>();
        Set<Stereo> expected = Set.copyOf(sites.stereogenic());
        for (Stereo open : SiteAtoms.notAmong(sites.possibleInLigands(), wanted.stereo())) {
            if (!shown.containsKey(SiteAtoms.site(open))) {
                continue;
            }
            if (!(open instanceof Stereo.CisTrans bond)) {
                cleared.addAll(wedgesFrom(open, mark -> BondMark.NONE));
            } else if (expected.contains(open)
                    || wanted.element(bond.first()) == Element.H
                    || wanted.element(bond.last()) == Element.H) {
                // A wavy substituent would also unspecify its own atom, so the double bond is crossed instead.
                sketch.bondsOf(id(bond.from())).stream()
                        .filter(each -> each.order() == BondOrder.DOUBLE && (expected.contains(open) || isImine(bond)))
                        .forEach(each -> cleared.add(each.withMark(BondMark.EITHER)));
            }
        }
        redraw(sketch.withBonds(cleared));
    }

    /** C=NH, which is left open until its hydrogen is drawn. */
    private boolean isImine(Stereo.CisTrans bond) {
        return wanted.degree(bond.from()) == 2 || wanted.degree(bond.to()) == 2;
    }

    /** Keeps the wedges on the bonds that their author chose. */
    private void turnInvertedWedges() {
        redraw(sketch.withBonds(inLigands().stream()
                .filter(stereo -> shown.containsKey(SiteAtoms.site(stereo)) && !isShown(stereo))
                .flatMap(stereo -> wedgesFrom(stereo, BondMark::opposite).stream())
                .toList()));
    }

    /** A wedge at an atom that two axes share would specify both, so each candidate mark is checked for side effects. */
    private void show(Stereo stereo) {
        if (isShown(stereo)) {
            return;
        }
        Sketch before = sketch;
        Set<Stereo> others = shownBesides(stereo);
        Sketch plain = sketch.withBonds(wedgesFrom(stereo, mark -> BondMark.NONE));
        for (Sketch start : new LinkedHashSet<>(List.of(plain, before))) {
            for (SketchBond mark : candidates(stereo, start)) {
                redraw(start.withBond(mark));
                if (isShown(stereo) && shownBesides(stereo).equals(others)) {
                    return;
                }
            }
        }
        redraw(before);
    }

    private Set<Stereo> shownBesides(Stereo stereo) {
        return shown.values().stream()
                .filter(other -> !SiteAtoms.site(other).equals(SiteAtoms.site(stereo)))
                .filter(other -> !(other instanceof Stereo.CisTrans))
                .collect(Collectors.toSet());
    }

    /** The marks to try, best first: wedges go to terminal atoms rather than into the skeleton. */
    private List<SketchBond> candidates(Stereo stereo, Sketch plain) {
        if (stereo instanceof Stereo.CisTrans bond) {
            return plain.bondBetween(id(bond.from()), id(bond.to())).stream()
                    .flatMap(found ->
                            Stream.of(BondMark.NONE, BondMark.Z, BondMark.E).map(found::withMark))
                    .toList();
        }
        return sites.wedgeOrigins(stereo).stream()
                .map(this::id)
                .flatMap(centre ->
                        plain.bondsOf(centre).stream().map(bond -> bond.from() == centre ? bond : bond.reversed()))
                .filter(bond -> bond.order() == BondOrder.SINGLE && bond.mark() == BondMark.NONE)
                .filter(bond -> DrawnDonors.hapticSiteOf(plain, bond).isEmpty())
                .sorted(Comparator.comparingInt(bond -> rank(bond, stereo, plain)))
                .flatMap(bond -> Stream.of(BondMark.WEDGE, BondMark.HASH).map(bond::withMark))
                .toList();
    }

    /** An axis keeps the order of its ends, and a helix is wedged toward an end of its rim. */
    private int rank(SketchBond bond, Stereo stereo, Sketch plain) {
        // A bond to a metal is the last choice, since the metal may need it.
        if (plain.atom(bond.to()).element().isMetal()) {
            return Integer.MAX_VALUE;
        }
        boolean toEnd = stereo.focus().stream().anyMatch(end -> id(end) == bond.to());
        return Configurations.isAtropisomeric(stereo, wanted) || toEnd
                ? 0
                : plain.bondsOf(bond.to()).size();
    }

    /** The solid, hashed and wavy bonds that start at a site, with their marks changed. */
    private List<SketchBond> wedgesFrom(Stereo stereo, UnaryOperator<BondMark> change) {
        return sites.wedgeOrigins(stereo).stream()
                .map(this::id)
                .flatMap(focus -> sketch.bondsOf(focus).stream().filter(bond -> bond.from() == focus))
                .filter(bond -> DrawnDonors.hapticSiteOf(sketch, bond).isEmpty())
                .filter(bond ->
                        bond.mark().isWedge() || (bond.mark() == BondMark.EITHER && bond.order() == BondOrder.SINGLE))
                .map(bond -> bond.withMark(change.apply(bond.mark())))
                .toList();
    }

    private boolean isShown(Stereo stereo) {
        Stereo drawn = shown.get(SiteAtoms.site(stereo));
        return drawn != null && Configurations.same(drawn, stereo);
    }

    private void redraw(Sketch drawing) {
        sketch = drawing;
        shown = DrawnStereo.inLigands(drawing, wanted, sites).stream()
                .collect(Collectors.toMap(SiteAtoms::site, stereo -> stereo));
    }

    private int id(int atom) {
        return wanted.atom(atom).id();
    }
}
