package pl.zdroj.platform.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import pl.zdroj.platform.text.Refusal;

/** The largest input that is read. Each is far above real use; docs/input-files.md lists them. */
public final class Limits {
    public static final long MEGABYTE = 1024 * 1024;
    public static final long FILE_BYTES = 2048 * MEGABYTE;
    static final int ROW_CHARACTERS = 65_536;
    static final int CELL_CHARACTERS = 4_000;
    static final int COLUMNS = 500;
    static final int SHEET_ROWS = 1_048_576;
    static final int ROWS_ABOVE_HEADER = 50;
    static final long WORKBOOK_BYTES = 200 * MEGABYTE;
    static final long WORKBOOK_UNPACKED_BYTES = 1024 * MEGABYTE;
    static final int WORKBOOK_EXPANSION = 100;

    /** Any part but a sheet is held in memory. The table of texts is the only large one. */
    static final long WORKBOOK_PART_BYTES = 48 * MEGABYTE;

    /** The styles are held as a tree, which takes many times their size. */
    static final long WORKBOOK_STYLES_BYTES = 16 * MEGABYTE;

    private Limits() {}

    public static void requireAtMost(long limit, Path file, String name) throws IOException {
        if (Files.size(file) > limit) {
            throw Refusal.of("table.too_large", name, limit / MEGABYTE);
        }
    }
}
