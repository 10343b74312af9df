package pl.zdroj.platform.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.platform.values.StoredAs;
import tools.jackson.core.JacksonException;

class JsonTest {
    private final Random random = new Random(1);

    record Leaf(int size, String name) {
        Leaf {
            if (size < 0) {
                throw new IllegalArgumentException("negative");
            }
        }

        public boolean isEmpty() {
            return size == 0;
        }
    }

    record Tree(
            String text,
            BigDecimal amount,
            boolean flag,
            Leaf leaf,
            List<Leaf> leaves,
            NavigableMap<Integer, Leaf> byNumber,
            Map<DayOfWeek, List<String>> byDay) {}

    private Tree anyTree() {
        return new Tree(
                orNull(anyText()),
                orNull(BigDecimal.valueOf(random.nextInt(), random.nextInt(5))),
                random.nextBoolean(),
                orNull(anyLeaf()),
                Stream.generate(this::anyLeaf).limit(random.nextInt(4)).toList(),
                orNull(new TreeMap<>(Map.of(random.nextInt(), anyLeaf()))),
                Map.of(DayOfWeek.of(1 + random.nextInt(7)), List.of(anyText())));
    }

    private Leaf anyLeaf() {
        return new Leaf(random.nextInt(1000), orNull(anyText()));
    }

    private String anyText() {
        return random.ints(random.nextInt(8), 0, 400)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private <T> T orNull(T value) {
        return random.nextInt(4) == 0 ? null : value;
    }

    @Test
    void aRecordComesBackAsItWas() {
        for (int round = 0; round < 500; round++) {
            Tree tree = anyTree();

            assertThat(Json.read(Json.write(tree), Tree.class)).isEqualTo(tree);
        }
    }

    @Test
    void namesMayComeInAnyOrderAndAComponentAddedSinceIsNull() {
        assertThat(Json.read("{\"name\":\"a\",\"size\":1}", Leaf.class)).isEqualTo(new Leaf(1, "a"));
        assertThat(Json.read("{\"size\":1}", Leaf.class)).isEqualTo(new Leaf(1, null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"size\":1,\"colour\":2}",
                "{\"name\":\"a\"}",
                "{\"size\":null}",
                "{\"size\":-1}",
                "{\"size\":\"one\"}",
                "[1]",
                "7",
                "[1",
                "{\"size\":1"
            })
    void whatDoesNotFitIsRefusedRatherThanGuessedAt(String json) {
        assertThatExceptionOfType(JacksonException.class).isThrownBy(() -> Json.read(json, Leaf.class));
    }

    @StoredAs("size name")
    record Renamed(int length, String title) {}

    @StoredAs("size name")
    record Reordered(String name, int size) {}

    @StoredAs("size")
    record Grown(int size, String name) {}

    @Test
    void aRecordWithRenamedComponentsIsStoredAsBefore() {
        String stored = Json.write(new Leaf(1, "a"));
        assertThat(Json.write(new Renamed(1, "a"))).isEqualTo(stored);
        assertThat(Json.read(stored, Renamed.class)).isEqualTo(new Renamed(1, "a"));
    }

    @Test
    void storedNamesThatNoLongerFitTheirRecordAreRefused() {
        assertThatRuntimeException().isThrownBy(() -> Json.write(new Reordered("a", 1)));
        assertThatRuntimeException().isThrownBy(() -> Json.write(new Grown(1, "a")));
    }

    @Test
    void onlyComponentsAreWrittenAndInTheirOrder() {
        assertThat(Json.write(new Leaf(1, "a"))).isEqualTo("{\"size\":1,\"name\":\"a\"}");
        assertThat(Json.write(new Leaf(0, null))).isEqualTo("{\"size\":0}");
    }
}
