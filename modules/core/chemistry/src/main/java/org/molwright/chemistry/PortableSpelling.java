package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.molwright.chemistry.lewis.Components;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.IonicForm;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;
import org.molwright.model.Valence;

/**
 * A complex as it is written for other programs. They count a plain bond against a donor's valence, and take what an
 * atom lacks for a radical. So the molecule keeps its spelling only as far as every donor has a normal valence without
 * its dative bonds. Atoms, bonds and configurations keep their indices.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class PortableSpelling {
    private final Molecule written;
    private final Molecule ionic;
    private final List<Atom> atoms;
    private final Map<Bond, Bond> changed = new HashMap<>();

    /** By metal: how many bridges of it have become dative, so that the next one goes to the other side. */
    private final Map<Integer, Integer> accepted = new HashMap<>();

    private PortableSpelling(Molecule written) {
        this.written = written;
        ionic = IonicForm.of(written);
        atoms = new ArrayList<>(written.atoms());
    }

    public static Molecule of(Molecule molecule) {
        if (Sites.metalCenters(molecule).isEmpty() || !molecule.hasBondOrders()) {
            return molecule;
        }
        Molecule spelled = new PortableSpelling(molecule).spell();
        Molecule ionic = IonicForm.of(molecule);
        boolean sameStates = Sites.metalCenters(molecule).stream()
                .allMatch(metal -> IonicForm.of(spelled).atom(metal).charge()
                        == ionic.atom(metal).charge());
        return sameStates ? spelled : ionic;
    }

    /**
     * The bonds that must count for neither of their atoms: one half of each B-H-B bridge, and the dative bonds to a
     * main-group metal, whose valence other programs limit.
     */
    public static Set<Bond> zeroOrderBonds(Molecule molecule) {
        Set<Bond> zero = new LinkedHashSet<>();
        for (Bond bond : molecule.bonds()) {
            if (bond.kind() != Bond.Kind.COVALENT) {
                int group = MetalCenter.groupOf(molecule.element(bond.to()));
                if (group < 3 || group > 12) {
                    zero.add(bond);
                }
            }
        }
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            if (molecule.element(atom) == Element.H
                    && molecule.degree(atom) == 2
                    && IntStream.of(molecule.neighbours(atom))
                            .allMatch(other -> molecule.element(other) == Element.B)) {
                int bridge = atom;
                zero.add(Collections.max(
                        molecule.bondsOf(atom),
                        Comparator.comparingLong(bond -> molecule.bondsOf(bond.other(bridge)).stream()
                                .filter(own -> !zero.contains(own))
                                .count())));
            }
        }
        return zero;
    }

    private Molecule spell() {
        for (int[] ligand : Components.of(Sites.ligandsOf(written).adjacency())) {
            int[] donors = IntStream.of(ligand)
                    .filter(atom -> Valence.governs(written.element(atom))
                            && !metalBonds(atom).isEmpty())
                    .toArray();
            if (!IntStream.of(donors).allMatch(this::givesSurplus)
                    || IntStream.of(donors).anyMatch(this::isPlainInHapticSite)) {
                takeIonic(ligand, metalBonds(donors[0]).get(0).other(donors[0]));
            }
        }
        return new Molecule(
                atoms,
                written.bonds().stream()
                        .map(bond -> changed.getOrDefault(bond, bond))
                        .toList(),
                written.stereo());
    }

    /** Makes the plain bonds dative that the donor has no electrons for. Returns whether it then has a normal valence. */
    private boolean givesSurplus(int donor) {
        Atom atom = written.atom(donor);
        List<Bond> plain = new ArrayList<>(metalBonds(donor));
        int own = written.valence(donor)
                - plain.stream().mapToInt(bond -> bond.order().valence()).sum();
        plain.removeIf(bond -> bond.kind() != Bond.Kind.COVALENT);
        int valence =
                own + plain.stream().mapToInt(bond -> bond.order().valence()).sum();
        int normal = own + Valence.unpairedElectrons(atom.element(), atom.charge(), own);
        plain.removeIf(bond -> bond.order() != BondOrder.SINGLE);
        for (; valence > normal && !plain.isEmpty(); valence--) {
            Bond bond = Collections.min(
                    plain, Comparator.comparingInt(each -> accepted.getOrDefault(each.other(donor), 0)));
            accepted.merge(bond.other(donor), plain.size() > 1 ? 1 : 0, Integer::sum);
            plain.remove(bond);
            changed.put(bond, ionic.bondBetween(bond.from(), bond.to()).orElseThrow());
        }
        return atom.unpairedElectrons() == 0
                && Valence.allowed(atom.element(), atom.charge()).contains(valence);
    }

    /** As one carbon of a neutral cyclopentadienyl is. A bond to the middle of a ring cannot say that. */
    private boolean isPlainInHapticSite(int donor) {
        return metalBonds(donor).stream()
                .filter(bond -> changed.getOrDefault(bond, bond).kind() == Bond.Kind.COVALENT)
                .anyMatch(bond -> IntStream.of(written.neighbours(donor))
                        .mapToObj(next -> written.element(next).isMetal()
                                ? Optional.<Bond>empty()
                                : written.bondBetween(next, bond.other(donor)))
                        .flatMap(Optional::stream)
                        .anyMatch(beside -> changed.getOrDefault(beside, beside).kind() != Bond.Kind.COVALENT));
    }

    /** A carbene with a lone pair gets a double bond, where that reads back as one, and a boryl anion a plain bond. */
    private void takeIonic(int[] ligand, int metal) {
        for (int atom : ligand) {
            int lost = written.atom(atom).charge() - ionic.atom(atom).charge();
            atoms.set(metal, atoms.get(metal).withCharge(atoms.get(metal).charge() + lost));
            atoms.set(atom, ionic.atom(atom));
            written.bondsOf(atom)
                    .forEach(bond -> changed.put(
                            bond, ionic.bondBetween(bond.from(), bond.to()).orElseThrow()));
            List<Bond> bonds = metalBonds(atom);
            if (ionic.atom(atom).unpairedElectrons() == 2
                    && bonds.size() == 1
                    && IonicForm.bindsNeutralCarbenes(
                            written.element(bonds.get(0).other(atom)))) {
                atoms.set(atom, ionic.atom(atom).withUnpairedElectrons(0));
                changed.put(bonds.get(0), new Bond(atom, bonds.get(0).other(atom), BondOrder.DOUBLE));
            } else if (ionic.element(atom) == Element.B
                    && ionic.atom(atom).charge() == -1
                    && ionic.valence(atom) == 3
                    && bonds.size() == 1) {
                atoms.set(atom, ionic.atom(atom).withCharge(0));
                atoms.set(metal, atoms.get(metal).withCharge(atoms.get(metal).charge() - 1));
                changed.put(bonds.get(0), new Bond(atom, metal, BondOrder.SINGLE));
            }
        }
    }

    private List<Bond> metalBonds(int atom) {
        return written.bondsOf(atom).stream()
                .filter(bond -> Sites.isMetalCenter(written, bond.other(atom)))
                .toList();
    }
}
