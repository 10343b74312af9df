package pl.zdroj.reports.exports;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Language;

/** The register's own tables, and a reader's walking sheet. Unlike finance's exports, they can be had while a run works. */
public record RegisterExports(
        Sql sql,
        RegisterTables tables,
        RouteSheet routeSheet,
        WorkingDate workingDate,
        Supplier<DocumentSettings> documentSettings,
        Supplier<CsvStyle> csvStyle) {
    /**
     * @param day on which the route is to be walked; none to leave each reading's date to the reader
     * @param format pdf, xlsx or csv
     */
    public void routeSheet(String route, @Nullable LocalDate day, Language language, String format, OutputStream out)
            throws IOException {
        LocalDate walked = day == null ? workingDate.get() : day;
        if (format.equals("pdf")) {
            out.write(routeSheet.pdf(
                    route, walked, documentSettings.get().seller().address().name()));
        } else {
            new TableOut(out, format, csvStyle.get()).write(routeSheet.table(route, walked, day != null, language));
        }
    }

    /** One of the register's tables, or its changes. */
    public void write(Function<RegisterTables, Listing> table, boolean polish, String format, OutputStream out)
            throws IOException {
        sql.fromSnapshot(() -> {
            Listing rows = table.apply(tables);
            new TableOut(out, format, csvStyle.get()).write(polish ? RegisterTables.inPolish(rows) : rows);
            return out;
        });
    }
}
