package org.molwright.chemistry.graph;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.molwright.model.Atom;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Valence;

/** Which hydrogens a drawing or a line notation can leave out. */
public final class RemovableHydrogens {
    private RemovableHydrogens() {}

    /** An ordinary hydrogen on a heavier atom, and not the only substituent that fixes a double bond. */
    public static boolean isRemovable(Molecule molecule, int atom) {
        Atom hydrogen = molecule.atom(atom);
        if (hydrogen.element() != Element.H
                || molecule.degree(atom) != 1
                || !hydrogen.equals(Atom.of(hydrogen.id(), Element.H))) {
            return false;
        }
        int parent = molecule.neighbours(atom)[0];
        boolean fixesImine = molecule.degree(parent) == 2
                && molecule.valence(parent) == 3
                && molecule.stereo().stream().anyMatch(stereo -> stereo.focus().contains(parent));
        return molecule.element(parent) != Element.H && !fixesImine;
    }

    /** Removable, and the valence rules would put all of the parent's removable hydrogens back. */
    public static boolean isImplied(Molecule molecule, int atom) {
        if (!isRemovable(molecule, atom)) {
            return false;
        }
        int parent = molecule.neighbours(atom)[0];
        int count = removableOn(molecule, parent);
        int toMetals = molecule.bondsOf(parent).stream()
                .filter(bond -> bond.order() == BondOrder.SINGLE
                        && molecule.element(bond.other(parent)).isMetal())
                .mapToInt(bond -> 1)
                .sum();
        // A drawing can make any of the bonds to metals dative, and they then do not count.
        return IntStream.rangeClosed(0, toMetals)
                .anyMatch(dative -> Valence.implicitHydrogens(
                                molecule.atom(parent), molecule.valence(parent) - count - dative)
                        .equals(OptionalInt.of(count)));
    }

    public static int removableOn(Molecule molecule, int parent) {
        return (int) Arrays.stream(molecule.neighbours(parent))
                .filter(other -> isRemovable(molecule, other))
                .count();
    }
}
