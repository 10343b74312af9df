package pl.zdroj.store;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Function;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Money;
import pl.zdroj.values.Volume;
import pl.zdroj.values.Zlib;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/**
 * How records are stored: as JSON of their components. Renaming a component changes the stored format, which
 * {@code StoredFormatTest} notices.
 */
public final class Json {
    private static final JsonMapper MAPPER = mapping(new JsonFactory(), Records.Shape.NAMED);

    /**
     * For what is written and read with every document, of which the components' names would be half. The names that are
     * left are meters' ids, for each of which Jackson would copy its whole table of known names.
     */
    static final JsonMapper POSITIONAL = mapping(
            JsonFactory.builder()
                    .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
                    .build(),
            Records.Shape.POSITIONAL);

    private Json() {}

    private static JsonMapper mapping(JsonFactory factory, Records.Shape shape) {
        return JsonMapper.builder(factory)
                .addModule(new Records(shape))
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
                .addModule(asText(LocalDate.class, LocalDate::toString, Json::day))
                .addModule(asText(
                        DayRange.class,
                        days -> days.first() + "/" + days.last(),
                        text -> new DayRange(day(text), day(text.substring(text.indexOf('/') + 1)))))
                .addModule(asText(
                        Money.class, money -> money.zloty().toPlainString(), text -> new Money(new BigDecimal(text))))
                .addModule(asText(
                        Volume.class, volume -> volume.m3().toPlainString(), text -> new Volume(new BigDecimal(text))))
                .build();
    }

    /** Shorter than {@link #write}, for what no person will read. {@link #read} takes both. */
    public static String writeCompactly(Object value) {
        return POSITIONAL.writeValueAsString(value);
    }

    public static String write(Object value) {
        return MAPPER.writeValueAsString(value);
    }

    public static <T> T read(String json, Class<T> type) {
        return MAPPER.readValue(json, type);
    }

    public static JsonNode tree(String json) {
        return MAPPER.readTree(json);
    }

    /** Deflated, for what is large and kept for years. */
    public static byte[] pack(Object value) {
        return Zlib.deflateWell(MAPPER.writeValueAsBytes(value));
    }

    public static <T> T unpack(byte[] packed, Class<T> type) {
        return MAPPER.readValue(Zlib.inflate(packed), type);
    }

    /** A bill holds dozens of dates, and the general parser would take most of the time of reading it. */
    private static LocalDate day(String iso) {
        return LocalDate.of(
                Integer.parseInt(iso, 0, 4, 10), Integer.parseInt(iso, 5, 7, 10), Integer.parseInt(iso, 8, 10, 10));
    }

    private static <T> SimpleModule asText(Class<T> type, Function<T, String> write, Function<String, T> read) {
        SimpleModule module = new SimpleModule(type.getName());
        module.addSerializer(type, new ValueSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializationContext context) {
                json.writeString(write.apply(value));
            }
        });
        module.addDeserializer(type, new ValueDeserializer<T>() {
            @Override
            public T deserialize(JsonParser json, DeserializationContext context) {
                return read.apply(json.getString());
            }
        });
        return module;
    }
}
