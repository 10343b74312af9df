package pl.zdroj.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.apache.fontbox.ttf.GlyphDescription;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.text.Resources;

class OutlinesTest {
    @ParameterizedTest
    @ValueSource(strings = {"Regular", "Bold"})
    void noPointOfAnyGlyphMovesByMoreThanAThreeHundredthOfTheTypesSize(String weight) throws IOException {
        byte[] file = Resources.bytes("/fonts/otf/Lato2/Lato-" + weight + ".ttf");
        try (TrueTypeFont whole = new TTFParser().parse(new RandomAccessReadBuffer(file));
                TrueTypeFont slim = new TTFParser().parse(new RandomAccessReadBuffer(Outlines.slimmedIn(file)))) {
            for (int glyph = 0; glyph < whole.getNumberOfGlyphs(); glyph++) {
                assertThat(largestMove(
                                whole.getGlyph().getGlyph(glyph).getDescription(),
                                slim.getGlyph().getGlyph(glyph).getDescription()))
                        .as("glyph %d", glyph)
                        .isLessThanOrEqualTo(whole.getUnitsPerEm() / 300);
            }
        }
    }

    private static int largestMove(GlyphDescription before, GlyphDescription after) {
        assertThat(after.getPointCount()).isEqualTo(before.getPointCount());
        int largest = 0;
        for (int point = 0; point < before.getPointCount(); point++) {
            largest = Math.max(largest, Math.abs(after.getXCoordinate(point) - before.getXCoordinate(point)));
            largest = Math.max(largest, Math.abs(after.getYCoordinate(point) - before.getYCoordinate(point)));
        }
        return largest;
    }
}
