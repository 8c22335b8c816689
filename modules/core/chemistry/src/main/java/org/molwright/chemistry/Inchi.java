package org.molwright.chemistry;

import io.github.dan2097.jnainchi.InchiStatus;
import java.util.Objects;
import java.util.regex.Pattern;
import org.molwright.chemistry.cdk.CdkContainers;
import org.molwright.chemistry.cdk.MobileHydrogens;
import org.molwright.model.Bond;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.IonicForm;
import org.molwright.model.Molecule;
import org.molwright.model.Remarks;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.inchi.InChIGenerator;
import org.openscience.cdk.inchi.InChIGeneratorFactory;
import org.openscience.cdk.inchi.InChIToStructure;
import org.openscience.cdk.interfaces.IAtomContainer;

/** Reads and writes standard InChI, through IUPAC's native library. */
public final class Inchi {
    private static final Pattern PREFIX = Pattern.compile("InChI=1[SB]?/");
    private static final Pattern FORMULA = Pattern.compile("/(?:[\\d.]*+[A-Z][a-z]?+\\d*+)*+(?:/|$)");
    private static final int MOST_LAYERS = 40;

    /** Standard InChI ends at 1,024 atoms, which take a tenth of this. */
    private static final int LONGEST = 200_000;

    private Inchi() {}

    /** A fault is a {@link NotationException} that points at the start of its layer. */
    public static Molecule parse(String inchi) throws ChemistryException {
        return parse(inchi, new Remarks());
    }

    /** The same, with a warning for what the InChI leaves open. */
    public static Molecule parse(String inchi, Remarks remarks) throws ChemistryException {
        String text = inchi.strip();
        int offset = inchi.indexOf(text);
        if (!PREFIX.matcher(text).lookingAt()) {
            throw new NotationException("Not a valid InChI: it must start with InChI=1S/ or InChI=1/.", offset);
        }
        if (text.length() > LONGEST) {
            throw new ChemistryException("The InChI is too long: the limit is " + LONGEST + " characters.");
        }
        InChIToStructure reader = reader(text);
        if (!succeeded(reader)) {
            int layer = layerAtFault(text);
            String detail = Objects.toString(reader.getMessage(), "")
                    .replaceAll("\\s+", " ")
                    .strip();
            throw new NotationException(
                    "Not a valid InChI: the layer at position " + (offset + layer + 1) + " cannot be read"
                            + (detail.isEmpty() ? "." : " (" + detail + ")."),
                    offset + layer);
        }
        IAtomContainer container = reader.getAtomContainer();
        if (text.contains("(H") && !text.contains("/f") && container.getAtomCount() <= CdkContainers.MOST_INCHI_ATOMS) {
            MobileHydrogens.settle(container, remarks);
        }
        if (text.contains("/s2") || text.contains("/s3")) {
            remarks.warn("The InChI's racemic or relative stereochemistry was read as one isomer.");
        }
        return Metallocenes.joined(Cdk.moleculeOf(container), remarks);
    }

    /** The library names no place, so layers are taken off the end until it accepts what is left. */
    private static int layerAtFault(String text) throws ChemistryException {
        int formula = text.indexOf('/');
        if (!FORMULA.matcher(text).region(formula, text.length()).lookingAt()) {
            return formula + 1;
        }
        int connections =
                text.startsWith("/c", text.indexOf('/', formula + 1)) ? text.indexOf('/', formula + 1) : formula;
        int slash = text.lastIndexOf('/');
        for (int tries = 0; slash > connections && tries < MOST_LAYERS; tries++) {
            if (succeeded(reader(text.substring(0, slash)))) {
                break;
            }
            slash = text.lastIndexOf('/', slash - 1);
        }
        return slash + 1;
    }

    private static boolean succeeded(InChIToStructure reader) {
        return reader.getStatus() != InchiStatus.ERROR
                && !reader.getAtomContainer().isEmpty();
    }

    private static InChIToStructure reader(String text) throws ChemistryException {
        try {
            return InChIGeneratorFactory.getInstance().getInChIToStructure(text, Cdk.builder());
        } catch (CDKException | IllegalArgumentException e) {
            throw new ChemistryException("Not a valid InChI: " + e.getMessage(), e);
        }
    }

    public static String write(Molecule molecule) throws ChemistryException {
        return generator(molecule).getInchi();
    }

    public static String key(Molecule molecule) throws ChemistryException {
        try {
            return generator(molecule).getInchiKey();
        } catch (CDKException e) {
            throw new ChemistryException("No InChIKey could be computed: " + e.getMessage(), e);
        }
    }

    /**
     * InChI has no dative bonds. It would cut them as plain ones and guess at the charges that are left, so it is given the
     * ligands as the ions that they are.
     */
    private static Molecule withoutDativeBonds(Molecule molecule) {
        // A donor that is marked as a radical is not meant as an ion.
        if (molecule.bonds().stream().allMatch(bond -> bond.kind() == Bond.Kind.COVALENT)
                || molecule.bonds().stream()
                        .anyMatch(bond -> bond.kind() == Bond.Kind.CONTACT
                                && molecule.atom(bond.from()).unpairedElectrons() > 0)) {
            return molecule;
        }
        Molecule ligands = Sites.ligandsOf(IonicForm.of(molecule));
        return ligands.withStereo(molecule.stereo().stream()
                .filter(stereo -> !(stereo instanceof Stereo.Arrangement)
                        && stereo.focus().stream().allMatch(atom -> ligands.degree(atom) == molecule.degree(atom)))
                .toList());
    }

    private static InChIGenerator generator(Molecule molecule) throws ChemistryException {
        if (molecule.atoms().stream().anyMatch(atom -> atom.element() == Element.DUMMY)) {
            throw new ChemistryException("No InChI could be computed: the standard has no dummy atoms.");
        }
        if (molecule.atoms().stream()
                        .filter(atom -> atom.element() != Element.H)
                        .count()
                > CdkContainers.MOST_INCHI_ATOMS) {
            throw new ChemistryException(
                    "No InChI could be computed: the standard ends at " + CdkContainers.MOST_INCHI_ATOMS + " atoms.");
        }
        try {
            IAtomContainer container = Cdk.containerOf(withoutDativeBonds(molecule));
            // The hydrogens already say where the radicals are. Flagging them too changes how InChI moves protons,
            // and the keys of charged radicals would then differ from RDKit's and Open Babel's.
            while (container.getSingleElectronCount() > 0) {
                container.removeSingleElectron(0);
            }
            InChIGenerator generator = InChIGeneratorFactory.getInChIGenerator(container);
            if (generator.getStatus() == InchiStatus.ERROR) {
                throw new ChemistryException("No InChI could be computed: " + generator.getMessage());
            }
            return generator;
        } catch (CDKException | IllegalArgumentException | IllegalStateException e) {
            throw new ChemistryException("No InChI could be computed: " + e.getMessage(), e);
        }
    }
}
