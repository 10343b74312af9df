package pl.zdroj.ledger;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.table.CsvOut;
import pl.zdroj.table.CsvStyle;
import pl.zdroj.table.XlsxOut;

/** A table whose rows are fetched as they are written. */
public record Listing(String name, List<String> columns, Iterable<List<@Nullable Object>> rows) {
    public void writeCsv(Writer out, CsvStyle style) throws IOException {
        rows.forEach(new CsvOut(out, style, columns)::row);
    }

    public void writeXlsx(OutputStream out) throws IOException {
        try (XlsxOut sheet = new XlsxOut(out, name, columns)) {
            for (List<@Nullable Object> row : rows) {
                sheet.row(row);
            }
        }
    }
}
