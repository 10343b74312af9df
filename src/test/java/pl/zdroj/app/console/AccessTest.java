package pl.zdroj.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Html;
import pl.zdroj.testing.SetClock;
import pl.zdroj.testing.Utility;

/** Who may look and who may act. An invoice is due, and none of these visitors gets it issued. */
class AccessTest {
    private static final Object[] START_A_RUN = {"do", "start", "date", "2026-03-02"};
    private static final SetClock CLOCK = new SetClock(Instant.parse("2026-03-02T12:00:00Z"));

    @AutoClose
    private static OpenConsole console;

    @BeforeAll
    static void serve(@TempDir Path folder) throws IOException {
        console = new OpenConsole(Utility.small(folder), CLOCK);
    }

    @AfterEach
    void outwaitWrongPasswords() {
        CLOCK.now = CLOCK.now.plusSeconds(60);
        console.visitor("anna");
    }

    private static Visitor newUser(String name, String role) {
        Visitor.addUser(console.utility, name, role);
        return console.visitor(name);
    }

    private static void assertNoRun() {
        console.anna.settled();
        assertThat(console.utility.runFolders()).isEmpty();
    }

    @Test
    void itListensOnThisMachineOnly() {
        assertThat(console.web.address()).startsWith("http://127.0.0.1:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"runs", "accounts", "view/preview", "finance/export"})
    void aStrangerIsSentToLogIn(String path) {
        assertThat(console.stranger().get(path).uri()).hasPath("/login");
    }

    @Test
    void metricsTakeALogin() {
        assertThat(console.stranger().get("metrics").statusCode()).isEqualTo(401);
    }

    @Test
    void healthTakesNoLogin() {
        assertThat(console.stranger().get("health").body()).isEqualTo("{\"status\":\"UP\"}");
    }

    @Test
    void aFormWithoutItsTokenIsForbidden() {
        assertThat(console.anna.postBare("runs", START_A_RUN).statusCode()).isEqualTo(403);
        assertNoRun();
    }

    @Test
    void loggingInLeadsToTheHomePage() {
        HttpResponse<String> home = console.stranger().post("login", "username", "jan", "password", Visitor.PASSWORD);

        assertThat(home.uri()).hasPath("/");
        assertThat(Html.of(home).forms()).contains("/logout");
    }

    @Test
    void onlyAnOperatorIsOfferedARun() {
        assertThat(console.anna.page("").has("main a[href=/runs]")).isTrue();
        assertThat(console.visitor("jan").page("").has("main a[href=/runs]")).isFalse();
    }

    @Test
    void aViewerCannotStartARun() {
        assertThat(console.visitor("jan").post("runs", START_A_RUN).statusCode())
                .isEqualTo(403);
        assertNoRun();
    }

    @Test
    void removingAUserEndsTheirVisit() {
        Visitor ewa = newUser("ewa", "viewer");

        console.utility.command("user", "ewa", "--remove").succeeded();

        assertThat(ewa.get("runs").statusCode()).isEqualTo(403);
    }

    @Test
    void aWrongPasswordIsRefused() {
        assertThat(Html.of(console.stranger().logIn("anna", "guess")).text()).contains("Wrong login or password");
    }

    @Test
    void afterThreeWrongPasswordsEvenTheRightOneWaits() {
        Visitor visitor = console.stranger();
        assertThat(Stream.of("one", "two", "three").map(guess -> visitor.logIn("anna", guess)))
                .noneMatch(page -> page.contains("Too many"));

        assertThat(Html.of(visitor.logIn("anna", Visitor.PASSWORD)).text()).contains("Too many");
        assertThat(visitor.get("runs").uri()).hasPath("/login");
    }

    @ParameterizedTest
    @CsvSource({
        "viewer, password",
        "cashier, password payments",
        "operator, password payments rows",
        "admin, password payments rows admin/users %61dmin/users"
    })
    void eachRoleMaySendOnlyItsOwnForms(String role, String allowed) {
        Visitor user = newUser(role, role);

        assertThat(Stream.of("password", "payments", "rows", "admin/users", "%61dmin/users")
                        .filter(form -> user.post(form).statusCode() != 403))
                .containsExactly(allowed.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"viewer, 403", "cashier, 403", "operator, 403", "admin, 200"})
    void onlyAnAdminOpensTheUsersHoweverTheAddressIsSpelt(String role, int status) {
        assertThat(newUser(role, role).get("%61dmin").statusCode()).isEqualTo(status);
    }
}
