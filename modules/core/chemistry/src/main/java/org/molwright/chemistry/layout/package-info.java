/** Textbook drawings of metal complexes. */
@NullMarked
package org.molwright.chemistry.layout;

import org.jspecify.annotations.NullMarked;
