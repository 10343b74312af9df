package pl.zdroj.app.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.Wiring;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.SetClock;
import pl.zdroj.testing.Utility;

/** On 2 March, Anna chooses how her invoices come. The one for January and February has not been issued yet. */
class ConsentTest {
    private static final String NOW = "2026-03-02T10:00:00Z";
    private static final String BY_EMAIL = "001;delivery=email;email=anna@example.com";

    private Utility utility;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        utility = Utility.small(folder).append("job.yaml", OpenPortal.SETTING).at(NOW);
    }

    /** @param email none for paper */
    private void choose(@Nullable String email) throws IOException {
        utility.command("import").succeeded();
        String code = OpenPortal.printedCode(utility, "001");
        JobSettings job = JobSettings.read(Path.of(utility.job()), language -> {});
        try (Wiring wiring = Wiring.forPortal(job, utility.environment, new SetClock(Instant.parse(NOW)))) {
            SelfService portal = wiring.app().selfService();
            wiring.app()
                    .customerRequests()
                    .chooseDelivery(portal.byCode("001", code).orElseThrow(), email, "form");
        }
    }

    private void waterGroups(String one, String itsDelivery) {
        utility.write("tariffs/t/groups.csv", "group,service,delivery", one + ",water," + itsDelivery, "S,sewage,");
    }

    @Test
    void aWithdrawalCountsFromTheNextInvoiceThoughItsGroupIsThePeriods() throws IOException {
        utility.write("tariffs/t/groups.csv", "group,service,delivery", "W,water,paper", "WE,water,email", "S,sewage,")
                .append("tariffs/t/prices.csv", "WE,water,1,5.00,8.00");
        accounts(utility, "001", BY_EMAIL + ";valid_from=2026-02-01");

        choose(null);
        utility.run("2026-03-02");

        assertThat(utility.last("ledger").show("delivery")).containsExactly("paper");
        assertThat(utility.last("ledger-lines").where("kind", "water").only("group"))
                .isEqualTo("WE");
    }

    @Test
    void soDoesConsent() throws IOException {
        accounts(utility, "001", "001;valid_from=2026-02-01");

        choose("anna@example.com");

        assertThat(utility.run("2026-03-02").last("ledger").show("delivery")).containsExactly("email");
    }

    @Test
    void aPayersInvoiceGoesByThePayersChoiceOfToday() {
        String payer = "P;name=Jan Kos;services=none;cycle=";
        accounts(
                utility,
                "001;payer=P",
                payer + ";delivery=email;email=jan@example.com",
                payer + ";valid_from=2026-03-01");

        assertThat(utility.run("2026-03-02").last("ledger").show("delivery")).containsExactly("paper");
    }

    @Test
    void consentKeepsThePaperGroupWhereTheTariffHasNoOther() throws IOException {
        waterGroups("W", "paper");

        choose("anna@example.com");

        assertThat(utility.run("2026-03-02").last("ledger").show("delivery", "gross"))
                .containsExactly("email 356.40");
    }

    @Test
    void aWithdrawalKeepsTheEmailGroupWhereTheTariffHasNoOther() throws IOException {
        waterGroups("W", "email");
        accounts(utility, BY_EMAIL);

        choose(null);

        assertThat(utility.run("2026-03-02").last("ledger").show("delivery", "gross"))
                .containsExactly("paper 356.40");
    }

    @Test
    void anInvoiceThatWaitsForEmailIsPrintedOnceConsentIsWithdrawn() throws Exception {
        try (MailServer mail = new MailServer("starttls")) {
            mail.setUp(accounts(utility, BY_EMAIL));
            utility.run("2026-03-02");

            choose(null);

            assertThat(utility.command("send").succeeded().out()).contains("paper 1, e-mail 0");
            assertThat(mail.received()).isEmpty();
        }
    }
}
