package org.molwright.formats.mdl;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.molwright.chemistry.Molecules;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Remarks;
import org.molwright.model.Valence;

/** Counts the hydrogens that a table leaves out, and from them each atom's nonbonding electrons. */
final class ImpliedHydrogens {
    /** The outer electrons of the metals to which MDL's valence model gives hydrogens. */
    private static final Map<Element, Integer> METAL_ELECTRONS =
            metals("Li Na K Rb Cs Fr", "Be Mg Ca Sr Ba Ra", "Al Ga In Tl", "Sn Pb", "Bi", "Po");

    private final ConnectionTable table;
    private final List<Atom> stated;
    private final Set<String> bareMetals = new LinkedHashSet<>();
    private final Set<String> usualHydrides = new LinkedHashSet<>();
    private final Set<String> doubtfulHydrides = new LinkedHashSet<>();

    private final Set<String> contradicted = new LinkedHashSet<>();

    private ImpliedHydrogens(ConnectionTable table, List<Atom> stated) {
        this.table = table;
        this.stated = stated;
    }

    /** The molecule of a table in Kekulé form, without configurations. */
    static Molecule completed(ConnectionTable table, List<Atom> stated) throws ChemistryException {
        ImpliedHydrogens counter = new ImpliedHydrogens(table, stated);
        int[] hydrogens = stated.stream().mapToInt(counter::count).toArray();
        // A stated valence lets a short line stand for a hundred atoms.
        long unusualHydrogens = IntStream.of(hydrogens)
                .filter(count -> count > 4)
                .asLongStream()
                .sum();
        table.atoms.get(0).line.checkSize(stated.size() + unusualHydrogens, 0);
        List<Atom> atoms = stated.stream()
                .map(atom -> counter.withElectrons(atom, hydrogens[atom.id()]))
                .toList();
        counter.report();
        if (DativeBonds.mayApply(table, stated)) {
            return DativeBonds.donorTable(table, atoms, hydrogens).molecule(table.remarks);
        }
        List<Bond> bonds = table.bonds.stream()
                .map(bond -> new Bond(bond.from, bond.to, BondOrder.of(Math.max(1, bond.order()))))
                .toList();
        return Molecules.complete(atoms, bonds, hydrogens);
    }

    private int count(Atom atom) {
        TableAtom line = table.atoms.get(atom.id());
        int bonds = table.bondOrderSum(atom.id());
        if (atom.element() == Element.DUMMY) {
            return 0;
        }
        if (line.hydrogens != TableAtom.UNSTATED) {
            return line.hydrogens;
        }
        if (line.valence != TableAtom.UNSTATED) {
            // Programs count a coordination bond for the metal, and not for the ligand.
            long accepted = table.bondsOf(atom.id()).stream()
                    .filter(bond -> bond.isDative() && bond.to == atom.id())
                    .count();
            return (int) Math.max(0, line.valence - bonds - accepted);
        }
        if (atom.element().isMetal()) {
            return line.expectedHydrogens != TableAtom.UNSTATED
                    ? Math.min(line.expectedHydrogens, 4)
                    : guessOnMetal(atom, bonds);
        }
        int count = Valence.implicitHydrogens(atom, bonds).orElse(0);
        long drawn = table.bondsOf(atom.id()).stream()
                .filter(bond -> stated.get(bond.other(atom.id())).element() == Element.H)
                .count();
        if (!isLigand(atom) && (line.expectedHydrogens > count + drawn || (line.expectedHydrogens == 0 && count > 0))) {
            contradicted.add(atom.label(atom.id()));
        }
        return count;
    }

    /** The hydrogens of a ligand are counted again, by the rules for donors. */
    private boolean isLigand(Atom atom) {
        return table.bondsOf(atom.id()).stream()
                .anyMatch(bond -> stated.get(bond.other(atom.id())).element().isMetal());
    }

    /** A lone neutral metal is the atom. One with bonds is filled up to a usual valence, as Bu3Sn means Bu3SnH. */
    private int guessOnMetal(Atom atom, int bonds) {
        Integer neutral = METAL_ELECTRONS.get(atom.element());
        if (neutral == null || table.bondsOf(atom.id()).stream().anyMatch(bond -> bond.order() == 0)) {
            return 0;
        }
        int electrons = neutral - atom.charge();
        int used = bonds + atom.unpairedElectrons();
        boolean ate = neutral == 3 && electrons == 4;
        boolean inertPair = !ate && (electrons > 3 || (atom.element() == Element.TL && electrons == 3));
        int lowest = inertPair ? (electrons > 4 ? 8 - electrons : electrons - 2) : electrons;
        int valence = IntStream.iterate(lowest, each -> each <= electrons, each -> each + 2)
                .filter(each -> each >= used)
                .findFirst()
                .orElse(used);
        if (valence == used || (atom.charge() != 0 && !ate)) {
            return 0;
        }
        if (bonds == 0 && !ate) {
            if (atom.unpairedElectrons() == 0) {
                bareMetals.add(atom.label(atom.id()));
            }
            return 0;
        }
        boolean onCarbons = table.bondsOf(atom.id()).stream()
                .allMatch(bond -> stated.get(bond.other(atom.id())).element() == Element.C);
        (ate || (valence == 4 && onCarbons) ? usualHydrides : doubtfulHydrides).add(atom.label(atom.id()));
        return valence - used;
    }

    /** An atom that is short of a normal valence is a radical, whether or not the file marks it as one. */
    private Atom withElectrons(Atom atom, int hydrogens) {
        TableAtom line = table.atoms.get(atom.id());
        int valence = table.bondOrderSum(atom.id()) + hydrogens;
        int marked = atom.unpairedElectrons();
        boolean counted = marked > 0 || line.statesHydrogens();
        int electrons = counted && Valence.governs(atom.element()) && !isLigand(atom)
                ? Valence.unpairedElectrons(atom.element(), atom.charge(), valence)
                : marked;
        if (electrons == 0 && line.radical > TableAtom.SINGLET) {
            table.remarks.warn("Radical marks on atoms that have no free valence were not kept.");
        }
        Atom radical = atom.withUnpairedElectrons(electrons);
        return marked == 2 && electrons > 0 && electrons % 2 == 0
                ? radical.withSpin(line.radical == TableAtom.SINGLET ? Atom.Spin.SINGLET : Atom.Spin.TRIPLET)
                : radical;
    }

    private void report() {
        Remarks remarks = table.remarks;
        tell(
                remarks::note,
                bareMetals,
                "Metal atoms with no bonds were read without the hydrogens that some programs add");

        tell(remarks::note, usualHydrides, "Hydrogens were added to metal atoms to make four bonds");
        tell(
                remarks::warn,
                doubtfulHydrides,
                "Hydrogens that the file does not state were added to metal atoms to reach a usual valence");
        tell(
                remarks::warn,
                contradicted,
                "The valence rules give these atoms another number of hydrogens than their labels or queries ask for");
    }

    private static void tell(Consumer<String> remark, Set<String> atoms, String sentence) {
        if (!atoms.isEmpty()) {
            remark.accept(sentence + ": " + ConnectionTable.listed(atoms) + ".");
        }
    }

    private static Map<Element, Integer> metals(String... groups) {
        Map<Element, Integer> electrons = new HashMap<>();
        for (int group = 0; group < groups.length; group++) {
            for (String symbol : groups[group].split(" ", -1)) {
                electrons.put(Element.ofSymbol(symbol).orElseThrow(), group + 1);
            }
        }
        return Map.copyOf(electrons);
    }
}
