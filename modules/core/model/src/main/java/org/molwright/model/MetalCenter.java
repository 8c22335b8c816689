package org.molwright.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A metal with its ligands, counted by the ionic model.
 *
 * <p>Internal: public only for Molwright's own modules.
 *
 * @param sites as {@link Sites#at} gives them
 * @param ownElectrons the valence electrons that the metal keeps: the d count of a transition metal, the f count of a
 *     lanthanide or actinide, and the lone pair of tin(II). Negative for an oxidation state that it cannot reach.
 * @param electronCount those, and the ones that the ligands give
 * @param straightNitrosyls how many NO(-) ligands give four electrons, and could as well be counted as NO(+)
 */
public record MetalCenter(
        int atom,
        Element element,
        List<List<Integer>> sites,
        int oxidationState,
        int ownElectrons,
        int electronCount,
        int straightNitrosyls) {
    private static final int[] PERIOD_ENDS = {0, 2, 10, 18, 36, 54, 86, 118};
    private static final int F_BLOCK = 14;

    public MetalCenter {
        sites = List.copyOf(sites);
    }

    /** The molecule may be in any spelling. */
    public static MetalCenter at(Molecule molecule, int atom) {
        Molecule ionic = IonicForm.of(molecule);
        Element element = ionic.element(atom);
        int group = groupOf(element);
        int outer = isFBlock(element) ? placeInPeriod(element) : group > 12 ? group - 10 : group;
        int state = ionic.atom(atom).charge();
        List<List<Integer>> sites = Sites.at(ionic, atom);
        int given =
                sites.stream().mapToInt(site -> electronsOf(site, atom, ionic)).sum();
        int own = outer - state;
        long nitrosyls = sites.stream().filter(site -> isNitrosyl(site, ionic)).count();
        // The square pyramidal nitrosyls of cobalt and iridium stay bent although they have room.
        boolean bent = sites.size() == 5 && own == 6 && group >= 9;
        int straight = bent ? 0 : (int) Math.min(nitrosyls, Math.max(0, 18 - own - given) / 2);
        return new MetalCenter(atom, element, sites, state, own, own + given + 2 * straight, straight);
    }

    /** From 1 to 18. Lanthanides and actinides count as group 3. */
    public static int groupOf(Element element) {
        int place = placeInPeriod(element);
        int length = PERIOD_ENDS[periodOf(element)] - PERIOD_ENDS[periodOf(element) - 1];
        return place <= 2 ? place : Math.max(3, 18 - length + place);
    }

    public static int periodOf(Element element) {
        int period = 1;
        while (PERIOD_ENDS[period] < element.atomicNumber()) {
            period++;
        }
        return period;
    }

    /** From cerium to lutetium, and from thorium to lawrencium. */
    public static boolean isFBlock(Element element) {
        return periodOf(element) > 5 && placeInPeriod(element) > 3 && placeInPeriod(element) <= 3 + F_BLOCK;
    }

    /** Of groups 3 to 12, without the f block. */
    public boolean isDBlock() {
        return groupOf(element) >= 3 && groupOf(element) <= 12 && !isFBlock(element);
    }

    /** 0 outside the d block. */
    public int dCount() {
        return isDBlock() ? Math.max(0, ownElectrons) : 0;
    }

    /** Whether it is a p-block metal whose own electrons take a corner, as in SnCl2 and BiMe3. */
    public boolean hasLonePair() {
        return groupOf(element) > 12 && ownElectrons >= 2;
    }

    private static int placeInPeriod(Element element) {
        return element.atomicNumber() - PERIOD_ENDS[periodOf(element) - 1];
    }

    private static boolean isNitrosyl(List<Integer> site, Molecule ionic) {
        int donor = site.get(0);
        return site.size() == 1
                && ionic.element(donor) == Element.N
                && ionic.degree(donor) == 2
                && IntStream.of(ionic.neighbours(donor))
                        .anyMatch(next -> ionic.element(next) == Element.O && ionic.degree(next) == 1);
    }

    /** An oxo or imido ligand gives two pairs and a nitride three. A bridging hydride or CO shares its one pair. */
    private static int electronsOf(List<Integer> site, int metal, Molecule ionic) {
        int first = site.get(0);
        if (ionic.element(first).isMetal()) {
            return ionic.bondBetween(first, metal).orElseThrow().order().valence();
        }
        int charge = site.stream().mapToInt(atom -> ionic.atom(atom).charge()).sum();
        if (site.size() > 1) {
            return site.size() - charge;
        }
        long metals = IntStream.of(ionic.neighbours(first))
                .filter(next -> ionic.element(next).isMetal())
                .count();
        boolean sharesPair = ionic.element(first) == Element.H
                ? ionic.degree(first) > 1 && charge < 0
                : ionic.element(first) == Element.C && metals > 1 && charge > -2;
        return sharesPair ? 1 : 2 * Math.max(1, -charge);
    }
}
