package org.molwright.chemistry;

import java.util.function.Consumer;
import org.molwright.chemistry.smiles.SmilesOutline;
import org.molwright.chemistry.smiles.SmilesReader;
import org.molwright.chemistry.smiles.SmilesWriter;
import org.molwright.common.DeepStack;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Remarks;

/** Reads and writes SMILES, with the CXSMILES extensions that bear on the molecule. */
public final class Smiles {
    private Smiles() {}

    /**
     * The molecule, with its atoms in the order written. Throws for bad syntax and for valence errors: a
     * {@link NotationException} where the place is known.
     */
    public static Molecule parse(String smiles) throws ChemistryException {
        return parse(smiles, new Remarks());
    }

    /** Like {@link #parse(String)}, with a sentence for each thing that is written but cannot be kept. */
    public static Molecule parse(String smiles, Consumer<String> notes) throws ChemistryException {
        Remarks remarks = new Remarks();
        Molecule molecule = parse(smiles, remarks);
        remarks.all().forEach(notes);
        return molecule;
    }

    /** The same, with notes and warnings told apart. */
    public static Molecule parse(String smiles, Remarks remarks) throws ChemistryException {
        if (smiles.isBlank()) {
            throw new ChemistryException("The SMILES is empty.");
        }
        SmilesOutline outline = new SmilesOutline(smiles);
        return DeepStack.call(
                outline.atomPositions().size(),
                () -> Metallocenes.joined(expanded(SmilesReader.read(smiles, outline, remarks), remarks), remarks));
    }

    /** Labels mean what they do in a drawing, so they are expanded in one. */
    private static Molecule expanded(Molecule molecule, Remarks remarks) throws ChemistryException {
        return molecule.atoms().stream().allMatch(atom -> atom.alias().isEmpty())
                ? molecule
                : Perception.molecule(Groups.expanded(Layout.sketch(molecule), remarks));
    }

    /**
     * CDK's canonical isomeric SMILES. Its order comes from InChI, so past InChI's size the atoms keep theirs. What SMILES
     * cannot say, such as the configuration of a biaryl, follows after a blank as CXSMILES extensions.
     */
    public static String write(Molecule molecule) throws ChemistryException {
        return DeepStack.call(molecule.atomCount(), () -> SmilesWriter.write(molecule));
    }
}
