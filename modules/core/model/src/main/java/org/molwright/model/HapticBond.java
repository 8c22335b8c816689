package org.molwright.model;

import java.util.List;
import java.util.Optional;

/**
 * The one bond that a reader sees from a metal to the middle of a ring or a π bond. A sketch holds it as a bond to each of
 * the atoms, which are given by id.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public record HapticBond(int metal, List<Integer> atoms) {

    public HapticBond {
        atoms = List.copyOf(atoms);
    }

    /** The one that this bond of the sketch is part of. */
    public static Optional<HapticBond> of(Sketch sketch, SketchBond bond) {
        List<Integer> site = DrawnDonors.hapticSiteOf(sketch, bond);
        return site.isEmpty()
                ? Optional.empty()
                : Optional.of(new HapticBond(site.contains(bond.from()) ? bond.to() : bond.from(), site));
    }

    /** Where a bond is seen to end, at the end that has this atom. */
    public static Point endOf(Sketch sketch, SketchBond bond, int atomId) {
        return of(sketch, bond)
                .filter(haptic -> haptic.metal != atomId)
                .map(haptic -> haptic.middle(sketch))
                .orElseGet(() -> sketch.point(atomId));
    }

    /** The bonds that are seen to leave an atom: of a haptic bond, one at the metal and none at the ligand. */
    public static List<SketchBond> visibleAt(Sketch sketch, int atomId) {
        return sketch.bondsOf(atomId).stream()
                .filter(bond -> of(sketch, bond)
                        .map(haptic -> haptic.atoms.get(0) == bond.other(atomId))
                        .orElse(true))
                .toList();
    }

    /** The bond with all others that are drawn as one with it. */
    public static List<SketchBond> wholeOf(Sketch sketch, SketchBond bond) {
        return of(sketch, bond).map(haptic -> haptic.bonds(sketch)).orElse(List.of(bond));
    }

    public Point middle(Sketch sketch) {
        return DrawnDonors.middleOf(sketch, atoms);
    }

    public List<SketchBond> bonds(Sketch sketch) {
        return atoms.stream()
                .flatMap(atom -> sketch.bondBetween(metal, atom).stream())
                .toList();
    }

    /** The sketch with this bond. The mark is a wedge from the metal, or none. */
    public Sketch addedTo(Sketch sketch, BondMark mark) {
        return sketch.withBonds(atoms.stream()
                .map(atom -> new SketchBond(metal, atom, BondOrder.SINGLE, mark, true))
                .toList());
    }
}
