package pl.zdroj.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

class ToolsTest {
    @TempDir
    Path folder;

    private Result zdroj(String line) {
        return new Utility(folder).zdroj(line.split(" "));
    }

    @Test
    void tariffCheckFindsTheMisprintsTiesAndGapsOfTheRealTariffs() {
        assertThat(zdroj("tariff check input/tariffs/kepno-2025").succeeded().out())
                .contains("net plus VAT: 18", "KK11 and KK13", "KK14 and KK15");
        assertThat(zdroj("tariff check input/tariffs/sulechow-2024").succeeded().out())
                .contains("net plus VAT: 0", "findings: 1", "water group W20");
        Stream.of("granowo-2022", "koszarawa-2026", "wagrowiec-2018")
                .forEach(tariff ->
                        zdroj("tariff check --strict input/tariffs/" + tariff).succeeded());
        assertThat(zdroj("tariff check --strict input/tariffs").status()).isEqualTo(3);
    }

    @Test
    void quoteBillsGivenFactsAcrossAPriceChange() {
        String quote = "quote input/tariffs/kepno-2025 --from 2026-09-01 --to 2026-10-31 --m3 20";

        assertThat(zdroj(quote + " --reading remote").succeeded().out())
                .contains("WK4", "15.082", "Net 365.09 zł + VAT 29.21 zł = gross 394.30 zł");
        assertThat(zdroj(quote + " --basis norm --explain").succeeded().out())
                .contains("group WK6", "unmetered = 20.000 m³");
        assertThat(zdroj(quote).refusal()).contains("No sewage group");
    }

    @Test
    void initMakesAFolderThatPassesItsOwnCheckAndOverwritesNothing() {
        Utility utility = new Utility(folder);
        utility.zdroj("init", folder.toString()).succeeded();

        assertThat(utility.command("check").succeeded().out()).contains("Errors: 0, warnings: 0");
        assertThat(FileNames.list(folder.resolve("tariffs"))).hasSize(5);
        assertThat(utility.zdroj("init", folder.toString(), "--demo").refusal()).contains("already has");
    }

    @Test
    void theSameSeedGeneratesTheSameUtility() {
        Stream.of("a", "b")
                .forEach(name -> new Utility(folder)
                        .zdroj("generate", folder.resolve(name).toString(), "--accounts", "300", "--periods", "2")
                        .succeeded());

        assertThat(Disk.fingerprint(folder.resolve("a")))
                .isEqualTo(Disk.fingerprint(folder.resolve("b")))
                .containsKey("later/readings-02.csv");
        assertThat(new Utility(folder.resolve("a")).command("check").succeeded().out())
                .contains("Errors: 0");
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
        assertThat(zdroj("--version").out()).matches("Zdrój [0-9.]+\\R");
    }
}
