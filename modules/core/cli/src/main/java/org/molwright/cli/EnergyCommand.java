package org.molwright.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.molwright.forcefield.ForceField;
import org.molwright.formats.Entry;
import org.molwright.model.ChemistryException;
import org.molwright.model.Decimals;
import org.molwright.model.Geometry;
import org.molwright.model.Remarks;
import org.molwright.model.Sites;
import picocli.CommandLine.Command;

@Command(
        name = "energy",
        description = "Print each record's energy and its terms, in kcal/mol, at the given coordinates.")
final class EnergyCommand extends BatchCommand {
    private static final int PLACES = 5;

    @Override
    public Integer call() {
        ForceField forceField = requiredForceField();
        return tabulate((entry, remarks) -> row(entry, forceField, remarks));
    }

    private Map<String, String> row(Entry entry, ForceField forceField, Remarks remarks) throws ChemistryException {
        warnOfOutdatedGeometry(entry, remarks);
        if (entry.geometry().isEmpty()) {
            remarks.note("There are no 3D coordinates, so this is the energy of a newly built geometry.");
        }
        Geometry geometry = (entry.geometry().isPresent()
                        ? entry
                        : built(entry, buildOptions(Optional.of(forceField)), remarks))
                .geometry()
                .orElseThrow();
        if (!Sites.metalCenters(geometry.molecule()).isEmpty()) {
            remarks.note("The energy includes Molwright's own terms for the bonds to metals.");
        }
        Map<String, Double> terms = forceField.compile(geometry.molecule()).terms(geometry.coordinates());
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put(
                "energy",
                Decimals.of(
                        terms.values().stream().mapToDouble(Double::doubleValue).sum(), PLACES));
        terms.forEach((name, term) -> cells.put(name, Decimals.of(term, PLACES)));
        return cells;
    }
}
