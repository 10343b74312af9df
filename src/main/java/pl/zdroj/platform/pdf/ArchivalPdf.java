package pl.zdroj.platform.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.lowagie.text.Document;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.PdfDate;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfEncryption;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfObject;
import com.lowagie.text.pdf.PdfString;
import com.lowagie.text.pdf.PdfWriter;
import com.lowagie.text.xml.xmp.XmpWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.function.BiFunction;
import java.util.zip.Deflater;
import org.apache.commons.codec.digest.DigestUtils;

/** Has OpenPDF write blocks as PDF/A-1b. Nothing in the file depends on the clock or on chance, so the same blocks give the same bytes. */
public record ArchivalPdf(String title, String author, LocalDate date) {
    private static final int ID_BYTES = 16;
    private static final int USUAL_BYTES = 32_768;

    /** What every page carries around its blocks. */
    @FunctionalInterface
    public interface Margins {
        void draw(Pen pen, int page, int pages);

        /** Only a line at the foot, worded from the page's number and the count of pages. */
        static Margins footer(BiFunction<Integer, Integer, String> line) {
            return (pen, page, pages) ->
                    pen.textBefore(line.apply(page, pages), Pen.RIGHT, Pen.PAGE_HEIGHT - 33, Style.SMALL, Pen.WIDTH);
        }
    }

    public byte[] write(List<Block> blocks, Margins margins) {
        ByteArrayOutputStream file = new ByteArrayOutputStream(USUAL_BYTES);
        Document document = new Document(new Rectangle(Pen.PAGE_WIDTH, Pen.PAGE_HEIGHT));
        document.setGlyphSubstitutionEnabled(false);
        PdfWriter writer = Stationery.open(document, file);
        writer.setCompressionLevel(Deflater.BEST_SPEED);
        describe(writer);

        List<List<PageBreaks.Placed>> pages = PageBreaks.of(blocks);
        for (int page = 0; page < pages.size(); page++) {
            Pen pen = new Pen(writer.getDirectContent());
            pages.get(page).forEach(placed -> placed.block().drawing().draw(pen, placed.top()));
            margins.draw(pen, page + 1, pages.size());
            pen.endText();
            writer.setPageEmpty(false);
            document.newPage();
        }
        document.close();
        return file.toByteArray();
    }

    private void describe(PdfWriter writer) {
        PdfDictionary info = writer.getInfo();
        info.put(PdfName.TITLE, new PdfString(title, PdfObject.TEXT_UNICODE));
        info.put(PdfName.AUTHOR, new PdfString(author, PdfObject.TEXT_UNICODE));
        info.put(
                PdfName.CREATIONDATE,
                new PdfDate(GregorianCalendar.from(date.atTime(LocalTime.NOON).atZone(ZoneOffset.UTC))));

        byte[] id = Arrays.copyOf(DigestUtils.sha256(title + author + date), ID_BYTES);
        info.put(PdfName.FILEID, PdfEncryption.createInfoId(id, id));
        FontFiles.nameSubsetsBy(Arrays.hashCode(id));
        writer.getExtraCatalog().put(PdfName.LANG, new PdfString("pl-PL"));
        try {
            writer.setXmpMetadata(metadata(info));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Without the two kilobytes of room for later edits, which an invoice never has. */
    private static byte[] metadata(PdfDictionary info) throws IOException {
        ByteArrayOutputStream xmp = new ByteArrayOutputStream();
        new XmpWriter(xmp, info, PdfWriter.PDFA1B).close();
        return xmp.toString(UTF_8).replace(XmpWriter.EXTRASPACE, "").getBytes(UTF_8);
    }
}
