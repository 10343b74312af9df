package pl.zdroj.tariffs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** The real tariffs that come with the program. */
class TariffCheckTest {
    private static Result check(String options) {
        return new Utility(Path.of("")).zdroj(("tariff check " + options).split(" "));
    }

    @Test
    void misprintsAreFoundWithGroupsThatTie() {
        assertThat(check("input/tariffs/kepno-2025").succeeded().out())
                .contains("net plus VAT: 18", "KK11 and KK13", "KK14 and KK15");
    }

    @Test
    void aGapIsFound() {
        assertThat(check("input/tariffs/sulechow-2024").succeeded().out())
                .contains("net plus VAT: 0", "findings: 1", "water group W20");
    }

    @ParameterizedTest
    @CsvSource({"granowo-2022, 0", "koszarawa-2026, 0", "wagrowiec-2018, 0", "'', 3"})
    void aStrictCheckFailsOnlyWhereSomethingIsFound(String tariff, int status) {
        assertThat(check("--strict input/tariffs/" + tariff).status()).isEqualTo(status);
    }
}
