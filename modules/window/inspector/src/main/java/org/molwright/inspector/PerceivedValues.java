package org.molwright.inspector;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.molwright.chemistry.Cip;
import org.molwright.forcefield.AtomType;
import org.molwright.forcefield.ForceField;
import org.molwright.forcefield.MissingParametersException;
import org.molwright.model.Atom;
import org.molwright.model.ChemistryException;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;

/**
 * What takes a while to work out about atoms and bonds.
 *
 * @param labels CIP labels, by the id of the center or the ids of the bond's ends
 * @param types by atom id
 * @param forceField the name of the one that the types are from, or why there are none
 * @param metals by atom id
 */
record PerceivedValues(
        Map<Set<Integer>, String> labels,
        Map<Integer, AtomType> types,
        String forceField,
        Map<Integer, MetalValues> metals) {
    static final PerceivedValues NONE = new PerceivedValues(Map.of(), Map.of(), "", Map.of());

    /** Types come from the force field that optimized the geometry, or else from the first that covers the molecule. */
    static PerceivedValues of(AnalyzedMolecule subject) {
        Molecule molecule;
        try {
            molecule = subject.find().molecule();
        } catch (ChemistryException e) {
            return new PerceivedValues(Map.of(), Map.of(), String.valueOf(e.getMessage()), Map.of());
        }
        if (!molecule.hasBondOrders()) {
            return new PerceivedValues(Map.of(), Map.of(), "Bond orders are unknown.", Map.of());
        }
        Map<Set<Integer>, String> labels = new HashMap<>();
        Cip.captions(molecule)
                .forEach((stereo, label) -> labels.put(
                        stereo.focus().stream()
                                .map(molecule::atom)
                                .map(Atom::id)
                                .collect(Collectors.toSet()),
                        label));
        String method = subject.project().geometry().map(Geometry::method).orElse("");
        Map<Integer, MetalValues> metals = MetalValues.in(molecule);
        if (!metals.isEmpty()) {
            return new PerceivedValues(labels, Map.of(), "A complex has no one set of types.", metals);
        }
        String refusal = "";
        for (ForceField forceField : ForceField.installed().stream()
                .sorted(Comparator.comparing(each -> !each.name().equals(method)))
                .toList()) {
            try {
                List<AtomType> types = forceField.atomTypes(molecule);
                Map<Integer, AtomType> byId = new HashMap<>();
                IntStream.range(0, types.size())
                        .forEach(atom -> byId.put(molecule.atom(atom).id(), types.get(atom)));
                return new PerceivedValues(labels, byId, forceField.name(), metals);
            } catch (MissingParametersException e) {
                refusal = String.valueOf(e.getMessage());
            }
        }
        return new PerceivedValues(labels, Map.of(), refusal, metals);
    }
}
