package org.molwright.chemistry.smiles;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.HydrogenPlacement;
import org.molwright.chemistry.stereo.DrawnStereo;
import org.molwright.chemistry.stereo.SiteAtoms;
import org.molwright.chemistry.stereo.StereoSites;
import org.molwright.model.BondMark;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Position;
import org.molwright.model.Remarks;
import org.molwright.model.Selection;
import org.molwright.model.Sites;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;
import org.molwright.model.Stereo;

/** The configurations that the extensions of a CXSMILES add or take away, read as RDKit 2026.09 does. */
final class CxStereo {
    private final CxFields fields;
    private final SmilesOutline outline;
    private final Molecule graph;
    private final StereoSites sites;

    CxStereo(CxFields fields, SmilesOutline outline, Molecule graph, StereoSites sites) {
        this.fields = fields;
        this.outline = outline;
        this.graph = graph;
        this.sites = sites;
    }

    /** What the SMILES itself states comes first, unless a wavy or crossed bond leaves it open. */
    List<Stereo> appliedTo(List<Stereo> stated, Remarks remarks) throws ChemistryException {
        List<Stereo> all = new ArrayList<>(stated);
        all.addAll(SiteAtoms.notAmong(ringBonds("c", true), all));
        all.addAll(SiteAtoms.notAmong(ringBonds("t", false), all));
        List<SketchBond> wedges = new ArrayList<>();
        fields.directedBonds("wU", outline)
                .forEach(bond -> wedges.add(new SketchBond(bond.from(), bond.to(), bond.order(), BondMark.WEDGE)));
        fields.directedBonds("wD", outline)
                .forEach(bond -> wedges.add(new SketchBond(bond.from(), bond.to(), bond.order(), BondMark.HASH)));
        all.addAll(SiteAtoms.notAmong(shownBy(wedges), all));
        Set<Integer> open = new HashSet<>();
        fields.directedBonds("w", outline).forEach(bond -> open.add(bond.from()));
        for (int bond : fields.indices("ctu", outline.bonds().size())) {
            open.add(outline.bonds().get(bond).from());
        }
        all.removeIf(stereo -> stereo.focus().stream().anyMatch(open::contains));
        for (Stereo site : wedges.isEmpty() ? List.<Stereo>of() : SiteAtoms.notAmong(sites.possible(), all)) {
            if (!(site instanceof Stereo.CisTrans)
                    && wedges.stream().anyMatch(wedge -> site.focus().contains(wedge.from()))) {
                remarks.warn("The wedges at " + Configurations.label(site, graph) + " do not show one configuration.");
            }
        }
        return all;
    }

    /**
     * Without coordinates, a solid wedge from the axis' second atom to its first neighbor means that the dihedral between the
     * first neighbors is positive. The other end, the other neighbor and a hashed wedge each turn that round.
     */
    static boolean isShownBySolidWedge(Stereo.Axial axis, int end, int raised, SmilesOutline outline, Molecule graph) {
        boolean atSecond = outline.bonds().stream()
                .anyMatch(bond -> bond.to() == end && axis.focus().contains(bond.from()));
        Stereo.Axial byFirst = (Stereo.Axial) byFirstNeighbors(axis, graph);
        return byFirst.clockwise() == (atSecond == (raised == byFirst.first() || raised == byFirst.last()));
    }

    /** The same configuration in terms of the substituent that is written first at each end. */
    static Stereo byFirstNeighbors(Stereo stereo, Molecule graph) {
        int from = stereo.focus().get(0);
        int to = stereo.focus().get(1);
        Molecule frame = Sites.frameOf(graph);
        int first = IntStream.of(SiteAtoms.substituents(frame, from, to)).min().orElseThrow();
        int last = IntStream.of(SiteAtoms.substituents(frame, to, from)).min().orElseThrow();
        return SiteAtoms.referringTo(atom -> atom == first || atom == last, stereo, frame);
    }

    private List<Stereo> ringBonds(String key, boolean cis) throws ChemistryException {
        List<Stereo> found = new ArrayList<>();
        for (int index : fields.indices(key, outline.bonds().size())) {
            SmilesOutline.WrittenBond bond = outline.bonds().get(index);
            for (Stereo site : sites.possible()) {
                if (site.focus().containsAll(List.of(bond.from(), bond.to()))
                        && byFirstNeighbors(site, graph) instanceof Stereo.CisTrans named) {
                    found.add(named.cis() == cis ? named : named.inverted());
                }
            }
        }
        return found;
    }

    private List<Stereo> shownBy(List<SketchBond> wedges) throws ChemistryException {
        List<Position> positions = fields.positions(outline.atomPositions().size());
        if (positions.stream()
                .anyMatch(position -> position.z() != positions.get(0).z())) {
            List<Position> all = HydrogenPlacement.complete(graph, positions);
            Set<Integer> wedged = wedges.stream().map(SketchBond::from).collect(Collectors.toSet());
            return Configurations.fromCoordinates(graph, all, wedged).stereo();
        }
        if (wedges.isEmpty()) {
            return List.of();
        }
        return positions.stream().allMatch(Position.ORIGIN::equals)
                ? axesWithoutCoordinates(wedges)
                : drawn(positions, wedges);
    }

    /** A double bond without slashes is open, however it is drawn. */
    private List<Stereo> drawn(List<Position> positions, List<SketchBond> wedges) {
        List<SketchAtom> atoms = IntStream.range(0, positions.size())
                .mapToObj(atom -> new SketchAtom(
                        graph.atom(atom),
                        new Point(positions.get(atom).x(), positions.get(atom).y())))
                .toList();
        Map<Selection.Ends, SketchBond> marks = new LinkedHashMap<>();
        wedges.forEach(wedge -> marks.put(Selection.Ends.of(wedge), wedge));
        return new DrawnStereo(new Sketch(atoms, List.copyOf(marks.values()), 0), graph, sites)
                .configurations().stream()
                        .filter(stereo -> !(stereo instanceof Stereo.CisTrans))
                        .toList();
    }

    private List<Stereo> axesWithoutCoordinates(List<SketchBond> wedges) {
        List<Stereo> found = new ArrayList<>();
        for (Stereo site : sites.possible()) {
            if (site instanceof Stereo.Axial axis && Configurations.isAtropisomeric(axis, graph)) {
                Set<Boolean> verdicts = wedges.stream()
                        .filter(wedge -> axis.focus().contains(wedge.from())
                                && !axis.focus().contains(wedge.to()))
                        .map(wedge -> isShownBySolidWedge(axis, wedge.from(), wedge.to(), outline, graph)
                                == (wedge.mark() == BondMark.WEDGE))
                        .collect(Collectors.toSet());
                if (verdicts.size() == 1) {
                    found.add(verdicts.contains(true) ? axis : axis.inverted());
                }
            }
        }
        return found;
    }
}
