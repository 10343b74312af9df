package pl.zdroj.app.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.OpenConsole;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.testing.Html;
import pl.zdroj.testing.Pdfs;

/** What customers do in the portal, and what comes of it in the office. */
class PortalTest extends AtPortal {
    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        open(folder);
    }

    @AfterEach
    void stop() throws IOException {
        close();
    }

    private String jansLink() throws Exception {
        stranger().post("login/link", "account", "002", "email", "JAN@example.com");
        return mailedToken(1, "jan@example.com");
    }

    @Test
    void aLinkGoesOnlyToTheAddressOnFile() throws Exception {
        stranger().post("login/link", "account", "002", "email", "anna@example.com");

        assertThat(jansLink()).isNotEmpty();
        assertThat(mail.received()).hasSize(1);
    }

    @Test
    void aLinkWorksOnceEvenAfterAMailScannerHasOpenedIt() throws Exception {
        String token = jansLink();
        assertThat(stranger().page("link?token=" + token).text()).doesNotContain("Jan Kos");

        assertThat(stranger().submit("link", "token", token).text()).contains("Jan Kos");
        assertThat(stranger().post("link", "token", token).statusCode()).isEqualTo(410);
    }

    @Test
    void aLinkLapsesAfterHalfAnHour() throws Exception {
        String token = jansLink();

        clock.now = clock.now.plusSeconds(31 * 60);

        assertThat(stranger().post("link", "token", token).statusCode()).isEqualTo(410);
    }

    private void ewaTakesOverAnnasAccount() {
        accounts(utility, "001;name=Ewa Lis;email=anna@example.com", "002;name=Jan Kos;email=jan@example.com")
                .command("import", "--date", "2026-04-30")
                .succeeded();
    }

    @Test
    void aNewNameOnTheAccountShutsTheOldOwnerOut() throws Exception {
        Visitor anna = anna();

        ewaTakesOverAnnasAccount();

        assertThat(anna.get("").uri()).hasPath("/login");
        assertThat(anna.submit("login/code", "account", "001", "code", annasCode)
                        .alert())
                .contains("nie zgadza");
        anna.post("login/link", "account", "001", "email", "anna@example.com");
        assertThat(jansLink()).as("the only mail, though asked for later").isNotEmpty();
    }

    @Test
    void theNewOwnerSeesNothingOfTheOldOnes() {
        ewaTakesOverAnnasAccount();

        Visitor ewa = withNewCode("001");

        assertThat(ewa.page("").text())
                .contains("Ewa Lis", "Pełne saldo poda biuro")
                .doesNotContain("Nic do zapłaty", "FV/2026/1", "356", "zużycie");
        assertThat(ewa.get("pdf?number=FV/2026/1").statusCode()).isEqualTo(404);
        assertThat(ewa.get("working?number=FV/2026/1").statusCode()).isEqualTo(404);
    }

    @Test
    void withdrawingACodeEndsItsVisit() {
        Visitor anna = anna();

        utility.command("portal-code", "--account", "001", "--withdraw").succeeded();

        assertThat(anna.get("").uri()).hasPath("/login");
    }

    private List<String> todaysReadings() {
        return utility.export("readings").where("date", "2026-04-30").show("meter", "by_customer");
    }

    @Test
    void aReadingCountsOnceHoweverOftenItsFormIsSent() {
        Visitor anna = anna();
        anna.post("reading", "meter", "M1", "value", "141500", "token", "a");
        Object[] mended = {"meter", "M1", "value", "141,5", "token", "a"};

        assertThat(anna.submit("reading", mended).status()).contains("zapisany");
        assertThat(anna.submit("reading", mended).status()).contains("już");

        assertThat(todaysReadings()).containsExactly("M1 yes");
    }

    private Html janInsistsOnAnOddReading() {
        return withNewCode("002").submit("reading", "meter", "M2", "value", "260", "insist", "yes", "token", "a");
    }

    @Test
    void anOddReadingWaitsForTheOffice() {
        assertThat(janInsistsOnAnOddReading().status()).contains("biuro");

        assertThat(todaysReadings()).isEmpty();
        assertThat(utility.inbox()).singleElement().asString().startsWith("Account 002, item 1, reading");
    }

    @Test
    void aReadingIsBilledAsTheCustomersOwnWhetherOrNotItWaited() {
        anna().post("reading", "meter", "M1", "value", "141,5", "token", "a");
        janInsistsOnAnOddReading();
        utility.command("inbox accept", "--account", "002", "--item", "1", "--reason", "Zdjęcie")
                .succeeded();

        utility.at("2026-05-04T10:00:00Z").run("2026-05-04");

        assertThat(utility.water()).endsWith("FV/2026/3 21.500", "FV/2026/4 50.000");
        assertThat(Pdfs.text(utility.pdf("FV/2026/3"))).contains("stan od odbiorcy", "21,5");
        assertThat(Pdfs.text(utility.pdf("FV/2026/4"))).contains("stan od odbiorcy", "50");
        utility.command("verify").succeeded();
    }

    private String askForEmail(Visitor anna) throws Exception {
        anna.post("delivery", "email", "dom@example.com");
        return mailedToken(1, "dom@example.com");
    }

    private List<String> annasDelivery() {
        return utility.export("accounts").where("account", "001").show("delivery", "email");
    }

    @Test
    void consentCountsOnlyOnceTheAddressIsConfirmed() throws Exception {
        String token = askForEmail(anna());
        assertThat(annasDelivery()).containsExactly("paper anna@example.com");
        Visitor mailbox = stranger();

        assertThat(mailbox.submit("link", "token", token).text()).contains("Udzielono zgody");

        assertThat(annasDelivery()).containsExactly("email dom@example.com");
        assertThat(mailbox.get("").uri()).as("confirming is no login").hasPath("/login");
    }

    @Test
    void withdrawnConsentBringsPaperBackWithNoCorrection() throws Exception {
        Visitor anna = anna();
        stranger().post("link", "token", askForEmail(anna));

        anna.post("delivery", "do", "withdraw", "token", "w");

        assertThat(annasDelivery()).singleElement().asString().startsWith("paper ");
        assertThat(utility.export("acts").where("who", "e-BOK").show("what"))
                .containsSubsequence("consent given", "consent withdrawn");
        assertThat(utility.run("2026-04-30").holds()).noneMatch(hold -> hold.contains("needs_correction"));
    }

    @Test
    void aComplaintWaitsInTheConsoleUntilItIsAnswered() throws IOException {
        assertThat(anna().submit("write", "kind", "complaint", "text", "<b>Za drogo</b>", "token", "a")
                        .status())
                .contains("14.05.2026");
        portal.close();

        try (OpenConsole office = new OpenConsole(utility, clock)) {
            assertThat(office.anna.page("").text()).contains("Complaints", "2026-05-14");
            assertThat(office.anna.page("inbox").text()).contains("<b>Za drogo</b>");
            assertThat(office.anna
                            .submit("inbox", "do", "close_item", "account", "001", "serial", 1, "reason", "Odpisano")
                            .text())
                    .doesNotContain("Za drogo");
        }
    }

    private Visitor annaWhoOverpaid() {
        utility.write("input/payments.csv", "id,date,account,amount", "P1,2026-03-10,001,400")
                .command("import", "--date", "2026-04-30")
                .succeeded();
        return anna();
    }

    @Test
    void aRefundToTheUtilitysOwnBankAccountIsRefused() {
        Html answer = annaWhoOverpaid()
                .submit("write", "kind", "refund", "bank_account", "61109010140000071219812874", "token", "b");

        assertThat(answer.alert()).contains("rachunek wodociągów");
        assertThat(utility.inbox()).isEmpty();
    }

    @Test
    void aRefundsDeadlineRunsFromTheDayItWasAskedFor() throws IOException {
        annaWhoOverpaid().post("write", "kind", "refund", "token", "b");
        portal.close();
        try (OpenConsole office = new OpenConsole(utility, clock)) {
            assertThat(office.anna.page("").text()).contains("Requests for a refund", "2026-05-14");
        }

        utility.at("2026-05-05T10:00:00Z")
                .command(
                        "inbox accept",
                        "--account",
                        "001",
                        "--item",
                        "1",
                        "--to",
                        "27114020040000300201355387",
                        "--reason",
                        "Wniosek")
                .succeeded();

        assertThat(utility.export("refunds").show("amount", "deadline")).containsExactly("43.60 2026-05-14");
    }
}
