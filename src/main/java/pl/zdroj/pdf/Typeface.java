package pl.zdroj.pdf;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HeaderTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import pl.zdroj.text.Resources;

/** Lato in one weight: which characters it has, how wide they are, and their outlines. */
final class Typeface {
    private static final List<String> TABLES_A_PDF_NEEDS = List.of("head", "hhea", "loca", "maxp", "glyf", "hmtx");
    private static final Typeface REGULAR = read("Lato-Regular");
    private static final Typeface BOLD = read("Lato-Bold");

    private final String name;
    private final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final HeaderTable header;
    private final boolean[] characters = new boolean[Character.MAX_VALUE + 1];
    private final short[] widths = new short[Character.MAX_VALUE + 1];

    /** A font file with only some characters, and the number of each one's glyph in it. */
    record Cut(ByteArrayOutputStream file, Map<Integer, Integer> glyphs) {}

    private Typeface(String name, TrueTypeFont font) throws IOException {
        this.name = name;
        this.font = font;
        glyphs = font.getUnicodeCmapLookup();
        header = font.getHeader();
        for (int character = ' '; character < Character.MAX_VALUE; character++) {
            int glyph = glyphs.getGlyphId(character);
            if (glyph != 0) {
                characters[character] = true;
                widths[character] = (short) thousandths(font.getAdvanceWidth(glyph));
            }
        }
    }

    private static Typeface read(String name) {
        byte[] file = Outlines.slimmedIn(Resources.bytes("/fonts/otf/Lato2/" + name + ".ttf"));
        try {
            return new Typeface(name, new TTFParser().parse(new RandomAccessReadBuffer(file)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Typeface of(Style style) {
        return style.bold() ? BOLD : REGULAR;
    }

    String name() {
        return name;
    }

    /** With a question mark for each character that Lato lacks, since PDF/A allows no missing glyph. */
    String printable(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!characters[text.charAt(i)]) {
                return text.codePoints()
                        .mapToObj(character -> character < characters.length && characters[character]
                                ? Character.toString(character)
                                : "?")
                        .collect(joining());
            }
        }
        return text;
    }

    float width(String text, float size) {
        int thousandths = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (!characters[character]) {
                return width(printable(text), size);
            }
            thousandths += widths[character];
        }
        return thousandths * size / 1000;
    }

    /** In thousandths of the type's size. */
    int width(int character) {
        return widths[character];
    }

    /** Left, bottom, right and top, in thousandths of the type's size. */
    int[] bounds() {
        return IntStream.of(header.getXMin(), header.getYMin(), header.getXMax(), header.getYMax())
                .map(this::thousandths)
                .toArray();
    }

    /** Synchronized because FontBox reads the font through one cursor. */
    synchronized Cut cut(BitSet wanted) {
        try {
            TTFSubsetter subsetter = new TTFSubsetter(font, TABLES_A_PDF_NEEDS);
            wanted.stream().forEach(subsetter::add);
            Map<Integer, Integer> renumbered = new HashMap<>();
            subsetter.getGIDMap().forEach((inCut, inWhole) -> renumbered.put(inWhole, inCut));
            Cut cut = new Cut(new ByteArrayOutputStream(), new HashMap<>());
            wanted.stream().forEach(each -> cut.glyphs().put(each, renumbered.get(glyphs.getGlyphId(each))));
            subsetter.writeToStream(cut.file());
            return cut;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int thousandths(int fontUnits) {
        return fontUnits * 1000 / header.getUnitsPerEm();
    }
}
