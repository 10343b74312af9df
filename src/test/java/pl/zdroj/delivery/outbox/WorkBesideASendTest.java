package pl.zdroj.delivery.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.OpenConsole;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.delivery.channels.EmailTest;
import pl.zdroj.testing.Html;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Tables;
import pl.zdroj.testing.Utility;

/** The mail server takes its time over the first of two messages, and the office goes on working. */
class WorkBesideASendTest {
    private static final Instant NOW = Instant.parse("2026-03-02T12:00:00Z");

    Utility utility;
    private MailServer mail;

    void chooseDatabase() throws Exception {}

    @BeforeEach
    void billTwoByEmail(@TempDir Path folder) throws Exception {
        mail = new MailServer("starttls");
        utility = EmailTest.twoByEmail(folder).at(NOW.toString());
        mail.setUp(utility);
        chooseDatabase();
        utility.run("2026-03-02");
        mail.holdReplies = true;
    }

    @AfterEach
    void stopMail() throws IOException {
        mail.close();
    }

    /** Has a clerk do something while the console waits for the mail server, and checks that the sending came to no harm. */
    private void whileTheConsoleSends(Consumer<Visitor> work) throws IOException {
        try (OpenConsole console = new OpenConsole(utility, Clock.fixed(NOW, ZoneOffset.UTC))) {
            console.anna.post("outbox/send");
            Processes.await(() -> !mail.received().isEmpty());

            work.accept(console.anna);

            assertThat(mail.received()).hasSize(1);
            mail.holdReplies = false;
            console.anna.settled();
        }
        assertAllSentOnceAndRecoverable();
    }

    @Test
    void aClerkCanChangeTheBooks() throws IOException {
        whileTheConsoleSends(anna -> {
            Html entered = anna.submit(
                    "holds/reading",
                    "id",
                    "001",
                    "meter",
                    "M1",
                    "date",
                    "2026-03-01",
                    "value",
                    "121",
                    "status",
                    "ok",
                    "do",
                    "enter",
                    "reason",
                    "Telefon");
            assertThat(entered.status()).contains("121.000");

            anna.post("runs", "do", "start", "date", "2026-03-02");
            Processes.await(() -> anna.get("runs").body().contains("2026-03-02_2")
                    && anna.get("runs").body().contains("Invoices…"));
        });
    }

    @Test
    void aClerkCanExportButNotRerouteWhatIsBeingSent() throws IOException {
        whileTheConsoleSends(anna -> {
            assertThat(anna.get("finance/export?export=documents&from=2026-03-01&to=2026-03-31&do=csv")
                            .body())
                    .contains("FV/2026/2");
            assertThat(anna.submit("outbox", "number", "FV/2026/2", "do", "paper", "reason", "x")
                            .alert())
                    .contains("being sent");
        });
    }

    @Test
    void aCommandThatIsSendingLetsAnotherAtTheData() {
        CompletableFuture<Result> send =
                CompletableFuture.supplyAsync(() -> utility.command("send"), work -> new Thread(work).start());
        Processes.await(() -> !mail.received().isEmpty());
        CompletableFuture<Result> writeOff = CompletableFuture.supplyAsync(
                () -> utility.command("write-off", "--account", "001", "--amount", "1", "--reason", "x"),
                work -> new Thread(work).start());
        Processes.await(() -> writeOff.isDone() || Files.exists(utility.folder.resolve("data/wanted")));
        mail.holdReplies = false;

        writeOff.join().succeeded();
        assertThat(send.join().succeeded().out()).contains("e-mail 2");
        assertAllSentOnceAndRecoverable();
    }

    private void assertAllSentOnceAndRecoverable() {
        assertThat(mail.received()).hasSize(2);
        assertThat(utility.export("outbox").show("state")).containsExactly("sent", "sent");
        Map<String, List<String>> books = Tables.of(utility);
        Utility recovered =
                new Utility(utility.folder.resolve("elsewhere")).write("job.yaml", Utility.JOB, "output: ../output");
        recovered.command("recover").succeeded();
        assertThat(Tables.of(recovered)).isEqualTo(books);
    }
}
