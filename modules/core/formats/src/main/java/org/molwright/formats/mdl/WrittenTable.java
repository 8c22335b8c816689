package org.molwright.formats.mdl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.Perception;
import org.molwright.formats.text.Text;
import org.molwright.model.Atom;
import org.molwright.model.BondMark;
import org.molwright.model.ElectronicState;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Placements;
import org.molwright.model.Position;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;
import org.molwright.model.Stereo;
import org.molwright.model.Valence;

/**
 * What is written of a drawing or a geometry, in either version of the format.
 *
 * @param complex has the bonds, between atom indices
 * @param chiral whether there is a configuration that a mirror would change
 */
record WrittenTable(List<Row> atoms, WrittenComplex complex, boolean chiral) {
    /**
     * One atom.
     *
     * @param radical 0 or the multiplicity
     * @param valence {@link TableAtom#UNSTATED} where any reader would find the hydrogens without it
     */
    record Row(Atom atom, Position position, int radical, int valence, int parity) {
        private static final Pattern R_GROUP = Pattern.compile("R[1-9]\\d?");

        /** The number of the R-group that the atom stands for, or 0. */
        int rGroup() {
            return R_GROUP.matcher(atom.alias()).matches()
                    ? Integer.parseInt(atom.alias().substring(1))
                    : 0;
        }

        String symbol() {
            return rGroup() > 0 ? "R#" : atom.element().symbol();
        }

        /** The alias that the symbol does not express; empty if there is none. */
        String label() {
            return rGroup() > 0 ? "" : Text.oneLine(atom.alias());
        }
    }

    List<SketchBond> bonds() {
        return complex.bonds;
    }

    /** E/Z labels are left out. */
    static WrittenTable of(Sketch sketch) {
        List<SketchBond> bonds = sketch.bonds().stream()
                .map(bond -> new SketchBond(
                        sketch.indexOf(bond.from()),
                        sketch.indexOf(bond.to()),
                        bond.order(),
                        bond.mark().isWedge() || bond.mark() == BondMark.EITHER ? bond.mark() : BondMark.NONE))
                .toList();
        WrittenComplex complex = new WrittenComplex(
                Perception.unchecked(sketch), bonds, sketch.atoms().size(), true);
        sketch.atoms()
                .forEach(atom -> atom.shape().ifPresent(shape -> complex.shapes.put(sketch.indexOf(atom.id()), shape)));
        return of(
                complex,
                sketch.atoms().stream()
                        .map(atom -> new Position(atom.point().x(), atom.point().y(), 0))
                        .toList());
    }

    /** Each of the marked bonds, which are between atom indices, is written in place of the plain one, in its own direction. */
    static WrittenTable of(Geometry geometry, List<SketchBond> marked) {
        Map<Set<Integer>, SketchBond> marks = new HashMap<>();
        marked.forEach(bond -> marks.put(Set.of(bond.from(), bond.to()), bond));
        List<SketchBond> bonds = geometry.molecule().bonds().stream()
                .map(bond -> marks.getOrDefault(
                        Set.of(bond.from(), bond.to()), SketchBond.plain(bond.from(), bond.to(), bond.order())))
                .toList();
        return of(
                new WrittenComplex(
                        geometry.molecule(), bonds, geometry.molecule().atomCount(), false),
                geometry.positions());
    }

    /** The atoms with positions are written. */
    private static WrittenTable of(WrittenComplex complex, List<Position> positions) {
        Molecule molecule = complex.molecule;
        int[] parities = new int[molecule.atomCount()];
        for (Stereo stereo : molecule.stereo()) {
            if (stereo instanceof Stereo.Tetrahedral center) {
                parities[center.centre()] = Parities.of(center, molecule);
            }
        }
        Stream<Row> atoms = IntStream.range(0, positions.size())
                .mapToObj(atom -> new Row(
                        molecule.atom(atom),
                        positions.get(atom),
                        radical(molecule, atom),
                        valence(complex, atom),
                        parities[atom]));
        Stream<Row> centroids = complex.centroids.values().stream()
                .map(site -> new Row(
                        Atom.of(0, Element.DUMMY),
                        Placements.centreOf(site.stream().map(positions::get).toList()),
                        0,
                        TableAtom.UNSTATED,
                        0));
        return new WrittenTable(
                Stream.concat(atoms, centroids).toList(),
                complex,
                molecule.stereo().stream()
                        .anyMatch(stereo -> stereo.match(
                                center -> true,
                                bond -> false,
                                axis -> true,
                                helix -> true,
                                Stereo.Arrangement::handed)));
    }

    /** There is no code for a quartet, such as the nitrogen atom, or for a high-spin metal. */
    private static int radical(Molecule molecule, int index) {
        int electrons = molecule.atom(index).unpairedElectrons();
        if (electrons == 0 || (electrons > 2 && molecule.element(index).isMetal())) {
            return 0;
        }
        if (electrons % 2 != 0) {
            return electrons == 1 || molecule.degree(index) > 0 || molecule.element(index) == Element.B
                    ? TableAtom.DOUBLET
                    : 0;
        }
        return ElectronicState.spinAt(molecule, index) == Atom.Spin.SINGLET ? TableAtom.SINGLET : TableAtom.TRIPLET;
    }

    /** Readers differ over the hydrogens of metals, radicals and ligands, and would take an argon with bonds for a label. */
    private static int valence(WrittenComplex complex, int index) {
        Molecule molecule = complex.molecule;
        Atom atom = molecule.atom(index);
        int valence = complex.valence(index);
        boolean ligand = IntStream.of(molecule.neighbours(index))
                        .anyMatch(other -> molecule.element(other).isMetal())
                && !Valence.allowed(atom.element(), atom.charge()).contains(valence);
        boolean doubtful =
                atom.element().isMetal() || atom.element() == Element.AR || atom.unpairedElectrons() > 0 || ligand;
        return doubtful && atom.element() != Element.DUMMY && (valence < V2000Parser.NO_VALENCE || complex.needsV3000())
                ? valence
                : TableAtom.UNSTATED;
    }
}
