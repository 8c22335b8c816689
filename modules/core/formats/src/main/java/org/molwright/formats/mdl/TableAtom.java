package org.molwright.formats.mdl;

import java.util.Optional;
import org.molwright.formats.text.Line;
import org.molwright.model.ChemistryException;
import org.molwright.model.Polyhedron;
import org.molwright.model.Position;

/** An atom as a molfile states it. The parser fills it in, since later lines amend earlier ones. */
final class TableAtom {
    static final int UNSTATED = -1;

    static final int SINGLET = 1;
    static final int DOUBLET = 2;
    static final int TRIPLET = 3;

    final Line line;
    final Position position;
    String symbol;

    /** The text that is shown in place of the symbol; empty if there is none. */
    String alias = "";

    int charge;

    /** 0, or the multiplicity from {@link #SINGLET} to {@link #TRIPLET}. */
    int radical;

    int massNumber;
    int massDifference;

    /** 1 or 2 for a stated configuration. */
    int parity;

    /** The sum of the bond orders, with those to implied hydrogens. */
    int valence = UNSTATED;

    /** The number of implied hydrogens. */
    int hydrogens = UNSTATED;

    /** The hydrogens that a query or a label asks for. They are compared with the implied ones, and add none. */
    int expectedHydrogens = UNSTATED;

    /** The shape that Molwright has stored for a drawn metal. */
    Optional<Polyhedron> shape = Optional.empty();

    TableAtom(Line line, String symbol, Position position) {
        this.line = line;
        this.symbol = symbol;
        this.position = position;
    }

    boolean statesHydrogens() {
        return valence != UNSTATED || hydrogens != UNSTATED;
    }

    int radicalElectrons() {
        return radical == 0 ? 0 : radical == DOUBLET ? 1 : 2;
    }

    /** Refuses values that would only make a huge or senseless structure. */
    void check() throws ChemistryException {
        final int most = 99;
        if (Math.abs(charge) > most || Math.max(valence, hydrogens) > most || Math.min(valence, hydrogens) < UNSTATED) {
            throw line.error("no atom has such a charge or valence.");
        }
        if (radical < 0 || radical > TRIPLET) {
            throw line.error(
                    "this atom's radical code is " + radical + ", not 1 (singlet), 2 (doublet) or 3 (triplet).");
        }
        if (massNumber < 0) {
            throw line.error("this atom's mass number is negative.");
        }
    }
}
