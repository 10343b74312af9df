package pl.zdroj.platform.values;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

class ZlibTest {
    private final Random random = new Random(1);

    @Test
    void anyBytesComeBackThroughTheJdksInflater() throws IOException {
        for (int round = 0; round < 600; round++) {
            int first = random.nextInt(256);
            int kinds = 1 << random.nextInt(9);
            byte[] plain = new byte[round < 300 ? round : random.nextInt(5000)];
            for (int i = 0; i < plain.length; i++) {
                plain[i] = (byte) (first + random.nextInt(kinds));
            }
            assertComesBack(plain);
        }
    }

    @Test
    void whatRepeatsShrinks() {
        assertThat(Zlib.deflate("woda i ścieki ".repeat(500).getBytes(UTF_8))).hasSizeLessThan(200);
    }

    @Test
    void damageIsNoticed() {
        byte[] packed = Zlib.deflate("woda i ścieki".getBytes(UTF_8));
        assertThatIllegalArgumentException().isThrownBy(() -> Zlib.inflate(Arrays.copyOf(packed, packed.length - 1)));
        packed[5] ^= 1;
        assertThatIllegalArgumentException().isThrownBy(() -> Zlib.inflate(packed));
    }

    private static void assertComesBack(byte[] plain) throws IOException {
        byte[] packed = Zlib.deflate(plain);
        assertThat(new InflaterInputStream(new ByteArrayInputStream(packed)).readAllBytes())
                .isEqualTo(plain);
        assertThat(Zlib.inflate(packed)).isEqualTo(plain);
        assertThat(Zlib.inflate(Zlib.deflateWell(plain))).isEqualTo(plain);
    }
}
