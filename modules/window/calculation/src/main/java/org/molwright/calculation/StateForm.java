package org.molwright.calculation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.molwright.chemistry.SpinStates;
import org.molwright.document.ChosenState;
import org.molwright.document.Derivation;
import org.molwright.document.Document;
import org.molwright.document.Workspace;
import org.molwright.document.ui.Form;
import org.molwright.document.ui.SpinChoice;
import org.molwright.model.ChemistryException;
import org.molwright.model.ElectronicState;
import org.molwright.model.Molecule;
import org.molwright.model.Project;

/** The charge and multiplicity of the active document. A possible state is stored in the project at once. */
final class StateForm {

    private final JSpinner charge = Form.spinner(new SpinnerNumberModel(0, null, null, 1));
    private final JSpinner multiplicity = Form.spinner(new SpinnerNumberModel(1, 1, ChosenState.MOST_MULTIPLICITY, 2));
    private final JButton button = new JButton();
    private final SpinChoice spinChoice;
    private final Derivation<Optional<Subject>, List<SpinStates.Option>> spinStates;
    private final Runnable onChange;
    private List<SpinStates.Option> offered = List.of();
    private Optional<ElectronicState> shown = Optional.empty();
    private Optional<String> refusal = Optional.empty();
    private boolean filling;

    private record Subject(Molecule molecule, int charge) {}

    StateForm(Form form, Runnable onChange) {
        this.onChange = onChange;
        charge.setName("Charge");
        multiplicity.setName("Multiplicity");
        form.add("Charge", charge);
        form.add("Multiplicity", multiplicity);
        spinChoice = new SpinChoice(
                form, chosen -> choose(molecule -> new ElectronicState((Integer) charge.getValue(), chosen)));
        spinStates = new Derivation<>(
                subject -> subject.map(each -> SpinStates.of(each.molecule(), each.charge()))
                        .orElse(List.of()),
                found -> {
                    offered = found;
                    Workspace.get().active().map(Document::project).ifPresent(this::showOffer);
                });
        form.addAcross(button);
        charge.addChangeListener(
                event -> choose(molecule -> ElectronicState.withCharge(molecule, (Integer) charge.getValue())));
        multiplicity.addChangeListener(event -> choose(molecule -> typed()));
        button.addActionListener(event -> Workspace.get().active().ifPresent(document -> {
            if (needsConfirming(document.project())) {
                choose(molecule ->
                        new ElectronicState(typed().charge(), likelyInstead().orElse(typed().multiplicity())));
            } else {
                shown = Optional.empty();
                refusal = Optional.empty();
                ChosenState.clear(document);
                onChange.run();
            }
        }));
    }

    /** Why what is typed cannot be. */
    Optional<String> refusal() {
        return refusal;
    }

    void follow(Project project) {
        if (!project.state().equals(shown)) {
            shown = project.state();
            refusal = Optional.empty();
            filling = true;
            charge.setValue(shown.map(ElectronicState::charge).orElse(0));
            multiplicity.setValue(shown.map(ElectronicState::multiplicity).orElse(1));
            filling = false;
        }
        spinStates.update(project.geometry()
                .flatMap(each -> shown.map(state -> new Subject(each.molecule(), state.charge()))));
        showOffer(project);
        charge.setEnabled(shown.isPresent());
        multiplicity.setEnabled(shown.isPresent());
        button.setEnabled(needsConfirming(project) || project.chosenState().isPresent() || refusal.isPresent());
    }

    private void showOffer(Project project) {
        spinChoice.offer(offered, typed().multiplicity());
        button.setText(
                needsConfirming(project)
                        ? likelyInstead()
                                .map(likely -> "Use Multiplicity " + likely)
                                .orElse("Confirm Spin")
                        : "Take from Structure");
    }

    /** The likeliest multiplicity of a complex, if another is shown. */
    private Optional<Integer> likelyInstead() {
        return offered.stream()
                .findFirst()
                .map(SpinStates.Option::multiplicity)
                .filter(likely -> likely != typed().multiplicity());
    }

    private static boolean needsConfirming(Project project) {
        return project.chosenState().isEmpty()
                && project.geometry()
                        .filter(each ->
                                !ElectronicState.uncertainAtoms(each.molecule()).isEmpty())
                        .isPresent();
    }

    private ElectronicState typed() {
        return new ElectronicState((Integer) charge.getValue(), (Integer) multiplicity.getValue());
    }

    private void choose(Function<Molecule, ElectronicState> wanted) {
        Optional<Document> document = Workspace.get()
                .active()
                .filter(each -> !filling && each.project().geometry().isPresent());
        if (document.isPresent()) {
            Molecule molecule =
                    document.get().project().geometry().orElseThrow().molecule();
            refusal = Optional.empty();
            try {
                ChosenState.set(document.get(), wanted.apply(molecule));
            } catch (ChemistryException e) {
                refusal = Optional.of(String.valueOf(e.getMessage()));
            }
            onChange.run();
        }
    }
}
