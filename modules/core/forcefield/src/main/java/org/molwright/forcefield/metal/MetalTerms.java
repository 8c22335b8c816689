package org.molwright.forcefield.metal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.molwright.chemistry.Complex;
import org.molwright.model.AtomGroups;
import org.molwright.model.Element;
import org.molwright.model.IonicForm;
import org.molwright.model.Molecule;
import org.molwright.model.Polyhedron;
import org.molwright.model.Seatings;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;

/**
 * Chooses the springs that hold ligands on their metals: the length of each bond, the angles of the metal's arrangement,
 * and the direction of each donor's lone pair. The stiffnesses are round figures, in kcal/(mol·Å²) and kcal/(mol·rad²).
 */
final class MetalTerms {
    private static final double BOND = 320;

    /** Shared among the atoms of a haptic site, whose equal distances also keep it face-on. */
    private static final double HAPTIC_SITE = 600;

    private static final double SITE_ANGLE = 90;

    /** The ligand decides its bite, and the shapes with seven sites or more are soft. */
    private static final double SOFT_SITE_ANGLE = 35;

    private static final double DONOR_ANGLE = 70;
    private static final double SOFT_DONOR_ANGLE = 25;
    private static final double FLAT = 60;
    private static final double CONJUGATED = 12;

    // In degrees: between the metal and a substituent of a bound alkene or alkyne, and the least beside a side-on
    // ligand.
    private static final double ALKENE = 112;
    private static final double ALKYNE = 140;
    private static final double BESIDE_ALKENE = 80;

    /** In degrees: the least between the metal and a substituent of a ring or chain that lies face-on. */
    private static final double BESIDE_FACE = 105;

    /** In degrees, at a metal in a small ring with another. */
    private static final double BETWEEN_BRIDGES = 86;

    private final Molecule molecule;
    private final MetalLengths lengths;
    private final DonorTypes donors;
    private final Molecule ligands;
    private final SiteSprings springs = new SiteSprings();

    private MetalTerms(Molecule seated) {
        molecule = IonicForm.of(seated);
        lengths = new MetalLengths(molecule);
        donors = lengths.donors();
        ligands = donors.ligands();
    }

    /** Each metal with 2 to 9 sites has its arrangement stated. */
    static SiteSprings of(Molecule seated) {
        MetalTerms terms = new MetalTerms(seated);
        Complex complex = Complex.of(seated);
        for (int metal : Sites.metalCenters(seated)) {
            List<List<Integer>> sites = Sites.at(seated, metal);
            sites.forEach(site -> terms.addSite(metal, site, sites));
            complex.stated(metal).ifPresentOrElse(terms::addAngles, () -> terms.spread(metal, sites));
        }
        return terms.springs;
    }

    private void addSite(int metal, List<Integer> site, List<List<Integer>> all) {
        for (int donor : site) {
            if (molecule.element(donor).isMetal() && donor < metal) {
                continue;
            }
            springs.stretch(
                    metal, donor, lengths.between(metal, donor), site.size() == 1 ? BOND : HAPTIC_SITE / site.size());
            if (site.size() == 1 && !molecule.element(donor).isMetal()) {
                addDonor(metal, donor);
            } else if (site.size() == 2) {
                addSideOn(metal, donor, site, all);
            } else if (site.size() > 2) {
                // The inner substituents of an allyl or a diene bend away from the metal.
                IntStream.of(ligands.neighbours(donor))
                        .filter(next -> !site.contains(next))
                        .forEach(next -> springs.wall(metal, donor, next, BESIDE_FACE, DONOR_ANGLE));
            }
        }
    }

    private void addDonor(int metal, int donor) {
        List<Integer> own = IntStream.of(ligands.neighbours(donor)).boxed().toList();
        boolean bridging = molecule.degree(donor) > own.size() + 1;
        boolean soft = bridging || ligands.element(donor) == Element.O;
        if (own.size() == 2 && donors.isFlat(donor)) {
            // The lone pair points away from the middle of the two neighbors.
            springs.bend(List.of(metal), donor, own, 180, soft ? SOFT_DONOR_ANGLE : DONOR_ANGLE);
            return;
        }
        for (int next : molecule.neighbours(donor)) {
            if (!molecule.element(next).isMetal()
                    || (next > metal && molecule.bondBetween(next, metal).isEmpty())) {
                double angle = donors.angle(metal, donor, next);
                springs.bend(
                        List.of(metal),
                        donor,
                        List.of(next),
                        angle,
                        soft || angle == 180 ? SOFT_DONOR_ANGLE * 1.5 : DONOR_ANGLE);
            }
        }
        if (bridging && donors.isFlat(donor)) {
            springs.plane(
                    donor,
                    IntStream.of(molecule.neighbours(donor)).mapToObj(List::of).toList(),
                    CONJUGATED);
        }
        if (own.size() == 1 && ligands.degree(own.get(0)) == 3 && donors.isUnsaturated(own.get(0))) {
            // The lone pairs of a carbonyl or enolate oxygen lie in the plane of its carbon.
            IntStream.of(ligands.neighbours(own.get(0)))
                    .filter(far -> far != donor)
                    .forEach(far -> springs.plane(
                            own.get(0), List.of(List.of(metal), List.of(donor), List.of(far)), 2 * CONJUGATED));
        }
    }

    private void addSideOn(int metal, int atom, List<Integer> site, List<List<Integer>> all) {
        for (int next : ligands.neighbours(atom)) {
            if (!site.contains(next) && donors.isUnsaturated(atom)) {
                springs.bend(
                        List.of(metal), atom, List.of(next), ligands.degree(atom) == 2 ? ALKYNE : ALKENE, DONOR_ANGLE);
            }
        }
        all.stream()
                .filter(other -> other.size() == 1)
                .forEach(other -> springs.wall(atom, metal, other.get(0), BESIDE_ALKENE, SOFT_SITE_ANGLE));
    }

    private void addAngles(Stereo.Arrangement arrangement) {
        List<List<Integer>> sites = arrangement.sites();
        double[][] angles = Seatings.anglesBetween(arrangement.directions());
        for (int site = 0; site < sites.size(); site++) {
            BitSet ligand = AtomGroups.fragments(ligands, sites.get(site));
            for (int other = 0; other < site; other++) {
                int one = sites.get(site).get(0);
                int two = sites.get(other).get(0);
                // An atom that bridges a bond between two metals has its angle from the three lengths.
                if (molecule.bondBetween(one, two).isPresent()) {
                    continue;
                }
                boolean soft = sites.size() > 6 || ligand.get(two);
                boolean bridges = shareSecondMetal(one, two) || areClamped(one, two) || areClamped(two, one);
                springs.bend(
                        sites.get(site),
                        arrangement.center(),
                        sites.get(other),
                        bridges ? Math.min(angles[site][other], BETWEEN_BRIDGES) : angles[site][other],
                        soft ? SOFT_SITE_ANGLE : SITE_ANGLE);
            }
        }
        if (arrangement.shape() == Polyhedron.TRIGONAL_PLANAR) {
            springs.plane(arrangement.center(), sites, FLAT);
        }
    }

    /** Whether the donor's ligand spans the bond to this other metal. */
    private boolean areClamped(int otherMetal, int donor) {
        return molecule.element(otherMetal).isMetal()
                && !molecule.element(donor).isMetal()
                && AtomGroups.fragments(ligands, List.of(donor)).stream()
                        .anyMatch(atom -> molecule.bondBetween(atom, otherMetal).isPresent());
    }

    private boolean shareSecondMetal(int donor, int other) {
        return IntStream.of(molecule.neighbours(donor))
                        .filter(metal -> molecule.element(metal).isMetal()
                                && molecule.bondBetween(metal, other).isPresent())
                        .count()
                > 1;
    }

    /** More sites than any shape has only keep away from each other, by the angle of points that are spread evenly. */
    private void spread(int metal, List<List<Integer>> sites) {
        for (int site = 0; site < sites.size(); site++) {
            for (int other = 0; other < site; other++) {
                springs.wall(
                        sites.get(site).get(0),
                        metal,
                        sites.get(other).get(0),
                        225 / Math.sqrt(sites.size()),
                        SITE_ANGLE);
            }
        }
    }
}
