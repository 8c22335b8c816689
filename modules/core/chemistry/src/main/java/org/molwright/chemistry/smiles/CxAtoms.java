package org.molwright.chemistry.smiles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.molwright.chemistry.Cdk;
import org.molwright.chemistry.cdk.CdkAtoms;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Remarks;
import org.molwright.model.Valence;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.interfaces.IPseudoAtom;

/** Applies the CXSMILES fields that change atoms and bonds, and tells of those that are not kept. */
final class CxAtoms {
    /** The electrons that each radical field, {@code ^1} to {@code ^7}, takes from an atom's valence. */
    private static final List<Integer> RADICALS = List.of(1, 2, 2, 2, 3, 3, 3);

    /** These are understood, or only repeat what the SMILES says. */
    private static final Pattern UNDERSTOOD = Pattern.compile("\\^[1-6]|[acCtHwfmZ]|ctu|wU|wD|lp|LP");

    private final CxFields fields;
    private final SmilesOutline outline;
    private final IAtomContainer container;
    private final int atoms;

    CxAtoms(CxFields fields, SmilesOutline outline, IAtomContainer container) {
        this.fields = fields;
        this.outline = outline;
        this.container = container;
        atoms = container.getAtomCount();
    }

    /** Changes the container. An atom in brackets states its hydrogens, and the others make up for each change. */
    Molecule molecule(SmilesDonors donors, Remarks remarks) throws ChemistryException {
        Map<Integer, Integer> radicals = new HashMap<>();
        for (int code = 1; code <= RADICALS.size(); code++) {
            for (int atom : fields.indices("^" + code, atoms)) {
                radicals.put(atom, RADICALS.get(code - 1));
            }
        }
        Set<Integer> changed = new HashSet<>(radicals.keySet());
        for (Bond bond : fields.directedBonds("H", outline)) {
            IBond written = container.getAtom(bond.from()).getBond(container.getAtom(bond.to()));
            if (written != null) {
                container.removeBond(written);
            }
            changed.addAll(List.of(bond.from(), bond.to()));
        }
        changed.stream()
                .filter(atom -> !outline.isBracketed(atom))
                .forEach(atom -> countHydrogens(container.getAtom(atom), radicals.getOrDefault(atom, 0)));
        fields.all().forEach(field -> explain(field, remarks));
        Map<Integer, String> aliases = aliases(remarks);
        radicals.keySet().removeIf(atom -> !Valence.governs(CdkAtoms.elementOf(container.getAtom(atom))));
        return marked(
                donors.appliesTo(container) ? donors.graphOf(container, radicals, remarks) : Cdk.graphOf(container),
                aliases);
    }

    private static void countHydrogens(IAtom atom, int otherwiseUsed) {
        // An aromatic atom that has no double bond yet is going to get one.
        int used = otherwiseUsed + (hasOrders(atom) ? 0 : 1);
        for (IBond bond : atom.bonds()) {
            used += Math.max(1, bond.getOrder().numeric());
        }
        atom.setImplicitHydrogenCount(Valence.implicitHydrogens(
                        Atom.of(0, CdkAtoms.elementOf(atom)).withCharge(CdkAtoms.chargeOf(atom)), used)
                .orElse(0));
    }

    private static boolean hasOrders(IAtom atom) {
        for (IBond bond : atom.bonds()) {
            if (bond.getOrder() == IBond.Order.UNSET) {
                return false;
            }
        }
        return true;
    }

    private Molecule marked(Molecule graph, Map<Integer, String> aliases) throws ChemistryException {
        List<Atom> all = new ArrayList<>(graph.atoms());
        for (Atom.Spin spin : List.of(Atom.Spin.SINGLET, Atom.Spin.TRIPLET)) {
            for (int atom : fields.indices(spinKey(spin), atoms)) {
                all.set(atom, all.get(atom).withSpin(spin));
            }
        }
        aliases.forEach((atom, alias) ->
                all.set(atom, all.get(atom).withUnpairedElectrons(0).withAlias(alias)));
        return all.equals(graph.atoms()) ? graph : new Molecule(all, graph.bonds(), List.of());
    }

    /** By atom index. An atom that an alias stands for loses its hydrogens in the container. */
    private Map<Integer, String> aliases(Remarks remarks) {
        Map<Integer, String> aliases = new HashMap<>();
        Map<Integer, String> labels = fields.labels();
        for (int atom = 0; atom < atoms; atom++) {
            String own = container.getAtom(atom) instanceof IPseudoAtom dummy
                    ? Objects.toString(dummy.getLabel(), "*")
                    : "*";
            // Marvin marks R-groups with a leading underscore, and the kind of other dummy atoms with an ending.
            String label = labels.getOrDefault(atom, own).replaceAll("^_|_[ep]$", "");
            if (label.equals("*") || label.equals("star") || label.isEmpty()) {
                continue;
            }
            if (CdkAtoms.elementOf(container.getAtom(atom)) == Element.DUMMY
                    || isAbbreviation(container.getAtom(atom), label)) {
                container.getAtom(atom).setImplicitHydrogenCount(0);
                aliases.put(atom, label);
            } else {
                remarks.note("The labels on ordinary atoms, between the bars, were not kept.");
            }
        }
        return aliases;
    }

    /** An alias on a methyl group stands in its place, as in a molfile, unless it only names the carbon: C1, CA, C2'. */
    private static boolean isAbbreviation(IAtom atom, String label) {
        return CdkAtoms.elementOf(atom) == Element.C
                && Objects.equals(atom.getImplicitHydrogenCount(), 3)
                && !label.matches("C[ABGDEZ]?\\d*+[a-z']?(?<!C[lyp])|\\d+[a-z']?|[a-z]");
    }

    static String spinKey(Atom.Spin spin) {
        return spin == Atom.Spin.SINGLET ? "^3" : "^4";
    }

    private static void explain(CxFields.Field field, Remarks remarks) {
        String key = field.key();
        if (UNDERSTOOD.matcher(key).matches()
                || (key.equals("atomProp") && CxArrangements.isAll(field.value()))
                || (key.equals(CxFields.LABELS) && !field.value().startsWith("_AV:"))) {
            return;
        }
        switch (key.replaceFirst("^[&o]\\d+$", "r")) {
            case "r" -> remarks.warn("Racemic or relative stereo groups were read as the one isomer that is written.");
            case CxFields.COORDINATES -> remarks.note("The coordinates between the bars were not kept.");
            case CxFields.LABELS, "atomProp", "SgD", "SgH" -> remarks.note("The data between the bars were not kept.");
            case "Sg", "LN" ->
                remarks.warn("The repeating units or mixtures between the bars were not kept: each atom counts once.");

            case "^7" ->
                remarks.warn(
                        "An atom is marked as a quartet, which the structure does not keep. Set the multiplicity.");
            case "rb", "s", "u", "RG", "LOG", "LO" ->
                remarks.warn(
                        "Query features and R-group definitions were not kept. What is left is one molecule of many.");
            default ->
                remarks.warn("The field \"" + key.substring(0, Math.min(key.length(), 20))
                        + "\" between the bars is not understood, and may bear on the molecule.");
        }
    }
}
