package org.molwright.forcefield.uff;

import java.util.ArrayList;
import java.util.List;
import org.molwright.forcefield.terms.BondVectors;
import org.molwright.model.Molecule;
import org.molwright.model.Valence;

/** Angle bending in kcal/mol. */
final class Bends {
    private static final double TETRAHEDRAL = 109.47;

    private final Typing typing;
    private final BondVectors vectors;
    private final List<Angle> angles = new ArrayList<>();

    private record Angle(int firstArm, int secondArm, Bend bend) {}

    Bends(Typing typing, BondVectors vectors) {
        this.typing = typing;
        this.vectors = vectors;
        for (int centre = 0; centre < typing.molecule().atomCount(); centre++) {
            int[] ligands = typing.ligands(centre);
            for (int i = 0; i < ligands.length; i++) {
                for (int k = 0; k < i; k++) {
                    angles.add(new Angle(
                            vectors.arm(centre, ligands[i]),
                            vectors.arm(centre, ligands[k]),
                            bendOf(ligands[i], centre, ligands[k])));
                }
            }
        }
    }

    /** Returns the energy, and adds its derivatives to the bond vectors. */
    double evaluate() {
        double energy = 0;
        for (int index = 0; index < angles.size(); index++) {
            Angle angle = angles.get(index);
            double cosine = vectors.dot(angle.firstArm, angle.secondArm);
            double slope = angle.bend.slope(cosine);
            energy += angle.bend.energy(cosine);
            vectors.pull(angle.firstArm, slope, angle.secondArm);
            vectors.pull(angle.secondArm, slope, angle.firstArm);
        }
        return energy;
    }

    private Bend bendOf(int i, int j, int k) {
        double listed = typing.type(j).angle();
        boolean metal = !Valence.governs(typing.molecule().element(j));
        return switch (typing.arrangement(j)) {
            case TERMINAL, LINEAR ->
                listed == 180 || metal || typing.molecule().element(j).atomicNumber() > 1
                        ? Bend.linear(stiffness(i, j, k, 180))
                        : around(i, j, k, listed);
            case TRIGONAL -> trigonal(i, j, k, listed == 180 || metal ? 120 : listed);
            // The one type of an element may be linear, octahedral or a steep pyramid, which four ligands cannot be.
            case TETRAHEDRAL ->
                around(
                        i,
                        j,
                        k,
                        listed == 180 || (listed < 100 && typing.ligands(j).length == 4) ? TETRAHEDRAL : listed);
            case BIPYRAMIDAL -> new Bend.Wells(stiffness(i, j, k, 90), true);
            case OCTAHEDRAL -> new Bend.Wells(stiffness(i, j, k, 90), false);
            case CROWDED -> spread(i, j, k);
        };
    }

    /** In the smallest rings the threefold form is near its maximum, so the ring's own angles are used, as in RDKit. */
    private Bend trigonal(int i, int j, int k, double listed) {
        for (int size = 3; size <= 4; size++) {
            if (typing.inRingOfSize(j, size)) {
                double inner = 180 - 360.0 / size;
                boolean inside = typing.inRingOfSize(i, size) && typing.inRingOfSize(k, size);
                return around(i, j, k, inside ? inner : 180 - inner / 2);
            }
        }
        return Bend.trigonal(stiffness(i, j, k, listed));
    }

    /** The repulsive wall starts slightly below the smallest angle of this many points spread evenly on a sphere. */
    private Bend spread(int i, int j, int k) {
        Molecule molecule = typing.molecule();
        int ligands = molecule.degree(j);
        boolean unwalled = molecule.bondBetween(i, k).isPresent();
        double wall = Math.cos(Math.toRadians(Math.min(90, 205 / Math.sqrt(ligands))));
        return new Bend.Spread(ligands, wall, unwalled ? 0 : stiffness(i, j, k, 90));
    }

    private Bend around(int i, int j, int k, double degrees) {
        return Bend.around(degrees, stiffness(i, j, k, degrees));
    }

    /** In kcal/(mol·rad²): the curvature of the repulsion between the effective charges of the two ends. */
    private double stiffness(int i, int j, int k, double degrees) {
        double cosine = Math.cos(Math.toRadians(degrees));
        double first = typing.bondLength(i, j);
        double second = typing.bondLength(j, k);
        double acrossSquared = first * first + second * second - 2 * first * second * cosine;
        return UffType.STIFFNESS
                * typing.type(i).effectiveCharge()
                * typing.type(k).effectiveCharge()
                * (3 * first * second * (1 - cosine * cosine) - acrossSquared * cosine)
                / Math.pow(acrossSquared, 2.5);
    }
}
