package org.molwright.document.ui;

import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import org.molwright.chemistry.SpinStates;

/**
 * A row that offers the multiplicities of a complex, the likeliest first. Its tooltip says why. It is hidden while
 * there are none.
 *
 * <p>Internal: public only for Molwright's own modules.
 */
public final class SpinChoice {
    private final JComboBox<String> states = new JComboBox<>();
    private final JLabel label;

    private List<SpinStates.Option> options = List.of();
    private boolean filling;

    /** Adds itself to the form. The receiver gets each multiplicity that the user chooses. */
    public SpinChoice(Form form, IntConsumer receiver) {
        states.setName("Spin state");
        label = form.add("Spin state", states);

        states.addActionListener(event -> {
            if (!filling && states.getSelectedIndex() >= 0) {
                receiver.accept(options.get(states.getSelectedIndex()).multiplicity());
            }
        });
        offer(List.of(), 1);
    }

    public void offer(List<SpinStates.Option> newOptions, int multiplicity) {
        filling = true;
        if (!newOptions.equals(options)) {
            options = newOptions;
            states.removeAllItems();
            options.forEach(option ->
                    states.addItem(option.name() + ", " + (states.getItemCount() == 0 ? "likely" : option.reason())));
            options.stream()
                    .findFirst()
                    .ifPresent(likely ->
                            states.setToolTipText(likely.multiplicity() + " is likely: " + likely.reason() + "."));
        }
        states.setSelectedIndex(
                options.stream().map(SpinStates.Option::multiplicity).toList().indexOf(multiplicity));
        label.setVisible(!options.isEmpty());
        states.setVisible(!options.isEmpty());
        filling = false;
    }
}
