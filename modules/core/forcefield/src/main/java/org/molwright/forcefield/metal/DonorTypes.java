package org.molwright.forcefield.metal;

import java.util.List;
import java.util.stream.IntStream;
import org.molwright.model.Atom;
import org.molwright.model.AtomGroups;
import org.molwright.model.BondOrder;
import org.molwright.model.Element;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Sites;
import org.molwright.model.Valence;

/** Sorts the donor atoms of a complex in its ionic form: by a name for the table of lengths, and by their angles. */
public final class DonorTypes {
    private static final int LAST_EARLY_GROUP = 6;

    private final Molecule complex;
    private final Molecule ligands;

    public DonorTypes(Molecule ionic) {
        complex = ionic;
        ligands = Sites.ligandsOf(ionic);
    }

    public Molecule ligands() {
        return ligands;
    }

    /** Such as {@code carbonyl} or {@code alkoxide}. A heavier element has the name of its lighter relative, where it has none of its own. */
    public String name(int donor, List<Integer> site) {
        Atom atom = ligands.atom(donor);
        if (isPiBound(donor, site)) {
            return site.size() > 4 ? "ring" : site.size() > 2 ? "polyene" : hasTripleBond(donor) ? "alkyne" : "alkene";
        }
        return switch (Valence.valenceElectrons(atom.element())) {
            case 1 -> "hydride";
            case 3, 4 -> ofCarbon(donor);
            case 5 -> atom.element() == Element.N || atom.charge() < 0 ? ofNitrogen(donor) : ofPhosphine(donor);
            case 6 -> ofOxygen(donor);
            default -> "halide";
        };
    }

    /** Each oxygen of a peroxide that is bound side-on has a σ bond of its own. */
    public boolean isPiBound(int donor, List<Integer> site) {
        return site.size() > 2 || (site.size() == 2 && Valence.valenceElectrons(ligands.element(donor)) <= 4);
    }

    /** Whether the donor, its two neighbors and the metal lie in one plane. */
    public boolean isFlat(int donor) {
        Element element = ligands.element(donor);
        return complex.degree(donor) == 3
                && ligands.degree(donor) > 0
                && (isUnsaturated(donor)
                        || MetalCenter.periodOf(element) == 2
                        || Valence.valenceElectrons(element) <= 4);
    }

    /** In degrees: the angle at a donor between a metal and a neighbor, which may be another metal. */
    public double angle(int metal, int donor, int neighbor) {
        boolean light = MetalCenter.periodOf(ligands.element(donor)) <= 2;
        if (complex.element(neighbor).isMetal()) {
            boolean diamond = complex.bondBetween(metal, neighbor).isPresent()
                    || IntStream.of(complex.neighbours(metal))
                            .anyMatch(other -> other != donor
                                    && complex.bondBetween(other, neighbor).isPresent());
            return diamond ? (light ? 98 : 93) : light && complex.degree(donor) == 2 ? 150 : 112;
        }
        if (complex.degree(donor) - ligands.degree(donor) > 1) {
            return isFlat(donor) ? 132 : 112;
        }
        if (ligands.degree(donor) == 1) {
            return angleAtEnd(metal, donor, neighbor);
        }
        return isFlat(donor) ? 122 : ligands.degree(donor) == 2 ? 106 : light ? 110 : 115;
    }

    private double angleAtEnd(int metal, int donor, int next) {
        Element element = ligands.element(donor);
        MetalCenter center = MetalCenter.at(complex, metal);
        boolean chelating = AtomGroups.fragments(ligands, List.of(donor)).stream()
                .anyMatch(other ->
                        other != donor && complex.bondBetween(other, metal).isPresent());
        // A metal with empty d orbitals takes π electrons from the donor, which straightens it.
        boolean empty =
                center.dCount() <= 2 && MetalCenter.groupOf(center.element()) <= LAST_EARLY_GROUP + 1 && !chelating;
        if (Valence.valenceElectrons(element) <= 4 || hasTripleBond(donor)) {
            return 180;
        }
        if (element == Element.N) {
            if (ligands.element(next) == Element.O) {
                return center.straightNitrosyls() > 0 ? 180 : 125;
            }
            boolean azide =
                    ligands.element(next) == Element.N && ligands.degree(next) == 2 && ligands.valence(next) == 4;
            boolean cumulated = ligands.degree(next) == 2 && ligands.valence(next) == 4;
            return azide ? 124 : cumulated || empty || ligands.atom(donor).charge() < -1 ? 180 : 128;
        }
        if (element != Element.O || ligands.element(next) == Element.H) {
            return 108;
        }
        return empty ? 155 : chelating ? 120 : ligands.element(next) == Element.P ? 138 : 125;
    }

    private String ofCarbon(int donor) {
        Atom atom = ligands.atom(donor);
        if (atom.charge() < -1 || atom.unpairedElectrons() == 2) {
            return atom.charge() < -2 ? "nitride" : "alkylidene";
        }
        if (hasTripleBond(donor)) {
            Atom next = ligands.atom(ligands.neighbours(donor)[0]);
            return next.element() == Element.O ? "carbonyl" : next.charge() > 0 ? "isocyanide" : "acetylide";
        }
        boolean ylide = IntStream.of(ligands.neighbours(donor))
                .anyMatch(next -> ligands.atom(next).charge() > 0);
        return !isUnsaturated(donor) ? "alkyl" : ylide ? "carbene" : "aryl";
    }

    private String ofNitrogen(int donor) {
        int charge = ligands.atom(donor).charge();
        if (charge < -1) {
            return charge == -2 ? "imide" : "nitride";
        }
        if (ligands.degree(donor) == 1) {
            return ligands.element(ligands.neighbours(donor)[0]) == Element.O
                    ? isStraight(donor) ? "straight nitrosyl" : "nitrosyl"
                    : charge < 0 ? "pseudohalide" : "nitrile";
        }
        if (charge < 0) {
            return isBesideUnsaturated(donor) ? "conjugated amide" : "amide";
        }
        return isUnsaturated(donor) ? "imine" : hasHydrogen(donor) ? "amine" : "tertiary amine";
    }

    private boolean isStraight(int nitrosyl) {
        return IntStream.of(complex.neighbours(nitrosyl))
                .anyMatch(next -> complex.element(next).isMetal()
                        && MetalCenter.at(complex, next).straightNitrosyls() > 0);
    }

    private String ofPhosphine(int donor) {
        long polar = IntStream.of(ligands.neighbours(donor))
                .filter(next -> Valence.valenceElectrons(ligands.element(next)) > 4)
                .count();
        return polar > 1 ? "phosphite" : "phosphine";
    }

    private String ofOxygen(int donor) {
        int charge = ligands.atom(donor).charge();
        if (charge < -1) {
            return "oxo";
        }
        if (ligands.element(donor) != Element.O) {
            return charge < 0
                    ? "thiolate"
                    : ligands.degree(donor) == 1 ? "thione" : ligands.degree(donor) == 2 ? "sulfide" : "sulfoxide";
        }
        if (charge == 0) {
            return ligands.degree(donor) == 1 ? "ketone" : "ether";
        }
        boolean oxoAnion = IntStream.of(ligands.neighbours(donor))
                .flatMap(next -> IntStream.of(ligands.neighbours(next)))
                .anyMatch(other -> other != donor && ligands.degree(other) == 1 && isUnsaturated(other));
        return oxoAnion ? "carboxylate" : isBesideUnsaturated(donor) ? "aryloxide" : "alkoxide";
    }

    boolean hasTripleBond(int atom) {
        return ligands.bondsOf(atom).stream().anyMatch(bond -> bond.order() == BondOrder.TRIPLE);
    }

    boolean isUnsaturated(int atom) {
        return ligands.valence(atom) > ligands.degree(atom);
    }

    private boolean isBesideUnsaturated(int atom) {
        return IntStream.of(ligands.neighbours(atom)).anyMatch(this::isUnsaturated);
    }

    private boolean hasHydrogen(int atom) {
        return IntStream.of(ligands.neighbours(atom)).anyMatch(next -> ligands.element(next) == Element.H);
    }
}
