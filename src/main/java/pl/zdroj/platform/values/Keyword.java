package pl.zdroj.platform.values;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** An enum constant that files spell in lower case. */
public interface Keyword {
    String name();

    default String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    static <K extends Enum<K> & Keyword> K of(Class<K> type, String code) {
        return Enum.valueOf(type, code.toUpperCase(Locale.ROOT));
    }

    static List<String> codes(Class<? extends Keyword> type) {
        return Stream.of(type.getEnumConstants()).map(Keyword::code).toList();
    }
}
