package org.molwright.builder.shape;

/** How the bonds and lone pairs of an atom are arranged. */
public enum Shape {
    /** At most one bond, so there is no angle. */
    TERMINAL,
    LINEAR,
    TRIGONAL,
    TETRAHEDRAL,
    TRIGONAL_BIPYRAMIDAL,
    /** Also the square plane and the square pyramid, which leave corners empty. */
    OCTAHEDRAL,
    /** A metal, whose sites lie as its arrangement says. Without one they only keep away from each other. */
    METAL,
    /** No polyhedron is assumed: the ligands only keep away from each other. */
    SPREAD
}
