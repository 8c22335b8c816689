package org.molwright.model;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The coordination sites of an atom. Neighbors that are bonded to each other share one site, and are bound side-on or
 * face-on: they are <i>haptic</i>.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class Sites {
    private Sites() {}

    /** Whether it is a metal with bonds. A tin with four plain bonds counts as an ordinary tetrahedral atom. */
    public static boolean isMetalCenter(Molecule molecule, int atom) {
        return molecule.element(atom).isMetal()
                && molecule.degree(atom) > 0
                && !(molecule.element(atom) == Element.SN
                        && molecule.degree(atom) == 4
                        && molecule.atom(atom).charge() == 0
                        && molecule.bondsOf(atom).stream().allMatch(bond -> bond.kind() == Bond.Kind.COVALENT));
    }

    public static List<Integer> metalCenters(Molecule molecule) {
        return IntStream.range(0, molecule.atomCount())
                .filter(atom -> isMetalCenter(molecule, atom))
                .boxed()
                .toList();
    }

    /** The atoms of each site, ascending. The sites are in the order of their first atoms. */
    public static List<List<Integer>> at(Molecule molecule, int center) {
        boolean metal = molecule.element(center).isMetal();
        return grouped(
                IntStream.of(molecule.neighbours(center)).boxed().toList(),
                (atom, other) -> metal
                        && !molecule.element(atom).isMetal()
                        && !molecule.element(other).isMetal()
                        && molecule.bondBetween(atom, other).isPresent());
    }

    /** Whether a bond is one of several from a metal to adjacent atoms, as in ferrocene. */
    public static boolean isHaptic(Molecule molecule, Bond bond) {
        int metal = molecule.element(bond.to()).isMetal() ? bond.to() : bond.from();
        int ligand = bond.other(metal);
        return molecule.element(metal).isMetal()
                && !molecule.element(ligand).isMetal()
                && IntStream.of(molecule.neighbours(ligand))
                        .anyMatch(next -> !molecule.element(next).isMetal()
                                && molecule.bondBetween(next, metal).isPresent());
    }

    /** The same atoms without the bonds to metal centers, and without configurations. */
    public static Molecule ligandsOf(Molecule molecule) {
        return without(molecule, bond -> isMetalCenter(molecule, bond.from()) || isMetalCenter(molecule, bond.to()));
    }

    /** The same atoms without haptic bonds, which leave the shape of a ligand alone, and without configurations. */
    public static Molecule frameOf(Molecule molecule) {
        return without(molecule, bond -> isHaptic(molecule, bond));
    }

    /** The same atoms with only their covalent bonds, and without configurations. */
    public static Molecule withoutDativeBonds(Molecule molecule) {
        return without(molecule, bond -> bond.kind() != Bond.Kind.COVALENT);
    }

    /** From the center to the middle of each site. */
    public static List<Position> directions(int center, List<List<Integer>> sites, List<Position> positions) {
        return sites.stream()
                .map(site -> Placements.centreOf(
                                site.stream().map(positions::get).toList())
                        .minus(positions.get(center)))
                .toList();
    }

    /** The connected sets among some atoms, each ascending. */
    static List<List<Integer>> grouped(List<Integer> atoms, BiPredicate<Integer, Integer> joined) {
        List<Integer> left = new ArrayList<>(new TreeSet<>(atoms));
        List<List<Integer>> groups = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Integer> group = new ArrayList<>(List.of(left.remove(0)));
            for (int at = 0; at < group.size(); at++) {
                int atom = group.get(at);
                group.addAll(
                        left.stream().filter(other -> joined.test(atom, other)).toList());
                left.removeAll(group);
            }
            groups.add(group.stream().sorted().toList());
        }
        return groups;
    }

    private static Molecule without(Molecule molecule, Predicate<Bond> cut) {
        List<Bond> kept = molecule.bonds().stream().filter(cut.negate()).toList();
        return kept.size() == molecule.bonds().size() && molecule.stereo().isEmpty()
                ? molecule
                : new Molecule(molecule.atoms(), kept, List.of());
    }
}
