package org.molwright.chemistry.lewis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.molwright.model.Element;
import org.molwright.model.IonicForm;
import org.molwright.model.Valence;

/**
 * The states open to an atom that is bound to a metal, once that bond is cut and the atom has kept its electrons. The
 * costs are on the scale of {@link AtomState}. A negative charge is cheap here, since the metal makes up for it.
 */
final class DonorStates {
    private static final double RADICAL = 10;
    private static final double CATION = 9;
    private static final double UNLIKELY = 9;
    private static final double OXIDIZED = 1.5;

    private final LocalGeometry shape;
    private final int atom;
    private final Element element;
    private final int degree;

    private DonorStates(LocalGeometry shape, int atom) {
        this.shape = shape;
        this.atom = atom;
        element = shape.element(atom);
        degree = shape.degree(atom);
    }

    static List<AtomState> of(LocalGeometry shape, int atom) {
        return new DonorStates(shape, atom).all();
    }

    private List<AtomState> all() {
        List<AtomState> states = new ArrayList<>();
        if (element == Element.B && degree == 2) {
            // A boryl anion has a lone pair, as a carbene has.
            states.add(new AtomState(0, -1, 0, 2));
        }
        for (int charge = -4; charge <= 1; charge++) {
            List<Integer> allowed = Valence.allowed(element, charge);
            for (int piBonds = 0; piBonds <= Math.min(2 * degree, 2) && !allowed.isEmpty(); piBonds++) {
                int valence = degree + piBonds;
                int unpaired = Valence.unpairedElectrons(element, charge, valence);
                // Of the donors past an octet, only the sulfur of a sulfoxide or a sulfinate is common.
                boolean possible =
                        valence <= allowed.get(0) || (degree > 1 && charge >= -1 && allowed.contains(valence));
                boolean carbene = unpaired == 2 && charge == 0 && Valence.valenceElectrons(element) == 4 && degree > 0;
                if (possible && (carbene || unpaired == 0 || (unpaired == 1 && charge == 0 && degree > 0))) {
                    double cost = (carbene ? carbeneCost() : RADICAL * unpaired + chargeCost(charge))
                            + (valence > allowed.get(0) && shape.terminalOxygens(atom) == 0 ? 2 + 4 * piBonds : 0)
                            + (shape.isTooBentFor(atom, piBonds) ? 5 : 0)
                            + (isWrongNitrosyl(piBonds) ? UNLIKELY : 0)
                            + (piBonds > 0 && prefersSingleBond() ? OXIDIZED : 0);
                    states.add(new AtomState(piBonds, charge, unpaired, cost));
                }
            }
        }
        return states;
    }

    private double chargeCost(int charge) {
        if (charge >= 0 || degree == 0) {
            return charge > 0 ? CATION : 0;
        }
        return switch (Valence.valenceElectrons(element)) {
            case 6, 7 -> -0.8 * charge;
            case 5 -> -(shape.isHaptic(atom) ? 2 : 1.3) * charge;
            case 4 -> charge == -1 ? (shape.isHaptic(atom) ? 3.5 : 2) : charge == -2 ? alkylideneCost() : 4;
            default -> -3 * charge;
        };
    }

    /** It is neutral on a late metal, or beside a lone pair. */
    private double carbeneCost() {
        return shape.isHaptic(atom) ? UNLIKELY : isBesideLonePair() || isOnLateMetal() ? 2.5 : 5;
    }

    private double alkylideneCost() {
        return isBesideLonePair() || shape.isHaptic(atom) ? UNLIKELY + 2 : isOnLateMetal() ? 5 : 2.5;
    }

    private boolean isBesideLonePair() {
        return IntStream.of(shape.neighbours(atom))
                .anyMatch(other -> Valence.valenceElectrons(shape.element(other)) > 4 && shape.degree(other) < 4);
    }

    private boolean isOnLateMetal() {
        int[] metals = shape.metalsAt(atom);
        return metals.length == 1 && IonicForm.bindsNeutralCarbenes(shape.element(metals[0]));
    }

    /**
     * Giving π electrons to the metal shortens the bond from a catecholate's oxygen to its ring, and that in a hydrazide.
     * It takes a clearly shorter one to make a quinone or an isodiazene of them.
     */
    private boolean prefersSingleBond() {
        return Valence.valenceElectrons(element) > 4
                && !shape.isInFlatRing(atom)
                && IntStream.of(shape.neighbours(atom))
                        .anyMatch(other -> shape.degree(other) == 3
                                && (shape.element(other) == Element.N
                                        ? degree == 1 && element == Element.N
                                        : shape.isInFlatRing(other) && shape.shortening(atom, other) > 0.08));
    }

    /** A nitrosyl counts as NO(-), straight or bent, as it does in {@link IonicForm}. */
    private boolean isWrongNitrosyl(int piBonds) {
        return element == Element.N
                && degree == 1
                && shape.terminalOxygens(atom) == 1
                && !shape.isHaptic(atom)
                && piBonds != 1;
    }
}
