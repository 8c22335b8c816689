package org.molwright.optimization;

import java.awt.BorderLayout;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JScrollPane;
import javax.swing.JSpinner;
import javax.swing.JTable;
import javax.swing.SpinnerNumberModel;
import javax.swing.table.DefaultTableModel;
import org.molwright.builder.BuildOptions;
import org.molwright.builder.Stereoisomers;
import org.molwright.document.Document;
import org.molwright.document.Methods;
import org.molwright.document.Notice;
import org.molwright.document.Workspace;
import org.molwright.document.ui.DocumentWindow;
import org.molwright.document.ui.Form;
import org.molwright.document.ui.Tables;
import org.molwright.model.Project;
import org.netbeans.api.settings.ConvertAsProperties;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.StatusDisplayer;
import org.openide.util.NbBundle;
import org.openide.windows.TopComponent;

/** Lists the stereoisomers of the active document. Selecting a row draws that isomer, and makes it the geometry. */
@NbBundle.Messages("CTL_Isomers=Iso&mers...")
@TopComponent.Description(preferredID = IsomersWindow.ID)
@TopComponent.Registration(mode = "output", openAtStartup = false, position = 210)
@ActionID(category = "Window", id = "org.molwright.ShowIsomers")
@ActionReference(path = "Menu/Calculations", position = 210)
@TopComponent.OpenActionRegistration(displayName = "#CTL_Isomers", preferredID = IsomersWindow.ID)
@ConvertAsProperties(dtd = "-//org.molwright//Isomers//EN", autostore = false)
public final class IsomersWindow extends DocumentWindow {
    static final String ID = "Isomers";

    private final DefaultTableModel rows = Tables.readOnly(List.of("#", "Isomer"));
    private final JTable table = Tables.of("Isomers", rows);
    private final SpinnerNumberModel count = new SpinnerNumberModel(32, 1, Stereoisomers.MOST, 1);
    private final JCheckBox all = new JCheckBox("Also vary what is specified");
    private final JButton list = Controls.button("List", "Builds each isomer that the drawing leaves open", this::list);
    private final JButton export = Controls.button("Export...", "Writes the whole list to one file", this::export);

    /** A list is not saved. It stays for as long as its document shows what it was made from, or one of its isomers. */
    private final Map<Document, IsomerList> lists = new WeakHashMap<>();

    private List<IsomerList.Row> shown = List.of();
    private boolean marking;

    public IsomersWindow() {
        super("Isomers");
        table.getColumnModel().getColumn(0).setMaxWidth(48);
        table.getSelectionModel().addListSelectionListener(event -> {
            if (!marking && table.getSelectedRow() >= 0) {
                IsomerList.Row chosen = shown.get(table.getSelectedRow());
                Workspace.get()
                        .active()
                        .ifPresent(document -> document.edit("Show Isomer", chosen.shownIn(document.project())));
            }
        });
        all.setToolTipText("Sets aside the wedges and the places of the ligands that are drawn");
        JSpinner spinner = Form.spinner(count);
        add(Controls.row(Controls.label("At most:", spinner), spinner, all, list, export), BorderLayout.NORTH);
        add(new JScrollPane(table), BorderLayout.CENTER);
    }

    @Override
    protected void follow(Optional<Document> active) {
        Project project = active.map(Document::project).orElse(Project.EMPTY);
        List<IsomerList.Row> current = active.map(lists::get)
                .filter(found -> found.appliesTo(project))
                .map(IsomerList::rows)
                .orElse(List.of());
        marking = true;
        if (!current.equals(shown)) {
            shown = current;
            rows.setRowCount(0);
            shown.forEach(row -> rows.addRow(new String[] {
                String.valueOf(rows.getRowCount() + 1),
                row.description().isEmpty() ? "As drawn. Nothing is left open." : row.description()
            }));
        }
        IntStream.range(0, shown.size())
                .filter(row ->
                        project.geometry().equals(Optional.of(shown.get(row).geometry())))
                .findFirst()
                .ifPresentOrElse(row -> Tables.select(table, row), table::clearSelection);
        marking = false;
        list.setEnabled(!project.sketch().isEmpty() || project.geometry().isPresent());
        export.setEnabled(!shown.isEmpty());
    }

    void writeProperties(Properties stored) {}

    void readProperties(Properties stored) {}

    private void list(Document document) {
        int limit = count.getNumber().intValue();
        boolean varyAll = all.isSelected();
        BuildOptions options = Methods.buildOptions();
        document.jobs().submit("Listing isomers", (project, progress) -> {
            IsomerList found = IsomerList.of(project, varyAll, limit, options, progress);
            return () -> {
                lists.put(document, found);
                follow(Workspace.get().active());
                StatusDisplayer.getDefault()
                        .setStatusText(found.rows().size()
                                + (found.rows().size() == 1 ? " isomer." : " isomers. Click one to draw it."));
                Notice.of(found.notes(), List.of()).ifPresent(document::announce);
            };
        });
    }

    private void export(Document document) {
        Controls.export(
                document,
                "Export Isomers",
                shown.stream()
                        .map(row -> Controls.record(document, row.geometry(), Map.of("isomer", row.description())))
                        .toList());
    }
}
