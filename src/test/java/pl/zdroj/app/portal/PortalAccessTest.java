package pl.zdroj.app.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.testing.Html;
import pl.zdroj.testing.Utility;

/** Who gets in, and what they see. Nothing here changes the books, so the tests share one portal. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PortalAccessTest extends AtPortal {
    @BeforeAll
    void start(@TempDir Path folder) throws Exception {
        open(folder);
    }

    @AfterEach
    void outwaitTheLimitOnTries() {
        clock.now = clock.now.plusSeconds(16 * 60);
    }

    @AfterAll
    void stop() throws IOException {
        close();
    }

    private int loginAfterTenWrongCodes(Duration pause) {
        Visitor visitor = stranger();
        IntStream.range(0, 10).forEach(i -> visitor.post("login/code", "account", "001", "code", "AAAA"));
        clock.now = clock.now.plus(pause);
        return visitor.post("login/code", "account", "001", "code", annasCode).statusCode();
    }

    @Test
    void theHomePageShowsWhatIsOwed() {
        assertThat(anna().page("").text())
                .contains("Do zapłaty 356,40 zł", "Tytuł przelewu FV/2026/1", "zaległe 356,40 zł", "20");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?account=002&id=002"})
    void theHomePageShowsNobodyElse(String query) {
        assertThat(anna().page(query).text()).doesNotContain("FV/2026/2", "Jan Kos");
    }

    @Test
    void anInvoiceDownloadsAsItWasIssued(@TempDir Path folder) {
        assertThat(anna().download("pdf?number=FV/2026/1", folder.resolve("own.pdf")))
                .hasSameBinaryContentAs(utility.pdf("FV/2026/1"));
    }

    @Test
    void anInvoiceHasItsWorking() {
        assertThat(anna().page("working?number=FV/2026/1").text()).contains("M1", "5,00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "working"})
    void anotherCustomersInvoiceLooksLikeOneThatDoesNotExist(String page) {
        Visitor anna = anna();

        assertThat(seen(anna.get(page + "?number=FV/2026/2&account=002")))
                .startsWith("404")
                .isEqualTo(seen(anna.get(page + "?number=FV/2099/9")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pdf", "working"})
    void aStrangerIsSentToLogIn(String page) {
        assertThat(stranger().get(page + "?number=FV/2026/1").uri()).hasPath("/login");
    }

    @Test
    void anotherCustomersMeterTakesNoReading() {
        Html answer = anna().submit(
                        "reading", "meter", "M2", "account", "002", "value", "220", "insist", "yes", "token", "t");

        assertThat(answer.alert()).contains("Nie masz wodomierza");
        assertThat(utility.inbox()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"sto, cyframi", "141500, większe zużycie"})
    void anUnlikelyReadingComesBackWithItsReason(String value, String why) {
        assertThat(anna().submit("reading", "meter", "M1", "value", value, "token", "a")
                        .alert())
                .contains(why);
        assertThat(utility.export("readings").where("date", "2026-04-30").rows())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"accounts", "runs", "admin", "health", "metrics", "reader", "console.css"})
    void theConsolesPagesAreNotThere(String path) {
        assertThat(anna().get(path).statusCode()).isEqualTo(404);
    }

    @Test
    void aFormFromAnotherSiteIsForbidden() {
        assertThat(anna().postBare("write", "text", "Z obcej strony", "token", "t")
                        .statusCode())
                .isEqualTo(403);
        assertThat(utility.inbox()).isEmpty();
    }

    @Test
    void anOverlongMessageIsRefused() {
        assertThat(anna().post("write", "text", "x".repeat(40_000), "token", "t")
                        .statusCode())
                .isIn(400, 403, 413);
        assertThat(utility.inbox()).isEmpty();
    }

    @Test
    void aWrongCodeDoesNotTellWhetherTheAccountExists() {
        Visitor visitor = stranger();

        assertThat(Stream.of("001", "002", "999", "", "x".repeat(500))
                        .map(account -> seen(visitor.post(
                                "login/code", "account", account, "code", account.equals("002") ? annasCode : "")))
                        .distinct())
                .singleElement()
                .asString()
                .contains("nie zgadza");
    }

    @Test
    void askingForALinkDoesNotTellWhetherTheAccountExists() {
        Visitor visitor = stranger();

        assertThat(Stream.of("001", "002", "999")
                        .map(account ->
                                seen(visitor.post("login/link", "account", account, "email", "anna@example.com")))
                        .distinct())
                .hasSize(1);
    }

    @Test
    void afterTenWrongCodesEvenTheRightOneWaits() {
        assertThat(loginAfterTenWrongCodes(Duration.ZERO)).isEqualTo(429);
    }

    @Test
    void theWaitEndsAfterAQuarterOfAnHour() {
        assertThat(loginAfterTenWrongCodes(Duration.ofMinutes(16))).isEqualTo(200);
    }

    @Test
    void itIsOffUnlessTheJobTurnsItOn(@TempDir Path folder) {
        assertThat(Utility.small(folder).command("portal").refusal()).contains("The portal is off");
    }
}
