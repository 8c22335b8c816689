package org.molwright.builder.check;

import java.util.ArrayList;
import java.util.List;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.SpinStates;
import org.molwright.model.Geometry;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Polyhedron;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;

/** Tells the user what was built at each metal, and what was chosen for them. */
public final class MetalMessages {
    private static final int MOST_NAMED = 4;

    /** In degrees of misfit. */
    private static final double DISTORTED = 15;

    private MetalMessages() {}

    /** Each metal's oxidation state, shape and isomer, and how the force field was used. */
    public static List<String> notes(Geometry geometry) {
        Molecule molecule = geometry.molecule();
        List<Integer> metals = molecule.hasBondOrders() ? Sites.metalCenters(molecule) : List.of();
        if (metals.isEmpty()) {
            return List.of();
        }
        Complex complex = Complex.of(molecule);
        List<String> notes = new ArrayList<>(metals.stream()
                .limit(MOST_NAMED)
                .map(metal -> summary(MetalCenter.at(molecule, metal), geometry, complex))
                .toList());
        if (!geometry.method().isEmpty()) {
            notes.add("Bonds to metals follow Molwright's table of lengths, not " + geometry.method() + ".");
        }
        return notes;
    }

    /** For each center that the given molecule left open, and for a metal whose ligands or oxidation state look mistaken. */
    public static List<String> warnings(Molecule given, Geometry built) {
        Complex open = Complex.of(given);
        Complex chosen = Complex.of(built.molecule());
        List<String> warnings = new ArrayList<>();
        for (int center : open.centers()) {
            if (open.isOpen(center)) {
                Stereo.Arrangement shown =
                        chosen.stated(center).orElseGet(() -> chosen.shownBy(center, built.positions()));
                warnings.add((open.stated(center).isPresent() ? "The hand at " : "The isomer at ") + given.label(center)
                        + " was not specified, so one was chosen: " + chosen.description(shown)
                        + ". Wedges at that atom specify it, and Isomers (--isomers) lists them all.");
            }
        }
        for (int atom : Sites.metalCenters(given)) {
            MetalCenter metal = MetalCenter.at(given, atom);
            DoubtfulLigands.at(metal, given).ifPresent(warnings::add);
            if (metal.ownElectrons() < 0) {
                warnings.add(
                        given.label(atom) + " counts as " + SpinStates.oxidationLabel(metal)
                                + ", which that metal cannot reach. Check its charge, and whether its neutral ligands have dative bonds.");
            }
        }
        return warnings;
    }

    /** Textbooks mostly count a straight nitrosyl the other way. */
    private static String asCations(MetalCenter metal) {
        int electrons = 2 * metal.straightNitrosyls();
        return electrons == 0
                ? ""
                : " (" + SpinStates.oxidationLabel(metal.element(), metal.oxidationState() - electrons) + ", d"
                        + (metal.dCount() + electrons) + ", if straight NO counts as a cation)";
    }

    private static String summary(MetalCenter metal, Geometry geometry, Complex complex) {
        int atom = metal.atom();
        String counts = geometry.molecule().label(atom) + " is " + SpinStates.oxidationLabel(metal)
                + (metal.isDBlock() ? ", d" + metal.dCount() + ", with " + metal.electronCount() + " electrons" : "")
                + asCations(metal);
        if (!complex.centers().contains(atom)) {
            return counts + ".";
        }
        Stereo.Arrangement shown = complex.stated(atom).orElseGet(() -> complex.shownBy(atom, geometry.positions()));
        Polyhedron usual = complex.usualShape(atom);
        boolean unusual = shown.shape() != usual && metal.sites().size() < 5;
        boolean distorted = shown.sites().stream().allMatch(site -> site.size() < 3)
                && shown.misfit(Sites.directions(atom, shown.sites(), geometry.positions())) > DISTORTED;
        return counts + ": " + (distorted ? "distorted " : "") + complex.description(shown)
                + (unusual ? " (" + usual.description() + " is usual)." : ".");
    }
}
