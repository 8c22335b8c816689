package org.molwright.formats.mdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.molwright.chemistry.PortableSpelling;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.Molecule;
import org.molwright.model.Polyhedron;
import org.molwright.model.Sites;
import org.molwright.model.SketchBond;

/**
 * The bonds of a molecule as a molfile has them. A dative bond starts at its donor, and a wedge on it says that the
 * ligand is in front or behind. In a drawing, a haptic site has one bond, from a dummy atom in its middle.
 */
final class WrittenComplex {
    /** With the spelling that is written. */
    final Molecule molecule;

    final List<SketchBond> bonds = new ArrayList<>();

    /** The indices of the bonds that are written as single ones, with a note that their order is zero. */
    final List<Integer> zeroOrder = new ArrayList<>();

    /** By the index of a dummy atom, which follows the atoms of the molecule: the atoms that it stands for. */
    final SortedMap<Integer, List<Integer>> centroids = new TreeMap<>();

    /** By atom index. */
    final SortedMap<Integer, Polyhedron> shapes = new TreeMap<>();

    private final List<SketchBond> dative;

    /** The marked bonds are the molecule's leading ones, between atom indices. Only so many atoms are listed. */
    WrittenComplex(Molecule written, List<SketchBond> marked, int listed, boolean drawing) {
        molecule = withWedgesOnPlainBonds(PortableSpelling.of(written), marked);
        Set<Bond> zero = PortableSpelling.zeroOrderBonds(molecule);
        for (int index = 0; index < marked.size(); index++) {
            Bond bond = molecule.bonds().get(index);
            SketchBond drawn = marked.get(index);
            List<Integer> site = drawing && !zero.contains(bond) ? hapticSite(bond, marked) : List.of();
            if (zero.contains(bond)) {
                zeroOrder.add(bonds.size());
                bonds.add(drawn);
            } else if (bond.kind() == Bond.Kind.COVALENT) {
                // The molecule has a nitro group in its charged form, however it was drawn.
                bonds.add(
                        drawn.order() == bond.order()
                                ? drawn
                                : SketchBond.plain(drawn.from(), drawn.to(), bond.order()));
            } else if (site.isEmpty()) {
                bonds.add(new SketchBond(
                        bond.from(),
                        bond.to(),
                        BondOrder.SINGLE,
                        drawn.mark().fits(BondOrder.SINGLE) ? drawn.mark() : BondMark.NONE,
                        true));
            } else if (site.get(0) == bond.from()) {
                bonds.add(new SketchBond(listed + centroids.size(), bond.to(), BondOrder.SINGLE, drawn.mark(), true));
                centroids.put(listed + centroids.size(), site);
            }
        }
        dative = bonds.stream().filter(SketchBond::dative).toList();
    }

    /** Whether V2000 has no place for it. */
    boolean needsV3000() {
        return !zeroOrder.isEmpty() || !shapes.isEmpty() || !dative.isEmpty();
    }

    /** As other programs count it: a dative bond only for its metal, and once for a haptic site. */
    int valence(int atom) {
        int valence = molecule.valence(atom);
        for (int index : zeroOrder) {
            valence -= bonds.get(index).from() == atom || bonds.get(index).to() == atom ? 1 : 0;
        }
        for (SketchBond bond : dative) {
            List<Integer> donors = centroids.getOrDefault(bond.from(), List.of(bond.from()));
            valence -= bond.to() == atom ? donors.size() - 1 : donors.contains(atom) ? 1 : 0;
        }
        return valence;
    }

    /** Empty unless one bond can stand for all those of the site. */
    private List<Integer> hapticSite(Bond bond, List<SketchBond> marked) {
        if (bond.kind() == Bond.Kind.COVALENT || !Sites.isHaptic(molecule, bond)) {
            return List.of();
        }
        List<Integer> site = Sites.at(molecule, bond.to()).stream()
                .filter(each -> each.contains(bond.from()))
                .findFirst()
                .orElseThrow();
        List<BondMark> marks = IntStream.range(0, marked.size())
                .filter(index -> molecule.bonds().get(index).to() == bond.to()
                        && molecule.bonds().get(index).kind() != Bond.Kind.COVALENT
                        && site.contains(molecule.bonds().get(index).from()))
                .mapToObj(index -> marked.get(index).mark())
                .toList();
        return marks.size() == site.size() && Set.copyOf(marks).size() == 1 ? site : List.of();
    }

    /** A wedge from the metal to a stereocenter would be taken for the donor's, so that bond is plain, with charges. */
    private static Molecule withWedgesOnPlainBonds(Molecule molecule, List<SketchBond> marked) {
        List<Integer> wedged = IntStream.range(0, marked.size())
                .filter(index -> marked.get(index).mark() != BondMark.NONE
                        && molecule.bonds().get(index).kind() != Bond.Kind.COVALENT
                        && molecule.bonds().get(index).to() == marked.get(index).from())
                .boxed()
                .toList();
        if (wedged.isEmpty()) {
            return molecule;
        }
        Set<Integer> centers = DativeBonds.stereocenters(molecule);
        Set<Bond> zero = PortableSpelling.zeroOrderBonds(molecule);
        List<Atom> atoms = new ArrayList<>(molecule.atoms());
        List<Bond> bonds = new ArrayList<>(molecule.bonds());
        for (int index : wedged) {
            Bond bond = bonds.get(index);
            if (centers.contains(bond.from()) && !zero.contains(bond) && !Sites.isHaptic(molecule, bond)) {
                atoms.set(
                        bond.from(),
                        atoms.get(bond.from()).withCharge(atoms.get(bond.from()).charge() + 1));
                atoms.set(
                        bond.to(),
                        atoms.get(bond.to()).withCharge(atoms.get(bond.to()).charge() - 1));
                bonds.set(index, new Bond(bond.from(), bond.to(), BondOrder.SINGLE));
            }
        }
        return new Molecule(atoms, bonds, molecule.stereo());
    }
}
