package org.molwright.formats.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.molwright.formats.text.Text;
import org.molwright.model.Atom;
import org.molwright.model.BondMark;
import org.molwright.model.ChemistryException;
import org.molwright.model.Project;
import org.molwright.model.Remarks;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;
import org.molwright.model.SketchBond;

/**
 * What MoleditPy has no place for. It goes among the plug-in data, which MoleditPy keeps without reading. A fingerprint
 * of the drawing tells whether MoleditPy has since edited it; what belongs to atoms and bonds is then dropped rather
 * than misapplied.
 */
final class Extras {
    static final String KEY = "molwright";

    private static final int VERSION = 3;

    /** A later release may add keys without a new version, since an unknown one is warned of. */
    private static final Set<String> KEYS =
            Set.of("version", "title", "comment", "fingerprint", "fields", "warnings", GeometryExtras.KEY);

    /** The marks that MoleditPy lacks, by the name of the list of bonds that have them. */
    private static final SortedMap<String, BondMark> OWN_MARKS =
            new TreeMap<>(Map.of("unspecified_bonds", BondMark.EITHER, "coordinate_bonds", BondMark.COORDINATE));

    /** The lists that refer to the drawing's atoms. */
    private static final List<String> ATOM_LISTS = Stream.of(
                    List.of("isotopes"), OWN_MARKS.keySet(), AtomExtras.KEYS, DrawnMetalExtras.KEYS)
            .flatMap(Collection::stream)
            .toList();

    private Extras() {}

    static ObjectNode write(Project project, Map<String, String> fields) {
        Sketch sketch = project.sketch();
        ObjectNode extras = Json.object()
                .put("version", VERSION)
                .put("title", project.title())
                .put("fingerprint", fingerprint(sketch));
        ArrayNode isotopes = extras.putArray("isotopes");
        sketch.atoms().stream()
                .map(SketchAtom::atom)
                .filter(atom -> atom.isotope() != 0)
                .forEach(atom -> isotopes.addObject().put("id", atom.id()).put("mass", atom.isotope()));
        OWN_MARKS.forEach((name, mark) -> {
            ArrayNode marked = extras.putArray(name);
            sketch.bonds().stream()
                    .filter(bond -> bond.mark() == mark)
                    .forEach(
                            bond -> marked.addObject().put("atom1", bond.from()).put("atom2", bond.to()));
        });
        AtomExtras.write(
                extras,
                sketch.atoms().stream().map(SketchAtom::atom).toList(),
                index -> sketch.atoms().get(index).id());
        DrawnMetalExtras.write(extras, sketch);
        if (!project.comment().isEmpty()) {
            extras.put("comment", project.comment());
        }
        fields.forEach(extras.putObject("fields")::put);
        project.warnings().forEach(extras.putArray("warnings")::add);
        project.geometry()
                .ifPresent(geometry -> extras.set(GeometryExtras.KEY, GeometryExtras.write(project, geometry)));
        return extras;
    }

    static String title(JsonNode extras) {
        return extras.path("title").asText("");
    }

    static String comment(JsonNode extras) {
        return extras.path("comment").asText("");
    }

    static Map<String, String> fields(JsonNode extras) {
        Map<String, String> fields = new LinkedHashMap<>();
        extras.path("fields")
                .properties()
                .forEach(field -> fields.put(field.getKey(), field.getValue().asText()));
        return fields;
    }

    static List<String> warnings(JsonNode extras) {
        return extras.path("warnings").valueStream().map(JsonNode::asText).toList();
    }

    static void warnOfUnknown(JsonNode extras, Predicate<String> known, Remarks remarks) {
        extras.propertyStream()
                .filter(member ->
                        !known.test(member.getKey()) && !member.getValue().isEmpty())
                .forEach(member -> remarks.warn("The project holds " + Text.quoted(member.getKey())
                        + ", which this Molwright does not know. Update Molwright to keep it."));
    }

    static Sketch restore(JsonNode extras, Sketch plain, Remarks remarks) throws ChemistryException {
        if (Json.integerOrZero(extras, "version") > VERSION) {
            throw new ChemistryException("The project was saved by a newer Molwright. Update Molwright to open it.");
        }
        warnOfUnknown(extras, key -> KEYS.contains(key) || ATOM_LISTS.contains(key), remarks);
        if (!extras.path("fingerprint").asText().equals(fingerprint(plain))) {
            if (ATOM_LISTS.stream().anyMatch(list -> !extras.path(list).isEmpty())) {
                remarks.warn(
                        "Isotopes, spins, labels, shapes of metals and wavy, crossed or coordinate bonds were not kept, because another program has"
                                + " edited the drawing.");
            }
            return plain;
        }
        List<SketchAtom> atoms = new ArrayList<>(plain.atoms());
        for (JsonNode isotope : extras.path("isotopes")) {
            SketchAtom atom = plain.atom(Json.integer(isotope, "id"));
            atoms.set(plain.indexOf(atom.id()), atom.with(atom.atom().withIsotope(Json.integer(isotope, "mass"))));
        }
        List<Atom> whole =
                AtomExtras.restore(extras, atoms.stream().map(SketchAtom::atom).toList(), plain::indexOf);
        atoms.replaceAll(atom -> atom.with(whole.get(plain.indexOf(atom.id()))));
        Map<SketchBond, SketchBond> remarked = new HashMap<>();
        for (Map.Entry<String, BondMark> own : OWN_MARKS.entrySet()) {
            for (JsonNode marked : extras.path(own.getKey())) {
                SketchBond bond = plain.bondBetween(Json.integer(marked, "atom1"), Json.integer(marked, "atom2"))
                        .orElseThrow(() -> Json.damaged(marked, "atom2", "a bonded atom"));
                remarked.put(
                        bond,
                        new SketchBond(
                                Json.integer(marked, "atom1"),
                                Json.integer(marked, "atom2"),
                                bond.order(),
                                own.getValue()));
            }
        }
        List<SketchBond> bonds = plain.bonds().stream()
                .map(bond -> remarked.getOrDefault(bond, bond))
                .toList();
        return DrawnMetalExtras.restore(extras, new Sketch(atoms, bonds, plain.nextAtomId()));
    }

    /** Covers what MoleditPy can edit, except positions and the order of the lists. */
    private static String fingerprint(Sketch sketch) {
        Stream<String> atoms = sketch.atoms().stream()
                .map(SketchAtom::atom)
                .map(atom -> atom.id() + " " + atom.element().symbol() + " " + atom.charge() + " "
                        + atom.unpairedElectrons());
        Stream<String> bonds = sketch.bonds().stream()
                .map(bond -> Math.min(bond.from(), bond.to()) + "-" + Math.max(bond.from(), bond.to()) + " "
                        + bond.order().valence() + " " + SketchJson.markCode(bond));
        return checksum(Stream.concat(atoms, bonds));
    }

    /** The same in whatever order the items come. */
    static String checksum(Stream<String> items) {
        CRC32 checksum = new CRC32();
        checksum.update(Text.bytes(items.sorted().collect(Collectors.joining(","))));
        return Long.toHexString(checksum.getValue());
    }
}
