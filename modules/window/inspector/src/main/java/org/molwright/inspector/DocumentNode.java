package org.molwright.inspector;

import java.beans.PropertyEditor;
import java.beans.PropertyEditorSupport;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.stream.Stream;
import javax.swing.event.ChangeListener;
import org.jspecify.annotations.Nullable;
import org.molwright.document.Document;
import org.molwright.document.ui.PlainText;
import org.molwright.document.ui.TypedNumbers;
import org.molwright.formats.Entry;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.PropertySupport;
import org.openide.nodes.Sheet;
import org.openide.util.Exceptions;
import org.openide.util.WeakListeners;

/** A node whose properties are read from the document each time, and edited through its undo history. */
abstract class DocumentNode extends AbstractNode {

    /** In Å. */
    private static final double FURTHEST = 99_999;

    final Document document;

    private final ChangeListener follow = event -> refresh();
    private Entry shown;

    /** The names of the rows of each section. Empty until the sheet is first asked for. */
    private List<List<String>> rowNames = List.of();

    DocumentNode(Document document) {
        super(Children.LEAF);
        this.document = document;
        shown = document.entry();
        document.addChangeListener(WeakListeners.change(follow, document));
    }

    /** Those that apply at present. */
    abstract List<Property<?>> properties();

    /** They get a section of their own. */
    List<Property<?>> dataFields() {
        return List.of();
    }

    final void refreshOn(LivePerceivedValues perceived) {
        perceived.addChangeListener(event -> fireValues());
    }

    @Override
    protected final Sheet createSheet() {
        Sheet.Set set = Sheet.createPropertiesSet();
        List<Property<?>> rows = properties();
        List<Property<?>> data = dataFields();
        rows.forEach(set::put);
        rowNames = namesOf(rows, data);
        Sheet sheet = new Sheet();
        sheet.put(set);
        if (!data.isEmpty()) {
            Sheet.Set fields = new Sheet.Set();
            fields.setName("Data Fields");
            data.forEach(fields::put);
            sheet.put(fields);
        }
        return sheet;
    }

    /** A read-only row, or none while the reader gives no text. */
    static Stream<Property<?>> shownIfKnown(String name, String description, Supplier<Optional<String>> reader) {
        return reader.get().orElse("").isEmpty() ? Stream.empty() : Stream.of(shown(name, description, reader));
    }

    /** The reader gives nothing where the value does not apply, or once the atom is gone. */
    static Property<String> shown(String name, String description, Supplier<Optional<String>> reader) {
        return plain(new PropertySupport.ReadOnly<>(name, String.class, name, description) {
            @Override
            public String getValue() {
                return reader.get().orElse("");
            }

            /** The sheet would gray the value out, although it is there to be read. */
            @Override
            public @Nullable Object getValue(String attribute) {
                return attribute.equals("htmlDisplayValue")
                        ? "<font color='!textText'>" + PlainText.escaped(getValue())
                        : super.getValue(attribute);
            }
        });
    }

    /** The writer throws {@link #refusal} for a value that it cannot take. */
    static Property<String> editable(
            String name, String description, Supplier<Optional<String>> reader, Consumer<String> writer) {
        return plain(new PropertySupport.ReadWrite<>(name, String.class, name, description) {
            @Override
            public String getValue() {
                return reader.get().orElse("");
            }

            @Override
            public void setValue(String value) {
                writer.accept(value.strip());
            }
        });
    }

    /** A row with a list to choose from. */
    static Property<String> chosen(
            String name,
            String description,
            Supplier<Optional<String>> reader,
            Supplier<List<String>> choices,
            Consumer<String> writer) {
        Property<String> property = plain(new PropertySupport.ReadWrite<>(name, String.class, name, description) {
            @Override
            public String getValue() {
                return reader.get().orElse("");
            }

            @Override
            public void setValue(String value) {
                if (!value.equals(getValue())) {
                    writer.accept(value);
                }
            }

            @Override
            public PropertyEditor getPropertyEditor() {
                return new PropertyEditorSupport() {
                    @Override
                    public String[] getTags() {
                        return choices.get().toArray(String[]::new);
                    }
                };
            }
        });
        property.setValue("canEditAsText", false);
        return property;
    }

    /** The property sheet shows the message and keeps the old value. */
    static IllegalArgumentException refusal(String message) {
        return Exceptions.attachLocalizedMessage(
                Exceptions.attachSeverity(new IllegalArgumentException(message), Level.FINE), message);
    }

    static int wholeNumber(String text, int least, int most) {
        if (!text.matches("[+-]?\\d{1,4}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw refusal("Enter a whole number from " + least + " to " + most + ".");
        }
        return Integer.parseInt(text);
    }

    static double number(String text) {
        return TypedNumbers.parse(text, -FURTHEST, FURTHEST)
                .orElseThrow(() -> refusal("Enter a number, such as -1.25."));
    }

    private static Property<String> plain(Property<String> property) {
        property.setValue("suppressCustomEditor", true);
        return property;
    }

    private static List<List<String>> namesOf(List<Property<?>> rows, List<Property<?>> data) {
        return Stream.of(rows, data)
                .map(section -> section.stream().map(Property::getName).toList())
                .toList();
    }

    private void refresh() {
        if (!document.entry().equals(shown)) {
            shown = document.entry();
            fireDisplayNameChange(null, null);
            fireValues();
        }
    }

    private void fireValues() {
        if (rowNames.isEmpty()) {
            return;
        }
        if (!rowNames.equals(namesOf(properties(), dataFields()))) {
            setSheet(createSheet());
        }
        firePropertyChange(null, null, null);
        // A sheet of several nodes ignores a change without a name, and repaints all its rows for one with a name.
        firePropertyChange(rowNames.get(0).get(0), null, null);
    }
}
