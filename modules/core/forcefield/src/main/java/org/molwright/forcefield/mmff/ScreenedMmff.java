package org.molwright.forcefield.mmff;

import org.molwright.forcefield.EnergyFunction;
import org.molwright.forcefield.ForceField;
import org.molwright.forcefield.MissingParametersException;
import org.molwright.model.Molecule;

/** A variant of MMFF with its Coulomb term divided by a dielectric constant. */
record ScreenedMmff(ForceField plain, Variant variant, int dielectric) implements ForceField {
    ScreenedMmff {
        if (dielectric < 1) {
            throw new IllegalArgumentException("A dielectric constant is at least 1");
        }
    }

    @Override
    public String id() {
        return plain.id();
    }

    @Override
    public String name() {
        return plain.name() + " (dielectric " + dielectric + ")";
    }

    @Override
    public EnergyFunction compile(Molecule molecule) throws MissingParametersException {
        return LigandTyping.compile(molecule, variant, dielectric);
    }
}
