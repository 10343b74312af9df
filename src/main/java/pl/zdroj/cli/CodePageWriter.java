package pl.zdroj.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** Writes for a console whose code page lacks some characters. CP852, the Polish one, has no „ ” – or ³, and would show each as "?". */
final class CodePageWriter extends FilterWriter {
    private static final Map<String, String> PLAINER = Map.ofEntries(
            Map.entry("„”“«»", "\""),
            Map.entry("‘’", "'"),
            Map.entry("–—−·•", "-"),
            Map.entry("\u00a0\u202f", " "),
            Map.entry("…", "..."),
            Map.entry("→", "->"),
            Map.entry("²", "2"),
            Map.entry("³", "3"),
            Map.entry("×", "x"),
            Map.entry("÷", "/"),
            Map.entry("¦", "|"),
            Map.entry("§", "par."),
            Map.entry("≤", "<="),
            Map.entry("≥", ">="));

    private final CharsetEncoder codePage;

    CodePageWriter(OutputStream stream, Charset charset) {
        super(new OutputStreamWriter(stream, charset));
        codePage = charset.newEncoder();
    }

    @Override
    public void write(int code) throws IOException {
        char character = (char) code;
        if (Character.isSurrogate(character) || codePage.canEncode(character)) {
            out.write(character);
        } else {
            out.write(PLAINER.entrySet().stream()
                    .filter(entry -> entry.getKey().indexOf(character) >= 0)
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElseGet(() -> StringUtils.stripAccents(String.valueOf(character))));
        }
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
        write(new String(text, from, length), 0, length);
    }

    @Override
    public void write(String text, int from, int length) throws IOException {
        for (int i = from; i < from + length; i++) {
            write(text.charAt(i));
        }
    }
}
