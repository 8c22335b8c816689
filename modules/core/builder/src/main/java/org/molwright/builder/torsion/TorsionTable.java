package org.molwright.builder.torsion;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.molwright.builder.shape.Skeleton;
import org.molwright.chemistry.Cdk;
import org.molwright.model.Tables;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IAtomType.Hybridization;

/**
 * Looks up the single bonds of one molecule in the table of torsion potentials fitted to crystal structures: Riniker
 * and Landrum, J. Chem. Inf. Model. 55, 2562 (2015). A pattern is compiled when a bond between its elements first
 * comes up.
 */
final class TorsionTable {
    static final List<Row> ROWS = read();

    private static final Map<String, TorsionPattern> COMPILED = new ConcurrentHashMap<>();
    private static final char ANY = '*';

    private final IAtomContainer target;
    private final int[][] neighbours;

    TorsionTable(Skeleton skeleton) {
        target = Cdk.containerOf(skeleton.molecule().withStereo(List.of()));
        Cdk.markAromaticity(target);
        // CDK takes a ring atom with a bond to a metal for saturated.
        for (int index = 0; skeleton.metals().isPresent() && index < target.getBondCount(); index++) {
            if (skeleton.isAromatic(skeleton.molecule().bonds().get(index))) {
                target.getBond(index).setIsAromatic(true);
                target.getBond(index).atoms().forEach(atom -> atom.setIsAromatic(true));
            }
        }
        neighbours = new int[skeleton.atomCount()][];
        // Where a pattern fits in several ways, the bulkiest groups define the dihedral.
        Arrays.setAll(neighbours, atom -> skeleton.substituents(atom, atom));
        for (int atom = 0; atom < skeleton.atomCount(); atom++) {
            target.getAtom(atom)
                    .setHybridization(
                            switch (skeleton.shape(atom)) {
                                case LINEAR -> Hybridization.SP1;
                                case TRIGONAL -> Hybridization.SP2;
                                case TERMINAL -> skeleton.hasMultipleBond(atom) ? Hybridization.SP2 : Hybridization.SP3;
                                default -> Hybridization.SP3;
                            });
        }
    }

    /** The potential of the first pattern that fits the single bond between these atoms. */
    Optional<Torsion> find(int from, int to) {
        char fromLetter = letterOf(target.getAtom(from));
        char toLetter = letterOf(target.getAtom(to));
        for (Row row : ROWS) {
            Optional<Torsion> torsion = row.admits(fromLetter, toLetter) ? match(row, from, to) : Optional.empty();
            if (torsion.isEmpty() && row.admits(toLetter, fromLetter)) {
                torsion = match(row, to, from);
            }
            if (torsion.isPresent()) {
                return torsion;
            }
        }
        return Optional.empty();
    }

    private Optional<Torsion> match(Row row, int b, int c) {
        return COMPILED.computeIfAbsent(row.smarts(), TorsionPattern::new)
                .match(target, neighbours, b, c, row.profile());
    }

    private static char letterOf(IAtom atom) {
        return (atom.isAromatic() ? atom.getSymbol().toLowerCase(Locale.ROOT) : atom.getSymbol()).charAt(0);
    }

    /** Double bonds follow their configuration instead of a pattern. */
    private static List<Row> read() {
        return Tables.rows(TorsionTable.class, "etkdg-v2.tsv").stream()
                .filter(cells -> !cells[0].contains(":2]=["))
                .map(TorsionTable::rowOf)
                .toList();
    }

    private static Row rowOf(String[] cells) {
        double[] amplitudes = new double[Profile.TERMS];
        Arrays.setAll(amplitudes, k -> Integer.parseInt(cells[2 * k + 1]) * Double.parseDouble(cells[2 * k + 2]));
        return new Row(
                cells[0], requiredLetter(cells[0], ":2]"), requiredLetter(cells[0], ":3]"), new Profile(amplitudes));
    }

    /** The element that the text of a mapped atom plainly asks for, or {@link #ANY} if it takes parsing to tell. */
    private static char requiredLetter(String smarts, String mapping) {
        int end = smarts.indexOf(mapping);
        String atom = smarts.substring(smarts.lastIndexOf('[', end) + 1, end);
        boolean plain = "CNOSPcn".indexOf(atom.charAt(0)) >= 0 && !atom.contains(",") && !atom.contains("]");
        return plain ? atom.charAt(0) : ANY;
    }

    /** A line of the table, with the letters that its two central atoms must have. */
    record Row(String smarts, char second, char third, Profile profile) {
        boolean admits(char b, char c) {
            return (second == ANY || second == b) && (third == ANY || third == c);
        }
    }
}
