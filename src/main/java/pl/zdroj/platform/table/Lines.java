package pl.zdroj.platform.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Refusal;

/** The lines of a text file, with any line ends. Unlike {@code BufferedReader}, it never holds an endless one. */
public final class Lines implements Closeable {
    private final Reader reader;
    private final String file;
    private final char[] buffer = new char[1 << 15];
    private int position;
    private int filled;
    private boolean afterReturn;
    private long number;
    private boolean unended;

    public Lines(Reader reader, String file) {
        this.reader = reader;
        this.file = file;
    }

    public record Line(long number, String text) {}

    public @Nullable Line next() throws IOException {
        StringBuilder text = new StringBuilder();
        while (fill()) {
            int start = position;
            while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            append(text, start);
            if (position < filled) {
                boolean secondHalf = buffer[position] == '\n' && afterReturn;
                afterReturn = buffer[position++] == '\r';
                if (!secondHalf) {
                    return new Line(++number, text.toString());
                }
            }
        }
        unended |= !text.isEmpty();
        return text.isEmpty() ? null : new Line(++number, text.toString());
    }

    /** Whether this is the file's last line, and has no line end. */
    boolean isUnended(long line) {
        return unended && line == number;
    }

    private void append(StringBuilder text, int start) {
        afterReturn &= position == start;
        // Files joined end to end carry a byte-order mark in the middle too.
        text.append(new String(buffer, start, position - start).replace("\ufeff", ""));
        if (text.length() > Limits.ROW_CHARACTERS) {
            throw Refusal.of("table.row_too_long", file, number + 1, Limits.ROW_CHARACTERS);
        }
    }

    private boolean fill() throws IOException {
        if (position == filled) {
            filled = Math.max(0, reader.read(buffer));
            position = 0;
        }
        return filled > 0;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
