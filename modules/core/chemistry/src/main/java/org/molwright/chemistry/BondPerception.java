package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.molwright.chemistry.lewis.Components;
import org.molwright.chemistry.lewis.Connectivity;
import org.molwright.chemistry.lewis.LewisStructure;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Position;
import org.molwright.model.Stereo;

/** Finds the molecule in a list of atoms with coordinates. */
public final class BondPerception {
    /** Finding stereocenters is quadratic in the atoms of a fragment and cubic in its rings, hence these limits. */
    private static final int MOST_ATOMS_FOR_STEREO = 3000;

    private static final int MOST_RINGS_FOR_STEREO = 150;

    private BondPerception() {}

    /**
     * Bonds, bond orders, formal charges and configurations. Atoms keep their order and get their indices as ids.
     * Where no Lewis structure is found, all bonds have {@link BondOrder#UNKNOWN} and one atom carries the total
     * charge. Fragments as large as a protein get no configurations.
     *
     * @param charge the total charge, if it is known. If not, the result is neutral unless it is plainly an ion.
     */
    public static Molecule molecule(List<Element> elements, List<Position> positions, OptionalInt charge) {
        Connectivity connectivity = new Connectivity(elements, positions);
        Geometry skeleton = connectivity.skeleton();
        Optional<Molecule> found =
                connectivity.hasOverlaps() ? Optional.empty() : LewisStructure.find(skeleton, charge);
        return found.map(molecule -> withConfigurations(molecule, skeleton.positions()))
                .orElseGet(() -> LewisStructure.unassigned(skeleton.molecule(), charge.orElse(0)));
    }

    /** Only which atoms are bonded, with no check that they make chemical sense. */
    public static Molecule connectivity(List<Element> elements, List<Position> positions, OptionalInt charge) {
        return LewisStructure.unassigned(
                new Connectivity(elements, positions).skeleton().molecule(), charge.orElse(0));
    }

    /** Fragment by fragment, so that the time grows linearly with a box of solvent. */
    private static Molecule withConfigurations(Molecule molecule, List<Position> positions) {
        List<int[]> fragments = Components.of(molecule.adjacency());
        fragments.forEach(Arrays::sort);
        int[] local = Components.localIndices(fragments);
        List<Stereo> stereo = new ArrayList<>();
        for (int[] atoms : fragments) {
            int rings = Arrays.stream(atoms).map(molecule::degree).sum() / 2 - atoms.length + 1;
            if (atoms.length > 2 && atoms.length <= MOST_ATOMS_FOR_STEREO && rings <= MOST_RINGS_FOR_STEREO) {
                List<Position> places =
                        Arrays.stream(atoms).mapToObj(positions::get).toList();
                Configurations.fromCoordinates(fragment(molecule, atoms, local), places)
                        .stereo()
                        .forEach(site -> stereo.add(site.renumbered(atom -> atoms[atom])));
            }
        }
        return molecule.withStereo(stereo);
    }

    private static Molecule fragment(Molecule molecule, int[] atoms, int[] local) {
        List<Bond> bonds = new ArrayList<>();
        for (int atom : atoms) {
            for (Bond bond : molecule.bondsOf(atom)) {
                if (bond.from() == atom) {
                    bonds.add(bond.renumbered(each -> local[each]));
                }
            }
        }
        return new Molecule(Arrays.stream(atoms).mapToObj(molecule::atom).toList(), bonds, List.of());
    }
}
