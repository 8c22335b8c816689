package org.molwright.chemistry.lewis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.PortableSpelling;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.IonicForm;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;

/** Takes the bonds that no Lewis structure holds out of a skeleton, and puts them back into the structure that was found. */
final class Coordination {
    /** More make a cluster or a piece of a solid, in which counting electrons by bonds means little. */
    private static final int MOST_METALS_IN_A_FRAGMENT = 12;

    private static final int MOST_METAL_NEIGHBORS = 3;

    private final Molecule skeleton;
    private final Molecule ligands;

    Coordination(Molecule skeleton) {
        this.skeleton = skeleton;
        Set<Bond> bridges = isSimpleBorane() ? PortableSpelling.zeroOrderBonds(skeleton) : Set.of();
        List<Bond> kept = skeleton.bonds().stream()
                .filter(bond ->
                        !isMetal(bond.from()) && !isMetal(bond.to()) && (bridges.isEmpty() || !bridges.contains(bond)))
                .toList();
        ligands = kept.size() == skeleton.bonds().size() ? skeleton : new Molecule(skeleton.atoms(), kept, List.of());
    }

    /** The skeleton without its bonds to metals, and without half of each B-H-B bridge. */
    Molecule ligands() {
        return ligands;
    }

    boolean isCluster() {
        return hasCutBonds()
                && (Components.of(skeleton.adjacency()).stream()
                                .anyMatch(part ->
                                        IntStream.of(part).filter(this::isMetal).count() > MOST_METALS_IN_A_FRAGMENT)
                        || IntStream.range(0, skeleton.atomCount()).anyMatch(this::isInCluster));
    }

    /** In the ionic spelling, except that a main-group compound with ordinary bonds, such as SnCl2, has them plain. */
    Molecule joined(Molecule found) {
        if (!hasCutBonds()) {
            return found;
        }
        List<Bond> bonds = skeleton.bonds().stream()
                .map(bond -> found.bondBetween(bond.from(), bond.to()).orElseGet(() -> cutBond(bond)))
                .toList();
        Molecule ionic = IonicForm.of(new Molecule(equalized(found.atoms()), bonds, List.of()));
        List<Integer> metals = Sites.metalCenters(ionic);
        Molecule neutral = IonicForm.neutralSpelling(ionic);
        boolean ordinary = metals.stream().allMatch(metal -> MetalCenter.groupOf(ionic.element(metal)) > 11)
                && neutral.bonds().stream().allMatch(bond -> bond.kind() == Bond.Kind.COVALENT);
        return ordinary ? neutral : ionic;
    }

    private boolean hasCutBonds() {
        return ligands.bonds().size() < skeleton.bonds().size();
    }

    private Bond cutBond(Bond bond) {
        if (isMetal(bond.from()) == isMetal(bond.to())) {
            return new Bond(bond.from(), bond.to(), BondOrder.SINGLE);
        }
        int metal = isMetal(bond.to()) ? bond.to() : bond.from();
        return new Bond(bond.other(metal), metal, BondOrder.SINGLE, Bond.Kind.DATIVE);
    }

    /** Like metals with like donors share their charge, so that rhodium acetate has two Rh(II), not Rh(I) and Rh(III). */
    private List<Atom> equalized(List<Atom> found) {
        List<Atom> atoms = new ArrayList<>(found);
        Map<List<Element>, List<Integer>> alike = IntStream.range(0, atoms.size())
                .filter(atom -> isMetal(atom) && skeleton.degree(atom) > 0)
                .boxed()
                .collect(Collectors.groupingBy(metal -> Stream.concat(
                                Stream.of(skeleton.element(metal)),
                                IntStream.of(skeleton.neighbours(metal))
                                        .mapToObj(skeleton::element)
                                        .sorted())
                        .toList()));
        for (List<Integer> metals : alike.values()) {
            int total =
                    metals.stream().mapToInt(metal -> found.get(metal).charge()).sum();
            for (int at = 0; at < metals.size(); at++) {
                atoms.set(
                        metals.get(at), found.get(metals.get(at)).withCharge(Math.floorDiv(total + at, metals.size())));
            }
        }
        return atoms;
    }

    private boolean isInCluster(int atom) {
        long metals = isMetal(atom)
                ? IntStream.of(skeleton.neighbours(atom)).filter(this::isMetal).count()
                : 0;
        return metals > MOST_METAL_NEIGHBORS || (metals > 0 && metals == skeleton.degree(atom));
    }

    /** Each boron with a bridge has four neighbors, two of them bridges, as in diborane. */
    private boolean isSimpleBorane() {
        return IntStream.range(0, skeleton.atomCount())
                .filter(atom -> skeleton.element(atom) == Element.B)
                .allMatch(boron -> bridgesAt(boron) == 0 || (bridgesAt(boron) == 2 && skeleton.degree(boron) == 4));
    }

    private long bridgesAt(int boron) {
        return IntStream.of(skeleton.neighbours(boron))
                .filter(atom -> skeleton.element(atom) == Element.H
                        && IntStream.of(skeleton.neighbours(atom))
                                        .filter(other -> skeleton.element(other) == Element.B)
                                        .count()
                                == 2)
                .count();
    }

    private boolean isMetal(int atom) {
        return skeleton.element(atom).isMetal();
    }
}
