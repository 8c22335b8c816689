package org.molwright.chemistry.lewis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.molwright.model.Element;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Valence;

/**
 * The oxidation states open to a metal with ligands, with costs on the scale of {@link AtomState}. The usual states are
 * those of Greenwood and Earnshaw, Chemistry of the Elements, 2nd edition (1997). The costs are a ranking made for this
 * program.
 */
public final class OxidationStates {
    private static final double LESS_USUAL = 1.5;
    private static final double RARE = 4;
    private static final double FOR_EACH_STEP_BEYOND = 3;
    private static final int LOWEST = -4;

    /** The symbols, their usual states and, after the bar, the less usual ones. */
    private static final List<String> TABLE = List.of(
            "Sc Y La Lu Ac:3|",
            "Ti:4|3",
            "Zr Hf:4|",
            "V:345|2",
            "Nb Ta:5|34",
            "Cr:0236|45",
            "Mo W:02456|3",
            "Mn:1237|45",
            "Tc Re:13457|26",
            "Fe:023|14",
            "Ru:23|046",
            "Os:2346|08",
            "Co:123|0",
            "Rh Ir:13|2",
            "Ni:02|13",
            "Pd:02|14",
            "Pt:024|",
            "Cu:12|3",
            "Ag:1|23",
            "Au:13|",
            "Zn Cd:2|",
            "Hg:2|1",
            "Al Ga:3|1",
            "In:3|1",
            "Tl:13|",
            "Sn Pb:24|",
            "Bi:3|5",
            "Ce:34|",
            "Sm Eu Yb:23|",
            "Th:4|",
            "U Np Pu:3456|");

    private OxidationStates() {}

    /** Whether the state is rare for the metal, or for such ligands. A wrong total charge shows in this way. */
    public static boolean isUnusual(Molecule molecule, MetalCenter metal) {
        int state = metal.oxidationState();
        boolean hardDonors = IntStream.of(molecule.neighbours(metal.atom()))
                .allMatch(donor -> !isAcceptor(molecule, donor)
                        && (molecule.element(donor) == Element.N
                                || Valence.valenceElectrons(molecule.element(donor)) > 5));
        boolean tooLow =
                state <= 1 && MetalCenter.groupOf(metal.element()) <= 10 && (hardDonors || metal.electronCount() > 18);
        boolean tooHigh = state > 2
                && metal.dCount() == 6
                && MetalCenter.periodOf(metal.element()) > 4
                && metal.sites().stream().mapToInt(List::size).sum() <= 4;
        return tooLow
                || tooHigh
                || of(molecule, metal.atom()).stream().noneMatch(each -> each.charge() == state && each.cost() < RARE);
    }

    static List<AtomState> of(Molecule skeleton, int metal) {
        Element element = skeleton.element(metal);
        String[] states = TABLE.stream()
                .filter(row -> List.of(row.substring(0, row.indexOf(':')).split(" ", -1))
                        .contains(element.symbol()))
                .map(row -> row.substring(row.indexOf(':') + 1))
                .findFirst()
                .orElse("3|")
                .split("\\|", -1);
        int group = MetalCenter.groupOf(element);
        int highest = MetalCenter.isFBlock(element)
                ? (MetalCenter.periodOf(element) == 6 ? 4 : 7)
                : group > 11 ? group - 10 : Math.min(group, 8);
        // Carbonyl and other π acceptors make low states usual.
        long acceptors = IntStream.of(skeleton.neighbours(metal))
                .filter(donor -> isAcceptor(skeleton, donor))
                .count();
        List<AtomState> found = new ArrayList<>();
        for (int state = group > 11 ? 0 : LOWEST; state <= highest; state++) {
            found.add(new AtomState(
                    0,
                    state,
                    0,
                    Math.min(
                            cost(states, state),
                            state <= 1 && acceptors > 1 ? LESS_USUAL - Math.min(0, state) : Double.POSITIVE_INFINITY)));
        }
        return found;
    }

    private static double cost(String[] states, int state) {
        int usual = stepsTo(states[0], state);
        int known = Math.min(usual, stepsTo(states[1], state));
        return usual == 0 ? 0 : known == 0 ? LESS_USUAL : RARE + FOR_EACH_STEP_BEYOND * (known - 1);
    }

    private static int stepsTo(String digits, int state) {
        return digits.chars().map(digit -> Math.abs(digit - '0' - state)).min().orElse(Integer.MAX_VALUE);
    }

    /** The carbon of CO or the nitrogen of NO. */
    private static boolean isAcceptor(Molecule skeleton, int donor) {
        int[] own = IntStream.of(skeleton.neighbours(donor))
                .filter(other -> !skeleton.element(other).isMetal())
                .toArray();
        return own.length == 1 && skeleton.element(own[0]) == Element.O && skeleton.degree(own[0]) == 1;
    }
}
