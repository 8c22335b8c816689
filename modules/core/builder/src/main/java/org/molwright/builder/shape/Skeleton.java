package org.molwright.builder.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.molwright.chemistry.Cdk;
import org.molwright.chemistry.Rings;
import org.molwright.chemistry.Symmetry;
import org.molwright.forcefield.MetalGeometry;
import org.molwright.model.Bond;
import org.molwright.model.Element;
import org.molwright.model.IonicForm;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;
import org.molwright.model.Valence;
import org.openscience.cdk.ringsearch.RingSearch;

/** A molecule with its rings and the shape of each atom, perceived once. The arrays it hands out are read-only. */
public final class Skeleton {
    /** Larger rings are as free as chains: they can hold a trans double bond or amide without strain. */
    public static final int LARGEST_SMALL_RING = 8;

    private final Molecule molecule;
    private final int[][] neighbours;
    private final int[][] ligands;
    private final List<int[]> rings;
    private final List<List<int[]>> ringsAt = new ArrayList<>();
    private final Set<Bond> aromaticBonds;
    private final Shape[] shapes;
    private final long[] classes;
    private final Optional<MetalGeometry> metals;

    /** Present if there are haptic bonds, through which a ligand can close a loop that is none of the rings. */
    private final Optional<RingSearch> loops;

    public Skeleton(Molecule written) {
        molecule = IonicForm.of(written);
        neighbours = molecule.adjacency();
        Molecule frame = Sites.frameOf(molecule);
        ligands = frame.adjacency();
        metals = Optional.of(molecule)
                .filter(whole ->
                        whole.hasBondOrders() && !Sites.metalCenters(whole).isEmpty())
                .map(MetalGeometry::new);
        loops = frame.bonds().size() < molecule.bonds().size()
                ? Optional.of(new RingSearch(Cdk.newContainer(), neighbours))
                : Optional.empty();
        rings = Rings.smallestSet(frame).stream()
                .sorted(Comparator.comparingInt(ring -> ring.length))
                .toList();
        molecule.atoms().forEach(atom -> ringsAt.add(new ArrayList<>()));
        for (int[] ring : rings) {
            for (int atom : ring) {
                ringsAt.get(atom).add(ring);
            }
        }
        aromaticBonds = rings.isEmpty() ? Set.of() : Rings.aromaticBonds(Sites.ligandsOf(frame));
        classes = Symmetry.classes(molecule);
        shapes = new Shape[neighbours.length];
        Arrays.setAll(shapes, atom -> Vsepr.shapeOf(this, atom));
    }

    /** A complex is in its ionic form, so that its spelling has no effect. */
    public Molecule molecule() {
        return molecule;
    }

    public int atomCount() {
        return neighbours.length;
    }

    public int[] neighbours(int atom) {
        return neighbours[atom];
    }

    /** The neighbors, less those across a {@linkplain #isHaptic haptic} bond. */
    public int[] ligands(int atom) {
        return ligands[atom];
    }

    /** The ligands of an atom but one, the bulkiest first. */
    public int[] substituents(int atom, int except) {
        int[] sorted = new int[ligands[atom].length];
        int count = 0;
        for (int other : ligands[atom]) {
            if (other != except) {
                int place = count++;
                for (; place > 0 && bulk(sorted[place - 1]) < bulk(other); place--) {
                    sorted[place] = sorted[place - 1];
                }
                sorted[place] = other;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    public Shape shape(int atom) {
        return shapes[atom];
    }

    /** Present if the molecule has bonds to metals. */
    public Optional<MetalGeometry> metals() {
        return metals;
    }

    /** Whether it is a metal whose bonds {@link #metals} describes. */
    public boolean isMetalCenter(int atom) {
        return metals.isPresent() && Sites.isMetalCenter(molecule, atom);
    }

    /** Whether a ligand can turn about this bond to its metal, and is then in another place. */
    public boolean turnsAtMetal(Bond bond) {
        return bond.kind() == Bond.Kind.DATIVE
                && shape(bond.from()) != Shape.LINEAR
                && IntStream.of(substituents(bond.from(), bond.to())).anyMatch(other -> !isHydrogen(other));
    }

    /** The face of a haptic ligand is specified like a center, but its atom stays flat. */
    public boolean isSpecifiedCentre(int atom) {
        return ligands[atom].length == neighbours[atom].length
                && molecule.stereo().stream()
                        .anyMatch(stereo -> stereo instanceof Stereo.Tetrahedral centre && centre.centre() == atom);
    }

    public Optional<Stereo.Arrangement> arrangementAt(int atom) {
        return molecule.stereo().stream()
                .filter(stereo -> stereo instanceof Stereo.Arrangement arrangement && arrangement.center() == atom)
                .map(Stereo.Arrangement.class::cast)
                .findFirst();
    }

    /** Whether half a turn of the bond would give another stereoisomer than the one specified. */
    public boolean isSpecifiedAxis(Bond bond) {
        return molecule.stereo().stream()
                .anyMatch(stereo ->
                        stereo instanceof Stereo.Axial && stereo.focus().containsAll(List.of(bond.from(), bond.to())));
    }

    public boolean isMetal(int atom) {
        return !Valence.governs(molecule.element(atom));
    }

    public boolean isHydrogen(int atom) {
        return molecule.element(atom) == Element.H;
    }

    /** Nitrogen, oxygen or fluorine: the atoms that give and take hydrogen bonds. */
    public boolean isElectronegative(int atom) {
        Element element = molecule.element(atom);
        return element == Element.N || element == Element.O || element == Element.F;
    }

    /** A hydrogen that can form a hydrogen bond. */
    public boolean isPolarHydrogen(int atom) {
        return isHydrogen(atom) && neighbours[atom].length == 1 && isElectronegative(neighbours[atom][0]);
    }

    public boolean hasMultipleBond(int atom) {
        return molecule.valence(atom) > neighbours[atom].length;
    }

    public boolean isAromatic(Bond bond) {
        // Daylight's model also counts rings of lone pairs alone, such as the faces of white phosphorus.
        return aromaticBonds.contains(bond)
                && ringThrough(bond.from(), bond.to()).stream()
                        .flatMapToInt(Arrays::stream)
                        .anyMatch(this::hasMultipleBond);
    }

    /** Whether nothing in the connection table tells two atoms apart. Resonance forms count as one. */
    public boolean areAlike(int atom, int other) {
        return classes[atom] == classes[other];
    }

    public boolean areBonded(int atom, int other) {
        return holds(neighbours[atom], other);
    }

    /** How many atoms are bonded to both. */
    public int commonNeighbours(int atom, int other) {
        int count = 0;
        for (int neighbour : neighbours[atom]) {
            count += areBonded(other, neighbour) ? 1 : 0;
        }
        return count;
    }

    /** One of several bonds from a metal to adjacent atoms, as in ferrocene. It leaves the ligand's shape alone. */
    public boolean isHaptic(Bond bond) {
        return Sites.isHaptic(molecule, bond);
    }

    /** A smallest set of smallest rings, by ascending size. */
    public List<int[]> rings() {
        return rings;
    }

    /** By ascending size. */
    public List<int[]> ringsAt(int atom) {
        return ringsAt.get(atom);
    }

    /** The smallest ring that holds all these atoms. */
    public Optional<int[]> ringThrough(int... atoms) {
        for (int[] ring : ringsAt(atoms[0])) {
            int held = 1;
            while (held < atoms.length && holds(ring, atoms[held])) {
                held++;
            }
            if (held == atoms.length) {
                return Optional.of(ring);
            }
        }
        return Optional.empty();
    }

    /** Whether cutting the bond would part the molecule. */
    public boolean isOpenChain(Bond bond) {
        return ringThrough(bond.from(), bond.to()).isEmpty()
                && loops.filter(search -> search.cyclic(bond.from(), bond.to())).isEmpty();
    }

    public boolean shareSmallRing(int... atoms) {
        return ringThrough(atoms)
                .filter(ring -> ring.length <= LARGEST_SMALL_RING)
                .isPresent();
    }

    /** Whether another small ring shares more than one bond with this one. */
    public boolean isBridged(int[] ring) {
        return Arrays.stream(ring)
                .mapToObj(this::ringsAt)
                .flatMap(List::stream)
                .filter(other -> other.length <= LARGEST_SMALL_RING && !Arrays.equals(other, ring))
                .anyMatch(other ->
                        Arrays.stream(other).filter(atom -> holds(ring, atom)).count() > 2);
    }

    /** Whether small rings may flatten or invert the atom, as in bicyclobutane, propellanes and fenestranes. */
    public boolean isForcedByCage(int atom) {
        int strain = ringsAt(atom).stream()
                .mapToInt(ring -> switch (ring.length) {
                    case 3 -> 7;
                    case 4 -> 4;
                    case 5 -> 2;
                    case 6, 7 -> 1;
                    default -> 0;
                })
                .sum();
        // A cyclopropane fused to any such ring is enough, or two cyclobutanes, or four cyclopentanes.
        return strain >= 8;
    }

    /** The size of the group that starts at this atom: roughly what it costs to be axial, in kcal/mol. */
    public double bulk(int atom) {
        if (isHydrogen(atom)) {
            return 0;
        }
        double bulk = neighbours[atom].length > 2 ? 1.4 : 0.4;
        for (int other : neighbours[atom]) {
            bulk += isHydrogen(other) ? 0 : 0.3;
        }
        return bulk;
    }

    public static boolean holds(int[] atoms, int atom) {
        for (int member : atoms) {
            if (member == atom) {
                return true;
            }
        }
        return false;
    }
}
