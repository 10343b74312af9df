package pl.zdroj.pdf;

import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfDocument;
import com.lowagie.text.pdf.PdfIndirectObject;
import com.lowagie.text.pdf.PdfIndirectReference;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfPage;
import com.lowagie.text.pdf.PdfWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** OpenPDF's writer, extended to let pages use fonts that it did not make itself. */
final class PdfFile extends PdfWriter {
    private final PdfDictionary fonts = new PdfDictionary();

    private PdfFile(PdfDocument pages, OutputStream out) {
        super(pages, out);
    }

    static PdfFile of(com.lowagie.text.Document document, OutputStream out) {
        PdfDocument pages = new PdfDocument();
        document.addDocListener(pages);
        PdfFile file = new PdfFile(pages, out);
        pages.addWriter(file);
        return file;
    }

    /** Returns the name by which this page and later ones know the font. */
    String nameFont(PdfIndirectReference font) {
        String name = "F" + fonts.size();
        fonts.put(new PdfName(name), font);
        return name;
    }

    PdfIndirectReference store(PdfObject object) {
        return store(object, getPdfIndirectReference());
    }

    PdfIndirectReference store(PdfObject object, PdfIndirectReference reserved) {
        try {
            return addToBody(object, reserved).getIndirectReference();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A page's resources are within reach only here, on its way into the file. */
    @Override
    public PdfIndirectObject addToBody(PdfObject object, PdfIndirectReference reference) throws IOException {
        if (object instanceof PdfPage page) {
            page.getAsDict(PdfName.RESOURCES).put(PdfName.FONT, fonts);
        }
        return super.addToBody(object, reference);
    }
}
