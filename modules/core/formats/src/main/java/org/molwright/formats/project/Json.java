package org.molwright.formats.project;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;
import org.molwright.formats.Entry;
import org.molwright.formats.FileErrors;
import org.molwright.formats.RecordStream;
import org.molwright.formats.text.Lines;
import org.molwright.formats.text.Text;
import org.molwright.model.ChemistryException;
import org.molwright.model.Element;

/** JSON as Python reads and writes it, and typed access that names the member at fault. */
final class Json {
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonWriteFeature.WRITE_NAN_AS_STRINGS)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    /** Far beyond any canvas, and small enough for sums and products of coordinates to stay finite. */
    private static final double LARGEST_NUMBER = 1e12;

    private Json() {}

    static ObjectNode object() {
        return MAPPER.createObjectNode();
    }

    /** Makes a record of a file's top-level value. */
    @FunctionalInterface
    interface Reader {
        Entry read(JsonNode root) throws ChemistryException;
    }

    static RecordStream onlyRecord(InputStream in, Reader reader) throws IOException {
        return WholeFile.onlyRecord(in, content -> reader.read(parse(content)));
    }

    static JsonNode parse(String text) throws ChemistryException {
        return parse(Text.bytes(text));
    }

    private static JsonNode parse(byte[] content) throws ChemistryException {
        try {
            checkLimits(content);
            return MAPPER.readTree(new Lines(new ByteArrayInputStream(content)).rest());
        } catch (JsonProcessingException e) {
            JsonLocation where = e.getLocation();
            throw new ChemistryException(
                    (where == null ? "" : "Line " + where.getLineNr() + ": ")
                            + "the file is cut off or is not valid JSON ("
                            + Text.oneLine(e.getOriginalMessage()).replaceAll(" \\(start marker.*", "") + ").",
                    e);
        } catch (IOException e) {
            throw new ChemistryException(FileErrors.describe(e), e);
        }
    }

    /** A pass that builds nothing, because a tree takes up to thirty times the memory of its text. */
    private static void checkLimits(byte[] content) throws IOException, ChemistryException {
        WholeFile.checkSize(content);
        int values = 0;
        int collections = 0;
        try (JsonParser parser = MAPPER.createParser(new Lines(new ByteArrayInputStream(content)).rest())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                values += token.isScalarValue() || token.isStructStart() ? 1 : 0;
                collections += token.isStructStart() ? 1 : 0;
                WholeFile.checkShape(
                        values, collections, parser.getParsingContext().getNestingDepth());
            }
        }
        if (values == 0) {
            throw new ChemistryException("The file is empty.");
        }
    }

    /** On one line. Unlike the node's own text, this leaves Python's NaN a number. */
    static String text(JsonNode value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Refuses what is past the reader's limits, which could not be opened again. */
    static byte[] bytes(JsonNode root) throws ChemistryException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(
                Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER));
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            MAPPER.writer(printer.withObjectIndenter(indenter).withArrayIndenter(indenter))
                    .writeValue(new OutputStreamWriter(out, StandardCharsets.UTF_8), root);
            out.write('\n');
            byte[] content = out.toByteArray();
            checkLimits(content);
            return content;
        } catch (IOException e) {
            throw new ChemistryException(FileErrors.describe(e), e);
        }
    }

    static double number(JsonNode parent, String name) throws ChemistryException {
        JsonNode value = parent.path(name);
        if (!value.isNumber() || !(Math.abs(value.doubleValue()) <= LARGEST_NUMBER)) {
            throw damaged(parent, name, "a number");
        }
        return value.doubleValue();
    }

    static int integer(JsonNode parent, String name) throws ChemistryException {
        JsonNode value = parent.path(name);
        if (!value.canConvertToExactIntegral() || !value.canConvertToInt()) {
            throw damaged(parent, name, "a whole number");
        }
        return value.intValue();
    }

    static int integerOrZero(JsonNode parent, String name) throws ChemistryException {
        return parent.hasNonNull(name) ? integer(parent, name) : 0;
    }

    /** A charge or a count of electrons or hydrogens: zero if absent, and within the one byte that RDKit has for it. */
    static int small(JsonNode parent, String name) throws ChemistryException {
        int value = integerOrZero(parent, name);
        if (value != (byte) value) {
            throw damaged(parent, name, "a small number");
        }
        return value;
    }

    static JsonNode list(JsonNode parent, String name) throws ChemistryException {
        if (!parent.path(name).isArray()) {
            throw damaged(parent, name, "a list");
        }
        return parent.path(name);
    }

    static Element element(JsonNode atom) throws ChemistryException {
        return Element.ofSymbol(atom.path("symbol").asText()).orElseThrow(() -> damaged(atom, "symbol", "an element"));
    }

    static <E extends Enum<E>> E choice(JsonNode item, String name, E[] choices) throws ChemistryException {
        return Stream.of(choices)
                .filter(each -> nameOf(each).equals(item.path(name).asText()))
                .findFirst()
                .orElseThrow(() -> Json.damaged(item, name, "one that this Molwright knows"));
    }

    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    static ChemistryException damaged(JsonNode parent, String name, String expected) {
        final int longest = 120;
        String context = parent.toString();
        return new ChemistryException("\"" + name + "\" should be " + expected + " in "
                + (context.length() > longest ? context.substring(0, longest) + "…" : context));
    }
}
