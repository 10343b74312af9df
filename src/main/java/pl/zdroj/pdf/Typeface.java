package pl.zdroj.pdf;

import static java.util.stream.Collectors.joining;

import com.lowagie.text.pdf.BaseFont;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;
import pl.zdroj.text.Resources;

/**
 * Lato in one weight. Each PDF embeds a subset, and cutting that from a small everyday font is several times as fast as
 * from the whole one, which is kept for text with rarer letters. An instance belongs to one thread.
 */
final class Typeface {
    private static final String EVERYDAY =
            IntStream.rangeClosed(' ', '~').mapToObj(Character::toString).collect(joining())
                    + "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ\u00a0„”–−×·³°§…’"
                    + "áčďéěíňřšťúůýžäöüßČŘŠŽÖÜ"
                    + "абвгґдеєжзиіїйклмнопрстуфхцчшщьюяАБВГДЄЖЗІЇКЛМНОПРСТУФХЦЧШЩЮЯ";
    private static final BitSet IS_EVERYDAY = EVERYDAY.chars().collect(BitSet::new, BitSet::set, BitSet::or);
    private static final Map<String, byte[]> SMALL_FONTS = new ConcurrentHashMap<>();
    private static final ThreadLocal<List<Typeface>> OWN =
            ThreadLocal.withInitial(() -> List.of(new Typeface("Regular"), new Typeface("Bold")));

    private final String resource;
    private final SubsetTags tags = new SubsetTags();
    private final BaseFont small;
    private final int[] widths = new int[IS_EVERYDAY.length()];
    private @Nullable BaseFont whole;

    private Typeface(String weight) {
        resource = "/fonts/otf/Lato2/Lato-" + weight + ".ttf";
        small = font("small-" + weight, SMALL_FONTS.computeIfAbsent(resource, Typeface::cutDown));
        EVERYDAY.chars().forEach(c -> widths[c] = small.getWidth(c));
    }

    static Typeface of(Style style) {
        return OWN.get().get(style.bold() ? 1 : 0);
    }

    /** Makes the tags that name this thread's next subsets depend on the document alone. */
    static void tagSubsets(long seed) {
        OWN.get().forEach(typeface -> typeface.tags.sequence = new Random(seed));
    }

    BaseFont fontFor(String text) {
        return isEveryday(text) ? small : whole();
    }

    /** With a question mark for each character that Lato lacks, since PDF/A allows no missing glyph. */
    String printable(String text) {
        return isEveryday(text)
                ? text
                : text.codePoints()
                        .mapToObj(c -> c >= ' ' && whole().charExists(c) ? Character.toString(c) : "?")
                        .collect(joining());
    }

    float width(String text, float size) {
        if (!isEveryday(text)) {
            return whole().getWidthPoint(printable(text), size);
        }
        int thousandths = 0;
        for (int i = 0; i < text.length(); i++) {
            thousandths += widths[text.charAt(i)];
        }
        return thousandths * size / 1000;
    }

    private static boolean isEveryday(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!IS_EVERYDAY.get(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private BaseFont whole() {
        if (whole == null) {
            whole = font("whole", Hints.removedFrom(Resources.bytes(resource)));
        }
        return whole;
    }

    private BaseFont font(String name, byte[] file) {
        try {
            BaseFont font = BaseFont.createFont(
                    name + ".ttf", BaseFont.IDENTITY_H, BaseFont.EMBEDDED, BaseFont.NOT_CACHED, file, null);
            font.setSecureRandom(tags);
            font.setCompressionLevel(Deflater.BEST_SPEED);
            return font;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] cutDown(String resource) {
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(Resources.bytes(resource)))) {
            TTFSubsetter subsetter = new TTFSubsetter(
                    font, List.of("head", "hhea", "loca", "maxp", "glyf", "hmtx", "cmap", "name", "post", "OS/2"));
            EVERYDAY.chars().forEach(subsetter::add);
            ByteArrayOutputStream small = new ByteArrayOutputStream();
            subsetter.writeToStream(small);
            return Hints.removedFrom(small.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** OpenPDF draws each tag from a source of secure randomness, which would make every rendering differ. */
    private static final class SubsetTags extends SecureRandom {
        private static final long serialVersionUID = 1L;

        private Random sequence = new Random(0);

        @Override
        public double nextDouble() {
            return sequence.nextDouble();
        }
    }
}
