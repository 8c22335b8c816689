package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.molwright.chemistry.stereo.SiteAtoms;
import org.molwright.chemistry.stereo.StereoMarks;
import org.molwright.model.BondMark;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Selection;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;
import org.molwright.model.SketchParts;
import org.molwright.model.Stereo;

/**
 * Changes one configuration of a drawing and no other.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class StereoEdits {
    private StereoEdits() {}

    /** Inverts the stereocenters, axes and helices at these atoms. One that was unspecified gets a configuration. */
    public static Sketch inverted(Sketch sketch, Set<Integer> atomIds) throws ChemistryException {
        return inverted(sketch, new Selection(atomIds, Set.of()));
    }

    /** The same for a selection, in which a bond stands for its axis or helix, and a wedge for its center. */
    public static Sketch inverted(Sketch sketch, Selection target) throws ChemistryException {
        Molecule molecule = Perception.unchecked(sketch);
        Set<Integer> atomIds = target.atomIds().isEmpty() ? target.atomsTouched(sketch) : target.atomIds();
        Set<Integer> centerIds = target.atomIds().isEmpty()
                ? target.bondsIn(sketch).stream()
                        .filter(bond -> bond.mark().isWedge())
                        .map(SketchBond::from)
                        .collect(Collectors.toSet())
                : target.atomIds();
        Predicate<List<Integer>> touched = atoms -> atoms.stream()
                .anyMatch(atom -> atomIds.contains(molecule.atom(atom).id()));
        Predicate<Stereo> chosen = stereo -> stereo.match(
                centre -> centerIds.contains(molecule.atom(centre.centre()).id()),
                bond -> false,
                axis -> touched.test(axis.focus()),
                helix -> touched.test(helix.rim()),
                arrangement ->
                        centerIds.contains(molecule.atom(arrangement.center()).id()));
        List<Stereo> wanted = new ArrayList<>(molecule.stereo());
        Complex complex = Complex.of(molecule);
        wanted.replaceAll(stereo -> chosen.test(stereo) ? mirrorImage(stereo, complex) : stereo);
        Configurations.unspecified(molecule).stream().filter(chosen).forEach(wanted::add);
        if (wanted.equals(molecule.stereo())) {
            throw new ChemistryException("There is no stereocenter to invert there.", atomIds);
        }
        return showing(sketch, molecule.withStereo(wanted));
    }

    /** A flat drawing of a chiral complex gets a hand, and an achiral complex stays as it is. */
    private static Stereo mirrorImage(Stereo stereo, Complex complex) {
        if (stereo instanceof Stereo.Arrangement arrangement && !arrangement.handed()) {
            return complex.choices(arrangement.center(), 1).get(0);
        }
        return stereo.inverted();
    }

    /**
     * The drawing with other configurations. A complex is laid out again if wedges alone cannot show its arrangement.
     *
     * @param wanted {@link Perception#unchecked} of the sketch, with the configurations to show
     */
    public static Sketch showing(Sketch sketch, Molecule wanted) throws ChemistryException {
        return StereoMarks.showing(
                wanted, StereoMarks.suitsArrangements(wanted, sketch) ? sketch : CleanUp.redrawn(sketch, wanted));
    }

    /**
     * Labels a double bond Z or E, in the CIP sense. Outside a ring, the smaller side is turned over if the drawing
     * shows the other isomer.
     */
    public static Sketch labelled(Sketch sketch, SketchBond bond, BondMark label) throws ChemistryException {
        Sketch marked = sketch.withBond(bond.withMark(label));
        Sketch fragment = SketchParts.extracted(marked, SketchParts.connectedTo(marked, List.of(bond.from())));
        Stereo meant = configurationOf(fragment, bond)
                .orElseThrow(() -> new ChemistryException(
                        "The bond " + sketch.label(bond.from()) + "=" + sketch.label(bond.to())
                                + " has no E and Z forms.",
                        List.of(bond.from(), bond.to())));
        Optional<Stereo> drawn = configurationOf(fragment.withBond(bond.withMark(BondMark.NONE)), bond);
        Set<Integer> near = SketchParts.sideOf(sketch, bond, bond.from());
        if (drawn.isEmpty() || Configurations.same(drawn.get(), meant) || near.contains(bond.to())) {
            return marked;
        }
        Set<Integer> far = SketchParts.sideOf(sketch, bond, bond.to());
        return SketchParts.flipped(
                marked,
                far.size() <= near.size() ? far : near,
                sketch.point(bond.from()),
                sketch.point(bond.to()).minus(sketch.point(bond.from())));
    }

    private static Optional<Stereo> configurationOf(Sketch sketch, SketchBond bond) {
        Set<Integer> site = Set.of(sketch.indexOf(bond.from()), sketch.indexOf(bond.to()));
        return Perception.unchecked(sketch).stereo().stream()
                .filter(stereo -> SiteAtoms.site(stereo).equals(site))
                .findFirst();
    }
}
