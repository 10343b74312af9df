package pl.zdroj.platform.web;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.Validate;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;

/**
 * One cell of a row, as a form asks for it.
 *
 * @param options none for free text
 */
public record Field(
        String column,
        Text label,
        Optional<Text> hint,
        String type,
        String value,
        boolean required,
        List<Option> options) {

    private static final List<String> TYPES = List.of("text", "lines", "number", "date", "month", "account");

    /** One that is no column of any row. */
    public static Field asking(String name, String type, String value) {
        Validate.isTrue(TYPES.contains(type), "The field %s has the type %s, which is none of %s", name, type, TYPES);
        return new Field(name, Words.label(name), Words.message("hint." + name), type, value, true, List.of());
    }

    public static Field choosing(String name, List<Option> options) {
        return new Field(name, Words.label(name), Words.message("hint." + name), "text", "", false, options);
    }

    public static Field choosing(String name, Class<? extends Labelled> type) {
        return choosing(
                name,
                Stream.of(type.getEnumConstants())
                        .map(word -> new Option(word.code(), word.label()))
                        .toList());
    }

    public Field labelled(String name) {
        return new Field(column, Words.label(name), hint, type, value, required, options);
    }

    public Field optional() {
        return new Field(column, label, hint, type, value, false, options);
    }

    public record Option(String value, Object text) {

        public static List<Option> of(String prefix, List<String> codes) {
            return codes.stream()
                    .map(code -> new Option(code, Text.of(prefix + code)))
                    .toList();
        }

        public static List<Option> plain(Collection<String> values) {
            return values.stream().map(value -> new Option(value, value)).toList();
        }

        /** Led by one with no value. */
        public static List<Option> orNone(Object none, List<Option> options) {
            return ListUtils.union(List.of(new Option("", none)), options);
        }
    }

    /** @param open whether it is shown without being asked for */
    public record Section(Text title, boolean open, List<Field> fields) {}

    /** With no grouping and no trailing zeros. */
    public static String typable(BigDecimal number, Language language) {
        return number.stripTrailingZeros().toPlainString().replace('.', language == Language.POLISH ? ',' : '.');
    }
}
