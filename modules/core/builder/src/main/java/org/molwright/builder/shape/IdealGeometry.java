package org.molwright.builder.shape;

import java.util.Arrays;
import org.molwright.model.Bond;
import org.molwright.model.Element;

/**
 * The length of each bond, in Å, and the angle between each two, in degrees. Small rings close their own angles, and
 * the other angles at their atoms open to make up for it. In a cage the values are only roughly compatible.
 */
public final class IdealGeometry {
    private static final double TETRAHEDRAL = 109.5;

    /**
     * The fraction of a small ring's angle deficit that is added to the atom's other angles: cyclopropane gets 117°,
     * cubane 126°.
     */
    private static final double OPENING = 0.8;

    private final Skeleton skeleton;
    private final double[][] lengths;
    private final double[][][] angles;

    public IdealGeometry(Skeleton skeleton) {
        this.skeleton = skeleton;
        lengths = new double[skeleton.atomCount()][];
        Arrays.setAll(lengths, atom -> new double[skeleton.neighbours(atom).length]);
        for (Bond bond : skeleton.molecule().bonds()) {
            double length = BondLengths.of(skeleton, bond);
            lengths[bond.from()][indexIn(skeleton.neighbours(bond.from()), bond.to())] = length;
            lengths[bond.to()][indexIn(skeleton.neighbours(bond.to()), bond.from())] = length;
        }
        angles = new double[skeleton.atomCount()][][];
        Arrays.setAll(angles, this::anglesAt);
    }

    public Skeleton skeleton() {
        return skeleton;
    }

    public double length(int atom, int neighbour) {
        return lengths[atom][indexIn(skeleton.neighbours(atom), neighbour)];
    }

    /** Between two {@linkplain Skeleton#ligands ligands} of a center that is no metal. */
    public double angle(int first, int centre, int last) {
        int[] ligands = skeleton.ligands(centre);
        return angles[centre][indexIn(ligands, first)][indexIn(ligands, last)];
    }

    /** The distance between two neighbors of the center when the angle between them is as given. */
    public double distanceAcross(int first, int centre, int last, double degrees) {
        double a = length(centre, first);
        double b = length(centre, last);
        return Math.sqrt(a * a + b * b - 2 * a * b * Math.cos(Math.toRadians(degrees)));
    }

    /** The distance from a to d in the chain a-b-c-d when its dihedral is as given. */
    public double distanceAlong(int a, int b, int c, int d, double degrees) {
        double near = Math.toRadians(angle(a, b, c));
        double far = Math.toRadians(angle(b, c, d));
        double along = length(b, c) - length(a, b) * Math.cos(near) - length(c, d) * Math.cos(far);
        double nearArm = length(a, b) * Math.sin(near);
        double farArm = length(c, d) * Math.sin(far);
        return Math.sqrt(along * along
                + nearArm * nearArm
                + farArm * farArm
                - 2 * nearArm * farArm * Math.cos(Math.toRadians(degrees)));
    }

    private double[][] anglesAt(int centre) {
        Shape shape = skeleton.shape(centre);
        if (shape == Shape.TRIGONAL_BIPYRAMIDAL || shape == Shape.OCTAHEDRAL) {
            return Polyhedra.anglesAt(skeleton, centre);
        }
        if (shape == Shape.METAL) {
            return new double[0][];
        }
        int[] ligands = skeleton.ligands(centre);
        double natural = naturalAngle(centre);
        double[][] result = new double[ligands.length][ligands.length];
        double pinch = 0;
        int free = 0;
        for (int i = 0; i < ligands.length; i++) {
            for (int j = 0; j < i; j++) {
                result[i][j] = angleInRing(ligands[i], centre, ligands[j]);
                if (Double.isNaN(result[i][j])) {
                    free++;
                } else {
                    pinch += natural - result[i][j];
                }
            }
        }
        double opened = natural + (shape == Shape.TRIGONAL ? 1 : OPENING) * pinch / Math.max(1, free);
        for (int i = 0; i < ligands.length; i++) {
            for (int j = 0; j < i; j++) {
                result[i][j] = Double.isNaN(result[i][j]) ? Math.min(opened, Math.max(natural, 150)) : result[i][j];
                result[j][i] = result[i][j];
            }
        }
        return result;
    }

    private double naturalAngle(int atom) {
        int degree = skeleton.ligands(atom).length;
        boolean light = Vsepr.isSecondPeriod(skeleton, atom) || skeleton.isMetal(atom);
        if (degree == 2 && skeleton.isHydrogen(atom)) {
            return 90;
        }
        for (int metal : degree == 2 ? skeleton.ligands(atom) : new int[0]) {
            if (skeleton.isMetalCenter(metal) && !skeleton.isMetal(atom)) {
                return skeleton.metals().orElseThrow().angle(metal, atom, skeleton.substituents(atom, metal)[0]);
            }
        }
        return switch (skeleton.shape(atom)) {
            case METAL -> 82;
            case LINEAR, TERMINAL -> 180;
            case TRIGONAL -> degree == 3 ? 120 : light || hasOxo(atom) ? 117 : 100;
            case TETRAHEDRAL ->
                degree == 4 ? TETRAHEDRAL : light ? lightAngleWithLonePairs(atom) : degree == 3 ? 102 : 98;
            case TRIGONAL_BIPYRAMIDAL, OCTAHEDRAL, SPREAD -> 90;
        };
    }

    /** Water is at 104.5° and ethers at 111°; an atom between two large ones, as in a siloxane, opens wide. */
    private double lightAngleWithLonePairs(int atom) {
        int[] ligands = skeleton.ligands(atom);
        if (Arrays.stream(ligands).noneMatch(other -> Vsepr.isSecondPeriod(skeleton, other))) {
            return ligands.length == 2 ? 135 : 117;
        }
        return 111
                - 3
                        * Math.min(
                                2,
                                Arrays.stream(ligands)
                                        .filter(skeleton::isHydrogen)
                                        .count());
    }

    private boolean hasOxo(int atom) {
        return skeleton.hasMultipleBond(atom)
                && Arrays.stream(skeleton.ligands(atom))
                        .anyMatch(other -> skeleton.molecule().element(other) == Element.O);
    }

    /** NaN if no small ring contains the angle. */
    private double angleInRing(int first, int centre, int last) {
        if (skeleton.areBonded(first, last)) {
            double a = length(centre, first);
            double b = length(centre, last);
            double c = length(first, last);
            return Math.toDegrees(Math.acos(Math.max(-1, (a * a + b * b - c * c) / (2 * a * b))));
        }
        int[] ring = skeleton.ringThrough(centre, first, last).orElse(new int[0]);
        if (ring.length != 4 && skeleton.commonNeighbours(first, last) > 1) {
            return 92; // A four-membered ring that the smallest set leaves out, as in cubane or bicyclobutane.
        }
        if (ring.length == 0 || ring.length > 7) {
            return Double.NaN;
        }
        long puckering = Arrays.stream(ring)
                .filter(atom -> skeleton.shape(atom) == Shape.TETRAHEDRAL)
                .count();
        // A puckered ring has a smaller sum of angles than a flat one: 88° in cyclobutane, 104° in cyclopentane.
        double sum = 180.0 * (ring.length - 2) - puckering * (ring.length == 4 ? 2 : 3.6);
        double excess = Arrays.stream(ring).mapToDouble(this::naturalAngle).sum() - sum;
        if (excess < 0 && puckering > 0 && ring.length > 5) {
            return naturalAngle(centre);
        }
        long linear = Arrays.stream(ring)
                .filter(atom -> skeleton.shape(atom) == Shape.LINEAR)
                .count();
        // Linear atoms bend the most easily, so they take three times as much of the strain.
        return naturalAngle(centre)
                - excess * (skeleton.shape(centre) == Shape.LINEAR ? 3 : 1) / (ring.length + 2 * linear);
    }

    private static int indexIn(int[] atoms, int atom) {
        int index = 0;
        while (atoms[index] != atom) {
            index++;
        }
        return index;
    }
}
