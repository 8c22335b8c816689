package org.molwright.formats.mdl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.HydrogenPlacement;
import org.molwright.chemistry.Metallocenes;
import org.molwright.formats.Entry;
import org.molwright.model.Atom;
import org.molwright.model.BondMark;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Position;
import org.molwright.model.Remarks;
import org.molwright.model.SketchBond;
import org.molwright.model.Stereo;

/** Reads a table whose coordinates are a geometry. They decide the configurations; what contradicts them is warned of. */
final class SpatialTable {
    /** The volume between four unit bonds below which a view shows no configuration clearly. */
    private static final double CLEAR = 0.5;

    private final Structure structure;
    private final ConnectionTable table;
    private final Molecule graph;
    private final int listed;

    private SpatialTable(Structure structure, ConnectionTable table) throws ChemistryException {
        this.structure = structure;
        this.table = table;
        graph = withRingsBound(structure.expanded(table.remarks), structure.positions(), table.remarks);
        listed = structure.positions().size();
    }

    static Entry entryOf(String title, Structure structure, ConnectionTable table) throws ChemistryException {
        return new SpatialTable(structure, table).entry(title);
    }

    /** A metallocene that is written as ions becomes a sandwich, if the coordinates are those of one. */
    private static Molecule withRingsBound(Molecule salt, List<Position> positions, Remarks remarks) {
        final double longestBond = 3.1;
        Remarks told = new Remarks();
        Molecule joined = Metallocenes.joined(salt, told);
        boolean near = joined.bonds().stream()
                .skip(salt.bonds().size())
                .allMatch(bond -> Math.max(bond.from(), bond.to()) < positions.size()
                        && positions.get(bond.from()).distanceTo(positions.get(bond.to())) < longestBond);
        if (!near) {
            return salt;
        }
        told.all().forEach(remarks::note);
        return joined;
    }

    private Entry entry(String title) {
        int lastUnplaced = IntStream.range(listed, graph.atomCount())
                .filter(atom -> graph.element(atom) != Element.H)
                .max()
                .orElse(listed - 1);
        List<Position> known = new ArrayList<>(structure.positions());
        boolean placed = lastUnplaced < listed;
        if (!placed) {
            known.addAll(Collections.nCopies(
                    (int) graph.atoms().stream()
                            .skip(listed)
                            .filter(Atom::isDrawn)
                            .count(),
                    Position.ORIGIN));
        }
        List<Position> positions = HydrogenPlacement.complete(graph, known);
        List<Stereo> shown = Configurations.fromCoordinates(graph, positions, markedAtoms()).stereo().stream()
                .filter(stereo -> placed || stereo.focus().stream().allMatch(this::isListedElement))
                .toList();
        Molecule molecule = graph.withStereo(withoutUnknown(shown));
        warnOfContradictions(molecule);
        warn(
                Dimensions.flatCarbons(structure.graph(), structure.positions()).stream(),
                "These carbons are flat in the 3D coordinates, though they have four neighbors: ");
        if (!placed) {
            table.remarks.warn("The file has no coordinates for the atoms of its abbreviations, so its geometry was not"
                    + " kept, only the configurations that it shows. Build the molecule again in 3D.");
            return Entry.of(title, molecule);
        }
        return Entry.of(title, new Geometry(molecule, positions, ""));
    }

    /** Those that have a wedge or a parity, and each C=NH whose hydrogen is listed and whose bond is not crossed. */
    private Set<Integer> markedAtoms() {
        Set<Integer> marked = new HashSet<>(Configurations.imineNitrogens(graph));
        marked.removeIf(atom -> IntStream.of(graph.neighbours(atom)).anyMatch(other -> other >= listed));
        structure.bonds().stream()
                .filter(bond -> bond.mark() == BondMark.EITHER)
                .forEach(bond -> marked.removeAll(List.of(bond.from(), bond.to())));
        structure.wedges().forEach(wedge -> marked.add(wedge.from()));
        IntStream.range(0, listed)
                .filter(atom -> Parities.isStated(table, atom))
                .forEach(marked::add);
        return marked;
    }

    private boolean isListedElement(int atom) {
        return atom < listed && structure.graph().element(atom) != Element.DUMMY;
    }

    /** Coordinates cannot help showing a configuration, so a wavy or crossed bond is how a file says that none is known. */
    private List<Stereo> withoutUnknown(List<Stereo> shown) {
        Set<Integer> marked = structure.bonds().stream()
                .filter(bond -> bond.mark() == BondMark.EITHER)
                .map(SketchBond::from)
                .collect(Collectors.toSet());
        Map<Boolean, List<Stereo>> byMark = shown.stream()
                .collect(Collectors.partitioningBy(
                        stereo -> stereo.focus().stream().anyMatch(marked::contains)));
        List<String> open = byMark.getOrDefault(true, List.of()).stream()
                .map(stereo -> Configurations.label(stereo, graph))
                .toList();
        if (!open.isEmpty()) {
            table.remarks.note("The file marks the configuration at " + ConnectionTable.listed(open)
                    + " as unknown. It was left open, though the coordinates show one.");
        }
        return byMark.getOrDefault(false, List.of());
    }

    private void warnOfContradictions(Molecule molecule) {
        Map<Integer, List<SketchBond>> wedges =
                structure.wedges().stream().collect(Collectors.groupingBy(SketchBond::from));
        List<Integer> centers = new ArrayList<>();
        for (Stereo stereo : molecule.stereo()) {
            if (stereo instanceof Stereo.Tetrahedral center
                    && (Parities.stated(center, molecule, table)
                                    .filter(stated -> !Configurations.same(stated, center))
                                    .isPresent()
                            || wedges.getOrDefault(center.centre(), List.of()).stream()
                                    .anyMatch(wedge -> contradicts(wedge, center)))) {
                centers.add(center.centre());
            }
        }
        warn(
                centers.stream(),
                "The 3D coordinates were followed where the file's wedges or parities say the opposite: ");
    }

    /** Programs mean a wedge as in a drawing of the structure seen along z, or as the bond's own slope. It must fit neither. */
    private boolean contradicts(SketchBond wedge, Stereo.Tetrahedral center) {
        double rise = structure.positions().get(wedge.to()).z()
                - structure.positions().get(wedge.from()).z();
        if (rise * (wedge.mark() == BondMark.WEDGE ? 1 : -1) > 0) {
            return false;
        }
        List<Position> tips = new ArrayList<>();
        for (int ligand : center.ligands()) {
            Position bond = ligand < listed
                    ? structure
                            .positions()
                            .get(ligand)
                            .minus(structure.positions().get(center.centre()))
                    : Position.ORIGIN;
            Position flat =
                    Math.hypot(bond.x(), bond.y()) == 0 ? Position.ORIGIN : new Position(bond.x(), bond.y(), 0).unit();
            double height = ligand != wedge.to() ? 0 : wedge.mark() == BondMark.WEDGE ? 1 : -1;
            tips.add(flat.plus(new Position(0, 0, height)));
        }
        Position apex = tips.get(0);
        return tips.get(1)
                        .minus(apex)
                        .dot(tips.get(2).minus(apex).cross(tips.get(3).minus(apex)))
                < -CLEAR;
    }

    private void warn(Stream<Integer> atoms, String sentence) {
        List<String> labels = atoms.sorted().map(graph::label).toList();
        if (!labels.isEmpty()) {
            table.remarks.warn(sentence + ConnectionTable.listed(labels) + ".");
        }
    }
}
