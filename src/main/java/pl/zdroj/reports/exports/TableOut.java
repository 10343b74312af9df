package pl.zdroj.reports.exports;

import java.io.IOException;
import java.io.OutputStream;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.table.Listing;

/** A file that a table is to be written to, as a workbook or as CSV. */
record TableOut(OutputStream stream, String format, CsvStyle csv) {
    void write(Listing table) throws IOException {
        if (format.equals("xlsx")) {
            table.writeXlsx(stream);
        } else {
            WholeFiles.writeText(stream, writer -> table.writeCsv(writer, csv));
        }
    }
}
