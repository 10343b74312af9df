package pl.zdroj.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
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
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

class RecordsTest {
    private static final JsonMapper PLAIN = JsonMapper.builder()
            .changeDefaultPropertyInclusion(usual -> usual.withValueInclusion(JsonInclude.Include.NON_NULL))
            .build();
    private static final JsonMapper PLAIN_ARRAYS = JsonMapper.builder()
            .withConfigOverride(Tree.class, type -> type.setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.ARRAY)))
            .withConfigOverride(Leaf.class, type -> type.setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.ARRAY)))
            .build();

    private final Random random = new Random(1);

    record Leaf(int size, String name) {
        Leaf {
            if (size < 0) {
                throw new IllegalArgumentException("negative");
            }
        }
    }

    record Tree(
            String text,
            BigDecimal amount,
            boolean flag,
            Leaf leaf,
            List<Tree> branches,
            NavigableMap<Integer, Leaf> byNumber,
            Map<DayOfWeek, List<String>> byDay) {}

    private Tree anyTree(int depth) {
        return new Tree(
                orNull(anyText()),
                orNull(BigDecimal.valueOf(random.nextInt(), random.nextInt(5))),
                random.nextBoolean(),
                orNull(anyLeaf()),
                Stream.generate(() -> anyTree(depth - 1))
                        .limit(random.nextInt(depth + 1))
                        .toList(),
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
    void bothShapesAreWhatJacksonAloneWritesAndBothComeBack() {
        for (int round = 0; round < 500; round++) {
            Tree tree = anyTree(3);

            assertThat(Json.write(tree)).isEqualTo(PLAIN.writeValueAsString(tree));
            assertThat(Json.writeCompactly(tree)).isEqualTo(PLAIN_ARRAYS.writeValueAsString(tree));
            assertThat(Json.read(Json.write(tree), Tree.class)).isEqualTo(tree);
            assertThat(Json.read(Json.writeCompactly(tree), Tree.class)).isEqualTo(tree);
        }
    }

    @Test
    void namesMayComeInAnyOrderAndAComponentAddedSinceIsNull() {
        assertThat(Json.read("{\"name\":\"a\",\"size\":1}", Leaf.class)).isEqualTo(new Leaf(1, "a"));
        assertThat(Json.read("{\"size\":1}", Leaf.class)).isEqualTo(new Leaf(1, null));
        assertThat(Json.read("[1]", Leaf.class)).isEqualTo(new Leaf(1, null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"size\":1,\"colour\":2}",
                "[1,\"a\",2]",
                "{\"name\":\"a\"}",
                "[null]",
                "[-1]",
                "[\"one\"]",
                "7",
                "[1",
                "{\"size\":1"
            })
    void whatDoesNotFitIsRefusedRatherThanGuessedAt(String json) {
        assertThatExceptionOfType(JacksonException.class).isThrownBy(() -> Json.read(json, Leaf.class));
    }
}
