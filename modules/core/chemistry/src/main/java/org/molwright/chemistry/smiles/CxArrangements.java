package org.molwright.chemistry.smiles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.molwright.chemistry.Complex;
import org.molwright.model.Molecule;
import org.molwright.model.Polyhedron;
import org.molwright.model.Remarks;
import org.molwright.model.Sites;
import org.molwright.model.Stereo;

/**
 * The arrangements that SMILES has no mark for, as a property of the central atom, which other programs pass over:
 * {@code atomProp:5.sites.tetrahedral_0_6_11_12}. The shape is followed by one atom of the site at each corner, and by
 * {@code either} if the hand is not known.
 */
final class CxArrangements {
    private static final Pattern ITEM =
            Pattern.compile("(\\d{1,9})\\.sites\\.([a-z_]+?)((?:_\\d{1,9}){2,9})(_either)?");

    private CxArrangements() {}

    static String item(Stereo.Arrangement arrangement) {
        return arrangement.center() + ".sites." + arrangement.shape().name().toLowerCase(Locale.ROOT)
                + arrangement.sites().stream()
                        .map(site -> "_" + Collections.min(site))
                        .collect(Collectors.joining())
                + (arrangement.handed() ? "" : "_either");
    }

    /** Whether the value of an {@code atomProp} field holds nothing else. */
    static boolean isAll(String value) {
        return Stream.of(value.split(":", -1)).allMatch(ITEM.asMatchPredicate());
    }

    static List<Stereo> read(CxFields fields, Molecule graph, Remarks remarks) {
        List<Stereo> found = new ArrayList<>();
        for (String item : fields.value("atomProp").orElse("").split(":", -1)) {
            Matcher parts = ITEM.matcher(item);
            if (parts.matches()) {
                arrangement(parts, graph)
                        .filter(read ->
                                found.stream().noneMatch(other -> other.focus().equals(read.focus())))
                        .ifPresentOrElse(
                                found::add,
                                () -> remarks.warn(
                                        "An arrangement of ligands between the bars does not fit its atoms, and was not kept."));
            }
        }
        return found;
    }

    private static Optional<Stereo.Arrangement> arrangement(Matcher parts, Molecule graph) {
        int center = Integer.parseInt(parts.group(1));
        if (center >= graph.atomCount() || !Complex.isCenter(graph, center)) {
            return Optional.empty();
        }
        List<List<Integer>> sites = Sites.at(graph, center);
        List<List<Integer>> seated = Stream.of(parts.group(3).substring(1).split("_", -1))
                .flatMap(atom -> sites.stream().filter(site -> site.contains(Integer.valueOf(atom))))
                .distinct()
                .toList();
        return Polyhedron.withCorners(sites.size()).stream()
                .filter(shape -> shape.name().equalsIgnoreCase(parts.group(2)) && seated.size() == sites.size())
                .findFirst()
                .map(shape -> new Stereo.Arrangement(center, shape, seated, parts.group(4) == null));
    }
}
