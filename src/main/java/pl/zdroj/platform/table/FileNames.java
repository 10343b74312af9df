package pl.zdroj.platform.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;

/** The files that people mean to be in a folder, without those that their programs leave there. */
public final class FileNames {
    private static final Pattern STRAY =
            Pattern.compile("(?i)[.~].*|.*(~|\\.(bak|tmp|lnk|part|crdownload))|thumbs\\.db|desktop\\.ini|__MACOSX");

    private FileNames() {}

    /** In the order of their names. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !isStray(name(entry)))
                    .sorted(Comparator.comparing(FileNames::name))
                    .toList();
        } catch (IOException e) {
            throw Refusal.of("table.unreadable", folder, Causes.of(e));
        }
    }

    public static boolean isStray(String name) {
        return STRAY.matcher(name).matches();
    }

    public static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    public static String stem(Path file) {
        return StringUtils.substringBeforeLast(name(file), ".");
    }

    /** In lower case; empty if there is none. */
    public static String extension(Path file) {
        return StringUtils.substringAfterLast(name(file), ".").toLowerCase(Locale.ROOT);
    }
}
