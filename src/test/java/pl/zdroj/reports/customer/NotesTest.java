package pl.zdroj.reports.customer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.testing.SetClock;
import pl.zdroj.testing.Utility;

class NotesTest {
    @Test
    void aNoteThatIsSentTwiceIsKeptOnceButMayBeWrittenAgainLater(@TempDir Path folder) throws IOException {
        SetClock clock = new SetClock(Instant.parse("2026-03-02T12:00:00Z"));
        try (WebConsole console = Visitor.consoleOf(Utility.small(folder).run("2026-03-02"), clock)) {
            Visitor anna = new Visitor(console);
            anna.logIn("anna", Visitor.PASSWORD);
            Supplier<Integer> timesOnceWritten = () -> StringUtils.countMatches(
                    anna.post("accounts/note", "id", "001", "note", "Nie odbiera")
                            .body(),
                    "Nie odbiera");

            assertThat(timesOnceWritten.get()).isOne();
            assertThat(timesOnceWritten.get()).isOne();
            clock.now = clock.now.plus(Duration.ofHours(1));
            assertThat(timesOnceWritten.get()).isEqualTo(2);
        }
    }
}
