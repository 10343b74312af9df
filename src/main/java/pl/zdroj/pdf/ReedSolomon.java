package pl.zdroj.pdf;

import java.util.Arrays;

/** A QR code's error correction, for blocks with a given number of check bytes. */
final class ReedSolomon {

    private static final int FIELD_SIZE = 256;
    private static final int FIELD_POLYNOMIAL = 0x11d;

    /** The generator polynomial, without its leading one, times each possible byte. */
    private final byte[][] multiples = new byte[FIELD_SIZE][];

    ReedSolomon(int checkBytes) {
        int[] generator = new int[checkBytes + 1];
        generator[0] = 1;
        int root = 1;
        for (int degree = 1; degree <= checkBytes; degree++) {
            for (int term = degree; term > 0; term--) {
                generator[term] ^= times(generator[term - 1], root);
            }
            root = times(root, 2);
        }
        for (int factor = 0; factor < FIELD_SIZE; factor++) {
            multiples[factor] = new byte[checkBytes];
            for (int term = 0; term < checkBytes; term++) {
                multiples[factor][term] = (byte) times(generator[term + 1], factor);
            }
        }
    }

    /** The remainder of the block's long division by the generator. */
    byte[] checkBytes(byte[] block) {
        byte[] rest = Arrays.copyOf(block, block.length + multiples[0].length);
        for (int at = 0; at < block.length; at++) {
            byte[] multiple = multiples[Byte.toUnsignedInt(rest[at])];
            for (int term = 0; term < multiple.length; term++) {
                rest[at + 1 + term] ^= multiple[term];
            }
        }
        return Arrays.copyOfRange(rest, block.length, rest.length);
    }

    private static int times(int one, int other) {
        int product = 0;
        for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
            product = (product << 1) ^ (product >= FIELD_SIZE / 2 ? FIELD_POLYNOMIAL : 0);
            product ^= (other >> bit & 1) * one;
        }
        return product;
    }
}
