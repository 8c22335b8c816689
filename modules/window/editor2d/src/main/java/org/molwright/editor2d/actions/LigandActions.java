package org.molwright.editor2d.actions;

import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.event.ActionEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.swing.AbstractAction;
import javax.swing.Action;
import javax.swing.JButton;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.molwright.chemistry.Groups;
import org.molwright.chemistry.LigandSeating;
import org.molwright.document.Workspace;
import org.molwright.document.ui.LineIcon;
import org.molwright.document.ui.Submenu;
import org.molwright.model.ChemistryException;
import org.molwright.model.Selection;
import org.molwright.model.Sketch;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.openide.util.NbBundle;
import org.openide.util.actions.Presenter;

/** The menu of ligands. One click adds a ligand to the selected metal, or to the only one. */
@NbBundle.Messages("CTL_AddLigand=Add Liga&nd")
public final class LigandActions {

    private LigandActions() {}

    @ActionID(category = Submenu.CATEGORY, id = "org.molwright.AddLigand")
    @ActionRegistration(displayName = "#CTL_AddLigand", lazy = false)
    @ActionReference(path = "Menu/Structure", position = 220)
    public static Action menu() {
        return new Submenu(
                Bundle.CTL_AddLigand(),
                () -> families().entrySet().stream()
                        .<JMenuItem>map(family -> {
                            JMenu menu = new JMenu(family.getKey());
                            family.getValue()
                                    .forEach(offer -> menu.add(offer.label() + " (" + offer.description() + ")")
                                            .addActionListener(event -> add(offer)));
                            return menu;
                        })
                        .toList());
    }

    @ActionID(category = Submenu.CATEGORY, id = "org.molwright.LigandPalette")
    @ActionRegistration(displayName = "#CTL_AddLigand", lazy = false)
    @ActionReference(path = "Toolbars/Templates", position = 150)
    public static Action palette() {
        return new PaletteButton();
    }

    private static Map<String, List<LigandSeating.Offer>> families() {
        return LigandSeating.offers().stream()
                .collect(Collectors.groupingBy(LigandSeating.Offer::family, LinkedHashMap::new, Collectors.toList()));
    }

    private static void add(LigandSeating.Offer offer) {
        Workspace.get().active().ifPresent(document -> {
            Selection selection = document.selection();
            SketchJobs.submit(
                    document,
                    "Add " + offer.label(),
                    sketch -> Groups.typed(sketch, target(sketch, selection), offer.label()));
        });
    }

    private static int target(Sketch sketch, Selection selection) throws ChemistryException {
        Set<Integer> selected = selection.atomsTouched(sketch);
        if (selected.size() == 1
                && LigandSeating.takesLigand(sketch, selected.iterator().next())) {
            return selected.iterator().next();
        }
        List<Integer> metals = selection.atomsTouchedOrAll(sketch).stream()
                .filter(id -> sketch.atom(id).element().isMetal())
                .toList();
        if (metals.size() != 1) {
            throw new ChemistryException("A ligand needs a metal. Draw or select one first.", metals);
        }
        return metals.get(0);
    }

    /** Opens all the ligands at once, a column for each family. */
    private static final class PaletteButton extends AbstractAction implements Presenter.Toolbar {

        PaletteButton() {
            super(Bundle.CTL_AddLigand());
        }

        @Override
        public Component getToolbarPresenter() {
            JButton button = new JButton(
                    LineIcon.of("M10 1.5 L17.5 4.5 L14.5 9 L5.5 9 L2.5 4.5 Z M10 5.5 L10 14 M4 18.5 L10 14 L16 18.5"));
            button.setToolTipText("Add Ligand");
            button.getAccessibleContext().setAccessibleName("Add Ligand");
            button.setFocusable(false);
            button.addActionListener(this);
            return button;
        }

        @Override
        public void actionPerformed(ActionEvent event) {
            if (event.getSource() instanceof Component source && source.isShowing()) {
                popup().show(source, 0, source.getHeight());
            }
        }

        private static JPopupMenu popup() {
            JPopupMenu popup = new JPopupMenu();
            popup.setLayout(new GridBagLayout());
            GridBagConstraints cell = new GridBagConstraints();
            cell.fill = GridBagConstraints.HORIZONTAL;
            cell.gridx = 0;
            families().forEach((family, offers) -> {
                JMenuItem heading = new JMenuItem(family);
                heading.setEnabled(false);
                cell.gridy = 0;
                popup.add(heading, cell);
                for (LigandSeating.Offer offer : offers) {
                    JMenuItem item = new JMenuItem(offer.label());
                    item.setToolTipText(offer.description());
                    item.addActionListener(event -> add(offer));
                    cell.gridy++;
                    popup.add(item, cell);
                }
                cell.gridx++;
            });
            return popup;
        }
    }
}
