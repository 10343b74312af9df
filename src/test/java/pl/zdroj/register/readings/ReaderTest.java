package pl.zdroj.register.readings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.testing.SetClock;
import pl.zdroj.testing.Utility;

/** Olek reads route R1, which has account 001. Account 002 is on another. */
class ReaderTest {
    @TempDir
    Path folder;

    private Utility utility;
    private WebConsole console;
    private Visitor olek;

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

    @BeforeEach
    void setUp() throws IOException {
        utility = withRoutes(folder);
        console = Visitor.consoleOf(utility, new SetClock(Instant.parse("2026-04-30T10:00:00Z")));
        olek = new Visitor(console);
        assertThat(olek.logIn("olek", Visitor.PASSWORD)).contains("My route");
    }

    @AfterEach
    void stop() throws IOException {
        console.close();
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

    @Test
    void aReaderSeesOnlyTheirRouteInWalkingOrder() {
        assertThat(olek.get("reader/stops?route=R2").body())
                .containsSubsequence("Polna 2", "Polna 10", "Polna 11")
                .doesNotContain("Jan Kos");
        assertThat(List.of("accounts", "readings/route?route=R2", "documents", "inbox", "log", "admin"))
                .allSatisfy(
                        path -> assertThat(olek.get(path).statusCode()).as(path).isEqualTo(403));
        String basic = "Basic " + Base64.getEncoder().encodeToString(("olek:" + Visitor.PASSWORD).getBytes(UTF_8));
        assertThat(new Visitor(console)
                        .send("metrics", request -> request.header("Authorization", basic))
                        .statusCode())
                .isEqualTo(403);
        assertThat(visit("a", 2, "20", "-")).contains("no longer on your route");
        assertThat(utility.command("user", "ola", "--role", "reader").refusal()).contains("at least one route");
    }

    @Test
    void aVisitCountsOnceOnTheDayOfIt() {
        assertThat(visit("a", 1, "140", "seal")).isEqualTo("{}");
        visit("b", 1, "141", "-");
        visit("a", 1, "140", "seal");
        visit("c", 3, "9", "-");
        visit("d", 4, " ", "nobody");

        assertThat(utility.export("readings").where("date", "2026-04-29").show("meter", "value"))
                .containsExactly("M1 141.000");
        assertThat(utility.zdroj("inbox", "list", utility.job()).out())
                .containsSubsequence(
                        "001, item 2, broken seal",
                        "003, item 1, reading",
                        "less than the last",
                        "004, item 1, nobody home",
                        "inbox: 3");
        visit("e", 4, "20", "-");
        assertThat(utility.zdroj("inbox", "list", utility.job()).out()).doesNotContain("nobody home");
    }
}
