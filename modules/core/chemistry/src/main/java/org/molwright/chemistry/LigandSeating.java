package org.molwright.chemistry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.chemistry.groups.GroupTable;
import org.molwright.chemistry.groups.Ligand;
import org.molwright.chemistry.layout.ComplexLayout;
import org.molwright.chemistry.stereo.StereoMarks;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.DrawnDonors;
import org.molwright.model.Element;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;
import org.molwright.model.SketchParts;
import org.molwright.model.Sprouting;
import org.molwright.model.Stereo;
import org.molwright.model.Tables;

/**
 * Adds ligands to the metal of a drawing.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class LigandSeating {

    /** In radians. A gap this wide, and half as wide again as any other, was left free for a ligand. */
    private static final double VACANCY = Math.toRadians(110);

    private LigandSeating() {}

    /** A ligand that {@link Groups#typed} knows. */
    public record Offer(String label, String family, String description) {}

    /** By family. */
    public static List<Offer> offers() {
        return Stream.concat(
                        Tables.rows(GroupTable.class, "ligands.tsv").stream()
                                .map(cells -> new Offer(cells[0].split(" ", -1)[0], cells[2], cells[3])),
                        Stream.of(
                                        "H hydride",
                                        "Cl chloride",
                                        "Br bromide",
                                        "I iodide",
                                        "Me methyl",
                                        "Ph phenyl",
                                        "OAc acetate",
                                        "CN cyanide")
                                .map(row -> row.split(" ", -1))
                                .map(cells -> new Offer(cells[0], "Anions", cells[1])))
                .toList();
    }

    /** Whether the atom is a metal, or a donor whose ligand can be replaced. */
    public static boolean takesLigand(Sketch sketch, int atomId) {
        return metalAt(sketch, atomId).isPresent() || isReplaceable(sketch, atomId);
    }

    /** The metal that an atom is, or that holds it as a terminal atom. */
    static Optional<Integer> metalAt(Sketch sketch, int atomId) {
        List<SketchBond> bonds = sketch.bondsOf(atomId);
        return Stream.concat(
                        Stream.of(atomId),
                        bonds.size() == 1 ? Stream.of(bonds.get(0).other(atomId)) : Stream.empty())
                .filter(id -> sketch.atom(id).element().isMetal())
                .findFirst();
    }

    /**
     * On the end of a bond, a ligand that takes one site stays in that direction. Otherwise the complex is drawn again: with
     * the ligand in an evident vacancy, or else as its likeliest isomer.
     *
     * @param smiles of the ligand on a metal, which comes first
     * @param atomId the metal, or a terminal atom on it that the ligand replaces
     */
    static Sketch added(Sketch sketch, int metal, int atomId, String smiles) throws ChemistryException {
        Ligand ligand = Ligand.of(smiles);
        int end = atomId == metal ? sketch.nextAtomId() : atomId;
        Sketch sprouted = atomId == metal
                ? sketch.withNewAtom(Element.C, Sprouting.freePoint(sketch, metal, BondOrder.SINGLE))
                        .withBond(SketchBond.plain(metal, end, BondOrder.SINGLE))
                : sketch;
        Sketch joined = ligand.replacing(sprouted, end);
        Molecule molecule = Perception.unchecked(joined);
        int group = MetalCenter.groupOf(sketch.atom(metal).element());
        // A stannane or a Grignard reagent is mostly its organic part, which should stay as it was drawn.
        boolean ordinary = !ComplexLayout.isCenter(molecule, joined.indexOf(metal))
                || ((group < 3 || group > 12)
                        && DrawnDonors.sitesAt(joined, metal).size()
                                == joined.bondsOf(metal).size()
                        && joined.bondsOf(metal).size() <= 4);
        if (ligand.takesOneSite() && (atomId != metal || ordinary)) {
            return StereoEdits.showing(ComplexLayout.untangled(joined, molecule, metal, end), molecule);
        }
        boolean filled = ligand.takesOneSite()
                && hasVacancy(sketch, metal)
                && Complex.of(molecule).stated(joined.indexOf(metal)).isPresent();
        Molecule wanted = filled ? molecule : withLikeliestIsomer(molecule, joined.indexOf(metal));
        return StereoMarks.showing(wanted, CleanUp.redrawnAbout(joined, wanted, metal));
    }

    /** Whether the atom is a donor, of a ligand that joins its metal to no other center. The iron of dppf is none. */
    static boolean isReplaceable(Sketch sketch, int atomId) {
        List<Integer> metals = metalsOn(sketch, atomId);
        return !sketch.atom(atomId).element().isMetal()
                && metals.size() == 1
                && ligandAt(sketch, atomId).stream()
                        .filter(id -> sketch.atom(id).element().isMetal())
                        .allMatch(other ->
                                DrawnDonors.sitesAt(sketch, other).stream().allMatch(site -> site.size() > 1));
    }

    /** Puts a ligand in the place of a {@linkplain #isReplaceable donor's}. The complex keeps its charge. */
    static Sketch replaced(Sketch sketch, int donor, String smiles) throws ChemistryException {
        int metal = metalsOn(sketch, donor).get(0);
        Set<Integer> old = new HashSet<>(ligandAt(sketch, donor));
        List<Integer> donors = old.stream()
                .filter(id -> sketch.bondBetween(id, metal).isPresent())
                .toList();
        // The charges at and beside a donor are part of how its bond is spelled.
        int charge = old.stream()
                .filter(id -> donors.stream()
                        .anyMatch(each ->
                                each.equals(id) || sketch.bondBetween(id, each).isPresent()))
                .mapToInt(id -> sketch.atom(id).atom().charge())
                .sum();
        SketchAtom center = sketch.atom(metal);
        Sketch charged = sketch.withAtom(
                center.with(center.atom().withCharge(center.atom().charge() + charge)));
        if (donors.size() > 1) {
            return added(charged.withoutAtoms(old), metal, metal, smiles);
        }
        old.remove(donor);
        return added(charged.withoutAtoms(old), metal, donor, smiles);
    }

    private static List<Integer> metalsOn(Sketch sketch, int atomId) {
        return sketch.bondsOf(atomId).stream()
                .map(bond -> bond.other(atomId))
                .filter(id -> sketch.atom(id).element().isMetal())
                .toList();
    }

    private static Set<Integer> ligandAt(Sketch sketch, int donor) {
        return SketchParts.connectedTo(sketch.withoutAtoms(Set.copyOf(metalsOn(sketch, donor))), List.of(donor));
    }

    private static boolean hasVacancy(Sketch sketch, int metal) {
        double[] angles = DrawnDonors.sitesAt(sketch, metal).stream()
                .mapToDouble(site -> DrawnDonors.middleOf(sketch, site)
                        .minus(sketch.point(metal))
                        .angle())
                .sorted()
                .toArray();
        double[] gaps = IntStream.range(0, angles.length)
                .mapToDouble(
                        site -> (site + 1 < angles.length ? angles[site + 1] : angles[0] + 2 * Math.PI) - angles[site])
                .sorted()
                .toArray();
        return (gaps.length == 3 || gaps.length == 5)
                && gaps[gaps.length - 1] > Math.max(VACANCY, 1.5 * gaps[gaps.length - 2]);
    }

    private static Molecule withLikeliestIsomer(Molecule molecule, int center) {
        List<Stereo> stereo = new ArrayList<>(molecule.stereo());
        stereo.removeIf(each -> each.focus().equals(List.of(center)));
        Complex complex = Complex.of(molecule.withStereo(stereo));
        if (complex.centers().contains(center) && complex.hasIsomers(center)) {
            complex.toCarry(complex.choices(center, 1).get(0)).ifPresent(stereo::add);
        }
        return molecule.withStereo(stereo);
    }
}
