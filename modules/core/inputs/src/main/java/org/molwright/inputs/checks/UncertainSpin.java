package org.molwright.inputs.checks;

import java.util.List;
import java.util.Optional;
import org.molwright.chemistry.Finding;
import org.molwright.chemistry.SpinStates;
import org.molwright.inputs.ExportCheck;
import org.molwright.model.ElectronicState;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Project;
import org.openide.util.lookup.ServiceProvider;

/** A Lewis structure does not show the spin of a transition metal or a diradical, so only the user can say what it is. */
@ServiceProvider(service = ExportCheck.class, position = 500)
public final class UncertainSpin implements ExportCheck {
    @Override
    public List<Finding> findings(Project project, Geometry geometry, Optional<Target> target) {
        Molecule molecule = geometry.molecule();
        List<Integer> atoms = project.chosenState().isPresent() ? List.of() : ElectronicState.uncertainAtoms(molecule);
        int multiplicity = ElectronicState.of(molecule).multiplicity();
        List<SpinStates.Option> options = atoms.isEmpty() ? List.of() : SpinStates.of(molecule, molecule.charge());
        return Findings.on(
                molecule,
                atoms,
                Kind.UNCONFIRMED_SPIN,
                "The structure does not show the spin of " + Findings.labels(molecule, atoms)
                        + ". "
                        + options.stream()
                                .findFirst()
                                .map(likely -> advice(likely, multiplicity))
                                .orElse("Confirm multiplicity " + multiplicity + ", or set another."));
    }

    private static String advice(SpinStates.Option likely, int current) {
        return "Multiplicity " + likely.multiplicity() + " is likely: " + likely.reason() + ". "
                + (likely.multiplicity() == current
                        ? "Confirm it, or set another."
                        : "Until one is chosen, it is " + current + ".");
    }
}
