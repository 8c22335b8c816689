package org.molwright.formats.mdl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.DonorTable;
import org.molwright.model.Atom;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;
import org.molwright.model.SketchBond;
import org.molwright.model.Stereo;
import org.molwright.model.Valence;

/** The coordination, zero-order and haptic bonds of a table. */
final class DativeBonds {
    private DativeBonds() {}

    /** A bond from a metal to a dummy atom that stands for several atoms becomes one to each of them. */
    static void expandHaptic(ConnectionTable table) throws ChemistryException {
        List<TableBond> bonds = new ArrayList<>();
        Set<Integer> centroids = new HashSet<>();
        Set<Set<Integer>> bonded = new HashSet<>();
        table.bonds.forEach(bond -> bonded.add(Set.of(bond.from, bond.to)));
        for (TableBond bond : table.bonds) {
            int metal = isMetal(table, bond.from) ? bond.from : bond.to;
            int end = bond.other(metal);
            if (bond.endpoints.isEmpty() || !isMetal(table, metal) || !isCentroid(table, end)) {
                bonds.add(bond);
                continue;
            }
            centroids.add(end);
            int before = bonds.size();
            for (int number : bond.endpoints) {
                int atom = table.indexOf(number, bond.line);
                if (atom == metal || isCentroid(table, atom)) {
                    throw bond.line.error("atom " + number + " cannot be among the ends of this bond.");
                }
                if (bonded.add(Set.of(atom, metal))) {
                    TableBond contact = new TableBond(bond.line, atom, metal, TableBond.COORDINATION);
                    contact.mark = bond.mark;
                    contact.fromMetal = true;
                    bonds.add(contact);
                }
            }
            if (table.atoms.get(metal).valence != TableAtom.UNSTATED) {
                table.atoms.get(metal).valence =
                        Math.max(0, table.atoms.get(metal).valence + bonds.size() - before - 1);
            }
        }
        if (!centroids.isEmpty()) {
            table.replace(bonds, centroids);
        }
    }

    /** Turns each bond without an order to start at its donor. One that is only a hydrogen bond is left out. */
    static void direct(ConnectionTable table, List<Atom> atoms) throws ChemistryException {
        List<TableBond> kept = new ArrayList<>();
        for (TableBond bond : table.bonds) {
            if (bond.isDative() && isHydrogenBond(bond, table, atoms)) {
                table.remarks.note(ConnectionTable.HYDROGEN_BONDS);
                continue;
            }
            if (bond.isDative()) {
                direct(bond, atoms);
            }
            kept.add(bond);
        }
        if (kept.size() < table.bonds.size()) {
            table.replace(kept, Set.of());
        }
    }

    /** Whether the rules for donors bear on the table. */
    static boolean mayApply(ConnectionTable table, List<Atom> atoms) {
        return table.bonds.stream()
                .anyMatch(bond -> bond.isDative()
                        || DonorTable.mayApply(atoms.get(bond.from).element())
                        || DonorTable.mayApply(atoms.get(bond.to).element()));
    }

    /** Aromatic bonds are single ones in it. */
    static DonorTable donorTable(ConnectionTable table, List<Atom> atoms, int[] hydrogens) {
        return new DonorTable(
                atoms,
                table.bonds.stream()
                        .map(bond -> bond.isDative()
                                ? new SketchBond(bond.from, bond.to, BondOrder.SINGLE, BondMark.COORDINATE)
                                : SketchBond.plain(bond.from, bond.to, BondOrder.of(bond.order())))
                        .toList(),
                hydrogens,
                atom -> table.atoms.get(atom).statesHydrogens());
    }

    /** As a drawing has it. A wedge starts at the metal and says where the ligand is, unless it is a stereocenter's own. */
    static SketchBond drawn(TableBond bond, Molecule graph, Set<Integer> stereocenters) {
        if (bond.mark == BondMark.NONE || !graph.element(bond.to).isMetal()) {
            return new SketchBond(bond.from, bond.to, BondOrder.SINGLE, BondMark.COORDINATE);
        }
        SketchBond marked = new SketchBond(bond.from, bond.to, BondOrder.SINGLE, bond.mark, true);
        return !bond.fromMetal
                        && stereocenters.contains(bond.from)
                        && graph.bondBetween(bond.from, bond.to)
                                .filter(each -> Sites.isHaptic(graph, each))
                                .isEmpty()
                ? marked
                : marked.reversed();
    }

    /** The atoms that have a tetrahedral configuration, or leave one open. A carbon that is bound by its π bond has none. */
    static Set<Integer> stereocenters(Molecule molecule) {
        return Stream.concat(molecule.stereo().stream(), Configurations.unspecified(molecule).stream())
                .filter(Stereo.Tetrahedral.class::isInstance)
                .map(site -> site.focus().get(0))
                .filter(atom -> molecule.element(atom) != Element.C || molecule.valence(atom) <= 4)
                .collect(Collectors.toSet());
    }

    private static void direct(TableBond bond, List<Atom> atoms) throws ChemistryException {
        Atom from = atoms.get(bond.from);
        Atom to = atoms.get(bond.to);
        if (from.element().isMetal() || to.element().isMetal()) {
            bond.fromMetal |= !to.element().isMetal();
            bond.startAt(to.element().isMetal() ? bond.from : bond.to);
        } else if (from.element() == Element.B && to.element() != Element.B) {
            bond.startAt(bond.to);
        } else if (bond.type == TableBond.ZERO_ORDER && to.element() != Element.B) {
            throw bond.line.error(
                    "Molwright reads a zero-order bond only to a metal or to boron, and this one is not.");
        }
    }

    private static boolean isHydrogenBond(TableBond bond, ConnectionTable table, List<Atom> atoms) {
        return IntStream.of(bond.from, bond.to)
                .anyMatch(end -> atoms.get(end).element() == Element.H
                        && table.bondOrderSum(end) > 0
                        && Valence.valenceElectrons(atoms.get(bond.other(end)).element()) > 4);
    }

    private static boolean isCentroid(ConnectionTable table, int atom) {
        return !isMetal(table, atom)
                && table.bondsOf(atom).stream()
                        .allMatch(bond -> !bond.endpoints.isEmpty() && isMetal(table, bond.other(atom)))
                && !table.bondsOf(atom).isEmpty()
                && Element.ofSymbol(table.atoms.get(atom).symbol)
                        .filter(element -> element != Element.DUMMY && element != Element.C)
                        .isEmpty();
    }

    private static boolean isMetal(ConnectionTable table, int atom) {
        return Element.ofSymbol(table.atoms.get(atom).symbol)
                .filter(Element::isMetal)
                .isPresent();
    }
}
