package pl.zdroj.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

class HelpTest {
    @TempDir
    Path folder;

    private Result zdroj(String line) {
        return new Utility(folder).zdroj(line.split(" "));
    }

    @Test
    void everyCommandHasHelpWithExamplesInBothLanguages() {
        List<String> commands = zdroj("--help")
                .succeeded()
                .out()
                .lines()
                .dropWhile(line -> !line.equals("Commands:"))
                .takeWhile(line -> !line.isEmpty())
                .filter(line -> line.matches("  [a-z].*"))
                .map(line -> line.strip().split(" ")[0])
                .toList();

        assertThat(commands).contains("run").allSatisfy(command -> {
            assertThat(zdroj(command + " --help").succeeded().out()).contains("Examples:\n  zdroj " + command);
            assertThat(zdroj(command + " --help --language pl").succeeded().out())
                    .contains("Przykłady:\n  zdroj " + command);
        });
    }

    @Test
    void theVersionIsOneLine() {
        assertThat(zdroj("--version").out()).matches("Zdrój [0-9.]+\\R");
    }
}
