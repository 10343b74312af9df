package pl.zdroj.pdf;

import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfStream;
import java.io.ByteArrayOutputStream;
import java.util.zip.Deflater;

/** Bytes compressed once, to go into any number of files. */
final class Deflated {
    private final byte[] compressed;

    Deflated(byte[] plain, int level) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        byte[] buffer = new byte[1024];
        Deflater deflater = new Deflater(level);
        deflater.setInput(plain);
        deflater.finish();
        while (!deflater.finished()) {
            out.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        compressed = out.toByteArray();
    }

    PdfStream stream() {
        PdfStream stream = new PdfStream(compressed);
        stream.put(PdfName.FILTER, PdfName.FLATEDECODE);
        return stream;
    }
}
