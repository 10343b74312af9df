package pl.zdroj.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * A PDF 1.4 file: numbered objects, and the table of where each begins. OpenPDF's writer would do, but it takes as long
 * over these as all the rest of an invoice takes.
 */
final class PdfFile {

    static final String DEFLATED = "/Filter/FlateDecode";

    /** PDF/A asks for a comment of high bytes, which marks the file as binary. */
    private static final String HEADER = "%PDF-1.4\n%âãÏÓ\n";

    private static final String NO_OFFSET = "0000000000";

    private final List<byte[]> parts = new ArrayList<>();
    private final List<Integer> offsets = new ArrayList<>();
    private int length;

    /** Prints as a reference to the object. */
    record Ref(int number) {
        @Override
        public String toString() {
            return number + " 0 R";
        }
    }

    PdfFile() {
        write(HEADER);
    }

    /** Any text as a PDF string, in which none of its characters has a meaning. */
    static String string(String text) {
        return "<" + HexFormat.of().formatHex(text.getBytes(UTF_16)) + ">";
    }

    /** For an object that others refer to before it is {@link #put}. */
    Ref reserve() {
        offsets.add(0);
        return new Ref(offsets.size());
    }

    /** @param entries of a dictionary */
    Ref put(Ref object, String entries) {
        offsets.set(object.number() - 1, length);
        write(object.number() + " 0 obj\n<<" + entries + ">>\nendobj\n");
        return object;
    }

    Ref add(String entries) {
        return put(reserve(), entries);
    }

    Ref add(String entries, byte[] stream) {
        offsets.add(length);
        write(offsets.size() + " 0 obj\n<<" + entries + "/Length " + stream.length + ">>\nstream\n");
        write(stream);
        write("\nendstream\nendobj\n");
        return new Ref(offsets.size());
    }

    byte[] finish(Ref catalog, Ref info, byte[] id) {
        int size = offsets.size() + 1;
        StringBuilder table = new StringBuilder("xref\n0 " + size + "\n0000000000 65535 f \n");
        for (int offset : offsets) {
            String digits = Integer.toString(offset);
            table.append(NO_OFFSET, digits.length(), NO_OFFSET.length())
                    .append(digits)
                    .append(" 00000 n \n");
        }
        String name = "<" + HexFormat.of().formatHex(id) + ">";
        write(table + "trailer\n<</Size " + size + "/Root " + catalog + "/Info " + info + "/ID[" + name + name
                + "]>>\nstartxref\n" + length + "\n%%EOF\n");
        ByteBuffer file = ByteBuffer.allocate(length);
        parts.forEach(file::put);
        return file.array();
    }

    private void write(String syntax) {
        write(syntax.getBytes(ISO_8859_1));
    }

    private void write(byte[] part) {
        parts.add(part);
        length += part.length;
    }
}
