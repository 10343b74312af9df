package pl.zdroj.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;
import pl.zdroj.platform.cli.Log;
import pl.zdroj.testing.Disk;

class LogTest {
    @Test
    void aFullLogBecomesThePreviousOneWhileTheProgramRuns(@TempDir Path folder) {
        Log.into(folder);
        try {
            LoggerFactory.getLogger(LogTest.class).info("x".repeat(11 << 20));
            LoggerFactory.getLogger(LogTest.class).info("later");
        } finally {
            Log.close();
        }

        assertThat(folder.resolve("zdroj.previous.log").toFile().length()).isGreaterThan(10 << 20);
        assertThat(Disk.text(folder.resolve("zdroj.log"))).contains("later").doesNotContain("xxx");
    }
}
