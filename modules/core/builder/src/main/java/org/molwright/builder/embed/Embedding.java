package org.molwright.builder.embed;

import static org.molwright.builder.embed.Term.DIMENSIONS;

import java.util.List;
import java.util.Random;
import org.molwright.builder.shape.IdealGeometry;
import org.molwright.builder.shape.Skeleton;
import org.molwright.builder.torsion.Torsion;
import org.molwright.builder.torsion.Torsions;
import org.molwright.forcefield.Objective;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Progress;

/** The error function of one connected molecule, and the stages that take a rough start to its minimum. */
final class Embedding {
    private static final int MOST_ATOMS = 4000;

    /**
     * The weight of w² in each stage: it is small at first, so that atoms can pass each other in the fourth dimension,
     * and then drives w to 0.
     */
    private static final double[] FLATTENING = {0.02, 0.4, 8};

    /** The largest component of the gradient after polishing. */
    private static final double FINE = 0.02;

    /** How far each stage is taken. The first settles the conformer, so it is never cut short by much. */
    enum Finish {
        /** Enough for a force field to take over. */
        ROUGH(0.5, 3, 10, 5),
        THOROUGH(0.4, 0.4, 0.4, 0.4);

        /** The largest component of the gradient at the end of each stage in four dimensions, and of that in three. */
        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        private final List<Double> tolerances;

        Finish(double open, double closing, double closed, double flat) {
            tolerances = List.of(open, closing, closed, flat);
        }
    }

    private final Progress progress;
    private final IdealGeometry ideal;
    private final Repulsion repulsion;
    private final BoundsMatrix bounds;
    private final BondedTerms framework;
    private final DoubleBonds doubleBonds;
    private final Term chirality;
    private final SiteTerms sites;
    private final List<Torsion> singleBonds;
    private final Chairs chairs;
    private final Objective finalError;
    private final ChainMinimizer minimizer;
    private final int maxIterations;
    private boolean smoothed;

    Embedding(Skeleton skeleton, Progress progress) {
        this.progress = progress;
        Molecule molecule = skeleton.molecule();
        progress.checkCancelled();
        ideal = new IdealGeometry(skeleton);
        repulsion = new Repulsion(skeleton, progress);
        bounds = new BoundsMatrix(molecule.atomCount(), repulsion);
        progress.checkCancelled();
        framework = new BondedTerms(ideal, bounds);
        sites = new SiteTerms(ideal, bounds);
        doubleBonds = new DoubleBonds(ideal, bounds);
        framework.offerDihedralBounds();
        chirality = Chirality.of(ideal);
        singleBonds = Torsions.ofSingleBonds(skeleton, progress);
        chairs = new Chairs(skeleton);
        TorsionTerms torsions = new TorsionTerms(DIMENSIONS);
        singleBonds.forEach(torsions::include);
        doubleBonds.torsions.forEach(torsions::include);
        Torsions.gaucheRepulsions(skeleton).forEach(torsions::include);
        finalError = Term.sum(
                framework.stiff,
                framework.linear,
                framework.planar,
                sites,
                chirality,
                torsions,
                repulsion,
                repulsion.hardCore());
        minimizer = new ChainMinimizer(molecule);
        maxIterations = 60 + molecule.atomCount();
    }

    /** Steers toward a likely conformer. The greater the noise, in about kcal/mol, the less likely it may be. */
    ConformerBias guide(double noise, Random random) {
        return guide(noise, noise, 0, random);
    }

    /** The same with separate noise for the open chains and the rings, and a share of six-membered rings as twist-boats. */
    ConformerBias guide(double noise, double ringNoise, double boats, Random random) {
        ConformerBias guide = new ConformerBias(ideal);
        guide.chooseWells(singleBonds, noise, random);
        guide.chooseTrans(doubleBonds.undecided);
        chairs.steer(guide, ringNoise, boats, random);
        return guide;
    }

    double[] metricStart(Random random) {
        if (!smoothed) {
            bounds.smooth(progress);
            smoothed = true;
        }
        double[] x = StartingPoints.fromMetricMatrix(bounds, random, progress);
        // Distances fit both mirror images alike, so take the one that is nearer to the specified centers.
        double[] unused = new double[x.length];
        Term hands = sites.hands();
        double error = chirality.add(x, unused) + hands.add(x, unused);
        mirror(x);
        if (chirality.add(x, unused) + hands.add(x, unused) > error) {
            mirror(x);
        }
        return x;
    }

    /** Refines four-dimensional coordinates in place until w is 0, and returns the error that is left. */
    double refine(double[] x, Term guide, Finish finish) {
        return refine(x, guide, finalError, finish);
    }

    /** The same, with a term that stays to the end. */
    void refineHeld(double[] x, Term held) {
        Objective error = (at, gradient) -> finalError.evaluate(at, gradient) + held.add(at, gradient);
        refine(x, held, error, Finish.THOROUGH);
        minimizer.minimise(error, x, FINE, 3 * maxIterations, progress);
    }

    private double refine(double[] x, Term guide, Objective lastError, Finish finish) {
        for (int stage = 0; stage < FLATTENING.length; stage++) {
            Objective error = Term.sum(
                    framework.soft,
                    framework.linear,
                    doubleBonds.distances,
                    sites,
                    chirality,
                    repulsion,
                    guide,
                    Term.flattening(FLATTENING[stage]));
            minimizer.minimise(error, x, finish.tolerances.get(stage), maxIterations, progress);
        }
        for (int w = DIMENSIONS - 1; w < x.length; w += DIMENSIONS) {
            x[w] = 0;
        }
        return minimizer
                .minimise(lastError, x, finish.tolerances.get(FLATTENING.length), maxIterations, progress)
                .value();
    }

    /** Takes refined coordinates the rest of the way, so that flat groups are flat even with no force field. */
    void polish(double[] x) {
        minimizer.minimise(finalError, x, FINE, 3 * maxIterations, progress);
    }

    List<Torsion> singleBonds() {
        return singleBonds;
    }

    Repulsion repulsion() {
        return repulsion;
    }

    /** Drops the fourth dimension. */
    static double[] inThreeDimensions(double[] x) {
        double[] flat = new double[x.length / DIMENSIONS * 3];
        for (int i = 0; i < flat.length; i++) {
            flat[i] = x[i / 3 * DIMENSIONS + i % 3];
        }
        return flat;
    }

    /** The matrices take 16 bytes for each atom squared, and smoothing takes the cube in time. */
    static void requireFits(Molecule molecule) throws ChemistryException {
        if (molecule.atomCount() > MOST_ATOMS) {
            throw new ChemistryException("A molecule of " + molecule.atomCount()
                    + " atoms is too large to build. The limit is " + MOST_ATOMS + ".");
        }
    }

    private static void mirror(double[] x) {
        for (int i = 0; i < x.length; i += DIMENSIONS) {
            x[i] = -x[i];
        }
    }
}
