package org.molwright.formats.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.molwright.model.BondMark;
import org.molwright.model.ChemistryException;
import org.molwright.model.Polyhedron;
import org.molwright.model.Selection;
import org.molwright.model.Sketch;
import org.molwright.model.SketchBond;

/** What MoleditPy's drawing lacks of a complex: dative bonds that are no arrows, and the shapes that the user has set. */
final class DrawnMetalExtras {
    static final List<String> KEYS = List.of("dative_bonds", "shapes");

    private DrawnMetalExtras() {}

    static void write(ObjectNode extras, Sketch sketch) {
        ArrayNode dative = extras.putArray("dative_bonds");
        sketch.bonds().stream()
                .filter(bond -> bond.dative() && bond.mark() != BondMark.COORDINATE)
                .forEach(bond -> dative.addObject().put("atom1", bond.from()).put("atom2", bond.to()));
        ArrayNode shapes = extras.putArray("shapes");
        sketch.atoms()
                .forEach(atom -> atom.shape()
                        .ifPresent(shape ->
                                shapes.addObject().put("atom", atom.id()).put("shape", Json.nameOf(shape))));
    }

    static Sketch restore(JsonNode extras, Sketch plain) throws ChemistryException {
        Map<Selection.Ends, SketchBond> dative = new LinkedHashMap<>();
        for (JsonNode item : extras.path("dative_bonds")) {
            SketchBond bond = plain.bondBetween(Json.integer(item, "atom1"), Json.integer(item, "atom2"))
                    .orElseThrow(() -> Json.damaged(item, "atom2", "a bonded atom"));
            dative.put(Selection.Ends.of(bond), bond.withDative(true));
        }
        Map<Integer, Polyhedron> shapes = new HashMap<>();
        for (JsonNode item : extras.path("shapes")) {
            shapes.put(Json.integer(item, "atom"), Json.choice(item, "shape", Polyhedron.values()));
        }
        return plain.withBonds(dative.values())
                .withAtomsChanged(shapes.keySet(), atom -> atom.withShape(Optional.ofNullable(shapes.get(atom.id()))));
    }
}
