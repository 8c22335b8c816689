package org.molwright.model;

/**
 * A drawn bond between two atom ids. A wedge has its narrow end at {@code from}.
 *
 * @param dative whether a bond to a metal leaves its ligand's hydrogens alone, as that to NH3 does. An arrow always is
 *     dative; a wedge or a plain line can be too.
 */
public record SketchBond(int from, int to, BondOrder order, BondMark mark, boolean dative) {
    public SketchBond {
        if (from == to) {
            throw new IllegalArgumentException("An atom cannot be bonded to itself");
        }
        if (!mark.fits(order)) {
            throw new IllegalArgumentException("A bond of order " + order + " cannot be marked " + mark);
        }
        dative = mark == BondMark.COORDINATE || (dative && order == BondOrder.SINGLE);
    }

    public SketchBond(int from, int to, BondOrder order, BondMark mark) {
        this(from, to, order, mark, false);
    }

    public static SketchBond plain(int from, int to, BondOrder order) {
        return new SketchBond(from, to, order, BondMark.NONE);
    }

    public int other(int atomId) {
        return atomId == from ? to : from;
    }

    public SketchBond reversed() {
        return between(to, from);
    }

    /** The same kind of bond between other atoms. */
    public SketchBond between(int newFrom, int newTo) {
        return new SketchBond(newFrom, newTo, order, mark, dative);
    }

    /** An arrow stays dative. */
    public SketchBond withDative(boolean newDative) {
        return new SketchBond(from, to, order, mark, newDative);
    }

    /** An arrow that becomes a plain line is no longer dative. With any other mark it stays so. */
    public SketchBond withMark(BondMark newMark) {
        return new SketchBond(
                from, to, order, newMark, dative && !(mark == BondMark.COORDINATE && newMark == BondMark.NONE));
    }
}
