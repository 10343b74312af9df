package pl.zdroj.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.Wiring;
import pl.zdroj.platform.text.Language;
import pl.zdroj.testing.Utility;

class WiringTest {
    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(WiringTest::withSubcommands));
    }

    @Test
    void everyCommandGetsTheUseCasesThatItNamesAndNoneOpensTheData(@TempDir Path folder) throws IOException {
        JobSettings job = JobSettings.read(Path.of(Utility.small(folder).job()), language -> {});
        List<CommandLine> commands = Zdroj.COMMANDS.stream()
                .map(CommandLine::new)
                .flatMap(WiringTest::withSubcommands)
                .toList();

        try (Wiring wiring = Wiring.forCommand(job, Language.ENGLISH, Map.of(), Clock.systemUTC(), () -> {}, null)) {
            assertThat(commands.stream().flatMap(command -> JobCommands.needsOf(command.getCommandSpec()).stream()))
                    .isNotEmpty()
                    .allSatisfy(need -> assertThat(wiring.useCase(need.field().getType()))
                            .isInstanceOf(need.field().getType()));
        }
        assertThat(job.data()).doesNotExist();
    }
}
