package pl.zdroj.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import java.io.ByteArrayOutputStream;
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

    private static final int OFFSET_DIGITS = 10;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream(24_000);
    private final List<Integer> offsets = new ArrayList<>();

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
        offsets.set(object.number() - 1, out.size());
        write(object.number() + " 0 obj\n<<" + entries + ">>\nendobj\n");
        return object;
    }

    Ref add(String entries) {
        return put(reserve(), entries);
    }

    Ref add(String entries, byte[] stream) {
        offsets.add(out.size());
        write(offsets.size() + " 0 obj\n<<" + entries + "/Length " + stream.length + ">>\nstream\n");
        out.writeBytes(stream);
        write("\nendstream\nendobj\n");
        return new Ref(offsets.size());
    }

    byte[] finish(Ref catalog, Ref info, byte[] id) {
        int size = offsets.size() + 1;
        StringBuilder table = new StringBuilder("xref\n0 " + size + "\n0000000000 65535 f \n");
        for (int offset : offsets) {
            String digits = Integer.toString(offset);
            table.append("0".repeat(OFFSET_DIGITS - digits.length()))
                    .append(digits)
                    .append(" 00000 n \n");
        }
        String name = "<" + HexFormat.of().formatHex(id) + ">";
        write(table + "trailer\n<</Size " + size + "/Root " + catalog + "/Info " + info + "/ID[" + name + name
                + "]>>\nstartxref\n" + out.size() + "\n%%EOF\n");
        return out.toByteArray();
    }

    private void write(String syntax) {
        out.writeBytes(syntax.getBytes(ISO_8859_1));
    }
}
