package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.molwright.chemistry.metal.DonorKind;
import org.molwright.model.ElectronicState;
import org.molwright.model.Element;
import org.molwright.model.IonicForm;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Polyhedron;
import org.molwright.model.Sites;

/**
 * The multiplicities that the d or f electrons of a complex allow, by ligand field theory. Which is likeliest is a rule of
 * thumb, and the reason says which rule.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class SpinStates {
    /** The mean {@link DonorKind#fieldStrength} from which an octahedral M(II) of the first row is low spin. */
    private static final double STRONG_FIELD = 1.0;

    /** The same for M(III), and for cobalt(III), which is low spin with all but fluoride. */
    private static final double STRONG_FIELD_OF_THREE = 0.85;

    private static final double STRONG_FIELD_OF_COBALT = 0.1;

    private static final List<String> NAMES =
            List.of("singlet", "doublet", "triplet", "quartet", "quintet", "sextet", "septet", "octet");
    private static final List<String> NUMERALS = List.of("0", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX");

    /** One multiplicity. The reason is a phrase, such as {@code tetrahedral Ni(II), d8, is high spin}. */
    public record Option(int multiplicity, String reason) {
        /** Such as {@code 3 (triplet)}. */
        public String name() {
            return multiplicity + (multiplicity <= NAMES.size() ? " (" + NAMES.get(multiplicity - 1) + ")" : "");
        }
    }

    /** The unpaired electrons of one metal: the likeliest number, and the most. */
    private record Spin(int likely, int most, String reason) {}

    private SpinStates() {}

    /** The likeliest first. Empty unless the molecule has open-shell metals with bonds, and the charge is its own. */
    public static List<Option> of(Molecule molecule, int charge) {
        List<Integer> metals = ElectronicState.openShellMetals(molecule);
        if (metals.isEmpty()
                || charge != molecule.charge()
                || !molecule.hasBondOrders()
                || metals.stream().anyMatch(atom -> molecule.degree(atom) == 0)) {
            return List.of();
        }
        Complex complex = Complex.of(molecule);
        List<Spin> spins =
                metals.stream().map(atom -> spinAt(molecule, complex, atom)).toList();
        int sum = spins.stream().mapToInt(Spin::likely).sum();
        // A radical ligand leaves one electron more than the metals account for.
        int radical = Math.floorMod(ElectronicState.of(molecule).unpairedElectrons() - sum, 2);
        int most = radical + spins.stream().mapToInt(Spin::most).sum();
        boolean coupled = spins.stream().filter(spin -> spin.likely() > 0).count() > 1;
        int likely = coupled ? most % 2 : Math.abs(sum - radical);
        String reason = coupled
                ? "the spins of several metals mostly pair up"
                : spins.stream().map(Spin::reason).distinct().collect(Collectors.joining("; "))
                        + (radical > 0 ? ", with a radical ligand" : "");
        List<Option> options = new ArrayList<>(List.of(new Option(likely + 1, reason)));
        for (int unpaired = most % 2; unpaired <= most; unpaired += 2) {
            if (unpaired != likely) {
                options.add(new Option(
                        unpaired + 1,
                        unpaired == most ? "high spin" : unpaired < 2 ? "low spin" : "intermediate spin"));
            }
        }
        return options;
    }

    /** Whether the metal probably has electrons in its antibonding d orbitals that a strong field would keep out of them. */
    public static boolean isHighSpin(Molecule molecule, Complex complex, int metal) {
        int d = MetalCenter.at(molecule, metal).dCount();
        return d >= 4 && d <= 8 && spinAt(molecule, complex, metal).likely() == Math.min(d, 10 - d);
    }

    /** Such as {@code Pd(II)}. */
    public static String oxidationLabel(MetalCenter metal) {
        return oxidationLabel(metal.element(), metal.oxidationState());
    }

    public static String oxidationLabel(Element metal, int oxidationState) {
        int state = Math.abs(oxidationState);
        return metal.symbol() + "(" + (oxidationState < 0 ? "−" : "")
                + (state < NUMERALS.size() ? NUMERALS.get(state) : String.valueOf(state)) + ")";
    }

    private static Spin spinAt(Molecule molecule, Complex complex, int atom) {
        MetalCenter metal = MetalCenter.at(molecule, atom);
        if (!metal.isDBlock()) {
            int f = Math.max(0, metal.ownElectrons());
            int unpaired = Math.abs(Math.min(f, 14 - f));
            return new Spin(unpaired, unpaired, oxidationLabel(metal) + " is f" + f + " and follows Hund's rule");
        }
        int d = metal.dCount();
        int most = Math.abs(Math.min(d, 10 - d));
        String ion = oxidationLabel(metal) + ", d" + d + ",";
        if (most < 2) {
            return new Spin(most, most, oxidationLabel(metal) + " is d" + d);
        }
        if (metal.straightNitrosyls() > 0) {
            return new Spin(d % 2, most, ion + " is low spin beside a straight nitrosyl");
        }
        Molecule ligands = Sites.ligandsOf(IonicForm.of(molecule));
        List<DonorKind> kinds =
                metal.sites().stream().map(site -> DonorKind.of(site, ligands)).toList();
        double field =
                kinds.stream().mapToDouble(DonorKind::fieldStrength).average().orElse(0);
        boolean heavy = MetalCenter.periodOf(metal.element()) > 4;
        Optional<Polyhedron> shape =
                Optional.of(atom).filter(complex.centers()::contains).map(complex::shape);
        String subject = shape.map(known -> known.description() + " ").orElse("") + ion;
        if (metal.electronCount() == 18 && field > STRONG_FIELD) {
            return new Spin(d % 2, most, ion + " has 18 electrons in a strong field");
        }
        if (kinds.size() == 2 && metal.sites().stream().allMatch(site -> site.size() > 4)) {
            // A sandwich has three low orbitals, and two high ones.
            int unpaired = d == 5
                            && !heavy
                            && metal.element() == Element.MN
                            && metal.sites().get(0).size() == 5
                    ? 5
                    : d <= 6 ? Math.min(d, 6 - d) : most == 2 ? 2 : 1;
            return new Spin(unpaired, most, ion + " is in a sandwich");
        }
        if (shape.equals(Optional.of(Polyhedron.SQUARE_PLANAR)) && d >= 6) {
            return new Spin(8 - d, most, subject + " leaves its highest d orbital empty");
        }
        if (shape.equals(Optional.of(Polyhedron.OCTAHEDRAL)) && !kinds.contains(DonorKind.MULTIPLY_BONDED)) {
            return inOctahedron(metal, heavy, field, subject);
        }
        boolean low = heavy
                || (d == 2 && kinds.contains(DonorKind.MULTIPLY_BONDED) && kinds.size() > 4)
                || field > (kinds.size() > 4 ? STRONG_FIELD : 1.4 * STRONG_FIELD);
        return low
                ? new Spin(
                        d % 2,
                        most,
                        subject + (heavy ? " is low spin, as 4d and 5d metals are" : " is low spin in a strong field"))
                : new Spin(most, most, subject + " is high spin in a weak field");
    }

    private static Spin inOctahedron(MetalCenter metal, boolean heavy, double field, String subject) {
        int d = metal.dCount();
        int most = Math.min(d, 10 - d);
        if (d <= 3 || d == 8) {
            return new Spin(most, most, subject + " has " + most + " unpaired electrons in any field");
        }
        double strong = metal.oxidationState() < 3
                ? STRONG_FIELD + (d == 6 ? 0 : 0.3)
                : d >= 6 ? STRONG_FIELD_OF_COBALT : STRONG_FIELD_OF_THREE;
        return heavy || field >= strong
                ? new Spin(
                        Math.abs(6 - d),
                        most,
                        subject + (heavy ? " is low spin, as 4d and 5d metals are" : " is low spin in a strong field"))
                : new Spin(most, most, subject + " is high spin in a weak field");
    }
}
