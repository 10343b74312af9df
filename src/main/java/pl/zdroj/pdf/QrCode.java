package pl.zdroj.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.common.BitArray;
import com.google.zxing.common.CharacterSetECI;
import com.google.zxing.qrcode.decoder.Mode;
import com.google.zxing.qrcode.decoder.Version;

/** A QR code as a one-bit image, which is a fraction of the size of its squares drawn one by one. */
final class QrCode {

    private static final int QUIET_ZONE = 4;
    private static final int LARGEST_VERSION = 40;
    private static final int MODE_BITS = 4;
    private static final byte[] PADDING = {(byte) 0xec, 0x11};

    /** Some viewers smooth an image as they enlarge it, which would blur modules of a single pixel. Four make half a byte. */
    private static final int PIXELS_A_MODULE = 4;

    private final int side;
    private final boolean[] modules;

    QrCode(String content) {
        byte[] bytes = content.getBytes(UTF_8);
        boolean ascii = bytes.length == content.length();
        int version = 1;
        while (header(version, ascii, bytes.length).getSizeInBytes() + bytes.length > QrGrid.capacity(version)) {
            if (++version > LARGEST_VERSION) {
                throw new IllegalArgumentException("Too long for a QR code: " + content);
            }
        }
        BitArray bits = header(version, ascii, bytes.length);
        for (byte each : bytes) {
            bits.appendBits(Byte.toUnsignedInt(each), Byte.SIZE);
        }
        QrGrid grid = QrGrid.of(version);
        side = grid.side();
        modules = grid.modules(padded(bits, QrGrid.capacity(version)));
    }

    private static BitArray header(int version, boolean ascii, int length) {
        BitArray bits = new BitArray();
        if (!ascii) {
            bits.appendBits(Mode.ECI.getBits(), MODE_BITS);
            bits.appendBits(CharacterSetECI.UTF8.getValue(), Byte.SIZE);
        }
        bits.appendBits(Mode.BYTE.getBits(), MODE_BITS);
        bits.appendBits(length, Mode.BYTE.getCharacterCountBits(Version.getVersionForNumber(version)));
        return bits;
    }

    private static byte[] padded(BitArray bits, int capacity) {
        if (bits.getSize() < capacity * Byte.SIZE) {
            bits.appendBits(Mode.TERMINATOR.getBits(), MODE_BITS);
        }
        byte[] data = new byte[capacity];
        int used = bits.getSizeInBytes();
        bits.toBytes(0, data, 0, used);
        for (int at = used; at < capacity; at++) {
            data[at] = PADDING[(at - used) % 2];
        }
        return data;
    }

    int side() {
        return side;
    }

    boolean isDark(int x, int y) {
        return modules[y * side + x];
    }

    /** How much of the whole square's side the quiet zone takes at each edge. */
    float quietShare() {
        return (float) QUIET_ZONE / (side + 2 * QUIET_ZONE);
    }

    /** Paints the dark modules in the current colour. */
    Picture stencil() {
        int pixelsASide = side * PIXELS_A_MODULE;
        int rowBytes = (pixelsASide + Byte.SIZE - 1) / Byte.SIZE;
        byte[] pixels = new byte[pixelsASide * rowBytes];
        for (int y = 0; y < side; y++) {
            int row = y * PIXELS_A_MODULE * rowBytes;
            for (int x = 0; x < side; x++) {
                pixels[row + x / 2] |= (byte) ((isDark(x, y) ? 1 : 0) * (x % 2 == 0 ? 0xf0 : 0x0f));
            }
            for (int copy = 1; copy < PIXELS_A_MODULE; copy++) {
                System.arraycopy(pixels, row, pixels, row + copy * rowBytes, rowBytes);
            }
        }
        return Picture.stencil(pixelsASide, pixels);
    }
}
