package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.molwright.chemistry.cdk.Donors;
import org.molwright.model.Atom;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;
import org.molwright.model.Sprouting;

/**
 * Makes a sketch of a drawing that a file holds.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class Drawings {
    private Drawings() {}

    /**
     * A sketch with our bond length and with the molecule's hydrogens.
     *
     * @param molecule its leading atoms are the drawn ones and have their indices as ids; the rest are hydrogens
     * @param points of the drawn atoms, in any unit
     * @param bonds the molecule's leading bonds, with their marks
     */
    public static Sketch sketchOf(Molecule molecule, List<Point> points, List<SketchBond> bonds) {
        double scale = Sketch.BOND_LENGTH / typicalBondLength(points, withinLigands(bonds, molecule));
        List<SketchAtom> atoms = IntStream.range(0, points.size())
                .mapToObj(atom ->
                        new SketchAtom(molecule.atom(atom), points.get(atom).times(scale)))
                .toList();
        List<SketchBond> ordered = new ArrayList<>();
        for (SketchBond bond : bonds) {
            // The molecule has a nitro group in its charged form, however it was drawn.
            BondOrder order = molecule.bonds().get(ordered.size()).order();
            ordered.add(order == bond.order() ? bond : SketchBond.plain(bond.from(), bond.to(), order));
        }
        return withUnimpliedHydrogens(Donors.marked(new Sketch(atoms, ordered, 0), molecule, atom -> atom), molecule);
    }

    /** A file may count hydrogens that our valence rules would not add, as on a tin hydride. Those get drawn. */
    private static Sketch withUnimpliedHydrogens(Sketch drawn, Molecule molecule) {
        List<SketchAtom> atoms = new ArrayList<>(drawn.atoms());
        List<SketchBond> bonds = new ArrayList<>(drawn.bonds());
        for (SketchAtom parent : drawn.atoms()) {
            int count = (int) Arrays.stream(molecule.neighbours(parent.id()))
                    .filter(other -> !drawn.contains(other))
                    .count();
            if (count > 0 && count != drawn.implicitHydrogens(parent.id()).orElse(0)) {
                for (double angle : Sprouting.spread(drawn, parent.id(), count)) {
                    bonds.add(SketchBond.plain(parent.id(), atoms.size(), BondOrder.SINGLE));
                    atoms.add(new SketchAtom(
                            Atom.of(atoms.size(), Element.H),
                            parent.point().plus(Point.polar(Sketch.BOND_LENGTH, angle))));
                }
            }
        }
        return atoms.size() == drawn.atoms().size() ? drawn : new Sketch(atoms, bonds, 0);
    }

    /** Bonds to a metal are drawn long, so they count only if there are no others. */
    private static List<SketchBond> withinLigands(List<SketchBond> bonds, Molecule molecule) {
        List<SketchBond> inner = bonds.stream()
                .filter(bond -> !molecule.element(bond.from()).isMetal()
                        && !molecule.element(bond.to()).isMetal())
                .toList();
        return inner.isEmpty() ? bonds : inner;
    }

    private static double typicalBondLength(List<Point> points, List<SketchBond> bonds) {
        final double shortest = 1e-6;
        double[] lengths = bonds.stream()
                .mapToDouble(bond -> points.get(bond.from()).distanceTo(points.get(bond.to())))
                .filter(length -> length > shortest)
                .sorted()
                .toArray();
        double median = lengths.length == 0 ? Sketch.BOND_LENGTH : lengths[lengths.length / 2];
        // Rounding in the file is no reason to move every atom.
        return Math.abs(median - Sketch.BOND_LENGTH) < 0.01 ? Sketch.BOND_LENGTH : median;
    }
}
