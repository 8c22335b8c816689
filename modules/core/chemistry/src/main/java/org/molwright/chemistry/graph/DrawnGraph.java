package org.molwright.chemistry.graph;

import java.util.List;
import org.molwright.chemistry.Molecules;
import org.molwright.model.Bond;
import org.molwright.model.DrawnDonors;
import org.molwright.model.Molecule;
import org.molwright.model.Sketch;

/** The atoms, bonds and hydrogens of a drawing, without its configurations. */
public final class DrawnGraph {
    private DrawnGraph() {}

    public static Molecule graph(Sketch sketch) {
        List<Bond> bonds = sketch.bonds().stream()
                .map(bond -> DrawnDonors.bondOf(sketch, bond))
                .toList();
        int[] hydrogens = sketch.atoms().stream()
                .mapToInt(atom -> sketch.implicitHydrogens(atom.id()).orElse(0))
                .toArray();
        return Molecules.complete(
                sketch.atoms().stream().map(atom -> sketch.lewisAtom(atom.id())).toList(), bonds, hydrogens);
    }
}
