package org.molwright.chemistry.groups;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.molwright.model.Atom;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Point;
import org.molwright.model.Remarks;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;
import org.molwright.model.Sprouting;

/** Draws in full the groups that the aliases of dummy atoms name. A group's first atom takes the dummy's id and place. */
public final class Abbreviations {
    /** The codes for subscripts, superscripts and fonts of Marvin, ISIS, ChemDraw, HTML and TeX. */
    private static final Pattern MARKUP = Pattern.compile("\\\\[SsNn]|</?\\w+>|[\\^_{}\\s]");

    private static final Pattern MASS_NUMBER = Pattern.compile("\\[?(\\d{1,3})]?([A-Z][a-z]?)]?(.*)");
    private static final Pattern R_GROUP = Pattern.compile("R[#\\d']*");

    /** Elements whose symbols, as labels, more often stand for any group, or for one of several. */
    private static final Set<String> PLACEHOLDERS = Set.of("Ar", "Y", "W", "V", "U", "Am", "Np", "Nb", "Cm", "Rf");

    /** Groups that spell another when read from their other end. */
    private static final Set<String> REVERSIBLE = Set.of("NCS", "SCN", "NCO", "OCN");

    private static final int MOST_NAMED = 8;

    /** Looking for the roomier side takes time in proportion to the drawing. */
    private static final int MOST_ATOMS_AVOIDED = 2000;

    private final Sketch sketch;
    private final Remarks remarks;
    private final List<SketchAtom> atoms;
    private final List<SketchBond> addedBonds = new ArrayList<>();
    private final List<SketchBond> changedBonds = new ArrayList<>();
    private final Map<String, Sketch> layouts = new HashMap<>();
    private final Map<Integer, Ligand> ligands = new LinkedHashMap<>();
    private int nextId;

    private Abbreviations(Sketch sketch, Remarks remarks) {
        this.sketch = sketch;
        this.remarks = remarks;
        atoms = new ArrayList<>(sketch.atoms());
        nextId = sketch.nextAtomId();
    }

    public static Sketch expanded(Sketch sketch, Remarks remarks) throws ChemistryException {
        List<Atom> labeled = sketch.atoms().stream()
                .map(SketchAtom::atom)
                .filter(atom -> !atom.alias().isEmpty())
                .toList();
        return labeled.isEmpty() ? sketch : new Abbreviations(sketch, remarks).expand(labeled);
    }

    private Sketch expand(List<Atom> labeled) throws ChemistryException {
        Set<String> understood = new LinkedHashSet<>();
        Set<String> rGroups = new LinkedHashSet<>();
        Set<String> unknown = new LinkedHashSet<>();
        for (Atom dummy : labeled) {
            String label = plain(dummy.alias());
            if (!expand(dummy, label)) {
                (R_GROUP.matcher(label).matches() ? rGroups : unknown)
                        .add('"' + dummy.alias() + "\" (atom " + (sketch.indexOf(dummy.id()) + 1) + ")");
            } else if (GroupTable.smilesOf(label).isPresent() && element(label).isPresent()) {
                remarks.note(label + " was read as the group, not as the element "
                        + element(label).get().fullName().toLowerCase(Locale.ROOT) + ".");
            } else {
                understood.add(label);
            }
        }
        if (!understood.isEmpty()) {
            remarks.note(
                    "Labels and aliases were replaced by the atoms that they stand for: " + listed(understood) + ".");
        }
        if (!rGroups.isEmpty()) {
            remarks.warn("R-group labels are no element and no definite group, and were kept as dummy atoms: "
                    + listed(rGroups) + ". Replace them to build in 3D.");
        }
        if (!unknown.isEmpty()) {
            remarks.warn("Labels that name no definite group known to Molwright were kept as dummy atoms: "
                    + listed(unknown) + ". Draw their atoms to build in 3D.");
        }
        List<SketchBond> bonds = new ArrayList<>(sketch.withBonds(changedBonds).bonds());
        bonds.addAll(addedBonds);
        Sketch expanded = new Sketch(atoms, bonds, nextId);
        for (Map.Entry<Integer, Ligand> ligand : ligands.entrySet()) {
            expanded = ligand.getValue().replacing(expanded, ligand.getKey());
        }
        return expanded;
    }

    private static String plain(String alias) {
        String text = Normalizer.normalize(alias, Normalizer.Form.NFKC).replaceAll("[\u2212\u2013]", "-");
        return MARKUP.matcher(text).replaceAll("").replace("tert-", "t-").replace("sec-", "s-");
    }

    private static String listed(Set<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    /** A dash at either end is a charge if that makes sense, and otherwise stands for the bond. */
    private boolean expand(Atom dummy, String label) throws ChemistryException {
        Matcher isotope = MASS_NUMBER.matcher(label);
        if (isotope.matches()) {
            int mass = Integer.parseInt(isotope.group(1));
            Optional<Element> element = element(isotope.group(2))
                    .filter(each -> mass >= each.atomicNumber() && mass <= 3 * each.atomicNumber());
            return element.isPresent()
                    && (isotope.group(3).isEmpty() || isotope.group(3).matches("[HDF]\\d?|N"))
                    && expand(dummy.withIsotope(mass), isotope.group(2) + isotope.group(3), dummy.charge());
        }
        Atom natural = dummy.withIsotope(0);
        String bare = label.replaceAll("^-|-$", "");
        if (bare.contains("+")) {
            return expand(natural, bare.replaceFirst("\\+", ""), 1);
        }
        return (!bare.equals(label) && expand(natural, bare, -1)) || expand(natural, bare, dummy.charge());
    }

    private boolean expand(Atom dummy, String label, int charge) throws ChemistryException {
        int id = dummy.id();
        List<SketchBond> bonds = sketch.bondsOf(id);
        int valence = sketch.valence(id);
        Optional<String> ligand = GroupTable.ligandOf(label)
                .filter(smiles -> bonds.size() == 1 && valence == (smiles.startsWith("[Pt]=") ? 2 : 1) && charge == 0)
                .filter(smiles -> sketch.atom(bonds.get(0).other(id)).element().isMetal());
        // One bond does not say where the other donors of a chelate are.
        Optional<Ligand> drawn = ligand.isPresent()
                ? Optional.of(Ligand.of(ligand.get())).filter(Ligand::takesOneSite)
                : Optional.empty();
        if (drawn.isPresent()) {
            ligands.put(id, drawn.get());
            return true;
        }
        Optional<String> group = CondensedFormula.smiles(label, charge, valence)
                .or(() -> GroupTable.smilesInAnyCase(label).filter(smiles -> valence == 1 && charge == 0))
                .filter(smiles -> dummy.unpairedElectrons() == 0);
        if (group.isPresent()) {
            replace(draw(dummy, group.get()));
            pointOutDoubts(id, label);
            return true;
        }
        // B is also a nucleobase, and P a protecting group.
        Optional<Element> element = element(label)
                .filter(each -> !PLACEHOLDERS.contains(label)
                        && GroupTable.smilesOf(label).isEmpty())
                .filter(each -> valence != 1 || (each != Element.B && each != Element.P));
        element.ifPresent(
                each -> replace(dummy.withElement(each).withCharge(charge).withIsotope(dummy.isotope())));
        return element.isPresent();
    }

    private static Optional<Element> element(String symbol) {
        return Element.ofSymbol(symbol).filter(element -> element.symbol().equals(symbol));
    }

    private void pointOutDoubts(int id, String label) {
        double rightward = heading(id).x();
        if ((REVERSIBLE.contains(label) && rightward < -0.1) || (label.equals("NC") && rightward > 0.1)) {
            remarks.warn("The label " + label + " on atom " + (sketch.indexOf(id) + 1) + " was read as bonded through "
                    + atoms.get(sketch.indexOf(id)).element().symbol()
                    + ", though its bond is drawn at its other end.");
        }
        if (CondensedFormula.hasUnstatedChain(label)) {
            remarks.note("The alkyl group in " + label + " was read as a straight chain.");
        }
    }

    /** Adds all of the group but its first atom, which is returned. */
    private Atom draw(Atom dummy, String smiles) throws ChemistryException {
        if (!layouts.containsKey(smiles)) {
            layouts.put(smiles, GroupLayout.layoutOf(smiles));
        }
        int id = dummy.id();
        Sketch others = sketch.atoms().size() > MOST_ATOMS_AVOIDED ? Sketch.EMPTY : sketch;
        Sketch group = GroupLayout.posed(layouts.get(smiles), sketch.point(id), heading(id), others);
        int offset = nextId - 1;
        for (SketchAtom atom : group.atoms().subList(1, group.atoms().size())) {
            atoms.add(atom.with(atom.atom().withId(nextId++)));
        }
        for (SketchBond bond : group.bonds()) {
            int from = group.indexOf(bond.from());
            int to = group.indexOf(bond.to());
            addedBonds.add(new SketchBond(
                    from == 0 ? id : offset + from, to == 0 ? id : offset + to, bond.order(), bond.mark()));
        }
        SketchBond first = sketch.bondsOf(id).get(0);
        if (sketch.bondsOf(id).size() == 1
                && first.order() == BondOrder.DOUBLE
                && group.atoms().size() > 1) {
            // A label such as =NOH does not say on which side its atoms are.
            changedBonds.add(first.withMark(BondMark.EITHER));
        }
        Atom head = group.atoms().get(0).atom().withId(id);
        return dummy.isotope() == 0 ? head : head.withIsotope(dummy.isotope());
    }

    private Point heading(int id) {
        return Point.polar(1, Sprouting.awayFromBonds(sketch, id));
    }

    private void replace(Atom atom) {
        atoms.set(sketch.indexOf(atom.id()), sketch.atom(atom.id()).with(atom));
    }
}
