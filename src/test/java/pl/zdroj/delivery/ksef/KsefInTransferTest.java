package pl.zdroj.delivery.ksef;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.KsefStandIn;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

/** A business is told to quote KSeF numbers wherever it is asked to pay. */
class KsefInTransferTest {
    private KsefStandIn ksef;
    private MailServer mail;
    private Utility utility;

    @BeforeEach
    void aFirmByEmail(@TempDir Path folder) throws Exception {
        ksef = new KsefStandIn();
        mail = new MailServer("none");
        utility =
                accounts(Utility.small(folder), "001;class=business;nip=2222222222;delivery=email;email=k@example.com");
        ksef.setUp(utility);
        mail.setUp(utility);
    }

    @AfterEach
    void stop() throws IOException {
        ksef.close();
        mail.close();
    }

    private void billAndSend(String day) {
        utility.at(day + "T12:00:00Z").command("run", "--send").succeeded();
    }

    private void billTwice() {
        billAndSend("2026-03-02");
        utility.append("input/readings.csv", "M1,2026-04-30,140");
        billAndSend("2026-05-04");
    }

    private Path remindOn(String day) {
        utility.at(day + "T12:00:00Z").command("remind").succeeded();
        utility.command("send").succeeded();
        return Disk.files(utility.folder.resolve("output")).stream()
                .filter(file -> file.endsWith("UP-2026-1_001.pdf"))
                .findFirst()
                .orElseThrow();
    }

    private String ksefNumber(String invoice) {
        return ksef.registry.accepted.get(invoice).ksefNumber();
    }

    private String lastMail() throws Exception {
        List<MimeMessage> all = mail.received();
        return (String) ((MimeMultipart) all.get(all.size() - 1).getContent())
                .getBodyPart(0)
                .getContent();
    }

    private static List<String> titlesInCodes(Path pdf) {
        return Pdfs.qrCodes(pdf).stream()
                .filter(code -> code.contains("|PL|"))
                .map(code -> code.split("\\|", -1)[5])
                .toList();
    }

    @Test
    void anInvoicesPdfCodeAndEmailQuoteItsNumber() throws Exception {
        billAndSend("2026-03-02");
        String number = ksefNumber("FV/2026/1");

        assertThat(Pdfs.text(utility.pdf("FV/2026/1"))).containsIgnoringCase("Tytuł przelewu (numer KSeF)");
        assertThat(titlesInCodes(utility.pdf("FV/2026/1"))).containsExactly(number.replace("-", ""));
        assertThat(lastMail()).contains("Tytuł przelewu: " + number + " FV/2026/1", "108g");
    }

    @Test
    void anEmailAsksForASplitPaymentOnlyIfItsInvoiceDoes() throws Exception {
        utility.write(
                        "input/items.csv",
                        "item,from,name,unit,price,vat,split_payment",
                        "works,2025-01-01,Przyłącze,szt.,20000,23,yes")
                .write("input/charges.csv", "id,account,item,quantity,from", "1,001,works,1,2026-02-10");
        billAndSend("2026-03-02");
        assertThat(lastMail()).contains("mechanizm podzielonej płatności");

        utility.append("input/readings.csv", "M1,2026-04-30,140");
        billAndSend("2026-05-04");
        assertThat(lastMail()).contains("FV/2026/2").doesNotContain("podzielonej");
    }

    @Test
    void aTransferMadeFromTheCodeFindsItsAccount() {
        billAndSend("2026-03-02");
        String title = titlesInCodes(utility.pdf("FV/2026/1")).get(0);

        utility.write("input/payments.csv", "id,date,amount,account,title", "1,2026-03-10,356.40,," + title)
                .at("2026-03-11T12:00:00Z")
                .run("2026-03-11");

        assertThat(utility.export("journal").where("kind", "payment").show("account", "credit"))
                .contains("001 356.40");
    }

    @Test
    void aConsumerWhoChoseKsefQuotesTheInvoicesOwnNumber() throws Exception {
        accounts(utility, "001;delivery=ksef;email=k@example.com");
        billAndSend("2026-03-02");

        assertThat(titlesInCodes(utility.pdf("FV/2026/1"))).containsExactly("FV/2026/1");
        assertThat(lastMail()).contains("Tytuł przelewu: FV/2026/1").doesNotContain("108g");
    }

    @Test
    void anInvoiceThatAlsoAsksForArrearsAsksForTheirNumbers() throws Exception {
        utility.write("input/payments.csv", "id,date,amount,account", "1,2026-03-01,10.00,001");
        billTwice();

        assertThat(Pdfs.text(utility.pdf("FV/2026/2"))).contains("także numery KSeF");
        assertThat(lastMail()).contains("także numery KSeF");
    }

    @Test
    void aReminderOfOneInvoiceQuotesItsNumber() throws Exception {
        billAndSend("2026-03-02");
        Path reminder = remindOn("2026-04-30");
        String number = ksefNumber("FV/2026/1");

        assertThat(titlesInCodes(reminder)).containsExactly(number.replace("-", ""));
        assertThat(lastMail()).contains("Tytuł przelewu: " + number + " UP/2026/1");
    }

    @Test
    void aReminderOfSeveralListsTheirNumbersAndHasNoCode() throws Exception {
        billTwice();
        Path reminder = remindOn("2026-06-30");

        assertThat(Pdfs.text(reminder))
                .contains(ksefNumber("FV/2026/1"), ksefNumber("FV/2026/2"))
                .doesNotContain("Zeskanuj");
        assertThat(lastMail()).contains(ksefNumber("FV/2026/1") + " " + ksefNumber("FV/2026/2") + " UP/2026/1");
        utility.command("verify").succeeded();
    }
}
