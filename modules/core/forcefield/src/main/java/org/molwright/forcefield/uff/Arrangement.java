package org.molwright.forcefield.uff;

/** How an atom's bonds and lone pairs lie, which decides its type and the form of its angle terms. */
enum Arrangement {
    TERMINAL,
    LINEAR,
    TRIGONAL,
    TETRAHEDRAL,
    BIPYRAMIDAL,
    /** Also the square plane and the square pyramid. */
    OCTAHEDRAL,
    /** Seven or more ligands, as in IF7, or one that is bound face-on. UFF itself has no terms for these. */
    CROWDED;

    static Arrangement withCorners(int corners) {
        return switch (corners) {
            case 0, 1 -> TERMINAL;
            case 2 -> LINEAR;
            case 3 -> TRIGONAL;
            case 4 -> TETRAHEDRAL;
            case 5 -> BIPYRAMIDAL;
            case 6 -> OCTAHEDRAL;
            default -> CROWDED;
        };
    }
}
