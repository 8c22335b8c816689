package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.molwright.chemistry.cdk.CdkContainers;
import org.molwright.chemistry.cdk.DiagramGeneration;
import org.molwright.chemistry.cdk.Donors;
import org.molwright.chemistry.cdk.MacrocycleRepair;
import org.molwright.chemistry.graph.DrawnGraph;
import org.molwright.chemistry.graph.RemovableHydrogens;
import org.molwright.chemistry.layout.ComplexLayout;
import org.molwright.chemistry.stereo.StereoMarks;
import org.molwright.model.Atom;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Point;
import org.molwright.model.Sites;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;
import org.molwright.model.Stereo;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;
import org.openscience.cdk.ringsearch.RingSearch;

/** Draws a molecule, with CDK's structure diagram generator or, for a metal complex, with {@link ComplexLayout}. */
public final class Layout {
    private Layout() {}

    /**
     * A drawing that {@link Perception} reads back as the same molecule, configurations included. Atoms keep their
     * ids. Hydrogens that the valence rules imply are left out, except at a stereocenter where rings are fused.
     *
     * @throws ChemistryException if no drawing was found that shows every configuration
     */
    public static Sketch sketch(Molecule molecule) throws ChemistryException {
        Set<Integer> fusions = new HashSet<>(ringFusionCentres(molecule));
        Set<Integer> unimplied = new HashSet<>();
        while (true) {
            List<Integer> shown = IntStream.range(0, molecule.atomCount())
                    .filter(atom -> !RemovableHydrogens.isImplied(molecule, atom)
                            || fusions.contains(molecule.neighbours(atom)[0])
                            || unimplied.contains(molecule.neighbours(atom)[0]))
                    .boxed()
                    .toList();
            Sketch sketch = draw(molecule, shown);
            List<Integer> miscounted = IntStream.range(0, shown.size())
                    .filter(index -> hidesOtherHydrogens(sketch, index, molecule.degree(shown.get(index))))
                    .mapToObj(shown::get)
                    .toList();
            if (unimplied.addAll(miscounted)) {
                continue;
            }
            List<Integer> cramped = IntStream.range(0, shown.size())
                    .filter(index -> RemovableHydrogens.isImplied(molecule, shown.get(index))
                            && isCramped(sketch, sketch.atoms().get(index)))
                    .mapToObj(index -> molecule.neighbours(shown.get(index))[0])
                    .toList();
            if (!fusions.removeAll(cramped)) {
                return StereoMarks.showing(renumbered(molecule, shown, DrawnGraph.graph(sketch)), sketch);
            }
        }
    }

    /** The rules for donors differ from those of valence, as at a carbene. */
    private static boolean hidesOtherHydrogens(Sketch sketch, int index, int degree) {
        int id = sketch.atoms().get(index).id();
        int hidden = degree - sketch.bondsOf(id).size();
        return hidden > 0 && sketch.implicitHydrogens(id).orElse(0) != hidden;
    }

    /** In a bridged system the hydrogen can land on a bridge, and would then seem to label that. */
    private static boolean isCramped(Sketch sketch, SketchAtom hydrogen) {
        return sketch.withoutAtoms(Set.of(hydrogen.id()))
                .nearestBond(hydrogen.point(), 0.3 * Sketch.BOND_LENGTH)
                .isPresent();
    }

    /** There the wedge belongs on the hydrogen, not on a ring bond: Brecher, Pure Appl. Chem. 78, 1897 (2006). */
    private static Set<Integer> ringFusionCentres(Molecule molecule) {
        if (molecule.stereo().isEmpty()) {
            return Set.of();
        }
        RingSearch rings = new RingSearch(Cdk.newContainer(), molecule.adjacency());
        return molecule.stereo().stream()
                .filter(Stereo.Tetrahedral.class::isInstance)
                .map(stereo -> stereo.focus().get(0))
                .filter(centre -> molecule.bondsOf(centre).stream().noneMatch(bond -> Sites.isHaptic(molecule, bond)))
                .filter(centre -> Arrays.stream(molecule.neighbours(centre))
                                .filter(other -> rings.cyclic(centre, other))
                                .count()
                        == 3)
                .collect(Collectors.toSet());
    }

    /** A drawing that is not yet checked. The atoms that are not shown are hydrogens. */
    static Sketch draw(Molecule molecule, List<Integer> shown) throws ChemistryException {
        boolean complex = ComplexLayout.suits(molecule, shown);
        IAtomContainer container =
                CdkContainers.of(complex ? molecule.withStereo(List.of()) : molecule, Set.copyOf(shown)::contains);
        List<Point> points = complex
                ? Collections.nCopies(shown.size(), Point.ORIGIN)
                : MacrocycleRepair.of(molecule, shown, DiagramGeneration.pointsOf(container));
        List<SketchAtom> atoms = new ArrayList<>();
        int freeId = molecule.atoms().stream().mapToInt(Atom::id).max().orElse(-1) + 1;
        for (int atom : shown) {
            Atom identified = molecule.atom(atom).isDrawn()
                    ? molecule.atom(atom)
                    : molecule.atom(atom).withId(freeId++);
            atoms.add(new SketchAtom(identified, points.get(atoms.size())));
        }
        List<SketchBond> bonds = new ArrayList<>();
        for (IBond bond : container.bonds()) {
            SketchBond drawn =
                    CdkSketches.bondOf(bond, index -> atoms.get(index).id());
            bonds.add(drawn.mark() == BondMark.EITHER ? drawn.withMark(BondMark.NONE) : drawn);
        }
        Sketch sketch = withPlainCarbonyls(Donors.marked(new Sketch(atoms, bonds, freeId), molecule, shown::get));
        return complex ? ComplexLayout.placed(sketch, molecule, shown) : sketch;
    }

    /** Chemists draw carbon monoxide on a metal without its charges, and a sketch puts them back. */
    private static Sketch withPlainCarbonyls(Sketch sketch) {
        Sketch plain = sketch;
        for (SketchBond bond : sketch.bonds()) {
            List<Integer> ends = List.of(bond.from(), bond.to());
            if (bond.order() == BondOrder.TRIPLE
                    && ends.stream().allMatch(id -> sketch.atom(id).atom().charge() != 0)) {
                Sketch trial = plain.withAtomsChanged(
                        ends, atom -> atom.with(atom.atom().withCharge(0)));
                plain = ends.stream().allMatch(id -> trial.lewisAtom(id).equals(sketch.lewisAtom(id))) ? trial : plain;
            }
        }
        return plain;
    }

    /** The sketch's own graph, with the molecule's configurations. */
    private static Molecule renumbered(Molecule molecule, List<Integer> shown, Molecule graph) {
        int[] newIndex = new int[molecule.atomCount()];
        for (int index = 0; index < shown.size(); index++) {
            int atom = shown.get(index);
            newIndex[atom] = index;
            PrimitiveIterator.OfInt added = Arrays.stream(graph.neighbours(index))
                    .filter(other -> other >= shown.size())
                    .iterator();
            for (int hydrogen : molecule.neighbours(atom)) {
                if (Collections.binarySearch(shown, hydrogen) < 0) {
                    newIndex[hydrogen] = added.nextInt();
                }
            }
        }
        return graph.withStereo(molecule.stereo().stream()
                .map(stereo -> stereo.renumbered(atom -> newIndex[atom]))
                .toList());
    }
}
