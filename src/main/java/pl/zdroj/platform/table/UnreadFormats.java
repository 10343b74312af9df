package pl.zdroj.platform.table;

import java.util.Set;

/** Extensions of files that may well hold a table, but which Zdrój cannot read. Whoever passes one over must say so. */
public final class UnreadFormats {
    public static final Set<String> SPREADSHEETS = Set.of("xls", "xlsm", "xlsb", "ods", "numbers");

    private static final Set<String> EXPORTS = Set.of("xml", "dbf", "json", "jsonl", "ndjson");
    private static final Set<String> ARCHIVES = Set.of("zip", "7z", "rar", "gz");

    private UnreadFormats() {}

    public static boolean include(String extension) {
        return SPREADSHEETS.contains(extension) || EXPORTS.contains(extension) || ARCHIVES.contains(extension);
    }
}
