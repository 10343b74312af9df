package pl.zdroj.platform.db;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Function;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.platform.values.Zlib;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.deser.DeserializationProblemHandler;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;

/** How records are stored: as JSON of their components, under the names that {@link StoredAs} gives. */
public final class Json {
    /** The one field that a stored row may have beyond those of its record. */
    public static final String KEPT_CELLS = "keptCells";

    public static final JsonMapper MAPPER = mapper();

    private Json() {}

    /** Meters' ids are among the names, and for each Jackson would copy its whole table of known names. */
    private static JsonMapper mapper() {
        return JsonMapper.builder(JsonFactory.builder()
                        .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
                        .build())
                .changeDefaultPropertyInclusion(usual -> usual.withValueInclusion(JsonInclude.Include.NON_NULL))
                .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
                .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
                .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
                .addHandler(new PassingOverKeptCells())
                .propertyNamingStrategy(new StoredNames())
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

    private static final class PassingOverKeptCells extends DeserializationProblemHandler {
        @Override
        public boolean handleUnknownProperty(
                DeserializationContext context,
                JsonParser json,
                ValueDeserializer<?> reader,
                Object record,
                String name) {
            if (!name.equals(KEPT_CELLS)) {
                return false;
            }
            json.skipChildren();
            return true;
        }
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
