package pl.zdroj.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Result;

/** The Unix launcher, with a script in Java's place. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path javaHome;

    private Result launch() throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("sh", "zdroj", "--version");
        builder.environment().put("JAVA_HOME", javaHome.toString());
        Process process = builder.start();
        return new Result(
                process.waitFor(), "", new String(process.getErrorStream().readAllBytes(), UTF_8));
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        assertThat(launch().refusal()).contains("needs Java 17 or later: install it");
    }

    @ParameterizedTest
    @CsvSource({"1.8.0_402-b06, 1.8.0", "11.0.22+7-LTS, 11.0.22", "16+36, 16"})
    void anOldJavaIsNamed(String fullVersion, String shown) throws Exception {
        Path java = Disk.write(
                javaHome.resolve("bin/java"),
                "#!/bin/sh\necho 'openjdk full version \"%s\"' >&2\n"
                        .formatted(fullVersion)
                        .getBytes(UTF_8));
        assertThat(java.toFile().setExecutable(true)).isTrue();
        assertThat(launch().refusal()).contains(java + " is " + shown + ".", "JAVA_HOME");
    }
}
