/** The lengths, angles and energy terms of bonds to metals. */
@NullMarked
package org.molwright.forcefield.metal;

import org.jspecify.annotations.NullMarked;
