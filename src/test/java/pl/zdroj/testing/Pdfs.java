package pl.zdroj.testing;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.NotFoundException;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.multi.qrcode.QRCodeMultiReader;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.PDFTextStripperByArea;

/** Looks at a PDF with another library than the one that wrote it. */
public final class Pdfs {
    private static final double POINTS_IN_A_MILLIMETRE = 72 / 25.4;

    private Pdfs() {}

    private interface Look<T> {
        T at(PDDocument document) throws IOException, NotFoundException;
    }

    private static <T> T look(Path pdf, Look<T> look) {
        return look(Disk.bytes(pdf), look);
    }

    private static <T> T look(byte[] pdf, Look<T> look) {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return look.at(document);
        } catch (IOException | NotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    /** With every run of white space as one space. */
    public static String text(Path pdf) {
        return text(Disk.bytes(pdf));
    }

    public static String text(byte[] pdf) {
        return text(pdf, 1, Integer.MAX_VALUE);
    }

    public static String text(byte[] pdf, int firstPage, int lastPage) {
        PDFTextStripper pages = new PDFTextStripper();
        pages.setStartPage(firstPage);
        pages.setEndPage(lastPage);
        return look(pdf, pages::getText).replaceAll("[\\h\\v]+", " ");
    }

    public static int pages(Path pdf) {
        return look(pdf, PDDocument::getNumberOfPages);
    }

    /** The text in a box on the first page, given in millimetres from its top left corner. */
    public static String textIn(Path pdf, int left, int top, int width, int height) {
        return look(pdf, document -> {
            PDFTextStripperByArea areas = new PDFTextStripperByArea();
            areas.addRegion(
                    "box",
                    new Rectangle2D.Double(
                            left * POINTS_IN_A_MILLIMETRE,
                            top * POINTS_IN_A_MILLIMETRE,
                            width * POINTS_IN_A_MILLIMETRE,
                            height * POINTS_IN_A_MILLIMETRE));
            areas.extractRegions(document.getPage(0));
            return areas.getTextForRegion("box").replaceAll("[\\h\\v]+", " ").strip();
        });
    }

    /** What a scanner reads off the printed first page. */
    public static List<String> qrCodes(Path pdf) {
        return look(pdf, document -> scan(new PDFRenderer(document).renderImageWithDPI(0, 250)));
    }

    /** Likewise, off a screen. */
    public static List<String> qrCodes(byte[] picture) throws IOException, NotFoundException {
        return scan(ImageIO.read(new ByteArrayInputStream(picture)));
    }

    private static List<String> scan(BufferedImage page) throws NotFoundException {
        int[] pixels = page.getRGB(0, 0, page.getWidth(), page.getHeight(), null, 0, page.getWidth());
        BinaryBitmap bitmap = new BinaryBitmap(
                new HybridBinarizer(new RGBLuminanceSource(page.getWidth(), page.getHeight(), pixels)));
        return Stream.of(new QRCodeMultiReader()
                        .decodeMultiple(bitmap, Map.of(com.google.zxing.DecodeHintType.TRY_HARDER, true)))
                .map(com.google.zxing.Result::getText)
                .toList();
    }
}
