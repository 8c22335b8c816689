package org.molwright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.molwright.formats.Entry;
import org.molwright.formats.FileErrors;
import org.molwright.formats.FileNames;
import org.molwright.formats.FormatWriter;
import org.molwright.inputs.ExportCheck;
import org.molwright.model.ChemistryException;
import org.molwright.model.ElectronicState;
import org.molwright.model.Molecule;
import org.molwright.model.Project;
import org.molwright.model.Remarks;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A subcommand that changes each record and writes it to a file. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class WritingCommand extends BatchCommand {
    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The file to write. It is replaced only when the run ends.")
    private Path output;

    @Option(
            names = "--multiplicity",
            paramLabel = "M",
            description = "The spin multiplicity (default: the structure's).")
    private @Nullable Integer multiplicity;

    @Option(names = "--shard", paramLabel = "I/N", description = "Work on part I of N of the input, counted from 1.")
    private String shard = "1/1";

    @Mixin
    private ModelChoices model;

    @Mixin
    private CalculationChoices calculation;

    /** What becomes of a record on its way to the given writer: one record, or several of the same name. */
    interface Change {
        List<Entry> apply(Entry entry, FormatWriter writer, Remarks remarks) throws ChemistryException;
    }

    final int write(Change change) {
        Shard part = Shard.parse(shard)
                .orElseThrow(() -> usageError("--shard must be I/N with I from 1 to N, such as 2/8."));
        if (multiplicity != null && multiplicity < 1) {
            throw usageError("--multiplicity must be at least 1.");
        }
        try {
            FormatWriter writer = model.appliedTo(calculation.writerFor(output), output);
            boolean series = writer instanceof InputWriter;
            if (writesConformers() && !series && !writer.holdsManyRecords()) {
                throw new IOException("A ." + writer.extension()
                        + " file holds one record. Write conformers and isomers to an .sdf file.");
            }
            boolean inPlace = input().isAt(output);
            if (inPlace) {
                Overwriting.checkRun(Path.of(input().toString()), output, part);
            }
            Batch.Task task = (entry, remarks) -> {
                if (inPlace && !series) {
                    Overwriting.checkRecord(entry, writer);
                }
                List<Entry> changed =
                        change.apply(holdsState(writer, entry) ? entry : withChargeChecked(entry), writer, remarks);
                return pieces(changed, writer, rebuilds() || entry.geometry().isEmpty(), remarks);
            };
            return batch(task, part, ProgressLine.isTerminal())
                    .run(
                            () -> series
                                    ? new FileSeries(output, writesConformers(), input())
                                    : new FileOutput(output, writer, inPlace),
                            output.toString(),
                            threads());
        } catch (IOException e) {
            standardError().println("molwright: " + output + ": " + FileErrors.describe(e));
            return Batch.NOTHING_DONE;
        }
    }

    @Override
    final OptionalInt chosenMultiplicity() {
        return multiplicity == null ? OptionalInt.empty() : OptionalInt.of(multiplicity);
    }

    /** Whether the options ask for a new geometry even if the record has one. */
    boolean rebuilds() {
        return false;
    }

    /** Whether the options ask for several geometries of a record. */
    boolean writesConformers() {
        return false;
    }

    /** A command that has options for some formats passes them on here. */
    byte[] written(Entry entry, FormatWriter writer) throws ChemistryException {
        return writer.write(entry);
    }

    private List<byte[]> pieces(List<Entry> entries, FormatWriter writer, boolean built, Remarks remarks)
            throws ChemistryException {
        List<byte[]> pieces = new ArrayList<>();
        for (Entry each : entries) {
            Entry entry = withState(input().titled(each), writer, remarks);
            pieces.add(written(entry, writer));
            if (isForCalculations(writer)) {
                findings(entry.project(), writer, built).forEach(remarks::warn);
            }
            if (writer.extension().equals("xyz")
                    && entry.geometry().orElseThrow().molecule().atoms().stream()
                            .anyMatch(atom -> atom.isotope() != 0)) {
                remarks.note(
                        "The isotopes are listed in the comment line, where other programs will not look for them.");
            }
        }
        return pieces;
    }

    private List<String> findings(Project project, FormatWriter writer, boolean built) {
        Optional<ExportCheck.Target> target = writer instanceof InputWriter input
                ? Optional.of(new ExportCheck.Target(input.generator(), input.calculation()))
                : Optional.empty();
        // An outdated geometry has its warning already, and so has a configuration or a loose metal that the builder
        // has just met.
        return ExportCheck.all(project, target).stream()
                .filter(finding -> finding.kind() != ExportCheck.Kind.OUTDATED_GEOMETRY)
                .filter(finding -> !built
                        || (finding.kind() != ExportCheck.Kind.ARBITRARY_STEREO
                                && finding.kind() != ExportCheck.Kind.UNBONDED_METAL))
                .map(finding -> finding.message()
                        + (finding.kind() == ExportCheck.Kind.UNCONFIRMED_SPIN ? " Use --multiplicity." : ""))
                .toList();
    }

    /** With the charge and multiplicity of the options, where they are given. */
    private Entry withState(Entry entry, FormatWriter writer, Remarks remarks) throws ChemistryException {
        Project project = entry.project();
        if (multiplicity == null
                && chosenCharge().isEmpty()
                && project.chosenState().isEmpty()) {
            return entry;
        }
        Molecule molecule =
                entry.geometry().isPresent() ? entry.geometry().get().molecule() : entry.molecule();
        ElectronicState before = project.state().orElseGet(() -> ElectronicState.of(molecule));
        int charge = chosenCharge().orElse(before.charge());
        ElectronicState state = charge == before.charge() ? before : ElectronicState.withCharge(molecule, charge);
        if (multiplicity != null) {
            state = new ElectronicState(charge, multiplicity);
        }
        state.requirePossibleFor(molecule);
        String both = "charge " + state.charge() + " and multiplicity " + state.multiplicity();
        if (!holdsState(writer, entry) && !state.equals(ElectronicState.of(molecule))) {
            remarks.warn("The output has no place for "
                    + (state.charge() == molecule.charge() ? "multiplicity " + state.multiplicity() : both) + ".");
        } else if (charge != before.charge()) {
            remarks.note("The structure has charge " + before.charge() + ". It was written with " + both + ".");
        }
        // Giving only a charge does not confirm the multiplicity.
        boolean chosen = multiplicity != null || charge != before.charge();
        return chosen && entry.geometry().isPresent()
                ? entry.withProject(project.withChosenState(Optional.of(state)))
                : entry;
    }

    private static boolean isForCalculations(FormatWriter writer) {
        return writer instanceof InputWriter || writer.extension().equals("xyz");
    }

    private static boolean holdsState(FormatWriter writer, Entry entry) {
        return isForCalculations(writer)
                || (writer.extension().equals(FileNames.PROJECT)
                        && entry.geometry().isPresent());
    }
}
