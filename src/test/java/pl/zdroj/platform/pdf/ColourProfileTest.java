package pl.zdroj.platform.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.text.Pause;

class ColourProfileTest {
    @Test
    void everyGreyStaysWithinOneStepOfSrgb() {
        ColorSpace compact = new ICC_ColorSpace(ColourProfile.compact());

        for (int level = 0; level <= 255; level++) {
            float[] grey = {level / 255f, level / 255f, level / 255f};
            assertThat(compact.toRGB(grey)).as("level %d", level).containsExactly(grey, within(1 / 255f));
        }
    }

    @Test
    void itDoesNotDependOnTheClock() {
        byte[] earlier = ColourProfile.compact().getData();
        Pause.of(Duration.ofSeconds(1));

        assertThat(ColourProfile.compact().getData()).isEqualTo(earlier);
    }

    @Test
    void itIsUnderAKilobyte() {
        assertThat(ColourProfile.compact().getData()).hasSizeLessThan(1024);
    }
}
