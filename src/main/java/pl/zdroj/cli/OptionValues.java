package pl.zdroj.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pl.zdroj.table.FileNames;
import pl.zdroj.table.Vocabulary;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.values.Keyword;

/** Checks options' values. A refusal names the option. */
final class OptionValues {
    private OptionValues() {}

    static String oneOf(String option, String value, List<String> allowed) {
        String word = Vocabulary.word(value);
        if (!allowed.contains(word)) {
            throw Refusal.of("place.file", option, Text.of("cell.not_one_of", value, allowed));
        }
        return word;
    }

    static <K extends Enum<K> & Keyword> K keyword(String option, String value, Class<K> type) {
        return Keyword.of(type, oneOf(option, value, Keyword.codes(type)));
    }

    /** @throws Refusal unless the folder of the {@code --out} file exists, and its extension is one of these */
    static String formatOf(Path file, List<String> formats) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw Refusal.of("place.file", "--out", Text.of("io.missing", folder));
        }
        return oneOf("--out", FileNames.extension(file), formats);
    }
}
