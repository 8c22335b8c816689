package org.molwright.formats.mdl;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.molwright.chemistry.Drawings;
import org.molwright.chemistry.Groups;
import org.molwright.chemistry.Molecules;
import org.molwright.chemistry.Perception;
import org.molwright.model.Atom;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Polyhedron;
import org.molwright.model.Position;
import org.molwright.model.Remarks;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;

/**
 * The chemistry of a table, whatever its coordinates are. Atoms have their indices as ids.
 *
 * @param graph with its hydrogens and without configurations; labels are still dummy atoms
 * @param bonds those that the file lists, with their marks
 * @param shapes that the file states for its atoms
 */
record Structure(Molecule graph, List<Position> positions, List<SketchBond> bonds, List<Optional<Polyhedron>> shapes) {
    static Structure of(ConnectionTable table) throws ChemistryException {
        for (SGroup group : table.groups.values()) {
            group.applyTo(table);
        }
        DativeBonds.expandHaptic(table);
        List<Atom> atoms = AtomSymbols.atomsOf(table);
        DativeBonds.direct(table, atoms);
        for (TableBond bond : table.bonds) {
            checkType(bond);
            table.report(bond.multicenter, Unsupported.MULTICENTER_BONDS);
            if (bond.type == TableBond.AROMATIC && bond.mark == BondMark.EITHER) {
                bond.mark = BondMark.NONE;
            }
        }
        List<TableBond> aromatic = table.bonds.stream()
                .filter(bond -> bond.type == TableBond.AROMATIC)
                .toList();
        Kekulization.assignOrders(table, atoms);
        Molecule graph = ImpliedHydrogens.completed(table, atoms);
        Kekulization.checkNitrogens(aromatic, graph, table.remarks);
        if (table.bonds.stream().anyMatch(bond -> bond.type == TableBond.DOUBLE && bond.mark.isWedge())) {
            OxoWedges.move(table, graph);
            Kekulization.freeWedges(table, graph);
            graph = ImpliedHydrogens.completed(table, atoms);
        }
        Molecule complete = graph;
        Set<Integer> centers = table.bonds.stream().anyMatch(bond -> bond.isDative() && bond.mark != BondMark.NONE)
                ? DativeBonds.stereocenters(graph)
                : Set.of();
        return new Structure(
                graph,
                table.positions(),
                table.bonds.stream()
                        .map(bond -> bond.isDative() ? DativeBonds.drawn(bond, complete, centers) : drawn(bond, table))
                        .toList(),
                table.atoms.stream().map(atom -> atom.shape).toList());
    }

    private static void checkType(TableBond bond) throws ChemistryException {
        if (!bond.isDative() && (bond.type < TableBond.SINGLE || bond.type > TableBond.AROMATIC)) {
            throw bond.line.error("a bond of type " + bond.type + " is not single, double, triple or aromatic."
                    + (bond.type > 0 && bond.type < TableBond.COORDINATION
                            ? " It belongs to a query, which is no definite molecule."
                            : ""));
        }
    }

    private static SketchBond drawn(TableBond bond, ConnectionTable table) {
        BondOrder order = BondOrder.of(bond.order());

        table.report(!bond.mark.fits(order), Unsupported.STRAY_MARKS);
        return new SketchBond(bond.from, bond.to, order, bond.mark.fits(order) ? bond.mark : BondMark.NONE);
    }

    boolean hasLabels() {
        return graph.atoms().stream().anyMatch(atom -> !atom.alias().isEmpty());
    }

    List<SketchBond> wedges() {
        return bonds.stream().filter(bond -> bond.mark().isWedge()).toList();
    }

    /** Seen along z, with the labels drawn in full. */
    Sketch sketch(Remarks remarks) throws ChemistryException {
        List<Point> points = positions.stream()
                .map(position -> new Point(position.x(), position.y()))
                .toList();
        Sketch sketch = Drawings.sketchOf(
                graph,
                points,
                bonds.stream()
                        .map(bond -> isArrowBetweenNonMetals(bond) ? bond.withMark(BondMark.NONE) : bond)
                        .toList());
        List<Integer> shaped = IntStream.range(0, shapes.size())
                .filter(atom -> shapes.get(atom).isPresent())
                .boxed()
                .toList();
        return Groups.expanded(
                withArrows(sketch).withAtomsChanged(shaped, atom -> atom.withShape(shapes.get(atom.id()))), remarks);
    }

    /** The graph shows an arrow between non-metals by charges, which the drawing does without. */
    private Sketch withArrows(Sketch charged) {
        Sketch sketch = charged;
        for (SketchBond bond : bonds) {
            if (isArrowBetweenNonMetals(bond)
                    && graph.atom(bond.from()).charge() > 0
                    && graph.atom(bond.to()).charge() < 0) {
                sketch = sketch.withBond(bond)
                        .withAtomsChanged(
                                List.of(bond.from(), bond.to()),
                                atom -> atom.with(atom.atom()
                                        .withCharge(atom.atom().charge() + (atom.id() == bond.from() ? -1 : 1))));
            }
        }
        return sketch;
    }

    private boolean isArrowBetweenNonMetals(SketchBond bond) {
        return bond.dative()
                && !graph.element(bond.from()).isMetal()
                && !graph.element(bond.to()).isMetal();
    }

    /** The graph with the labels replaced by their atoms. The file's atoms keep their indices. */
    Molecule expanded(Remarks remarks) throws ChemistryException {
        Molecule molecule = hasLabels() ? Perception.unchecked(sketch(remarks)).withStereo(List.of()) : graph;
        try {
            Molecules.checkValences(molecule);
        } catch (ChemistryException e) {
            // A drawing shows its valence errors, but nothing would point these out.
            remarks.warn(String.valueOf(e.getMessage()));
        }
        return molecule;
    }
}
