package pl.zdroj.register.store;

import java.util.Map;
import java.util.TreeMap;
import pl.zdroj.platform.db.Json;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The cells of a stored row that no rule reads. They are one more field of its JSON, which its record passes over, so
 * they reach no bill. A row with none is stored as its record alone.
 */
public final class KeptCells {
    /** Holds a record that is a mere number, and so has no fields to add to. */
    private static final String BARE = "bare";

    private KeptCells() {}

    /** @param record as JSON */
    public static String beside(String record, Map<String, String> cells) {
        if (cells.isEmpty()) {
            return record;
        }
        JsonNode tree = Json.tree(record);
        ObjectNode fields = tree instanceof ObjectNode own
                ? own
                : Json.MAPPER.createObjectNode().set(BARE, tree);
        return Json.write(fields.putPOJO(Json.KEPT_CELLS, new TreeMap<>(cells)));
    }

    public static Map<String, String> in(String content) {
        JsonNode cells = content.contains(Json.KEPT_CELLS) ? Json.tree(content).get(Json.KEPT_CELLS) : null;
        return cells == null ? Map.of() : Json.MAPPER.treeToValue(cells, new TypeReference<Map<String, String>>() {});
    }

    static String recordIn(String content) {
        return content.startsWith("{\"" + BARE + "\":")
                ? Json.write(Json.tree(content).get(BARE))
                : content;
    }
}
