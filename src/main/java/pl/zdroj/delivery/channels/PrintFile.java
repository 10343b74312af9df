package pl.zdroj.delivery.channels;

import com.lowagie.text.pdf.PdfCopy;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfSmartCopy;
import com.lowagie.text.pdf.PdfWriter;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Many documents in one PDF. Each begins on a sheet of its own, so that printing on both sides mixes no customers. */
final class PrintFile implements Closeable {
    private final com.lowagie.text.Document document = new com.lowagie.text.Document();
    private final OutputStream out;
    private final PdfCopy copy;
    private int sheets;

    record Place(int firstPage, int sheets) {}

    PrintFile(Path file) throws IOException {
        out = new BufferedOutputStream(Files.newOutputStream(file));
        copy = new PdfSmartCopy(document, out);
        copy.setViewerPreferences(PdfWriter.PrintScalingNone);
        copy.addViewerPreference(PdfName.DUPLEX, PdfName.DUPLEXFLIPLONGEDGE);
        document.open();
    }

    Place add(byte[] pdf) throws IOException {
        try (PdfReader reader = new PdfReader(pdf)) {
            int pages = reader.getNumberOfPages();
            for (int page = 1; page <= pages; page++) {
                copy.addPage(copy.getImportedPage(reader, page));
            }
            if (pages % 2 == 1) {
                copy.addPage(reader.getPageSize(1), 0);
            }
            copy.freeReader(reader);
            Place place = new Place(2 * sheets + 1, (pages + 1) / 2);
            sheets += place.sheets();
            return place;
        }
    }

    @Override
    public void close() throws IOException {
        try (out) {
            document.close();
        }
    }
}
