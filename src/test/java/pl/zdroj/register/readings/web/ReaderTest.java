package pl.zdroj.register.readings.web;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.app.console.OpenConsole;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.testing.Utility;

/** Olek reads route R1, which has account 001. Account 002 is on another. */
class ReaderTest {
    @AutoClose
    private static OpenConsole console;

    private static Visitor olek;

    /** The tests share a console, and each visits a meter of its own. */
    @BeforeAll
    static void serve(@TempDir Path folder) throws IOException {
        console = OpenConsole.on("2026-04-30", withRoutes(folder));
        olek = console.visitor("olek");
    }

    static Utility withRoutes(Path folder) {
        Utility utility = accounts(
                        Utility.small(folder),
                        "001;route=R1;street=ul. Polna 10",
                        "002;route=R2;name=Jan Kos",
                        "003;route=R1;name=Ewa Lis;street=ul. Polna 2",
                        "004;route=R1;name=Adam Bąk;street=ul. Polna 11")
                .append(
                        "input/meters.csv",
                        "M2,002,main,2025-01-01",
                        "M3,003,main,2025-01-01",
                        "M4,004,main,2025-01-01")
                .append(
                        "input/readings.csv",
                        "M2,2025-12-31,0",
                        "M2,2026-02-28,10",
                        "M3,2025-12-31,0",
                        "M3,2026-02-28,10",
                        "M4,2025-12-31,0",
                        "M4,2026-02-28,10")
                .run("2026-03-02");
        Visitor.addUser(utility, "olek", "reader", "r1");
        return utility;
    }

    private String visit(String token, int account, String value, String notes) {
        return olek.post(
                        "reader/visits",
                        "token",
                        token,
                        "account",
                        "00" + account,
                        "meter",
                        "M" + account,
                        "ago",
                        86_400,
                        "value",
                        value,
                        "notes",
                        notes)
                .body();
    }

    private static List<String> yesterdays(int account) {
        return console.utility
                .export("readings")
                .where("date", "2026-04-29")
                .where("meter", "M" + account)
                .show("value");
    }

    private static List<String> inboxOf(int account) {
        return console.utility.inbox().stream()
                .filter(item -> item.startsWith("Account 00" + account))
                .toList();
    }

    @Test
    void aReaderStartsAtTheirRoute() {
        assertThat(olek.get("").uri()).hasPath("/reader");
    }

    @Test
    void aReaderGetsOnlyTheirOwnStopsInWalkingOrder() {
        assertThat(olek.get("reader/stops?route=R2").body())
                .containsSubsequence("Polna 2", "Polna 10", "Polna 11")
                .doesNotContain("Jan Kos");
    }

    @ParameterizedTest
    @ValueSource(strings = {"accounts", "readings/route?route=R2", "documents", "inbox", "log", "admin"})
    void theOfficesPagesAreForbidden(String path) {
        assertThat(olek.get(path).statusCode()).isEqualTo(403);
    }

    @Test
    void theMetricsAreForbidden() {
        assertThat(console.metricsFor("olek").statusCode()).isEqualTo(403);
    }

    @Test
    void aMeterOnAnotherRouteTakesNoReading() {
        assertThat(visit("x", 2, "20", "-")).contains("your route");
        assertThat(yesterdays(2)).isEmpty();
    }

    @Test
    void aVisitThatIsSentAgainCountsOnceOnTheDayOfIt() {
        assertThat(visit("a", 1, "140", "seal")).isEqualTo("{}");
        visit("b", 1, "141", "-");

        visit("a", 1, "140", "seal");

        assertThat(yesterdays(1)).containsExactly("141.000");
        assertThat(inboxOf(1)).singleElement().asString().contains("item 2, broken seal");
    }

    @Test
    void aReadingBelowTheLastWaitsForTheOffice() {
        visit("c", 3, "9", "-");

        assertThat(yesterdays(3)).isEmpty();
        assertThat(inboxOf(3)).singleElement().asString().contains("item 1, reading");
        assertThat(console.utility.command("inbox list").out()).contains("less than the last");
    }

    @Test
    void nobodyHomeIsListedUntilAReadingComes() {
        visit("d", 4, " ", "nobody");
        assertThat(yesterdays(4)).isEmpty();
        assertThat(inboxOf(4)).singleElement().asString().contains("item 1, nobody home");

        visit("e", 4, "20", "-");

        assertThat(inboxOf(4)).isEmpty();
    }
}
