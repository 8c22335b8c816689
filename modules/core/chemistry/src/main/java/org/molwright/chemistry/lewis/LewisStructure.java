package org.molwright.chemistry.lewis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Valence;

/** Gives a skeleton the bond orders, formal charges and unpaired electrons that cost least. */
public final class LewisStructure {
    /** With no charge stated, a carbon radical saves less than this by becoming an ion, an oxygen radical more. */
    private static final double NET_CHARGE_COST = 1.5;

    private static final double INSURMOUNTABLE_COST = 1e9;

    /** In atoms. Systems up to this size are cheap enough to always get the full breadth. */
    private static final int SMALL_SYSTEM = 24;

    private static final int LARGEST_SYSTEM = 20_000;
    private static final int FULL_BREADTH = 128;
    /** Breadth times atoms, shared by the large systems. */
    private static final int SEARCH_BUDGET = 50_000;

    private LewisStructure() {}

    /** Empty if there is no structure that a chemist would accept. */
    public static Optional<Molecule> find(Geometry skeleton, OptionalInt charge) {
        Molecule bare = skeleton.molecule();
        if (bare.atomCount() == 1) {
            Atom atom = bare.atom(0).withCharge(charge.orElse(0));
            int unpaired = Valence.unpairedElectrons(atom.element(), atom.charge(), 0);
            return Optional.of(new Molecule(List.of(atom.withUnpairedElectrons(unpaired)), List.of(), List.of()));
        }
        Coordination coordination = new Coordination(bare);
        if (coordination.isCluster()) {
            return Optional.empty();
        }
        LocalGeometry shape = new LocalGeometry(skeleton, coordination.ligands());
        return options(shape, bare)
                .flatMap(options -> ChargeBalance.choose(options, charge.orElse(0), missCost(bare, charge)))
                .map(assignments -> assemble(coordination.ligands(), assignments))
                .filter(molecule -> Plausibility.holds(molecule, shape, charge.orElse(0)))
                .map(coordination::joined);
    }

    /** The bare skeleton, with the whole charge on its heaviest metal or, failing that, its heaviest atom. */
    public static Molecule unassigned(Molecule bare, int charge) {
        List<Atom> atoms = new ArrayList<>(bare.atoms());
        IntStream.range(0, atoms.size())
                .boxed()
                .max(Comparator.comparing((Integer atom) -> bare.element(atom).isMetal())
                        .thenComparing(bare::element))
                .ifPresent(carrier -> atoms.set(carrier, bare.atom(carrier).withCharge(charge)));
        return new Molecule(atoms, bare.bonds(), List.of());
    }

    private static Optional<List<List<Assignment>>> options(LocalGeometry shape, Molecule bare) {
        List<List<AtomState>> states = IntStream.range(0, bare.atomCount())
                .mapToObj(atom -> AtomStates.of(shape, bare, atom))
                .toList();
        if (states.stream().anyMatch(List::isEmpty)) {
            return Optional.empty();
        }
        List<PiSystem> systems = PiSystem.all(shape, states);
        // Metals come last, where they make up for whatever charge the ligands have taken.
        systems.sort(Comparator.comparing(
                system -> shape.element(system.atom(0)).isMetal() && shape.isCoordinated(system.atom(0))));
        int inLargeSystems = systems.stream()
                .mapToInt(PiSystem::size)
                .filter(size -> size > SMALL_SYSTEM)
                .sum();
        int sharedBreadth = Math.max(1, Math.min(FULL_BREADTH, SEARCH_BUDGET / (inLargeSystems + 1)));
        List<List<Assignment>> options = new ArrayList<>();
        for (PiSystem system : systems) {
            List<Assignment> assignments = system.size() > LARGEST_SYSTEM
                    ? List.of()
                    : PiSearch.assignments(system, system.size() > SMALL_SYSTEM ? sharedBreadth : FULL_BREADTH);
            if (assignments.isEmpty()) {
                return Optional.empty();
            }
            options.add(assignments);
        }
        return Optional.of(options);
    }

    private static double missCost(Molecule bare, OptionalInt charge) {
        if (charge.isPresent()) {
            return Double.POSITIVE_INFINITY;
        }
        // The coordinates of OH, NH2 or a sodium cluster do not show a charge, so they are neutral unless the total
        // charge requires it.
        List<Element> heavy = bare.atoms().stream()
                .map(Atom::element)
                .filter(element -> element != Element.H)
                .toList();
        boolean featureless = heavy.size() <= 1 || heavy.stream().allMatch(Element::isMetal);
        return featureless ? INSURMOUNTABLE_COST : NET_CHARGE_COST;
    }

    private static Molecule assemble(Molecule bare, List<Assignment> assignments) {
        List<Atom> atoms = new ArrayList<>(bare.atoms());
        Map<Bond, BondOrder> multiple = new HashMap<>();
        for (Assignment assignment : assignments) {
            for (Assignment.Decision step = assignment.last(); step != null; step = step.previous()) {
                if (step instanceof Assignment.OfAtom decided) {
                    atoms.set(
                            decided.atom(),
                            bare.atom(decided.atom())
                                    .withCharge(decided.state().charge())
                                    .withUnpairedElectrons(decided.state().unpairedElectrons()));
                } else if (step instanceof Assignment.OfBond decided) {
                    multiple.put(
                            bare.bondBetween(
                                            decided.bond().from(),
                                            decided.bond().to())
                                    .orElseThrow(),
                            BondOrder.of(1 + decided.piBonds()));
                }
            }
        }
        List<Bond> bonds = bare.bonds().stream()
                .map(bond -> new Bond(bond.from(), bond.to(), multiple.getOrDefault(bond, BondOrder.SINGLE)))
                .toList();
        return new Molecule(atoms, bonds, List.of());
    }
}
