package org.molwright.forcefield.mmff;

import java.util.List;
import java.util.Optional;
import org.molwright.forcefield.AtomType;
import org.molwright.forcefield.EnergyFunction;
import org.molwright.forcefield.ForceField;
import org.molwright.forcefield.MissingParametersException;
import org.molwright.model.Molecule;
import org.openide.util.lookup.ServiceProvider;

/** MMFF94s, in which amide and aniline nitrogens are flat or nearly so, as they appear in crystal structures. */
@ServiceProvider(service = ForceField.class, position = 100)
public final class Mmff94s implements ForceField {
    @Override
    public String id() {
        return "mmff94s";
    }

    @Override
    public String name() {
        return "MMFF94s";
    }

    @Override
    public EnergyFunction compile(Molecule molecule) throws MissingParametersException {
        return LigandTyping.compile(molecule, Variant.MMFF94S, 1);
    }

    @Override
    public Optional<ForceField> screened(int dielectric) {
        return Optional.of(new ScreenedMmff(this, Variant.MMFF94S, dielectric));
    }

    @Override
    public List<AtomType> atomTypes(Molecule molecule) throws MissingParametersException {
        return TypedMolecule.of(molecule).atomTypes();
    }
}
