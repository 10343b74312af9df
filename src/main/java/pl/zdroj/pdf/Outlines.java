package pl.zdroj.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;

/**
 * Slims a TrueType font's glyphs: coarser points and no hinting instructions. Those serve only low-resolution screens,
 * and would be half of every invoice's size.
 */
final class Outlines {
    private static final int TABLE_DIRECTORY = 12;
    private static final int TABLE_RECORD = 16;
    private static final int GLYPH_HEADER = 10;
    private static final int WORD_ARGUMENTS = 0x01;
    private static final int ONE_SCALE = 0x08;
    private static final int MORE_COMPONENTS = 0x20;
    private static final int TWO_SCALES = 0x40;
    private static final int MATRIX = 0x80;
    private static final int HAS_INSTRUCTIONS = 0x100;

    private Outlines() {}

    /** For a font with 32-bit glyph offsets. The glyphs are moved up within their table, so no other table moves. */
    static byte[] slimmedIn(byte[] font) {
        ByteBuffer in = ByteBuffer.wrap(font);
        ByteBuffer out = ByteBuffer.wrap(font.clone());
        int glyphs = table(in, "glyf");
        int offsets = table(in, "loca");
        int count = in.getChar(table(in, "maxp") + 4);
        out.position(glyphs);
        for (int glyph = 0; glyph < count; glyph++) {
            int start = in.getInt(offsets + 4 * glyph);
            int length = in.getInt(offsets + 4 * glyph + 4) - start;
            if (length > 0) {
                copyOutline(in.slice(glyphs + start, length), out);
            }
            out.put(new byte[out.position() % 2]);
            out.putInt(offsets + 4 * glyph + 4, out.position() - glyphs);
        }
        return out.array();
    }

    private static void copyOutline(ByteBuffer glyph, ByteBuffer out) {
        int contours = glyph.getShort(0);
        if (contours >= 0) {
            int instructions = GLYPH_HEADER + 2 * contours;
            int points = instructions + 2 + glyph.getChar(instructions);
            out.put(glyph.slice(0, instructions)).putChar('\0');
            CoarsePoints.copy(contours == 0 ? 0 : glyph.getChar(instructions - 2) + 1, glyph.position(points), out);
            return;
        }
        out.put(glyph.slice(0, GLYPH_HEADER));
        int flags = MORE_COMPONENTS;
        for (int at = GLYPH_HEADER; (flags & MORE_COMPONENTS) != 0; at += 2 + componentBytes(flags)) {
            flags = glyph.getChar(at);
            out.putChar((char) (flags & ~HAS_INSTRUCTIONS)).put(glyph.slice(at + 2, componentBytes(flags)));
        }
    }

    private static int componentBytes(int flags) {
        int transform = (flags & MATRIX) != 0 ? 8 : (flags & TWO_SCALES) != 0 ? 4 : (flags & ONE_SCALE) != 0 ? 2 : 0;
        return 2 + ((flags & WORD_ARGUMENTS) != 0 ? 4 : 2) + transform;
    }

    private static int table(ByteBuffer font, String name) {
        int tag = ByteBuffer.wrap(name.getBytes(US_ASCII)).getInt();
        int record = TABLE_DIRECTORY;
        while (font.getInt(record) != tag) {
            record += TABLE_RECORD;
        }
        return font.getInt(record + 8);
    }
}
