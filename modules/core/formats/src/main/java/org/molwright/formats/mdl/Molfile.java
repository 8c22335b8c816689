package org.molwright.formats.mdl;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.molwright.chemistry.Finding;
import org.molwright.chemistry.Metallocenes;
import org.molwright.chemistry.Perception;
import org.molwright.formats.Entry;
import org.molwright.formats.text.Line;
import org.molwright.model.Atom;
import org.molwright.model.ChemistryException;
import org.molwright.model.ElectronicState;
import org.molwright.model.Molecule;
import org.molwright.model.Project;
import org.molwright.model.Remarks;
import org.molwright.model.Sketch;

/**
 * One molfile, as a drawing, a geometry or a molecule without coordinates. CDK's readers were passed over because they
 * drop or guess at fields without saying so.
 */
final class Molfile {
    private static final int HEADER_LINES = 3;
    private static final Pattern COUNTS = Pattern.compile("[ \\d]{2}\\d[ \\d]{2}\\d[ \\d]*(?i:v[23]000)?\\s*");

    private static final Pattern OTHER_KIND = Pattern.compile("\\$(RXN|MDL|RDFILE)(?:\\s.*)?");
    private static final Map<String, String> OTHER_KINDS =
            Map.of("RXN", "a reaction file", "MDL", "an R-group query file", "RDFILE", "a reaction data file");

    /** Only these heed the chiral flag. Others leave it unset for single isomers too. */
    private static final Pattern MDL_PROGRAM = Pattern.compile("..(-ISIS-|SMMXDraw|ACCLDraw)");

    private final List<Line> lines;
    private final int countsLine;

    Molfile(List<Line> lines) {
        this.lines = lines;
        // Pasting often adds or drops blank lines at the top, so the counts line is looked for.
        countsLine = IntStream.concat(IntStream.of(HEADER_LINES), IntStream.range(0, lines.size()))
                .filter(index -> index < lines.size()
                        && COUNTS.matcher(lines.get(index).text()).matches())
                .findFirst()
                .orElse(-1);
    }

    String title() {
        return header(0).strip();
    }

    Entry parse() throws ChemistryException {
        ConnectionTable table = table();
        if (table.atoms.isEmpty()) {
            throw lines.get(countsLine).error("the molfile has no atoms.");
        }
        Entry entry = entryOf(Structure.of(table), table);
        entry = entry.withProject(entry.project().withComment(header(2).strip()));
        if (lines.stream().limit(Math.max(0, countsLine - HEADER_LINES)).anyMatch(line -> !line.isBlank())) {
            table.remarks.note("The lines before the molfile's title were not kept.");
        }
        return entry.plus(table.remarks);
    }

    private ConnectionTable table() throws ChemistryException {
        for (Line line : lines.subList(0, countsLine < 0 ? lines.size() : countsLine)) {
            Matcher other = OTHER_KIND.matcher(line.text());
            if (other.matches()) {
                throw line.error("this is " + OTHER_KINDS.get(other.group(1))
                        + ", not a molfile. Save the molecule that you want as a molfile of its own.");
            }
        }
        if (countsLine < 0) {
            throw lines.get(Math.min(HEADER_LINES, lines.size() - 1))
                    .error("expected a molfile's counts line, with the numbers of atoms and bonds.");
        }
        List<Line> table = lines.subList(countsLine, lines.size());
        return table.get(0).text().toUpperCase(Locale.ROOT).contains("V3000")
                ? V3000Parser.parse(table)
                : V2000Parser.parse(table);
    }

    private Entry entryOf(Structure structure, ConnectionTable table) throws ChemistryException {
        noteForcedTriplets(structure.graph(), table.remarks);
        if (Dimensions.isGeometry(structure, header(1))) {
            return SpatialTable.entryOf(title(), structure, table);
        }
        if (table.atoms.size() > 1
                && structure.positions().stream().allMatch(structure.positions().get(0)::equals)) {
            return Entry.of(title(), Metallocenes.joined(Parities.moleculeOf(structure, table), table.remarks));
        }
        if (Dimensions.hasDepth(structure)) {
            table.remarks.note("The coordinates are those of a drawing, so their z values were not kept.");
        }
        if (!table.chiral
                && !structure.wedges().isEmpty()
                && MDL_PROGRAM.matcher(header(1)).lookingAt()) {
            table.remarks.note("The chiral flag is not set, by which the program that wrote the file means a racemate."
                    + " The isomer that is drawn was read.");
        }
        Sketch sketch = Projections.redrawn(structure.sketch(table.remarks), table);
        Parities.checkDrawing(sketch, table);
        if (!Metallocenes.joined(structure.graph(), new Remarks()).equals(structure.graph())) {
            return Entry.of(title(), Metallocenes.joined(Perception.molecule(sketch), table.remarks));
        }
        if (!structure.wedges().isEmpty()) {
            Perception.findings(sketch).stream()
                    .filter(finding -> finding.kind() == Finding.Kind.AMBIGUOUS_WEDGE
                            || finding.kind() == Finding.Kind.STRAY_WEDGE)
                    .forEach(finding -> table.remarks.warn(finding.message()));
        }
        return Entry.of(Project.EMPTY.withTitle(title()).withSketch(sketch));
    }

    /** RDKit marks every carbene as a triplet, also those that its user took for singlets. */
    private static void noteForcedTriplets(Molecule graph, Remarks remarks) {
        final int mostChecked = 8;
        List<Atom> triplets = graph.atoms().stream()
                .filter(atom -> atom.spin() == Atom.Spin.TRIPLET)
                .limit(mostChecked)
                .toList();
        if (!triplets.isEmpty()) {
            Molecule unstated = new Molecule(
                    graph.atoms().stream()
                            .map(atom -> atom.withSpin(Atom.Spin.UNSTATED))
                            .toList(),
                    graph.bonds(),
                    List.of());
            triplets.stream()
                    .filter(atom -> ElectronicState.spinAt(unstated, atom.id()) == Atom.Spin.SINGLET)
                    .forEach(atom -> remarks.note(graph.label(atom.id())
                            + " was read as a triplet, as the file says, though its ground state is a singlet."));
        }
    }

    private String header(int row) {
        int index = countsLine < 0 ? row : countsLine - HEADER_LINES + row;
        return index >= 0 && index < lines.size() ? lines.get(index).text() : "";
    }
}
