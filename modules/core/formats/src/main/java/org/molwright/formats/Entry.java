package org.molwright.formats;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.molwright.chemistry.ChemicalNames;
import org.molwright.chemistry.Inchi;
import org.molwright.chemistry.Layout;
import org.molwright.chemistry.Perception;
import org.molwright.chemistry.Smiles;
import org.molwright.model.Bond;
import org.molwright.model.ChemistryException;
import org.molwright.model.Geometry;
import org.molwright.model.IonicForm;
import org.molwright.model.Molecule;
import org.molwright.model.Project;
import org.molwright.model.Remarks;
import org.molwright.model.Sites;
import org.molwright.model.Sketch;

/**
 * One record of a file.
 *
 * @param stated the molecule, where the record gives it without a drawing or a geometry, as a SMILES does
 * @param fields the data items of an SD record, in their order
 * @param notes sentences for the user on what the record said that could not be kept, to be told on opening
 *     it. Those that are warnings are in the project too.
 * @param notesOnSaving the like on losses so common and slight that they are told only when the record is written
 */
public record Entry(
        Project project,
        Optional<Molecule> stated,
        Map<String, String> fields,
        List<String> notes,
        List<String> notesOnSaving) {
    public Entry {
        notes = List.copyOf(notes);
        notesOnSaving = List.copyOf(notesOnSaving);
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
    }

    public static Entry of(Project project) {
        return new Entry(project, Optional.empty(), Map.of(), List.of(), List.of());
    }

    public static Entry of(String title, Molecule molecule) {
        return new Entry(Project.EMPTY.withTitle(title), Optional.of(molecule), Map.of(), List.of(), List.of());
    }

    public static Entry ofSmiles(String title, String smiles) throws ChemistryException {
        Remarks remarks = new Remarks();
        return of(title, Smiles.parse(smiles, remarks)).plus(remarks);
    }

    public static Entry ofInchi(String title, String inchi) throws ChemistryException {
        Remarks remarks = new Remarks();
        return of(title, Inchi.parse(inchi, remarks)).plus(remarks);
    }

    /** The structure of a chemical name, which is also its title. */
    public static Entry ofName(String name) throws ChemistryException {
        Remarks remarks = new Remarks();
        return of(name.strip(), ChemicalNames.parse(name, remarks)).plus(remarks);
    }

    public static Entry of(String title, Geometry geometry) {
        return of(Project.EMPTY.withTitle(title).withGeometry(geometry));
    }

    public String title() {
        return project.title();
    }

    public Optional<Geometry> geometry() {
        return project.geometry();
    }

    public Entry withProject(Project newProject) {
        return new Entry(newProject, stated, fields, notes, notesOnSaving);
    }

    public Entry withFields(Map<String, String> newFields) {
        return new Entry(project, stated, newFields, notes, notesOnSaving);
    }

    /** With these in place of {@link #allNotes}. */
    public Entry withNotes(List<String> newNotes) {
        return new Entry(project, stated, fields, newNotes, List.of());
    }

    public Entry plusNotes(List<String> more) {
        return new Entry(project, stated, fields, joined(notes, more), notesOnSaving);
    }

    /** With what a reader has to say. The warnings also go into the project, and stay with it. */
    public Entry plus(Remarks remarks) {
        return plusNotes(remarks.all()).withProject(project.plusWarnings(remarks.warnings()));
    }

    /** The ways in which the molecule may not be what its source meant. */
    public List<String> warnings() {
        return project.warnings();
    }

    /** The notes that are no warnings. */
    public List<String> plainNotes() {
        return notes.stream().filter(note -> !warnings().contains(note)).toList();
    }

    public Entry plusNoteOnSaving(String note) {
        return new Entry(project, stated, fields, notes, joined(notesOnSaving, List.of(note)));
    }

    /** All that a file written from this record will lack of the original. */
    public List<String> allNotes() {
        return joined(notes, notesOnSaving);
    }

    /** The molecule as stated or drawn, or else the geometry's. */
    public Molecule molecule() throws ChemistryException {
        if (stated.isPresent()) {
            return stated.get();
        }
        if (!project.sketch().isEmpty()) {
            return Perception.molecule(project.sketch());
        }
        Molecule molecule = geometry()
                .orElseThrow(() -> new ChemistryException("There are no atoms."))
                .molecule();
        if (!molecule.hasBondOrders()) {
            throw new ChemistryException("No bond orders fit these coordinates and this total charge.");
        }
        return molecule;
    }

    /** The drawing, laid out now if the record has none. That of a geometry, or of a complex with a charged
     * haptic ligand, shows it as chemists draw it. */
    public Sketch sketch() throws ChemistryException {
        if (!project.sketch().isEmpty()) {
            return project.sketch();
        }
        Molecule molecule = molecule();
        boolean respelled = molecule.bonds().stream()
                .filter(bond -> bond.kind() != Bond.Kind.COVALENT)
                .anyMatch(bond -> stated.isEmpty()
                        || (molecule.atom(bond.from()).charge() < 0 && Sites.isHaptic(molecule, bond)));
        return Layout.sketch(respelled ? IonicForm.neutralSpelling(molecule) : molecule);
    }

    /** The record with that drawing in its project. */
    public Entry drawn() throws ChemistryException {
        return withProject(project.withSketch(sketch()));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
