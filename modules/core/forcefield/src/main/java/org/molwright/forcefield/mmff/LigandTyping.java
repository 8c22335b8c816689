package org.molwright.forcefield.mmff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.molwright.chemistry.Molecules;
import org.molwright.chemistry.Symmetry;
import org.molwright.forcefield.EnergyFunction;
import org.molwright.forcefield.MissingParametersException;
import org.molwright.forcefield.metal.ComplexEnergy;
import org.molwright.forcefield.uff.Uff;
import org.molwright.model.Atom;
import org.molwright.model.AtomGroups;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.IonicForm;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;

/**
 * MMFF for the ligands of a complex. An anionic donor is typed as if a hydrogen stood in the metal's place, so an alkyl is
 * an alkane and a carbene an azolium ion; those hydrogens then leave again. A ligand that MMFF does not cover gets only van
 * der Waals terms here, and its bonded terms from UFF.
 */
final class LigandTyping implements RestValues {
    /** The metal's charge is not modeled, and would screen those of the ligands. Halving them is a dielectric of 4. */
    private static final double CHARGE_SHARE = 0.5;

    // In Å: a bond within a ring or chain that lies face-on, and a bound alkene, alkyne and NO.
    private static final double FACE_ON = 1.42;
    private static final double ALKENE = 1.39;
    private static final double ALKYNE = 1.27;
    private static final double NITROSYL = 1.16;

    private final Molecule complex;
    private final Molecule ligands;
    private final long[] classes;
    private final int[] types;
    private final double[] charges;
    private final Map<Bond, Integer> orders = new LinkedHashMap<>();
    private final List<Bond> uncovered = new ArrayList<>();

    /** For each atom, the size of its haptic site, or 0. */
    private final int[] hapticities;

    private final BitSet inFiveRing = new BitSet();

    private LigandTyping(Molecule molecule) {
        complex = IonicForm.of(molecule);
        ligands = Sites.ligandsOf(complex);
        classes = Symmetry.classes(complex);
        types = new int[complex.atomCount()];
        charges = new double[types.length];
        hapticities = new int[types.length];
        List<Integer> metals = Sites.metalCenters(complex);
        metals.stream()
                .flatMap(metal -> Sites.at(complex, metal).stream())
                .filter(site -> site.size() > 1)
                .forEach(site -> site.forEach(atom -> {
                    hapticities[atom] = site.size();
                    inFiveRing.set(atom, site.size() == 5 && isRing(site));
                }));
        BitSet seen = new BitSet();
        for (int atom = 0; atom < types.length; atom = seen.nextClearBit(atom)) {
            BitSet ligand = AtomGroups.fragments(ligands, List.of(atom));
            seen.or(ligand);
            type(ligand.stream().toArray());
        }
        average(charges, atom -> classes[atom]);
        double rest = complex.charge() - DoubleStream.of(charges).sum();
        metals.forEach(metal -> charges[metal] += rest / metals.size());
        Arrays.setAll(charges, atom -> CHARGE_SHARE * charges[atom]);
    }

    /** The energy of any molecule, with or without metals. */
    static EnergyFunction compile(Molecule molecule, Variant variant, double dielectric)
            throws MissingParametersException {
        if (!ComplexEnergy.appliesTo(molecule)) {
            return new MmffEnergy(TypedMolecule.of(molecule), variant, dielectric);
        }
        LigandTyping typing = new LigandTyping(molecule);
        List<EnergyFunction> parts = new ArrayList<>();
        TypedMolecule typed = typing.typed();
        parts.add(new MmffEnergy(
                typed,
                variant,
                typing,
                new PairParameters(typed, typing.charges, typing.complex.adjacency(), dielectric)));
        // UFF also refuses a dummy atom.
        if (!typing.uncovered.isEmpty()
                || molecule.atoms().stream().anyMatch(atom -> atom.element() == Element.DUMMY)) {
            parts.add(Uff.bondedTerms(new Molecule(typing.complex.atoms(), typing.uncovered, List.of())));
        }
        return new ComplexEnergy(molecule, parts);
    }

    private TypedMolecule typed() {
        Graph graph = new Graph(new Molecule(complex.atoms(), List.copyOf(orders.keySet()), List.of()));
        orders.forEach((bond, order) -> graph.setOrder(bond.from(), bond.to(), order));
        Aromaticity aromaticity = new Aromaticity(graph);
        for (Bond bond : orders.keySet()) {
            if (isFaceOn(bond.from()) && isFaceOn(bond.to())) {
                graph.setOrder(bond.from(), bond.to(), 2);
            }
        }
        return new TypedMolecule(graph, aromaticity, types);
    }

    private void type(int[] atoms) {
        List<Bond> bonds = IntStream.of(atoms)
                .boxed()
                .flatMap(atom -> ligands.bondsOf(atom).stream().filter(bond -> bond.from() == atom))
                .toList();
        IntUnaryOperator local = atom -> Arrays.binarySearch(atoms, atom);
        Optional<TypedMolecule> found = bonds.isEmpty() ? Optional.empty() : covered(capped(atoms, bonds, local));
        if (found.isEmpty()) {
            uncovered.addAll(bonds);
            for (int atom : atoms) {
                types[atom] = typeBySize(complex.element(atom));
                boolean bound = complex.degree(atom) > ligands.degree(atom);
                charges[atom] =
                        bound || bonds.size() == 1 ? 0 : complex.atom(atom).charge();
            }
            return;
        }
        TypedMolecule typed = found.get();
        double[] partial = Charges.of(typed);
        for (int atom = 0; atom < partial.length; atom++) {
            charges[atoms[atom < atoms.length ? atom : typed.graph().neighbours(atom)[0]]] += partial[atom];
        }
        for (int atom : atoms) {
            types[atom] = isFaceOn(atom) ? Type.C_BENZENE : typed.type(local.applyAsInt(atom));
        }
        bonds.forEach(bond ->
                orders.put(bond, typed.graph().order(local.applyAsInt(bond.from()), local.applyAsInt(bond.to()))));
    }

    private Molecule capped(int[] atoms, List<Bond> bonds, IntUnaryOperator local) {
        List<Atom> neutral = new ArrayList<>();
        int[] caps = new int[atoms.length];
        for (int atom : atoms) {
            Atom own = complex.atom(atom).withId(neutral.size());
            if (complex.degree(atom) > ligands.degree(atom)) {
                caps[neutral.size()] = Math.max(0, -own.charge()) + own.unpairedElectrons();
                own = own.withCharge(Math.max(0, own.charge())).withUnpairedElectrons(0);
            }
            neutral.add(own);
        }
        return Molecules.complete(
                neutral, bonds.stream().map(bond -> bond.renumbered(local)).toList(), caps);
    }

    private static Optional<TypedMolecule> covered(Molecule ligand) {
        try {
            return Optional.of(TypedMolecule.of(ligand));
        } catch (MissingParametersException e) {
            Logger.getLogger(LigandTyping.class.getName()).log(Level.FINE, "UFF takes over a ligand", e);
            return Optional.empty();
        }
    }

    /** Bonds that only resonance tells apart, as in acac, get their mean length. Back-donation lengthens a bound π bond. */
    @Override
    public void correctLengths(double[] restLengths) {
        List<Bond> bonds = List.copyOf(orders.keySet());
        average(
                restLengths,
                bond -> classes[bonds.get(bond).from()]
                        + classes[bonds.get(bond).to()]);
        for (int index = 0; index < restLengths.length; index++) {
            Bond bond = bonds.get(index);
            if (isFaceOn(bond.from()) && isFaceOn(bond.to())) {
                restLengths[index] = FACE_ON;
            } else if (isHapticCarbon(bond.from()) && isHapticCarbon(bond.to()) && bond.order() != BondOrder.SINGLE) {
                restLengths[index] = bond.order() == BondOrder.TRIPLE ? ALKYNE : ALKENE;
            } else if (isNitrosyl(bond)) {
                restLengths[index] = NITROSYL;
            }
        }
    }

    @Override
    public void correctAngles(List<int[]> atoms, double[] angles) {
        average(
                angles,
                angle ->
                        classes[atoms.get(angle)[0]] + 3 * classes[atoms.get(angle)[1]] + classes[atoms.get(angle)[2]]);
        // The types of benzene would strain a cyclopentadienyl ring, and shorten its bonds.
        for (int index = 0; index < angles.length; index++) {
            int[] angle = atoms.get(index);
            if (isFaceOn(angle[1]) && inFiveRing.get(angle[1])) {
                angles[index] = inFiveRing.get(angle[0]) && inFiveRing.get(angle[2]) ? 108 : 126;
            }
        }
    }

    /** Gives each value the mean of those of its kind. */
    private static void average(double[] values, IntToLongFunction kind) {
        Map<Long, Double> means = IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.groupingBy(kind::applyAsLong, Collectors.averagingDouble(index -> values[index])));
        Arrays.setAll(values, index -> means.getOrDefault(kind.applyAsLong(index), values[index]));
    }

    private boolean isRing(List<Integer> site) {
        return site.stream()
                .allMatch(atom -> IntStream.of(ligands.neighbours(atom))
                                .filter(site::contains)
                                .count()
                        == 2);
    }

    private boolean isNitrosyl(Bond bond) {
        return ligands.degree(bond.from()) + ligands.degree(bond.to()) == 2
                && complex.degree(bond.from()) + complex.degree(bond.to()) > 2
                && EnumSet.of(complex.element(bond.from()), complex.element(bond.to()))
                        .equals(EnumSet.of(Element.N, Element.O));
    }

    private boolean isHapticCarbon(int atom) {
        return hapticities[atom] > 0 && complex.element(atom) == Element.C;
    }

    private boolean isFaceOn(int atom) {
        return hapticities[atom] > 2 && isHapticCarbon(atom) && ligands.degree(atom) == 3;
    }

    /** A type whose van der Waals sphere is about the atom's. */
    private static int typeBySize(Element element) {
        return switch (element) {
            case H -> Type.H_ON_CARBON;
            case B, C -> Type.C_LINEAR;
            case N -> Type.N_NITRILE;
            case O -> Type.O_CARBONYL;
            case F -> Type.FLUORINE;
            case SI, P, S -> Type.S_DIVALENT;
            case GE, AS, SE, BR -> Type.BROMINE;
            case SB, TE, I -> Type.IODINE;
            default -> Type.CHLORINE;
        };
    }
}
