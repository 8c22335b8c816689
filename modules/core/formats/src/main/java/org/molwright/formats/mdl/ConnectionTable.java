package org.molwright.formats.mdl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.molwright.formats.text.Line;
import org.molwright.formats.text.Text;
import org.molwright.model.ChemistryException;
import org.molwright.model.Position;
import org.molwright.model.Remarks;

/** What a V2000 or V3000 table states, before any chemistry is applied, and the remarks on what it cannot hold. */
final class ConnectionTable {
    static final String HYDROGEN_BONDS = "Hydrogen bonds were left out.";

    private static final int MOST_NAMED = 8;
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,9}");

    final List<TableAtom> atoms = new ArrayList<>();
    final List<TableBond> bonds = new ArrayList<>();
    final Map<Integer, SGroup> groups = new LinkedHashMap<>();
    final Remarks remarks = new Remarks();

    /** Whether the chiral flag is set, by which the configurations are absolute. */
    boolean chiral;

    private final Map<Integer, Integer> atomsByNumber = new HashMap<>();
    private final Map<Integer, TableBond> bondsByNumber = new HashMap<>();
    private final List<List<TableBond>> incident = new ArrayList<>();
    private final Set<List<Integer>> bonded = new HashSet<>();

    void addAtom(int number, TableAtom atom) throws ChemistryException {
        if (atomsByNumber.put(number, atoms.size()) != null) {
            throw atom.line.error("there are two atoms with the number " + number + ".");
        }
        atoms.add(atom);
        incident.add(new ArrayList<>());
    }

    /** The ends are atom numbers as the file has them. A hydrogen bond is left out. */
    TableBond addBond(Line line, int number, int first, int second, int type) throws ChemistryException {
        Integer from = atomsByNumber.get(first);
        Integer to = atomsByNumber.get(second);
        if (from == null || to == null || first == second) {
            throw line.error("a bond from atom " + first + " to atom " + second + " is not possible among "
                    + atoms.size() + " atoms.");
        }
        TableBond bond = new TableBond(line, from, to, type);
        bondsByNumber.put(number, bond);
        if (type == TableBond.HYDROGEN) {
            remarks.note(HYDROGEN_BONDS);
        } else if (bonded.add(List.of(Math.min(from, to), Math.max(from, to)))) {
            bonds.add(bond);
            incident.get(from).add(bond);
            incident.get(to).add(bond);
        } else {
            throw line.error("atoms " + first + " and " + second + " are bonded twice.");
        }
        return bond;
    }

    /** Takes these bonds for its own, and drops the atoms. Numbers from the file can no longer be looked up. */
    void replace(List<TableBond> newBonds, Set<Integer> droppedAtoms) {
        List<TableAtom> old = List.copyOf(atoms);
        int[] newIndex = new int[old.size()];
        Stream.of(atoms, bonds, incident).forEach(List::clear);
        atomsByNumber.clear();
        for (int index = 0; index < old.size(); index++) {
            newIndex[index] = atoms.size();
            if (!droppedAtoms.contains(index)) {
                atoms.add(old.get(index));
                incident.add(new ArrayList<>());
            }
        }
        for (TableBond bond : newBonds) {
            bond.from = newIndex[bond.from];
            bond.to = newIndex[bond.to];
            bonds.add(bond);
            incident.get(bond.from).add(bond);
            incident.get(bond.to).add(bond);
        }
    }

    /** The index of the atom that this line refers to by its number. */
    int indexOf(int number, Line line) throws ChemistryException {
        Integer index = atomsByNumber.get(number);
        if (index == null) {
            throw line.error("there is no atom " + number + ".");
        }
        return index;
    }

    TableAtom atom(int number, Line line) throws ChemistryException {
        return atoms.get(indexOf(number, line));
    }

    TableBond bond(int number, Line line) throws ChemistryException {
        TableBond bond = bondsByNumber.get(number);
        if (bond == null) {
            throw line.error("there is no bond " + number + ".");
        }
        return bond;
    }

    SGroup group(int number, Line line) {
        return groups.computeIfAbsent(number, unused -> new SGroup(line));
    }

    List<TableBond> bondsOf(int atom) {
        return incident.get(atom);
    }

    int bondOrderSum(int atom) {
        int sum = 0;
        for (TableBond bond : bondsOf(atom)) {
            sum += bond.order();
        }
        return sum;
    }

    List<Position> positions() {
        return atoms.stream().map(atom -> atom.position).toList();
    }

    void report(boolean present, Unsupported feature) {
        if (present) {
            feature.report(remarks);
        }
    }

    /** Names for a message, cut short. */
    static String listed(Collection<String> names) {
        return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
    }

    static int integer(String text, Line line) throws ChemistryException {
        if (!INTEGER.matcher(text).matches()) {
            throw line.error(Text.quoted(text) + " is not a whole number.");
        }
        return Integer.parseInt(text);
    }

    /** The three are decimal numbers. */
    static Position position(List<String> coordinates, Line line) throws ChemistryException {
        final double furthest = 1e10;
        // Adding zero turns -0.0 into 0.0, which compares equal to the origin.
        double[] xyz = coordinates.stream()
                .mapToDouble(text -> Double.parseDouble(text) + 0.0)
                .toArray();
        if (Math.abs(xyz[0]) + Math.abs(xyz[1]) + Math.abs(xyz[2]) >= furthest) {
            throw line.error("the atom has a coordinate that is too large.");
        }
        return new Position(xyz[0], xyz[1], xyz[2]);
    }
}
