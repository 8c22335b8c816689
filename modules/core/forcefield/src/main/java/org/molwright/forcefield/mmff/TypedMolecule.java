package org.molwright.forcefield.mmff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.molwright.forcefield.AtomType;
import org.molwright.forcefield.MissingParametersException;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.Molecule;

/** A molecule in which every atom has an MMFF type. */
final class TypedMolecule {
    private static final int MOST_ATOMS_NAMED = 8;
    private static final int MOST_NEIGHBOURS = 4;

    private final Graph graph;
    private final Aromaticity aromaticity;
    private final int[] types;
    private final TypeProperties[] properties;

    private TypedMolecule(Molecule molecule) throws MissingParametersException {
        graph = new Graph(molecule);
        Resonance.normalise(graph);
        aromaticity = new Aromaticity(graph);
        types = AtomTyper.assign(graph, aromaticity);
        refuse(molecule, this::isUntyped, "MMFF has no atom type for ", ".");
        properties = new TypeProperties[types.length];
        for (int atom = 0; atom < types.length; atom++) {
            properties[atom] = TypeProperties.of(types[atom]);
        }
    }

    /** With types that are known already. */
    TypedMolecule(Graph graph, Aromaticity aromaticity, int[] types) {
        this.graph = graph;
        this.aromaticity = aromaticity;
        this.types = types;
        properties = IntStream.of(types).mapToObj(TypeProperties::of).toArray(TypeProperties[]::new);
    }

    static TypedMolecule of(Molecule molecule) throws MissingParametersException {
        boolean[] unknownOrder = new boolean[molecule.atomCount()];
        for (Bond bond : molecule.bonds()) {
            if (bond.order() == BondOrder.UNKNOWN) {
                unknownOrder[bond.from()] = true;
                unknownOrder[bond.to()] = true;
            }
        }
        refuse(molecule, atom -> unknownOrder[atom], "MMFF needs bond orders, which are unknown at ", ".");
        refuse(
                molecule,
                atom -> molecule.atom(atom).unpairedElectrons() == 2 && molecule.degree(atom) > 0,
                "MMFF does not cover carbenes and the like, as at ",
                ".");
        // The d electrons of a free metal ion are part of its type.
        refuse(
                molecule,
                atom -> molecule.atom(atom).unpairedElectrons() > 0 && molecule.degree(atom) > 0,
                "MMFF does not cover radicals, and there are unpaired electrons on ",
                ".");
        // Refused before the search for rings, whose cost grows steeply with the number of neighbors.
        refuse(
                molecule,
                atom -> molecule.degree(atom) > MOST_NEIGHBOURS,
                "MMFF has no atom type for ",
                ", with more than four neighbors.");
        return new TypedMolecule(molecule);
    }

    Graph graph() {
        return graph;
    }

    Aromaticity aromaticity() {
        return aromaticity;
    }

    int type(int atom) {
        return types[atom];
    }

    List<AtomType> atomTypes() {
        double[] charges = Charges.of(this);
        return IntStream.range(0, types.length)
                .mapToObj(atom -> new AtomType(Integer.toString(types[atom]), charges[atom]))
                .toList();
    }

    TypeProperties properties(int atom) {
        return properties[atom];
    }

    boolean isSingle(int atom, int other) {
        return graph.order(atom, other) == 1 && !aromaticity.contains(atom, other);
    }

    /** 1 for a single bond between multiple bonds or aromatic rings, as in butadiene or biphenyl; otherwise 0. */
    int bondClass(int atom, int other) {
        TypeProperties first = properties[atom];
        TypeProperties second = properties[other];
        boolean conjugable = (first.conjugable() && second.conjugable()) || (first.aromatic() && second.aromatic());
        return conjugable && isSingle(atom, other) ? 1 : 0;
    }

    /** The exception for a term, such as an "angle", that neither the tables nor the rules provide for. */
    MissingParametersException missing(String term, int... atoms) {
        List<String> labels = new ArrayList<>();
        List<Integer> ids = new ArrayList<>();
        for (int atom : atoms) {
            labels.add(graph.molecule().label(atom));
            ids.add(graph.molecule().atom(atom).id());
        }
        return new MissingParametersException(
                "MMFF has no parameters for the " + term + " " + String.join("-", labels) + ".", ids);
    }

    /** Hydrogens on an untyped atom are not listed, so that the message names the real cause, such as boron. */
    private boolean isUntyped(int atom) {
        if (types[atom] != Type.NONE) {
            return false;
        }
        if (!graph.is(atom, Element.H, 1)) {
            return true;
        }
        int parent = graph.neighbours(atom)[0];
        return types[parent] != Type.NONE || graph.element(parent) == Element.H;
    }

    private static void refuse(Molecule molecule, IntPredicate atFault, String before, String after)
            throws MissingParametersException {
        List<String> labels = new ArrayList<>();
        List<Integer> ids = new ArrayList<>();
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            if (atFault.test(atom)) {
                // A hydrogen that is not drawn is named by its parent, whose number the user can see.
                int named = molecule.atom(atom).isDrawn() || molecule.degree(atom) != 1
                        ? atom
                        : molecule.neighbours(atom)[0];
                labels.add((named == atom ? "" : "the hydrogen on ") + molecule.label(named));
                ids.add(molecule.atom(named).id());
            }
        }
        if (!ids.isEmpty()) {
            throw new MissingParametersException(before + enumerate(labels) + after, ids);
        }
    }

    private static String enumerate(List<String> labels) {
        int count = labels.size();
        if (count == 1) {
            return labels.get(0);
        }
        boolean all = count <= MOST_ATOMS_NAMED + 1;
        return String.join(", ", labels.subList(0, all ? count - 1 : MOST_ATOMS_NAMED)) + " and "
                + (all ? labels.get(count - 1) : count - MOST_ATOMS_NAMED + " more atoms");
    }
}
