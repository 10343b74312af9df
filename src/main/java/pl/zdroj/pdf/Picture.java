package pl.zdroj.pdf;

import com.lowagie.text.Jpeg;
import java.io.IOException;
import java.io.UncheckedIOException;
import pl.zdroj.values.Zlib;

/**
 * An image as a PDF holds it.
 *
 * @param encoding the entries that tell how to read the bytes
 */
@SuppressWarnings("ArrayRecordComponent")
record Picture(int width, int height, String encoding, byte[] bytes) {

    /** For a JPEG in RGB. */
    static Picture jpeg(byte[] file) {
        try {
            Jpeg header = new Jpeg(file);
            return new Picture(
                    (int) header.getWidth(),
                    (int) header.getHeight(),
                    "/ColorSpace/DeviceRGB/BitsPerComponent 8/Filter/DCTDecode",
                    file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A square of bits, whose ones are painted in the current colour. */
    static Picture stencil(int side, byte[] rows) {
        return new Picture(
                side, side, "/ImageMask true/Decode[1 0]/BitsPerComponent 1" + PdfFile.DEFLATED, Zlib.deflate(rows));
    }

    PdfFile.Ref embedIn(PdfFile pdf) {
        return pdf.add("/Type/XObject/Subtype/Image/Width " + width + "/Height " + height + encoding, bytes);
    }
}
