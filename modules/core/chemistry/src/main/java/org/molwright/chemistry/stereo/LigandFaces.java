package org.molwright.chemistry.stereo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;

/**
 * The haptic ligands whose two faces differ, as those of propene or of a 1,2-disubstituted ferrocene do. One of the
 * ligand's atoms then counts as a stereocenter, with the metal as its fourth neighbor: Schlögl, Top. Stereochem. 1, 39 (1967).
 */
final class LigandFaces {
    private LigandFaces() {}

    /** Each in an arbitrary configuration. The atom is the one with the heaviest neighbors. */
    static List<Stereo> of(Molecule molecule, long[] classes) {
        List<Stereo> faces = new ArrayList<>();
        for (int metal : Sites.metalCenters(molecule)) {
            for (List<Integer> site : Sites.at(molecule, metal)) {
                site.stream()
                        .filter(atom -> site.size() > 1
                                && molecule.element(atom) == Element.C
                                && molecule.degree(atom) == 4
                                && IntStream.of(molecule.neighbours(atom))
                                                .mapToLong(other -> classes[other])
                                                .distinct()
                                                .count()
                                        == 4
                                && site.stream()
                                        .noneMatch(other -> !other.equals(atom) && classes[other] == classes[atom]))
                        .max(Comparator.comparingInt((Integer atom) -> weightAround(molecule, atom))
                                .thenComparingLong(atom -> classes[atom]))
                        .ifPresent(atom -> {
                            int[] around = molecule.neighbours(atom);
                            faces.add(new Stereo.Tetrahedral(atom, around[0], around[1], around[2], around[3]));
                        });
            }
        }
        return faces;
    }

    private static int weightAround(Molecule molecule, int atom) {
        return IntStream.of(molecule.neighbours(atom))
                .map(other -> molecule.element(other).atomicNumber())
                .sum();
    }
}
