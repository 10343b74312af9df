package pl.zdroj.delivery.outbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Words;

/** The print files that sends have written. */
public record PrintFiles(Path output) {
    private static final Pattern PRINT_FILE = Pattern.compile("[0-9_-]{1,30}\\.(?:pdf|csv)");

    /** The names of the print files, without their extensions, the newest first. */
    public List<String> names() {
        Path folder = output.resolve("print");
        return (Files.isDirectory(folder) ? FileNames.list(folder) : List.<Path>of())
                .stream()
                        .filter(file -> PRINT_FILE.matcher(FileNames.name(file)).matches())
                        .map(FileNames::stem)
                        .distinct()
                        .sorted(Comparator.reverseOrder())
                        .toList();
    }

    /** A print file, or its dispatch list. */
    public Path file(String name) {
        return Optional.of(name)
                .filter(PRINT_FILE.asMatchPredicate())
                .map(output.resolve("print")::resolve)
                .filter(Files::isRegularFile)
                .orElseThrow(() -> Refusal.of("console.no_page"));
    }

    /** The same list with its headers in words. */
    public String dispatchList(String name, Language language) throws IOException {
        String[] parts = Files.readString(file(name)).split("\n", 2);
        return Pattern.compile("[a-z_]+")
                        .matcher(parts[0])
                        .replaceAll(column -> Words.heading(column.group()).in(language))
                + "\n"
                + parts[1].replaceAll(
                        "(?m)(?<=[,;])yes(?=\r?$)", Spelling.word("yes").in(language));
    }
}
