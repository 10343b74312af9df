package pl.zdroj.platform.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;

/** Checks options' values. A refusal names the option. */
public final class OptionValues {
    private OptionValues() {}

    public static String oneOf(String option, String value, List<String> allowed) {
        String word = Vocabulary.word(value);
        if (!allowed.contains(word)) {
            throw Refusal.of("place.file", option, Text.of("cell.not_one_of", value, allowed));
        }
        return word;
    }

    public static <K extends Enum<K> & Keyword> K keyword(String option, String value, Class<K> type) {
        return Keyword.of(type, oneOf(option, value, Keyword.codes(type)));
    }

    /** @throws Refusal unless the folder of the {@code --out} file exists, and its extension is one of these */
    public static String formatOf(Path file, List<String> formats) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw Refusal.of("place.file", "--out", Text.of("io.missing", folder));
        }
        return oneOf("--out", FileNames.extension(file), formats);
    }
}
