package pl.zdroj.platform.table;

import java.util.List;
import java.util.Map;

/**
 * What a file's header has, and lacks.
 *
 * @param titles of the table's columns, as the file spells them
 * @param others the titles of the rest, by their folded names
 * @param missing the columns that a whole row needs
 */
public record HeaderLayout(Map<String, String> titles, Map<String, String> others, List<String> missing) {
    static final HeaderLayout NONE = new HeaderLayout(Map.of(), Map.of(), List.of());
}
