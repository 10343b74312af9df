package pl.zdroj.values;

import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** The one compression for stored content. */
public final class Zlib {
    /** Each thread keeps its own, as it is costly to set up. */
    private static final ThreadLocal<Inflater> INFLATER = ThreadLocal.withInitial(Inflater::new);

    private static final ThreadLocal<Deflater> QUICK = ThreadLocal.withInitial(() -> new Deflater(Deflater.BEST_SPEED));

    private static final int SMALLEST_BUFFER = 64;

    private Zlib() {}

    /** For what is compressed with every document. */
    public static byte[] deflate(byte[] plain) {
        return deflate(plain, QUICK.get());
    }

    /** Slower and smaller. */
    public static byte[] deflateWell(byte[] plain) {
        Deflater deflater = new Deflater();
        try {
            return deflate(plain, deflater);
        } finally {
            deflater.end();
        }
    }

    private static byte[] deflate(byte[] plain, Deflater deflater) {
        deflater.reset();
        deflater.setInput(plain);
        deflater.finish();
        byte[] packed = new byte[SMALLEST_BUFFER + plain.length / 2];
        int length = 0;
        while (!deflater.finished()) {
            packed = withRoom(packed, length);
            length += deflater.deflate(packed, length, packed.length - length);
        }
        return Arrays.copyOf(packed, length);
    }

    /** @throws IllegalArgumentException if the bytes are damaged or cut short */
    public static byte[] inflate(byte[] packed) {
        Inflater inflater = INFLATER.get();
        inflater.reset();
        inflater.setInput(packed);
        byte[] plain = new byte[SMALLEST_BUFFER + packed.length * 4];
        int length = 0;
        try {
            while (!inflater.finished()) {
                plain = withRoom(plain, length);
                int added = inflater.inflate(plain, length, plain.length - length);
                if (added == 0 && !inflater.finished()) {
                    throw new DataFormatException("cut short");
                }
                length += added;
            }
        } catch (DataFormatException e) {
            throw new IllegalArgumentException("Damaged compressed content: " + e.getMessage(), e);
        }
        return Arrays.copyOf(plain, length);
    }

    private static byte[] withRoom(byte[] buffer, int used) {
        return used < buffer.length ? buffer : Arrays.copyOf(buffer, 2 * used);
    }
}
