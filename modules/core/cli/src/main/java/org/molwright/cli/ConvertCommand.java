package org.molwright.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.molwright.builder.BuildOptions;
import org.molwright.builder.Conformer;
import org.molwright.builder.ConformerOptions;
import org.molwright.builder.Conformers;
import org.molwright.builder.Coverage;
import org.molwright.builder.Embedder;
import org.molwright.builder.Stereoisomers;
import org.molwright.depiction.PictureOptions;
import org.molwright.depiction.PictureWriter;
import org.molwright.forcefield.ForceField;
import org.molwright.formats.Entry;
import org.molwright.formats.FormatWriter;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Progress;
import org.molwright.model.Project;
import org.molwright.model.Remarks;
import org.molwright.model.Sketch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "convert", description = "Convert a file to another format, building 3D geometries if asked or needed.")
final class ConvertCommand extends WritingCommand {
    @Option(names = "--3d", description = "Build a new geometry, even if the input has one.")
    private boolean rebuild;

    @Option(
            names = "--engine",
            paramLabel = "NAME",
            completionCandidates = EngineIds.class,
            description = "What builds new geometries: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
    private String engineId = Embedder.DEFAULT_ID;

    @Option(
            names = "--conformers",
            paramLabel = "N",
            description = "Build up to N distinct conformers of each record, the lowest in energy first.")
    private @Nullable Integer conformers;

    @Option(
            names = "--isomers",
            paramLabel = "N",
            description = "Build up to N stereoisomers of what each record leaves open. Mirror images count.")
    private @Nullable Integer isomers;

    @Option(
            names = "--vacuum-only",
            description = "Leave out conformers that are stable only with the charges screened, as in water.")
    private boolean vacuumOnly;

    @Option(
            names = "--kept-conformers",
            description = "Write the conformers that a project keeps, in place of its geometry.")
    private boolean keptConformers;

    @Option(names = "--dpi", paramLabel = "N", description = "The resolution of a PNG (default: ${DEFAULT-VALUE}).")
    private int dotsPerInch = PictureOptions.DEFAULT.dotsPerInch();

    @Option(names = "--transparent", description = "Give a PNG or SVG no background.")
    private boolean transparent;

    @Option(names = "--no-stereo-labels", description = "Leave R/S and E/Z labels out of a PNG or SVG.")
    private boolean withoutDescriptors;

    @Override
    byte[] written(Entry entry, FormatWriter writer) throws ChemistryException {
        return writer instanceof PictureWriter picture
                ? picture.write(entry, PictureOptions.of(!withoutDescriptors, dotsPerInch, transparent))
                : writer.write(entry);
    }

    @Override
    public Integer call() {
        if (dotsPerInch < PictureOptions.LEAST_DOTS_PER_INCH || dotsPerInch > PictureOptions.MOST_DOTS_PER_INCH) {
            throw usageError("--dpi must be from " + PictureOptions.LEAST_DOTS_PER_INCH + " to "
                    + PictureOptions.MOST_DOTS_PER_INCH + ".");
        }
        BuildOptions plain = buildOptions(chosenForceField());
        BuildOptions options = new BuildOptions(plain.forceField(), plain.seed(), List.of(chosenEmbedder()));
        if (keptConformers && (rebuild || conformers != null)) {
            throw usageError("--kept-conformers builds nothing, so it goes with neither --3d nor --conformers.");
        }
        if (isomers != null && (isomers < 1 || isomers > Stereoisomers.MOST)) {
            throw usageError("--isomers must be from 1 to " + Stereoisomers.MOST + ".");
        }
        if (isomers != null && keptConformers) {
            throw usageError("--kept-conformers builds nothing, so it does not go with --isomers.");
        }
        if (conformers != null) {
            return writeConformers(conformers, options);
        }
        if (vacuumOnly) {
            throw usageError("--vacuum-only goes with --conformers.");
        }
        return write((entry, writer, remarks) -> {
            if (keptConformers) {
                warnOfOutdatedGeometry(entry, remarks);
                return kept(entry, remarks);
            }
            if (isomers != null) {
                return isomersOf(entry, options, remarks);
            }
            if (rebuild || (writer.needsGeometry() && entry.geometry().isEmpty())) {
                return List.of(builtEvenIfNotCovered(entry, options, remarks));
            }
            warnOfOutdatedGeometry(entry, remarks);
            return List.of(entry);
        });
    }

    @Override
    boolean rebuilds() {
        return rebuild || conformers != null || isomers != null;
    }

    @Override
    boolean writesConformers() {
        return keptConformers || (conformers != null && conformers > 1) || (isomers != null && isomers > 1);
    }

    /** The record itself, unless isomers are asked for. Each isomer is a geometry, without the drawing that left it open. */
    private List<Entry> isomersOf(Entry entry, BuildOptions options, Remarks remarks) throws ChemistryException {
        if (isomers == null) {
            return List.of(entry);
        }
        if (isForceFieldNamed() && options.forceField().isPresent()) {
            options.forceField().get().compile(entry.molecule());
        }
        Stereoisomers found = Stereoisomers.of(entry.molecule(), isomers, options, Progress.NONE);
        Entry bare = Entry.of(entry.project().withSketch(Sketch.EMPTY)).withFields(entry.fields());
        List<Entry> entries = new ArrayList<>();
        for (Stereoisomers.Isomer isomer : found.list()) {
            Entry built = withResult(bare, isomer.result(), remarks);
            Map<String, String> fields = new LinkedHashMap<>(built.fields());
            fields.put("isomer", isomer.description());
            entries.add(isomer.description().isEmpty() ? built : built.withFields(fields));
        }
        found.notes().forEach(remarks::note);
        return entries;
    }

    private static List<Entry> kept(Entry entry, Remarks remarks) throws ChemistryException {
        Project project = entry.project();
        if (project.conformers().isEmpty()) {
            throw new ChemistryException("It keeps no conformers. --conformers N searches for some.");
        }
        return project.conformers().stream()
                .map(conformer -> withGeometry(entry, conformer.geometry(), remarks))
                .toList();
    }

    private int writeConformers(int count, BuildOptions options) {
        if (count < 1 || count > ConformerOptions.MOST) {
            throw usageError("--conformers must be from 1 to " + ConformerOptions.MOST + ".");
        }
        if (options.forceField().isEmpty()) {
            throw usageError("--conformers needs a force field.");
        }
        AtomicInteger searches = new AtomicInteger();
        return write((entry, writer, remarks) -> {
            // A single record is searched on all threads. In a longer file, each record gets one thread.
            ConformerOptions wanted =
                    new ConformerOptions(count, Math.max(1, threads() / searches.incrementAndGet()), vacuumOnly);
            try {
                List<Entry> all = new ArrayList<>();
                for (Entry isomer : isomersOf(entry, options, remarks)) {
                    all.addAll(conformersOf(isomer, options, wanted, remarks));
                }
                return all;
            } finally {
                searches.decrementAndGet();
            }
        });
    }

    private List<Entry> conformersOf(Entry entry, BuildOptions options, ConformerOptions wanted, Remarks remarks)
            throws ChemistryException {
        Molecule molecule = entry.molecule();
        ForceField preferred = options.forceField().orElseThrow();
        Coverage coverage = isForceFieldNamed() ? new Coverage(preferred, List.of()) : Coverage.of(preferred, molecule);
        coverage.notes().forEach(remarks::note);
        Conformers found = Conformers.search(
                molecule, options.withForceField(Optional.of(coverage.forceField())), wanted, Progress.NONE);
        remarks.addAll(found.notes(), found.warnings());
        return found.list().stream()
                .map(conformer -> withConformer(entry, conformer, remarks))
                .toList();
    }

    private static Entry withConformer(Entry entry, Conformer conformer, Remarks remarks) {
        Entry moved = withGeometry(entry, conformer.geometry(), remarks);
        Map<String, String> fields = new LinkedHashMap<>(moved.fields());
        fields.putAll(conformer.fields());
        return moved.withFields(fields);
    }

    private Embedder chosenEmbedder() {
        Embedder embedder = Embedder.withId(engineId.toLowerCase(Locale.ROOT))
                .orElseThrow(() -> usageError("There is no engine \"" + engineId + "\". Choose from "
                        + String.join(", ", new EngineIds()) + "."));
        embedder.unavailable().ifPresent(hint -> {
            throw usageError(hint);
        });
        return embedder;
    }

    /** Lists what Lookup finds, for the help text. */
    static final class EngineIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Embedder.installed().stream().map(Embedder::id).iterator();
        }
    }
}
