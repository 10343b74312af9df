package pl.zdroj.operations.migrations;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import pl.zdroj.platform.text.Resources;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Gives their names to the fields of records that were stored as arrays: bills by 0.1.0, and drafts up to 0.3.0. */
final class ArrayRecords {
    private static final Map<String, String> FIELDS = Resources.properties("/migrations/arrays.properties");

    private ArrayRecords() {}

    /** A bill with named fields, whichever way it was packed. */
    static JsonNode bill(byte[] packed) {
        JsonNode stored = Trees.unpack(packed);
        return stored.isArray() ? named(stored, "Bill") : stored.required("bill");
    }

    static ObjectNode named(JsonNode array, String record) {
        String[] fields = requireNonNull(FIELDS.get(record)).split(" ", -1);
        if (!array.isArray() || array.size() > fields.length) {
            throw new IllegalArgumentException("This is no " + record + ": " + array);
        }
        ObjectNode named = Trees.object();
        for (int position = 0; position < array.size(); position++) {
            String[] field = fields[position].split(":", -1);
            JsonNode value = array.get(position);
            if (!value.isNull()) {
                named.set(field[0], field.length == 1 ? value : nested(value, field[1]));
            }
        }
        return named;
    }

    private static JsonNode nested(JsonNode value, String type) {
        String inner = type.substring(1, type.length() - 1);
        if (type.startsWith("[")) {
            ArrayNode list = Trees.object().arrayNode();
            value.forEach(item -> list.add(named(item, inner)));
            return list;
        } else if (type.startsWith("{")) {
            ObjectNode map = Trees.object();
            value.forEachEntry((key, item) -> map.set(key, named(item, inner)));
            return map;
        }
        return named(value, type);
    }
}
