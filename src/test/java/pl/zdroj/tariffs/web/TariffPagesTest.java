package pl.zdroj.tariffs.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.testing.Html;
import pl.zdroj.testing.Utility;

class TariffPagesTest {
    private static final Instant NOW = Instant.parse("2026-03-02T12:00:00Z");

    private Utility utility;
    private WebConsole console;
    private Visitor anna;

    @BeforeEach
    void serve(@TempDir Path folder) throws IOException {
        utility = Utility.small(folder).at(NOW.toString());
        console = Visitor.consoleOf(utility, Clock.fixed(NOW, ZoneOffset.UTC));
        anna = new Visitor(console);
        anna.logIn("anna", Visitor.PASSWORD);
    }

    @AfterEach
    void stop() throws IOException {
        console.close();
    }

    @Test
    void aPreviewByATariffInDoubtOffersNothingToIssue() {
        utility.replace("tariffs/t/prices.csv", "S,sewage,1,10.00", "S,sewage,1,1161");

        String preview = anna.post("runs", "do", "start", "review", "yes", "date", "2026-03-02")
                .uri()
                .getPath()
                .substring(1);
        anna.settled();

        assertThat(anna.get(preview).body())
                .contains("rest on a tariff that needs checking", "1161.00")
                .doesNotContain("<button class=\"main\">");
    }

    private void doubtThePriceOfSewage() {
        utility.replace("tariffs/t/prices.csv", "S,sewage,1,10.00", "S,sewage,1,90")
                .append("tariffs/t/tariff.yaml", "assumed_from: 2025-01-01");
    }

    @Test
    void aTariffInDoubtOffersFormsInPlaceOfCommands() {
        doubtThePriceOfSewage();

        Html tariff = anna.page("tariffs/one?id=t");

        assertThat(tariff.forms()).contains("/tariffs/accept", "/tariffs/start");
        assertThat(tariff.text()).contains("90.00 zł", "assumed").doesNotContain("--tariff");
    }

    @Test
    void theListNamesWhatIsStillToBeChecked() {
        doubtThePriceOfSewage();
        assertThat(anna.page("tariffs").text()).contains("figures to be checked");

        anna.post("tariffs/accept", "id", "t", "reason", "Zgodne z decyzją");

        assertThat(anna.page("tariffs").text()).contains("first day to be confirmed");
    }

    @Test
    void aTariffBillsOnceAClerkHasVouchedForIt() {
        doubtThePriceOfSewage();

        anna.post("tariffs/accept", "id", "t", "reason", "Zgodne z decyzją");
        anna.post("tariffs/start", "id", "t", "tariff_start", "2025-01-01", "reason", "BIP");

        assertThat(anna.page("log").text()).contains("tariff accepted", "Zgodne z decyzją", "BIP");
        assertThat(utility.run("2026-03-02").all("ledger").only("net")).isEqualTo("1930.00");
    }
}
