package org.molwright.formats.mdl;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.molwright.chemistry.Rings;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Remarks;
import org.molwright.model.SketchBond;
import org.molwright.model.Valence;
import org.openscience.cdk.graph.Matching;

/** Chooses single and double bonds for the aromatic ones of a table, by a perfect matching in each ring system. */
final class Kekulization {
    /** Finding aromatic rings is slow beyond this. */
    private static final int MOST_ATOMS_CHECKED = 5000;

    private final ConnectionTable table;
    private final List<Atom> atoms;
    private final Predicate<TableBond> aromatic;

    private Kekulization(ConnectionTable table, List<Atom> atoms, Predicate<TableBond> aromatic) {
        this.table = table;
        this.atoms = atoms;
        this.aromatic = aromatic;
    }

    /** The file does not count hydrogens, so each atom with room for a double bond is taken to have one. */
    static void assignOrders(ConnectionTable table, List<Atom> atoms) throws ChemistryException {
        Kekulization form = new Kekulization(table, atoms, bond -> bond.type == TableBond.AROMATIC);
        form.assignOnMetals();
        for (List<Integer> system : form.systems()) {
            List<Integer> all = system.stream()
                    .filter(atom -> form.hasRoom(atoms.get(atom)))
                    .toList();
            List<Integer> sure = all.stream()
                    .filter(atom -> !form.mayGoWithout(atoms.get(atom)))
                    .toList();
            List<Integer> unlabeled = all.stream()
                    .filter(atom -> atoms.get(atom).element() != Element.DUMMY)
                    .toList();
            if (!form.match(system, unlabeled, bond -> true)
                    && !form.match(system, all, bond -> true)
                    && !form.match(system, sure, bond -> true)) {
                throw table.bondsOf(system.get(0)).stream()
                        .filter(form.aromatic)
                        .findFirst()
                        .orElseThrow()
                        .line
                        .error("the aromatic bonds have no Kekulé form. Draw the hydrogen of each aromatic NH.");
            }
        }
    }

    /** Leaves the bonds aromatic if the rules for donors find no form. */
    private void assignOnMetals() {
        List<TableBond> bound = systems().stream()
                .filter(system -> system.stream()
                        .flatMap(atom -> table.bondsOf(atom).stream())
                        .anyMatch(this::endsAtMetal))
                .flatMap(system -> system.stream().flatMap(atom -> table.bondsOf(atom).stream()))
                .filter(bond -> aromatic.test(bond) && !endsAtMetal(bond))
                .distinct()
                .toList();
        if (bound.isEmpty()) {
            return;
        }

        int[] hydrogens = table.atoms.stream()
                .mapToInt(atom -> Math.max(0, atom.hydrogens))
                .toArray();
        DativeBonds.donorTable(table, atoms, hydrogens)
                .doubleBondsAmong(bound.stream()
                        .map(bond -> SketchBond.plain(bond.from, bond.to, BondOrder.SINGLE))
                        .toList())
                .ifPresent(doubles -> {
                    Set<Set<Integer>> ends = doubles.stream()
                            .map(bond -> Set.of(bond.from(), bond.to()))
                            .collect(Collectors.toSet());
                    bound.forEach(bond -> bond.type =
                            ends.contains(Set.of(bond.from, bond.to)) ? TableBond.DOUBLE : TableBond.SINGLE);
                    table.bonds.stream()
                            .filter(aromatic.and(this::endsAtMetal))
                            .forEach(bond -> bond.type = TableBond.SINGLE);
                });
    }

    private boolean endsAtMetal(TableBond bond) {
        return atoms.get(bond.from).element().isMetal()
                || atoms.get(bond.to).element().isMetal();
    }

    /** Two missing NH hydrogens leave a Kekulé form, but that of a quinoid ring, which is no longer aromatic. */
    static void checkNitrogens(List<TableBond> statedAromatic, Molecule graph, Remarks remarks) {
        List<Bond> imines = statedAromatic.stream()
                .filter(bond -> bond.type == TableBond.DOUBLE
                        && (isBareNitrogen(graph, bond.from) || isBareNitrogen(graph, bond.to)))
                .flatMap(bond -> graph.bondBetween(bond.from, bond.to).stream())
                .toList();
        if (!imines.isEmpty()
                && graph.atomCount() <= MOST_ATOMS_CHECKED
                && !Rings.aromaticBonds(graph).containsAll(imines)) {
            remarks.warn(
                    "A ring with aromatic bonds is not aromatic as it was read, so its nitrogens may lack hydrogens."
                            + " Draw the hydrogen of each aromatic NH.");
        }
    }

    private static boolean isBareNitrogen(Molecule graph, int atom) {
        return graph.element(atom) == Element.N && graph.degree(atom) == 2;
    }

    /** Takes another Kekulé form where the present one has a wedge on a double bond, if there is one that has none. */
    static void freeWedges(ConnectionTable table, Molecule graph) {
        Set<Bond> inRings = Rings.aromaticBonds(graph);
        Kekulization form = new Kekulization(
                table,
                graph.atoms(),
                bond -> graph.bondBetween(bond.from, bond.to)
                        .filter(inRings::contains)
                        .isPresent());
        for (List<Integer> system : form.systems()) {
            List<TableBond> doubles = system.stream()
                    .flatMap(atom -> table.bondsOf(atom).stream())
                    .filter(bond -> bond.type == TableBond.DOUBLE && form.aromatic.test(bond))
                    .distinct()
                    .toList();
            List<TableBond> wedged =
                    doubles.stream().filter(bond -> bond.mark.isWedge()).toList();
            List<Integer> ends = doubles.stream()
                    .flatMap(bond -> Stream.of(bond.from, bond.to))
                    .distinct()
                    .toList();
            if (!wedged.isEmpty() && !form.match(system, ends, bond -> !bond.mark.isWedge())) {
                wedged.forEach(form::moveWedge);
            }
        }
    }

    /** Raising one side of a flat ring lowers the other, so the opposite wedge on the atom's other ring bond says the same. */
    private void moveWedge(TableBond wedged) {
        for (TableBond other : table.bondsOf(wedged.from)) {
            if (other.type == TableBond.SINGLE && other.mark == BondMark.NONE && aromatic.test(other)) {
                other.startAt(wedged.from);
                other.mark = wedged.mark.opposite();
                wedged.mark = BondMark.NONE;
                return;
            }
        }
    }

    private List<List<Integer>> systems() {
        List<List<Integer>> systems = new ArrayList<>();
        BitSet seen = new BitSet();
        for (TableBond first : table.bonds) {
            if (aromatic.test(first) && !seen.get(first.from)) {
                List<Integer> system = new ArrayList<>(List.of(first.from));
                seen.set(first.from);
                for (int at = 0; at < system.size(); at++) {
                    for (TableBond bond : table.bondsOf(system.get(at))) {
                        int other = bond.other(system.get(at));
                        if (aromatic.test(bond) && !seen.get(other)) {
                            seen.set(other);
                            system.add(other);
                        }
                    }
                }
                systems.add(system);
            }
        }
        return systems;
    }

    private boolean hasRoom(Atom atom) {
        TableAtom stated = table.atoms.get(atom.id());
        int bonds = table.bondOrderSum(atom.id());
        int hydrogens = Math.max(stated.hydrogens, stated.expectedHydrogens);
        if (atom.element() == Element.DUMMY) {
            return true;
        }
        if (stated.valence != TableAtom.UNSTATED) {
            return stated.valence > bonds + Math.max(0, hydrogens);
        }
        int used = bonds + Math.max(0, hydrogens) + atom.unpairedElectrons();
        // An N-oxide may be written with five bonds.
        boolean crowdedNitrogen = atom.element() == Element.N && atom.charge() == 0 && used == 4;
        return crowdedNitrogen
                || Valence.unpairedElectrons(atom.element(), atom.charge(), used - bondsToMetals(atom)) > 0;
    }

    private int bondsToMetals(Atom atom) {
        return atom.element() == Element.C
                ? 0
                : (int) table.bondsOf(atom.id()).stream()
                        .filter(bond -> bond.type == TableBond.SINGLE)
                        .filter(bond ->
                                atoms.get(bond.other(atom.id())).element().isMetal())
                        .count();
    }

    /** A label may be NH or CH, and a charge or a radical may be in the π system, as in cyclopentadienide, or beside it. */
    private boolean mayGoWithout(Atom atom) {
        return atom.element() == Element.DUMMY
                || atom.unpairedElectrons() > 0
                || (atom.element() == Element.C && atom.charge() != 0)
                || bondsToMetals(atom) > 0;
    }

    /** Gives one double bond to each of the wanted atoms of the system and none to the others, or changes nothing. */
    private boolean match(List<Integer> system, List<Integer> wanted, Predicate<TableBond> mayBeDouble) {
        Map<Integer, Integer> place = new HashMap<>();
        wanted.forEach(atom -> place.put(atom, place.size()));
        int[][] graph = wanted.stream()
                .map(atom -> table.bondsOf(atom).stream()
                        .filter(aromatic.and(mayBeDouble))
                        .mapToInt(bond -> place.getOrDefault(bond.other(atom), -1))
                        .filter(other -> other >= 0)
                        .toArray())
                .toArray(int[][]::new);
        BitSet all = new BitSet();
        all.set(0, graph.length);
        Matching matching = Matching.withCapacity(graph.length);
        if (!matching.perfect(graph, all)) {
            return false;
        }
        for (TableBond bond : system.stream()
                .flatMap(atom -> table.bondsOf(atom).stream())
                .filter(aromatic)
                .toList()) {
            int from = place.getOrDefault(bond.from, -1);
            boolean matched = from >= 0 && matching.other(from) == place.getOrDefault(bond.to, -1);
            bond.type = matched ? TableBond.DOUBLE : TableBond.SINGLE;
        }
        return true;
    }
}
