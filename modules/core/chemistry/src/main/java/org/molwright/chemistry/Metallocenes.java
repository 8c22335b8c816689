package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.lewis.Components;
import org.molwright.chemistry.stereo.StereoSites;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Remarks;
import org.molwright.model.Valence;

/**
 * Binds the free cyclopentadienyl rings of a salt to its metal, since databases, names and InChI all spell ferrocene as
 * three separate ions. Carbon monoxide, halides, hydride and methyl follow, as far as the metal has room for their
 * electrons.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class Metallocenes {
    private static final int RING = 5;
    private static final int FULL_SHELL = 18;

    private final Molecule salt;
    private final List<Atom> atoms;
    private final List<Bond> bonds;
    private final List<int[]> fragments;

    private Metallocenes(Molecule salt) {
        this.salt = salt;
        atoms = new ArrayList<>(salt.atoms());
        bonds = new ArrayList<>(salt.bonds());
        fragments = Components.of(salt.adjacency());
    }

    /** The molecule itself if it is no such salt. Atoms keep their indices. */
    public static Molecule joined(Molecule molecule, Remarks remarks) {
        List<Integer> metals = IntStream.range(0, molecule.atomCount())
                .filter(atom -> bindsRings(molecule.element(atom)))
                .boxed()
                .toList();
        if (metals.isEmpty() || !molecule.hasBondOrders()) {
            return molecule;
        }
        // In the palladium complex of a ferrocenyl phosphine, the rings belong to the iron.
        List<Integer> bare =
                metals.stream().filter(atom -> molecule.degree(atom) == 0).toList();
        List<Integer> takers = bare.isEmpty() ? metals : bare;
        Optional<Integer> earliest =
                takers.stream().min(Comparator.comparingInt(atom -> MetalCenter.groupOf(molecule.element(atom))));
        return new Metallocenes(molecule)
                .join(
                        takers.stream()
                                .filter(atom -> molecule.element(atom) == molecule.element(earliest.orElseThrow()))
                                .toList(),
                        remarks);
    }

    private static boolean bindsRings(Element element) {
        return element.isMetal() && MetalCenter.groupOf(element) >= 3 && MetalCenter.groupOf(element) <= 10;
    }

    private Molecule join(List<Integer> metals, Remarks remarks) {
        List<List<Integer>> rings = freeRings();
        int each = rings.size() / metals.size();
        if (each == 0 || each > 4 || rings.size() % metals.size() != 0) {
            return salt;
        }
        for (int index = 0; index < rings.size(); index++) {
            bind(rings.get(index), metals.get(index / each));
        }
        if (metals.size() == 1) {
            bindSmallLigands(metals.get(0));
        }
        remarks.note("The cyclopentadienyl rings were written apart from their metal, and were bound to it face-on.");
        Molecule joined = new Molecule(atoms, bonds, List.of());
        return salt.stereo().isEmpty()
                ? joined
                : Arrangements.carried(joined.withStereo(StereoSites.of(joined)
                        .retainPossible(salt.stereo().stream()
                                .filter(stereo -> Collections.disjoint(stereo.focus(), metals))
                                .toList())));
    }

    /** The rings of five carbons that are an anion or a radical, each in order. */
    private List<List<Integer>> freeRings() {
        Set<Set<Integer>> seen = new HashSet<>();
        List<List<Integer>> rings = new ArrayList<>();
        for (int atom = 0; atom < salt.atomCount(); atom++) {
            if (salt.atom(atom).charge() < 0 || salt.atom(atom).unpairedElectrons() > 0) {
                ringFrom(List.of(atom))
                        .filter(ring -> ring.stream().mapToInt(salt::degree).sum() == 3 * RING)
                        .filter(ring -> ring.stream().allMatch(member -> salt.degree(member) == 3)
                                || strayHydrogen(ring).isPresent())
                        .filter(ring -> seen.add(Set.copyOf(ring)))
                        .findFirst()
                        .ifPresent(rings::add);
            }
        }
        return rings;
    }

    private Stream<List<Integer>> ringFrom(List<Integer> path) {
        int last = path.get(path.size() - 1);
        if (salt.element(last) != Element.C
                || IntStream.of(salt.neighbours(last))
                        .anyMatch(other -> salt.element(other).isMetal())) {
            return Stream.of();
        }
        if (path.size() == RING) {
            return salt.bondBetween(last, path.get(0)).stream().map(bond -> path);
        }
        return IntStream.of(salt.neighbours(last))
                .filter(next -> !path.contains(next))
                .boxed()
                .flatMap(next ->
                        ringFrom(Stream.concat(path.stream(), Stream.of(next)).toList()));
    }

    /** PubChem has the anion as a vinyl anion beside a CH2. This is the bond to the hydrogen that must move. */
    private Optional<Bond> strayHydrogen(List<Integer> ring) {
        return ring.stream()
                .filter(atom -> salt.degree(atom) == 4 && salt.degree(ring.get(0)) == 2)
                .flatMap(
                        atom -> salt.bondsOf(atom).stream().filter(bond -> salt.element(bond.other(atom)) == Element.H))
                .findFirst();
    }

    /** The ring becomes the anion, and its metal makes up for the charge. */
    private void bind(List<Integer> ring, int metal) {
        Optional<Bond> stray = strayHydrogen(ring);
        stray.ifPresent(bond -> bonds.set(
                bonds.indexOf(bond),
                new Bond(ring.get(0), ring.contains(bond.from()) ? bond.to() : bond.from(), BondOrder.SINGLE)));
        // The anion is where no double bond leaves the ring, as one does at the fusion atoms of an indenyl.
        int anion = ring.stream()
                .filter(atom -> salt.valence(atom) == salt.degree(atom))
                .findFirst()
                .orElse(ring.get(0));
        boolean unpaired = ring.stream()
                        .filter(atom -> salt.valence(atom) == salt.degree(atom))
                        .count()
                > 1;
        for (int step = 0; step < RING; step++) {
            int atom = ring.get((ring.indexOf(anion) + step) % RING);
            int next = ring.get((ring.indexOf(anion) + step + 1) % RING);
            setCharge(atom, step == 0 ? -1 : 0, metal);
            if (unpaired) {
                bonds.set(
                        bonds.indexOf(salt.bondBetween(atom, next).orElseThrow()),
                        new Bond(atom, next, BondOrder.of(1 + step % 2)));
            }
            bonds.add(new Bond(atom, metal, BondOrder.SINGLE, Bond.Kind.CONTACT));
        }
    }

    /** The chloride of cobaltocenium chloride finds no room, and stays a counterion. */
    private void bindSmallLigands(int metal) {
        int electrons =
                MetalCenter.at(new Molecule(atoms, bonds, List.of()), metal).electronCount();
        List<Integer> donors = fragments.stream()
                .flatMap(fragment -> donorOf(fragment).stream())
                .sorted(Comparator.comparing(salt::element))
                .toList();
        for (int donor : donors) {
            electrons += salt.atom(donor).unpairedElectrons() == 1 ? 1 : 2;
            if (electrons <= FULL_SHELL) {
                if (salt.atom(donor).unpairedElectrons() == 1) {
                    setCharge(donor, -1, metal);
                }
                bonds.add(new Bond(donor, metal, BondOrder.SINGLE, Bond.Kind.DATIVE));
            }
        }
    }

    private Optional<Integer> donorOf(int[] fragment) {
        int[] heavy = IntStream.of(fragment)
                .filter(atom -> salt.element(atom) != Element.H || fragment.length == 1)
                .toArray();
        boolean carbonyl =
                fragment.length == 2 && IntStream.of(fragment).anyMatch(atom -> salt.element(atom) == Element.O);
        return IntStream.of(heavy)
                .filter(atom ->
                        salt.atom(atom).charge() == -1 || salt.atom(atom).unpairedElectrons() > 0)
                .filter(atom -> salt.element(atom) == Element.C
                        ? carbonyl || (heavy.length == 1 && fragment.length == 4)
                        : fragment.length == 1
                                && Valence.allowed(salt.element(atom), 0).contains(1))
                .boxed()
                .findFirst();
    }

    private void setCharge(int atom, int charge, int metal) {
        int given = atoms.get(atom).charge() - charge;
        atoms.set(metal, atoms.get(metal).withCharge(atoms.get(metal).charge() + given));
        atoms.set(atom, atoms.get(atom).withCharge(charge).withUnpairedElectrons(0));
    }
}
