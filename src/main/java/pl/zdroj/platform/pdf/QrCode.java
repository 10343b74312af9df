package pl.zdroj.platform.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import com.lowagie.text.Image;
import com.lowagie.text.ImgRaw;
import java.util.EnumMap;
import java.util.Map;
import java.util.zip.Deflater;
import org.apache.commons.lang3.StringUtils;

/** A QR code as a one-bit image, which is a fraction of the size of its squares drawn one by one. */
final class QrCode {
    private static final int QUIET_ZONE = 4;

    /** Any mask is valid, and trying all eight for the prettiest would take most of the time. */
    private static final int MASK = 2;

    /** Some viewers smooth an image as they enlarge it, which would blur modules of a single pixel. Four make half a byte. */
    private static final int PIXELS_A_MODULE = 4;

    private final ByteMatrix modules;

    QrCode(String content) {
        Map<EncodeHintType, Object> hints = new EnumMap<>(Map.of(EncodeHintType.QR_MASK_PATTERN, MASK));
        if (!StringUtils.isAsciiPrintable(content)) {
            hints.put(EncodeHintType.CHARACTER_SET, UTF_8.name());
        }
        try {
            modules = Encoder.encode(content, ErrorCorrectionLevel.L, hints).getMatrix();
        } catch (WriterException e) {
            throw new IllegalArgumentException("Too long for a QR code: " + content, e);
        }
    }

    /** How much of the whole square's side the quiet zone takes at each edge. */
    float quietShare() {
        return (float) QUIET_ZONE / (modules.getWidth() + 2 * QUIET_ZONE);
    }

    /** Paints the dark modules in the current colour. */
    Image stencil() {
        int pixelsASide = modules.getWidth() * PIXELS_A_MODULE;
        int rowBytes = (pixelsASide + Byte.SIZE - 1) / Byte.SIZE;
        byte[] pixels = new byte[pixelsASide * rowBytes];
        for (int y = 0; y < modules.getHeight(); y++) {
            int row = y * PIXELS_A_MODULE * rowBytes;
            for (int x = 0; x < modules.getWidth(); x++) {
                pixels[row + x / 2] |= (byte) (modules.get(x, y) * (x % 2 == 0 ? 0xf0 : 0x0f));
            }
            for (int copy = 1; copy < PIXELS_A_MODULE; copy++) {
                System.arraycopy(pixels, row, pixels, row + copy * rowBytes, rowBytes);
            }
        }
        // Image.getInstance would compress it as a fax, which takes three times as long.
        Image image = new ImgRaw(pixelsASide, pixelsASide, 1, 1, pixels);
        image.makeMask();
        image.setInverted(true);
        image.setCompressionLevel(Deflater.BEST_SPEED);
        return image;
    }
}
