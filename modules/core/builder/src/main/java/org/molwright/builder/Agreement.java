package org.molwright.builder;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.Perception;
import org.molwright.chemistry.Reconciliation;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Sketch;
import org.molwright.model.Stereo;

/**
 * Whether a geometry is the molecule that a sketch shows, and if not, how the two differ.
 *
 * @param drawn the sketch's molecule, to whose atoms the indices refer
 * @param sameConstitution whether atoms, bonds and hydrogens are the same. If not, the lists are empty.
 * @param differingStereo the drawn configurations that the geometry does not have, but for those at metals
 * @param misplacedLigands the metals, and other centers with an arrangement, that have another shape or isomer than is drawn
 */
public record Agreement(
        Molecule drawn, boolean sameConstitution, List<Stereo> differingStereo, List<Integer> misplacedLigands) {
    public Agreement {
        differingStereo = List.copyOf(differingStereo);
        misplacedLigands = List.copyOf(misplacedLigands);
    }

    /** For a large molecule this is too slow for the event thread. */
    public static Agreement of(Sketch sketch, Geometry geometry) {
        Optional<Reconciliation> comparison = Reconciliation.of(sketch, geometry);
        if (comparison.isEmpty()) {
            return new Agreement(Perception.unchecked(sketch), false, List.of(), List.of());
        }
        Molecule drawn = comparison.get().drawn();
        Map<Boolean, List<Stereo>> byKind = comparison.get().differing().stream()
                .collect(Collectors.partitioningBy(Stereo.Arrangement.class::isInstance));
        return new Agreement(
                drawn,
                true,
                byKind.getOrDefault(false, List.of()),
                byKind.getOrDefault(true, List.of()).stream()
                        .map(arrangement -> arrangement.focus().get(0))
                        .toList());
    }

    public boolean holds() {
        return sameConstitution && differingStereo.isEmpty() && misplacedLigands.isEmpty();
    }

    /** Where the configurations differ, such as {@code C2} or {@code C2=C3}. */
    public List<String> differingPlaces() {
        return differingStereo.stream()
                .map(stereo -> Configurations.label(stereo, drawn))
                .toList();
    }
}
