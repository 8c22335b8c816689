package org.molwright.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A 2D drawing. Hydrogens that are not drawn follow from {@link Valence}. A sketch may be chemically wrong, as one
 * often is between two strokes. Every edit returns a new sketch.
 */
public final class Sketch {
    /** The length of a standard bond, in Å. */
    public static final double BOND_LENGTH = 1.5;

    public static final Sketch EMPTY = new Sketch(List.of(), List.of(), 0);

    private final List<SketchAtom> atoms;
    private final List<SketchBond> bonds;
    private final int nextAtomId;
    private final Map<Integer, Integer> indexById;
    private final int[][] incidentBonds;

    /** The atom indices at the two ends of each bond in turn. */
    private final int[] bondEnds;

    /** Rejects repeated ids, repeated bonds and bonds to missing atoms. Raises a next id that is already taken. */
    public Sketch(List<SketchAtom> atoms, List<SketchBond> bonds, int nextAtomId) {
        this.atoms = List.copyOf(atoms);
        this.bonds = List.copyOf(bonds);
        indexById = new HashMap<>(2 * atoms.size());
        int freeId = Math.max(0, nextAtomId);
        for (SketchAtom atom : this.atoms) {
            if (indexById.put(atom.id(), indexById.size()) != null) {
                throw new IllegalArgumentException("Two atoms have the id " + atom.id());
            }
            freeId = Math.max(freeId, atom.id() + 1);
        }
        this.nextAtomId = freeId;
        bondEnds = new int[2 * bonds.size()];
        Arrays.setAll(
                bondEnds,
                end -> indexById.getOrDefault(
                        end % 2 == 0
                                ? this.bonds.get(end / 2).from()
                                : this.bonds.get(end / 2).to(),
                        -1));
        incidentBonds =
                Incidence.of(atoms.size(), bonds.size(), bond -> bondEnds[2 * bond], bond -> bondEnds[2 * bond + 1]);
    }

    /** Shares the indices of a sketch that has the same ids and bonds, which keeps a drag cheap. */
    private Sketch(Sketch sameGraph, List<SketchAtom> atoms) {
        this.atoms = List.copyOf(atoms);
        bonds = sameGraph.bonds;
        nextAtomId = sameGraph.nextAtomId;
        indexById = sameGraph.indexById;
        incidentBonds = sameGraph.incidentBonds;
        bondEnds = sameGraph.bondEnds;
    }

    public List<SketchAtom> atoms() {
        return atoms;
    }

    public List<SketchBond> bonds() {
        return bonds;
    }

    /** The id of the next atom to be added. Ids of deleted atoms are not used again. */
    public int nextAtomId() {
        return nextAtomId;
    }

    public boolean isEmpty() {
        return atoms.isEmpty();
    }

    public boolean contains(int atomId) {
        return indexById.containsKey(atomId);
    }

    /** Where the atom stands in {@link #atoms}, which is also its index in a geometry built from this sketch. */
    public int indexOf(int atomId) {
        Integer index = indexById.get(atomId);
        if (index == null) {
            throw new IllegalArgumentException("No atom has the id " + atomId);
        }
        return index;
    }

    public SketchAtom atom(int atomId) {
        return atoms.get(indexOf(atomId));
    }

    public Point point(int atomId) {
        return atom(atomId).point();
    }

    /** How messages name the atom: its symbol and its number, counted from 1. */
    public String label(int atomId) {
        return atom(atomId).atom().label(indexOf(atomId));
    }

    public List<SketchBond> bondsOf(int atomId) {
        int[] incident = incidentBonds[indexOf(atomId)];
        SketchBond[] found = new SketchBond[incident.length];
        Arrays.setAll(found, i -> bonds.get(incident[i]));
        return List.of(found);
    }

    public Optional<SketchBond> bondBetween(int atomId, int otherId) {
        return bondsOf(atomId).stream()
                .filter(bond -> bond.other(atomId) == otherId)
                .findFirst();
    }

    /** The sum of the orders of the atom's drawn bonds. */
    public int valence(int atomId) {
        int sum = 0;
        for (int bond : incidentBonds[indexOf(atomId)]) {
            sum += bonds.get(bond).order().valence();
        }
        return sum;
    }

    /**
     * The atom as a Lewis structure has it. A coordinate bond between non-metals is a single bond there, with a charge
     * moved along it: H3N→BH3 is H3N(+)-B(-)H3.
     */
    public Atom lewisAtom(int atomId) {
        return DrawnDonors.mayApply(this, atomId)
                ? DrawnDonors.lewisAtom(this, atomId)
                : atom(atomId).atom();
    }

    /** Empty when the atom has more bonds than it can hold. A ligand gains none by coordinating to a metal. */
    public OptionalInt implicitHydrogens(int atomId) {
        return DrawnDonors.mayApply(this, atomId)
                ? DrawnDonors.implicitHydrogens(this, atomId)
                : Valence.implicitHydrogens(atom(atomId).atom(), valence(atomId));
    }

    /** The atom nearest the point, if any is less than the reach away. */
    public Optional<SketchAtom> nearestAtom(Point point, double reach) {
        SketchAtom nearest = null;
        double least = reach;
        for (SketchAtom atom : atoms) {
            double distance = atom.point().distanceTo(point);
            if (distance < least) {
                least = distance;
                nearest = atom;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** The bond nearest the point, if any is less than the reach away. A haptic one runs to the middle of its site. */
    public Optional<SketchBond> nearestBond(Point point, double reach) {
        SketchBond nearest = null;
        double least = reach;
        for (int bond = 0; bond < bonds.size(); bond++) {
            SketchAtom from = atoms.get(bondEnds[2 * bond]);
            SketchAtom to = atoms.get(bondEnds[2 * bond + 1]);
            double distance = from.element().isMetal() || to.element().isMetal()
                    ? point.distanceToSegment(
                            HapticBond.endOf(this, bonds.get(bond), from.id()),
                            HapticBond.endOf(this, bonds.get(bond), to.id()))
                    : point.distanceToSegment(from.point(), to.point());
            if (distance < least) {
                least = distance;
                nearest = bonds.get(bond);
            }
        }
        return Optional.ofNullable(nearest);
    }

    public Bounds bounds() {
        return Bounds.around(atoms.stream().map(SketchAtom::point).toList());
    }

    /** Adds a neutral atom, which gets the id {@link #nextAtomId}. */
    public Sketch withNewAtom(Element element, Point point) {
        return withAtom(new SketchAtom(Atom.of(nextAtomId, element), point));
    }

    /** Replaces the atom that has the same id, or adds this one. */
    public Sketch withAtom(SketchAtom atom) {
        if (contains(atom.id())) {
            return withAtomsChanged(Set.of(atom.id()), old -> atom);
        }
        List<SketchAtom> extended = new ArrayList<>(atoms);
        extended.add(atom);
        return new Sketch(extended, bonds, nextAtomId);
    }

    /** Applies a change, which must keep the id, to each of the given atoms. */
    public Sketch withAtomsChanged(Collection<Integer> atomIds, UnaryOperator<SketchAtom> change) {
        List<SketchAtom> changed = new ArrayList<>(atoms);
        for (int atomId : atomIds) {
            SketchAtom atom = change.apply(atom(atomId));
            if (atom.id() != atomId) {
                throw new IllegalArgumentException("An atom keeps its id");
            }
            changed.set(indexOf(atomId), atom);
        }
        return new Sketch(this, changed);
    }

    /** Moves the whole drawing. */
    public Sketch translated(Point offset) {
        return withAtomsChanged(indexById.keySet(), atom -> atom.at(atom.point().plus(offset)));
    }

    /** Replaces the bond between the same two atoms, or adds this one. */
    public Sketch withBond(SketchBond bond) {
        return withBonds(List.of(bond));
    }

    /** Like {@link #withBond} for each of them, no two of which may join the same atoms. */
    public Sketch withBonds(Collection<SketchBond> newBonds) {
        List<SketchBond> changed = new ArrayList<>(bonds);
        for (SketchBond bond : newBonds) {
            Arrays.stream(incidentBonds[indexOf(bond.from())])
                    .filter(old -> bonds.get(old).other(bond.from()) == bond.to())
                    .findFirst()
                    .ifPresentOrElse(old -> changed.set(old, bond), () -> changed.add(bond));
        }
        return new Sketch(atoms, changed, nextAtomId);
    }

    /** Removes the selected bonds, and the selected atoms with theirs. */
    public Sketch without(Selection doomed) {
        return new Sketch(
                        atoms,
                        bonds.stream()
                                .filter(bond -> !doomed.bonds().contains(Selection.Ends.of(bond)))
                                .toList(),
                        nextAtomId)
                .withoutAtoms(doomed.atomIds());
    }

    /** Removes the atoms together with their bonds. */
    public Sketch withoutAtoms(Set<Integer> atomIds) {
        return new Sketch(
                atoms.stream().filter(atom -> !atomIds.contains(atom.id())).toList(),
                bonds.stream()
                        .filter(bond -> !atomIds.contains(bond.from()) && !atomIds.contains(bond.to()))
                        .toList(),
                nextAtomId);
    }

    /** Adds another drawing where it is. Its atoms get new ids, counting up from {@link #nextAtomId} in their order. */
    public Sketch plus(Sketch other) {
        IntUnaryOperator newId = id -> nextAtomId + other.indexOf(id);
        List<SketchAtom> allAtoms = new ArrayList<>(atoms);
        other.atoms.forEach(atom -> allAtoms.add(atom.with(atom.atom().withId(newId.applyAsInt(atom.id())))));
        List<SketchBond> allBonds = new ArrayList<>(bonds);
        other.bonds.forEach(
                bond -> allBonds.add(bond.between(newId.applyAsInt(bond.from()), newId.applyAsInt(bond.to()))));
        return new Sketch(allAtoms, allBonds, nextAtomId);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Sketch that
                        && nextAtomId == that.nextAtomId
                        && atoms.equals(that.atoms)
                        && bonds.equals(that.bonds));
    }

    @Override
    public int hashCode() {
        return Objects.hash(atoms, bonds, nextAtomId);
    }

    @Override
    public String toString() {
        return "Sketch" + atoms + bonds;
    }
}
