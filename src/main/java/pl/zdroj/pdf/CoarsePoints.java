package pl.zdroj.pdf;

import java.nio.ByteBuffer;

/**
 * Moves a TrueType glyph's points to a coarser grid, on which they compress better. In Lato its step is a five-hundredth
 * of the type's size, far below a printer's dot.
 */
final class CoarsePoints {
    private static final int GRID = 4;
    private static final int LONGEST_SHORT_STEP = 255 / GRID * GRID;
    private static final int X_IS_SHORT = 0x02;
    private static final int Y_IS_SHORT = 0x04;
    private static final int REPEATS = 0x08;

    /** Shifts an axis's "short" flag to the one meaning "positive" for a short step and "no step" otherwise. */
    private static final int TO_SAME_OR_POSITIVE = 3;

    private CoarsePoints() {}

    /** Copies the flags and coordinates of a simple glyph. Each step keeps its form, so the flags stay true. */
    static void copy(int points, ByteBuffer in, ByteBuffer out) {
        byte[] flags = new byte[points];
        for (int point = 0; point < points; ) {
            byte flag = in.get();
            out.put(flag);
            flags[point++] = flag;
            if ((flag & REPEATS) != 0) {
                byte repeats = in.get();
                out.put(repeats);
                for (int i = 0; i < Byte.toUnsignedInt(repeats); i++) {
                    flags[point++] = flag;
                }
            }
        }
        copyAxis(flags, X_IS_SHORT, in, out);
        copyAxis(flags, Y_IS_SHORT, in, out);
    }

    private static void copyAxis(byte[] flags, int isShort, ByteBuffer in, ByteBuffer out) {
        int exact = 0;
        int coarse = 0;
        for (byte flag : flags) {
            boolean sameOrPositive = (flag & (isShort << TO_SAME_OR_POSITIVE)) != 0;
            if ((flag & isShort) != 0) {
                int sign = sameOrPositive ? 1 : -1;
                exact += sign * Byte.toUnsignedInt(in.get());
                int step = Math.max(0, Math.min(LONGEST_SHORT_STEP, sign * (onGrid(exact) - coarse)));
                out.put((byte) step);
                coarse += sign * step;
            } else if (!sameOrPositive) {
                exact += in.getShort();
                out.putShort((short) (onGrid(exact) - coarse));
                coarse = onGrid(exact);
            }
        }
    }

    private static int onGrid(int coordinate) {
        return Math.floorDiv(coordinate + GRID / 2, GRID) * GRID;
    }
}
