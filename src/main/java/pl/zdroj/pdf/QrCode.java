package pl.zdroj.pdf;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.EnumMap;
import java.util.Map;

/** A QR code as a vector path. */
final class QrCode {
    private static final int QUIET_ZONE = 4;

    /** Any mask is valid, and trying all eight for the prettiest takes most of the encoder's time. */
    private static final int MASK = 2;

    private final ByteMatrix modules;

    QrCode(String content) {
        Map<EncodeHintType, Object> hints = new EnumMap<>(Map.of(EncodeHintType.QR_MASK_PATTERN, MASK));
        if (!US_ASCII.newEncoder().canEncode(content)) {
            hints.put(EncodeHintType.CHARACTER_SET, UTF_8.name());
        }
        try {
            modules = Encoder.encode(content, ErrorCorrectionLevel.L, hints).getMatrix();
        } catch (WriterException e) {
            throw new IllegalArgumentException("Too long for a QR code: " + content, e);
        }
    }

    int modulesWithQuietZone() {
        return modules.getWidth() + 2 * QUIET_ZONE;
    }

    /** A rectangle for each run of dark modules, in units of one module. */
    String path() {
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y++) {
            int run = 0;
            for (int x = 0; x <= modules.getWidth(); x++) {
                if (x < modules.getWidth() && modules.get(x, y) == 1) {
                    run++;
                } else if (run > 0) {
                    path.append(x - run + QUIET_ZONE)
                            .append(' ')
                            .append(y + QUIET_ZONE)
                            .append(' ')
                            .append(run)
                            .append(" 1 re\n");
                    run = 0;
                }
            }
        }
        return path.toString();
    }
}
