package org.molwright.builder.embed;

import org.molwright.builder.shape.IdealGeometry;
import org.molwright.builder.shape.Shape;
import org.molwright.builder.shape.Skeleton;
import org.molwright.builder.torsion.Torsions;
import org.molwright.model.Bond;

/**
 * The terms that hold bond lengths and angles, flat atoms and linear ones, and the bounds that follow from them.
 * Weights resemble force constants in kcal/(mol·Å²).
 */
final class BondedTerms {
    // Equal weights converge fastest in the early stages. In the last, bond lengths weigh more so that strain does not
    // stretch them.
    private static final double SOFT_BOND = 20;
    private static final double SOFT_ANGLE = 10;
    private static final double STIFF_BOND = 250;
    private static final double STIFF_ANGLE = 40;

    private static final double STRAIGHT = 30;
    private static final double FLAT_CARBON = 10;
    private static final double FLAT_DONOR = 2;
    private static final double SPREADING = 1.5;

    /** How far the bounds of bonds and angles are from the ideal distance, in Å. */
    private static final double SLACK = 0.02;

    final DistanceTerms soft = new DistanceTerms();
    final DistanceTerms stiff = new DistanceTerms();
    final LinearTerms linear = new LinearTerms();
    final VolumeTerms planar = new VolumeTerms(Term.DIMENSIONS);

    private final IdealGeometry ideal;
    private final Skeleton skeleton;
    private final BoundsMatrix bounds;

    /** Offers the bounds of the atoms one and two bonds apart. */
    BondedTerms(IdealGeometry ideal, BoundsMatrix bounds) {
        this.ideal = ideal;
        this.bounds = bounds;
        skeleton = ideal.skeleton();
        for (Bond bond : skeleton.molecule().bonds()) {
            double length = ideal.length(bond.from(), bond.to());
            soft.at(bond.from(), bond.to(), length, SOFT_BOND);
            stiff.at(bond.from(), bond.to(), length, STIFF_BOND);
            bounds.offer(bond.from(), bond.to(), length - SLACK, length + SLACK);
        }
        skeleton.molecule().bonds().forEach(this::curlRoundMetal);
        for (int centre = 0; centre < skeleton.atomCount(); centre++) {
            int[] neighbours = skeleton.neighbours(centre);
            for (int i = 0; i < neighbours.length; i++) {
                for (int j = 0; j < i; j++) {
                    if (!skeleton.areBonded(neighbours[i], neighbours[j])) {
                        addAngle(neighbours[i], centre, neighbours[j]);
                    }
                }
            }
            int[] ligands = skeleton.ligands(centre);
            if (skeleton.shape(centre) == Shape.TRIGONAL && ligands.length == 3) {
                boolean donor = skeleton.isElectronegative(centre) && !skeleton.hasMultipleBond(centre);
                planar.flat(centre, ligands[0], ligands[1], ligands[2], donor ? FLAT_DONOR : FLAT_CARBON);
            }
        }
    }

    /** Bounds the atoms three bonds apart that nothing else has, by their eclipsed and anti distances. */
    void offerDihedralBounds() {
        for (Bond bond : skeleton.molecule().bonds()) {
            int b = bond.from();
            int c = bond.to();
            if (Torsions.hasDihedral(skeleton, bond)) {
                for (int a : skeleton.substituents(b, c)) {
                    for (int d : skeleton.substituents(c, b)) {
                        bounds.offer(a, d, ideal.distanceAlong(a, b, c, d, 0), ideal.distanceAlong(a, b, c, d, 180));
                    }
                }
            }
        }
    }

    /** An open chain that lies face-on is s-cis, as bound butadiene is. */
    private void curlRoundMetal(Bond bond) {
        int b = bond.from();
        int c = bond.to();
        for (int metal : skeleton.neighbours(b)) {
            if (!skeleton.isMetal(metal)
                    || !skeleton.areBonded(metal, c)
                    || skeleton.isMetal(b)
                    || skeleton.isMetal(c)) {
                continue;
            }
            for (int a : skeleton.substituents(b, c)) {
                for (int d : skeleton.substituents(c, b)) {
                    if (skeleton.areBonded(metal, a)
                            && skeleton.areBonded(metal, d)
                            && skeleton.ringThrough(b, c).isEmpty()) {
                        soft.at(a, d, ideal.distanceAlong(a, b, c, d, 0), SOFT_ANGLE);
                        stiff.at(a, d, ideal.distanceAlong(a, b, c, d, 0), SOFT_ANGLE);
                    }
                }
            }
        }
    }

    private void addAngle(int first, int centre, int last) {
        int[] ligands = skeleton.ligands(centre);
        if (skeleton.arrangementAt(centre).isPresent() && skeleton.shape(centre) == Shape.METAL) {
            // SiteTerms holds these angles.
            return;
        }
        if (skeleton.shape(centre) == Shape.SPREAD || skeleton.shape(centre) == Shape.METAL) {
            // A target angle of 180° for every pair spreads the ligands evenly.
            if (skeleton.commonNeighbours(first, last) == 1) {
                addRange(first, centre, last, 65, 180, 1);
                addRange(first, centre, last, 180, 180, SPREADING / STIFF_ANGLE);
            }
        } else if (!Skeleton.holds(ligands, first) || !Skeleton.holds(ligands, last)) {
            // The substituents of a ring that lies face-on to a metal point away from it.
            addRange(first, centre, last, 100, 140, 1);
        } else {
            double angle = ideal.angle(first, centre, last);
            double distance = ideal.distanceAcross(first, centre, last, angle);
            boolean atMetal = skeleton.isMetal(centre) || skeleton.isMetal(first) || skeleton.isMetal(last);
            addRange(first, centre, last, angle, angle, atMetal ? 0.4 : 1);
            bounds.offer(first, last, distance - SLACK, distance + SLACK);
            if (angle > 179) {
                linear.straight(first, centre, last, ideal.length(first, centre) / distance, STRAIGHT);
            }
        }
    }

    private void addRange(int first, int centre, int last, double leastAngle, double greatestAngle, double share) {
        double lower = ideal.distanceAcross(first, centre, last, leastAngle);
        double upper = ideal.distanceAcross(first, centre, last, greatestAngle);
        soft.between(first, last, lower, upper, share * SOFT_ANGLE);
        stiff.between(first, last, lower, upper, share * STIFF_ANGLE);
    }
}
