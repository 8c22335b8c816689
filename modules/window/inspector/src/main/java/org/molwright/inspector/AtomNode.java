package org.molwright.inspector;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.molwright.chemistry.SpinStates;
import org.molwright.common.AtomRanges;
import org.molwright.document.Document;
import org.molwright.forcefield.AtomType;
import org.molwright.model.Atom;
import org.molwright.model.Axis;
import org.molwright.model.Decimals;
import org.molwright.model.Element;
import org.molwright.model.Geometry;
import org.molwright.model.MetalCenter;
import org.molwright.model.Molecule;
import org.molwright.model.Placements;
import org.molwright.model.Polyhedron;
import org.molwright.model.Project;
import org.molwright.model.SketchAtom;

/** A selected atom. Its chemistry is edited in the drawing, or in the geometry if nothing is drawn. */
final class AtomNode extends DocumentNode {

    private final int id;
    private final LivePerceivedValues perceived;

    AtomNode(Document document, int id, LivePerceivedValues perceived) {
        super(document);
        this.id = id;
        this.perceived = perceived;
        refreshOn(perceived);
    }

    @Override
    public String getDisplayName() {
        return "Atom " + label().orElse("");
    }

    @Override
    List<Property<?>> properties() {
        List<Property<?>> rows = new ArrayList<>(List.of(
                shown("Atom", "The element and number by which messages name the atom.", this::label),
                atomProperty(
                        "Element",
                        "The element's symbol.",
                        atom -> atom.element().symbol(),
                        (atom, text) -> atom.withElement(Element.ofSymbol(text)
                                .orElseThrow(() -> refusal("There is no element \"" + text + "\".")))),
                atomProperty(
                        "Charge",
                        "The formal charge.",
                        Atom::charge,
                        (atom, text) -> atom.withCharge(
                                wholeNumber(text, -AtomRanges.LARGEST_CHARGE, AtomRanges.LARGEST_CHARGE))),
                atomProperty(
                        "Radical",
                        "The number of unpaired electrons.",
                        Atom::unpairedElectrons,
                        (atom, text) -> wholeNumber(text, 0, 4) == atom.unpairedElectrons()
                                ? atom
                                : atom.withUnpairedElectrons(wholeNumber(text, 0, 4)))));
        if (atom().filter(atom -> atom.unpairedElectrons() > 0 && atom.unpairedElectrons() % 2 == 0)
                .isPresent()) {
            rows.add(atomProperty(
                    "Spin",
                    "Of a carbene or the like: singlet or triplet. Empty for the ground state.",
                    atom -> atom.spin() == Atom.Spin.UNSTATED
                            ? ""
                            : atom.spin().name().toLowerCase(Locale.ROOT),
                    AtomNode::withSpin));
        }
        rows.add(atomProperty(
                "Isotope",
                "The mass number; empty for natural abundance.",
                atom -> atom.isotope() == 0 ? "" : atom.isotope(),
                AtomNode::withIsotope));
        shownIfKnown(
                        "Implicit H",
                        "The hydrogens that are implied but not drawn.",
                        () -> drawn().map(atom -> document.sketch().implicitHydrogens(id))
                                .map(count -> count.isPresent() ? String.valueOf(count.getAsInt()) : "valence error"))
                .forEach(rows::add);
        rows.addAll(metalRows());
        if (inGeometry(Geometry::position).isPresent()) {
            rows.addAll(List.of(coordinate("x", Axis.X), coordinate("y", Axis.Y), coordinate("z", Axis.Z)));
        }
        rows.addAll(perceivedRows());
        return rows;
    }

    private List<Property<?>> metalRows() {
        Supplier<Optional<MetalValues>> metal =
                () -> Optional.ofNullable(perceived.get().metals().get(id));
        Supplier<Optional<MetalCenter>> center = () -> metal.get().map(MetalValues::center);
        Supplier<List<Polyhedron>> shapes = () -> center.get()
                .map(each -> Polyhedron.withCorners(each.sites().size()))
                .orElse(List.of());
        Stream<Property<?>> shape = metal.get().flatMap(MetalValues::shape).stream()
                .map(any -> chosen(
                        "Shape",
                        "How the ligands lie round the metal. A ring or alkene that is bound face-on is one site.",
                        () -> metal.get().flatMap(MetalValues::shape).map(Polyhedron::description),
                        () -> shapes.get().stream().map(Polyhedron::description).toList(),
                        text -> shapes.get().stream()
                                .filter(each -> each.description().equals(text))
                                .forEach(each -> MetalValues.changeShape(document, id, each))));
        return Stream.of(
                        shownIfKnown(
                                "Oxidation state",
                                "The metal's charge once each ligand has taken its electron pairs.",
                                () -> center.get().map(SpinStates::oxidationLabel)),
                        shownIfKnown(
                                "d count",
                                "The d electrons that the metal keeps in that oxidation state.",
                                () -> center.get().filter(MetalCenter::isDBlock).map(each -> "d" + each.dCount())),
                        shownIfKnown(
                                "Electron count",
                                "The metal's valence electrons, with those that its ligands give.",
                                () -> center.get().map(each -> String.valueOf(each.electronCount()))),
                        shape,
                        shownIfKnown(
                                "Isomer",
                                "Calculations > Isomers lists the others.",
                                () -> metal.get().map(MetalValues::isomer)))
                .<Property<?>>flatMap(rows -> rows)
                .toList();
    }

    private List<Property<?>> perceivedRows() {
        List<Property<?>> rows = new ArrayList<>();
        rows.add(shown(
                "Force field",
                "The one that the type and partial charge are from.",
                () -> Optional.of(perceived.get().forceField())));
        // Nearly every atom has a type, so these rows are there while it is still being worked out.
        if (perceived.get().equals(PerceivedValues.NONE) || type().isPresent()) {
            rows.add(shown("Type", "The force field's atom type.", () -> type().map(AtomType::name)));
            rows.add(shown(
                    "Partial charge",
                    "The force field's, in elementary charges.",
                    () -> type().map(type -> Decimals.of(type.charge(), 4))));
        }
        shownIfKnown(
                        "CIP label",
                        "R or S, by the Cahn-Ingold-Prelog rules.",
                        () -> Optional.ofNullable(perceived.get().labels().get(Set.of(id))))
                .forEach(rows::add);
        return rows;
    }

    private Optional<Atom> atom() {
        return drawn().map(SketchAtom::atom)
                .or(() -> inGeometry((geometry, index) -> geometry.molecule().atom(index)));
    }

    private Property<String> atomProperty(
            String name, String description, Function<Atom, Object> reader, BiFunction<Atom, String, Atom> writer) {
        Supplier<Optional<String>> text = () -> atom().map(reader).map(String::valueOf);
        if (document.sketch().isEmpty()) {
            return editable(
                    name,
                    description,
                    text,
                    value -> editGeometry("Set " + name, (geometry, index) -> {
                        Molecule molecule = geometry.molecule();
                        List<Atom> atoms = new ArrayList<>(molecule.atoms());
                        atoms.set(index, writer.apply(atoms.get(index), value));
                        return atoms.equals(molecule.atoms())
                                ? geometry
                                : new Geometry(
                                        new Molecule(atoms, molecule.bonds(), molecule.stereo()),
                                        geometry.positions(),
                                        "");
                    }));
        }
        if (drawn().isEmpty()) {
            return shown(name, description, text);
        }
        return editable(
                name,
                description,
                text,
                value -> drawn().ifPresent(atom -> document.editSketch(
                        "Set " + name, document.sketch().withAtom(atom.with(writer.apply(atom.atom(), value))))));
    }

    private Property<String> coordinate(String name, Axis axis) {
        Supplier<Optional<String>> text = () -> inGeometry(
                (geometry, index) -> Decimals.of(geometry.position(index).dot(axis.direction()), 4));
        return editable(name + " (Å)", "The position in the 3D geometry.", text, value -> {
            String old = text.get()
                    .orElseThrow(() -> refusal("The atom has no 3D position yet. Convert 2D to 3D gives it one."));
            if (!value.equals(old)) {
                editGeometry("Set " + name, (geometry, index) -> {
                    BitSet moved = new BitSet();
                    moved.set(index);
                    double shift = number(value) - geometry.position(index).dot(axis.direction());
                    return Placements.translated(
                            geometry, moved, axis.direction().times(shift));
                });
            }
        });
    }

    private void editGeometry(String name, BiFunction<Geometry, Integer, Geometry> edit) {
        inGeometry(edit)
                .ifPresent(edited -> document.edit(name, document.project().withGeometry(edited)));
    }

    private Optional<AtomType> type() {
        return Optional.ofNullable(perceived.get().types().get(id));
    }

    private static Atom withSpin(Atom atom, String text) {
        return atom.withSpin(
                switch (text.toLowerCase(Locale.ROOT)) {
                    case "" -> Atom.Spin.UNSTATED;
                    case "singlet", "1" -> Atom.Spin.SINGLET;
                    case "triplet", "3" -> Atom.Spin.TRIPLET;
                    default -> throw refusal("Enter singlet or triplet, or nothing for the ground state.");
                });
    }

    private static Atom withIsotope(Atom atom, String text) {
        return atom.withIsotope(
                text.isEmpty() || text.equals("0")
                        ? 0
                        : wholeNumber(text, atom.element().atomicNumber(), AtomRanges.HEAVIEST_ISOTOPE));
    }

    private Optional<String> label() {
        return labelOf(document.project(), id);
    }

    /** From the drawing, or else from the geometry. Empty if neither has the atom. */
    static Optional<String> labelOf(Project project, int atomId) {
        return project.sketch().contains(atomId)
                ? Optional.of(project.sketch().label(atomId))
                : project.geometry().stream()
                        .map(Geometry::molecule)
                        .flatMap(molecule -> molecule.indexOf(atomId).stream().mapToObj(molecule::label))
                        .findFirst();
    }

    private Optional<SketchAtom> drawn() {
        return document.sketch().contains(id) ? Optional.of(document.sketch().atom(id)) : Optional.empty();
    }

    private <T> Optional<T> inGeometry(BiFunction<Geometry, Integer, T> reader) {
        return document.project()
                .geometry()
                .flatMap(geometry -> geometry.molecule().indexOf(id).stream()
                        .mapToObj(index -> reader.apply(geometry, index))
                        .findFirst());
    }
}
