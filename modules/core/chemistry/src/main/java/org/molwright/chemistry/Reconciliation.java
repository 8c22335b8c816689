package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.molwright.common.AtomMapping;
import org.molwright.model.ChemistryException;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Position;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;
import org.molwright.model.Stereo;

/**
 * Compares the configurations of a sketch with those of its geometry, and redraws the sketch to match.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class Reconciliation {
    /** The agreement below which a center counts as flat, or a double bond as twisted, and has no configuration. */
    private static final double UNDECIDED = 0.1;

    private final Sketch sketch;
    private final Molecule drawn;
    private final Complex complex;

    /** The geometry's positions, in the order of the drawn molecule's atoms. */
    private final List<Position> positions;

    private Reconciliation(Sketch sketch, Molecule drawn, List<Position> positions) {
        this.sketch = sketch;
        this.drawn = drawn;
        complex = Complex.of(drawn);
        this.positions = positions;
    }

    /** Empty if the two differ in more than their configurations. */
    public static Optional<Reconciliation> of(Sketch sketch, Geometry geometry) {
        Molecule drawn = Perception.unchecked(sketch);
        return AtomMapping.complete(drawn, geometry.molecule())
                .map(counterpart -> new Reconciliation(
                        sketch,
                        drawn,
                        IntStream.of(counterpart).mapToObj(geometry::position).toList()));
    }

    /** The molecule that the sketch shows. */
    public Molecule drawn() {
        return drawn;
    }

    /** The configurations of the {@link #drawn} molecule that the geometry does not have. */
    public List<Stereo> differing() {
        return drawn.stereo().stream().filter(this::differs).toList();
    }

    /** Wedges change, and a double bond that has turned is drawn so. Flat centers are left open. */
    public Sketch updatedSketch() throws ChemistryException {
        List<Stereo> shown = drawn.stereo().stream()
                .filter(stereo -> !(stereo instanceof Stereo.Arrangement))
                .filter(stereo -> Math.abs(stereo.agreement(positions)) > UNDECIDED)
                .map(stereo -> differs(stereo) ? stereo.inverted() : stereo)
                .collect(Collectors.toCollection(ArrayList::new));
        Complex turned = Complex.of(drawn.withStereo(shown));
        for (int center : complex.centers()) {
            complex.stated(center)
                    .flatMap(stated ->
                            differs(stated) ? turned.toCarry(turned.shownBy(center, positions)) : Optional.of(stated))
                    .ifPresent(shown::add);
        }
        Sketch updated = StereoEdits.showing(sketch, drawn.withStereo(shown));
        for (SketchBond bond : updated.bonds()) {
            if (bond.mark().isLabel() && !sketch.bonds().contains(bond)) {
                updated = StereoEdits.labelled(updated, bond, bond.mark());
            }
        }
        return updated;
    }

    private boolean differs(Stereo stereo) {
        return stereo instanceof Stereo.Arrangement arrangement
                ? complex.seatedAsIn(arrangement, positions).isEmpty()
                : stereo.agreement(positions) <= UNDECIDED;
    }
}
