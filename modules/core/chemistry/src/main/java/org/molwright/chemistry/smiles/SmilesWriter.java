package org.molwright.chemistry.smiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.molwright.chemistry.Cdk;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.PortableSpelling;
import org.molwright.chemistry.cdk.CdkContainers;
import org.molwright.chemistry.graph.Parts;
import org.molwright.chemistry.graph.RemovableHydrogens;
import org.molwright.chemistry.graph.ValenceCheck;
import org.molwright.chemistry.lewis.Components;
import org.molwright.chemistry.stereo.SiteAtoms;
import org.molwright.chemistry.stereo.StereoSites;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.ChemistryException;
import org.molwright.model.ElectronicState;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Remarks;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;

/**
 * Writes a canonical SMILES with CDK, reads it back, and adds as CXSMILES extensions whatever it does not say: hindered
 * bonds, helices, a stated spin, labels, and double bonds that the slashes of their neighbors would settle by accident.
 */
public final class SmilesWriter {
    private static final int FLAVOR = SmiFlavor.Isomeric | SmiFlavor.UseAromaticSymbols;

    private final Molecule molecule;
    private final boolean aromatic;

    /** The indices of the molecule's atoms, in the order in which they are written. */
    private final List<Integer> order = new ArrayList<>();

    /** One connected part: its SMILES, and its atoms in that order. */
    private record Part(String text, List<Integer> atoms) {}

    private SmilesWriter(Molecule molecule, boolean aromatic) {
        this.aromatic = aromatic;
        this.molecule = molecule;
    }

    public static String write(Molecule molecule) throws ChemistryException {
        try {
            Molecule portable = PortableSpelling.of(molecule);
            SmilesWriter writer = new SmilesWriter(portable, true);
            String text = writer.text();
            // Whether a nitrogen on a metal is like pyridine's or like pyrrole's can be lost in an aromatic ring.
            return writer.readsBack(text) ? text : new SmilesWriter(portable, false).text();
        } catch (CDKException e) {
            throw new ChemistryException("No SMILES could be written for this structure.", e);
        }
    }

    private String text() throws CDKException, ChemistryException {
        String plain = withRadicalsBracketed(plain());
        ComplexWriter complex = new ComplexWriter(molecule, order);
        return completed(complex.withBondKinds(plain), complex);
    }

    private boolean readsBack(String text) throws ChemistryException {
        SmilesOutline outline = new SmilesOutline(text);
        boolean doubtful = IntStream.range(0, order.size())
                .anyMatch(place -> outline.isAromatic(place)
                        && molecule.element(order.get(place)) != Element.C
                        && molecule.bondsOf(order.get(place)).stream()
                                .anyMatch(bond -> bond.kind() == Bond.Kind.COVALENT
                                        && molecule.element(bond.other(order.get(place)))
                                                .isMetal()));
        if (!doubtful || !ValenceCheck.valenceErrors(molecule).isEmpty()) {
            return true;
        }
        Molecule read = SmilesReader.read(text, outline, new Remarks());
        return IntStream.range(0, order.size())
                .allMatch(place -> read.valence(place) == molecule.valence(order.get(place)));
    }

    /** Whether a hydrogen is only counted on its parent. One that takes a corner of an arrangement is written as an atom. */
    static boolean isCounted(Molecule molecule, int atom) {
        if (!RemovableHydrogens.isRemovable(molecule, atom)) {
            return false;
        }
        int parent = molecule.neighbours(atom)[0];
        return !Complex.isCenter(molecule, parent)
                || molecule.stereo().stream().noneMatch(stereo -> stereo.focus().equals(List.of(parent)));
    }

    /** By the ligands alone: a dative bond leaves a ring as aromatic as it was. */
    private static void markAromaticity(IAtomContainer container, Molecule part, int[] written) {
        if (part.bonds().stream().allMatch(bond -> bond.kind() == Bond.Kind.COVALENT)) {
            Cdk.markAromaticity(container);
            return;
        }
        IAtomContainer ligands =
                CdkContainers.of(Sites.withoutDativeBonds(part), atom -> Arrays.binarySearch(written, atom) >= 0);
        Cdk.markAromaticity(ligands);
        for (IBond bond : ligands.bonds()) {
            if (bond.isAromatic()) {
                IBond same = container
                        .getAtom(bond.getBegin().getIndex())
                        .getBond(container.getAtom(bond.getEnd().getIndex()));
                same.setIsAromatic(true);
                same.atoms().forEach(atom -> atom.setIsAromatic(true));
            }
        }
    }

    /** A slash cannot stand on a dative bond, so a double bond is stated by the other substituents. */
    private static Molecule withoutMetalsAsSubstituents(Molecule part) {
        return Sites.metalCenters(part).isEmpty()
                ? part
                : part.withStereo(part.stereo().stream()
                        .map(stereo -> stereo instanceof Stereo.CisTrans
                                ? SiteAtoms.referringTo(
                                        atom -> !part.element(atom).isMetal()
                                                && !RemovableHydrogens.isRemovable(part, atom),
                                        stereo,
                                        Sites.frameOf(part))
                                : stereo)
                        .toList());
    }

    /** Part by part, the largest first, because CDK misreads InChI's numbering of some mixtures. */
    private String plain() throws CDKException {
        List<Part> parts = new ArrayList<>();
        for (int[] atoms : Components.of(molecule.adjacency())) {
            Arrays.sort(atoms);
            parts.add(part(atoms));
        }
        parts.sort(Comparator.comparingInt((Part part) -> -part.atoms().size()).thenComparing(Part::text));
        parts.forEach(part -> order.addAll(part.atoms()));
        return parts.stream().map(Part::text).collect(Collectors.joining("."));
    }

    private Part part(int[] atoms) throws CDKException {
        Molecule part = withoutMetalsAsSubstituents(Parts.part(molecule, atoms));
        int[] written = IntStream.range(0, atoms.length)
                .filter(atom -> !isCounted(part, atom))
                .toArray();
        IAtomContainer container = CdkContainers.of(part, atom -> Arrays.binarySearch(written, atom) >= 0);
        if (aromatic) {
            markAromaticity(container, part, written);
        }
        // The hydrogens already say where the radicals are, and InChI, which gives the order, refuses more than two.
        while (container.getSingleElectronCount() > 0) {
            container.removeSingleElectron(0);
        }
        boolean ordered = written.length > 1 && written.length < CdkContainers.MOST_INCHI_ATOMS;
        int[] places = new int[written.length];
        String text = new SmilesGenerator(FLAVOR | (ordered ? SmiFlavor.Canonical : 0)).create(container, places);
        Integer[] inOrder = new Integer[written.length];
        IntStream.range(0, written.length).forEach(atom -> inOrder[places[atom]] = atoms[written[atom]]);
        return new Part(text, List.of(inOrder));
    }

    /** CDK leaves the brackets off a radical beyond its usual valence, as in R-I-R, to which readers would add a hydrogen. */
    private String withRadicalsBracketed(String plain) throws ChemistryException {
        if (molecule.atoms().stream().allMatch(atom -> atom.unpairedElectrons() == 0)) {
            return plain;
        }
        SmilesOutline outline = new SmilesOutline(plain);
        StringBuilder text = new StringBuilder(plain);
        for (int place = order.size() - 1; place >= 0; place--) {
            Atom atom = molecule.atom(order.get(place));
            if (atom.unpairedElectrons() > 0 && !outline.isBracketed(place)) {
                int start = outline.atomPositions().get(place);
                text.insert(start + atom.element().symbol().length(), ']').insert(start, '[');
            }
        }
        return text.toString();
    }

    private String completed(String plain, ComplexWriter complex) throws ChemistryException {
        String text = plain;
        List<String> fields = new ArrayList<>();
        // A drawing with a valence error is copied too, but cannot be read back.
        if (!molecule.stereo().stream().allMatch(Stereo.Tetrahedral.class::isInstance)
                && ValenceCheck.valenceErrors(molecule).isEmpty()) {
            SmilesOutline outline = new SmilesOutline(plain);
            Molecule read = SmilesReader.read(
                    complex.fields().isEmpty()
                            ? plain
                            : plain + " |" + complex.fields().get(0) + "|",
                    outline,
                    new Remarks());
            int[] place = places(read);
            Molecule meant = read.withStereo(StereoSites.of(read)
                    .retainPossible(molecule.stereo().stream()
                            .map(stereo -> stereo.renumbered(atom -> place[atom]))
                            .toList()));
            CxWriter extensions = new CxWriter(outline, read, meant);
            text = complex.withArrangements(extensions.corrected(plain), meant);
            fields.addAll(extensions.fields());
        }
        if (order.stream().anyMatch(atom -> !molecule.atom(atom).alias().isEmpty())) {
            fields.add(order.stream()
                    .map(atom -> CxFields.escaped(molecule.atom(atom).alias().replaceFirst("^R\\d+$", "_$0")))
                    .collect(Collectors.joining(";", "$", "$")));
        }
        fields.addAll(spins());
        fields.addAll(complex.fields());
        return fields.isEmpty() ? text : text + " |" + String.join(",", fields) + "|";
    }

    /** Only a spin that is not the default needs saying. */
    private List<String> spins() {
        if (molecule.atoms().stream().allMatch(atom -> atom.spin() == Atom.Spin.UNSTATED)) {
            return List.of();
        }
        Molecule unstated = new Molecule(
                molecule.atoms().stream()
                        .map(atom -> atom.withSpin(Atom.Spin.UNSTATED))
                        .toList(),
                molecule.bonds(),
                List.of());
        Map<String, StringJoiner> byKey = new TreeMap<>();
        for (int place = 0; place < order.size(); place++) {
            Atom.Spin spin = molecule.atom(order.get(place)).spin();
            if (spin != Atom.Spin.UNSTATED && spin != ElectronicState.spinAt(unstated, order.get(place))) {
                byKey.computeIfAbsent(CxAtoms.spinKey(spin), key -> new StringJoiner(",", key + ":", ""))
                        .add(String.valueOf(place));
            }
        }
        return byKey.values().stream().map(StringJoiner::toString).toList();
    }

    /** For each atom of the molecule, its index in the one that was read back. */
    private int[] places(Molecule read) {
        int[] place = new int[molecule.atomCount()];
        for (int index = 0; index < order.size(); index++) {
            place[order.get(index)] = index;
            int[] added = IntStream.of(read.neighbours(index))
                    .filter(other -> other >= order.size())
                    .toArray();
            int[] removed = IntStream.of(molecule.neighbours(order.get(index)))
                    .filter(other -> isCounted(molecule, other))
                    .toArray();
            for (int hydrogen = 0; hydrogen < removed.length; hydrogen++) {
                place[removed[hydrogen]] = added[hydrogen];
            }
        }
        return place;
    }
}
