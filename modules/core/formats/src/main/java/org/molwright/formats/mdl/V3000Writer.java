package org.molwright.formats.mdl;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.molwright.model.BondMark;
import org.molwright.model.Decimals;
import org.molwright.model.Position;
import org.molwright.model.SketchBond;

/** Writes a table as V3000 statements, from the counts line to END CTAB. */
final class V3000Writer {
    /** What is left of 80 columns beside the prefix and the dash that continues a line. */
    private static final int WIDTH = 72;

    private final StringBuilder text = new StringBuilder("  0  0  0     0  0            999 V3000\n");

    private V3000Writer() {}

    static String text(WrittenTable table) {
        List<String> atoms = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (WrittenTable.Row row : table.atoms()) {
            atoms.add(atom(row));
            if (!row.label().isEmpty()) {
                // V3000 has no aliases, and other programs refuse a label in place of a symbol.
                labels.add("SUP 0 ATOMS=(1 " + atoms.size() + ") LABEL=\""
                        + row.label().replace("\"", "\"\"") + '"');
            }
        }
        labels.addAll(data(table));
        V3000Writer writer = new V3000Writer();
        writer.write("BEGIN CTAB");
        writer.write("COUNTS " + atoms.size() + " " + table.bonds().size() + " " + labels.size() + " 0 "
                + (table.chiral() ? 1 : 0));
        writer.writeBlock("ATOM", atoms);
        writer.writeBlock(
                "BOND",
                table.bonds().stream()
                        .map(bond ->
                                bond(bond) + endpoints(table.complex().centroids.getOrDefault(bond.from(), List.of())))
                        .toList());
        writer.writeBlock("SGROUP", labels);
        writer.write("END CTAB");
        return writer.text.toString();
    }

    private static String atom(WrittenTable.Row row) {
        Position at = row.position();
        return row.symbol()
                + DoubleStream.of(at.x(), at.y(), at.z())
                        .mapToObj(value -> Decimals.of(value, 5))
                        .collect(Collectors.joining(" ", " ", " 0"))
                + option("CHG", row.atom().charge())
                + option("RAD", row.radical())
                + option("CFG", row.parity())
                + option("MASS", row.atom().isotope())
                + option("VAL", row.valence() == 0 ? -1 : Math.max(0, row.valence()))
                + (row.rGroup() > 0 ? " RGROUPS=(1 " + row.rGroup() + ")" : "");
    }

    private static String bond(SketchBond bond) {
        int stereo = List.of(BondMark.WEDGE, BondMark.EITHER, BondMark.HASH).indexOf(bond.mark()) + 1;
        return (bond.dative() ? TableBond.COORDINATION : bond.order().valence()) + " " + (bond.from() + 1) + " "
                + (bond.to() + 1) + option("CFG", stereo);
    }

    private static String endpoints(List<Integer> atoms) {
        return atoms.isEmpty() ? "" : " ENDPTS=" + numbers(atoms) + " ATTACH=ALL";
    }

    /** The data S-groups. That of zero-order bonds is as RDKit writes it. */
    private static List<String> data(WrittenTable table) {
        List<String> groups = new ArrayList<>();
        table.complex()
                .shapes
                .forEach((atom, shape) -> groups.add("DAT 0 ATOMS=" + numbers(List.of(atom)) + " FIELDNAME="
                        + SGroup.SHAPE + " FIELDDATA=" + shape.name()));
        List<Integer> zeroOrder = table.complex().zeroOrder;
        if (!zeroOrder.isEmpty()) {
            List<Integer> ends = zeroOrder.stream()
                    .map(table.bonds()::get)
                    .flatMap(bond -> Stream.of(bond.from(), bond.to()))
                    .distinct()
                    .sorted()
                    .toList();
            groups.add("DAT 0 ATOMS=" + numbers(ends) + " CBONDS=" + numbers(zeroOrder) + " FIELDNAME=ZBO");
        }
        return groups;
    }

    private static String numbers(List<Integer> indices) {
        return indices.stream()
                .map(index -> " " + (index + 1))
                .collect(Collectors.joining("", "(" + indices.size(), ")"));
    }

    private static String option(String key, int value) {
        return value == 0 ? "" : " " + key + "=" + value;
    }

    private void writeBlock(String name, List<String> rows) {
        if (!rows.isEmpty()) {
            write("BEGIN " + name);
            for (int row = 0; row < rows.size(); row++) {
                write((row + 1) + " " + rows.get(row));
            }
            write("END " + name);
        }
    }

    private void write(String statement) {
        for (int start = 0; start < statement.length(); start += WIDTH) {
            int end = Math.min(statement.length(), start + WIDTH);
            text.append(V3000Statement.PREFIX)
                    .append(statement, start, end)
                    .append(end < statement.length() ? "-\n" : "\n");
        }
    }
}
