package org.molwright.inputs.checks;

import java.util.List;
import java.util.Optional;
import org.molwright.chemistry.Finding;
import org.molwright.inputs.ExportCheck;
import org.molwright.model.ElectronicState;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Project;
import org.openide.util.lookup.ServiceProvider;

/** A transition metal that lies beside its ligands, with no bond to them, is seldom where it belongs. */
@ServiceProvider(service = ExportCheck.class, position = 450)
public final class UnbondedMetal implements ExportCheck {
    @Override
    public List<Finding> findings(Project project, Geometry geometry, Optional<Target> target) {
        Molecule molecule = geometry.molecule();
        List<Integer> loose = ElectronicState.openShellMetals(molecule).stream()
                .filter(atom -> molecule.degree(atom) == 0 && molecule.atomCount() > 1)
                .toList();
        return Findings.on(
                molecule,
                loose,
                Kind.UNBONDED_METAL,
                "There are no bonds to " + Findings.labels(molecule, loose)
                        + ", so the geometry is not that of a complex. For one, draw the bonds to the ligands.");
    }
}
