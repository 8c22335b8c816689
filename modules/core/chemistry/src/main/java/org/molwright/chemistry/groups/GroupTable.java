package org.molwright.chemistry.groups;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.molwright.model.Tables;

/** The abbreviations of groups and ligands that Molwright knows, with their SMILES. */
public final class GroupTable {

    /** SMILES by abbreviation. The first atom is the one that is bonded. */
    public static final Map<String, String> GROUPS = load("groups.tsv");

    /** The same for ligands. The first atom is a metal that stands for any. */
    public static final Map<String, String> LIGANDS = load("ligands.tsv");

    private GroupTable() {}

    public static Set<String> abbreviations() {
        return GROUPS.keySet();
    }

    public static Set<String> ligands() {
        return LIGANDS.keySet();
    }

    public static Optional<String> smilesOf(String abbreviation) {
        return Optional.ofNullable(GROUPS.get(abbreviation));
    }

    /** Two letters in another case are too easily something else, as Cn and CN are. */
    public static Optional<String> smilesInAnyCase(String abbreviation) {
        return abbreviation.length() > 2 ? lookUp(GROUPS, abbreviation) : Optional.empty();
    }

    public static Optional<String> ligandOf(String abbreviation) {
        return Optional.ofNullable(LIGANDS.get(abbreviation));
    }

    /** In the same letter case, or else in any. */
    public static Optional<String> lookUp(Map<String, String> table, String name) {
        return Optional.ofNullable(table.get(name))
                .or(() -> table.keySet().stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .map(table::get));
    }

    private static Map<String, String> load(String resource) {
        Map<String, String> table = new LinkedHashMap<>();
        for (String[] cells : Tables.rows(GroupTable.class, resource)) {
            Stream.of(cells[0].split(" ")).forEach(name -> table.put(name, cells[1]));
        }
        return Collections.unmodifiableMap(table);
    }
}
