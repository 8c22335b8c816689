package org.molwright.chemistry.smiles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.DonorTable;
import org.molwright.chemistry.NotationException;
import org.molwright.chemistry.cdk.CdkAtoms;
import org.molwright.chemistry.graph.Parts;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.BondMark;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Remarks;
import org.molwright.model.SketchBond;
import org.molwright.model.Valence;
import org.openscience.cdk.interfaces.IAtom;
import org.openscience.cdk.interfaces.IAtomContainer;
import org.openscience.cdk.interfaces.IBond;

/**
 * The dative and haptic bonds of a SMILES: its arrows, the CXSMILES fields {@code C}, {@code Z} and {@code m}, and plain bonds to
 * a metal or to boron.
 */
final class SmilesDonors {
    private final SmilesOutline outline;
    private final Map<Set<Integer>, Bond> dative = new HashMap<>();

    /** By the dummy atom that stands for them: the atoms of each haptic site. */
    private final Map<Integer, List<Integer>> centroids = new TreeMap<>();

    private final boolean onMetal;
    private final boolean otherMulticenters;

    SmilesDonors(SmilesOutline outline, CxFields fields) throws ChemistryException {
        this.outline = outline;
        Stream.concat(outline.arrows().stream(), fields.directedBonds("C", outline).stream())
                .forEach(bond -> dative.put(Set.of(bond.from(), bond.to()), bond));
        List<Integer> zeroOrder =
                new ArrayList<>(fields.indices("Z", outline.bonds().size()));
        zeroOrder.addAll(outline.zeroOrderBonds());
        for (int index : zeroOrder) {
            Bond bond = towardAcceptor(outline.bonds().get(index));
            dative.put(Set.of(bond.from(), bond.to()), bond);
        }
        Map<Integer, List<Integer>> multicenters =
                fields.multicenters(outline.atomPositions().size());
        multicenters.forEach((dummy, atoms) -> {
            List<Integer> around = outline.neighborOrder(dummy).stream()
                    .filter(atom -> !atom.equals(dummy))
                    .toList();
            if (outline.isDummy(dummy)
                    && around.size() == 1
                    && isMetal(around.get(0))
                    && atoms.stream().noneMatch(atom -> isMetal(atom) || multicenters.containsKey(atom))) {
                centroids.put(dummy, atoms);
            }
        });
        otherMulticenters = centroids.size() < multicenters.size();
        onMetal = !dative.isEmpty()
                || !centroids.isEmpty()
                || outline.bonds().stream()
                        .anyMatch(bond -> (isMetal(bond.from()) && outline.isAromatic(bond.to()))
                                || (isMetal(bond.to()) && outline.isAromatic(bond.from())));
    }

    /** Whether CDK must leave the aromatic bonds as they are, because it would count a dative bond as a plain one. */
    boolean kekulizes() {
        return onMetal;
    }

    boolean appliesTo(IAtomContainer container) {
        return onMetal
                || IntStream.range(0, container.getAtomCount())
                        .mapToObj(container::getAtom)
                        .anyMatch(atom -> atom.getBondCount() > 0 && DonorTable.mayApply(CdkAtoms.elementOf(atom)));
    }

    /** For a dummy atom in the middle of a haptic site, one of that site's atoms. For any other atom, itself. */
    int bonded(int atom) {
        return centroids.getOrDefault(atom, List.of(atom)).get(0);
    }

    /** The dummy atoms of haptic sites are still there, without bonds. The radicals are those that fields mark. */
    Molecule graphOf(IAtomContainer container, Map<Integer, Integer> radicals, Remarks remarks)
            throws ChemistryException {
        List<Atom> atoms = new ArrayList<>();
        int[] hydrogens = new int[container.getAtomCount()];
        for (IAtom atom : container.atoms()) {
            hydrogens[atoms.size()] = CdkAtoms.orZero(atom.getImplicitHydrogenCount());
            atoms.add(new Atom(
                    atoms.size(),
                    CdkAtoms.elementOf(atom),
                    CdkAtoms.chargeOf(atom),
                    radicals.getOrDefault(atoms.size(), 0),
                    CdkAtoms.orZero(atom.getMassNumber())));
        }
        Map<Set<Integer>, SketchBond> bonds = new LinkedHashMap<>();
        List<SketchBond> aromatic = new ArrayList<>();
        for (IBond bond : container.bonds()) {
            for (SketchBond each : bondsOf(bond)) {
                bonds.put(Set.of(each.from(), each.to()), each);
                if (onMetal && bond.isAromatic() && !each.dative() && !isMetal(each.from()) && !isMetal(each.to())) {
                    aromatic.add(each);
                }
            }
        }
        new DonorTable(atoms, List.copyOf(bonds.values()), hydrogens, outline::isBracketed)
                .doubleBondsAmong(aromatic)
                .orElseThrow(() -> new ChemistryException(SmilesReader.NO_KEKULE_FORM))
                .forEach(bond -> bonds.put(Set.of(bond.from(), bond.to()), bond));
        int[] valences = hydrogens.clone();
        for (SketchBond bond : bonds.values()) {
            valences[bond.from()] += bond.order().valence();
            valences[bond.to()] += bond.order().valence();
        }
        atoms.replaceAll(atom -> Valence.governs(atom.element())
                        && (outline.isBracketed(atom.id()) || isOrdinary(container.getAtom(atom.id())))
                ? atom.withUnpairedElectrons(
                        Valence.unpairedElectrons(atom.element(), atom.charge(), valences[atom.id()]))
                : atom);
        List<SketchBond> all = List.copyOf(bonds.values());
        Remarks told = new Remarks();
        Molecule graph = new DonorTable(atoms, all, hydrogens, outline::isBracketed).molecule(told);
        Set<Integer> bare = IntStream.range(0, atoms.size())
                .filter(atom -> gainsHydrogen(graph, atom, hydrogens[atom]))
                .boxed()
                .collect(Collectors.toSet());
        if (bare.isEmpty()) {
            told.all().forEach(remarks::note);
            return graph;
        }
        remarks.warn(
                "Carbons that are bound side-on to a metal by plain bonds have too few hydrogens, by the rules of SMILES. Write them as [CH], or their bonds as ->.");
        return withPlainBonds(
                new DonorTable(atoms, all, hydrogens, atom -> outline.isBracketed(atom) || bare.contains(atom))
                        .molecule(remarks),
                bare);
    }

    /** A drawing would give it one, but SMILES leaves no doubt about the hydrogens of a carbon whose bonds are all written out. */
    private boolean gainsHydrogen(Molecule graph, int atom, int written) {
        return graph.element(atom) == Element.C
                && !outline.isAromatic(atom)
                && !outline.isBracketed(atom)
                && graph.degree(atom) > outline.neighborOrder(atom).size() - 1 + written
                && centroids.values().stream().noneMatch(site -> site.contains(atom))
                && graph.bondsOf(atom).stream().noneMatch(bond -> dative.containsKey(Set.of(bond.from(), bond.to())));
    }

    private static Molecule withPlainBonds(Molecule graph, Set<Integer> atoms) {
        return new Molecule(
                graph.atoms().stream()
                        .map(atom -> atoms.contains(atom.id()) ? atom.withUnpairedElectrons(0) : atom)
                        .toList(),
                graph.bonds().stream()
                        .map(bond ->
                                atoms.contains(bond.from()) ? new Bond(bond.from(), bond.to(), bond.order()) : bond)
                        .toList(),
                List.of());
    }

    /** Without the dummy atoms of haptic sites. Ids are indices again. */
    Molecule withoutCentroids(Molecule molecule, Remarks remarks) {
        if (otherMulticenters) {
            remarks.warn("A bond that may end at any of several atoms was read as a bond to a dummy atom.");
        }
        if (centroids.isEmpty()) {
            return molecule;
        }
        Molecule rest = Parts.part(
                molecule,
                IntStream.range(0, molecule.atomCount())
                        .filter(atom -> !centroids.containsKey(atom))
                        .toArray());
        return new Molecule(
                IntStream.range(0, rest.atomCount())
                        .mapToObj(index ->
                                rest.atom(index).withId(rest.atom(index).isDrawn() ? index : Atom.undrawnId(index)))
                        .toList(),
                rest.bonds(),
                rest.stereo());
    }

    private Bond towardAcceptor(SmilesOutline.WrittenBond bond) throws NotationException {
        int acceptor =
                isMetal(bond.from()) || (outline.isBoron(bond.from()) && !isMetal(bond.to())) ? bond.from() : bond.to();
        if (!isMetal(acceptor) && !outline.isBoron(acceptor)) {
            throw SmilesOutline.fault(
                    "a zero-order bond is read only to a metal or to boron, and not to the atom",
                    outline.atomPositions().get(acceptor));
        }
        return new Bond(bond.other(acceptor), acceptor, BondOrder.SINGLE);
    }

    private boolean isOrdinary(IAtom atom) {
        return outline.neighborOrder(atom.getIndex()).stream()
                        .noneMatch(other -> isMetal(other)
                                || (other != atom.getIndex() && dative.containsKey(Set.of(other, atom.getIndex()))))
                && centroids.values().stream().noneMatch(site -> site.contains(atom.getIndex()));
    }

    private List<SketchBond> bondsOf(IBond bond) throws ChemistryException {
        int from = bond.getBegin().getIndex();
        int to = bond.getEnd().getIndex();
        List<Integer> site = centroids.getOrDefault(from, centroids.getOrDefault(to, List.of()));
        if (!site.isEmpty()) {
            return site.stream()
                    .map(atom -> arrow(atom, isMetal(from) ? from : to))
                    .toList();
        }
        Bond directed = dative.get(Set.of(from, to));
        if (directed != null) {
            return List.of(arrow(directed.from(), directed.to()));
        }
        return List.of(SketchBond.plain(
                from,
                to,
                onMetal && bond.isAromatic()
                        ? BondOrder.SINGLE
                        : CdkAtoms.bondOf(bond).order()));
    }

    private static SketchBond arrow(int from, int to) {
        return new SketchBond(from, to, BondOrder.SINGLE, BondMark.COORDINATE);
    }

    private boolean isMetal(int atom) {
        return outline.bracketedElement(atom).filter(Element::isMetal).isPresent();
    }
}
