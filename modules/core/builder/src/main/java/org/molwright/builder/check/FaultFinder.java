package org.molwright.builder.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.molwright.builder.check.Fault.Kind;
import org.molwright.builder.shape.BondLengths;
import org.molwright.builder.shape.Shape;
import org.molwright.builder.shape.Skeleton;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.Measurements;
import org.molwright.model.Molecule;
import org.molwright.model.Position;
import org.molwright.model.Stereo;

/** Finds the faults in coordinates of one molecule. The limits are wide enough for strained molecules. */
public final class FaultFinder {
    // The least Stereo.agreement. For a double bond it is a twist of 60°; trans-cyclooctene has 44°.
    private static final double LEAST_AGREEMENT = 0.5;
    private static final double LEAST_AGREEMENT_IN_CAGE = 0.25;

    /** 15° at a hindered bond, and a mean of 5° along a helix. */
    private static final double LEAST_TWIST = 0.25;

    // How far a bond may be from its estimated length, as a share of it.
    private static final double LENGTH_TOLERANCE = 0.18;
    private static final double LOOSE_LENGTH_TOLERANCE = 0.3;

    /** The triple product of unit vectors along three bonds: 0.77 at an ideal center, 0 when they lie in a plane. */
    private static final double LEAST_CORNER = 0.15;

    private static final double STRAINED_CORNER = 0.3;

    /** For specified centers only: other programs may read a configuration from any one corner. */
    private static final double LEAST_CORNER_IN_CAGE = 0.05;

    // The closest approach, as a share of the sum of van der Waals radii, or of covalent radii for the other two.
    private static final double CONTACT = 0.55;
    private static final double HYDROGEN_BOND_CONTACT = 1.2;
    private static final double METAL_CONTACT = 0.7;

    /** In degrees, between two bonds that are not in a three-membered ring. */
    private static final double LEAST_ANGLE = 50;

    /** Far atoms are close in angle: the two oxygens of a nitrate on a lanthanide, or two atoms of one ring. */
    private static final double LEAST_ANGLE_AT_METAL = 42;

    /** In Å. No pair is held further apart than this. */
    private static final double CLASH_RANGE = 4;

    private final Molecule molecule;
    private final Skeleton skeleton;
    private final double[] lengths;

    public FaultFinder(Molecule molecule) {
        this(new Skeleton(molecule));
    }

    public FaultFinder(Skeleton skeleton) {
        this.skeleton = skeleton;
        molecule = skeleton.molecule();
        lengths = molecule.bonds().stream()
                .mapToDouble(bond -> BondLengths.of(skeleton, bond))
                .toArray();
    }

    /** Empty for a sound geometry. The argument is x, y and z of each atom in turn, in Å. */
    public List<Fault> faults(double[] coordinates) {
        if (coordinates.length != 3 * molecule.atomCount()) {
            throw new IllegalArgumentException(
                    coordinates.length + " coordinates for " + molecule.atomCount() + " atoms");
        }
        // Anything larger would overflow in the products below.
        final double largest = 1e50;
        List<Fault> faults = new ArrayList<>(IntStream.range(0, coordinates.length)
                .filter(i -> Double.isNaN(coordinates[i]) || Math.abs(coordinates[i]) > largest)
                .mapToObj(i -> new Fault(Kind.NOT_FINITE, List.of(i / 3)))
                .distinct()
                .toList());
        if (faults.isEmpty()) {
            List<Position> positions = Geometry.of(molecule, coordinates, "").positions();
            checkConfigurations(positions, faults);
            checkCentres(positions, faults);
            faults.addAll(RingThreading.find(skeleton, positions));
            checkLengths(positions, faults);
            checkContacts(positions, faults);
        }
        return faults;
    }

    private void checkConfigurations(List<Position> positions, List<Fault> faults) {
        for (Stereo stereo : molecule.stereo()) {
            double least = stereo.match(
                    centre -> skeleton.isForcedByCage(centre.centre()) || !skeleton.isSpecifiedCentre(centre.centre())
                            ? LEAST_AGREEMENT_IN_CAGE
                            : LEAST_AGREEMENT,
                    bond -> LEAST_AGREEMENT,
                    axis -> skeleton.areBonded(axis.from(), axis.to()) ? LEAST_TWIST : LEAST_AGREEMENT,
                    helix -> LEAST_TWIST,
                    arrangement -> 0.0);
            if (stereo.agreement(positions) < least) {
                faults.add(new Fault(Kind.CONFIGURATION, stereo.focus()));
            }
        }
    }

    /** A tetrahedral atom lies well inside its four ligands when all four corners turn the same way. */
    private void checkCentres(List<Position> positions, List<Fault> faults) {
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            if (skeleton.ligands(atom).length != 4
                    || skeleton.shape(atom) != Shape.TETRAHEDRAL
                    || skeleton.isMetal(atom)
                    || (skeleton.isForcedByCage(atom) && !skeleton.isSpecifiedCentre(atom))) {
                continue;
            }
            if (flattestCorner(positions, atom)
                    < (skeleton.isForcedByCage(atom) ? LEAST_CORNER_IN_CAGE : LEAST_CORNER)) {
                faults.add(new Fault(Kind.DISTORTED_CENTRE, List.of(atom)));
            }
        }
    }

    /** The specified centers that only just pass, although no cage flattens them: the rings hardly allow that isomer. */
    public List<Stereo> strainedCenters(List<Position> positions) {
        return molecule.stereo().stream()
                .filter(stereo -> stereo instanceof Stereo.Tetrahedral site
                        && skeleton.ligands(site.centre()).length == 4
                        && skeleton.ringsAt(site.centre()).size() > 1
                        && !skeleton.isForcedByCage(site.centre())
                        && flattestCorner(positions, site.centre()) < STRAINED_CORNER)
                .toList();
    }

    /** Negative if the corners do not all turn the same way. */
    private double flattestCorner(List<Position> positions, int atom) {
        Position centre = positions.get(atom);
        List<Position> bonds = Arrays.stream(skeleton.ligands(atom))
                .mapToObj(ligand -> positions.get(ligand).minus(centre).unit())
                .toList();
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < 4; i++) {
            double corner = (i % 2 == 0 ? 1 : -1)
                    * bonds.get(i).dot(bonds.get((i + 1) % 4).cross(bonds.get((i + 2) % 4)));
            least = Math.min(least, corner);
            greatest = Math.max(greatest, corner);
        }
        return Math.max(least, -greatest);
    }

    private void checkLengths(List<Position> positions, List<Fault> faults) {
        for (int index = 0; index < lengths.length; index++) {
            Bond bond = molecule.bonds().get(index);
            boolean loose =
                    bond.order() == BondOrder.UNKNOWN || skeleton.isMetal(bond.from()) || skeleton.isMetal(bond.to());
            double ratio = positions.get(bond.from()).distanceTo(positions.get(bond.to())) / lengths[index];
            if (Math.abs(ratio - 1) > (loose ? LOOSE_LENGTH_TOLERANCE : LENGTH_TOLERANCE)) {
                faults.add(new Fault(Kind.BOND_LENGTH, List.of(bond.from(), bond.to())));
            }
        }
    }

    private void checkContacts(List<Position> positions, List<Fault> faults) {
        for (int atom = 0; atom < positions.size(); atom++) {
            Position position = positions.get(atom);
            for (int other = 0; other < atom; other++) {
                if (Math.abs(position.x() - positions.get(other).x()) < CLASH_RANGE && clash(positions, atom, other)) {
                    faults.add(new Fault(Kind.CLASH, List.of(other, atom)));
                    // At most one clash is reported for each atom, which keeps the list short when all atoms coincide.
                    break;
                }
            }
        }
    }

    private boolean clash(List<Position> positions, int atom, int other) {
        double distance = positions.get(atom).distanceTo(positions.get(other));
        if (distance > CLASH_RANGE || skeleton.areBonded(atom, other)) {
            return false;
        }
        for (int centre : skeleton.neighbours(atom)) {
            if (skeleton.areBonded(centre, other)) {
                return Measurements.angle(positions.get(atom), positions.get(centre), positions.get(other))
                        < (skeleton.isMetal(centre) ? LEAST_ANGLE_AT_METAL : LEAST_ANGLE);
            }
        }
        return distance < closestApproach(atom, other);
    }

    private double closestApproach(int atom, int other) {
        Element first = molecule.element(atom);
        Element second = molecule.element(other);
        double covalent = first.covalentRadius() + second.covalentRadius();
        if (skeleton.isMetal(atom) || skeleton.isMetal(other)) {
            return METAL_CONTACT * covalent;
        }
        return canHydrogenBond(atom, other) || canHydrogenBond(other, atom)
                ? HYDROGEN_BOND_CONTACT * covalent
                : CONTACT * (first.vanDerWaalsRadius() + second.vanDerWaalsRadius());
    }

    private boolean canHydrogenBond(int hydrogen, int acceptor) {
        return skeleton.isPolarHydrogen(hydrogen)
                && !skeleton.isHydrogen(acceptor)
                && molecule.element(acceptor) != Element.C;
    }
}
