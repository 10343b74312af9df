package pl.zdroj.values;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Adler32;

/**
 * Writes a zlib stream (RFC 1950 and 1951) as one block of fixed codes. Each invoice takes three compressions of a few
 * kilobytes, on which the JDK's zlib spends most of its time in setting up tables and trees.
 */
final class QuickDeflate {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int SHORTEST_MATCH = Integer.BYTES;
    private static final int LONGEST_MATCH = 257;
    private static final int WINDOW = 32_768;
    private static final int HASH_BITS = 12;
    private static final int HASH_MULTIPLIER = 0x9e3779b1;

    private QuickDeflate() {}

    /** One loop over local variables, as that alone keeps the bits in registers. */
    static byte[] of(byte[] plain) {
        // No byte takes more than nine bits.
        byte[] out = new byte[plain.length + plain.length / Byte.SIZE + 3 * Long.BYTES];
        int[] lastSeenBefore = new int[1 << HASH_BITS];
        int length = 0;
        long waiting = FixedCodes.bits(FixedCodes.START);
        int waitingBits = FixedCodes.width(FixedCodes.START);
        for (int at = 0; at <= plain.length; ) {
            int earlier = at <= plain.length - SHORTEST_MATCH ? earlier(plain, at, lastSeenBefore) : -1;
            long code;
            if (earlier >= 0) {
                int size = matching(plain, earlier, at);
                code = FixedCodes.match(size, at - earlier);
                at += size;
            } else {
                code = at < plain.length ? FixedCodes.literal(plain[at]) : FixedCodes.END;
                at++;
            }
            waiting |= FixedCodes.bits(code) << waitingBits;
            waitingBits += FixedCodes.width(code);
            LONGS.set(out, length, waiting);
            length += waitingBits >>> 3;
            waiting >>>= waitingBits & -Byte.SIZE;
            waitingBits &= Byte.SIZE - 1;
        }
        return withChecksum(out, waitingBits == 0 ? length : length + 1, plain);
    }

    /** Where the next four bytes were last seen, or -1. */
    private static int earlier(byte[] plain, int at, int[] lastSeenBefore) {
        int next = (int) INTS.get(plain, at);
        int hash = (next * HASH_MULTIPLIER) >>> (Integer.SIZE - HASH_BITS);
        int earlier = lastSeenBefore[hash] - 1;
        lastSeenBefore[hash] = at + 1;
        return earlier >= 0 && at - earlier <= WINDOW && (int) INTS.get(plain, earlier) == next ? earlier : -1;
    }

    /** How many bytes are the same at both places, compared eight at a time. */
    private static int matching(byte[] plain, int earlier, int at) {
        int most = Math.min(LONGEST_MATCH, plain.length - at);
        int same = SHORTEST_MATCH;
        while (same + Long.BYTES <= most) {
            long difference = (long) LONGS.get(plain, earlier + same) ^ (long) LONGS.get(plain, at + same);
            if (difference != 0) {
                return same + (Long.numberOfTrailingZeros(difference) >>> 3);
            }
            same += Long.BYTES;
        }
        while (same < most && plain[earlier + same] == plain[at + same]) {
            same++;
        }
        return same;
    }

    private static byte[] withChecksum(byte[] out, int length, byte[] plain) {
        Adler32 checksum = new Adler32();
        checksum.update(plain);
        INTS.set(out, length, Integer.reverseBytes((int) checksum.getValue()));
        return Arrays.copyOf(out, length + Integer.BYTES);
    }
}
