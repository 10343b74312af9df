package pl.zdroj.pdf;

import java.util.Arrays;

/** A content stream's tokens as bytes. A page has thousands, on which a {@code StringBuilder}'s checks tell. */
final class Operators {
    /** Numbers are written in hundredths, which is finer than any printer's dot. */
    static final int PRECISION = 100;

    private static final int LONGEST_NUMBER = "-21474836.47 ".length();

    /** For each byte that a string cannot hold as it is, what follows the backslash. */
    private static final byte[] ESCAPES = new byte[256];

    static {
        ESCAPES['('] = '(';
        ESCAPES[')'] = ')';
        ESCAPES['\\'] = '\\';
        ESCAPES['\r'] = 'r';
    }

    private byte[] bytes = new byte[10_000];
    private int length;

    /** An operator or a name. */
    void word(String ascii) {
        reserve(ascii.length() + 1);
        for (int i = 0; i < ascii.length(); i++) {
            put(ascii.charAt(i));
        }
        put(' ');
    }

    void number(int hundredths) {
        reserve(LONGEST_NUMBER);
        if (hundredths < 0) {
            put('-');
        }
        int magnitude = Math.abs(hundredths);
        digits(magnitude / PRECISION);
        if (magnitude % PRECISION != 0) {
            put('.');
            put('0' + magnitude / 10 % 10);
        }
        if (magnitude % 10 != 0) {
            put('0' + magnitude % 10);
        }
        put(' ');
    }

    /** In two bytes a character. */
    void string(String text) {
        reserve(2 * Character.BYTES * text.length() + 2);
        byte[] out = bytes;
        int end = length;
        out[end++] = '(';
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            end = escaped(character >> Byte.SIZE, out, end);
            end = escaped(character & 0xff, out, end);
        }
        out[end++] = ')';
        length = end;
    }

    byte[] bytes() {
        return Arrays.copyOf(bytes, length);
    }

    private void digits(int whole) {
        if (whole >= 10) {
            digits(whole / 10);
        }
        put('0' + whole % 10);
    }

    /** Returns where it ends. */
    private static int escaped(int value, byte[] out, int at) {
        if (ESCAPES[value] == 0) {
            out[at] = (byte) value;
            return at + 1;
        }
        out[at] = '\\';
        out[at + 1] = ESCAPES[value];
        return at + 2;
    }

    private void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + more));
        }
    }

    private void put(int value) {
        bytes[length++] = (byte) value;
    }
}
