package org.molwright.forcefield.uff;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.molwright.forcefield.AtomType;
import org.molwright.forcefield.EnergyFunction;
import org.molwright.forcefield.ForceField;
import org.molwright.forcefield.MissingParametersException;
import org.molwright.forcefield.metal.ComplexEnergy;
import org.molwright.model.IonicForm;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;
import org.openide.util.lookup.ServiceProvider;

/** UFF without electrostatics. It covers every element, and is less accurate than MMFF for organic molecules. */
@ServiceProvider(service = ForceField.class, position = 300)
public final class Uff implements ForceField {
    @Override
    public String id() {
        return UNIVERSAL_ID;
    }

    @Override
    public String name() {
        return "UFF";
    }

    @Override
    public EnergyFunction compile(Molecule molecule) throws MissingParametersException {
        if (!ComplexEnergy.appliesTo(molecule)) {
            return new UffEnergy(Typing.of(molecule), Optional.of(molecule.adjacency()));
        }
        Typing ligands = Typing.of(Sites.ligandsOf(IonicForm.of(molecule)));
        return new ComplexEnergy(molecule, List.of(new UffEnergy(ligands, Optional.of(molecule.adjacency()))));
    }

    /** All terms but the van der Waals energy. */
    public static EnergyFunction bondedTerms(Molecule molecule) throws MissingParametersException {
        return new UffEnergy(Typing.of(molecule), Optional.empty());
    }

    @Override
    public List<AtomType> atomTypes(Molecule molecule) throws MissingParametersException {
        Typing typing = Typing.of(molecule);
        return IntStream.range(0, molecule.atomCount())
                .mapToObj(atom -> new AtomType(typing.type(atom).label(), 0))
                .toList();
    }
}
