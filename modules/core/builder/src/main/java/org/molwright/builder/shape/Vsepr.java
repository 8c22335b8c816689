package org.molwright.builder.shape;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.molwright.forcefield.MetalGeometry;
import org.molwright.model.Atom;
import org.molwright.model.Element;
import org.molwright.model.Polyhedron;
import org.molwright.model.Stereo;
import org.molwright.model.Valence;

/**
 * The shape of an atom from its count of bonds and lone pairs: Gillespie and Nyholm, Q. Rev. Chem. Soc. 11, 339
 * (1957). A donor has the shape that its bond to the metal asks for.
 */
final class Vsepr {
    private Vsepr() {}

    static Shape shapeOf(Skeleton skeleton, int atom) {
        int degree = skeleton.ligands(atom).length;
        if (skeleton.isMetalCenter(atom)) {
            return Shape.METAL;
        }
        if (degree < 2) {
            return Shape.TERMINAL;
        }
        if (skeleton.isSpecifiedCentre(atom)) {
            return Shape.TETRAHEDRAL;
        }
        Optional<Polyhedron> stated = skeleton.arrangementAt(atom).map(Stereo.Arrangement::shape);
        if (stated.isPresent()) {
            return stated.get() == Polyhedron.TRIGONAL_BIPYRAMIDAL ? Shape.TRIGONAL_BIPYRAMIDAL : Shape.OCTAHEDRAL;
        }
        if (skeleton.isMetal(atom)) {
            return withCorners(degree);
        }
        OptionalInt metal = IntStream.of(skeleton.ligands(atom))
                .filter(skeleton::isMetalCenter)
                .findFirst();
        if (metal.isPresent()) {
            return ofDonor(skeleton, atom, metal.getAsInt());
        }
        if (skeleton.isHydrogen(atom)) {
            // It bridges two borons.
            return Shape.TETRAHEDRAL;
        }
        int corners = degree + lonePairs(skeleton, atom);
        return corners == 4 && degree < 4 && isConjugatedDonor(skeleton, atom) ? Shape.TRIGONAL : withCorners(corners);
    }

    private static Shape ofDonor(Skeleton skeleton, int donor, int metal) {
        MetalGeometry metals = skeleton.metals().orElseThrow();
        int degree = skeleton.ligands(donor).length;
        if (degree == 2) {
            double angle = metals.angle(metal, donor, skeleton.substituents(donor, metal)[0]);
            return angle > 170
                    ? Shape.LINEAR
                    : angle > 115 || skeleton.hasMultipleBond(donor) ? Shape.TRIGONAL : Shape.TETRAHEDRAL;
        }
        return degree > 4 ? Shape.SPREAD : metals.isFlat(donor) ? Shape.TRIGONAL : Shape.TETRAHEDRAL;
    }

    private static Shape withCorners(int count) {
        return switch (count) {
            case 2 -> Shape.LINEAR;
            case 3 -> Shape.TRIGONAL;
            case 4 -> Shape.TETRAHEDRAL;
            case 5 -> Shape.TRIGONAL_BIPYRAMIDAL;
            case 6 -> Shape.OCTAHEDRAL;
            default -> Shape.SPREAD;
        };
    }

    private static int lonePairs(Skeleton skeleton, int index) {
        Atom atom = skeleton.molecule().atom(index);
        int degree = skeleton.ligands(index).length;
        int valence = skeleton.molecule().valence(index) - (skeleton.neighbours(index).length - degree);
        int nonBonding = Math.max(0, Valence.valenceElectrons(atom.element()) - atom.charge() - valence);
        if (degree < skeleton.neighbours(index).length && atom.element() == Element.C) {
            return degree == 2 ? 1 : 0;
        }
        // One electron bends a vinyl radical or nitrogen dioxide, but leaves a methyl radical flat.
        return degree == 2 && nonBonding == 1 && atom.unpairedElectrons() > 0 ? 1 : nonBonding / 2;
    }

    /** Its lone pair joins a π system, and no ring keeps it from lying flat. */
    private static boolean isConjugatedDonor(Skeleton skeleton, int atom) {
        if (skeleton.molecule().bondsOf(atom).stream().anyMatch(skeleton::isAromatic)) {
            return true;
        }
        int[] ligands = skeleton.ligands(atom);
        boolean bridgehead = ligands.length == 3
                && Arrays.stream(ligands).allMatch(other -> skeleton.shareSmallRing(atom, other))
                && skeleton.ringsAt(atom).stream().filter(skeleton::isBridged).count() > 1;
        return isSecondPeriod(skeleton, atom)
                && !bridgehead
                && skeleton.ringsAt(atom).stream().noneMatch(ring -> ring.length == 3)
                && Arrays.stream(ligands).anyMatch(other -> acceptsLonePair(skeleton, other));
    }

    private static boolean acceptsLonePair(Skeleton skeleton, int atom) {
        Element element = skeleton.molecule().element(atom);
        boolean emptyOrbital = skeleton.ligands(atom).length == 3
                && (element == Element.B
                        || (element == Element.C
                                && skeleton.molecule().atom(atom).charge() > 0));
        return emptyOrbital || (isSecondPeriod(skeleton, atom) && skeleton.hasMultipleBond(atom));
    }

    static boolean isSecondPeriod(Skeleton skeleton, int atom) {
        return skeleton.molecule().element(atom).atomicNumber() <= Element.NE.atomicNumber();
    }
}
