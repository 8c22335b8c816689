package org.molwright.chemistry.cdk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IBond;

/** Reads the properties of CDK's atoms, any of which may be unset. */
public final class CdkAtoms {
    private CdkAtoms() {}

    public static Element elementOf(IAtom atom) {
        return Element.ofNumber(orZero(atom.getAtomicNumber())).orElse(Element.DUMMY);
    }

    public static int chargeOf(IAtom atom) {
        return orZero(atom.getFormalCharge());
    }

    public static Bond bondOf(IBond bond) throws ChemistryException {
        int from = bond.getBegin().getIndex();
        int to = bond.getEnd().getIndex();
        int order = bond.getOrder() == null ? 0 : bond.getOrder().numeric();
        if (order < 1 || order > 3) {
            throw new ChemistryException(
                    "The bond between atoms " + (from + 1) + " and " + (to + 1) + " is not single, double or triple.",
                    List.of(from, to));
        }
        return new Bond(from, to, BondOrder.of(order));
    }

    public static int orZero(@Nullable Integer value) {
        return value == null ? 0 : value;
    }
}
