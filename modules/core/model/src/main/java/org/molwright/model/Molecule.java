package org.molwright.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A connection table in which every hydrogen is an atom, with the configurations that are specified. Bonds and
 * configurations refer to atoms by index. The atoms of the input come first, then the added hydrogens in the order of
 * their parents.
 */
public final class Molecule {
    private final List<Atom> atoms;
    private final List<Bond> bonds;
    private final List<Stereo> stereo;
    private final Map<Integer, Integer> indexById = new HashMap<>();
    private final int[][] incidentBonds;

    /** Worked out when first needed. Threads that race only repeat the work. */
    private volatile @Nullable Molecule ionicForm;

    /** Rejects repeated ids, repeated bonds and bonds to missing atoms. Valences are not checked. */
    public Molecule(List<Atom> atoms, List<Bond> bonds, List<? extends Stereo> stereo) {
        this.atoms = List.copyOf(atoms);
        this.bonds = List.copyOf(bonds);
        this.stereo = List.copyOf(stereo);
        for (int index = 0; index < atoms.size(); index++) {
            if (indexById.put(this.atoms.get(index).id(), index) != null) {
                throw new IllegalArgumentException(
                        "Two atoms have the id " + this.atoms.get(index).id());
            }
        }
        incidentBonds = Incidence.of(
                atoms.size(),
                bonds.size(),
                bond -> this.bonds.get(bond).from(),
                bond -> this.bonds.get(bond).to());
    }

    public List<Atom> atoms() {
        return atoms;
    }

    public List<Bond> bonds() {
        return bonds;
    }

    public List<Stereo> stereo() {
        return stereo;
    }

    public int atomCount() {
        return atoms.size();
    }

    public Atom atom(int index) {
        return atoms.get(index);
    }

    public Element element(int index) {
        return atoms.get(index).element();
    }

    public OptionalInt indexOf(int atomId) {
        Integer index = indexById.get(atomId);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    public int degree(int atom) {
        return incidentBonds[atom].length;
    }

    /** In the order of the bond list. */
    public List<Bond> bondsOf(int atom) {
        return Arrays.stream(incidentBonds[atom]).mapToObj(bonds::get).toList();
    }

    /** A new array, in the order of the bond list. */
    public int[] neighbours(int atom) {
        int[] neighbours = new int[degree(atom)];
        Arrays.setAll(neighbours, i -> bonds.get(incidentBonds[atom][i]).other(atom));
        return neighbours;
    }

    /** A new array with the {@link #neighbours} of every atom. */
    public int[][] adjacency() {
        int[][] adjacency = new int[atomCount()][];
        Arrays.setAll(adjacency, this::neighbours);
        return adjacency;
    }

    public Optional<Bond> bondBetween(int atom, int other) {
        for (int bond : incidentBonds[atom]) {
            if (bonds.get(bond).other(atom) == other) {
                return Optional.of(bonds.get(bond));
            }
        }
        return Optional.empty();
    }

    /** The sum of the atom's bond orders. */
    public int valence(int atom) {
        int sum = 0;
        for (int bond : incidentBonds[atom]) {
            sum += bonds.get(bond).order().valence();
        }
        return sum;
    }

    public int charge() {
        return atoms.stream().mapToInt(Atom::charge).sum();
    }

    /** False for coordinates that gave connectivity but no Lewis structure. */
    public boolean hasBondOrders() {
        return bonds.stream().noneMatch(bond -> bond.order() == BondOrder.UNKNOWN);
    }

    /** How messages name the atom: its symbol and its number, counted from 1. */
    public String label(int atom) {
        return atom(atom).label(atom);
    }

    /** Each of these single bonds takes the place of the single bond between the same atoms, which must be there. */
    public Molecule withBondKinds(List<Bond> special) {
        List<Bond> all = new ArrayList<>(bonds);
        for (Bond bond : special) {
            all.set(
                    Arrays.stream(incidentBonds[bond.from()])
                            .filter(old -> bonds.get(old).other(bond.from()) == bond.to()
                                    && bonds.get(old).order() == bond.order())
                            .findFirst()
                            .orElseThrow(() -> new IllegalArgumentException(
                                    label(bond.from()) + " and " + label(bond.to()) + " have no single bond")),
                    bond);
        }
        return new Molecule(atoms, all, stereo);
    }

    Molecule ionicForm() {
        Molecule known = ionicForm;
        if (known == null) {
            known = IonicForm.compute(this);
            known.ionicForm = known;
            ionicForm = known;
        }
        return known;
    }

    public Molecule withStereo(List<? extends Stereo> newStereo) {
        return new Molecule(atoms, bonds, newStereo);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Molecule that
                && atoms.equals(that.atoms)
                && bonds.equals(that.bonds)
                && stereo.equals(that.stereo);
    }

    @Override
    public int hashCode() {
        return Objects.hash(atoms, bonds, stereo);
    }

    @Override
    public String toString() {
        return "Molecule" + atoms + bonds + stereo;
    }
}
