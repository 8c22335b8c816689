package org.molwright.document.storage;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.molwright.document.Notice;
import org.molwright.document.XyzImport;
import org.molwright.formats.Entry;
import org.molwright.formats.FileKinds;
import org.molwright.formats.RecordFile;
import org.molwright.formats.SourceRecord;
import org.molwright.model.Bond;
import org.molwright.model.ChemistryException;
import org.molwright.model.Geometry;
import org.molwright.model.Project;

/**
 * A record made ready to show.
 *
 * @param notice what the user should know about it
 */
public record LoadedRecord(int index, Entry entry, Optional<Notice> notice) {
    /**
     * Files that state their bonds get a drawing, unless only the geometry is wanted. Projects stay as saved. Bare
     * coordinates stay 3D only, but for a complex, whose ligands are swapped in its drawing. Slow: not for the event thread.
     */
    static LoadedRecord of(RecordFile file, int index, boolean geometryOnly) throws ChemistryException {
        Entry entry = file.parse(index);
        boolean bare = FileKinds.isXyz(file.extension());
        if (entry.geometry().filter(each -> !each.molecule().hasBondOrders()).isPresent()) {
            String reason = bare && XyzImport.skipsChecks()
                    ? "Chemistry checks on XYZ import are off"
                    : "No bond orders fit these coordinates";
            return new LoadedRecord(
                    index,
                    entry,
                    notice(entry, reason + ", so only the connectivity is shown.")
                            .map(notice ->
                                    notice.withRemedy("Find Bond Orders...", DocumentAccess.get()::askForBondOrders)));
        }
        if ((bare && !isComplex(entry))
                || FileKinds.holdsProject(file.extension())
                || (geometryOnly && entry.geometry().isPresent())) {
            return new LoadedRecord(index, entry, notice(entry));
        }
        try {
            return new LoadedRecord(
                    index, entry.withProject(entry.project().withSketch(entry.sketch())), notice(entry));
        } catch (ChemistryException e) {
            if (entry.geometry().isEmpty()) {
                throw new ChemistryException(file.about(index, String.valueOf(e.getMessage())), e);
            }
            return new LoadedRecord(index, entry, notice(entry, "There is no drawing. " + e.getMessage()));
        }
    }

    /** Like {@link #of}, but a bad record is an empty one with the reason, so that it does not bar the others. */
    public static LoadedRecord orEmpty(RecordFile file, int index, boolean geometryOnly) {
        try {
            return of(file, index, geometryOnly);
        } catch (ChemistryException e) {
            SourceRecord record = file.records().get(index);
            Entry empty = Entry.of(Project.EMPTY.withTitle(record.title()))
                    .withFields(record.fields().get())
                    .withNotes(List.of("The structure that could not be read is replaced."));
            return new LoadedRecord(index, empty, Optional.of(Notice.error(e)));
        }
    }

    /** A larger one is likelier a box of solvent or a protein than something to draw. */
    private static boolean isComplex(Entry entry) {
        final int mostAtoms = 500;
        return entry.geometry()
                .map(Geometry::molecule)
                .filter(molecule -> molecule.atomCount() <= mostAtoms
                        && molecule.bonds().stream().anyMatch(bond -> bond.kind() != Bond.Kind.COVALENT))
                .isPresent();
    }

    private static Optional<Notice> notice(Entry entry, String... more) {
        String text =
                Stream.concat(entry.plainNotes().stream(), Stream.of(more)).collect(Collectors.joining(" "));
        return text.isEmpty() ? Optional.empty() : Optional.of(Notice.information(text));
    }
}
