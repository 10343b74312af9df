package pl.zdroj.app.inbox;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

class LeakWarningTest {
    private static final String STRANGE_FILE = "output/print/2026-03-21_0001.pdf";

    private Utility utility;
    private MailServer server;

    @BeforeEach
    void findALeak(@TempDir Path folder) throws Exception {
        utility = accounts(Utility.small(folder), "001;email=anna@example.com")
                .append(
                        "input/readings.csv",
                        "M1,2026-03-17,126",
                        "M1,2026-03-18,128",
                        "M1,2026-03-19,130",
                        "M1,2026-03-20,132");
        server = new MailServer("tls");
        server.setUp(utility);
        utility.command("import", "--date", "2026-03-21").succeeded();
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    private Result mailLeaks() {
        return utility.zdroj("inbox", "mail-leaks", utility.job());
    }

    @Test
    void aWarningWhoseItemCouldNotBeClosedWaitsForAClerk() {
        server.holdReplies = true;
        CompletableFuture<Result> first = CompletableFuture.supplyAsync(this::mailLeaks);
        Processes.await(() -> !server.received().isEmpty() || first.isDone());
        // Nothing is saved while the output folder is ahead of the books.
        utility.write(STRANGE_FILE, "");
        server.holdReplies = false;
        assertThat(first.join().status()).isEqualTo(3);
        utility.delete(STRANGE_FILE);

        assertThat(mailLeaks().status()).isEqualTo(3);

        assertThat(server.received()).hasSize(1);
        assertThat(utility.zdroj("inbox", "list", utility.job()).out()).contains("may or may not have gone");
    }

    @Test
    void aWarningThatTheServerRefusedIsTriedAgain() {
        server.faults.add(Map.entry(".", "451 4.3.0 Try later"));
        assertThat(mailLeaks().status()).isEqualTo(3);

        mailLeaks().succeeded();

        assertThat(server.received()).hasSize(1);
    }

    @Test
    void aWarningInDoubtGoesAgainOnlyOnceAClerkHasSeenTheDoubt() throws IOException {
        server.silence = MailServer.Silence.HANG_UP;
        mailLeaks();
        server.silence = MailServer.Silence.NONE;
        try (WebConsole console = Visitor.consoleOf(utility, Clock.fixed(utility.now(), ZoneOffset.UTC))) {
            Visitor anna = new Visitor(console);
            anna.logIn("anna", Visitor.PASSWORD);
            anna.post("inbox", "do", "mail_leak", "account", "001", "serial", 1);
            assertThat(server.received()).hasSize(1);

            String seal = Jsoup.parse(
                            anna.post("inbox", "do", "mail_leak", "account", "001", "serial", 1, "review", "yes")
                                    .body())
                    .select("[name=shown]")
                    .val();
            anna.post("inbox", "do", "mail_leak", "account", "001", "serial", 1, "shown", seal);

            assertThat(server.received()).hasSize(2);
            assertThat(anna.get("inbox").body()).doesNotContain("mail_leak");
        }
    }
}
