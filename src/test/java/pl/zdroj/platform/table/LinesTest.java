package pl.zdroj.platform.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.FilterReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.text.Refusal;

class LinesTest {
    private final Random random = new Random(1);

    private List<String> linesOf(String text, int longestPiece) throws IOException {
        FilterReader inPieces = new FilterReader(new StringReader(text)) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return super.read(buffer, offset, Math.min(length, 1 + random.nextInt(longestPiece)));
            }
        };
        List<String> texts = new ArrayList<>();
        try (Lines lines = new Lines(inPieces, "file")) {
            for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
                texts.add(line.text());
                assertThat(line.number()).isEqualTo(texts.size());
            }
        }
        return texts;
    }

    @Test
    void anyLineEndsGiveTheJdksLinesWhereverTheReadsAreCut() throws IOException {
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(20), 0, 4).forEach(kind -> text.append("aż\r\n".charAt(kind)));

            assertThat(linesOf("\ufeff" + text.toString().replace("a", "a\ufeff"), 5))
                    .isEqualTo(text.toString().lines().toList());
        }
    }

    @Test
    void aLineMayBeAsLongAsTheLimitAndNoLonger() throws IOException {
        String longest = "a".repeat(Limits.ROW_CHARACTERS);

        assertThat(linesOf(longest + "\nb", 5000)).containsExactly(longest, "b");
        assertThatExceptionOfType(Refusal.class).isThrownBy(() -> linesOf(longest + "a\nb", 5000));
    }
}
