package pl.zdroj.platform.values;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The one compression for stored content. */
public final class Zlib {
    /** Each thread keeps its own, as it is costly to set up. */
    private static final ThreadLocal<Deflater> QUICK = ThreadLocal.withInitial(() -> new Deflater(Deflater.BEST_SPEED));

    private static final ThreadLocal<Deflater> THOROUGH = ThreadLocal.withInitial(Deflater::new);

    private Zlib() {}

    /** For what is compressed with every document. */
    public static byte[] deflate(byte[] plain) {
        return deflate(plain, QUICK.get());
    }

    /** Slower and smaller. */
    public static byte[] deflateWell(byte[] plain) {
        return deflate(plain, THOROUGH.get());
    }

    private static byte[] deflate(byte[] plain, Deflater deflater) {
        deflater.reset();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed, deflater)) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    /** @throws IllegalArgumentException if the bytes are damaged or cut short */
    public static byte[] inflate(byte[] packed) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new IllegalArgumentException("Damaged compressed content: " + e.getMessage(), e);
        }
    }
}
