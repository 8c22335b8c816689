package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.List;
import org.molwright.chemistry.cdk.CdkAtoms;
import org.molwright.chemistry.cdk.CdkContainers;
import org.molwright.chemistry.cdk.CdkStereo;
import org.molwright.chemistry.cdk.Donors;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Valence;
import org.openscience.cdk.aromaticity.Aromaticity;
import org.openscience.cdk.graph.Cycles;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IChemObjectBuilder;
import org.openscience.cdk.interfaces.IPseudoAtom;
import org.openscience.cdk.silent.SilentChemObjectBuilder;

/** Converts between our immutable values and CDK's containers. Atoms and bonds keep their order. */
public final class Cdk {
    private Cdk() {}

    public static IChemObjectBuilder builder() {
        return SilentChemObjectBuilder.getInstance();
    }

    public static IAtomContainer newContainer() {
        return builder().newAtomContainer();
    }

    /** A new container in Kekulé form, with every hydrogen as an atom and with the configurations. */
    public static IAtomContainer containerOf(Molecule molecule) {
        return CdkContainers.of(molecule, atom -> true);
    }

    /** Appends an atom, with its unpaired electrons. */
    public static IAtom addAtom(IAtomContainer container, Atom atom, int implicitHydrogens) {
        if (atom.element() == Element.DUMMY) {
            container.addAtom(builder().newInstance(IPseudoAtom.class, "*"));
        } else {
            // Unlike addAtom, this does not first search the container, which makes a large one quadratic.
            container.newAtom();
        }
        IAtom created = container.getAtom(container.getAtomCount() - 1);
        created.setAtomicNumber(atom.element().atomicNumber());
        created.setImplicitHydrogenCount(implicitHydrogens);
        created.setFormalCharge(atom.charge());
        if (atom.isotope() != 0) {
            created.setMassNumber(atom.isotope());
        }
        for (int electron = 0; electron < atom.unpairedElectrons(); electron++) {
            container.addSingleElectron(container.getAtomCount() - 1);
        }
        return created;
    }

    public static IBond.Order orderOf(BondOrder order) {
        return switch (order) {
            case SINGLE, UNKNOWN -> IBond.Order.SINGLE;
            case DOUBLE -> IBond.Order.DOUBLE;
            case TRIPLE -> IBond.Order.TRIPLE;
        };
    }

    /** Sets the ring and aromatic flags, by Daylight's model, as SMARTS matching needs them. */
    public static void markAromaticity(IAtomContainer container) {
        Cycles.markRingAtomsAndBonds(container);
        Aromaticity.apply(Aromaticity.Model.Daylight, container);
    }

    /**
     * The molecule in a container that is in Kekulé form and has hydrogen counts. Atoms get their indices as ids. An
     * atom short of a normal valence becomes a radical, unless it is a ligand on a metal. Valences are not checked.
     */
    public static Molecule moleculeOf(IAtomContainer container) throws ChemistryException {
        Molecule graph = graphOf(container);
        return graph.withStereo(CdkStereo.read(container, graph));
    }

    /** Like {@link #moleculeOf}, without the configurations. */
    public static Molecule graphOf(IAtomContainer container) throws ChemistryException {
        List<Bond> bonds = new ArrayList<>();
        int[] valences = new int[container.getAtomCount()];
        for (IBond bond : container.bonds()) {
            Bond converted = CdkAtoms.bondOf(bond);
            bonds.add(converted);
            valences[converted.from()] += converted.order().valence();
            valences[converted.to()] += converted.order().valence();
        }
        List<Atom> atoms = new ArrayList<>();
        int[] hydrogens = new int[valences.length];
        for (IAtom atom : container.atoms()) {
            int index = atom.getIndex();
            hydrogens[index] = CdkAtoms.orZero(atom.getImplicitHydrogenCount());
            Element element = CdkAtoms.elementOf(atom);
            int charge = CdkAtoms.chargeOf(atom);
            int valence = valences[index] + hydrogens[index];
            int unpaired = Valence.governs(element) && !Donors.isDonor(atom, valence)
                    ? Valence.unpairedElectrons(element, charge, valence)
                    : container.getConnectedSingleElectronsCount(atom);
            atoms.add(new Atom(index, element, charge, unpaired, CdkAtoms.orZero(atom.getMassNumber())));
        }
        return Molecules.complete(atoms, bonds, hydrogens);
    }
}
