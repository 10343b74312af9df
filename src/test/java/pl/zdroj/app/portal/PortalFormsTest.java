package pl.zdroj.app.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.SetClock;
import pl.zdroj.testing.Utility;

/** What a customer sees, and what becomes of what they type. Anna's meter showed 120 on 28 February, and it is 30 April. */
class PortalFormsTest {
    @TempDir
    Path folder;

    private Utility utility;
    private OpenPortal portal;
    private String code;
    private Visitor anna;

    @BeforeEach
    void setUp() throws IOException {
        utility = accounts(Utility.small(folder), "001", "002;name=Jan Kos;services=none")
                .append("job.yaml", OpenPortal.SETTING)
                .at("2026-04-30T10:00:00Z");
        code = utility.once(() -> OpenPortal.printedCode(utility.run("2026-03-02"), "001"));
        portal = new OpenPortal(utility, new SetClock(Instant.parse("2026-04-30T10:00:00Z")));
        anna = new Visitor(portal.web.address());
        anna.post("login/code", "account", "001", "code", code);
    }

    @AfterEach
    void stop() throws IOException {
        portal.close();
    }

    private void give(String value) {
        anna.post("reading", "meter", "M1", "value", value, "insist", "yes", "token", value);
    }

    private Result accept(int item) {
        return utility.zdroj(
                "inbox", "accept", utility.job(), "--account", "001", "--item", "" + item, "--reason", "Zdjęcie");
    }

    private String inbox() {
        return utility.zdroj("inbox", "list", utility.job()).out();
    }

    private String todaysReading() {
        return utility.export("readings").where("date", "2026-04-30").only("value");
    }

    @Test
    void anOddReadingLeavesTheInboxOnceTheRightOneIsSent() {
        give("1410");
        give("14100");
        assertThat(inbox()).contains("item 2", "inbox: 1");

        give("141");

        assertThat(inbox()).contains("inbox: 0");
        assertThat(accept(2).refusal()).contains("item 2");
        assertThat(todaysReading()).startsWith("141").doesNotStartWith("1410");
    }

    @Test
    void acceptingNeverOverwritesOrContradictsAReadingThatCameLater() {
        give("1410");
        utility.append("input/readings.csv", "M1,2026-04-30,141")
                .command("import", "--date", "2026-04-30")
                .succeeded();
        assertThat(accept(1).refusal()).contains("already has the reading 141", "of 2026-04-30");

        utility.replace("input/readings.csv", "M1,2026-04-30,141", "M1,2026-04-30,141,void\nM1,2026-05-02,142")
                .at("2026-05-02T10:00:00Z")
                .command("import", "--date", "2026-05-02")
                .succeeded();
        assertThat(accept(1).refusal()).contains("already has the reading 142", "of 2026-05-02");
    }

    @Test
    void aCustomerCanPutTheirOwnReadingOfTheDayRight() {
        give("141");
        give("144");

        accept(2).succeeded();

        assertThat(todaysReading()).startsWith("144");
    }

    @Test
    void aComplaintSentAfterTheVisitHasEndedComesBackToItsWriter() {
        anna.post("logout");

        assertThat(anna.post("write", "writer", "001", "text", "<b>Za drogo", "token", "a")
                        .body())
                .contains("Wizyta wygasła", "&lt;b&gt;Za drogo");
        assertThat(anna.get("").body()).doesNotContain("Za drogo");
        anna.post("login/code", "account", "001", "code", "mistyped");

        assertThat(anna.post("login/code", "account", "001", "code", code).body())
                .contains("jeszcze nie wysłano", "name=\"text\"", "&lt;b&gt;Za drogo");
        assertThat(inbox()).contains("inbox: 0");
    }

    @Test
    void theNextCustomerAtTheSameComputerDoesNotSeeIt() {
        anna.post("logout");
        anna.post("write", "writer", "001", "text", "Za drogo", "token", "a");

        anna.post("login/code", "account", "002", "code", OpenPortal.printedCode(utility, "002"));

        assertThat(anna.get("write").body()).contains("Wyloguj").doesNotContain("Za drogo");
    }

    @Test
    void aFormThatIsTooOldToTrustShowsItsTextToCopy() {
        assertThat(anna.postBare("write", "text", "Za drogo", "token", "a").body())
                .contains("Formularz wygasł", "Za drogo");
    }

    @Test
    void afterAChangeOfSurnameSheSeesHerBalanceAndInvoicesWithHerOldCode() {
        accounts(utility, "001;name=Anna Kowalska")
                .command("import", "--date", "2026-04-30")
                .succeeded();
        utility.zdroj("customer", "rename", utility.job(), "--account", "001").succeeded();

        assertThat(anna.post("login/code", "account", "001", "code", code).body())
                .contains("Anna Kowalska", "Do zapłaty", "356,40", "FV/2026/1", "Twoje zużycie");
    }

    @Test
    void aBuyersReadingIsNotMeasuredAgainstTheSellersUse() {
        utility.zdroj(
                        "customer",
                        "transfer",
                        utility.job(),
                        "--account",
                        "001",
                        "--to",
                        "003",
                        "--date",
                        "2026-03-31",
                        "--reading",
                        "130",
                        "--set",
                        "name=Ewa Lis")
                .succeeded();
        Visitor ewa = new Visitor(portal.web.address());
        ewa.post("login/code", "account", "003", "code", OpenPortal.printedCode(utility, "003"));

        assertThat(ewa.post("reading", "meter", "M1", "value", "131", "token", "a")
                        .body())
                .contains("został zapisany");
    }
}
