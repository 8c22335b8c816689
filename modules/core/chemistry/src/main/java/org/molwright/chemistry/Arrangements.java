package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.List;
import org.molwright.model.Molecule;
import org.molwright.model.Stereo;

/**
 * Brings the arrangements that a file states into the form in which a molecule carries them.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class Arrangements {
    private Arrangements() {}

    /** With each arrangement as {@link Complex#toCarry} has it, after the other configurations. */
    public static Molecule carried(Molecule molecule) {
        List<Stereo> kept = new ArrayList<>(molecule.stereo());
        if (!kept.removeIf(Stereo.Arrangement.class::isInstance)) {
            return molecule;
        }
        Complex complex = Complex.of(molecule);
        complex.centers()
                .forEach(center ->
                        complex.stated(center).flatMap(complex::toCarry).ifPresent(kept::add));
        return molecule.withStereo(kept);
    }
}
