package org.molwright.common;

import java.util.Optional;
import java.util.stream.IntStream;
import org.molwright.model.Atom;
import org.molwright.model.Element;
import org.molwright.model.IonicForm;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;

/** Pairs the atoms of one molecule with those of another: drawn atoms by id, and added hydrogens by their parent. */
public final class AtomMapping {
    /** Stands for an atom that has no counterpart. */
    public static final int NONE = -1;

    private AtomMapping() {}

    /** Which of its hydrogens an atom keeps where it has fewer than its counterpart. */
    public enum KeptHydrogens {
        FIRST,
        LAST
    }

    /** For each atom of the first molecule, the index of its counterpart, or {@link #NONE}. */
    public static int[] partial(Molecule one, Molecule other, KeptHydrogens choice) {
        int[] counterpart = one.atoms().stream()
                .mapToInt(atom -> atom.isDrawn() ? other.indexOf(atom.id()).orElse(NONE) : NONE)
                .toArray();
        for (int parent = 0; parent < counterpart.length; parent++) {
            if (counterpart[parent] != NONE && one.atom(parent).isDrawn()) {
                int[] unpaired = hydrogensOf(one, parent)
                        .filter(atom -> counterpart[atom] == NONE)
                        .toArray();
                int[] free = hydrogensOf(other, counterpart[parent])
                        .filter(atom -> !other.atom(atom).isDrawn()
                                || one.indexOf(other.atom(atom).id()).isEmpty())
                        .toArray();
                int kept = Math.min(unpaired.length, free.length);
                int skipped = choice == KeptHydrogens.LAST ? free.length - kept : 0;
                for (int index = 0; index < kept; index++) {
                    counterpart[unpaired[index]] = free[skipped + index];
                }
            }
        }
        return counterpart;
    }

    /** The same if the two have one constitution, and else empty. Kekulé forms may differ, and so may the spelling of a complex. */
    public static Optional<int[]> complete(Molecule written, Molecule otherWritten) {
        Molecule one = IonicForm.of(written);
        Molecule other = IonicForm.of(otherWritten);
        if (one.atomCount() != other.atomCount()
                || one.bonds().size() != other.bonds().size()) {
            return Optional.empty();
        }
        int[] counterpart = partial(one, other, KeptHydrogens.FIRST);
        boolean complex = !Sites.metalCenters(one).isEmpty() && one.charge() == other.charge();
        boolean same = IntStream.range(0, counterpart.length)
                        .allMatch(atom ->
                                counterpart[atom] != NONE && areAlike(one, atom, other, counterpart[atom], complex))
                && one.bonds().stream()
                        .allMatch(bond -> other.bondBetween(counterpart[bond.from()], counterpart[bond.to()])
                                .isPresent());
        return same ? Optional.of(counterpart) : Optional.empty();
    }

    /** The terminal hydrogens on an atom. */
    public static IntStream hydrogensOf(Molecule molecule, int atom) {
        return IntStream.of(molecule.neighbours(atom))
                .filter(each -> molecule.element(each) == Element.H && molecule.degree(each) == 1);
    }

    private static boolean areAlike(Molecule one, int atom, Molecule other, int counterpart, boolean complex) {
        Atom own = one.atom(atom).withId(0);
        Atom others = other.atom(counterpart).withId(0);
        // In a ligand such as Cp or acac, the charge may be on any of several atoms.
        int shift = complex && !own.element().isMetal() ? others.charge() - own.charge() : 0;
        return own.withCharge(own.charge() + shift).equals(others)
                && one.valence(atom) + shift == other.valence(counterpart);
    }
}
