package org.molwright.builder.embed;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.molwright.builder.minimize.RotorTree;
import org.molwright.builder.shape.Skeleton;
import org.molwright.builder.torsion.Torsion;
import org.molwright.builder.torsion.Torsions;
import org.molwright.model.Progress;

/**
 * Draws plausible shapes of one connected molecule: ring forms by distance geometry, and open chains by turning their
 * bonds. Coordinates are x, y and z of each atom in turn, in Å. The same arguments give the same shapes. An instance
 * serves one thread.
 */
public final class ShapeSampler {
    // In about kcal/mol. Chains stay near their best wells, so that the energies of ring forms can be compared.
    private static final double CHAIN_NOISE = 0.05;
    private static final double RING_NOISE = 2;

    /** One embedding in this many has no conformer bias, so that cis amides in rings are found too. */
    private static final int UNGUIDED = 6;

    /** The share of six-membered rings that are steered to twist-boats. */
    private static final double BOATS = 0.4;

    /** Turns from one shape to the next, for each bond. Most fail in a crowded molecule. */
    private static final int SWEEPS = 2;

    private final Embedding embedding;
    private final Progress progress;
    private final List<Rotor> rotors = new ArrayList<>();

    public ShapeSampler(Skeleton skeleton, Progress progress) {
        this.progress = progress;
        embedding = new Embedding(skeleton, progress);
        List<Torsion> gauche = Torsions.gaucheRepulsions(skeleton);
        RotorTree tree = new RotorTree(
                skeleton,
                bond -> skeleton.turnsAtMetal(bond)
                        || (Torsions.hasDihedral(skeleton, bond)
                                && !skeleton.isSpecifiedAxis(bond)
                                && !skeleton.isHydrogen(skeleton.substituents(bond.from(), bond.to())[0])
                                && !skeleton.isHydrogen(skeleton.substituents(bond.to(), bond.from())[0])));
        for (int rotor = 0; rotor < tree.count(); rotor++) {
            rotors.add(new Rotor(tree, rotor, embedding.singleBonds(), gauche, embedding.repulsion()));
        }
    }

    /** A fresh embedding, with its rings in any form. It may be unsound. */
    public double[] embed(long seed) {
        Random random = new Random(seed);
        double[] x = embedding.metricStart(random);
        embedding.refine(
                x,
                random.nextInt(UNGUIDED) == 0
                        ? (at, gradient) -> 0
                        : embedding.guide(CHAIN_NOISE, RING_NOISE, BOATS, random),
                Embedding.Finish.ROUGH);
        return Embedding.inThreeDimensions(x);
    }

    /**
     * Shapes that differ from the given one in their open-chain dihedrals alone. Each is drawn from the bond's crystal
     * statistics and accepted by Metropolis' rule on the overlap of atoms (J. Chem. Phys. 21, 1087, 1953).
     */
    public List<double[]> vary(double[] base, int count, long seed) {
        Random random = new Random(seed);
        List<Rotor.Walk> walks = rotors.stream().map(rotor -> rotor.from(base)).toList();
        double[] x = base.clone();
        double[] trial = base.clone();
        List<double[]> shapes = new ArrayList<>();
        while (shapes.size() < count) {
            for (int step = 0; step < SWEEPS * walks.size(); step++) {
                progress.checkCancelled();
                walks.get(step % walks.size()).step(x, trial, random);
            }
            shapes.add(x.clone());
        }
        return shapes;
    }
}
