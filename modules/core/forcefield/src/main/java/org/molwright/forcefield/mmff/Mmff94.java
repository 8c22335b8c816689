package org.molwright.forcefield.mmff;

import java.util.List;
import java.util.Optional;
import org.molwright.forcefield.AtomType;
import org.molwright.forcefield.EnergyFunction;
import org.molwright.forcefield.ForceField;
import org.molwright.forcefield.MissingParametersException;
import org.molwright.model.Molecule;
import org.openide.util.lookup.ServiceProvider;

/** MMFF94, in which amide and aniline nitrogens are slightly pyramidal, as they are at the true energy minimum. */
@ServiceProvider(service = ForceField.class, position = 200)
public final class Mmff94 implements ForceField {
    @Override
    public String id() {
        return "mmff94";
    }

    @Override
    public String name() {
        return "MMFF94";
    }

    @Override
    public EnergyFunction compile(Molecule molecule) throws MissingParametersException {
        return LigandTyping.compile(molecule, Variant.MMFF94, 1);
    }

    @Override
    public Optional<ForceField> screened(int dielectric) {
        return Optional.of(new ScreenedMmff(this, Variant.MMFF94, dielectric));
    }

    @Override
    public List<AtomType> atomTypes(Molecule molecule) throws MissingParametersException {
        return TypedMolecule.of(molecule).atomTypes();
    }
}
