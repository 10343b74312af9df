package pl.zdroj.platform.text;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The names of columns and keywords as a message gives them: in Polish, the first of their Polish spellings. */
public final class Spelling {
    private static final Map<String, String> COLUMNS = firsts("headers");
    private static final Map<String, String> WORDS = firsts("choices", "words");

    private Spelling() {}

    public static Text column(String code) {
        return new Text(COLUMNS.getOrDefault(code, code), code);
    }

    public static List<Text> columns(Collection<String> codes) {
        return codes.stream().map(Spelling::column).toList();
    }

    public static Text word(String code) {
        return new Text(WORDS.getOrDefault(code, code), code);
    }

    public static List<Text> words(Collection<String> codes) {
        return codes.stream().map(Spelling::word).toList();
    }

    private static Map<String, String> firsts(String... files) {
        Map<String, String> names = new HashMap<>();
        Stream.of(files)
                .forEach(file -> Resources.properties("/table/" + file + ".properties")
                        .forEach((code, spellings) -> names.put(code, spellings.split(", ", 2)[0])));
        return names;
    }
}
