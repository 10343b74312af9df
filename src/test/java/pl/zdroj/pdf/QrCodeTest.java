package pl.zdroj.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.encoder.Encoder;
import com.google.zxing.qrcode.encoder.QRCode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QrCodeTest {

    /** Every length that a payment or a link can have, and a sample of the rest. */
    @ParameterizedTest
    @ValueSource(strings = {"a", "ż"})
    void everySizeOfCodeIsModuleForModuleWhatZxingMakes(String first) throws WriterException {
        Map<EncodeHintType, Object> hints = new HashMap<>(Map.of(EncodeHintType.QR_MASK_PATTERN, QrGrid.MASK));
        if (!first.equals("a")) {
            hints.put(EncodeHintType.CHARACTER_SET, "UTF-8");
        }
        Random random = new Random(1);
        Set<Integer> versions = new HashSet<>();
        for (int length = 0; length < 2950; length += length < 400 ? 1 : 23) {
            StringBuilder text = new StringBuilder(first);
            random.ints(length, ' ', '~').forEach(text::appendCodePoint);
            QRCode expected = Encoder.encode(text.toString(), QrGrid.CORRECTION, hints);
            versions.add(expected.getVersion().getVersionNumber());

            assertThat(rows(new QrCode(text.toString())))
                    .as("%s", text)
                    .isEqualTo(expected.getMatrix().toString());
        }
        assertThat(versions).hasSize(40);
    }

    @Test
    void aTextThatNoCodeHoldsIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> new QrCode("a".repeat(2954)));
    }

    private static String rows(QrCode code) {
        StringBuilder rows = new StringBuilder();
        for (int y = 0; y < code.side(); y++) {
            for (int x = 0; x < code.side(); x++) {
                rows.append(code.isDark(x, y) ? " 1" : " 0");
            }
            rows.append('\n');
        }
        return rows.toString();
    }
}
