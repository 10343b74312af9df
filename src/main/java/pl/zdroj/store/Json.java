package pl.zdroj.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.zdroj.rating.Bill;
import pl.zdroj.rating.Line;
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
import tools.jackson.databind.ObjectReader;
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
    private static final JsonMapper POSITIONAL = mapping(
            JsonFactory.builder()
                    .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
                    .build(),
            Records.Shape.POSITIONAL);

    private static final int PLACE_OF_LINES = Stream.of(Bill.class.getRecordComponents())
            .map(RecordComponent::getName)
            .toList()
            .indexOf("lines");
    private static final ObjectReader LINES =
            POSITIONAL.readerForListOf(Line.class).without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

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

    static byte[] packBill(Bill bill) {
        return Zlib.deflate(POSITIONAL.writeValueAsBytes(bill));
    }

    static Bill unpackBill(byte[] packed) {
        return POSITIONAL.readValue(new String(Zlib.inflate(packed), UTF_8), Bill.class);
    }

    /** A bill's lines alone, which are a quarter of it. */
    static List<Line> unpackLines(byte[] packed) {
        try (JsonParser bill = POSITIONAL.createParser(new String(Zlib.inflate(packed), UTF_8))) {
            bill.nextToken();
            for (int place = 0; place < PLACE_OF_LINES; place++) {
                bill.nextToken();
                bill.skipChildren();
            }
            bill.nextToken();
            return LINES.readValue(bill);
        }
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
