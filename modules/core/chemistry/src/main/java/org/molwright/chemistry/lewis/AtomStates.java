package org.molwright.chemistry.lewis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Valence;

/** The states open to an atom, and what each costs. The costs are a ranking made for this program, not energies. */
final class AtomStates {
    private static final int MOST_PI_BONDS = 4;
    private static final double CARBON_RADICAL = 9;
    private static final double OTHER_RADICAL = 10;
    private static final double PERSISTENT_RADICAL = 3.8;
    /** Cheaper than the equivalent ylide, which has a double bond from the donor and which chemists do not draw. */
    private static final double SINGLET_CARBENE = 8;

    private static final double UNLIKELY_CHARGE = 12;

    private final LocalGeometry shape;
    private final int atom;
    private final Element element;
    private final int degree;

    private AtomStates(LocalGeometry shape, int atom) {
        this.shape = shape;
        this.atom = atom;
        element = shape.element(atom);
        degree = shape.degree(atom);
    }

    /** The cheapest first. Empty if no valence rule fits the atom. */
    static List<AtomState> of(LocalGeometry shape, Molecule skeleton, int atom) {
        if (shape.element(atom) == Element.DUMMY) {
            return List.of(new AtomState(0, 0, 0, 0));
        }
        AtomStates source = new AtomStates(shape, atom);
        List<AtomState> states;
        if (source.element.isMetal()) {
            states = shape.isCoordinated(atom) ? OxidationStates.of(skeleton, atom) : source.ofFreeMetal();
        } else {
            states = shape.isCoordinated(atom) && shape.metalsAt(atom).length > 0
                    ? DonorStates.of(shape, atom)
                    : source.ofNonMetal();
        }
        states.sort(Comparator.comparingDouble(AtomState::cost));
        return states;
    }

    private List<AtomState> ofFreeMetal() {
        List<AtomState> states = new ArrayList<>();
        for (int charge = -1; charge <= 4; charge++) {
            states.add(new AtomState(0, charge, 0, freeMetalCost(charge)));
        }
        return states;
    }

    private double freeMetalCost(int charge) {
        int usual = Metals.ionicCharge(element);
        if (usual > 0) {
            return (charge > usual ? 30 : 5) * Math.abs(charge - usual);
        }
        return charge < 0 ? UNLIKELY_CHARGE : Math.abs(charge - 2.25);
    }

    private List<AtomState> ofNonMetal() {
        List<AtomState> states = new ArrayList<>();
        // Only free ions, such as oxide, and complex ones, such as hexafluorosilicate, take two charges.
        int lowestCharge = degree == 0 || degree == 6 ? -2 : -1;
        for (int charge = lowestCharge; charge <= 1; charge++) {
            List<Integer> allowed = Valence.allowed(element, charge);
            int highest = allowed.isEmpty() ? -1 : allowed.get(allowed.size() - 1);
            int mostPiBonds = Math.min(highest - degree, Math.min(2 * degree, MOST_PI_BONDS));
            for (int piBonds = 0; piBonds <= mostPiBonds; piBonds++) {
                int unpaired = Valence.unpairedElectrons(element, charge, degree + piBonds);
                if (charge == 0 || unpaired <= 1) {
                    double cost = chargeCost(charge)
                            + (unpaired == 2 && shape.canBeSingletCarbene(atom)
                                    ? SINGLET_CARBENE
                                    : unpaired * radicalCost())
                            + strainCost(piBonds)
                            + (degree + piBonds > allowed.get(0) ? expansionCost(piBonds, charge) : 0);
                    states.add(new AtomState(piBonds, charge, unpaired, cost));
                }
            }
        }
        return states;
    }

    private double chargeCost(int charge) {
        return charge == 0 ? 0 : charge > 0 ? cationCost() : -charge * anionCost();
    }

    private double cationCost() {
        return switch (element) {
            case N -> 2;
            case P, AS, SB -> 2.5;
            case S, SE, TE -> 3.5;
            case O -> 4.5;
            case I, BR, CL -> degree >= 2 ? 4 : UNLIKELY_CHARGE;
            case C, SI, GE -> CARBON_RADICAL + 0.5 + 2 * shape.pyramidality(atom);
            case H -> degree == 0 ? 6 : UNLIKELY_CHARGE;
            default -> UNLIKELY_CHARGE;
        };
    }

    private double anionCost() {
        return switch (element) {
            case F, CL, BR, I, AT -> degree == 0 ? 0.5 : 4;
            case O, S, SE, TE -> 2;
            case B -> degree == 4 ? 2 : 5;
            // An imide or a saccharin is drawn with the charge on nitrogen, a plain amide with it on oxygen.
            case N -> 3.5 - 0.9 * shape.acylNeighbours(atom);
            case P, AS, SB -> 4.5;
            // A terminal carbon is that of an isonitrile, a cyanide or an acetylide.
            case C, SI, GE -> degree == 1 ? 3.8 : CARBON_RADICAL + 0.1 - shape.pyramidality(atom);
            case H -> 6;
            default -> UNLIKELY_CHARGE;
        };
    }

    private double radicalCost() {
        if (isInNitrogenOxideRadical()) {
            return PERSISTENT_RADICAL;
        }
        return Valence.valenceElectrons(element) <= 4 ? CARBON_RADICAL : OTHER_RADICAL;
    }

    /** NO, NO2 and the nitroxides. Their anions have a longer bond or, for nitrite, a narrower angle. */
    private boolean isInNitrogenOxideRadical() {
        if (degree != 1) {
            return false;
        }
        int partner = shape.neighbours(atom)[0];
        if (element == Element.N) {
            return shape.element(partner) == Element.O && shape.degree(partner) == 1;
        }
        if (element != Element.O || shape.element(partner) != Element.N) {
            return false;
        }
        return shape.degree(partner) == 2
                ? shape.terminalOxygens(partner) == 2 && shape.angle(partner, 0, 1) > 125
                : shape.terminalOxygens(partner) == 1
                        && shape.acylNeighbours(partner) == 0
                        && shape.shortening(atom, partner) > 0.11;
    }

    private double strainCost(int piBonds) {
        if (!shape.isSecondPeriod(atom)) {
            return 0;
        }
        if (piBonds == 0) {
            // Two oxygens on one nitrogen are a nitro group however long their bonds, not the dianion of N(OH)2.
            return element == Element.N && shape.terminalOxygens(atom) > 1 ? 4 : 0;
        }
        return shape.isTooBentFor(atom, piBonds) ? 5 : 2 * shape.pyramidality(atom);
    }

    /** Going past the octet is normal in a sulfone or a phosphate, but not in a thiophene or at a charged atom. */
    private double expansionCost(int piBonds, int charge) {
        boolean usual = charge == 0 && (degree > 2 || shape.terminalOxygens(atom) > 0);
        return usual ? 0 : 2 + 4 * piBonds;
    }
}
