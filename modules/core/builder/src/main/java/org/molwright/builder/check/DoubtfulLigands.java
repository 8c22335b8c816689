package org.molwright.builder.check;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.molwright.chemistry.SpinStates;
import org.molwright.model.AtomGroups;
import org.molwright.model.Bond;
import org.molwright.model.Element;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Valence;

/**
 * Catalogs and databases often write a complex without its coordinate bonds. It is built as it is written, and this finds the
 * signs that something else was meant.
 */
final class DoubtfulLigands {
    private static final int MOST_NAMED = 6;

    /** In bonds from the metal: a donor so far away would close a ring of four to six atoms. */
    private static final int NEAREST_ARM = 3;

    private static final int FARTHEST_ARM = 5;

    private final MetalCenter metal;
    private final Molecule molecule;
    private final int group;

    private DoubtfulLigands(MetalCenter metal, Molecule molecule) {
        this.metal = metal;
        this.molecule = molecule;
        group = MetalCenter.groupOf(metal.element());
    }

    /** A warning. The molecule is spelled as the user gave it. */
    static Optional<String> at(MetalCenter metal, Molecule molecule) {
        DoubtfulLigands ligands = new DoubtfulLigands(metal, molecule);
        return metal.isDBlock()
                ? ligands.ringsBoundByOneCarbon()
                        .or(ligands::amidesAndHydroxides)
                        .or(ligands::looseDonors)
                : Optional.empty();
    }

    private Optional<String> ringsBoundByOneCarbon() {
        return named(loneDonors()
                        .filter(donor -> group <= 10 && metal.electronCount() <= 14 && isCyclopentadienyl(donor)))
                .map(atoms -> "A cyclopentadienyl ring is bound to " + label() + " by one carbon only, as written ("
                        + atoms + "). For η5, bond the metal to the middle of the ring, or to all five carbons.");
    }

    private Optional<String> amidesAndHydroxides() {

        return named(loneDonors()
                        .filter(donor -> Set.of(Element.N, Element.O).contains(molecule.element(donor)))
                        .filter(donor ->
                                molecule.atom(donor).charge() == 0 && molecule.valence(donor) == molecule.degree(donor))
                        .filter(donor -> molecule.degree(donor) == (molecule.element(donor) == Element.N ? 3 : 2))
                        .filter(donor -> molecule.bondBetween(donor, metal.atom())
                                        .orElseThrow()
                                        .kind()
                                == Bond.Kind.COVALENT)
                        .filter(donor -> hydrogensOn(donor) > (isOveroxidized(donor) ? 0 : 1)))
                .map(atoms -> label() + " counts as " + SpinStates.oxidationLabel(metal)
                        + ", because a plain bond takes the place of a hydrogen at " + atoms
                        + ". For an amine or water, use a coordinate bond or state the hydrogens.");
    }

    /** Hydroxides of the trivalent metals are common, and their amides are not. */
    private boolean isOveroxidized(int donor) {
        return group >= 7
                && metal.electronCount() < 16
                && metal.oxidationState() > (molecule.element(donor) == Element.N ? 2 : 3);
    }

    private Optional<String> looseDonors() {
        if (metal.sites().size() > 3 || metal.electronCount() >= (metal.dCount() == 10 ? 14 : 16)) {
            return Optional.empty();
        }
        BitSet own = AtomGroups.fragments(molecule, List.of(metal.atom()));
        Set<Integer> arms = within(FARTHEST_ARM);
        arms.removeAll(within(NEAREST_ARM - 1));
        return named(IntStream.range(0, molecule.atomCount())
                        .filter(atom -> (arms.contains(atom) && hasLonePair(atom))
                                || (!own.get(atom) && isInNeutralLigand(atom))))
                .map(atoms -> label() + " has only " + metal.electronCount() + " electrons, and no bond to " + atoms
                        + ". It was built so. Draw a bond from each atom that is a donor.");
    }

    private boolean isInNeutralLigand(int atom) {
        boolean alkene = molecule.element(atom) == Element.C && molecule.degree(atom) < 4;
        if (!alkene && !hasLonePair(atom)) {
            return false;
        }
        BitSet fragment = AtomGroups.fragments(molecule, List.of(atom));
        return fragment.stream().map(each -> molecule.atom(each).charge()).sum() == 0
                && (molecule.element(atom) == Element.P
                        || fragment.stream()
                                .noneMatch(each -> molecule.element(each).isMetal()))
                && (!alkene || fragment.stream().noneMatch(this::hasLonePair));
    }

    private boolean hasLonePair(int atom) {
        int electrons = Valence.valenceElectrons(molecule.element(atom));
        return (electrons == 5 || electrons == 6)
                && molecule.atom(atom).charge() == 0
                && molecule.valence(atom) == 8 - electrons
                && IntStream.of(molecule.neighbours(atom))
                        .noneMatch(next -> molecule.element(next).isMetal());
    }

    private boolean isCyclopentadienyl(int donor) {
        List<Integer> ends = unsaturatedNeighbors(donor);
        return molecule.element(donor) == Element.C
                && molecule.degree(donor) == 4
                && ends.size() == 2
                && unsaturatedNeighbors(ends.get(0)).stream()
                        .anyMatch(one -> unsaturatedNeighbors(ends.get(1)).stream()
                                .anyMatch(other ->
                                        molecule.bondBetween(one, other).isPresent()));
    }

    private List<Integer> unsaturatedNeighbors(int atom) {
        return IntStream.of(molecule.neighbours(atom))
                .filter(next -> molecule.element(next) == Element.C && molecule.degree(next) == 3)
                .boxed()
                .toList();
    }

    private Set<Integer> within(int bonds) {
        Set<Integer> reached = new HashSet<>(Set.of(metal.atom()));
        for (int step = 0; step < bonds; step++) {
            List.copyOf(reached)
                    .forEach(atom -> IntStream.of(molecule.neighbours(atom)).forEach(reached::add));
        }
        return reached;
    }

    private long hydrogensOn(int atom) {
        return IntStream.of(molecule.neighbours(atom))
                .filter(next -> molecule.element(next) == Element.H)
                .count();
    }

    private IntStream loneDonors() {
        return metal.sites().stream().filter(site -> site.size() == 1).mapToInt(site -> site.get(0));
    }

    private String label() {
        return molecule.label(metal.atom());
    }

    private Optional<String> named(IntStream atoms) {
        List<String> labels = atoms.mapToObj(molecule::label).toList();
        return labels.isEmpty()
                ? Optional.empty()
                : Optional.of(labels.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                        + (labels.size() > MOST_NAMED ? " and others" : ""));
    }
}
