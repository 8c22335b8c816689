package org.molwright.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A complex as the ionic model of electron counting has it: every ligand is a closed-shell molecule or ion that gives
 * its electron pairs to the metal, and the metal's charge is its oxidation state. Plain bonds, dative bonds and formal
 * charges are three spellings that all have this one form. Atoms, bonds and configurations keep their indices.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class IonicForm {
    /** From this group on, M=CR2 is counted as a neutral carbene, as in Grubbs' catalysts. Before it, as an alkylidene. */
    private static final int FIRST_CARBENE_GROUP = 8;

    private final Molecule written;
    private final List<Atom> atoms;
    private final Map<Bond, Bond> changed = new HashMap<>();

    /** By donor atom: the bonds that it lacks, once those to metals are cut. */
    private final Map<Integer, Integer> lacking = new TreeMap<>();

    private IonicForm(Molecule written) {
        this.written = written;
        atoms = new ArrayList<>(written.atoms());
    }

    /** The molecule itself if it has no metal with bonds, or no bond orders. */
    public static Molecule of(Molecule molecule) {
        return molecule.ionicForm();
    }

    static Molecule compute(Molecule molecule) {
        List<Integer> metals = Sites.metalCenters(molecule);
        return metals.isEmpty() || !molecule.hasBondOrders() ? molecule : new IonicForm(molecule).convert(metals);
    }

    /** The spelling that chemists draw: anions have plain bonds and no charge, and only neutral ligands are dative. */
    public static Molecule neutralSpelling(Molecule molecule) {
        Molecule ionic = of(molecule);
        IonicForm form = new IonicForm(ionic);
        IntStream.range(0, ionic.atomCount())
                .filter(atom ->
                        !ionic.element(atom).isMetal() && !form.metalBonds(atom).isEmpty())
                .forEach(form::neutralize);
        return form.result();
    }

    /** Whether M=CR2 counts as a neutral carbene on this metal, and not as an alkylidene. */
    public static boolean bindsNeutralCarbenes(Element metal) {
        return MetalCenter.groupOf(metal) >= FIRST_CARBENE_GROUP;
    }

    private Molecule convert(List<Integer> metals) {
        Set<Integer> donors = new TreeSet<>();
        metals.forEach(metal -> IntStream.of(written.neighbours(metal))
                .filter(atom -> !written.element(atom).isMetal())
                .forEach(donors::add));
        donors.stream().filter(atom -> Valence.governs(written.element(atom))).forEach(this::cut);
        formPiBonds();
        lacking.forEach(this::fill);
        double[] gained = new double[atoms.size()];
        for (int donor : donors) {
            int lost = written.atom(donor).charge() - atoms.get(donor).charge();
            for (int other : written.neighbours(donor)) {
                lost += donors.contains(other) || written.element(other).isMetal()
                        ? 0
                        : written.atom(other).charge() - atoms.get(other).charge();
            }
            share(donor, lost, gained);
        }
        // A bridging anion may leave half a charge on each metal. The rounding is carried on, so that the total stays.
        double sum = 0;
        for (int metal : metals) {
            long before = Math.round(sum + 1e-6);
            sum += gained[metal];
            addCharge(metal, (int) (Math.round(sum + 1e-6) - before));
        }
        return result();
    }

    private void cut(int donor) {
        Atom atom = written.atom(donor).withUnpairedElectrons(0);
        int own = ownValence(donor);
        boolean covalent = metalBonds(donor).stream().anyMatch(bond -> bond.kind() == Bond.Kind.COVALENT);
        // The positive charge of R3N(+)-M(-) only stands for the bond.
        if (atom.charge() > 0
                && covalent
                && Valence.implicitHydrogens(atom, own).orElse(0) > 0) {
            atom = atom.withCharge(0);
        }
        atoms.set(donor, atom);
        boolean boryl = atom.element() == Element.B && atom.charge() == -1 && own == 2 && !covalent;
        lacking.put(donor, boryl ? 0 : Valence.unpairedElectrons(atom.element(), atom.charge(), own));
    }

    /** A metallacyclopropane is an alkene complex. Atoms with the fewest partners go first, which pairs chains and rings. */
    private void formPiBonds() {
        Set<Integer> open = lacking.keySet().stream()
                .filter(atom -> lacking.getOrDefault(atom, 0) > 0 && written.element(atom) == Element.C)
                .collect(Collectors.toCollection(TreeSet::new));
        Function<Integer, List<Bond>> choices = atom -> written.bondsOf(atom).stream()
                .filter(bond -> open.contains(bond.other(atom)) && bond.order() != BondOrder.TRIPLE)
                .filter(bond -> metalBonds(atom).stream()
                        .anyMatch(own -> written.bondBetween(own.other(atom), bond.other(atom))
                                .isPresent()))
                .toList();
        while (!open.isEmpty()) {
            int atom = Collections.min(
                    open, Comparator.comparingInt(each -> choices.apply(each).size()));
            choices.apply(atom).stream().findFirst().ifPresent(bond -> {
                raise(bond, 1);
                lacking.merge(atom, -1, Integer::sum);
                lacking.merge(bond.other(atom), -1, Integer::sum);
                open.remove(bond.other(atom));
            });
            open.remove(atom);
        }
    }

    /** A carbene beside a lone pair becomes the ylide, so that M=C=O is carbon monoxide and an NHC an azolium-2-ide. */
    private void fill(int donor, int missing) {
        Atom atom = atoms.get(donor);
        if (missing != 2 || atom.charge() != 0 || Valence.valenceElectrons(atom.element()) != 4) {
            addCharge(donor, -missing);
            return;
        }
        Optional<Bond> ylide = written.bondsOf(donor).stream()
                .filter(bond -> atom.element() == Element.C && givesPiPair(bond.other(donor)))
                .min(Comparator.comparing(bond -> written.element(bond.other(donor))));
        if (ylide.isPresent()) {
            raise(ylide.get(), 1);
            addCharge(donor, -1);
            addCharge(ylide.get().other(donor), 1);
        } else if (metalBonds(donor).stream().allMatch(bond -> isCarbeneBond(bond, donor))) {
            atoms.set(donor, atom.withUnpairedElectrons(2).withSpin(Atom.Spin.SINGLET));
        } else {
            addCharge(donor, -2);
        }
    }

    private boolean isCarbeneBond(Bond bond, int donor) {
        return bond.kind() != Bond.Kind.COVALENT
                || (metalBonds(donor).size() == 1
                        && (bond.order() == BondOrder.SINGLE
                                || bindsNeutralCarbenes(written.element(bond.other(donor)))));
    }

    private boolean givesPiPair(int atom) {
        Element element = written.element(atom);
        return (element == Element.N || element == Element.O || element == Element.S)
                && atoms.get(atom).charge() == 0
                && metalBonds(atom).isEmpty()
                && written.valence(atom) == 8 - Valence.valenceElectrons(element);
    }

    /** The charge goes to the metals that the donor has plain bonds to, or else to all of its metals alike. */
    private void share(int donor, int charge, double[] gained) {
        List<Bond> bonds = metalBonds(donor);
        List<Bond> plain =
                bonds.stream().filter(bond -> bond.kind() == Bond.Kind.COVALENT).toList();
        List<Bond> takers = plain.isEmpty() ? bonds : plain;
        int orders = takers.stream().mapToInt(bond -> bond.order().valence()).sum();
        takers.forEach(bond ->
                gained[bond.other(donor)] += (double) charge * bond.order().valence() / orders);
        bonds.forEach(bond -> changed.put(
                bond,
                new Bond(
                        donor,
                        bond.other(donor),
                        BondOrder.SINGLE,
                        Sites.isHaptic(written, bond) ? Bond.Kind.CONTACT : Bond.Kind.DATIVE)));
    }

    private void neutralize(int donor) {
        Atom atom = atoms.get(donor);
        List<Bond> bonds = metalBonds(donor);
        Optional<Bond> ylide = written.bondsOf(donor).stream()
                .filter(bond -> bond.order() != BondOrder.SINGLE
                        && atom.element() == Element.C
                        && atom.charge() == -1
                        && atoms.get(bond.other(donor)).charge() == 1)
                .findFirst();
        if (ylide.isPresent() && ylide.get().order() == BondOrder.TRIPLE) {
            return;
        }
        if (ylide.isPresent() || atom.unpairedElectrons() == 2) {
            ylide.ifPresent(bond -> {
                raise(bond, -1);
                addCharge(bond.other(donor), -1);
            });
            atoms.set(donor, atom.withCharge(0).withUnpairedElectrons(0));
            boolean heterocyclic = ylide.isPresent()
                    && IntStream.of(written.neighbours(donor))
                            .noneMatch(other ->
                                    written.element(other) == Element.C || written.element(other) == Element.H);
            if (!heterocyclic
                    && bonds.size() == 1
                    && (ylide.isPresent()
                            || bindsNeutralCarbenes(written.element(bonds.get(0).to())))) {
                changed.put(bonds.get(0), new Bond(donor, bonds.get(0).to(), BondOrder.DOUBLE));
            } else if (!heterocyclic) {
                atoms.set(donor, atoms.get(donor).withUnpairedElectrons(2).withSpin(Atom.Spin.SINGLET));
            }
            return;
        }
        boolean keepsOctet = Valence.allowed(atom.element(), 0).contains(ownValence(donor) - atom.charge());
        for (int unit = 0; unit < -atom.charge() && keepsOctet; unit++) {
            Bond bond = Collections.max(
                    bonds, Comparator.comparingInt(each -> atoms.get(each.to()).charge()));
            Bond before = changed.getOrDefault(bond, bond);
            int order = before.kind() == Bond.Kind.COVALENT ? before.order().valence() + 1 : 1;
            if (order <= 3) {
                changed.put(bond, new Bond(donor, bond.to(), BondOrder.of(order)));
                addCharge(donor, 1);
                addCharge(bond.to(), -1);
            }
        }
    }

    private List<Bond> metalBonds(int atom) {
        return written.bondsOf(atom).stream()
                .filter(bond -> Sites.isMetalCenter(written, bond.other(atom)))
                .toList();
    }

    private int ownValence(int atom) {
        return written.valence(atom)
                - metalBonds(atom).stream()
                        .mapToInt(bond -> bond.order().valence())
                        .sum();
    }

    private void raise(Bond bond, int change) {
        changed.put(
                bond, new Bond(bond.from(), bond.to(), BondOrder.of(bond.order().valence() + change)));
    }

    private void addCharge(int atom, int change) {
        atoms.set(atom, atoms.get(atom).withCharge(atoms.get(atom).charge() + change));
    }

    private Molecule result() {
        return new Molecule(
                atoms,
                written.bonds().stream()
                        .map(bond -> changed.getOrDefault(bond, bond))
                        .toList(),
                written.stereo());
    }
}
