package pl.zdroj.tariffs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

class QuoteTest {
    private static Result quote(String facts) {
        String line = "quote input/tariffs/kepno-2025 --from 2026-09-01 --to 2026-10-31 --m3 20 " + facts;
        return new Utility(Path.of("")).zdroj(line.split(" "));
    }

    @Test
    void givenFactsAreBilledAcrossAPriceChange() {
        assertThat(quote("--reading remote").succeeded().out())
                .containsSubsequence("WK4", "15.082", "365.09", "29.21", "394.30");
    }

    @Test
    void itsWorkingCanBeShown() {
        assertThat(quote("--basis norm --explain").succeeded().out()).contains("group WK6", "unmetered = 20.000 m³");
    }

    @Test
    void factsThatFitNoGroupAreRefused() {
        assertThat(quote("").refusal()).contains("No sewage group");
    }
}
