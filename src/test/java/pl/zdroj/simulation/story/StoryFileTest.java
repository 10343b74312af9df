package pl.zdroj.simulation.story;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Disk;

class StoryFileTest {
    private static final Script SCRIPT = Script.of("pl.zdroj.simulation");
    private static final String STEP = "2026-03-05 paysAtTheTill 3 1 PLAINLY";

    @TempDir
    Path folder;

    private List<Step> read(String text) {
        return StoryFile.read(Disk.write(folder.resolve("a.story"), text.getBytes(UTF_8)), SCRIPT);
    }

    @Test
    void whatAnEditorAddsIsPassedOver() {
        assertThat(read("\uFEFF# Why\r\n\r\n  " + STEP.replace(" ", " \t") + " # again\r\n"))
                .containsExactly(Step.parse(STEP));
    }

    @ParameterizedTest
    @CsvSource({
        "2026-03-05 paysAtTheTil 3 1 PLAINLY, paysAtTheTill?",
        "2026-03-05 paysAtTheTill, DAY ACT HOUSE DICE MANNER",
        "5.03.2026 paysAtTheTill 3 1 PLAINLY, DAY ACT HOUSE DICE MANNER",
        "2026-03-05 paysAtTheTill 3 1 twice, TWICE",
        "2026-03-04 paysAtTheTill 3 1 PLAINLY, 2026-03-05"
    })
    void aSlipIsNamedWithItsLine(String line, String advice) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(STEP + "\n\n" + line))
                .withMessageContainingAll("a.story, line 3", advice);
    }

    @Test
    void aStoryWithNoStepsDoesNotPass() {
        assertThatIllegalArgumentException().isThrownBy(() -> read("# " + STEP));
    }

    @Test
    void aMissingFileIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> StoryFile.read(folder.resolve("b.story"), SCRIPT))
                .withMessageContaining("b.story");
    }
}
