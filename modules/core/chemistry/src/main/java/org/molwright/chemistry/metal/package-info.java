/** The shapes and isomers of metal complexes. */
@NullMarked
package org.molwright.chemistry.metal;

import org.jspecify.annotations.NullMarked;
