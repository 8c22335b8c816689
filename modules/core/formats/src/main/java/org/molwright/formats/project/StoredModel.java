package org.molwright.formats.project;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.molwright.chemistry.AromaticBonds;
import org.molwright.chemistry.BondPerception;
import org.molwright.chemistry.Cdk;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.DonorTable;
import org.molwright.chemistry.HydrogenPlacement;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Position;
import org.molwright.model.Sites;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;
import org.openscience.cdk.interfaces.IAtomContainer;

/**
 * A 3D model as RDKit holds it, with aromatic bonds and counted hydrogens.
 *
 * @param hasBondOrders false for an XYZ import that was left with single bonds throughout
 */
record StoredModel(
        List<Atom> atoms,
        List<Position> positions,
        List<Integer> hydrogenCounts,
        List<StoredBond> bonds,
        boolean hasBondOrders) {
    private static final int MOST_HYDROGENS = 8;

    /** The type is one of RDKit's codes. */
    record StoredBond(int from, int to, int type) {}

    /** Whether it is a dative or zero-order bond to a metal or to boron. */
    boolean isCoordinate(StoredBond bond) {
        return (bond.type() == RdkitCodes.DATIVE_BOND || bond.type() == RdkitCodes.ZERO_ORDER_BOND)
                && IntStream.of(bond.from(), bond.to())
                        .anyMatch(end -> end >= 0
                                && end < atoms.size()
                                && DonorTable.mayApply(atoms.get(end).element()));
    }

    /** Aromatic rings take their Kekulé form from the sketch where it has the same rings. */
    Geometry geometry(int[] ids, Sketch sketch) throws ChemistryException {
        Molecule graph = hasBondOrders ? graph(ids, sketch) : perceived();
        List<Atom> identified = new ArrayList<>(graph.atoms());
        for (int index = 0; index < ids.length; index++) {
            identified.set(index, graph.atom(index).withId(ids[index]));
        }
        Molecule molecule = new Molecule(identified, graph.bonds(), List.of());
        List<Position> all = HydrogenPlacement.complete(molecule, positions);
        return new Geometry(
                molecule.hasBondOrders() ? Configurations.fromCoordinates(molecule, all) : molecule, all, "");
    }

    private Molecule perceived() {
        int charge = atoms.stream().mapToInt(Atom::charge).sum();
        return BondPerception.molecule(
                atoms.stream().map(Atom::element).toList(),
                positions,
                charge == 0 ? OptionalInt.empty() : OptionalInt.of(charge));
    }

    private Molecule graph(int[] ids, Sketch sketch) throws ChemistryException {
        IAtomContainer container = Cdk.newContainer();
        for (int index = 0; index < atoms.size(); index++) {
            if (hydrogenCounts.get(index) < 0 || hydrogenCounts.get(index) > MOST_HYDROGENS) {
                throw new ChemistryException(
                        "Atom " + (index + 1) + " of the 3D model has " + hydrogenCounts.get(index) + " hydrogens.");
            }
            Cdk.addAtom(container, atoms.get(index), hydrogenCounts.get(index));
        }
        for (StoredBond bond : bonds) {
            if (Math.min(bond.from(), bond.to()) < 0
                    || Math.max(bond.from(), bond.to()) >= atoms.size()
                    || bond.from() == bond.to()) {
                throw new ChemistryException("The 3D model has a bond from atom " + bond.from() + " to atom "
                        + bond.to() + ", which is not possible.");
            }
            if (!isCoordinate(bond)) {
                container.addBond(
                        bond.from(),
                        bond.to(),
                        Cdk.orderOf(
                                bond.type() == 2 || bond.type() == 3 ? BondOrder.of(bond.type()) : BondOrder.SINGLE));
                container.getBond(container.getBondCount() - 1).setIsAromatic(bond.type() == RdkitCodes.AROMATIC_BOND);
            }
        }
        if (bonds.stream().anyMatch(this::isCoordinate)) {
            kekulizeLigands(container);
        }
        AromaticBonds.kekulise(container);
        return withDrawnKekuleForm(withCoordinateBonds(Cdk.graphOf(container)), ids, sketch);
    }

    /** CDK finds no double bond for the carbon of an aryl anion. The bonds stay aromatic if there is no form. */
    private void kekulizeLigands(IAtomContainer container) {
        List<SketchBond> all = new ArrayList<>();
        List<SketchBond> aromatic = new ArrayList<>();
        for (StoredBond bond : bonds) {
            boolean multiple = bond.type() == 2 || bond.type() == 3;
            all.add(new SketchBond(
                    bond.from(),
                    bond.to(),
                    BondOrder.of(multiple ? bond.type() : 1),
                    BondMark.NONE,
                    isCoordinate(bond)));
            if (bond.type() == RdkitCodes.AROMATIC_BOND) {
                aromatic.add(all.get(all.size() - 1));
            }
        }
        new DonorTable(
                        atoms,
                        all,
                        hydrogenCounts.stream().mapToInt(Integer::intValue).toArray(),
                        atom -> true)
                .doubleBondsAmong(aromatic)
                .ifPresent(doubles -> {
                    container.bonds().forEach(bond -> bond.setIsAromatic(false));
                    doubles.forEach(bond -> container
                            .getAtom(bond.from())
                            .getBond(container.getAtom(bond.to()))
                            .setOrder(Cdk.orderOf(BondOrder.DOUBLE)));
                });
    }

    /** The graph lacks them, and has all other bonds in their order. A donor has the unpaired electrons that are stored. */
    private Molecule withCoordinateBonds(Molecule graph) {
        List<Atom> all = new ArrayList<>(graph.atoms());
        List<Bond> joined = new ArrayList<>(graph.bonds());
        for (int index = 0; index < bonds.size(); index++) {
            StoredBond bond = bonds.get(index);
            boolean reversed = graph.element(bond.from()).isMetal()
                    ? !graph.element(bond.to()).isMetal()
                    : graph.element(bond.from()) == Element.B
                            && !graph.element(bond.to()).isMetal();
            int donor = reversed ? bond.to() : bond.from();
            int acceptor = reversed ? bond.from() : bond.to();
            boolean onMetal = graph.element(acceptor).isMetal();
            if (onMetal) {
                all.set(
                        donor,
                        all.get(donor).withUnpairedElectrons(atoms.get(donor).unpairedElectrons()));
            }
            if (isCoordinate(bond)) {
                joined.add(
                        index,
                        onMetal
                                ? new Bond(donor, acceptor, BondOrder.SINGLE, Bond.Kind.DATIVE)
                                : new Bond(bond.from(), bond.to(), BondOrder.SINGLE));
                if (!onMetal && graph.element(donor) != Element.H) {
                    all.set(donor, all.get(donor).withCharge(all.get(donor).charge() + 1));
                    all.set(
                            acceptor,
                            all.get(acceptor).withCharge(all.get(acceptor).charge() - 1));
                }
            }
        }
        Molecule whole = new Molecule(all, joined, List.of());
        return whole.withBondKinds(joined.stream()
                .filter(bond -> bond.kind() == Bond.Kind.DATIVE && Sites.isHaptic(whole, bond))
                .map(bond -> new Bond(bond.from(), bond.to(), BondOrder.SINGLE, Bond.Kind.CONTACT))
                .toList());
    }

    private Molecule withDrawnKekuleForm(Molecule graph, int[] ids, Sketch sketch) {
        List<Bond> drawn = new ArrayList<>(graph.bonds());
        for (int index = 0; index < bonds.size(); index++) {
            StoredBond bond = bonds.get(index);
            if (bond.type() == RdkitCodes.AROMATIC_BOND && sketch.contains(ids[bond.from()])) {
                BondOrder order = sketch.bondBetween(ids[bond.from()], ids[bond.to()])
                        .map(SketchBond::order)
                        .orElse(drawn.get(index).order());
                drawn.set(index, new Bond(bond.from(), bond.to(), order));
            }
        }
        Molecule redrawn = new Molecule(graph.atoms(), drawn, List.of());
        return IntStream.range(0, graph.atomCount()).allMatch(atom -> redrawn.valence(atom) == graph.valence(atom))
                ? redrawn
                : graph;
    }
}
