package org.molwright.model;

import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;

/**
 * What a drawing means by a bond to a metal or to boron. A donor never gains a hydrogen for touching one, whether the bond
 * is drawn plain or dative. Atoms are given by id.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class DrawnDonors {
    private DrawnDonors() {}

    /** The coordination sites of a metal, like {@link Sites#at}. */
    public static List<List<Integer>> sitesAt(Sketch sketch, int metal) {
        return Sites.grouped(
                sketch.bondsOf(metal).stream().map(bond -> bond.other(metal)).toList(),
                (atom, other) -> !isMetal(sketch, atom)
                        && !isMetal(sketch, other)
                        && sketch.bondBetween(atom, other).isPresent());
    }

    /**
     * The atoms of the haptic site that a bond belongs to, or none. Two plain bonds to adjacent atoms are a ring of three,
     * and no such site.
     */
    public static List<Integer> hapticSiteOf(Sketch sketch, SketchBond bond) {
        if (isMetal(sketch, bond.from()) == isMetal(sketch, bond.to())) {
            return List.of();
        }
        int metal = isMetal(sketch, bond.to()) ? bond.to() : bond.from();
        return sitesAt(sketch, metal).stream()
                .filter(site -> site.contains(bond.other(metal)))
                .filter(site -> site.size() > 2
                        || (site.size() == 2
                                && site.stream()
                                        .flatMap(atom -> sketch.bondBetween(atom, metal).stream())
                                        .anyMatch(SketchBond::dative)))
                .findFirst()
                .orElse(List.of());
    }

    /** The mean of the atoms' points, where a haptic bond to them ends. */
    public static Point middleOf(Sketch sketch, Collection<Integer> atomIds) {
        return atomIds.stream()
                .map(sketch::point)
                .reduce(Point.ORIGIN, Point::plus)
                .times(1.0 / atomIds.size());
    }

    /** The bond as the molecule has it, between atom indices. One that is not covalent starts at the ligand. */
    public static Bond bondOf(Sketch sketch, SketchBond bond) {
        Bond.Kind kind = kindOf(sketch, bond);
        SketchBond directed = kind != Bond.Kind.COVALENT && isMetal(sketch, bond.from()) && !isMetal(sketch, bond.to())
                ? bond.reversed()
                : bond;
        return new Bond(sketch.indexOf(directed.from()), sketch.indexOf(directed.to()), bond.order(), kind);
    }

    /** Whether these rules may bear on the atom. For all others the valence rules are enough. */
    static boolean mayApply(Sketch sketch, int atom) {
        Element element = sketch.atom(atom).element();
        for (SketchBond bond : sketch.bondsOf(atom)) {
            Element other = sketch.atom(bond.other(atom)).element();
            if (bond.dative()
                    || other.isMetal()
                    || other == Element.B
                    || element == Element.B
                    || bond.order() == BondOrder.TRIPLE) {
                return true;
            }
        }
        return false;
    }

    /** Adds the charges that a Lewis structure needs: for a dative bond between non-metals, and for M-C≡O. */
    static Atom lewisAtom(Sketch sketch, int id) {
        Atom atom = sketch.atom(id).atom();
        for (SketchBond bond : sketch.bondsOf(id)) {
            if (givesPair(sketch, bond, id)) {
                atom = atom.withCharge(atom.charge() + 1);
            } else if (givesPair(sketch, bond, bond.other(id))) {
                atom = atom.withCharge(atom.charge() - 1);
            }
        }
        return atom;
    }

    static OptionalInt implicitHydrogens(Sketch sketch, int id) {
        Atom atom = lewisAtom(sketch, id);
        int own = 0;
        int toMetals = 0;
        int bridges = 0;
        for (SketchBond bond : sketch.bondsOf(id)) {
            if (isMetal(sketch, bond.other(id))) {
                toMetals += kindOf(sketch, bond) == Bond.Kind.COVALENT
                        ? bond.order().valence()
                        : 0;
            } else if (isBridgingHydrogen(sketch, id) || isBridgingHydrogen(sketch, bond.other(id))) {
                bridges++;
            } else {
                own += bond.order().valence();
            }
        }
        // Each half of a three-center bond has one electron.
        OptionalInt free = Valence.implicitHydrogens(atom, own + bridges / 2);
        return free.isEmpty()
                ? free
                : OptionalInt.of(isCarbene(sketch, id) ? 0 : Math.max(0, free.getAsInt() - toMetals));
    }

    /** In a haptic ring or chain, only a saturated carbon has an electron for a plain bond, however the bond is drawn. */
    private static Bond.Kind kindOf(Sketch sketch, SketchBond bond) {
        if (bond.order() != BondOrder.SINGLE || !(isMetal(sketch, bond.from()) || isMetal(sketch, bond.to()))) {
            return Bond.Kind.COVALENT;
        }
        List<Integer> site = hapticSiteOf(sketch, bond);
        if (site.isEmpty()) {
            return bond.dative() ? Bond.Kind.DATIVE : Bond.Kind.COVALENT;
        }
        int ligand = site.contains(bond.from()) ? bond.from() : bond.to();
        List<SketchBond> own = ownBonds(sketch, ligand);
        boolean saturated = isPlain(sketch, ligand, Element.C)
                && own.size() < 4
                && own.stream().allMatch(each -> each.order() == BondOrder.SINGLE);
        boolean plain = site.size() == 2 ? !bond.dative() : saturated;
        return plain ? Bond.Kind.COVALENT : Bond.Kind.CONTACT;
    }

    /** A carbon on a metal with no other bonds than those of an N-heterocyclic carbene or, with a dative bond, of any carbene. */
    private static boolean isCarbene(Sketch sketch, int id) {
        List<SketchBond> own = ownBonds(sketch, id);
        if (!isPlain(sketch, id, Element.C)
                || own.size() + 1 != sketch.bondsOf(id).size()
                || own.stream().mapToInt(bond -> bond.order().valence()).sum() != 2) {
            return false;
        }
        List<Element> beside =
                own.stream().map(bond -> sketch.atom(bond.other(id)).element()).toList();
        boolean heterocyclic = own.size() == 2
                && beside.contains(Element.N)
                && beside.stream().allMatch(element -> Valence.valenceElectrons(element) > 4);
        return heterocyclic || sketch.bondsOf(id).stream().anyMatch(bond -> kindOf(sketch, bond) == Bond.Kind.DATIVE);
    }

    /** Whether the bond holds a lone pair of this atom, which a Lewis structure shows by charges. */
    private static boolean givesPair(Sketch sketch, SketchBond bond, int donor) {
        int acceptor = bond.other(donor);
        if (isMetal(sketch, donor) || isMetal(sketch, acceptor)) {
            return false;
        }
        if (bond.mark() == BondMark.COORDINATE) {
            return bond.from() == donor;
        }
        Element element = sketch.atom(donor).element();
        if (bond.order() == BondOrder.TRIPLE) {
            return isPlain(sketch, donor, Element.O)
                    && sketch.atom(acceptor).atom().charge() == 0
                    && sketch.bondsOf(acceptor).stream().anyMatch(next -> isMetal(sketch, next.other(acceptor)));
        }
        int electrons = Valence.valenceElectrons(element);
        return bond.order() == BondOrder.SINGLE
                && (electrons == 5 || electrons == 6)
                && isPlain(sketch, acceptor, Element.B)
                && isPlain(sketch, donor, element)
                && ownBonds(sketch, donor).stream()
                                .mapToInt(own -> own.order().valence())
                                .sum()
                        == 9 - electrons
                && sketch.bondsOf(donor).stream()
                        .noneMatch(other -> !other.equals(bond)
                                && (other.mark() == BondMark.COORDINATE
                                        || sketch.atom(other.other(donor)).element() == Element.B));
    }

    private static boolean isBridgingHydrogen(Sketch sketch, int id) {
        return isPlain(sketch, id, Element.H)
                && sketch.bondsOf(id).size() == 2
                && sketch.bondsOf(id).stream()
                        .allMatch(bond -> !bond.dative() && isPlain(sketch, bond.other(id), Element.B));
    }

    private static List<SketchBond> ownBonds(Sketch sketch, int id) {
        return sketch.bondsOf(id).stream()
                .filter(bond -> !isMetal(sketch, bond.other(id)))
                .toList();
    }

    private static boolean isPlain(Sketch sketch, int id, Element element) {
        Atom atom = sketch.atom(id).atom();
        return atom.element() == element && atom.charge() == 0 && atom.unpairedElectrons() == 0;
    }

    private static boolean isMetal(Sketch sketch, int id) {
        return sketch.atom(id).element().isMetal();
    }
}
