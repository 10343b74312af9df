package pl.zdroj.app.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.register.history.Runs;
import pl.zdroj.testing.AccountsFile;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.SetClock;
import pl.zdroj.testing.Utility;

class ConsoleTest {
    private static final Instant NOW = Instant.parse("2026-03-02T12:00:00Z");

    private Utility utility;
    private WebConsole console;
    private Visitor anna;

    @BeforeEach
    void layOut(@TempDir Path folder) {
        utility = Utility.small(folder)
                .at(NOW.toString())
                .replace("input/accounts.csv", "Anna Wróbel", "<b>Żaneta</b> Wróbel");
    }

    private void serve(Instant now) throws IOException {
        console = Visitor.consoleOf(utility, Clock.fixed(now, ZoneOffset.UTC));
        anna = new Visitor(console);
    }

    @AfterEach
    void stop() throws IOException {
        console.close();
    }

    @Test
    void lookingTakesALoginAndChangingAnOperatorWithAToken() throws IOException {
        assertThat(utility.command("serve").refusal()).contains("Nobody could log in");
        serve(NOW);
        assertThat(console.address()).startsWith("http://127.0.0.1:");
        assertThat(Disk.text(utility.folder.resolve("data/users.txt")))
                .contains("anna operator $2a$")
                .doesNotContain(Visitor.PASSWORD);
        Stream.of("runs", "accounts", "view/preview", "finance/export")
                .forEach(path -> assertThat(anna.get(path).uri()).hasPath("/login"));
        assertThat(anna.get("metrics").statusCode()).isEqualTo(401);
        assertThat(anna.get("health").body()).isEqualTo("{\"status\":\"UP\"}");
        anna.logIn("anna", Visitor.PASSWORD);
        assertThat(anna.postBare("runs", "do", "start", "date", "2026-03-02").statusCode())
                .isEqualTo(403);

        Visitor jan = new Visitor(console);
        assertThat(jan.logIn("jan", Visitor.PASSWORD))
                .contains("To do", "Log out")
                .doesNotContain("Issue invoices");
        assertThat(jan.post("runs", "do", "start", "date", "2026-03-02").statusCode())
                .isEqualTo(403);
        assertThat(utility.folder.resolve("output")).doesNotExist();
        utility.command("user", "jan", "--remove").succeeded();
        assertThat(jan.get("runs").statusCode()).isEqualTo(403);

        IntStream.range(0, 3)
                .forEach(guess -> assertThat(jan.logIn("anna", "guess")).contains("Wrong login or password"));
        assertThat(jan.logIn("anna", Visitor.PASSWORD)).contains("Too many wrong passwords");
    }

    @Test
    void aRemedyOutlivesTheFileAndCommandsWorkBesideTheConsole() throws IOException {
        utility.replace("input/readings.csv", "120", "20").run("2026-03-02");
        serve(NOW);
        anna.logIn("anna", Visitor.PASSWORD);
        assertThat(anna.get("holds").body()).contains("&lt;b&gt;Żaneta").doesNotContain("<b>Żaneta");
        Object[] reading = {
            "id", "001", "meter", "M1", "date", "2026-02-28", "value", "120,5", "status", "ok", "do", "enter", "reason"
        };
        assertThat(anna.post("holds/reading", ArrayUtils.add(reading, "")).body())
                .contains("Give a reason");
        assertThat(anna.post("holds/reading", ArrayUtils.add(reading, "Zgubiona jedynka"))
                        .body())
                .contains("nothing holds this account");
        assertThat(utility.append("input/readings.csv", "M1,2025-10-31,90")
                        .run("2026-03-02")
                        .water())
                .containsExactly("FV/2026/1 20.500");
        assertThat(anna.get("log").body()).contains("anna", "Zgubiona jedynka");
        Stream.of("zaneta+lak", "m1", "fv/2026/1")
                .forEach(query ->
                        assertThat(anna.get("accounts?q=" + query).body()).contains("Wróbel"));
        assertThat(anna.get("accounts?q=%25'aneta").body()).doesNotContain("Wróbel");
        String login = Base64.getEncoder().encodeToString(("jan:" + Visitor.PASSWORD).getBytes(UTF_8));
        assertThat(new Visitor(console)
                        .send("metrics", request -> request.header("Authorization", "Basic " + login))
                        .body())
                .contains("zdroj_documents 1.0", "zdroj_holds{reason=\"no_group\"} 0.0");
    }

    @Test
    void theRunsPageStopsPromisingSamplesOnceTheJobIsNoRehearsal() throws IOException {
        utility.append("job.yaml", "rehearsal: true");
        serve(NOW);
        assertThat(anna.logIn("anna", Visitor.PASSWORD)).contains("marked as samples");

        utility.replace("job.yaml", "rehearsal: true", "");

        assertThat(anna.get("runs").body()).contains("Invoices…").doesNotContain("marked as samples");
    }

    @Test
    void theScheduleCatchesUpAfterDowntimeAndMailsTheOperatorOnFailure() throws Exception {
        try (MailServer mail = new MailServer("starttls")) {
            mail.setUp(utility.append("job.yaml", "schedule: \"30 2 * * *\""));
            serve(NOW.minus(Duration.ofDays(5)));
            console.close();
            utility.write("output/2026-03-02/paper", "in the way");
            serve(NOW);
            Processes.await(() -> !mail.received().isEmpty());
            assertThat(mail.received().get(0).getSubject()).isEqualTo("Zdrój: the scheduled run of 2026-03-02 failed");
            assertThat(anna.get("health").statusCode()).isEqualTo(503);
            console.close();
            utility.delete("output/2026-03-02/paper");
            serve(NOW.plus(Duration.ofDays(1)));
            Processes.await(() -> anna.get("health").statusCode() == 200);
            assertThat(Csv.of(utility.folder.resolve("output/print/2026-03-03_0001.csv"))
                            .only("number"))
                    .isEqualTo("FV/2026/1");
        }
    }

    @Test
    void aFailureOfTheScheduleIsForgottenWithTheSchedule() throws IOException {
        utility.write("data/schedule.json", "{\"epochSecond\":1,\"failed\":true}");
        serve(NOW);
        assertThat(anna.get("health").statusCode()).isEqualTo(200);
    }

    @Test
    void aBrokenJobFileShowsInHealthAtOnce() throws IOException {
        serve(NOW);
        utility.append("job.yaml", "payment_days: soon");
        assertThat(anna.get("health").statusCode()).isEqualTo(503);
        utility.replace("job.yaml", "soon", "14");
        assertThat(anna.get("health").statusCode()).isEqualTo(200);
    }

    @Test
    void aScheduledRunThatIsRefusedItsDataCountsAsFailedAndNotAsBusy() throws Exception {
        try (MailServer mail = new MailServer("starttls")) {
            mail.setUp(utility.append("job.yaml", "schedule: \"30 2 * * *\""));
            SetClock clock = new SetClock(NOW);
            console = Visitor.consoleOf(utility, clock);
            utility.run("2026-03-02").delete("data/db/zdroj.data");
            clock.now = NOW.plus(Duration.ofDays(1));
            Processes.await(() -> !mail.received().isEmpty());
            assertThat(new Visitor(console).get("health").statusCode()).isEqualTo(503);
        }
    }

    @Test
    void aScheduleThatWaitsForHoursOnAnotherCommandShowsInHealth() throws IOException {
        SetClock clock = new SetClock(NOW);
        console = Visitor.consoleOf(utility.append("job.yaml", "schedule: \"30 2 * * *\""), clock);
        try (Database hanging = Database.open(DataLocation.embedded(utility.folder.resolve("data")))) {
            clock.now = Instant.parse("2026-03-03T02:00:00Z");
            assertThat(new Visitor(console).get("health").statusCode()).isEqualTo(200);
            clock.now = Instant.parse("2026-03-03T08:00:00Z");
            assertThat(new Visitor(console).get("health").statusCode()).isEqualTo(503);
            assertThat(new Runs(hanging.sql()).last()).isEmpty();
        }
    }

    @Test
    void aStoppedTotalIsShownWithItsWarningsAndCanBeAccepted() throws IOException {
        utility.run("2026-03-02")
                .append("tariffs/t/prices.csv", "W,water,15,520,10.00")
                .append("input/readings.csv", "M1,2026-04-30,140");
        serve(Instant.parse("2026-05-04T12:00:00Z"));
        anna.logIn("anna", Visitor.PASSWORD);
        anna.post("runs", "do", "start", "date", "2026-05-04", "message", "Płuczemy sieć.");
        String stopped = anna.settled();
        assertThat(stopped).contains("520", "The last run issued nothing");
        assertThat(utility.export("documents").show("number")).containsExactly("FV/2026/1");
        anna.post("runs", "do", "accept", "date", "2026-05-04", "total", "10630.00");
        anna.settled();
        assertThat(utility.export("documents").show("gross")).containsExactly("356.40", "11480.40");
        assertThat(Pdfs.text(utility.pdf("FV/2026/2"))).contains("Płuczemy sieć.");
    }

    @Test
    void eachRoleMayDoItsOwnWorkAndNoMore() throws IOException {
        serve(NOW);
        Map<String, List<String>> allowed = new TreeMap<>();
        for (String role : List.of("viewer", "cashier", "operator", "admin")) {
            Visitor.addUser(utility, role, role);
            Visitor user = new Visitor(console);
            user.logIn(role, Visitor.PASSWORD);
            allowed.put(
                    role,
                    Stream.of("password", "payments", "rows", "admin/users", "%61dmin/users")
                            .filter(form -> user.post(form).statusCode() != 403)
                            .toList());
            assertThat(user.get("%61dmin").statusCode()).isEqualTo(role.equals("admin") ? 200 : 403);
        }

        assertThat(allowed.values())
                .containsExactly(
                        List.of("password", "payments", "rows", "admin/users", "%61dmin/users"),
                        List.of("password", "payments"),
                        List.of("password", "payments", "rows"),
                        List.of("password"));
    }

    @Test
    void tablesSortFilterPageAndDownload() throws IOException {
        AccountsFile.accounts(
                        utility,
                        IntStream.rangeClosed(1, 120)
                                .mapToObj(n -> "%03d;services=none;name=%s"
                                        .formatted(n, n == 77 ? "Żak" : n == 78 ? "=Łoś" : "Zych " + n))
                                .toArray(String[]::new))
                .run("2026-03-02");
        serve(NOW);
        anna.logIn("anna", Visitor.PASSWORD);

        assertThat(anna.get("accounts?accounts.sort=-name").body())
                .containsSubsequence("Żak", "Zych 120", "Zych 99")
                .doesNotContain("Łoś");
        assertThat(anna.get("accounts?accounts.page=3").body())
                .contains("Zych 101", "Previous page")
                .doesNotContain("Zych 100", "Next page");
        assertThat(anna.get("accounts?after=100").body()).contains("Zych 101").doesNotContain("Zych 100");
        assertThat(anna.get("accounts?accounts.q=los").body()).contains("=Łoś").doesNotContain("Zych");
        Path sheet = anna.download("accounts?accounts.q=los&download=accounts", utility.folder.resolve("found.xlsx"));
        assertThat(new pl.zdroj.platform.table.Table("found", List.of())
                        .cells(sheet, 9)
                        .values())
                .extracting(row -> row.subList(0, 2))
                .containsExactly(List.of("Account", "Name"), List.of("078", "=Łoś"));
    }

    @Test
    void aReleasedScriptsExportKeepsItsColumnsAndThePagesIsInWords() throws IOException {
        utility.run("2026-03-02");
        serve(NOW);
        anna.logIn("anna", Visitor.PASSWORD);
        String export = "finance/export?export=journal&from=2026-03-01&to=2026-03-31&do=csv";

        assertThat(anna.get(export).body()).startsWith("entry,date,kind,").contains("invoice", "receivables");
        anna.get("language/pl");
        assertThat(anna.get(export + "&words").body())
                .startsWith("Zapis,Data,Rodzaj,")
                .contains("faktura", "rozrachunki z odbiorcami");
    }

    @Test
    void aPreviewIsCarriedOutOnceHoweverOftenItIsConfirmed() throws IOException {
        utility.run("2026-03-02");
        serve(NOW);
        anna.logIn("anna", Visitor.PASSWORD);
        String preview = anna.post(
                        "holds/correct", "review", "yes", "do", "reissue", "number", "FV/2026/1", "reason", "NIP")
                .uri()
                .getPath()
                .substring(1);
        anna.settled();

        IntStream.range(0, 3).forEach(click -> anna.post(preview));
        anna.settled();
        anna.post(preview);

        assertThat(utility.export("documents").show("number")).containsExactly("FV/2026/1", "KOR/2026/1", "FV/2026/2");
    }
}
