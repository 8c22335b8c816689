package org.molwright.chemistry.stereo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.molwright.model.BondOrder;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;

/** The atoms by which a configuration is identified and described. */
public final class SiteAtoms {
    private SiteAtoms() {}

    /** Identifies the place of a configuration, whichever way round it is written. */
    public static Set<Integer> site(Stereo stereo) {
        return Set.copyOf(stereo.focus());
    }

    /** The sites for which none of the configurations is given. */
    public static List<Stereo> notAmong(List<Stereo> sites, List<Stereo> configurations) {
        Set<Set<Integer>> specified =
                configurations.stream().map(SiteAtoms::site).collect(Collectors.toSet());
        return sites.stream()
                .filter(stereo -> !specified.contains(site(stereo)))
                .toList();
    }

    /** Restates a double bond or axis in terms of substituents that are wanted, where there is the choice. */
    public static Stereo referringTo(IntPredicate wanted, Stereo stereo, Molecule molecule) {
        return stereo.match(
                centre -> centre,
                bond -> {
                    int first = substituent(wanted, bond.from(), bond.to(), bond.first(), molecule);
                    int last = substituent(wanted, bond.to(), bond.from(), bond.last(), molecule);
                    return new Stereo.CisTrans(
                            first,
                            bond.from(),
                            bond.to(),
                            last,
                            bond.cis() == swapsCancel(first, last, bond.first(), bond.last()));
                },
                axis -> {
                    int first = substituent(wanted, axis.from(), axis.to(), axis.first(), molecule);
                    int last = substituent(wanted, axis.to(), axis.from(), axis.last(), molecule);
                    return new Stereo.Axial(
                            first,
                            axis.from(),
                            axis.to(),
                            last,
                            axis.clockwise() == swapsCancel(first, last, axis.first(), axis.last()));
                },
                helix -> helix,
                arrangement -> arrangement);
    }

    /** The atoms along the double bonds from one end of a site to the other. */
    public static List<Integer> chain(Stereo stereo, Molecule molecule) {
        List<Integer> chain = new ArrayList<>(stereo.focus().subList(0, 1));
        for (int step = 0; step < chain.size() && !chain.containsAll(stereo.focus()); step++) {
            int atom = chain.get(step);
            molecule.bondsOf(atom).stream()
                    .filter(bond -> bond.order() == BondOrder.DOUBLE && !chain.contains(bond.other(atom)))
                    .forEach(bond -> chain.add(bond.other(atom)));
        }
        return chain;
    }

    /** The atoms that single bonds join to the end of a double bond. A metal that is bound side-on is none of them. */
    public static int[] substituents(Molecule molecule, int end) {
        return molecule.bondsOf(end).stream()
                .filter(bond -> bond.order() == BondOrder.SINGLE && !Sites.isHaptic(molecule, bond))
                .mapToInt(bond -> bond.other(end))
                .toArray();
    }

    /** The same for the end of a double bond, a cumulene or a hindered single bond, whose other end is given. */
    public static int[] substituents(Molecule molecule, int end, int otherEnd) {
        return molecule.bondBetween(end, otherEnd).isEmpty()
                ? substituents(molecule, end)
                : Arrays.stream(molecule.neighbours(end))
                        .filter(other -> other != otherEnd)
                        .filter(other -> !Sites.isHaptic(
                                molecule, molecule.bondBetween(end, other).orElseThrow()))
                        .toArray();
    }

    private static int substituent(IntPredicate wanted, int end, int otherEnd, int current, Molecule molecule) {
        return wanted.test(current)
                ? current
                : Arrays.stream(substituents(molecule, end, otherEnd))
                        .filter(wanted)
                        .findFirst()
                        .orElse(current);
    }

    /** Naming the other substituent at one end inverts the description; doing so at both ends restores it. */
    public static boolean swapsCancel(int first, int last, int otherFirst, int otherLast) {
        return (first == otherFirst || first == otherLast) == (last == otherFirst || last == otherLast);
    }
}
