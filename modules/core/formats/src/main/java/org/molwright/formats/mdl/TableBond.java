package org.molwright.formats.mdl;

import java.util.List;
import org.molwright.formats.text.Line;
import org.molwright.model.BondMark;

/** A bond as a molfile states it, between two atom indices. */
final class TableBond {
    static final int SINGLE = 1;
    static final int DOUBLE = 2;
    static final int TRIPLE = 3;
    static final int AROMATIC = 4;
    static final int COORDINATION = 9;
    static final int HYDROGEN = 10;

    /** No type of the format, but what its extension for zero-order bonds makes of one. */
    static final int ZERO_ORDER = 0;

    final Line line;
    int from;
    int to;
    int type;

    /** It may not fit the type, as a wedge on an aromatic bond does not. */
    BondMark mark = BondMark.NONE;

    /** Whether one end stands for several atoms, as in a haptic bond or a substituent at any place of a ring. */
    boolean multicenter;

    /** Whether a dative bond was written from its metal, so that its mark is the metal's. */
    boolean fromMetal;

    /** The numbers of those atoms, as the file has them, if the bond is to all of them. */
    List<Integer> endpoints = List.of();

    TableBond(Line line, int from, int to, int type) {
        this.line = line;
        this.from = from;
        this.to = to;
        this.type = type;
    }

    int other(int atom) {
        return atom == from ? to : from;
    }

    void startAt(int atom) {
        to = other(atom);
        from = atom;
    }

    /** Whether it is a coordination or zero-order bond. */
    boolean isDative() {
        return type == COORDINATION || type == ZERO_ORDER;
    }

    /** What the bond surely adds to the valence of its atoms. */
    int order() {
        return type == AROMATIC ? 1 : type <= TRIPLE ? type : 0;
    }
}
