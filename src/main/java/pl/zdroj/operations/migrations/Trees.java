package pl.zdroj.operations.migrations;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Locale;
import pl.zdroj.platform.values.Zlib;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Stored JSON as trees, in which every number keeps its digits. */
final class Trees {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();

    private Trees() {}

    static JsonNode read(String json) {
        return JSON.readTree(json);
    }

    static String write(JsonNode tree) {
        return JSON.writeValueAsString(tree);
    }

    static JsonNode unpack(byte[] packed) {
        return JSON.readTree(Zlib.inflate(packed));
    }

    static byte[] pack(JsonNode tree) {
        return Zlib.deflate(write(tree).getBytes(UTF_8));
    }

    static ObjectNode object() {
        return JSON.createObjectNode();
    }

    static String text(JsonNode record, String field) {
        return record.required(field).asString();
    }

    /** A column spells in lower case what JSON has in capitals. */
    static String keyword(JsonNode record, String field) {
        return text(record, field).toLowerCase(Locale.ROOT);
    }

    static BigDecimal money(JsonNode record, String field) {
        return new BigDecimal(text(record, field));
    }
}
