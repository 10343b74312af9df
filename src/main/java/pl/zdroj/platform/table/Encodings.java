package pl.zdroj.platform.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Tells how a text file is encoded. General detectors know no CP852 and confuse the Polish code pages. */
public final class Encodings {
    private static final List<Charset> CODE_PAGES = Stream.of("windows-1250", "ISO-8859-2", "IBM852")
            .map(Charset::forName)
            .toList();
    private static final String POLISH_LETTERS = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ";
    private static final String PUNCTUATION = "„”“–—’°§\u00a0";
    private static final int HEAD_BYTES = 512;
    private static final int SAMPLE_BYTES = 1 << 18;
    private static final char UNDECODED = '\ufffd';

    private Encodings() {}

    /** Bytes that fit no character become U+FFFD, so that only their row is rejected. */
    public static Reader open(Path file, Charset charset) throws IOException {
        return new InputStreamReader(unmarked(file), charset);
    }

    private static BOMInputStream unmarked(Path file) throws IOException {
        return BOMInputStream.builder()
                .setInputStream(Files.newInputStream(file))
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
    }

    static boolean isGarbled(String text) {
        return text.indexOf(UNDECODED) >= 0;
    }

    /** A table in Mazovia is read as ASCII, so that each row with a Polish letter is rejected. */
    static Charset ofTable(Path file) throws IOException {
        Charset charset = of(file);
        if (!CODE_PAGES.contains(charset)) {
            return charset;
        }
        byte[] sample = wordsBeyondAscii(file);
        return polishness(Mazovia.decode(sample)) > polishness(new String(sample, charset))
                ? StandardCharsets.US_ASCII
                : charset;
    }

    private static long polishness(String text) {
        return likeness(text) - 2 * Mazovia.misplacedLetters(text);
    }

    public static Charset of(Path file) throws IOException {
        try (BOMInputStream in = unmarked(file)) {
            return in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : guess(file, in.readNBytes(HEAD_BYTES));
        }
    }

    private static Charset guess(Path file, byte[] head) throws IOException {
        // In UTF-16 every other byte of a Latin text is zero.
        int leaning = IntStream.range(0, head.length)
                .filter(i -> head[i] == 0)
                .map(i -> i % 2 == 0 ? -1 : 1)
                .sum();
        if (Math.abs(leaning) * 4 > head.length) {
            return leaning > 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        byte[] sample = wordsBeyondAscii(file);
        String asUtf8 = new String(sample, UTF_8);
        long garbled = asUtf8.chars().filter(c -> c == UNDECODED).count();
        long decoded = asUtf8.chars().filter(c -> c > Byte.MAX_VALUE).count() - garbled;
        if (decoded > garbled || garbled == 0) {
            return UTF_8;
        }
        // Banks fill empty fields with the byte 0xFF, which is a letter in none of the code pages and would outvote
        // those that are.
        for (int i = 0; i < sample.length; i++) {
            sample[i] = sample[i] == (byte) 0xff ? (byte) ' ' : sample[i];
        }
        return Collections.max(CODE_PAGES, Comparator.comparingLong(page -> likeness(new String(sample, page))));
    }

    /** The bytes that tell encodings apart, each run of them with the character on either side. */
    private static byte[] wordsBeyondAscii(Path file) throws IOException {
        ByteArrayOutputStream sample = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        byte previous = ' ';
        try (InputStream in = Files.newInputStream(file)) {
            for (int n = in.read(buffer); n > 0 && sample.size() < SAMPLE_BYTES; n = in.read(buffer)) {
                for (int i = 0; i < n; i++) {
                    if (buffer[i] < 0 && previous >= 0) {
                        sample.write(previous);
                    }
                    if (buffer[i] < 0 || previous < 0) {
                        sample.write(buffer[i]);
                    }
                    previous = buffer[i];
                }
            }
        }
        return sample.toByteArray();
    }

    /** How much the text looks like Polish, with the odd foreign name. */
    private static long likeness(String text) {
        long score = 0;
        for (int i = 1; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c > Byte.MAX_VALUE) {
                score += likeness(text.charAt(i - 1), c, i + 1 < text.length() ? text.charAt(i + 1) : ' ');
            }
        }
        return score;
    }

    private static int likeness(char before, char c, char after) {
        if (!Character.isLetter(c)) {
            boolean insideWord = Character.isLetter(before) && Character.isLetter(after);
            return PUNCTUATION.indexOf(c) >= 0 && (!insideWord || Character.isSpaceChar(c)) ? 2 : -4;
        }
        boolean oddCapital = Character.isUpperCase(c)
                && (Character.isLowerCase(before) || (Character.isLetter(before) && Character.isLowerCase(after)));
        if (oddCapital || (Character.isLowerCase(c) && Character.isUpperCase(after))) {
            return -2;
        }
        return POLISH_LETTERS.indexOf(c) >= 0 ? 3 : 1;
    }
}
