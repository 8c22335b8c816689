package org.molwright.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.molwright.chemistry.Perception;
import org.molwright.document.storage.LoadedRecord;
import org.molwright.document.storage.SaveAttempt;
import org.molwright.document.storage.StoredFile;
import org.molwright.formats.Entry;
import org.molwright.formats.FileReplacement;
import org.molwright.formats.FileStamp;
import org.molwright.formats.FormatWriter;
import org.molwright.formats.ReadOptions;
import org.molwright.formats.RecordFile;
import org.molwright.formats.Revision;
import org.molwright.model.Element;
import org.molwright.model.Formula;
import org.molwright.model.Point;
import org.molwright.model.Progress;
import org.molwright.model.Project;
import org.molwright.model.Selection;

/** A document with several records. */
class RecordsTest {
    private final Document document = new Document("Untitled");

    @TempDir
    Path folder;

    private Path file;
    private RecordFile records;

    @BeforeEach
    void open() throws Exception {
        file = Files.writeString(folder.resolve("three.smi"), "C methane\nN ammonia\nO water\n");
        records = RecordFile.read(file, ReadOptions.DEFAULT, Progress.NONE);
        document.finishLoading(
                new StoredFile(file, FileStamp.of(file)), records, LoadedRecord.orEmpty(records, 0, false));
    }

    @Test
    void theSelectionStaysOnlyBetweenFramesOfTheSameAtoms() throws Exception {
        Path frames = Files.writeString(
                folder.resolve("frames.xyz"),
                "2\n\nH 0 0 0\nF 0.9 0 0\n2\n\nH 0 0 0\nF 1 0 0\n2\n\nH 0 0 0\nCl 1.3 0 0\n");
        RecordFile trajectory = RecordFile.read(frames, ReadOptions.DEFAULT, Progress.NONE);
        document.finishLoading(
                new StoredFile(frames, FileStamp.of(frames)), trajectory, LoadedRecord.orEmpty(trajectory, 0, false));
        document.select(Selection.ofAtom(1));

        document.turnTo(LoadedRecord.orEmpty(trajectory, 1, false));
        assertThat(document.selection()).isEqualTo(Selection.ofAtom(1));

        document.turnTo(LoadedRecord.orEmpty(trajectory, 2, false));
        assertThat(document.selection()).isEqualTo(Selection.NONE);
    }

    @Test
    void bareCoordinatesOfAComplexGetADrawingThatIsNoLoss() throws Exception {
        Path path = Files.writeString(
                folder.resolve("complex.xyz"), "4\ncharge=0\nAu 0 0 0\nCl 2.25 0 0\nC -1.93 0 0\nO -3.06 0 0\n");
        RecordFile file = RecordFile.read(path, ReadOptions.DEFAULT, Progress.NONE);
        Entry entry = LoadedRecord.orEmpty(file, 0, false).entry();

        assertThat(Perception.shows(entry.project().sketch(), entry.geometry().orElseThrow()))
                .isTrue();
        assertThat(LoadedRecord.orEmpty(file, 0, true)
                        .entry()
                        .project()
                        .sketch()
                        .isEmpty())
                .isTrue();
        Revision revision = new Revision(
                file, Map.of(0, new Revision.Change(entry, entry.project().withTitle("gold"), true)), 0);
        try (FileReplacement target = new FileReplacement(path)) {
            assertThat(revision.write(FormatWriter.forFile(path), target).ofWork())
                    .isEmpty();
        }
    }

    @Test
    void undoingAndRedoingEditsAcrossRecordsGivesTheStartAndTheEnd() throws Exception {
        Random random = new Random(5);
        for (int step = 0; step < 40; step++) {
            editRecord(random.nextInt(3));
        }
        Map<Integer, Project> end = document.editedRecords();
        int last = document.recordIndex();

        while (document.history().canUndo()) {
            document.history().undo();
        }
        assertThat(document.isModified()).isFalse();
        while (document.history().canRedo()) {
            document.history().redo();
        }
        assertThat(document.editedRecords()).isEqualTo(end);
        assertThat(document.recordIndex()).isEqualTo(last);
    }

    @Test
    void savedAsAProjectTheDocumentIsThatOneRecord() throws Exception {
        editRecord(1);
        Revision revision = document.revision();
        SaveAttempt.Written written = (SaveAttempt.Written)
                new SaveAttempt(revision, folder.resolve("one.pmeprj"), document.origin(), Set.of()).run();

        document.markSaved(written.origin(), revision, written.whole(), Set.of());

        assertThat(written.remarks()).containsExactly("The format holds one record: number 2 of 3.");
        assertThat(document.records().count()).isOne();
        assertThat(document.isModified()).isFalse();
        document.history().undo();
        assertThat(Formula.of(document.project()).hill()).isEqualTo("H3N");
        assertThat(document.isModified()).isTrue();
    }

    private void editRecord(int index) {
        document.turnTo(LoadedRecord.orEmpty(records, index, false));
        document.editSketch(
                "Draw", document.sketch().withNewAtom(Element.ofSymbol("He").orElseThrow(), new Point(5, 5)));
    }
}
