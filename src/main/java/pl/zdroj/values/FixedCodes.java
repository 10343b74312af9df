package pl.zdroj.values;

import java.util.stream.IntStream;

/** Deflate's fixed codes. A code is one number: its bits in the order in which they are written, above their count. */
final class FixedCodes {
    private static final int WIDTH_BITS = 8;
    private static final int END_OF_BLOCK = 256;
    private static final int LEAST_SIZE = 3;
    private static final long[] LITERALS =
            IntStream.range(0, 256).mapToLong(FixedCodes::symbol).toArray();
    private static final long[] SIZES =
            IntStream.range(0, 255).mapToLong(FixedCodes::size).toArray();
    private static final long[] DISTANCES =
            IntStream.range(0, 30).mapToLong(symbol -> reversed(symbol, 5)).toArray();

    /** The zlib header, and that of a last block with fixed codes. */
    static final long START = joined(code(0x0178, Short.SIZE), code(0b011, 3));

    static final long END = symbol(END_OF_BLOCK);

    private FixedCodes() {}

    static long bits(long code) {
        return code >>> WIDTH_BITS;
    }

    static int width(long code) {
        return (int) code & ((1 << WIDTH_BITS) - 1);
    }

    static long literal(byte value) {
        return LITERALS[value & 0xff];
    }

    /** Each of the two is counted from its least value, and is a symbol for its highest bits and then the rest as they are. */
    static long match(int size, int distance) {
        int far = distance - 1;
        int rest = bitsBelowTop(far, 2);
        return joined(joined(SIZES[size - LEAST_SIZE], DISTANCES[2 * rest + (far >> rest)]), lowest(far, rest));
    }

    private static long size(int size) {
        int rest = bitsBelowTop(size, 3);
        return joined(symbol(END_OF_BLOCK + 1 + 4 * rest + (size >> rest)), lowest(size, rest));
    }

    /** The table of RFC 1951, section 3.2.6. */
    private static long symbol(int symbol) {
        if (symbol < 144) {
            return reversed(0b00110000 + symbol, 8);
        } else if (symbol < 256) {
            return reversed(0b110010000 + symbol - 144, 9);
        }
        return symbol < 280 ? reversed(symbol - 256, 7) : reversed(0b11000000 + symbol - 280, 8);
    }

    private static int bitsBelowTop(int value, int top) {
        return Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(value) - top);
    }

    private static long reversed(int bits, int width) {
        return code(Integer.reverse(bits) >>> (Integer.SIZE - width), width);
    }

    private static long lowest(int value, int width) {
        return code(value & ((1 << width) - 1), width);
    }

    private static long joined(long first, long second) {
        return first + (bits(second) << (WIDTH_BITS + width(first))) + width(second);
    }

    private static long code(long bits, int width) {
        return bits << WIDTH_BITS | width;
    }
}
