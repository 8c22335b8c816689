package org.molwright.formats.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.molwright.model.Bond;
import org.molwright.model.BondOrder;
import org.molwright.model.ChemistryException;
import org.molwright.model.Molecule;
import org.molwright.model.Polyhedron;
import org.molwright.model.Position;
import org.molwright.model.Stereo;

/** What a geometry says about its metals, which the RDKit binary that MoleditPy reads does not: contacts and arrangements. */
final class CoordinationExtras {
    static final List<String> KEYS = List.of("bond_kinds", "arrangements");

    private CoordinationExtras() {}

    static void write(ObjectNode extras, Molecule molecule) {
        ArrayNode kinds = extras.putArray("bond_kinds");
        molecule.bonds().stream()
                .filter(bond -> bond.kind() != Bond.Kind.COVALENT)
                .forEach(bond -> kinds.addObject()
                        .put("atom1", bond.from())
                        .put("atom2", bond.to())
                        .put("kind", Json.nameOf(bond.kind())));
        ArrayNode arrangements = extras.putArray("arrangements");
        for (Stereo stereo : molecule.stereo()) {
            if (stereo instanceof Stereo.Arrangement arrangement) {
                ArrayNode sites = arrangements
                        .addObject()
                        .put("center", arrangement.center())
                        .put("shape", Json.nameOf(arrangement.shape()))
                        .put("handed", arrangement.handed())
                        .putArray("sites");
                arrangement.sites().forEach(site -> site.forEach(sites.addArray()::add));
            }
        }
    }

    /** A stored arrangement takes the place of the one that the positions gave, unless the ligands have been moved out of it. */
    static Molecule restore(JsonNode extras, Molecule plain, List<Position> positions) throws ChemistryException {
        List<Bond> special = new ArrayList<>();
        for (JsonNode item : extras.path("bond_kinds")) {
            special.add(new Bond(
                    atom(item, "atom1", plain),
                    atom(item, "atom2", plain),
                    BondOrder.SINGLE,
                    Json.choice(item, "kind", Bond.Kind.values())));
        }
        List<Stereo> stereo = new ArrayList<>(plain.stereo());
        for (JsonNode item : extras.path("arrangements")) {
            int center = atom(item, "center", plain);
            List<List<Integer>> sites = item.path("sites")
                    .valueStream()
                    .map(site -> site.valueStream().map(atom -> atom.asInt(-1)).toList())
                    .toList();
            if (!sites.stream()
                    .flatMap(List::stream)
                    .sorted()
                    .toList()
                    .equals(IntStream.of(plain.neighbours(center))
                            .sorted()
                            .boxed()
                            .toList())) {
                throw Json.damaged(item, "sites", "the neighbors of the center");
            }
            new Stereo.Arrangement(
                            center,
                            Json.choice(item, "shape", Polyhedron.values()),
                            sites,
                            item.path("handed").asBoolean())
                    .asShownBy(positions)
                    .ifPresent(stored -> {
                        stereo.removeIf(found -> found.focus().equals(stored.focus()));
                        stereo.add(stored);
                    });
        }
        return plain.withBondKinds(special).withStereo(stereo);
    }

    private static int atom(JsonNode item, String name, Molecule molecule) throws ChemistryException {
        int atom = Json.integer(item, name);
        if (atom < 0 || atom >= molecule.atomCount()) {
            throw Json.damaged(item, name, "an atom of the 3D model");
        }
        return atom;
    }
}
