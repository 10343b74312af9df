package pl.zdroj.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfStream;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import java.io.ByteArrayOutputStream;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import org.apache.commons.text.StringEscapeUtils;
import pl.zdroj.text.Resources;
import pl.zdroj.values.Sha256;

/** Writes blocks as PDF/A-1b. Nothing in the file depends on the clock or on chance, so the same blocks give the same bytes. */
public record ArchivalPdf(String title, String author, LocalDate date) {
    private static final String PRODUCER = "Zdroj";
    private static final String XMP = Resources.text("/pdf/metadata.xmp");
    private static final byte[] SRGB = SrgbProfile.bytes();

    /** What every page carries around its blocks. */
    @FunctionalInterface
    public interface Margins {
        void draw(Pen pen, int page, int pages);
    }

    public byte[] write(List<Block> blocks, Margins margins) {
        byte[] id = Arrays.copyOf(Sha256.of((title + author + date).getBytes(UTF_8)), 16);
        ByteArrayOutputStream file = new ByteArrayOutputStream(1 << 15);
        try (com.lowagie.text.Document document =
                new com.lowagie.text.Document(new Rectangle(Pen.PAGE_WIDTH, Pen.PAGE_HEIGHT))) {
            PdfFile writer = PdfFile.of(document, file);
            writer.setPDFXConformance(PdfWriter.PDFA1B);
            writer.setCompressionLevel(Deflater.BEST_SPEED);
            document.open();
            Fonts fonts = new Fonts(writer);
            List<List<Sheets.Placed>> pages = Sheets.of(blocks);
            for (int page = 0; page < pages.size(); page++) {
                PageContent content = new PageContent(writer.getDirectContent());
                Pen pen = new Pen(content, fonts);
                pages.get(page).forEach(placed -> placed.block().drawing().draw(pen, placed.top()));
                margins.draw(pen, page + 1, pages.size());
                content.endText();
                document.newPage();
            }
            fonts.embed();
            describe(writer, id);
        }
        return file.toByteArray();
    }

    private void describe(PdfFile writer, byte[] id) {
        PdfDictionary info = writer.getInfo();
        List.copyOf(info.getKeys()).forEach(info::remove);
        info.put(PdfName.TITLE, new PdfString(title, PdfObject.TEXT_UNICODE));
        info.put(PdfName.AUTHOR, new PdfString(author, PdfObject.TEXT_UNICODE));
        info.put(PdfName.PRODUCER, new PdfString(PRODUCER));
        info.put(PdfName.CREATIONDATE, new PdfString("D:" + date.toString().replace("-", "") + "120000Z"));
        info.put(PdfName.FILEID, PdfEncryption.createInfoId(id, id));
        writer.setXmpMetadata(XMP.formatted(
                        StringEscapeUtils.escapeXml10(title), StringEscapeUtils.escapeXml10(author), PRODUCER, date)
                .getBytes(UTF_8));
        writer.getExtraCatalog().put(PdfName.LANG, new PdfString("pl-PL"));

        PdfStream profile = new PdfStream(SRGB);
        profile.put(PdfName.N, new PdfNumber(3));
        PdfDictionary intent = new PdfDictionary(PdfName.OUTPUTINTENT);
        intent.put(PdfName.S, PdfName.GTS_PDFA1);
        intent.put(PdfName.OUTPUTCONDITIONIDENTIFIER, new PdfString("sRGB"));
        intent.put(PdfName.DESTOUTPUTPROFILE, writer.store(profile));
        writer.getExtraCatalog().put(PdfName.OUTPUTINTENTS, new PdfArray(intent));
    }
}
