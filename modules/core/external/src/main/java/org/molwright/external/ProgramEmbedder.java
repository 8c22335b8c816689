package org.molwright.external;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.molwright.builder.Embedder;
import org.molwright.chemistry.Cdk;
import org.molwright.model.Bond;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Position;
import org.molwright.model.Progress;
import org.openscience.cdk.exception.CDKException;
import org.openscience.cdk.smiles.SmiFlavor;
import org.openscience.cdk.smiles.SmilesGenerator;

/** Hands a molecule to a program as a SMILES with every hydrogen, and takes the coordinates back from an XYZ file. */
abstract class ProgramEmbedder implements Embedder {
    static final String INPUT = "in.smi";
    static final String RESULT = "out.xyz";

    private static final int ATTEMPTS = 3;
    private static final Duration LIMIT = Duration.ofMinutes(2);

    private final Program program;

    ProgramEmbedder(Program program) {
        this.program = program;
    }

    /** May write more files that the run needs. */
    abstract List<String> arguments(ScratchFolder scratch, long seed, int attempt) throws ChemistryException;

    @Override
    public final Optional<String> unavailable() {
        return program.hint();
    }

    @Override
    public final List<double[]> embed(Molecule molecule, long seed, int attempt, Progress progress)
            throws ChemistryException {
        if (attempt >= ATTEMPTS) {
            throw new ChemistryException(
                    name() + " gave no geometry that passed the check in " + ATTEMPTS + " attempts.");
        }
        if (molecule.bonds().stream().anyMatch(bond -> bond.kind() != Bond.Kind.COVALENT)) {
            throw new ChemistryException(
                    name() + " cannot be given dative or haptic bonds. Choose Molwright's own engine for a complex.");
        }
        int[] places = new int[molecule.atomCount()];
        String smiles;
        try {
            smiles = new SmilesGenerator(SmiFlavor.Stereo).create(Cdk.containerOf(molecule), places);
        } catch (CDKException e) {
            throw new ChemistryException("The molecule cannot be written for " + name() + ": " + e.getMessage(), e);
        }
        Element[] written = new Element[places.length];
        IntStream.range(0, places.length).forEach(atom -> written[places[atom]] = molecule.element(atom));
        try (ScratchFolder scratch = new ScratchFolder(name())) {
            scratch.write(INPUT, smiles + "\n");
            scratch.run(program.require(), arguments(scratch, seed, attempt), LIMIT, progress, () -> {});
            Optional<Frame> frame = Frame.lastIn(scratch.read(RESULT), List.of(written));
            if (frame.isEmpty()) {
                throw scratch.complaint();
            }
            List<Position> positions =
                    IntStream.of(places).mapToObj(frame.get().positions()::get).toList();
            return List.of(new Geometry(molecule, positions, "").coordinates());
        }
    }
}
