package org.molwright.formats.mdl;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.molwright.formats.text.Line;
import org.molwright.formats.text.Text;
import org.molwright.model.BondMark;
import org.molwright.model.ChemistryException;

/** Reads a V3000 table, as BIOVIA's CTfile Formats describes it, in linear time. */
final class V3000Parser {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[Ee][+-]?\\d{1,3})?");
    private static final Pattern COUNT = Pattern.compile("\\d{1,18}");

    private final ConnectionTable table = new ConnectionTable();
    private final Set<String> unknown = new LinkedHashSet<>();
    private int bondCount;

    private V3000Parser() {}

    /** The lines start with the molfile's counts line. */
    static ConnectionTable parse(List<Line> lines) throws ChemistryException {
        List<Line> statements = V3000Statement.joined(lines);
        Line last = lines.get(lines.size() - 1);
        V3000Statement counts = V3000Statement.of(statements.size() < 2 ? last : statements.get(1));
        if (!counts.keyword(0).equals("COUNTS")
                || !COUNT.matcher(counts.keyword(1)).matches()
                || !COUNT.matcher(counts.keyword(2)).matches()) {
            throw counts.line().error("expected BEGIN CTAB, and then COUNTS with the numbers of atoms and bonds.");
        }
        long atoms = Long.parseLong(counts.keyword(1));
        long bonds = Long.parseLong(counts.keyword(2));
        counts.line().checkSize(atoms, bonds);
        V3000Parser parser = new V3000Parser();
        ConnectionTable table = parser.table;
        table.chiral = counts.keyword(5).equals("1");
        int end = parser.readTable(statements);
        if (end == statements.size()) {
            throw last.error("the molfile ends before END CTAB.");
        }
        if (table.atoms.size() != atoms || parser.bondCount != bonds) {
            throw counts.line()
                    .error("the counts are " + atoms + " atoms and " + bonds + " bonds, but " + table.atoms.size()
                            + " and " + parser.bondCount + " are listed.");
        }
        parser.readDefinitions(statements.subList(end + 1, statements.size()));
        if (!parser.unknown.isEmpty()) {
            table.remarks.note(
                    "Unknown V3000 keywords were passed over: " + ConnectionTable.listed(parser.unknown) + ".");
        }
        PropertyLines.read(
                lines.stream()
                        .skip(1)
                        .filter(line -> !V3000Statement.isPart(line))
                        .toList(),
                table);
        return table;
    }

    /** Returns the index of END CTAB, or the number of statements if there is none. */
    private int readTable(List<Line> statements) throws ChemistryException {
        String block = "";
        for (int index = 2; index < statements.size(); index++) {
            V3000Statement statement = V3000Statement.of(statements.get(index));
            if (statement.keyword(0).equals("END")) {
                if (statement.keyword(1).equals("CTAB")) {
                    return index;
                }
                block = "";
            } else if (statement.keyword(0).equals("BEGIN")) {
                block = statement.keyword(1);
            } else {
                read(block, statement);
            }
        }
        return statements.size();
    }

    private void read(String block, V3000Statement statement) throws ChemistryException {
        switch (block.isEmpty() ? statement.keyword(0) : block) {
            case "ATOM" -> readAtom(statement);
            case "BOND" -> readBond(statement);
            case "SGROUP" -> readGroup(statement);
            case "COLLECTION" -> readCollection(statement.keyword(0));
            case "LINKNODE" -> table.report(true, Unsupported.LINK_NODES);
            case "OBJ3D" -> table.report(true, Unsupported.DECORATIONS);
            default -> unknown.add(Text.quoted(block.isEmpty() ? statement.keyword(0) : block));
        }
    }

    /** What follows END CTAB. */
    private void readDefinitions(List<Line> statements) throws ChemistryException {
        for (Line line : statements) {
            if (line.text().toUpperCase(Locale.ROOT).startsWith("BEGIN TEMPLATE")) {
                throw line.error("the residues of this sequence are templates, which Molwright does not expand."
                        + " Save it with all its atoms.");
            }
        }
        if (!statements.isEmpty()) {
            V3000Statement first = V3000Statement.of(statements.get(0));
            if (first.keyword(1).equals("RGROUP")) {
                table.report(true, Unsupported.R_GROUP_DEFINITIONS);
            } else {
                table.remarks.warn(
                        "What follows END CTAB, from line " + first.line().number() + ", was not read.");
            }
        }
    }

    private void readAtom(V3000Statement statement) throws ChemistryException {
        Line line = statement.line();
        List<String> words = statement.words();
        int x = statement.keyword(1).equals("NOT") ? 3 : 2;
        if (words.size() < x + 3
                || words.get(1).isBlank()
                || !words.subList(x, x + 3).stream().allMatch(NUMBER.asMatchPredicate())) {
            throw line.error("expected an atom: its number, an element and three coordinates with decimal points.");
        }
        TableAtom atom = new TableAtom(
                line,
                String.join("", words.subList(1, x)).strip(),
                ConnectionTable.position(words.subList(x, x + 3), line));
        table.addAtom(statement.integer(0), atom);
        table.report(words.size() > x + 3 && statement.integer(x + 3) != 0, Unsupported.MAPS);
        for (String key : statement.options().keySet()) {
            if (!statement.text(key).equals("0")) {
                readAtomOption(atom, statement, key);
            }
        }
    }

    private void readAtomOption(TableAtom atom, V3000Statement statement, String key) throws ChemistryException {
        switch (key) {
            case "CHG" -> atom.charge = statement.integer(key);
            case "RAD" -> atom.radical = statement.integer(key);
            case "CFG" -> atom.parity = statement.integer(key);
            case "MASS" ->
                atom.massNumber = statement.text(key).matches("\\d{1,3}\\.\\d*")
                        ? (int) Math.round(Double.parseDouble(statement.text(key)))
                        : statement.integer(key);
            // In these two, -1 stands for none.
            case "VAL" -> atom.valence = Math.max(0, statement.integer(key));
            case "HCOUNT" -> {
                atom.expectedHydrogens = Math.max(0, statement.integer(key));
                table.report(atom.expectedHydrogens > 0, Unsupported.QUERIES);
            }
            case "RGROUPS" -> statement.list(key).stream().findFirst().ifPresent(number -> atom.symbol = "R" + number);
            case "STBOX", "SUBST", "UNSAT", "RBCNT" -> table.report(true, Unsupported.QUERIES);
            case "INVRET", "EXACHG" -> table.report(true, Unsupported.MAPS);
            case "ATTCHPT" -> table.report(true, Unsupported.ATTACHMENT_POINTS);
            case "ATTCHORD" -> {
                if (statement.options().containsKey("CLASS")) {
                    throw atom.line.error("this atom is a whole residue, named by a template, which Molwright does"
                            + " not expand. Save the sequence with all its atoms.");
                }
            }
            case "CLASS", "SEQID", "SEQNAME" -> table.report(true, Unsupported.RESIDUES);
            default -> unknown.add(Text.quoted(key));
        }
    }

    private void readBond(V3000Statement statement) throws ChemistryException {
        if (statement.words().size() < 4) {
            throw statement.line().error("expected a bond: its number, a type and two atom numbers.");
        }
        bondCount++;
        TableBond bond = table.addBond(
                statement.line(),
                statement.integer(0),
                statement.integer(2),
                statement.integer(3),
                statement.integer(1));
        for (String key : statement.options().keySet()) {
            boolean set = !statement.text(key).equals("0");
            switch (key) {
                // Open Babel writes the codes of V2000.
                case "CFG" ->
                    bond.mark = switch (statement.integer(key)) {
                        case 0 -> BondMark.NONE;
                        case 1 -> BondMark.WEDGE;
                        case 2, 4 -> BondMark.EITHER;
                        case 3, 6 -> BondMark.HASH;
                        default -> throw bond.line.error("a bond's CFG is 1 (wedge), 2 (either) or 3 (hash).");
                    };
                case "TOPO", "STBOX" -> table.report(set, Unsupported.QUERIES);
                case "RXCTR" -> table.report(set, Unsupported.MAPS);
                case "ENDPTS", "ATTACH" -> {
                    bond.multicenter = true;
                    bond.endpoints = statement.text("ATTACH").equalsIgnoreCase("ANY") && !bond.isDative()
                            ? List.of()
                            : statement.list("ENDPTS");
                }
                // How a coordination or hydrogen bond is drawn.
                case "DISP" -> {}
                default -> unknown.add(Text.quoted(key));
            }
        }
    }

    private void readGroup(V3000Statement statement) throws ChemistryException {
        if (statement.line().text().startsWith("DEFAULT")) {
            return;
        }
        // Nothing that we read refers to an S-group by its number.
        SGroup group = table.group(-1 - table.groups.size(), statement.line());
        String type = statement.keyword(1);
        group.type = type.substring(0, Math.min(3, type.length()));
        group.label = statement.text("LABEL").strip();
        group.fieldName = statement.text("FIELDNAME").strip();
        group.residueClass = statement.text("CLASS");
        group.data.append(statement.text("FIELDDATA"));
        group.bonds.addAll(statement.list("CBONDS"));
        group.bonds.addAll(statement.list("XBONDS"));
        for (int atom : statement.list("ATOMS")) {
            group.atoms.add(table.indexOf(atom, statement.line()));
        }
    }

    /** Stereo groups list atoms, or bonds for axes; those that begin with STEB are of double bonds. */
    private void readCollection(String name) {
        if (name.matches("MDLV30/STEB?RAC.*")) {
            table.report(true, Unsupported.RACEMIC);
        } else if (name.matches("MDLV30/STEB?REL.*")) {
            table.report(true, Unsupported.RELATIVE);
        } else if (name.matches("MDLV30/STEB?ABS")) {
            table.chiral = true;
        } else {
            table.report(true, Unsupported.DECORATIONS);
        }
    }
}
