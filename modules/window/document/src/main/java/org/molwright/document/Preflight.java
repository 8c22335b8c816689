package org.molwright.document;

import java.awt.BorderLayout;
import java.awt.Dialog;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.molwright.chemistry.SpinStates;
import org.molwright.document.ui.Dialogs;
import org.molwright.document.ui.FindingList;
import org.molwright.document.ui.Form;
import org.molwright.document.ui.SpinChoice;
import org.molwright.inputs.ExportCheck;
import org.molwright.model.ChemistryException;
import org.molwright.model.ElectronicState;
import org.openide.DialogDescriptor;
import org.openide.DialogDisplayer;

/** The check before a geometry leaves for another program. With no finding, it stays out of the way. */
public final class Preflight {
    private static final String GO_ON = "Export Anyway";
    private static final String CONFIRM = "Confirm and Export";

    private Preflight() {}

    /** Runs the export if nothing is found, or if the user says so. */
    public static void check(Document document, Runnable export) {
        check(document, finding -> true, export);
    }

    /** The same for a picture or a printable model, which has no spin. */
    public static void checkShape(Document document, Runnable export) {
        check(document, finding -> !asksForSpin(finding), export);
    }

    public static boolean asksForSpin(ExportCheck.Finding finding) {
        return finding.kind() == ExportCheck.Kind.UNCONFIRMED_SPIN;
    }

    private static void check(Document document, Predicate<ExportCheck.Finding> matters, Runnable export) {
        // A live update that is under way would give way to the check, which would then find the geometry outdated.
        document.jobs()
                .whenIdle(() -> document.jobs().submit("Checking the geometry", (project, progress) -> {
                    ElectronicState state = project.state()
                            .orElseThrow(() -> new ChemistryException("There is no geometry to export yet."));
                    List<ExportCheck.Finding> findings = ExportCheck.all(project, Optional.empty()).stream()
                            .filter(matters)
                            .toList();
                    List<SpinStates.Option> spins = findings.stream().anyMatch(Preflight::asksForSpin)
                            ? SpinStates.of(project.geometry().orElseThrow().molecule(), state.charge())
                            : List.of();
                    return () -> {
                        if (findings.isEmpty() || confirm(document, findings, state, spins)) {
                            export.run();
                        }
                    };
                }));
    }

    private static boolean confirm(
            Document document,
            List<ExportCheck.Finding> findings,
            ElectronicState state,
            List<SpinStates.Option> spins) {
        FindingList list = new FindingList();
        list.show(document, findings);
        Form form = new Form();
        form.addAcross(list);
        boolean spin = findings.stream().anyMatch(Preflight::asksForSpin);
        SpinnerNumberModel multiplicity = new SpinnerNumberModel(
                state.multiplicity(),
                2 - state.multiplicity() % 2,
                Math.max(ChosenState.MOST_MULTIPLICITY, state.multiplicity()),
                2);
        if (spin) {
            JSpinner spinner = Form.spinner(multiplicity);
            spinner.setName("Multiplicity");
            JPanel row = new JPanel(new BorderLayout());
            row.add(spinner, BorderLayout.LINE_START);
            form.add("Multiplicity", row).setLabelFor(spinner);
            SpinChoice choice = new SpinChoice(form, multiplicity::setValue);
            multiplicity.addChangeListener(
                    event -> choice.offer(spins, multiplicity.getNumber().intValue()));
            spins.stream().findFirst().ifPresent(likely -> multiplicity.setValue(likely.multiplicity()));
            choice.offer(spins, multiplicity.getNumber().intValue());
        }
        String proceed = spin && findings.size() == 1 ? CONFIRM : GO_ON;
        Object[] options = {proceed, DialogDescriptor.CANCEL_OPTION};
        // Enter must not export what was just found wrong.
        Object preferred = proceed.equals(CONFIRM) ? proceed : DialogDescriptor.CANCEL_OPTION;
        DialogDescriptor descriptor = new DialogDescriptor(
                form.panel(),
                "Check Before Export",
                true,
                options,
                preferred,
                DialogDescriptor.DEFAULT_ALIGN,
                null,
                null);
        descriptor.setValue(DialogDescriptor.CANCEL_OPTION);
        Dialog dialog = DialogDisplayer.getDefault().createDialog(descriptor);
        Dialogs.placeClearOfView(dialog);
        dialog.setVisible(true);
        dialog.dispose();
        return proceed.equals(descriptor.getValue())
                && (!spin
                        || choose(
                                document,
                                new ElectronicState(
                                        state.charge(), multiplicity.getNumber().intValue())));
    }

    private static boolean choose(Document document, ElectronicState state) {
        try {
            ChosenState.set(document, state);
            return true;
        } catch (ChemistryException e) {
            Dialogs.showError("Cannot Export", String.valueOf(e.getMessage()));
            return false;
        }
    }
}
