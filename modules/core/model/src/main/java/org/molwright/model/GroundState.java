package org.molwright.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The unpaired electrons of a molecule in its ground state, as far as a Lewis structure shows them. Atoms follow Hund's
 * rule, and metal atoms the NIST Atomic Spectra Database. Carbenes with a π donor beside them, and their heavier analogs,
 * are singlets: Bourissou et al., Chem. Rev. 100, 39 (2000).
 */
final class GroundState {
    /** The unpaired electrons of the neutral atoms, from the first element of each d-block row on. */
    private static final Map<Element, String> METAL_ROWS = Map.of(
            Element.SC, "123654321",
            Element.Y, "125654301",
            Element.LA, "10345678543210123454321",
            Element.AC, "12345678");

    private static final List<Integer> CLOSED_SHELLS = List.of(2, 10, 18, 36, 54, 86, 118);
    private static final int P_SHELL = 6;

    private final Molecule molecule;

    /** An atom, or dioxygen, with its unpaired electrons and whether that count is certain. */
    private record Center(int atom, int unpaired, boolean known) {}

    private final List<Center> centers = new ArrayList<>();

    GroundState(Molecule molecule) {
        this.molecule = molecule;
        for (int atom = 0; atom < molecule.atomCount(); atom++) {
            Center center = centerAt(atom);
            if (center.unpaired() > 0 || !center.known()) {
                centers.add(center);
            }
        }
    }

    /** Those of separate atoms are taken as parallel. */
    int unpairedElectrons() {
        return centers.stream().mapToInt(Center::unpaired).sum();
    }

    int unpairedElectronsAt(int atom) {
        return centerAt(atom).unpaired();
    }

    /** The electrons of two atoms may well pair up, so both are uncertain then. */
    List<Integer> uncertainAtoms() {
        return centers.stream()
                .filter(center -> !center.known() || centers.size() > 1)
                .map(Center::atom)
                .toList();
    }

    static boolean hasOpenInnerShell(Element element) {
        return isBetween(element, Element.SC, Element.CU)
                || isBetween(element, Element.Y, Element.AG)
                || isBetween(element, Element.LA, Element.AU)
                || isBetween(element, Element.AC, Element.RG);
    }

    private Center centerAt(int index) {
        Atom atom = molecule.atom(index);
        int marked = atom.unpairedElectrons();
        if (hasOpenInnerShell(atom.element())) {
            OptionalInt free = molecule.atomCount() == 1 && atom.charge() == 0 && atom.spin() == Atom.Spin.UNSTATED
                    ? ofMetalAtom(atom.element())
                    : OptionalInt.empty();
            return new Center(index, free.orElse(atom.spin() == Atom.Spin.SINGLET ? 0 : marked), free.isPresent());
        }
        if (marked > 0
                && IntStream.of(molecule.neighbours(index))
                        .anyMatch(other -> hasOpenInnerShell(molecule.element(other)))) {
            // A carbene or a radical gives these electrons to its metal.
            return new Center(index, 0, true);
        }
        if (atom.spin() != Atom.Spin.UNSTATED) {
            return new Center(index, atom.spin() == Atom.Spin.SINGLET ? 0 : 2, true);
        }
        if (molecule.degree(index) == 0 && atom.element() != Element.DUMMY) {
            return new Center(index, ofMainGroupAtom(atom), true);
        }
        if (isLikeDioxygen(index)) {
            return new Center(index, index < molecule.neighbours(index)[0] ? 2 : 0, true);
        }
        return marked < 2 ? new Center(index, marked, !isElectronPoorDiatomic(index)) : lowValent(index);
    }

    /** Carbenes, nitrenes, carbynes and their analogs. */
    private Center lowValent(int index) {
        Atom atom = molecule.atom(index);
        int group = Valence.valenceElectrons(atom.element());
        boolean hydride =
                IntStream.of(molecule.neighbours(index)).allMatch(other -> molecule.element(other) == Element.H);
        if (atom.charge() != 0 || atom.unpairedElectrons() > 3) {
            return new Center(index, atom.unpairedElectrons(), false);
        }
        if (atom.unpairedElectrons() == 3) {
            return new Center(index, 1, true);
        }
        // Borylenes and vinylidenes are singlets too.
        boolean singlet = group == 3
                || (group == 4
                        && (atom.element() != Element.C
                                || molecule.degree(index) == 1
                                || IntStream.of(molecule.neighbours(index)).anyMatch(this::hasLonePair)));
        // A cumulene that ends in a bare carbon alternates: C=O is a singlet, and C=C=O a triplet.
        boolean cumulated = molecule.degree(index) == 1
                && molecule.degree(molecule.neighbours(index)[0]) == 2
                && molecule.element(molecule.neighbours(index)[0]) == Element.C;
        return new Center(index, singlet ? 0 : 2, (singlet && !cumulated) || hydride);
    }

    private boolean hasLonePair(int index) {
        Atom atom = molecule.atom(index);
        return Valence.valenceElectrons(atom.element())
                        - atom.charge()
                        - molecule.valence(index)
                        - atom.unpairedElectrons()
                >= 2;
    }

    /** O2, SO, NO⁻ and the like, with a double bond or as a diradical: twelve outer electrons, on atoms of groups 15 and 16. */
    private boolean isLikeDioxygen(int index) {
        return electronsOfDiatomic(index, 5, 6) == 12;
    }

    /** With at most eight outer electrons, as in B2 and BN, the π level may be half filled, which no Lewis structure shows. */
    private boolean isElectronPoorDiatomic(int index) {
        int electrons = electronsOfDiatomic(index, 3, 5);
        return electrons > 0 && electrons <= 8;
    }

    /** The outer electrons of the diatomic that the atom is in, if both of its elements have from so many to so many. Else 0. */
    private int electronsOfDiatomic(int index, int fewest, int most) {
        if (molecule.degree(index) != 1 || molecule.degree(molecule.neighbours(index)[0]) != 1) {
            return 0;
        }
        int electrons = 0;
        for (Atom atom : List.of(molecule.atom(index), molecule.atom(molecule.neighbours(index)[0]))) {
            int own = Valence.valenceElectrons(atom.element());
            if (own < fewest || own > most) {
                return 0;
            }
            electrons += own - atom.charge();
        }
        return electrons;
    }

    /** Ions follow the neutral atom with as many outer electrons. */
    private static int ofMainGroupAtom(Atom atom) {
        int electrons = atom.element().atomicNumber() - atom.charge();
        int vacancies = CLOSED_SHELLS.stream()
                        .filter(shell -> shell >= electrons)
                        .findFirst()
                        .orElse(electrons)
                - electrons;
        return electrons > 4 && vacancies < P_SHELL
                ? Math.min(vacancies, P_SHELL - vacancies)
                : Math.floorMod(electrons, 2);
    }

    private static OptionalInt ofMetalAtom(Element element) {
        for (Map.Entry<Element, String> row : METAL_ROWS.entrySet()) {
            int place = element.atomicNumber() - row.getKey().atomicNumber();
            if (place >= 0 && place < row.getValue().length()) {
                return OptionalInt.of(row.getValue().charAt(place) - '0');
            }
        }
        return OptionalInt.empty();
    }

    private static boolean isBetween(Element element, Element first, Element last) {
        return element.atomicNumber() >= first.atomicNumber() && element.atomicNumber() <= last.atomicNumber();
    }
}
