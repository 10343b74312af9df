package pl.zdroj.platform.pdf;

import com.lowagie.text.Document;
import com.lowagie.text.pdf.BaseFont;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfDocument;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.Deflater;

/**
 * What every PDF carries alike: the everyday fonts and the colour profile. OpenPDF would cut and compress them anew for
 * each file, which is half the work of an invoice. So it writes them into one model file, and the others copy from that.
 */
final class Stationery {
    private static final List<BaseFont> FONTS = Typeface.everydayFonts();
    private static final byte[] MODEL = model();

    /** A reader cannot be shared between threads. */
    private static final ThreadLocal<PdfReader> READER = ThreadLocal.withInitial(Stationery::readModel);

    private Stationery() {}

    /** Opens the document as PDF/A-1b. */
    static PdfWriter open(Document document, OutputStream file) {
        PdfDocument pages = new PdfDocument();
        pages.setTextRenderingOptions(document.getTextRenderingOptions());
        document.addDocListener(pages);
        CopyingWriter writer = new CopyingWriter(pages, file);
        pages.addWriter(writer);
        begin(document, writer);
        writer.copyColourProfile();
        return writer;
    }

    /** OpenPDF numbers objects as they are first used, so in the model and in every other file the fonts are numbered from 1. */
    private static void begin(Document document, PdfWriter writer) {
        writer.setPDFXConformance(PdfWriter.PDFA1B);
        document.open();
        PdfContentByte unprinted = new PdfContentByte(writer);
        FONTS.forEach(font -> unprinted.setFontAndSize(font, 1));
    }

    private static byte[] model() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Document document = new Document()) {
            document.setGlyphSubstitutionEnabled(false);
            PdfWriter writer = PdfWriter.getInstance(document, file);
            writer.setCompressionLevel(Deflater.BEST_COMPRESSION);
            begin(document, writer);
            writer.setOutputIntents("sRGB", null, null, null, ColourProfile.compact());
            PdfContentByte page = writer.getDirectContent();
            page.beginText();
            for (BaseFont font : FONTS) {
                page.setFontAndSize(font, 1);
                page.showText(Typeface.EVERYDAY);
            }
            page.endText();
            FontFiles.nameSubsetsBy(Typeface.EVERYDAY.hashCode());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static PdfReader readModel() {
        try {
            return new PdfReader(MODEL);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class CopyingWriter extends PdfWriter {
        private final PdfReader model = READER.get();

        CopyingWriter(PdfDocument pages, OutputStream file) {
            super(pages, file);
        }

        void copyColourProfile() {
            PdfDictionary intent = new PdfDictionary();
            intent.putAll(model.getCatalog().getAsArray(PdfName.OUTPUTINTENTS).getAsDict(0));
            try {
                intent.put(
                        PdfName.DESTOUTPUTPROFILE,
                        addToBody(intent.getAsStream(PdfName.DESTOUTPUTPROFILE)).getIndirectReference());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            getExtraCatalog().put(PdfName.OUTPUTINTENTS, new PdfArray(intent));
        }

        @Override
        protected void addSharedObjectsToBody() throws IOException {
            documentFonts.keySet().removeAll(FONTS);
            for (int number = 1; number <= FONTS.size(); number++) {
                addToBody(model.getPdfObject(number), number);
            }
            super.addSharedObjectsToBody();
        }
    }
}
