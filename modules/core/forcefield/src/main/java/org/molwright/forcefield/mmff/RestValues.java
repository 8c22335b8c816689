package org.molwright.forcefield.mmff;

import java.util.List;

/** Changes the rest lengths and angles that MMFF's tables give, for what the types cannot know of. */
interface RestValues {
    RestValues AS_PUBLISHED = new RestValues() {};

    /** In Å and in place, for each bond. */
    default void correctLengths(double[] lengths) {}

    /** In degrees and in place. The atoms of each angle are given with the vertex in the middle. */
    default void correctAngles(List<int[]> atoms, double[] angles) {}
}
