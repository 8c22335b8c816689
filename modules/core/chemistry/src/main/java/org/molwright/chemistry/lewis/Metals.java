package org.molwright.chemistry.lewis;

import org.molwright.model.Element;
import org.molwright.model.Valence;

/** What bond perception knows about the elements that {@link Valence} leaves out. */
final class Metals {
    private Metals() {}

    /** The charge of an alkali or alkaline-earth ion, or 0 for any other element. */
    static int ionicCharge(Element element) {
        return switch (element) {
            case LI, NA, K, RB, CS, FR -> 1;
            case BE, MG, CA, SR, BA, RA -> 2;
            default -> 0;
        };
    }
}
