package org.molwright.chemistry.smiles;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Position;

/** The extensions between bars that follow a CXSMILES, cut into their fields as ChemAxon's documentation has them. */
final class CxFields {
    private static final Pattern ESCAPE = Pattern.compile("&#(\\d{1,4});");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");

    /** The keys of the two fields that have none. */
    static final String COORDINATES = "(";

    static final String LABELS = "$";

    private final List<Field> fields = new ArrayList<>();

    /** The key is what stands before the colon. */
    record Field(String key, String value) {}

    /** The text is what follows the SMILES and its blanks. Anything but a bar starts a name. */
    CxFields(String text) throws ChemistryException {
        int at = 1;
        while (text.startsWith("|") && !text.startsWith("|", at)) {
            int end = endOfField(text, at);
            String field = text.substring(at, end);
            if (field.startsWith(COORDINATES) || field.startsWith(LABELS)) {
                fields.add(new Field(field.substring(0, 1), field.substring(1, Math.max(1, field.length() - 1))));
            } else if (!field.isBlank()) {
                String[] parts = field.strip().split(":", 2);
                fields.add(new Field(parts[0], parts.length > 1 ? parts[1] : ""));
            }
            at = text.charAt(end) == ',' ? end + 1 : end;
        }
    }

    List<Field> all() {
        return fields;
    }

    Optional<String> value(String key) {
        return fields.stream()
                .filter(field -> field.key().equals(key))
                .map(Field::value)
                .findFirst();
    }

    /** The numbers of all fields with this key, each of which must be below the limit. */
    List<Integer> indices(String key, int limit) throws ChemistryException {
        List<Integer> indices = new ArrayList<>();
        for (String item : items(key)) {
            indices.add(index(key, item, limit));
        }
        return indices;
    }

    /** The items {@code atom.bond} of all fields with this key, each as a bond that starts at that atom. */
    List<Bond> directedBonds(String key, SmilesOutline outline) throws ChemistryException {
        List<Bond> bonds = new ArrayList<>();
        for (String item : items(key)) {
            String[] parts = item.split("\\.", 2);
            int atom = index(key, parts[0], outline.atomPositions().size());
            SmilesOutline.WrittenBond bond = outline.bonds()
                    .get(index(
                            key,
                            parts.length > 1 ? parts[1] : "",
                            outline.bonds().size()));
            if (bond.from() != atom && bond.to() != atom) {
                throw fault("in " + key + ":" + item + ", the atom is not at that bond");
            }
            bonds.add(new Bond(atom, bond.other(atom), BondOrder.SINGLE));
        }
        return bonds;
    }

    /** The items {@code dummy:atom.atom} of the field {@code m}, by the dummy atom. */
    Map<Integer, List<Integer>> multicenters(int limit) throws ChemistryException {
        Map<Integer, List<Integer>> multicenters = new TreeMap<>();
        for (String item : items("m")) {
            List<Integer> atoms = new ArrayList<>();
            for (String number : item.split("[:.]", -1)) {
                atoms.add(index("m", number, limit));
            }
            if (atoms.size() < 2) {
                throw fault("the field m names no atoms for " + item);
            }
            multicenters.put(atoms.get(0), atoms.subList(1, atoms.size()));
        }
        return multicenters;
    }

    /** By atom index. The values that stand in the place of labels, after {@code _AV:}, are none. */
    Map<Integer, String> labels() {
        Map<Integer, String> labels = new TreeMap<>();
        for (Field field : fields) {
            if (field.key().equals(LABELS) && !field.value().startsWith("_AV:")) {
                String[] cells = field.value().split("(?<!&#\\d{1,4});", -1);
                IntStream.range(0, cells.length).forEach(atom -> labels.put(atom, unescaped(cells[atom])));
            } else if (field.key().equals("atomProp")) {
                Pattern.compile("(?:^|:)(\\d{1,9})\\.dummyLabel\\.([^:]*)")
                        .matcher(field.value())
                        .results()
                        .forEach(found ->
                                labels.putIfAbsent(Integer.valueOf(found.group(1)), unescaped(found.group(2))));
            }
        }
        labels.values().removeIf(label -> label.isBlank() || label.equals("*"));
        return labels;
    }

    /** Empty if there are none. */
    List<Position> positions(int atoms) throws ChemistryException {
        List<Position> positions = new ArrayList<>();
        for (String triple : value(COORDINATES).map(text -> text.split(";", -1)).orElse(new String[0])) {
            double[] xyz = new double[3];
            String[] cells = triple.split(",", xyz.length);
            for (int axis = 0; axis < cells.length; axis++) {
                if (!cells[axis].matches("|[+-]?(\\d{1,9}\\.?\\d*+|\\.\\d++)([eE]-\\d{1,3})?")) {
                    throw fault("a coordinate is not a number");
                }
                xyz[axis] = cells[axis].isEmpty() ? 0 : Double.parseDouble(cells[axis]);
            }
            positions.add(new Position(xyz[0], xyz[1], xyz[2]));
        }
        if (!positions.isEmpty() && positions.size() != atoms) {
            throw fault("there are coordinates for " + positions.size() + " of " + atoms + " atoms");
        }
        return positions;
    }

    static String escaped(String label) {
        return label.chars()
                .mapToObj(letter -> letter <= ' ' || "$;|,&\"".indexOf(letter) >= 0
                        ? "&#" + letter + ";"
                        : Character.toString(letter))
                .collect(Collectors.joining());
    }

    private static String unescaped(String label) {
        return ESCAPE.matcher(label)
                .replaceAll(found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1)))));
    }

    private List<String> items(String key) {
        return fields.stream()
                .filter(field -> field.key().equals(key))
                .flatMap(field -> Stream.of(field.value().split(",")))
                .toList();
    }

    private static int index(String key, String item, int limit) throws ChemistryException {
        if (!WHOLE.matcher(item).matches() || Integer.parseInt(item) >= limit) {
            throw fault("the field " + key + " names an atom or bond that is not there");
        }
        return Integer.parseInt(item);
    }

    /** A comma ends a field unless a digit follows it, or it stands within brackets or labels. */
    private static int endOfField(String text, int start) throws ChemistryException {
        int depth = 0;
        boolean inLabels = false;
        for (int at = start; at < text.length(); at++) {
            char letter = text.charAt(at);
            if (letter == '$' && (at == start || inLabels)) {
                inLabels = !inLabels;
            } else if (!inLabels) {
                depth += letter == '(' || letter == '{' ? 1 : depth > 0 && (letter == ')' || letter == '}') ? -1 : 0;
                boolean continues = at + 1 < text.length() && Character.isDigit(text.charAt(at + 1));
                if (depth == 0 && (letter == '|' || (letter == ',' && !continues))) {
                    return at;
                }
            }
        }
        throw fault("the bar that opens them is not closed");
    }

    private static ChemistryException fault(String cause) {
        return new ChemistryException("The CXSMILES extensions cannot be read: " + cause + ".");
    }
}
