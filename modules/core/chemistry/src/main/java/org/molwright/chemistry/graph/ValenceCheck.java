package org.molwright.chemistry.graph;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.molwright.chemistry.Finding;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.Element;
import org.molwright.model.Formula;
import org.molwright.model.Molecule;
import org.molwright.model.Valence;

/** Finds the atoms that have more bonds than they can hold. */
public final class ValenceCheck {
    private ValenceCheck() {}

    public static List<Finding> valenceErrors(Molecule molecule) {
        return IntStream.range(0, molecule.atomCount())
                .filter(atom -> Valence.implicitHydrogens(molecule.atom(atom), covalence(molecule, atom))
                        .isEmpty())
                .mapToObj(atom -> new Finding(
                        Finding.Kind.VALENCE_ERROR, Set.of(molecule.atom(atom).id()), describeValence(molecule, atom)))
                .toList();
    }

    /** Leaves out bonds to metals, which are often coordinate bonds drawn as plain ones: Pt-NH3. */
    private static int covalence(Molecule molecule, int atom) {
        int valence = molecule.valence(atom);
        if (Valence.implicitHydrogens(molecule.atom(atom), valence).isPresent()) {
            return valence;
        }
        int bridges = 0;
        for (Bond bond : molecule.bondsOf(atom)) {
            if (molecule.element(bond.other(atom)).isMetal()) {
                valence -= bond.order().valence();
            } else if (isBetweenBorons(molecule, atom) || isBetweenBorons(molecule, bond.other(atom))) {
                bridges++;
            }
        }
        // Each half of a three-center bond has one electron.
        return valence - (bridges + 1) / 2;
    }

    private static boolean isBetweenBorons(Molecule molecule, int atom) {
        return molecule.element(atom) == Element.H
                && molecule.degree(atom) == 2
                && IntStream.of(molecule.neighbours(atom)).allMatch(other -> molecule.element(other) == Element.B);
    }

    private static String describeValence(Molecule molecule, int index) {
        Atom atom = molecule.atom(index);
        List<String> allowed = Valence.allowed(atom.element(), atom.charge()).stream()
                .map(String::valueOf)
                .toList();
        String kind = atom.element().fullName().toLowerCase(Locale.ROOT)
                + (atom.charge() == 0 ? "" : " with charge " + Formula.chargeText(atom.charge()));
        String start = "Valence error at " + molecule.label(index) + ": ";
        if (allowed.isEmpty()) {
            return start + "there is no " + kind + ".";
        }
        int bonds = molecule.valence(index);
        String radical = atom.unpairedElectrons() == 0 ? "" : " and is a radical";
        return start + "it has " + bonds + (bonds == 1 ? " bond" : " bonds") + radical + ", but " + kind + " takes "
                + String.join(" or ", allowed) + ".";
    }
}
