package pl.zdroj.platform.web;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;

/** A label with its value, as tiles and lists of particulars show them. */
public record Fact(Text label, Object value, Tone tone) {

    public static Fact of(String label, Object value) {
        return new Fact(Words.label(label), value, Tone.PLAIN);
    }

    public static Fact of(String label, Object value, boolean alarming) {
        return new Fact(Words.label(label), value, alarming ? Tone.BAD : Tone.PLAIN);
    }

    /** @param facts labels and values in turn; one with no value is left out */
    public static List<Fact> known(@Nullable Object... facts) {
        return IntStream.range(0, facts.length / 2)
                .filter(i ->
                        facts[2 * i + 1] != null && !facts[2 * i + 1].equals("") && !facts[2 * i + 1].equals(List.of()))
                .mapToObj(i -> of(String.valueOf(facts[2 * i]), requireNonNull(facts[2 * i + 1])))
                .toList();
    }
}
