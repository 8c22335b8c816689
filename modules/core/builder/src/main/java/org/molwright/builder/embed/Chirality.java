package org.molwright.builder.embed;

import java.util.List;
import org.molwright.builder.shape.IdealGeometry;
import org.molwright.builder.shape.Shape;
import org.molwright.builder.shape.Skeleton;
import org.molwright.model.Stereo;

/** The signed volumes that hold the specified tetrahedral centers, chiral axes and helices. */
final class Chirality {
    private static final double WEIGHT = 30;
    private static final double WEIGHT_AGAINST_FORCE_FIELD = 300;

    /** Enough for an inward bridgehead that is almost flat, as in cytisine, but not for one inside out, as in norbornane. */
    private static final double WEIGHT_AT_BRIDGEHEAD = 100;

    // Volumes spanned by bonds of unit length. They lie below the ideal 3.08 and 0.77, to leave room for strain.
    private static final double LEAST_TETRAHEDRON = 2.2;
    private static final double LEAST_CAGED_TETRAHEDRON = 1.5;
    private static final double LEAST_PYRAMID = 0.6;
    private static final double LEAST_CORNER = 0.4;
    private static final double LEAST_CAGED_CORNER = 0.25;
    private static final double BARELY_A_CAGED_CORNER = 0.15;
    private static final double BARELY_A_CORNER = 0.25;

    /** In Å³; an ideal allene with hydrogens has 2.3. */
    private static final double LEAST_AXIS = 1.8;

    /** A biaryl has 2.2 Å³ at a right angle, and this at 35°, which a bridge may ask for. */
    private static final double LEAST_HINDERED_BOND = 1.25;

    /** A dihedral of 10° along the rim. */
    private static final double LEAST_HELIX = 0.35;

    private static final double TWIST_WEIGHT = 5;

    private Chirality() {}

    static VolumeTerms of(IdealGeometry ideal) {
        VolumeTerms terms = new VolumeTerms(Term.DIMENSIONS);
        for (Stereo stereo : ideal.skeleton().molecule().stereo()) {
            stereo.<Runnable>match(
                            centre -> () -> addCentre(terms, ideal, centre),
                            // Cis and trans are held by distance terms, in DoubleBonds.
                            bond -> () -> {},
                            axis -> () -> addAxis(terms, ideal.skeleton(), axis),
                            helix -> () -> addHelix(terms, helix),
                            arrangement -> () -> addArrangement(terms, ideal.skeleton(), arrangement))
                    .run();
        }
        return terms;
    }

    private static void addAxis(VolumeTerms terms, Skeleton skeleton, Stereo.Axial axis) {
        if (!skeleton.areBonded(axis.from(), axis.to())) {
            terms.twisted(
                    axis.first(), axis.from(), axis.to(), axis.last(), axis.clockwise(), LEAST_AXIS, TWIST_WEIGHT);
            return;
        }
        // Every pair of substituents is restrained. With only one pair, a ring bends instead of rotating past its
        // neighbor.
        for (int first : skeleton.substituents(axis.from(), axis.to())) {
            for (int last : skeleton.substituents(axis.to(), axis.from())) {
                boolean positive = axis.clockwise() == ((first == axis.first()) == (last == axis.last()));
                terms.twisted(first, axis.from(), axis.to(), last, positive, LEAST_HINDERED_BOND, TWIST_WEIGHT);
            }
        }
    }

    /**
     * The angle terms fix the arrangement but not its handedness, which this volume does. The last corner lies below
     * the first two. Metals have SiteTerms.
     */
    private static void addArrangement(VolumeTerms terms, Skeleton skeleton, Stereo.Arrangement arrangement) {
        List<Integer> atoms =
                arrangement.sites().stream().map(site -> site.get(0)).toList();
        if (arrangement.handed() && skeleton.shape(arrangement.center()) != Shape.METAL) {
            terms.atLeast(
                    arrangement.center(), atoms.get(1), atoms.get(0), atoms.get(atoms.size() - 1), LEAST_AXIS, WEIGHT);
        }
    }

    private static void addHelix(VolumeTerms terms, Stereo.Helical helix) {
        List<Integer> rim = helix.rim();
        for (int at = 3; at < rim.size(); at++) {
            terms.twisted(
                    rim.get(at - 3),
                    rim.get(at - 2),
                    rim.get(at - 1),
                    rim.get(at),
                    helix.clockwise(),
                    LEAST_HELIX,
                    WEIGHT);
        }
    }

    /** Only keeps the centers in small or joined rings from going flat, in three dimensions and against a force field. */
    static VolumeTerms ofStrainedCentres(IdealGeometry ideal) {
        VolumeTerms terms = new VolumeTerms(3);
        for (Stereo stereo : ideal.skeleton().molecule().stereo()) {
            if (stereo instanceof Stereo.Tetrahedral site
                    && ideal.skeleton().ligands(site.centre()).length == 4
                    && (isInSmallRings(ideal.skeleton(), site.centre())
                            || ideal.skeleton().ringsAt(site.centre()).size() > 1)) {
                double scale = scaleOf(ideal, site);
                double least = ideal.skeleton().isForcedByCage(site.centre()) ? BARELY_A_CAGED_CORNER : BARELY_A_CORNER;
                double weight = isInSmallRings(ideal.skeleton(), site.centre())
                        ? WEIGHT_AGAINST_FORCE_FIELD
                        : WEIGHT_AT_BRIDGEHEAD;
                addCorners(terms, site, least * scale, weight / (scale * scale));
            }
        }
        return terms;
    }

    /** MMFF bends the bonds of a cyclopropane so easily that a salt bridge can flatten it. */
    private static boolean isInSmallRings(Skeleton skeleton, int atom) {
        return skeleton.isForcedByCage(atom) || skeleton.ringsAt(atom).stream().anyMatch(ring -> ring.length == 3);
    }

    private static void addCentre(VolumeTerms terms, IdealGeometry ideal, Stereo.Tetrahedral site) {
        double scale = scaleOf(ideal, site);
        double weight = WEIGHT / (scale * scale);
        if (site.ligands().contains(site.centre())) {
            terms.atLeast(site.a(), site.b(), site.c(), site.d(), LEAST_PYRAMID * scale, 4 * weight);
            return;
        }
        if (!ideal.skeleton().isSpecifiedCentre(site.centre())) {
            // The face of a haptic ligand: its atom stays in the plane of three of its neighbors.
            terms.atLeast(site.a(), site.b(), site.c(), site.d(), LEAST_CAGED_TETRAHEDRON * scale, weight);
            return;
        }
        boolean caged = ideal.skeleton().isForcedByCage(site.centre());
        double tetrahedron = scale * (caged ? LEAST_CAGED_TETRAHEDRON : LEAST_TETRAHEDRON);
        terms.atLeast(site.a(), site.b(), site.c(), site.d(), tetrahedron, weight / 4);
        addCorners(terms, site, scale * (caged ? LEAST_CAGED_CORNER : LEAST_CORNER), weight);
    }

    /** The four corners keep the center inside the tetrahedron of its ligands. */
    private static void addCorners(VolumeTerms terms, Stereo.Tetrahedral site, double least, double weight) {
        terms.atLeast(site.centre(), site.b(), site.c(), site.d(), least, weight);
        terms.atLeast(site.centre(), site.a(), site.d(), site.c(), least, weight);
        terms.atLeast(site.centre(), site.a(), site.b(), site.d(), least, weight);
        terms.atLeast(site.centre(), site.a(), site.c(), site.b(), least, weight);
    }

    /** The cube of the mean bond length, in Å³. */
    private static double scaleOf(IdealGeometry ideal, Stereo.Tetrahedral site) {
        double meanLength = site.ligands().stream()
                .filter(ligand -> ligand != site.centre())
                .mapToDouble(ligand -> ideal.length(site.centre(), ligand))
                .average()
                .orElseThrow();
        return Math.pow(meanLength, 3);
    }
}
