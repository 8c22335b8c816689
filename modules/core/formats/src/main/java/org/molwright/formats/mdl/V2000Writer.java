package org.molwright.formats.mdl;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.Decimals;
import org.molwright.model.Position;
import org.molwright.model.SketchBond;

/** Writes a table in the columns of V2000, from the counts line to the last property. */
final class V2000Writer {
    private static final int MOST_ROWS = 999;

    /** In Å: what fits the ten columns of a coordinate. */
    private static final double REACH = 9999;

    private static final int PAIRS_IN_A_LINE = 8;

    private final WrittenTable table;
    private final StringBuilder text = new StringBuilder();

    private V2000Writer(WrittenTable table) {
        this.table = table;
    }

    static boolean canHold(WrittenTable table) {
        return !table.complex().needsV3000()
                && Math.max(table.atoms().size(), table.bonds().size()) <= MOST_ROWS
                && table.atoms().stream().allMatch(row -> row.position().length() <= REACH);
    }

    static String text(WrittenTable table) {
        V2000Writer writer = new V2000Writer(table);
        writer.fields(
                table.atoms().size(), table.bonds().size(), 0, 0, table.chiral() ? 1 : 0, 0, 0, 0, 0, 0, MOST_ROWS);
        writer.text.append(" V2000\n");
        table.atoms().forEach(writer::writeAtom);
        table.bonds().forEach(writer::writeBond);
        writer.writeLabels();
        writer.writeProperty("CHG", row -> row.atom().charge());
        writer.writeProperty("RAD", WrittenTable.Row::radical);
        writer.writeProperty("ISO", row -> row.atom().isotope());
        writer.writeProperty("RGP", WrittenTable.Row::rGroup);
        return writer.text.toString();
    }

    private void writeAtom(WrittenTable.Row row) {
        Position at = row.position();
        DoubleStream.of(at.x(), at.y(), at.z()).forEach(value -> pad(Decimals.of(value, 4), 10));
        text.append(' ')
                .append(row.symbol())
                .append(" ".repeat(3 - row.symbol().length()))
                .append(" 0");
        int charge = row.atom().charge();
        int code = charge == 0 || Math.abs(charge) > 3 ? 0 : V2000Parser.DOUBLET_CODE - charge;
        int valence = row.valence() == 0 ? V2000Parser.NO_VALENCE : Math.max(0, row.valence());
        fields(code, row.parity(), 0, 0, valence, 0, 0, 0, 0, 0, 0);
        text.append('\n');
    }

    private void writeBond(SketchBond bond) {
        int either = bond.order() == BondOrder.DOUBLE ? 3 : 4;
        int stereo = bond.mark() == BondMark.WEDGE
                ? 1
                : bond.mark() == BondMark.HASH ? 6 : bond.mark() == BondMark.EITHER ? either : 0;
        fields(bond.from() + 1, bond.to() + 1, bond.order().valence(), stereo, 0, 0, 0);
        text.append('\n');
    }

    private void writeLabels() {
        for (int atom = 0; atom < table.atoms().size(); atom++) {
            String label = table.atoms().get(atom).label();
            if (!label.isEmpty()) {
                text.append("A  ");
                fields(atom + 1);
                text.append('\n').append(SdfWriter.defused(label)).append('\n');
            }
        }
    }

    private void writeProperty(String tag, ToIntFunction<WrittenTable.Row> value) {
        int[] atoms = IntStream.range(0, table.atoms().size())
                .filter(atom -> value.applyAsInt(table.atoms().get(atom)) != 0)
                .toArray();
        for (int first = 0; first < atoms.length; first += PAIRS_IN_A_LINE) {
            int count = Math.min(PAIRS_IN_A_LINE, atoms.length - first);
            text.append("M  ").append(tag);
            fields(count);
            for (int atom : Arrays.copyOfRange(atoms, first, first + count)) {
                text.append(' ');
                fields(atom + 1);
                text.append(' ');
                fields(value.applyAsInt(table.atoms().get(atom)));
            }
            text.append('\n');
        }
    }

    private void fields(int... values) {
        for (int value : values) {
            pad(String.valueOf(value), 3);
        }
    }

    private void pad(String value, int width) {
        text.append(" ".repeat(Math.max(0, width - value.length()))).append(value);
    }
}
