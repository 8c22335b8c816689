package org.molwright.forcefield.metal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.SpinStates;
import org.molwright.chemistry.Symmetry;
import org.molwright.model.AtomGroups;
import org.molwright.model.Element;
import org.molwright.model.IonicForm;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Seatings;
import org.molwright.model.Sites;
import org.molwright.model.Tables;
import org.molwright.model.Valence;

/**
 * The lengths of the bonds to metals, in Å: the sum of the covalent radii, plus an increment from a table for each thing
 * that is true of the bond, such as its metal in its oxidation state, its kind of donor and the ligand trans to it. The
 * table is fitted to complexes of the d block, and lanthanides and actinides borrow from group 3.
 */
public final class MetalLengths {
    private static final Map<String, Double> INCREMENTS = Tables.rows(MetalLengths.class, "lengths.tsv").stream()
            .collect(Collectors.toUnmodifiableMap(cells -> cells[0], cells -> Double.parseDouble(cells[1])));

    /** Antibonding electrons lengthen the bonds. Nearly all the fitted complexes are singlets, and do not show this. */
    private static final double HIGH_SPIN = 0.12;

    private static final double BRIDGING = 0.1;

    /** What each further electron pair takes off a bond between two metals. */
    private static final double METAL_PI_BOND = 0.22;

    /** The same for each ligand that spans it, as the acetates of a paddlewheel do. */
    private static final double CLAMP = 0.09;

    /** Outside the d and f blocks: a polar bond is shorter than the radii say, and one to a neutral ligand longer. */
    private static final double POLAR = -0.1;

    private static final double NEUTRAL = 0.1;
    private static final double TRANS = 150;

    private final Molecule molecule;
    private final Complex complex;
    private final DonorTypes donors;
    private final long[] classes;
    private final Map<Integer, MetalCenter> centers = new HashMap<>();
    private final Set<Integer> highSpin = new HashSet<>();

    /** What a length is made of: a fixed part in Å, and how much of each increment. */
    public record Terms(double base, Map<String, Double> shares) {}

    /** The ligand that is trans counts only where the molecule states an arrangement. */
    public MetalLengths(Molecule written) {
        molecule = IonicForm.of(written);
        complex = Complex.of(molecule);
        donors = new DonorTypes(molecule);
        classes = Symmetry.classes(molecule);
        for (int metal : Sites.metalCenters(molecule)) {
            MetalCenter center = MetalCenter.at(molecule, metal);
            centers.put(metal, center);
            if (SpinStates.isHighSpin(molecule, complex, metal)) {
                highSpin.add(metal);
            }
        }
    }

    public DonorTypes donors() {
        return donors;
    }

    /** Donors that only resonance tells apart, as the oxygens of acac are, have one length. */
    public double between(int metal, int donor) {
        if (molecule.element(donor).isMetal()) {
            int order = molecule.bondBetween(metal, donor).orElseThrow().order().valence();
            long clamps = IntStream.of(molecule.neighbours(metal))
                    .filter(end ->
                            end != donor && molecule.bondBetween(end, donor).isEmpty())
                    .filter(end -> AtomGroups.fragments(donors.ligands(), List.of(end)).stream()
                            .anyMatch(atom -> molecule.bondBetween(atom, donor).isPresent()))
                    .count();
            return radii(metal, donor) - METAL_PI_BOND * (order - 1) - CLAMP * clamps;
        }
        Terms terms = terms(metal, donor);
        return terms.base()
                + terms.shares().entrySet().stream()
                        .mapToDouble(share -> share.getValue() * INCREMENTS.getOrDefault(share.getKey(), 0.0))
                        .sum();
    }

    public Terms terms(int metal, int donor) {
        MetalCenter center = Objects.requireNonNull(centers.get(metal));
        List<Integer> site = siteOf(center, donor);
        boolean bridging = molecule.degree(donor) - donors.ligands().degree(donor) > 1;
        double base = radii(metal, donor)
                + (bridging ? BRIDGING : 0)
                + (highSpin.contains(metal) && center.sites().size() > 4 && center.dCount() < 8 ? HIGH_SPIN : 0);
        Map<String, Double> shares = new TreeMap<>();
        if (!center.isDBlock() && !MetalCenter.isFBlock(center.element())) {
            boolean polar = Valence.valenceElectrons(molecule.element(donor)) > 4;
            int charge = molecule.atom(donor).charge();
            return new Terms(
                    base + (site.size() > 1 ? 2 * NEUTRAL : charge == 0 ? NEUTRAL : polar ? POLAR * -charge : 0),
                    shares);
        }
        int[] alike = alikeTo(metal, donor);
        for (int other : alike) {
            addDonor(center, other, bridging, 1.0 / alike.length, shares);
        }
        addMetal(center, shares);
        transTo(metal, donor).ifPresent(opposite -> {
            int[] others = alikeTo(metal, opposite.get(0));
            for (int other : others) {
                shares.merge("trans to " + donors.name(other, siteOf(center, other)), 1.0 / others.length, Double::sum);
            }
            if (site.size() == 1
                    && molecule.atom(donor).charge() == 0
                    && molecule.atom(opposite.get(0)).charge() < -1) {
                shares.put("neutral, trans to a multiple bond", 1.0);
            }
        });
        return new Terms(base, shares);
    }

    private int[] alikeTo(int metal, int donor) {
        return IntStream.of(molecule.neighbours(metal))
                .filter(other -> classes[other] == classes[donor])
                .toArray();
    }

    private void addMetal(MetalCenter center, Map<String, Double> shares) {
        String symbol = center.element().symbol();
        shares.put("all", 1.0);
        shares.put(symbol, 1.0);
        if (MetalCenter.groupOf(center.element()) == 3 && MetalCenter.periodOf(center.element()) > 5) {
            shares.put("f block", 1.0);
        }
        shares.put(symbol + " " + center.oxidationState(), 1.0);
        shares.put("period " + Math.min(6, MetalCenter.periodOf(center.element())), 1.0);
        shares.put("group " + MetalCenter.groupOf(center.element()), 1.0);
        shares.put("oxidation state", (center.oxidationState() - 3) / 2.0);
        shares.put("coordination number, " + blockOf(center), (coordinationNumber(center) - 5) / 1.5);
    }

    private void addDonor(MetalCenter center, int donor, boolean bridging, double share, Map<String, Double> shares) {
        List<Integer> site = siteOf(center, donor);
        String name = donors.name(donor, site);
        int charge = molecule.atom(donor).charge();
        if (bridging && charge < -1) {
            name = "alkoxide";
        }
        boolean haptic = donors.isPiBound(donor, site);
        String family = haptic ? "haptic" : charge == 0 ? "neutral" : charge == -1 || bridging ? "anion" : "multiple";
        boolean hard = Set.of(Element.N, Element.O, Element.F).contains(molecule.element(donor));
        String nature = family + (haptic ? "" : hard ? " hard" : " soft");
        String block = blockOf(center);
        for (String key : List.of(
                name,
                family,
                "donor " + molecule.element(donor).symbol(),
                name + ", " + block,
                nature + ", " + block,
                nature + ", " + center.element().symbol(),
                nature + ", period " + MetalCenter.periodOf(center.element()))) {
            shares.merge(key, share, Double::sum);
        }
        if (highSpin.contains(center.atom()) && center.sites().size() <= 4) {
            shares.merge(nature + ", high spin with few ligands", share, Double::sum);
        }
        shares.merge(nature + ", coordination number", share * (coordinationNumber(center) - 5) / 2, Double::sum);
        shares.merge(nature + ", oxidation state", share * (center.oxidationState() - 3) / 3, Double::sum);
        shares.merge(
                family + ", electrons beyond 18", share * Math.max(0, center.electronCount() - 18) / 4, Double::sum);
    }

    /** A ring that lies face-on takes the room of three donors. */
    private static int coordinationNumber(MetalCenter center) {
        return center.sites().stream()
                .mapToInt(site -> Math.min(3, (site.size() + 1) / 2))
                .sum();
    }

    private static String blockOf(MetalCenter center) {
        int group = MetalCenter.groupOf(center.element());
        if (center.dCount() == 10 && group > 10) {
            return "d10";
        }
        return group == 3 ? "ionic" : center.dCount() <= 2 ? "early" : "late";
    }

    private Optional<List<Integer>> transTo(int metal, int donor) {
        return complex.stated(metal).flatMap(arrangement -> {
            List<List<Integer>> sites = arrangement.sites();
            Seatings shape = Seatings.of(arrangement.shape());
            return IntStream.range(0, sites.size())
                    .filter(own -> sites.get(own).contains(donor))
                    .flatMap(own -> IntStream.range(0, sites.size()).filter(other -> shape.angle(own, other) > TRANS))
                    .mapToObj(sites::get)
                    .filter(site -> !molecule.element(site.get(0)).isMetal())
                    .findFirst();
        });
    }

    private static List<Integer> siteOf(MetalCenter center, int donor) {
        return center.sites().stream()
                .filter(site -> site.contains(donor))
                .findFirst()
                .orElseThrow();
    }

    private double radii(int atom, int other) {
        return molecule.element(atom).covalentRadius() + molecule.element(other).covalentRadius();
    }
}
