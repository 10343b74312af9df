package pl.zdroj.receivables.dunning.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.app.portal.OpenPortal;
import pl.zdroj.delivery.channels.EmailTest;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Utility;

/** Two customers, who get their letters by e-mail, have not paid their invoices of 2 March 2026. */
class DebtPagesTest {
    private static final Instant NOW = Instant.parse("2027-01-02T12:00:00Z");

    private Utility utility;

    @BeforeEach
    void bill(@TempDir Path folder) {
        utility = EmailTest.twoByEmail(folder)
                .at(NOW.toString())
                .write("input/payments.csv", "id,date,account,amount", "P1,2026-03-05,001,1");
    }

    private WebConsole console() throws IOException {
        return Visitor.consoleOf(utility, Clock.fixed(NOW, ZoneOffset.UTC));
    }

    private static Visitor anna(WebConsole console) {
        Visitor anna = new Visitor(console);
        anna.logIn("anna", Visitor.PASSWORD);
        return anna;
    }

    @Test
    void theHomePageAsksForTheRateUntilItIsConfirmed() throws IOException {
        utility.run("2026-03-02");
        try (WebConsole console = console()) {
            Visitor anna = anna(console);
            assertThat(anna.get("").body()).contains("Reference rate to confirm");

            assertThat(anna.post("debts/rate", "do", "rate", "percent", "", "from", "")
                            .body())
                    .contains("known through 2027-01-02", "Commercial interest: 13.75%");

            assertThat(anna.get("").body()).doesNotContain("Reference rate to confirm");
        }
    }

    @Test
    void theCardSaysWhyAWaitingLetterWillNotGoAndHowThePlanStands() throws IOException {
        utility.run("2026-03-02").command("remind").succeeded();
        try (WebConsole console = console()) {
            Visitor anna = anna(console);
            anna.post("debts", "do", "plan", "id", "001", "instalments", "2", "day", "2027-01-15", "reason", "x");

            assertThat(anna.get("accounts/one?id=001&tab=debts").body())
                    .contains("The instalment plan is kept", "out of date. Instalments were agreed");
        }
    }

    @Test
    void theCardSaysWhyASendWithdrewALetter() throws Exception {
        utility.run("2026-03-02").command("remind").succeeded();
        utility.append("input/payments.csv", "P2,2027-01-02,001,355.40")
                .command("import")
                .succeeded();
        try (MailServer mail = new MailServer("starttls")) {
            mail.setUp(utility);
            utility.command("send").succeeded();
        }
        try (WebConsole console = console()) {
            assertThat(anna(console).get("accounts/one?id=001").body()).contains("out of date. FV/2026/1");
        }
    }

    @Test
    void thePortalShowsNoLetterThatWasWithdrawnBeforeItLeft() throws IOException {
        utility.append("job.yaml", OpenPortal.SETTING)
                .run("2026-03-02")
                .command("remind")
                .succeeded();
        utility.command("debt withdraw", "--number", "UP/2027/1", "--reason", "x")
                .succeeded();
        utility.command("remind").succeeded();
        String code = OpenPortal.printedCode(utility, "001");
        try (OpenPortal portal = new OpenPortal(utility, Clock.fixed(NOW, ZoneOffset.UTC))) {
            Visitor customer = new Visitor(portal.web.address());
            customer.post("login/code", "account", "001", "code", code);

            assertThat(customer.get("").body()).contains("UP/2027/3").doesNotContain("UP/2027/1");
        }
    }

    @Test
    void aLetterThatIsWithdrawnWhileASendIsUnderWayIsNotMailed() throws Exception {
        try (MailServer mail = new MailServer("starttls")) {
            mail.setUp(utility);
            utility.at("2026-03-02T12:00:00Z").run("2026-03-02").command("send").succeeded();
            utility.at(NOW.toString()).command("remind").succeeded();
            mail.holdReplies = true;
            try (WebConsole console = console()) {
                Visitor anna = anna(console);
                anna.post("outbox/send");
                Processes.await(() -> mail.received().size() == 3);

                anna.post("debts", "do", "withdraw_letter", "document", "UP/2027/2", "reason", "Pomyłka");

                mail.holdReplies = false;
                anna.settled();
            }
            assertThat(mail.received()).hasSize(3);
            assertThat(utility.export("outbox").where("number", "UP/2027/2").only("state"))
                    .isEqualTo("withdrawn");
        }
    }
}
