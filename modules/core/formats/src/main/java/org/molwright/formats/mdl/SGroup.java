package org.molwright.formats.mdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.molwright.formats.text.Line;
import org.molwright.formats.text.Text;
import org.molwright.model.ChemistryException;
import org.molwright.model.Polyhedron;

/** An S-group: a set of atoms that is abbreviated, bracketed or given data. */
final class SGroup {
    private static final Pattern IMPLICIT_HYDROGENS = Pattern.compile("IMPL_H(\\d{1,2})");

    /** The name of the data field that holds the shape of a drawn metal. */
    static final String SHAPE = "MOLWRIGHT_SHAPE";

    private final Line line;

    /** Indices of atoms. */
    final List<Integer> atoms = new ArrayList<>();

    /** Numbers of bonds, as the file has them. */
    final List<Integer> bonds = new ArrayList<>();

    final StringBuilder data = new StringBuilder();
    String type = "";
    String label = "";
    String fieldName = "";
    String residueClass = "";

    SGroup(Line line) {
        this.line = line;
    }

    /** Moves what bears on the molecule to the table's atoms and bonds, and reports the rest. */
    void applyTo(ConnectionTable table) throws ChemistryException {
        switch (type) {
            case "SUP" -> applyAbbreviation(table);
            case "DAT" -> applyData(table);
            // All the repeats of a multiple group are among the atoms.
            case "MUL", "GEN", "COM" -> table.report(true, Unsupported.GROUPS);
            case "SRU", "MON", "MER", "COP", "CRO", "MOD", "GRA", "ANY" -> table.report(true, Unsupported.POLYMERS);
            case "MIX", "FOR" -> table.report(true, Unsupported.MIXTURES);
            default ->
                table.remarks.warn(
                        "An S-group of the unknown type " + Text.quoted(type) + " was not kept. Its atoms were.");
        }
    }

    /**
     * A single atom is a placeholder for the label, and several are what it stands for. The label of a leaving group
     * names the end of a chain, as COOH does on the last oxygen of a peptide.
     */
    private void applyAbbreviation(ConnectionTable table) {
        if (atoms.size() == 1 && isPlaceholder(table.atoms.get(atoms.get(0)))) {
            table.atoms.get(atoms.get(0)).alias = label;
            return;
        }
        table.report(true, Unsupported.GROUPS);
        for (int index : atoms) {
            TableAtom atom = table.atoms.get(index);
            if (atom.alias.equals(label)) {
                atom.alias = "";
            }
        }
    }

    /** The carbon of a methyl group is all the atoms that it has. */
    private boolean isPlaceholder(TableAtom atom) {
        return !label.isEmpty() && !residueClass.equals("LGRP") && !(label.equals("Me") && atom.symbol.equals("C"));
    }

    /** Marvin and RDKit keep here what the format has no field for. */
    private void applyData(ConnectionTable table) throws ChemistryException {
        Matcher hydrogens = IMPLICIT_HYDROGENS.matcher(data.toString().strip());
        if (fieldName.equals("MRV_IMPLICIT_H") && hydrogens.matches()) {
            atoms.forEach(atom -> table.atoms.get(atom).hydrogens = Integer.parseInt(hydrogens.group(1)));
        } else if (fieldName.equals("HYD")) {
            applyToEachAtom(table, (atom, count) -> atom.hydrogens = count);
        } else if (fieldName.equals("ZCH")) {
            applyToEachAtom(table, (atom, charge) -> atom.charge = charge);
        } else if (fieldName.equals("ZBO")) {
            for (int bond : bonds) {
                table.bond(bond, line).type = TableBond.ZERO_ORDER;
            }
        } else if (fieldName.equals("MRV_COORDINATE_BOND_TYPE")) {
            table.bond(ConnectionTable.integer(data.toString().strip(), line), line).type = TableBond.COORDINATION;
        } else if (fieldName.equals(SHAPE)) {
            Optional<Polyhedron> shape = Stream.of(Polyhedron.values())
                    .filter(each -> each.name().equals(data.toString().strip()))
                    .findFirst();
            atoms.forEach(atom -> table.atoms.get(atom).shape = shape);
            if (shape.isEmpty()) {
                table.remarks.warn(
                        "The shape " + Text.quoted(data.toString()) + " of a metal is not known, and was not kept.");
            }
        } else if (fieldName.startsWith("MRV_MULTICENTER")) {
            table.report(true, Unsupported.MULTICENTER_BONDS);
        } else if (data.toString().strip().matches("(?i)\\(?(rac(emic|emate)?|±|\\+/-|rel(ative)?)\\)?")
                || fieldName.toUpperCase(Locale.ROOT).contains("CHARGE_ON_GROUP")) {
            table.remarks.warn("The data attached to the structure, " + Text.quoted(fieldName + " " + data)
                    + ", was not applied. The structure was read as it is drawn.");
        } else {
            table.report(true, Unsupported.GROUPS);
        }
    }

    private void applyToEachAtom(ConnectionTable table, ObjIntConsumer<TableAtom> change) throws ChemistryException {
        String[] values = data.toString().split(";", -1);
        if (values.length < atoms.size()) {
            throw line.error("the S-group " + fieldName + " has fewer values than atoms.");
        }
        for (int at = 0; at < atoms.size(); at++) {
            change.accept(table.atoms.get(atoms.get(at)), ConnectionTable.integer(values[at].strip(), line));
        }
    }
}
