package pl.zdroj.platform.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.text.Causes;

/** No other system holds a file as Windows does, so its refusals are played by a stand-in. */
class RenamesTest {
    private static final Path LEDGER = Path.of("ledger.csv");

    private int attempts;

    private Renames.Attempt failing(int times, IOException refusal) {
        return () -> {
            if (++attempts <= times) {
                throw refusal;
            }
        };
    }

    @Test
    void aFileThatIsHeldForAMomentIsRenamed() throws IOException {
        Renames.retry(failing(3, new FileSystemException("draft", null, "in use")), LEDGER, Duration.ofSeconds(10));
        assertThat(attempts).isEqualTo(4);
    }

    @Test
    void aFileThatStaysOpenIsNamed() {
        assertThatThrownBy(() ->
                        Renames.retry(failing(99, new AccessDeniedException("draft")), LEDGER, Duration.ofMillis(50)))
                .satisfies(held ->
                        assertThat(Causes.of(held).english()).startsWith("ledger.csv is open in another program"));
        assertThat(attempts).isEqualTo(3);
    }

    @Test
    void aMissingFileIsNotWaitedFor() {
        assertThatThrownBy(() ->
                        Renames.retry(failing(99, new NoSuchFileException("draft")), LEDGER, Duration.ofSeconds(10)))
                .isInstanceOf(NoSuchFileException.class);
        assertThat(attempts).isOne();
    }
}
