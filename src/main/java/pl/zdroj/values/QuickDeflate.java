package pl.zdroj.values;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Adler32;

/**
 * Writes a zlib stream (RFC 1950 and 1951) as one block of fixed codes. Each invoice takes three compressions of a few
 * kilobytes, on which the JDK's zlib spends most of its time in setting up tables and trees. Used once.
 */
final class QuickDeflate {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private static final int ZLIB_HEADER = 0x0178;
    private static final int LAST_FIXED_BLOCK = 0b011;
    private static final int END_OF_BLOCK = 256;
    private static final int SHORTEST_MATCH = Integer.BYTES;
    private static final int LONGEST_MATCH = 257;
    private static final int WINDOW = 32_768;
    private static final int HASH_BITS = 12;
    private static final int HASH_MULTIPLIER = 0x9e3779b1;

    /** Each symbol's code, in the order in which its bits are written, and its width. */
    private static final int[] CODES = new int[288];

    private static final int[] WIDTHS = new int[288];

    static {
        assign(0, 143, 8, 0b00110000);
        assign(144, 255, 9, 0b110010000);
        assign(256, 279, 7, 0);
        assign(280, 287, 8, 0b11000000);
    }

    private final byte[] plain;
    private final byte[] out;
    private int length;
    private long waiting;
    private int waitingBits;

    private QuickDeflate(byte[] plain) {
        this.plain = plain;
        // No byte takes more than nine bits.
        this.out = new byte[plain.length + plain.length / Byte.SIZE + 2 * Long.BYTES];
    }

    static byte[] of(byte[] plain) {
        return new QuickDeflate(plain).stream();
    }

    private static void assign(int first, int last, int width, int firstCode) {
        for (int symbol = first; symbol <= last; symbol++) {
            CODES[symbol] = reversed(firstCode + symbol - first, width);
            WIDTHS[symbol] = width;
        }
    }

    private static int reversed(int code, int width) {
        return Integer.reverse(code) >>> (Integer.SIZE - width);
    }

    private byte[] stream() {
        bits(ZLIB_HEADER, Short.SIZE);
        bits(LAST_FIXED_BLOCK, 3);
        int[] lastSeenBefore = new int[1 << HASH_BITS];
        int at = 0;
        while (at <= plain.length - SHORTEST_MATCH) {
            at += literalOrMatch(at, lastSeenBefore);
        }
        while (at < plain.length) {
            symbol(Byte.toUnsignedInt(plain[at++]));
        }
        symbol(END_OF_BLOCK);
        bits(0, -waitingBits & (Byte.SIZE - 1));
        Adler32 checksum = new Adler32();
        checksum.update(plain);
        bits(Integer.toUnsignedLong(Integer.reverseBytes((int) checksum.getValue())), Integer.SIZE);
        INTS.set(out, length, (int) waiting);
        return Arrays.copyOf(out, length + waitingBits / Byte.SIZE);
    }

    /** Returns how many bytes it stands for. */
    private int literalOrMatch(int at, int[] lastSeenBefore) {
        int next = (int) INTS.get(plain, at);
        int hash = (next * HASH_MULTIPLIER) >>> (Integer.SIZE - HASH_BITS);
        int earlier = lastSeenBefore[hash] - 1;
        lastSeenBefore[hash] = at + 1;
        if (earlier < 0 || at - earlier > WINDOW || (int) INTS.get(plain, earlier) != next) {
            symbol(Byte.toUnsignedInt(plain[at]));
            return 1;
        }
        int most = Math.min(LONGEST_MATCH, plain.length - at);
        int same = SHORTEST_MATCH;
        while (same < most && plain[earlier + same] == plain[at + same]) {
            same++;
        }
        match(same - 3, at - earlier - 1);
        return same;
    }

    /** Both are counted from their least value. Each is a symbol for its highest bits, and then the rest as they are. */
    private void match(int size, int distance) {
        int sizeRest = bitsBelowTop(size, 3);
        symbol(END_OF_BLOCK + 1 + 4 * sizeRest + (size >> sizeRest));
        bits(size & ((1 << sizeRest) - 1), sizeRest);
        int distanceRest = bitsBelowTop(distance, 2);
        bits(reversed(2 * distanceRest + (distance >> distanceRest), 5), 5);
        bits(distance & ((1 << distanceRest) - 1), distanceRest);
    }

    private static int bitsBelowTop(int value, int top) {
        return Math.max(0, Integer.SIZE - Integer.numberOfLeadingZeros(value) - top);
    }

    private void symbol(int symbol) {
        bits(CODES[symbol], WIDTHS[symbol]);
    }

    private void bits(long value, int count) {
        waiting |= value << waitingBits;
        waitingBits += count;
        if (waitingBits >= Integer.SIZE) {
            INTS.set(out, length, (int) waiting);
            length += Integer.BYTES;
            waiting >>>= Integer.SIZE;
            waitingBits -= Integer.SIZE;
        }
    }
}
