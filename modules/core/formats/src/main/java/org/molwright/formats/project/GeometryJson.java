package org.molwright.formats.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.molwright.chemistry.AtomLimit;
import org.molwright.model.Atom;
import org.molwright.model.Bond;
import org.molwright.model.ChemistryException;
import org.molwright.model.Constraint;
import org.molwright.model.Geometry;
import org.molwright.model.Molecule;
import org.molwright.model.Position;
import org.molwright.model.Project;
import org.molwright.model.Remarks;
import org.molwright.model.Sketch;
import org.molwright.model.SketchAtom;

/** The geometry: an RDKit binary, which is all MoleditPy reads, and readable lists with more precise positions. */
final class GeometryJson {
    /** By their number of atoms, less two. */
    private static final List<String> CONSTRAINT_KINDS = List.of("Distance", "Angle", "Dihedral");

    private static final Set<Integer> KEPT_BOND_TYPES = Set.of(1, 2, 3, RdkitCodes.AROMATIC_BOND);

    private GeometryJson() {}

    static ObjectNode write(Geometry geometry, Project project) throws ChemistryException {
        Molecule molecule = geometry.molecule();
        AtomLimit.check(molecule.atomCount(), molecule.bonds().size());
        RdkitWriter binary = new RdkitWriter(geometry);
        ObjectNode structure =
                Json.object().put("mol_binary_base64", Base64.getEncoder().encodeToString(binary.bytes()));
        ArrayNode atoms = structure.putArray("atoms");
        for (int index = 0; index < molecule.atomCount(); index++) {
            Atom atom = molecule.atom(index);
            Position at = geometry.position(index);
            atoms.addObject()
                    .put("index", index)
                    .put("symbol", atom.element().symbol())
                    .put("atomic_number", atom.element().atomicNumber())
                    .put("x", at.x())
                    .put("y", at.y())
                    .put("z", at.z())
                    .put("formal_charge", atom.charge())
                    .put("num_explicit_hs", 0)
                    .put("num_implicit_hs", 0)
                    .put(
                            "original_id",
                            atom.isDrawn() && !project.sketch().isEmpty() ? Integer.valueOf(atom.id()) : null);
        }
        ArrayNode bonds = structure.putArray("bonds");
        for (Bond bond : molecule.bonds()) {
            bonds.addObject()
                    .put("atom1", bond.from())
                    .put("atom2", bond.to())
                    .put("order", binary.typeCode(bond))
                    .put("is_aromatic", binary.typeCode(bond) == RdkitCodes.AROMATIC_BOND)
                    .put("stereo", binary.stereoCode(bond));
        }
        ArrayNode constraints = structure.put("num_conformers", 1).putArray("constraints_3d");
        for (Constraint constraint : project.constraints().stream()
                .filter(each -> !each.isFrozenAtom())
                .toList()) {
            ArrayNode written = constraints
                    .addArray()
                    .add(CONSTRAINT_KINDS.get(constraint.atoms().size() - 2));
            constraint.atoms().forEach(written.addArray()::add);
            written.add(constraint.target()).add(constraint.forceConstant());
        }
        return structure;
    }

    static Geometry read(JsonNode structure, Sketch sketch, String method, Remarks remarks) throws ChemistryException {
        StoredModel model =
                structure.hasNonNull("mol_binary_base64") ? fromBinary(structure, remarks) : fromLists(structure);
        if (model.bonds().stream()
                .anyMatch(bond -> !KEPT_BOND_TYPES.contains(bond.type()) && !model.isCoordinate(bond))) {
            remarks.warn(
                    "Dative, zero-order and other special bonds of the 3D model that are not to a metal or to boron were read as single bonds.");
        }
        Geometry geometry = model.geometry(atomIds(structure.path("atoms"), model.atoms(), sketch), sketch);
        return new Geometry(geometry.molecule(), geometry.positions(), method);
    }

    static List<Constraint> constraints(JsonNode structure, Molecule molecule, Remarks remarks) {
        List<Constraint> constraints = new ArrayList<>();
        for (JsonNode stored : structure.path("constraints_3d")) {
            List<Integer> atoms =
                    stored.path(1).valueStream().map(JsonNode::intValue).toList();
            Constraint constraint = new Constraint(
                    atoms, stored.path(2).asDouble(), stored.path(3).asDouble(Constraint.DEFAULT_FORCE_CONSTANT));
            if (Set.copyOf(atoms).size() == atoms.size()
                    && atoms.stream().allMatch(atom -> atom >= 0 && atom < molecule.atomCount())) {
                constraints.add(constraint);
            } else {
                remarks.note("Constraints that name an atom twice, or one that the 3D model lacks, were not kept.");
            }
        }
        return constraints;
    }

    private static StoredModel fromBinary(JsonNode structure, Remarks remarks) throws ChemistryException {
        boolean hasLists = structure.path("atoms").path(0).has("x");
        StoredModel model;
        try {
            model = RdkitReader.read(
                    Base64.getMimeDecoder()
                            .decode(structure.path("mol_binary_base64").asText()),
                    remarks);
        } catch (RdkitReader.UnsupportedFeatureException e) {
            if (!hasLists) {
                throw e;
            }
            remarks.warn(e.getMessage() + " They were not kept, nor were its radicals and isotopes.");
            return fromLists(structure);
        }
        // The binary has single precision, and is what MoleditPy shows: the list's more precise positions are used
        // only where they agree with it.
        final double rounding = 1e-3;
        List<Position> listed = hasLists ? positions(structure.path("atoms")) : List.of();
        boolean refines = listed.size() == model.positions().size()
                && IntStream.range(0, listed.size())
                        .allMatch(atom ->
                                listed.get(atom).distanceTo(model.positions().get(atom)) < rounding);
        return refines
                ? new StoredModel(model.atoms(), listed, model.hydrogenCounts(), model.bonds(), model.hasBondOrders())
                : model;
    }

    private static StoredModel fromLists(JsonNode structure) throws ChemistryException {
        AtomLimit.check(structure.path("atoms").size(), structure.path("bonds").size());
        List<Atom> atoms = new ArrayList<>();
        List<Integer> hydrogens = new ArrayList<>();
        for (JsonNode atom : Json.list(structure, "atoms")) {
            atoms.add(Atom.of(atoms.size(), Json.element(atom)).withCharge(Json.small(atom, "formal_charge")));
            hydrogens.add(Json.small(atom, "num_explicit_hs") + Json.small(atom, "num_implicit_hs"));
        }
        List<StoredModel.StoredBond> bonds = new ArrayList<>();
        for (JsonNode bond : Json.list(structure, "bonds")) {
            bonds.add(new StoredModel.StoredBond(
                    Json.integer(bond, "atom1"), Json.integer(bond, "atom2"), Json.integer(bond, "order")));
        }
        return new StoredModel(atoms, positions(structure.path("atoms")), hydrogens, bonds, true);
    }

    private static List<Position> positions(JsonNode atoms) throws ChemistryException {
        List<Position> positions = new ArrayList<>();
        for (JsonNode atom : atoms) {
            positions.add(new Position(Json.number(atom, "x"), Json.number(atom, "y"), Json.number(atom, "z")));
        }
        return positions;
    }

    /** Early files have no ids; there the drawn atoms come first, in their order. */
    private static int[] atomIds(JsonNode listed, List<Atom> atoms, Sketch sketch) throws ChemistryException {
        int[] ids = new int[atoms.size()];
        boolean hasIds = listed.valueStream().anyMatch(atom -> atom.hasNonNull("original_id"));
        List<SketchAtom> drawn = sketch.atoms();
        boolean inOrder = !hasIds
                && drawn.size() <= ids.length
                && IntStream.range(0, drawn.size())
                        .allMatch(index ->
                                drawn.get(index).element() == atoms.get(index).element());
        for (int index = 0; index < ids.length; index++) {
            if (sketch.isEmpty()) {
                ids[index] = index;
            } else if (listed.path(index).hasNonNull("original_id")) {
                ids[index] = Json.integer(listed.path(index), "original_id");
            } else {
                ids[index] = inOrder && index < drawn.size() ? drawn.get(index).id() : Atom.undrawnId(index);
            }
        }
        return ids;
    }
}
