package pl.zdroj.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static pl.zdroj.pdf.PdfFile.DEFLATED;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import pl.zdroj.values.Sha256;
import pl.zdroj.values.Zlib;

/**
 * Some characters of a typeface as a PDF font, ready to embed in any number of files. A character's code is its Unicode
 * value, so text can be written before its subset is cut.
 */
final class FontSubset {
    private static final int TAG_LETTERS = 6;
    private static final String METRICS = "/Flags 4/ItalicAngle 0/Ascent 805/Descent -195/CapHeight 716/StemV 80";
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

    private final String name;
    private final String bounds;
    private final String widths;
    private final int fileLength;
    private final byte[] file;
    private final byte[] glyphOfCode;
    private final byte[] codesPresent;
    private final byte[] toUnicode;

    FontSubset(Typeface typeface, BitSet characters) {
        Typeface.Cut cut = typeface.cut(characters);
        byte[] outlines = cut.file().toByteArray();
        ByteBuffer glyphs = ByteBuffer.allocate(Character.BYTES * characters.length());
        cut.glyphs().forEach((code, glyph) -> glyphs.putShort(Character.BYTES * code, glyph.shortValue()));
        name = "/" + tag(typeface.name() + characters) + "+" + typeface.name();
        bounds = Arrays.toString(typeface.bounds()).replace(",", "");
        widths = widths(typeface, characters);
        fileLength = outlines.length;
        file = Zlib.deflateWell(outlines);
        glyphOfCode = Zlib.deflateWell(glyphs.array());
        codesPresent = Zlib.deflateWell(bitmap(characters));
        toUnicode = Zlib.deflateWell(toUnicode(characters).getBytes(US_ASCII));
    }

    void embedIn(PdfFile pdf, PdfFile.Ref font) {
        PdfFile.Ref descriptor = pdf.add("/Type/FontDescriptor/FontName" + name + "/FontBBox" + bounds + METRICS
                + "/FontFile2 " + pdf.add(DEFLATED + "/Length1 " + fileLength, file) + "/CIDSet "
                + pdf.add(DEFLATED, codesPresent));
        PdfFile.Ref glyphs = pdf.add("/Type/Font/Subtype/CIDFontType2/BaseFont" + name + "/CIDSystemInfo" + IDENTITY
                + "/FontDescriptor " + descriptor + "/CIDToGIDMap " + pdf.add(DEFLATED, glyphOfCode) + "/W" + widths);
        pdf.put(
                font,
                "/Type/Font/Subtype/Type0/Encoding/Identity-H/BaseFont" + name + "/DescendantFonts[" + glyphs
                        + "]/ToUnicode " + pdf.add(DEFLATED, toUnicode));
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
