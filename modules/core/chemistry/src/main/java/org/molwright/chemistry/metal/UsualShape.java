package org.molwright.chemistry.metal;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.molwright.model.Element;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Polyhedron;

/**
 * The shape that a metal takes for its number of sites, its d count and its ligands, by the rules of ligand field theory
 * and, for a lone pair, of VSEPR. Chelate rings may still force another.
 */
final class UsualShape {
    private static final Set<Element> SQUARE_METALS =
            Set.of(Element.RH, Element.PD, Element.IR, Element.PT, Element.AU);
    private static final Set<Element> SQUARE_IN_CHELATES = Set.of(Element.NI, Element.CU);

    private final MetalCenter metal;
    private final Molecule ligands;
    private final List<DonorKind> kinds;
    private final int d;
    private final boolean firstRow;

    private UsualShape(MetalCenter metal, Molecule ligands, List<DonorKind> kinds) {
        this.metal = metal;
        this.ligands = ligands;
        this.kinds = kinds;
        d = metal.dCount();
        firstRow = MetalCenter.periodOf(metal.element()) <= 4;
    }

    /** For 2 to 9 sites. */
    static Polyhedron of(MetalCenter metal, Molecule ligands, List<DonorKind> kinds, Chelates chelates) {
        UsualShape rules = new UsualShape(metal, ligands, kinds);
        long rings = metal.sites().stream().filter(site -> site.size() > 3).count();
        return switch (kinds.size()) {
            case 2 -> metal.hasLonePair() && rings == 0 ? Polyhedron.BENT : Polyhedron.LINEAR;
            case 3 -> rings > 0 ? Polyhedron.TRIGONAL_PLANAR : rules.ofThree();
            case 4 -> rings > 0 ? Polyhedron.TETRAHEDRAL : rules.ofFour(chelates);
            case 5 ->
                rings == 1
                        ? Polyhedron.SQUARE_PYRAMIDAL
                        : rings > 1 ? Polyhedron.TRIGONAL_BIPYRAMIDAL : rules.ofFive(chelates);
            // Without π donors a d0 metal prefers the prism, as in W(CH3)6.
            case 6 ->
                metal.isDBlock()
                                && rules.d <= 1
                                && MetalCenter.groupOf(metal.element()) > 3
                                && rules.count(DonorKind.STRONG_ANION) == 6
                        ? Polyhedron.TRIGONAL_PRISMATIC
                        : Polyhedron.OCTAHEDRAL;
            case 7 -> Polyhedron.PENTAGONAL_BIPYRAMIDAL;
            case 8 ->
                rules.count(DonorKind.MULTIPLY_BONDED) == 2
                        ? Polyhedron.HEXAGONAL_BIPYRAMIDAL
                        : Polyhedron.SQUARE_ANTIPRISMATIC;
            default -> Polyhedron.TRICAPPED_TRIGONAL_PRISMATIC;
        };
    }

    private Polyhedron ofThree() {
        if (metal.hasLonePair()) {
            return Polyhedron.TRIGONAL_PYRAMIDAL;
        }
        return d == 8
                        && (!firstRow || count(DonorKind.SOFT) > 1)
                        && metal.sites().stream().allMatch(site -> site.size() < 3)
                ? Polyhedron.T_SHAPED
                : Polyhedron.TRIGONAL_PLANAR;
    }

    private Polyhedron ofFour(Chelates chelates) {
        if (metal.hasLonePair() || (d == 8 && metal.oxidationState() == 0 && count(DonorKind.PI_ACCEPTOR) > 0)) {
            return Polyhedron.SEESAW;
        }
        boolean chelated = IntStream.range(0, 4).allMatch(site -> chelates.denticity(site) > 1);
        // Drawings often lack a charge or a dative bond, so these metals are square unless they really can be d10.
        boolean lacksCharge = MetalCenter.groupOf(metal.element()) == 10
                && !firstRow
                && (count(DonorKind.AMINE) + count(DonorKind.WEAK) > 1 || count(DonorKind.IMINE) > 2);
        if ((d < 10 || lacksCharge)
                && count(DonorKind.MULTIPLY_BONDED) == 0
                && (SQUARE_METALS.contains(metal.element())
                        || (chelated && SQUARE_IN_CHELATES.contains(metal.element())))) {
            return Polyhedron.SQUARE_PLANAR;
        }
        boolean square = switch (d) {
            case 4 -> metal.element() == Element.CR && count(DonorKind.MULTIPLY_BONDED) == 0;
            case 7 -> !firstRow || (count(DonorKind.STRONG_ANION) > 1 && count(DonorKind.SOFT) > 1);
            case 8 -> !firstRow || (metal.oxidationState() > 1 ? isLowSpinNickel() : count(DonorKind.SOFT) == 4);
            case 9 -> metal.oxidationState() == 2 && count(DonorKind.HALIDE) < 3;
            default -> false;
        };
        return square ? Polyhedron.SQUARE_PLANAR : Polyhedron.TETRAHEDRAL;
    }

    /** Halides keep nickel(II) tetrahedral, also beside two triarylphosphines. Alkylphosphines make it square. */
    private boolean isLowSpinNickel() {
        long triaryl = metal.sites().stream()
                .map(site -> site.get(0))
                .filter(donor -> ligands.element(donor) == Element.P
                        && IntStream.of(ligands.neighbours(donor))
                                .allMatch(next -> ligands.valence(next) > ligands.degree(next)))
                .count();
        return count(DonorKind.STRONG_ANION) + count(DonorKind.PI_ACCEPTOR) > 0
                || count(DonorKind.HALIDE) + count(DonorKind.WEAK) < 2
                || (count(DonorKind.SOFT) > 1 && !(triaryl == 2 && count(DonorKind.HALIDE) == 2));
    }

    private Polyhedron ofFive(Chelates chelates) {
        boolean pyramid = metal.hasLonePair()
                || chelates.hasFlatTetradentate()
                || metal.sites().stream()
                        .anyMatch(site -> ligands.element(site.get(0)).isMetal() && d < 8)
                || d == 6
                || d == 9
                || (d == 8 && !firstRow && metal.oxidationState() > 1 && count(DonorKind.HAPTIC) == 0)
                || (d <= 4 && count(DonorKind.MULTIPLY_BONDED) == 1);
        return pyramid ? Polyhedron.SQUARE_PYRAMIDAL : Polyhedron.TRIGONAL_BIPYRAMIDAL;
    }

    private long count(DonorKind kind) {
        return kinds.stream().filter(kind::equals).count();
    }
}
