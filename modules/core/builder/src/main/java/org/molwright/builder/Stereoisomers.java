package org.molwright.builder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.molwright.chemistry.Cip;
import org.molwright.chemistry.Complex;
import org.molwright.chemistry.Configurations;
import org.molwright.chemistry.Isomers;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Progress;
import org.molwright.model.Stereo;

/**
 * The stereoisomers that a molecule leaves open, at its centers, double bonds, axes and metals. Mirror images count.
 * Each is built, which is also what shows whether its rings and chelates allow it.
 *
 * <p>Internal: public only for Molwright's own modules.
 *
 * @param list at least one; the arrangements at a metal come with the likeliest first
 * @param notes sentences that the user should read
 */
public record Stereoisomers(List<Isomer> list, List<String> notes) {
    /** The most that may be asked for. */
    public static final int MOST = 1000;

    /** A cage allows few of the combinations at its centers, and each failure is slow. */
    private static final int MOST_FAILURES = 48;

    public Stereoisomers {
        list = List.copyOf(list);
        notes = List.copyOf(notes);
    }

    /** The description names what was open, as {@code C2 R; Co1 octahedral, mer} does. It is empty if nothing was. */
    public record Isomer(BuildResult result, String description) {}

    /** Up to so many. The seed and force field are the same for each. */
    public static Stereoisomers of(Molecule molecule, int limit, BuildOptions options, Progress progress)
            throws ChemistryException {
        List<Stereo> open = Configurations.unspecified(molecule).stream()
                .filter(site -> !(site instanceof Stereo.Arrangement))
                .toList();
        List<Isomer> found = new ArrayList<>();
        List<Molecule> tried = new ArrayList<>();
        List<ChemistryException> failures = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        long combinations = 1L << Math.min(open.size(), Integer.SIZE);
        for (long bits = 0; bits < combinations && notes.isEmpty(); bits++) {
            for (Molecule isomer : seatings(configured(molecule, open, bits), limit + MOST_FAILURES)) {
                progress.checkCancelled();
                if (tried.stream().anyMatch(other -> Isomers.same(other, isomer))) {
                    continue;
                }
                if (found.size() == limit || failures.size() == MOST_FAILURES) {
                    notes.add("The list ends after " + found.size() + (found.size() == 1 ? " isomer" : " isomers")
                            + ", and there may be more.");
                    break;
                }
                tried.add(isomer);
                progress.step("Isomer " + (found.size() + 1));
                try {
                    BuildResult result =
                            Geometries.buildEvenIfNotCovered(isomer, options, () -> progress.isCancelled());
                    found.add(new Isomer(result, describe(result.geometry().molecule(), molecule, open)));
                } catch (ChemistryException e) {
                    failures.add(e);
                }
            }
        }
        if (found.isEmpty()) {
            throw failures.get(0);
        }
        if (!failures.isEmpty()) {
            notes.add(failures.size() + (failures.size() == 1 ? " combination was" : " combinations were")
                    + " left out, because the rings allow no sound geometry.");
        }
        return new Stereoisomers(found, notes);
    }

    private static Molecule configured(Molecule molecule, List<Stereo> open, long bits) {
        List<Stereo> all = new ArrayList<>(molecule.stereo());
        for (int site = 0; site < open.size(); site++) {
            all.add(
                    site < Integer.SIZE && (bits >> site & 1) == 1
                            ? open.get(site).inverted()
                            : open.get(site));
        }
        return molecule.withStereo(all);
    }

    /** They follow the ligands' configurations, on which it depends which ligands are alike. */
    private static List<Molecule> seatings(Molecule molecule, int limit) {
        Complex complex = Complex.of(molecule);
        List<List<Stereo.Arrangement>> seatings = List.of(List.of());
        for (int center : complex.centers()) {
            List<Stereo.Arrangement> choices = complex.isOpen(center)
                    ? complex.choices(center, limit)
                    : complex.stated(center).stream().toList();
            seatings = choices.isEmpty()
                    ? seatings
                    : seatings.stream()
                            .flatMap(others -> choices.stream()
                                    .map(choice -> Stream.concat(others.stream(), Stream.of(choice))
                                            .toList()))
                            .limit(limit)
                            .toList();
        }
        return seatings.stream().map(complex::with).toList();
    }

    private static String describe(Molecule built, Molecule given, List<Stereo> open) {
        Set<Set<Integer>> places =
                open.stream().map(site -> Set.copyOf(site.focus())).collect(Collectors.toSet());
        Map<Stereo, String> labels = open.isEmpty() ? Map.of() : Cip.labels(built);
        Complex before = Complex.of(given);
        Complex after = Complex.of(built);
        return Stream.concat(
                        after.centers().stream()
                                .filter(before::isOpen)
                                .flatMap(center -> after.stated(center).stream())
                                .map(arrangement ->
                                        built.label(arrangement.center()) + " " + after.description(arrangement)),
                        built.stereo().stream()
                                .filter(stereo ->
                                        places.contains(Set.copyOf(stereo.focus())) && labels.containsKey(stereo))
                                .sorted(Comparator.comparing(stereo -> Collections.min(stereo.focus())))
                                .map(stereo -> Configurations.label(stereo, built) + " " + labels.get(stereo)))
                .collect(Collectors.joining("; "));
    }
}
