package org.molwright.formats.xyz;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.SpinStates;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.ElectronicState;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.Measurements;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Remarks;
import org.molwright.model.Sites;

/**
 * Warns where the molecule that was found in bare coordinates may not be the one that was meant. Bond perception finds a
 * formal structure for nearly anything, lost hydrogens and wrong units included. Lengths are in Å and angles in degrees.
 */
final class CoordinateChecks {
    private static final int MOST_NAMED = 4;

    /** Below the sum of the covalent radii. A Cr-Cr quintuple bond is 1.05 below it, and N2 0.32. */
    private static final double SQUEEZED = -0.5;

    /** Below the sum of the covalent radii. An aromatic C-C bond is 0.12 below it. */
    private static final double AS_LONG_AS_SINGLE = -0.035;

    private static final double LEAST_FLAT_ANGLE_SUM = 345;
    private static final double WIDEST_BEND = 135;
    private static final Set<Element> ALWAYS_BONDED = Set.of(Element.H, Element.C, Element.N, Element.O);
    private static final String REMEDY =
            " If that is wrong, state the charge and the multiplicity, or look for missing hydrogens.";

    private final Geometry geometry;
    private final Molecule molecule;
    private final boolean hasMetal;
    private final StatedState stated;
    private final Remarks remarks;

    CoordinateChecks(Geometry geometry, StatedState stated, Remarks remarks) {
        this.geometry = geometry;
        this.stated = stated;
        this.remarks = remarks;
        molecule = geometry.molecule();
        hasMetal = molecule.atoms().stream().anyMatch(atom -> atom.element().isMetal());
    }

    void run() {
        if (molecule.atomCount() == 1) {
            return;
        }
        warnOf(this::isSqueezed, "The bonds at %s are far too short. The coordinates must be in ångström.");
        // Salts have free oxide, nitride and hydride ions.
        boolean loose = warnOf(
                atom -> molecule.degree(atom) == 0
                        && ALWAYS_BONDED.contains(molecule.element(atom))
                        && !(hasMetal && isFreeAnion(atom)),
                "Nothing is bonded to %s. Atoms may be missing or on top of each other, or the coordinates may not be in ångström.");
        if (molecule.hasBondOrders()) {
            warnOf(
                    this::hasLongMultipleBond,
                    "Hydrogens seem to be missing at %s: the shape there is that of single bonds.");
            checkState();
        } else if (!hasMetal && molecule.atoms().stream().noneMatch(atom -> atom.element() == Element.B) && !loose) {
            remarks.warn("The atoms make no ordinary molecule. Hydrogens may be missing, or the charge may be wrong.");
        } else {
            warnOf(this::isBareCarbon, "Hydrogens seem to be missing at %s.");
        }
    }

    private void checkState() {
        IntPredicate radical = atom -> molecule.atom(atom).unpairedElectrons() % 2 == 1;
        IntPredicate carbene =
                atom -> molecule.atom(atom).unpairedElectrons() > 0 && !isOnMetal(atom) && !radical.test(atom);
        if (stated.charge().isEmpty() && molecule.charge() != 0) {
            remarks.warn("No charge is stated, and the structure was taken for an ion of charge " + molecule.charge()
                    + "." + REMEDY);
        }
        if (stated.charge().isEmpty() && molecule.charge() == 0) {
            Sites.metalCenters(molecule).stream()
                    .filter(metal -> Complex.hasUnusualOxidationState(molecule, metal))
                    .findFirst()
                    .ifPresent(metal -> remarks.warn("No charge is stated. As a neutral complex this has "
                            + SpinStates.oxidationLabel(MetalCenter.at(molecule, metal))
                            + ", which is unusual. If it is an ion, state the charge."));
        }
        long radicals = atoms(radical).size();
        if (stated.multiplicity().isPresent()) {
            if (radicals > stated.multiplicity().getAsInt()) {
                warnOf(
                        radical,
                        "There are more unpaired electrons, at %s, than the multiplicity shows. Hydrogens may be missing.");
            }
            return;
        }

        if (!hasMetal && atoms(this::isCarbonIon).size() > Math.abs(molecule.charge())) {
            warnOf(
                    this::isCarbonIon,
                    "The structure was given opposite charges, one of them at %s. Hydrogens may be missing.");
        }
        warnOf(
                atom -> isBareCarbon(atom) && molecule.degree(atom) == 2 && molecule.valence(atom) == 4,
                "The structure was given a bent triple or cumulated bond at %s. Hydrogens may be missing.");
        // A stated charge settles that there is an odd electron.
        if (radicals > (stated.charge().isPresent() ? 1 : 0)) {
            warnOf(radical, "No multiplicity is stated, and the structure was taken for a radical at %s." + REMEDY);
        }
        List<Integer> carbenes = atoms(carbene);
        if (!carbenes.isEmpty()) {
            boolean stable = ElectronicState.of(molecule).multiplicity() == 1
                    && (carbenes.size() == 1
                            || !atoms(atom -> molecule.element(atom) == Element.H)
                                    .isEmpty());
            if (stable) {
                remarks.note("The structure has a lone pair, as in a singlet carbene, at " + labels(carbenes) + ".");
            } else {
                warnOf(
                        carbene,
                        "No multiplicity is stated, and the structure was taken to have two nonbonding electrons at %s."
                                + REMEDY);
            }
        }
    }

    /** Isonitriles, carbon monoxide and ylides have the opposite charge next door, and are ordinary. */
    private boolean isCarbonIon(int atom) {
        int charge = molecule.atom(atom).charge();
        return molecule.element(atom) == Element.C
                && charge != 0
                && IntStream.of(molecule.neighbours(atom))
                        .noneMatch(other -> molecule.element(other) != Element.C
                                && molecule.atom(other).charge() == -charge);
    }

    private boolean isFreeAnion(int atom) {
        return molecule.element(atom) == Element.O
                || molecule.element(atom) == Element.N
                || molecule.atom(atom).charge() < 0;
    }

    private boolean isSqueezed(int atom) {
        return molecule.bondsOf(atom).stream()
                .anyMatch(bond -> isOrganic(bond) && Atoms.stretch(geometry, bond) < SQUEEZED);
    }

    /** What is left of two neighboring atoms when each has lost a hydrogen. */
    private boolean hasLongMultipleBond(int atom) {
        return molecule.element(atom) == Element.C
                && !isOnMetal(atom)
                && (molecule.degree(atom) < 3 || angleSum(atom) < LEAST_FLAT_ANGLE_SUM)
                && molecule.bondsOf(atom).stream()
                        .anyMatch(bond -> bond.order() != BondOrder.SINGLE
                                && isOrganic(bond)
                                && Atoms.stretch(geometry, bond) > AS_LONG_AS_SINGLE);
    }

    /** Without bond orders, only the shape shows that a carbon has too few neighbors. */
    private boolean isBareCarbon(int atom) {
        if (molecule.element(atom) != Element.C || isOnMetal(atom)) {
            return false;
        }
        return molecule.degree(atom) == 1
                ? Atoms.stretch(geometry, molecule.bondsOf(atom).get(0)) > AS_LONG_AS_SINGLE
                : molecule.degree(atom) == 2 && angleSum(atom) < WIDEST_BEND;
    }

    private boolean isOnMetal(int atom) {
        return IntStream.of(molecule.neighbours(atom))
                .anyMatch(other -> molecule.element(other).isMetal());
    }

    private boolean isOrganic(Bond bond) {
        return ALWAYS_BONDED.contains(molecule.element(bond.from()))
                && ALWAYS_BONDED.contains(molecule.element(bond.to()));
    }

    private double angleSum(int atom) {
        int[] around = molecule.neighbours(atom);
        double sum = 0;
        for (int first = 0; first < around.length; first++) {
            for (int second = 0; second < first; second++) {
                sum += Measurements.angle(
                        geometry.position(around[first]), geometry.position(atom), geometry.position(around[second]));
            }
        }
        return sum;
    }

    /** The atoms' labels take the place of %s. Returns whether there are any. */
    private boolean warnOf(IntPredicate test, String sentence) {
        List<Integer> atoms = atoms(test);
        if (!atoms.isEmpty()) {
            remarks.warn(sentence.replace("%s", labels(atoms)));
        }
        return !atoms.isEmpty();
    }

    private List<Integer> atoms(IntPredicate test) {
        return IntStream.range(0, molecule.atomCount()).filter(test).boxed().toList();
    }

    private String labels(List<Integer> atoms) {
        return atoms.stream().limit(MOST_NAMED).map(molecule::label).collect(Collectors.joining(", "))
                + (atoms.size() > MOST_NAMED ? " and " + (atoms.size() - MOST_NAMED) + " more" : "");
    }
}
