package org.molwright.formats.project;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.Huckel;
import org.molwright.chemistry.PortableSpelling;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Stereo;

/**
 * Writes an RDKit molecule binary of version 13.0.0, which every RDKit from 2022.09 reads. MoleditPy does not perceive
 * anything on loading, so valences, rings, aromaticity and configurations are all written out.
 */
final class RdkitWriter {
    private static final int VERSION = 13;

    private final Geometry geometry;
    private final Molecule molecule;
    private final Huckel aromaticity;
    private final Set<Bond> zeroOrder;
    private final Map<Bond, PrioritySubstituents> doubleBonds;
    private final Map<Bond, Integer> rises;
    private final Set<Integer> stereocentres = new HashSet<>();
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    RdkitWriter(Geometry geometry) {
        this.geometry = geometry;
        molecule = geometry.molecule();
        aromaticity = Huckel.of(molecule);
        zeroOrder = molecule.hasBondOrders() ? PortableSpelling.zeroOrderBonds(molecule) : Set.of();
        doubleBonds = PrioritySubstituents.of(molecule);
        rises = BondDirections.of(molecule, doubleBonds);
        for (Stereo stereo : molecule.stereo()) {
            if (stereo instanceof Stereo.Tetrahedral centre) {
                stereocentres.add(centre.centre());
            }
        }
        writeAll();
    }

    byte[] bytes() {
        return out.toByteArray();
    }

    int typeCode(Bond bond) {
        if (zeroOrder.contains(bond)) {
            return RdkitCodes.ZERO_ORDER_BOND;
        }
        if (bond.kind() != Bond.Kind.COVALENT) {
            return RdkitCodes.DATIVE_BOND;
        }
        return aromaticity.isAromatic(bond) && bond.order() != BondOrder.TRIPLE
                ? RdkitCodes.AROMATIC_BOND
                : bond.order().valence();
    }

    int stereoCode(Bond bond) {
        PrioritySubstituents stereo = doubleBonds.get(bond);
        return stereo == null ? 0 : stereo.together() ? RdkitCodes.STEREO_Z : RdkitCodes.STEREO_E;
    }

    private void writeAll() {
        IntStream.of(
                        RdkitCodes.MAGIC,
                        0,
                        VERSION,
                        0,
                        0,
                        molecule.atomCount(),
                        molecule.bonds().size())
                .forEach(this::writeInt);
        out.write(RdkitCodes.HEADER_END);
        out.write(RdkitCodes.BEGIN_ATOMS);
        boolean withValences = molecule.hasBondOrders();
        IntStream.range(0, molecule.atomCount()).forEach(atom -> writeAtom(atom, withValences));
        out.write(RdkitCodes.BEGIN_BONDS);
        molecule.bonds().forEach(this::writeBond);
        // The count has the width of an atom index, which a dense cluster of atoms can exceed.
        List<int[]> rings = aromaticity.rings().stream()
                .limit(isShortForm() ? RdkitCodes.MOST_ATOMS_IN_SHORT_FORM : Integer.MAX_VALUE)
                .toList();
        out.write(RdkitCodes.BEGIN_RINGS);
        writeIndex(rings.size());
        for (int[] ring : rings) {
            writeIndex(ring.length);
            Arrays.stream(ring).forEach(this::writeIndex);
        }
        out.write(RdkitCodes.BEGIN_CONFORMERS);
        writeInt(Integer.BYTES
                + 1
                + Integer.BYTES
                + (isShortForm() ? 1 : Integer.BYTES)
                + 3 * Float.BYTES * molecule.atomCount());
        writeInt(1);
        out.write(1);
        writeInt(0);
        writeIndex(molecule.atomCount());
        Arrays.stream(geometry.coordinates()).forEach(coordinate -> writeInt(Float.floatToIntBits((float) coordinate)));
        out.write(RdkitCodes.END);
    }

    private void writeAtom(int index, boolean withValence) {
        Atom atom = molecule.atom(index);
        SortedMap<Integer, Integer> fields = new TreeMap<>(Map.of(
                RdkitCodes.CHARGE, atom.charge(),
                RdkitCodes.CHIRALITY, stereocentres.contains(index) ? chirality(index) : 0,
                RdkitCodes.HYBRIDISATION, hybridisation(index),
                RdkitCodes.VALENCE, withValence ? valence(index) : 0,
                RdkitCodes.UNPAIRED_ELECTRONS, atom.unpairedElectrons(),
                RdkitCodes.ISOTOPE, atom.isotope()));
        fields.values().removeIf(value -> value == 0);
        out.write(atom.element().atomicNumber());
        out.write(RdkitCodes.ATOM_NO_IMPLICIT_HYDROGENS | (isAromatic(index) ? RdkitCodes.AROMATIC_FLAG : 0));
        writeInt(fields.keySet().stream().mapToInt(Integer::intValue).sum());
        fields.forEach((field, value) -> {
            if (field == RdkitCodes.ISOTOPE) {
                writeInt(value);
            } else {
                out.write(value);
            }
        });
    }

    /** A dative bond counts only for its metal. */
    private int valence(int atom) {
        return molecule.valence(atom)
                - (int) molecule.bondsOf(atom).stream()
                        .filter(bond ->
                                zeroOrder.contains(bond) || (bond.kind() != Bond.Kind.COVALENT && bond.from() == atom))
                        .count();
    }

    private int chirality(int centre) {
        int[] around = molecule.neighbours(centre);
        Stereo clockwise =
                new Stereo.Tetrahedral(centre, around[0], around[1], around[2], around.length > 3 ? around[3] : centre);
        return clockwise.agreement(geometry.positions()) > 0 ? RdkitCodes.CLOCKWISE : RdkitCodes.ANTICLOCKWISE;
    }

    /** 2 for sp, 3 for sp2, or 0 to leave the default, sp3. */
    private int hybridisation(int atom) {
        if (molecule.element(atom).atomicNumber() > Element.NE.atomicNumber()) {
            return isAromatic(atom) ? 3 : 0;
        }
        int piBonds = molecule.valence(atom) - molecule.degree(atom);
        return piBonds > 1 ? 2 : isConjugable(atom) ? 3 : 0;
    }

    /** Has a multiple bond, or is a nitrogen or oxygen whose lone pair is next to one. */
    private boolean isConjugable(int atom) {
        boolean donor = (molecule.element(atom) == Element.N || molecule.element(atom) == Element.O)
                && molecule.degree(atom) < 4;
        return isUnsaturated(atom)
                || (donor && Arrays.stream(molecule.neighbours(atom)).anyMatch(this::isUnsaturated));
    }

    private boolean isUnsaturated(int atom) {
        return isAromatic(atom)
                || (molecule.valence(atom) > molecule.degree(atom)
                        && molecule.element(atom).atomicNumber() <= Element.NE.atomicNumber());
    }

    private boolean isAromatic(int atom) {
        return aromaticity.isAromatic(atom);
    }

    private boolean isConjugated(Bond bond) {
        if (bond.order().valence() == 1) {
            return isConjugable(bond.from())
                    && isConjugable(bond.to())
                    && (isUnsaturated(bond.from()) || isUnsaturated(bond.to()));
        }
        return Stream.of(bond.from(), bond.to())
                .flatMap(end -> molecule.bondsOf(end).stream())
                .anyMatch(next -> next.order().valence() == 1 && isConjugated(next));
    }

    private void writeBond(Bond bond) {
        PrioritySubstituents stereo = doubleBonds.get(bond);
        int type = typeCode(bond);
        writeIndex(bond.from());
        writeIndex(bond.to());
        out.write((aromaticity.isAromatic(bond) ? RdkitCodes.AROMATIC_FLAG : 0)
                | (aromaticity.isAromatic(bond) || isConjugated(bond) ? RdkitCodes.BOND_CONJUGATED : 0)
                | (type != 1 ? RdkitCodes.BOND_TYPE : 0)
                | (rises.containsKey(bond) ? RdkitCodes.BOND_DIRECTION : 0)
                | (stereo != null ? RdkitCodes.BOND_STEREO : 0));
        if (type != 1) {
            out.write(type);
        }
        if (rises.containsKey(bond)) {
            out.write(rises.get(bond) > 0 ? RdkitCodes.UP_RIGHT : RdkitCodes.DOWN_RIGHT);
        }
        if (stereo != null) {
            out.write(stereoCode(bond));
            out.write(2);
            writeIndex(stereo.first());
            writeIndex(stereo.last());
        }
    }

    private boolean isShortForm() {
        return molecule.atomCount() <= RdkitCodes.MOST_ATOMS_IN_SHORT_FORM;
    }

    private void writeIndex(int index) {
        if (isShortForm()) {
            out.write(index);
        } else {
            writeInt(index);
        }
    }

    private void writeInt(int value) {
        out.writeBytes(ByteBuffer.allocate(Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(value)
                .array());
    }
}
