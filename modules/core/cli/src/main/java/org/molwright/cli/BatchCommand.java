package org.molwright.cli;

import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.molwright.builder.Agreement;
import org.molwright.builder.BuildOptions;
import org.molwright.builder.BuildResult;
import org.molwright.builder.Geometries;
import org.molwright.builder.Rebuilding;
import org.molwright.forcefield.ForceField;
import org.molwright.formats.Entry;
import org.molwright.formats.ReadOptions;
import org.molwright.formats.StaleResults;
import org.molwright.model.ChemistryException;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Progress;
import org.molwright.model.Remarks;
import org.molwright.model.Sketch;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What the subcommands share: an input of any number of records, and the means to build geometries for them. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class BatchCommand implements Callable<Integer> {
    private static final String NO_FORCE_FIELD = "none";

    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "IN", description = "A file, smiles:SMILES, inchi:INCHI or name:NAME.")
    private String input;

    @Option(
            names = "--ff",
            paramLabel = "NAME",
            completionCandidates = ForceFieldIds.class,
            description = "The force field: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
    private String forceFieldId = ForceField.DEFAULT_ID;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The seed for new geometries (default: ${DEFAULT-VALUE}).")
    private long seed = BuildOptions.DEFAULT_SEED;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to work with (default: all cores).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--charge",
            paramLabel = "Q",
            description =
                    "The total charge: of bare coordinates that are read, and in XYZ files and program inputs that are written.")
    private @Nullable Integer charge;

    @Option(names = "--strict", description = "Fail each record that has a warning.")
    private boolean strict;

    /** Prints a header line and the row of each record, and returns the exit status. */
    final int tabulate(Row row) {
        Batch.Task task =
                (entry, remarks) -> TableOutput.result(entry.title(), row.of(withChargeChecked(entry), remarks));
        return batch(task, Shard.WHOLE, false).run(() -> new TableOutput(standardOutput()), "standard output", threads);
    }

    /** The cells after a record's name, by their headings and in order. */
    interface Row {
        Map<String, String> of(Entry entry, Remarks remarks) throws ChemistryException;
    }

    final Batch batch(Batch.Task task, Shard shard, boolean showsProgress) {
        if (threads < 1) {
            throw usageError("--threads must be at least 1.");
        }
        ProgressLine progressLine = new ProgressLine(standardError(), showsProgress, System::nanoTime);
        return new Batch(input(), shard, strict ? strictly(task) : task, standardError(), progressLine);
    }

    private static Batch.Task strictly(Batch.Task task) {
        return (entry, remarks) -> {
            List<byte[]> pieces = task.apply(entry, remarks);
            if (!remarks.warnings().isEmpty()) {
                throw new ChemistryException(String.join(" ", remarks.warnings()));
            }
            return pieces;
        };
    }

    final Input input() {
        return new Input(input, new ReadOptions(chosenCharge(), false, chosenMultiplicity()));
    }

    OptionalInt chosenMultiplicity() {
        return OptionalInt.empty();
    }

    final OptionalInt chosenCharge() {
        return charge == null ? OptionalInt.empty() : OptionalInt.of(charge);
    }

    final PrintWriter standardError() {
        return spec.commandLine().getErr();
    }

    final PrintWriter standardOutput() {
        return spec.commandLine().getOut();
    }

    /** Empty for {@code --ff none}. */
    final Optional<ForceField> chosenForceField() {
        String id = forceFieldId.toLowerCase(Locale.ROOT);
        if (id.equals(NO_FORCE_FIELD)) {
            return Optional.empty();
        }
        return Optional.of(ForceField.withId(id)
                .orElseThrow(() -> usageError("There is no force field \"" + forceFieldId + "\". Choose from "
                        + String.join(", ", new ForceFieldIds()) + ".")));
    }

    final ForceField requiredForceField() {
        return chosenForceField().orElseThrow(() -> usageError(spec.name() + " needs a force field."));
    }

    final int threads() {
        return threads;
    }

    /** With the built-in embedder. */
    final BuildOptions buildOptions(Optional<ForceField> forceField) {
        return new BuildOptions(forceField, seed);
    }

    /** Unless the user names the force field, UFF takes over where the default has no parameters. */
    final boolean isForceFieldNamed() {
        return spec.commandLine().getParseResult().hasMatchedOption("--ff");
    }

    /** The record with a new geometry. */
    static Entry built(Entry entry, BuildOptions options, Remarks remarks) throws ChemistryException {
        return builtBy(molecule -> Geometries.build(molecule, options, Progress.NONE), entry, remarks);
    }

    private static Entry builtBy(Rebuilding.Builder builder, Entry entry, Remarks remarks) throws ChemistryException {
        Molecule molecule = entry.molecule();
        Optional<Geometry> old = entry.geometry().filter(each -> each.molecule().equals(molecule));
        return withResult(
                entry,
                old.isPresent() ? Rebuilding.of(old.get(), builder, Progress.NONE) : builder.build(molecule),
                remarks);
    }

    /** Like {@link #built}, but another force field may take over. */
    final Entry builtEvenIfNotCovered(Entry entry, BuildOptions options, Remarks remarks) throws ChemistryException {
        return isForceFieldNamed()
                ? built(entry, options, remarks)
                : builtBy(
                        molecule -> Geometries.buildEvenIfNotCovered(molecule, options, Progress.NONE), entry, remarks);
    }

    static Entry withResult(Entry entry, BuildResult result, Remarks remarks) {
        remarks.addAll(result.notes(), result.warnings());
        return withGeometry(entry, result.geometry(), remarks);
    }

    static Entry withGeometry(Entry entry, Geometry geometry, Remarks remarks) {
        Entry changed = StaleResults.removed(entry, entry.project().withGeometry(geometry));
        if (!changed.title().equals(entry.title()) || !changed.fields().equals(entry.fields())) {
            remarks.note("The energy and other results of the old coordinates were left out.");
        }
        return changed;
    }

    /** Tells the user when the geometry that is about to be used is not the molecule that is drawn beside it. */
    static void warnOfOutdatedGeometry(Entry entry, Remarks remarks) {
        Sketch sketch = entry.project().sketch();
        if (!sketch.isEmpty()
                && entry.geometry()
                        .filter(geometry -> !Agreement.of(sketch, geometry).holds())
                        .isPresent()) {
            remarks.warn("The stored geometry is not the molecule that is drawn. convert --3d builds a new one.");
        }
    }

    final Entry withChargeChecked(Entry entry) throws ChemistryException {
        OptionalInt total = chosenCharge();
        boolean known = entry.geometry()
                .map(geometry -> geometry.molecule().hasBondOrders())
                .orElse(true);
        if (total.isPresent() && known && entry.molecule().charge() != total.getAsInt()) {
            throw new ChemistryException(
                    "The structure has charge " + entry.molecule().charge() + ", not " + total.getAsInt() + ".");
        }
        return entry;
    }

    final ParameterException usageError(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /** Lists what Lookup finds, for the help text. */
    static final class ForceFieldIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(ForceField.installed().stream().map(ForceField::id), Stream.of(NO_FORCE_FIELD))
                    .iterator();
        }
    }
}
