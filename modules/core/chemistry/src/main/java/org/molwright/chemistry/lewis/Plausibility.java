package org.molwright.chemistry.lewis;

import java.util.Arrays;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.Molecule;

/**
 * Rejects Lewis structures that are only formally valid, as for a cluster or for a molecule whose hydrogens are
 * missing.
 */
final class Plausibility {
    /** Enough for a diradical, a carbene or benzyne. */
    private static final int MOST_ODDITIES = 2;

    private Plausibility() {}

    /** A fragment may have one more unusual atom for each unit of stated charge that it carries. */
    static boolean holds(Molecule molecule, LocalGeometry shape, int statedCharge) {
        for (int[] fragment : Components.of(molecule.adjacency())) {
            int charge = Arrays.stream(fragment)
                    .map(atom -> molecule.atom(atom).charge())
                    .sum();
            int oddities = Arrays.stream(fragment)
                    .map(atom -> oddities(molecule, shape, atom))
                    .sum();
            boolean oneHeavyAtom = Arrays.stream(fragment)
                            .filter(atom -> molecule.element(atom) != Element.H)
                            .count()
                    <= 1;
            if (!oneHeavyAtom && oddities > MOST_ODDITIES + Math.min(Math.abs(charge), Math.abs(statedCharge))) {
                return false;
            }
        }
        return true;
    }

    private static int oddities(Molecule molecule, LocalGeometry shape, int index) {
        Atom atom = molecule.atom(index);
        if (shape.isCoordinated(index)) {
            return atom.unpairedElectrons() % 2;
        }
        int piBonds = molecule.valence(index) - molecule.degree(index);
        boolean carbene = atom.unpairedElectrons() == 2 && shape.canBeSingletCarbene(index);
        int count = (carbene ? 1 : atom.unpairedElectrons()) + (shape.isTooBentFor(index, piBonds) ? 1 : 0);
        boolean isonitrileLike = molecule.degree(index) == 1 && piBonds == 2;
        if (atom.element() == Element.C && atom.charge() != 0 && !isonitrileLike) {
            count++;
        }
        // A terminal atom at single-bond length is a methyl, amino or hydroxy group without its hydrogens.
        if (molecule.degree(index) == 1 && shape.isSecondPeriod(index)) {
            Bond bond = molecule.bondsOf(index).get(0);
            if (bond.order() != BondOrder.SINGLE && shape.shortening(bond.from(), bond.to()) < 0.03) {
                count++;
            }
        }
        return count;
    }
}
