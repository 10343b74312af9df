package pl.zdroj.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;

import com.lowagie.text.pdf.PdfArray;
import com.lowagie.text.pdf.PdfDictionary;
import com.lowagie.text.pdf.PdfLiteral;
import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfNumber;
import com.lowagie.text.pdf.PdfStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import pl.zdroj.values.Sha256;

/**
 * Some characters of a typeface as a PDF font, ready to embed in any number of files. A character's code is its Unicode
 * value, so text can be written before its subset is cut.
 */
final class FontSubset {
    private static final int TAG_LETTERS = 6;
    private static final int SYMBOLIC = 4;
    private static final int CAP_HEIGHT = 716;
    private static final int ASCENT = 805;
    private static final int DESCENT = -195;
    private static final int STEM_WIDTH = 80;
    private static final String IDENTITY = "<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>";
    private static final String TO_UNICODE = """
            /CIDInit /ProcSet findresource begin 12 dict begin begincmap
            /CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def
            /CMapName /Adobe-Identity-UCS def /CMapType 2 def
            1 begincodespacerange <0000> <ffff> endcodespacerange
            %s beginbfrange
            %sendbfrange
            endcmap CMapName currentdict /CMap defineresource pop end end
            """;

    private final PdfName name;
    private final String bounds;
    private final String widths;
    private final int fileLength;
    private final Deflated file;
    private final Deflated glyphOfCode;
    private final Deflated codesPresent;
    private final Deflated toUnicode;

    FontSubset(Typeface typeface, BitSet characters) {
        Typeface.Cut cut = typeface.cut(characters);
        byte[] outlines = cut.file().toByteArray();
        ByteBuffer glyphs = ByteBuffer.allocate(Character.BYTES * characters.length());
        cut.glyphs().forEach((code, glyph) -> glyphs.putShort(Character.BYTES * code, glyph.shortValue()));
        name = new PdfName(tag(typeface.name() + characters) + "+" + typeface.name());
        bounds = Arrays.toString(typeface.bounds()).replace(",", "");
        widths = widths(typeface, characters);
        fileLength = outlines.length;
        file = new Deflated(outlines, Deflater.DEFAULT_COMPRESSION);
        glyphOfCode = new Deflated(glyphs.array(), Deflater.DEFAULT_COMPRESSION);
        codesPresent = new Deflated(bitmap(characters), Deflater.DEFAULT_COMPRESSION);
        toUnicode = new Deflated(toUnicode(characters).getBytes(US_ASCII), Deflater.DEFAULT_COMPRESSION);
    }

    /** Adds the font's parts to the file, and returns the dictionary that refers to them. */
    PdfDictionary embedIn(PdfFile pdf) {
        PdfDictionary glyphs = new PdfDictionary(PdfName.FONT);
        glyphs.put(PdfName.SUBTYPE, PdfName.CIDFONTTYPE2);
        glyphs.put(PdfName.BASEFONT, name);
        glyphs.put(PdfName.CIDSYSTEMINFO, new PdfLiteral(IDENTITY));
        glyphs.put(PdfName.FONTDESCRIPTOR, pdf.store(descriptor(pdf)));
        glyphs.put(PdfName.CIDTOGIDMAP, pdf.store(glyphOfCode.stream()));
        glyphs.put(PdfName.W, new PdfLiteral(widths));

        PdfDictionary font = new PdfDictionary(PdfName.FONT);
        font.put(PdfName.SUBTYPE, PdfName.TYPE0);
        font.put(PdfName.BASEFONT, name);
        font.put(PdfName.ENCODING, new PdfLiteral("/Identity-H"));
        font.put(PdfName.DESCENDANTFONTS, new PdfArray(pdf.store(glyphs)));
        font.put(PdfName.TOUNICODE, pdf.store(toUnicode.stream()));
        return font;
    }

    private PdfDictionary descriptor(PdfFile pdf) {
        PdfStream outlines = file.stream();
        outlines.put(PdfName.LENGTH1, new PdfNumber(fileLength));
        PdfDictionary descriptor = new PdfDictionary(PdfName.FONTDESCRIPTOR);
        descriptor.put(PdfName.FONTNAME, name);
        descriptor.put(PdfName.FLAGS, new PdfNumber(SYMBOLIC));
        descriptor.put(PdfName.FONTBBOX, new PdfLiteral(bounds));
        descriptor.put(PdfName.ITALICANGLE, new PdfNumber(0));
        descriptor.put(PdfName.ASCENT, new PdfNumber(ASCENT));
        descriptor.put(PdfName.DESCENT, new PdfNumber(DESCENT));
        descriptor.put(PdfName.CAPHEIGHT, new PdfNumber(CAP_HEIGHT));
        descriptor.put(PdfName.STEMV, new PdfNumber(STEM_WIDTH));
        descriptor.put(PdfName.FONTFILE2, pdf.store(outlines));
        descriptor.put(PdfName.CIDSET, pdf.store(codesPresent.stream()));
        return descriptor;
    }

    /** Printers cache fonts by name, so in a merged file different subsets must have different tags. */
    private static String tag(String contents) {
        byte[] hash = Sha256.of(contents.getBytes(US_ASCII));
        StringBuilder tag = new StringBuilder();
        for (int i = 0; i < TAG_LETTERS; i++) {
            tag.append((char) ('A' + Math.floorMod(hash[i], 26)));
        }
        return tag.toString();
    }

    /** Each run of consecutive codes as its first code and a list of widths. */
    private static String widths(Typeface typeface, BitSet characters) {
        StringBuilder runs = new StringBuilder("[");
        characters.stream()
                .forEach(code -> runs.append(characters.get(code - 1) ? " " : code + "[")
                        .append(typeface.width(code))
                        .append(characters.get(code + 1) ? "" : "]"));
        return runs.append(']').toString();
    }

    /** Highest bit first, and with code 0, the missing glyph that every font has. */
    private static byte[] bitmap(BitSet characters) {
        byte[] bits = new byte[characters.length() / Byte.SIZE + 1];
        bits[0] = (byte) 0x80;
        characters.stream().forEach(code -> bits[code / Byte.SIZE] |= (byte) (0x80 >> (code % Byte.SIZE)));
        return bits;
    }

    /** Every code stands for itself, but a range may not span two values of the high byte. */
    private static String toUnicode(BitSet characters) {
        List<Integer> highBytes = characters.stream()
                .map(code -> code >> Byte.SIZE)
                .distinct()
                .boxed()
                .toList();
        return TO_UNICODE.formatted(
                highBytes.size(),
                highBytes.stream()
                        .map(high -> String.format(Locale.ROOT, "<%1$02x00> <%1$02xff> <%1$02x00>\n", high))
                        .collect(joining()));
    }
}
