package pl.zdroj.platform.db;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.metering.Norm;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;

/** What is stored keeps its shape, whatever the classes come to be called. */
class StoredShapesTest {
    private static final Path PINNED = Path.of("src/test/resources/stored-shapes.txt");
    private static final Map<Class<?>, String> VALUES = Map.ofEntries(
            Map.entry(String.class, "text"),
            Map.entry(boolean.class, "flag!"),
            Map.entry(Boolean.class, "flag"),
            Map.entry(int.class, "whole!"),
            Map.entry(Integer.class, "whole"),
            Map.entry(long.class, "whole!"),
            Map.entry(Long.class, "whole"),
            Map.entry(BigDecimal.class, "decimal"),
            Map.entry(byte[].class, "bytes"),
            Map.entry(Instant.class, "instant"),
            Map.entry(LocalDate.class, "day"),
            Map.entry(DayRange.class, "days"),
            Map.entry(Money.class, "money"),
            Map.entry(Volume.class, "volume"));

    private final Set<String> shapes = new TreeSet<>();

    /** A line may be added to the file, or grow by a field that can be absent. Any other change needs a migration. */
    @Test
    void everyStoredRecordHasItsPinnedShape() throws IOException {
        new ClassFileImporter()
                .withImportOption(location -> !location.contains("test-classes")).importPackages("pl.zdroj").stream()
                        .filter(type -> type.isAnnotatedWith(StoredAs.class))
                        .forEach(type -> shapes.add(fieldsOf(type.reflect()).stream()
                                .map(field -> field.getName() + ": " + describe(field.getType()))
                                .collect(joining(", ", "{", "}"))));

        Files.write(Path.of("target/stored-shapes.txt"), shapes);
        assertThat(shapes).containsExactlyInAnyOrderElementsOf(Files.readAllLines(PINNED));
    }

    /** As Jackson writes them. */
    private static List<BeanProperty> fieldsOf(Class<?> record) {
        assertThat(record).hasAnnotation(StoredAs.class);
        List<BeanProperty> fields = new ArrayList<>();
        Json.MAPPER
                ._serializationContext()
                .findValueSerializer(record)
                .properties()
                .forEachRemaining(fields::add);
        return fields;
    }

    private String describe(JavaType type) {
        Class<?> raw = type.getRawClass();
        if (VALUES.containsKey(raw)) {
            return VALUES.get(raw);
        } else if (type.isMapLikeType()) {
            return "<" + describe(type.getKeyType()) + " to " + describe(type.getContentType()) + ">";
        } else if (type.isCollectionLikeType()) {
            return "[" + describe(type.getContentType()) + "]";
        } else if (raw.isEnum()) {
            List<String> words = Stream.of(raw.getEnumConstants())
                    .map(word -> Json.tree(Json.write(word)).asString())
                    .toList();
            shapes.add(String.join(" | ", words));
            return words.get(0) + "…";
        }
        return raw == Account.class
                ? "{id validFrom…}"
                : fieldsOf(raw).stream().limit(2).map(BeanProperty::getName).collect(joining(" ", "{", "…}"));
    }

    @Test
    void anAccountWithEveryFieldComesBackByteForByte() {
        String stored = """
                {"id":"0101","validFrom":"2026-02-01",\
                "buyer":{"address":{"name":"Gmina","street":"Rynek 1","postcode":"00-901","city":"Przykładowo"},"nip":"2222222222"},\
                "business":true,"contact":{"delivery":"EMAIL","email":"a@example.org"},"supplyAddress":"Polna 2",\
                "area":"north","customerClass":"other","services":"BOTH","reading":"REMOTE","cycle":2,"cycleEnds":1,\
                "start":"2026-01-01","end":"2026-12-31","building":"0100","pins":{"WATER":"W1"},"otherColumns":{"zone":"A"},\
                "arrangement":{"route":"R1","billing":"CALENDAR","readEvery":3,"forecast":7.5,"payer":"0900","internal":false,"billedTo":"2025-12-31"},\
                "particulars":{"street":"Rynek","house":"1","flat":"2","phone":"600100200","erased":false,"knownAs":"Szkoła","fallbackDelivery":"PAPER"},\
                "contractStart":"2020-05-01","oldReadingDay":"2025-12-20"}""";
        Account account = Json.read(stored, Account.class);

        assertThat(Json.write(account)).isEqualTo(stored);
        assertThat(account.facts().values())
                .containsAllEntriesOf(
                        Map.of("account", "0101", "area", "north", "class", "other", "building", "0100", "cycle", "2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3", "2.40", "{\"m3PerMonth\":2.40,\"name\":\"osoba\"}"})
    void aNormIsItsNumberUnlessItHasAName(String stored) {
        assertThat(Json.write(Json.read(stored, Norm.class))).isEqualTo(stored);
    }
}
