package org.molwright.chemistry.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.Symmetry;
import org.molwright.model.AtomGroups;
import org.molwright.model.BondMark;
import org.molwright.model.Bounds;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Selection;
import org.molwright.model.Sites;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;
import org.molwright.model.SketchParts;
import org.molwright.model.Stereo;

/**
 * Draws a metal complex as a textbook would. CDK's generator draws only the ligands: it knows no arrangement, folds a
 * sandwich into a cage, and leaves bulky ligands on top of each other. A further metal is drawn as part of a ligand of the first.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class ComplexLayout {

    /** The search is quadratic in the atoms and is repeated for each center, so a larger complex is left to CDK. */
    private static final int MOST_ATOMS = 300;

    private static final int MOST_CENTERS = 8;
    private static final int MOST_ATOMS_IN_ALL = 1000;

    /** In the units of {@link Crowding}. */
    private static final double TOLERATED = 0.05;

    private final Molecule molecule;
    private final Complex complex;
    private final long[] classes;
    private final Map<Integer, List<Integer>> lifts = new TreeMap<>();

    private ComplexLayout(Molecule molecule) {
        this.molecule = molecule;
        complex = Complex.of(molecule);
        classes = Symmetry.classes(molecule);
    }

    /** Whether the molecule has a center that CDK would draw badly, and is small enough. */
    public static boolean suits(Molecule molecule, List<Integer> shown) {
        return shown.size() <= MOST_ATOMS_IN_ALL
                && shown.stream().filter(atom -> isCenter(molecule, atom)).anyMatch(center -> {
                    BitSet fragment = AtomGroups.fragments(molecule, List.of(center));
                    fragment.and(AtomGroups.of(shown));
                    return isSmall(molecule, fragment);
                });
    }

    private static boolean isSmall(Molecule molecule, BitSet atoms) {
        return atoms.cardinality() <= MOST_ATOMS
                && atoms.stream().filter(atom -> isCenter(molecule, atom)).count() <= MOST_CENTERS;
    }

    /** A metal with more than two neighbors or with a haptic ligand, or any atom whose arrangement is stated. */
    public static boolean isCenter(Molecule molecule, int atom) {
        if (Sites.isMetalCenter(molecule, atom)
                && (molecule.degree(atom) > 2 || Sites.at(molecule, atom).size() < molecule.degree(atom))) {
            return true;
        }
        return molecule.degree(atom) > 1
                && molecule.stereo().stream()
                        .anyMatch(stereo ->
                                stereo instanceof Stereo.Arrangement arrangement && arrangement.center() == atom);
    }

    /**
     * The drawing with its atoms placed, and with wedges at its centers and nowhere else. It is not yet checked.
     *
     * @param shown for each atom of the sketch, its index in the molecule, ascending
     */
    public static Sketch placed(Sketch unplaced, Molecule molecule, List<Integer> shown) throws ChemistryException {
        ComplexLayout layout = new ComplexLayout(molecule);
        Point[] at = layout.inRow(Subgraph.of(molecule, AtomGroups.of(shown)));
        IntUnaryOperator id = atom ->
                unplaced.atoms().get(Collections.binarySearch(shown, atom)).id();
        List<SketchBond> wedges = new ArrayList<>();
        layout.lifts.forEach((center, lifts) -> {
            List<List<Integer>> sites = Sites.at(molecule, center);
            for (int site = 0; site < sites.size(); site++) {
                for (int donor : lifts.get(site) == 0 ? List.<Integer>of() : sites.get(site)) {
                    SketchBond bond = unplaced.bondBetween(id.applyAsInt(center), id.applyAsInt(donor))
                            .orElseThrow();
                    if (wedges.stream()
                            .noneMatch(wedge -> Selection.Ends.of(wedge).equals(Selection.Ends.of(bond)))) {
                        wedges.add(new SketchBond(
                                id.applyAsInt(center),
                                id.applyAsInt(donor),
                                bond.order(),
                                lifts.get(site) > 0 ? BondMark.WEDGE : BondMark.HASH,
                                bond.dative()));
                    }
                }
            }
        });
        return unplaced.withBonds(wedges)
                .withAtomsChanged(
                        Selection.ofAll(unplaced).atomIds(),
                        atom -> atom.at(at[shown.get(unplaced.indexOf(atom.id()))]));
    }

    /**
     * Moves the ligands of one metal apart if that of this donor collides, each in about the direction that it has. It is not yet checked.
     *
     * @param molecule the sketch's graph
     */
    public static Sketch untangled(Sketch sketch, Molecule molecule, int metalId, int donorId) {
        Set<Integer> ids = SketchParts.connectedTo(sketch, List.of(metalId));
        if (ids.size() > MOST_ATOMS) {
            return sketch;
        }
        Subgraph graph = Subgraph.of(
                molecule, AtomGroups.of(ids.stream().map(sketch::indexOf).toList()));
        Point[] start = graph.blank();
        ids.forEach(id -> start[sketch.indexOf(id)] = sketch.point(id));
        if (new Crowding(graph).of(start, graph.beyond(sketch.indexOf(metalId), sketch.indexOf(donorId))) < TOLERATED) {
            return sketch;
        }
        Untangling untangling = new Untangling(graph, sketch.indexOf(metalId), Symmetry.classes(molecule), start);
        untangling.run();
        return sketch.withAtomsChanged(ids, atom -> atom.at(untangling.points()[sketch.indexOf(atom.id())]));
    }

    /** The fragments side by side. */
    private Point[] inRow(Subgraph whole) throws ChemistryException {
        Point[] at = whole.blank();
        BitSet left = whole.members();
        double edge = 0;
        while (!left.isEmpty()) {
            BitSet fragment = whole.beyond(-1, left.nextSetBit(0));
            Point[] points = draw(whole.part(fragment));
            Bounds bounds = Bounds.around(
                    fragment.stream().mapToObj(atom -> points[atom]).toList());
            Point shift = new Point(edge + bounds.width() / 2, 0).minus(bounds.centre());
            fragment.stream().forEach(atom -> at[atom] = points[atom].plus(shift));
            edge += bounds.width() + 2 * Sketch.BOND_LENGTH;
            left.andNot(fragment);
        }
        return at;
    }

    private Point[] draw(Subgraph part) throws ChemistryException {
        Optional<Integer> center = IntStream.of(part.atoms())
                .filter(atom -> part.isCenter(atom) && part.neighbors(atom).length == molecule.degree(atom))
                .boxed()
                .max(Comparator.comparingInt(atom -> Sites.at(molecule, atom).size()));
        if (center.isEmpty() || !isSmall(molecule, part.members())) {
            return part.generated();
        }
        CenterLayout.Result result = new CenterLayout(part, complex, center.get(), classes, this::draw).best();
        lifts.put(center.get(), result.lifts());
        return result.points();
    }
}
