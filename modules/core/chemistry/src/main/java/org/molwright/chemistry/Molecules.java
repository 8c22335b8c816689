package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.molwright.chemistry.graph.ValenceCheck;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Molecule;

/**
 * Completes connection tables into molecules, and checks their valences.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class Molecules {
    private static final int MOST_ERRORS_NAMED = 5;

    private Molecules() {}

    /**
     * Appends the given number of hydrogens to each atom. Five-valent nitrogen, as in a nitro group written
     * N(=O)=O or an azide written N=N#N, becomes the form with charges.
     */
    public static Molecule complete(List<Atom> atoms, List<Bond> bonds, int[] hydrogenCounts) {
        List<Atom> allAtoms = new ArrayList<>(atoms);
        List<Bond> allBonds = new ArrayList<>(bonds);
        for (int parent = 0; parent < atoms.size(); parent++) {
            for (int count = 0; count < hydrogenCounts[parent]; count++) {
                allBonds.add(new Bond(parent, allAtoms.size(), BondOrder.SINGLE));
                allAtoms.add(Atom.of(Atom.undrawnId(allAtoms.size()), Element.H));
            }
        }
        Molecule molecule = new Molecule(allAtoms, allBonds, List.of());
        for (int atom = 0; atom < atoms.size(); atom++) {
            if (molecule.element(atom) == Element.N
                    && molecule.atom(atom).charge() == 0
                    && molecule.valence(atom) == 5
                    && molecule.bondsOf(atom).stream().allMatch(bond -> bond.kind() == Bond.Kind.COVALENT)) {
                molecule = separateCharges(molecule, atom);
            }
        }
        return molecule;
    }

    /** Throws an exception that names the atoms with more bonds than they can hold, if there are any. */
    public static void checkValences(Molecule molecule) throws ChemistryException {
        List<Finding> errors = ValenceCheck.valenceErrors(molecule);
        if (!errors.isEmpty()) {
            String named = errors.stream()
                    .limit(MOST_ERRORS_NAMED)
                    .map(Finding::message)
                    .collect(Collectors.joining(" "));
            int others = errors.size() - MOST_ERRORS_NAMED;
            throw new ChemistryException(
                    others > 0 ? named + " There are " + others + " more like these." : named,
                    errors.stream().flatMap(error -> error.atomIds().stream()).toList());
        }
    }

    private static Molecule separateCharges(Molecule molecule, int nitrogen) {
        for (Bond bond : molecule.bondsOf(nitrogen)) {
            int end = bond.other(nitrogen);
            boolean oxo = bond.order() == BondOrder.DOUBLE && molecule.element(end) == Element.O;
            boolean nitrido = bond.order() == BondOrder.TRIPLE && molecule.element(end) == Element.N;
            if ((oxo || nitrido)
                    && molecule.degree(end) == 1
                    && molecule.atom(end).charge() == 0) {
                List<Atom> atoms = new ArrayList<>(molecule.atoms());
                atoms.set(nitrogen, molecule.atom(nitrogen).withCharge(1));
                atoms.set(end, molecule.atom(end).withCharge(-1));
                List<Bond> bonds = new ArrayList<>(molecule.bonds());
                bonds.set(
                        bonds.indexOf(bond),
                        new Bond(
                                bond.from(),
                                bond.to(),
                                BondOrder.of(bond.order().valence() - 1)));
                return new Molecule(atoms, bonds, List.of());
            }
        }
        return molecule;
    }
}
