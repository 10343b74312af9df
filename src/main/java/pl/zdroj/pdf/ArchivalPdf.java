package pl.zdroj.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.text.StringEscapeUtils;
import pl.zdroj.text.Resources;
import pl.zdroj.values.Sha256;

/** Writes blocks as PDF/A-1b. Nothing in the file depends on the clock or on chance, so the same blocks give the same bytes. */
public record ArchivalPdf(String title, String author, LocalDate date) {

    /** The text around the title, the author and the date. */
    private static final String[] XMP = Resources.text("/pdf/metadata.xmp").split("%s", -1);

    private static final String SHEET = "[0 0 " + (int) Pen.PAGE_WIDTH + " " + (int) Pen.PAGE_HEIGHT + "]";
    private static final byte[] SRGB = SrgbProfile.bytes();

    /** What every page carries around its blocks. */
    @FunctionalInterface
    public interface Margins {
        void draw(Pen pen, int page, int pages);
    }

    public byte[] write(List<Block> blocks, Margins margins) {
        PdfFile pdf = new PdfFile();
        PdfFile.Ref tree = pdf.reserve();
        Fonts fonts = new Fonts(pdf);
        List<List<Sheets.Placed>> sheets = Sheets.of(blocks);
        StringJoiner pages = new StringJoiner(" ");
        for (int page = 0; page < sheets.size(); page++) {
            PageContent content = new PageContent(pdf);
            Pen pen = new Pen(content, fonts);
            sheets.get(page).forEach(placed -> placed.block().drawing().draw(pen, placed.top()));
            margins.draw(pen, page + 1, sheets.size());
            pages.add(pdf.add("/Type/Page/Parent " + tree + "/MediaBox" + SHEET + "/TrimBox" + SHEET + "/Contents "
                            + content.embed() + "/Resources<</Font<<" + fonts.names() + ">>/XObject<<"
                            + content.pictures() + ">>>>")
                    .toString());
        }
        fonts.embed();
        pdf.put(tree, "/Type/Pages/Count " + sheets.size() + "/Kids[" + pages + "]");
        return pdf.finish(
                catalog(pdf, tree), info(pdf), Arrays.copyOf(Sha256.of((title + author + date).getBytes(UTF_8)), 16));
    }

    private PdfFile.Ref catalog(PdfFile pdf, PdfFile.Ref pages) {
        String xmp = XMP[0] + escaped(title) + XMP[1] + escaped(author) + XMP[2] + date + XMP[3];
        PdfFile.Ref metadata = pdf.add("/Type/Metadata/Subtype/XML", xmp.getBytes(UTF_8));
        PdfFile.Ref profile = pdf.add("/N 3", SRGB);
        return pdf.add("/Type/Catalog/Lang(pl-PL)/Pages " + pages + "/Metadata " + metadata
                + "/OutputIntents[<</Type/OutputIntent/S/GTS_PDFA1/OutputConditionIdentifier(sRGB)/DestOutputProfile "
                + profile + ">>]");
    }

    /** The library tries each of its rules on each character, so it is spared the usual text, which has nothing to escape. */
    private static String escaped(String text) {
        return text.chars().allMatch(c -> Character.isLetterOrDigit(c) || " .,/-".indexOf(c) >= 0)
                ? text
                : StringEscapeUtils.escapeXml10(text);
    }

    /** PDF/A wants it to say the same as the metadata. */
    private PdfFile.Ref info(PdfFile pdf) {
        return pdf.add("/Title" + PdfFile.string(title) + "/Author" + PdfFile.string(author)
                + "/Producer(Zdroj)/CreationDate(D:" + date.toString().replace("-", "") + "120000Z)");
    }
}
