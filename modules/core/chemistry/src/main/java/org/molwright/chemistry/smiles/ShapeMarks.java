package org.molwright.chemistry.smiles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.NotationException;
import org.molwright.model.Element;
import org.molwright.model.Molecule;
import org.molwright.model.Polyhedron;
import org.molwright.model.Position;
import org.molwright.model.Remarks;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;

/**
 * The marks {@code @SP}, {@code @TB} and {@code @OH} of OpenSMILES, and {@code @} on a metal, as arrangements. As in
 * RDKit, a corner that has no ligand counts where an unwritten hydrogen does: after the atom that comes before.
 */
final class ShapeMarks {
    private static final Pattern MARK = Pattern.compile("@(?:@|(?:TH|SP|TB|OH)\\d{0,2})?");
    private static final int VACANT = -1;

    /** For each permutation number in turn, which of the neighbors, as they are written, is at each corner. */
    private static final List<Family> FAMILIES = List.of(
            new Family("TH", Polyhedron.TETRAHEDRAL, "0132 0123"),
            new Family("SP", Polyhedron.SQUARE_PLANAR, "0123 0213 0132"),
            new Family(
                    "TB",
                    Polyhedron.TRIGONAL_BIPYRAMIDAL,
                    "12304 12340 12403 12430 13402 13420 23401 23410 02314 02413 "
                            + "02341 02431 03412 03421 01324 01423 01234 01243 01432 01342"),
            new Family(
                    "OH",
                    Polyhedron.OCTAHEDRAL,
                    "015324 015342 014325 015423 014523 013425 013524 015234 014235 015243 "
                            + "014253 013245 013254 015432 014532 014352 013542 013452 012435 012534 "
                            + "012345 012354 012543 012453 021435 021534 021345 021354 021543 021453"));

    private record Family(String name, Polyhedron shape, List<String> seatings) {
        Family(String name, Polyhedron shape, String seatings) {
            this(name, shape, List.of(seatings.split(" ", -1)));
        }

        String mark(int number) {
            return name.equals("TH") ? "@".repeat(number) : "@" + name + number;
        }
    }

    private final SmilesOutline outline;
    private final Molecule graph;
    private final IntUnaryOperator bonded;

    /** @param bonded takes a neighbor as it is written to an atom that is bonded in its place */
    ShapeMarks(SmilesOutline outline, Molecule graph, IntUnaryOperator bonded) {
        this.outline = outline;
        this.graph = graph;
        this.bonded = bonded;
    }

    /** Within the atom's brackets. Empty for an ordinary stereocenter, which CDK reads. */
    static Optional<MatchResult> markOf(SmilesOutline outline, int atom) {
        String text = outline.bracketText(atom);
        if (text.indexOf('@') < 0) {
            return Optional.empty();
        }
        return MARK.matcher(text)
                .results()
                .findFirst()
                .filter(mark -> mark.group().matches("@(SP|TB|OH).*")
                        || outline.neighborOrder(atom).size() > 5
                        || outline.bracketedElement(atom)
                                .filter(Element::isMetal)
                                .isPresent());
    }

    /** All that the marks state, also where the formula implies it. */
    List<Stereo> configurations(Remarks remarks) throws NotationException {
        List<Stereo> found = new ArrayList<>();
        for (int atom = 0; atom < outline.atomPositions().size(); atom++) {
            Optional<MatchResult> mark = markOf(outline, atom);
            if (mark.isPresent()) {
                Optional<Stereo> stereo = read(atom, mark.get().group());
                stereo.ifPresent(found::add);
                if (stereo.isEmpty()) {
                    remarks.warn("The configuration " + mark.get().group() + " at " + graph.label(atom)
                            + " does not fit its neighbors, and was not kept.");
                }
            }
        }
        return found;
    }

    /** The mark that reads as this arrangement, if there is one. One without a hand gets either. */
    Optional<String> markFor(Stereo.Arrangement arrangement) {
        return FAMILIES.stream()
                .filter(family ->
                        family.shape().corners().size() <= arrangement.sites().size() + 1)
                .flatMap(family -> IntStream.rangeClosed(1, family.seatings().size())
                        .filter(number -> arrangement(arrangement.center(), family, number)
                                .filter(read ->
                                        read.withHanded(arrangement.handed()).isSameAs(arrangement))
                                .isPresent())
                        .mapToObj(family::mark))
                .findFirst();
    }

    private Optional<Stereo> read(int atom, String mark) throws NotationException {
        boolean bare = mark.length() < 3;
        String name =
                !bare ? mark.substring(1, 3) : graph.degree(atom) == 5 ? "TB" : graph.degree(atom) == 6 ? "OH" : "TH";
        Family family = FAMILIES.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        if (mark.length() == 3) {
            // RDKit writes the shape alone where it does not know the isomer.
            return Optional.empty();
        }
        int number = bare ? mark.length() : Integer.parseInt(mark.substring(3));
        if (number < 1 || number > family.seatings().size()) {
            throw SmilesOutline.fault(
                    "there is no configuration " + mark, outline.atomPositions().get(atom));
        }
        if (Complex.isCenter(graph, atom)) {
            return arrangement(atom, family, number).map(Stereo.class::cast);
        }
        List<Integer> around = neighbors(atom, 4);
        if (!name.equals("TH") || around.size() != 4 || around.contains(VACANT)) {
            return Optional.empty();
        }
        Stereo clockwise = new Stereo.Tetrahedral(atom, around.get(0), around.get(1), around.get(2), around.get(3));
        return Optional.of(number == 2 ? clockwise : clockwise.inverted());
    }

    private Optional<Stereo.Arrangement> arrangement(int center, Family family, int number) {
        List<Position> corners = family.shape().corners();
        List<Integer> around = neighbors(center, corners.size());
        List<List<Integer>> sites = Sites.at(graph, center);
        if (around.size() != corners.size()
                || around.stream().filter(atom -> atom != VACANT).count() != sites.size()) {
            return Optional.empty();
        }
        String seating = family.seatings().get(number - 1);
        List<Position> directions = new ArrayList<>();
        for (List<Integer> site : sites) {
            IntStream.range(0, corners.size())
                    .filter(corner -> site.contains(around.get(seating.charAt(corner) - '0')))
                    .findFirst()
                    .ifPresent(corner -> directions.add(corners.get(corner)));
        }
        if (directions.size() != sites.size()) {
            return Optional.empty();
        }
        return Polyhedron.withCorners(sites.size()).stream()
                .map(shape -> Stereo.Arrangement.closest(center, shape, sites, directions))
                .min(Comparator.comparingDouble(candidate -> candidate.misfit(candidate.sites().stream()
                        .map(site -> directions.get(sites.indexOf(site)))
                        .toList())));
    }

    /** As they are written, filled up to so many with vacant corners. */
    private List<Integer> neighbors(int center, int corners) {
        List<Integer> around = new ArrayList<>(outline.neighborOrder(center));
        int place = around.indexOf(center);
        around.remove(place);
        around.replaceAll(bonded::applyAsInt);
        around.addAll(
                place,
                IntStream.of(graph.neighbours(center))
                        .filter(atom -> !graph.atom(atom).isDrawn())
                        .boxed()
                        .toList());
        around.addAll(place, Collections.nCopies(Math.max(0, corners - around.size()), VACANT));
        return around;
    }
}
