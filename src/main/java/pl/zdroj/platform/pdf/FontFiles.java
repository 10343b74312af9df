package pl.zdroj.platform.pdf;

import com.lowagie.text.pdf.BaseFont;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.List;
import java.util.Random;
import java.util.zip.Deflater;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import pl.zdroj.platform.text.Resources;

/** Opens font files for OpenPDF, which embeds in each PDF the characters that it uses. */
final class FontFiles {
    private static final List<String> TABLES_NEEDED =
            List.of("head", "hhea", "loca", "maxp", "glyf", "hmtx", "cmap", "name", "post", "OS/2");

    private static final ThreadLocal<Random> SUBSET_NAMES = ThreadLocal.withInitial(Random::new);

    private FontFiles() {}

    /** A font of just these characters. */
    static BaseFont cut(String resource, String characters) {
        try (TrueTypeFont whole = new TTFParser().parse(new RandomAccessReadBuffer(Resources.bytes(resource)))) {
            TTFSubsetter subsetter = new TTFSubsetter(whole, TABLES_NEEDED);
            characters.chars().forEach(subsetter::add);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            subsetter.writeToStream(file);
            return open(resource, file.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static BaseFont whole(String resource) {
        return open(resource, Resources.bytes(resource));
    }

    /** OpenPDF names a subset at random. Seeded for each file, this thread's names differ between files and yet can be had again. */
    static void nameSubsetsBy(long seed) {
        SUBSET_NAMES.get().setSeed(seed);
    }

    private static BaseFont open(String name, byte[] file) {
        try {
            BaseFont font =
                    BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, BaseFont.NOT_CACHED, file, null);
            font.setCompressionLevel(Deflater.BEST_SPEED);
            font.setSecureRandom(new SecureRandom() {
                @Override
                public double nextDouble() {
                    return SUBSET_NAMES.get().nextDouble();
                }
            });
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
