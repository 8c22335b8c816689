package org.molwright.chemistry.descriptors;

import org.molwright.chemistry.Descriptor;
import org.molwright.chemistry.Inchi;
import org.molwright.chemistry.Smiles;
import org.molwright.chemistry.SymmetricRings;
import org.molwright.model.ChemistryException;
import org.molwright.model.Decimals;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;
import org.openide.util.lookup.ServiceProvider;

/** Registers the built-in descriptors, in the order of their columns. */
public abstract class BuiltIn implements Descriptor {
    private final String id;
    private final String name;
    private final Calculation calculation;

    @FunctionalInterface
    private interface Calculation {
        String of(Molecule molecule) throws ChemistryException;
    }

    private BuiltIn(String id, String name, Calculation calculation) {
        this.id = id;
        this.name = name;
        this.calculation = calculation;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String valueOf(Molecule molecule) throws ChemistryException {
        return calculation.of(molecule);
    }

    private static Molecule withBondOrders(Molecule molecule) throws ChemistryException {
        if (!molecule.hasBondOrders()) {
            throw new ChemistryException("This value needs bond orders, and only the connectivity is known.");
        }
        return molecule;
    }

    /** CDK's canonical isomeric SMILES. */
    @ServiceProvider(service = Descriptor.class, position = 100)
    public static final class SmilesText extends BuiltIn {
        public SmilesText() {
            super("smiles", "SMILES", molecule -> Smiles.write(withBondOrders(molecule)));
        }
    }

    /** The standard InChI. */
    @ServiceProvider(service = Descriptor.class, position = 200)
    public static final class InchiText extends BuiltIn {
        public InchiText() {
            super("inchi", "InChI", molecule -> Inchi.write(withBondOrders(molecule)));
        }
    }

    /** The key of the standard InChI. */
    @ServiceProvider(service = Descriptor.class, position = 300)
    public static final class InchiKey extends BuiltIn {
        public InchiKey() {
            super("inchikey", "InChIKey", molecule -> Inchi.key(withBondOrders(molecule)));
        }
    }

    /** With the total charge. */
    @ServiceProvider(service = Descriptor.class, position = 400)
    public static final class MolecularFormula extends BuiltIn {
        public MolecularFormula() {
            super("formula", "Molecular Formula", molecule -> Composition.formula(molecule));
        }
    }

    /** In g/mol. */
    @ServiceProvider(service = Descriptor.class, position = 500)
    public static final class Weight extends BuiltIn {
        public Weight() {
            super("mol_weight", "Molecular Weight", molecule -> Decimals.of(Composition.weight(molecule), 3));
        }

        @Override
        public String unit() {
            return "g/mol";
        }
    }

    /** In u. */
    @ServiceProvider(service = Descriptor.class, position = 600)
    public static final class ExactMass extends BuiltIn {
        public ExactMass() {
            super("exact_mass", "Exact Mass", molecule -> Decimals.of(Composition.exactMass(molecule), 5));
        }

        @Override
        public String unit() {
            return "u";
        }
    }

    /** Neither hydrogens nor dummy atoms. */
    @ServiceProvider(service = Descriptor.class, position = 700)
    public static final class HeavyAtoms extends BuiltIn {
        public HeavyAtoms() {
            super(
                    "heavy_atoms",
                    "Heavy Atoms",
                    molecule -> String.valueOf(molecule.atoms().stream()
                            .filter(atom -> atom.element().atomicNumber() > 1)
                            .count()));
        }
    }

    /** Needs only the connectivity. As in RDKit, a dative bond closes no ring. */
    @ServiceProvider(service = Descriptor.class, position = 800)
    public static final class RingCount extends BuiltIn {
        public RingCount() {
            super(
                    "rings",
                    "Ring Count",
                    molecule -> String.valueOf(SymmetricRings.of(Sites.withoutDativeBonds(molecule))
                            .size()));
        }
    }

    /** Between octanol and water. */
    @ServiceProvider(service = Descriptor.class, position = 900)
    public static final class LogP extends BuiltIn {
        public LogP() {
            super(
                    "logp",
                    "LogP",
                    molecule -> Decimals.of(Crippen.logP(Halates.chargeSeparated(withBondOrders(molecule))), 4));
        }
    }

    /** In Å². */
    @ServiceProvider(service = Descriptor.class, position = 1000)
    public static final class Tpsa extends BuiltIn {
        public Tpsa() {
            super(
                    "tpsa",
                    "TPSA",
                    molecule -> Decimals.of(PolarSurface.area(Halates.chargeSeparated(withBondOrders(molecule))), 2));
        }

        @Override
        public String unit() {
            return "Å²";
        }
    }

    /** Atoms, not hydrogens. */
    @ServiceProvider(service = Descriptor.class, position = 1100)
    public static final class Donors extends BuiltIn {
        public Donors() {
            super(
                    "hbd",
                    "H-Bond Donors",
                    molecule -> String.valueOf(new HydrogenBonding(withBondOrders(molecule)).donors()));
        }
    }

    /** Atoms, not lone pairs. */
    @ServiceProvider(service = Descriptor.class, position = 1200)
    public static final class Acceptors extends BuiltIn {
        public Acceptors() {
            super(
                    "hba",
                    "H-Bond Acceptors",
                    molecule -> String.valueOf(new HydrogenBonding(withBondOrders(molecule)).acceptors()));
        }
    }
}
