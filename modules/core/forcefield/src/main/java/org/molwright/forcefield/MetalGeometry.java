package org.molwright.forcefield;

import org.molwright.forcefield.metal.HeldAngles;
import org.molwright.forcefield.metal.MetalLengths;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;

/**
 * The lengths and angles at which the force fields hold the ligands of a complex, for whatever makes or checks its
 * coordinates.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class MetalGeometry {
    private final MetalLengths lengths;

    public MetalGeometry(Molecule complex) {
        lengths = new MetalLengths(complex);
    }

    /** The force field, with the angles at each metal held as they are in the geometry. */
    public static ForceField holdingAngles(ForceField plain, Geometry model) {
        return new HeldAngles(plain, model);
    }

    /** In Å, from a metal to one of its neighbors. */
    public double length(int metal, int neighbor) {
        return lengths.between(metal, neighbor);
    }

    /** In degrees, at a donor that is not haptic. */
    public double angle(int metal, int donor, int neighbor) {
        return lengths.donors().angle(metal, donor, neighbor);
    }

    /** Whether a donor with three neighbors lies in their plane. */
    public boolean isFlat(int donor) {
        return lengths.donors().isFlat(donor);
    }
}
