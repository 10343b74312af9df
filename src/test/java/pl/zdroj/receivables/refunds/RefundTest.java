package pl.zdroj.receivables.refunds;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;

/** Anna has paid 100 zł too much. Her next invoice, FV/2026/3, is for 194.40, and is due on 25 May. */
class RefundTest extends TwoCustomers {
    @BeforeEach
    void overpay() {
        utility.run("2026-03-02");
        dated("2026-03-05", "cash take", "--account", "001", "--amount", "456.40")
                .succeeded();
    }

    private void ask() {
        on("2026-04-25", "refunds ask", "--account", "001", "--to", ANNAS_BANK).succeeded();
    }

    private String nextInvoice() {
        utility.append("input/readings.csv", "M1,2026-04-30,130").run("2026-05-04");
        return Pdfs.text(utility.pdf("FV/2026/3"));
    }

    private List<String> refunds() {
        return utility.export("refunds").show("amount", "state", "deadline");
    }

    private String fileOn(String day) {
        Path file = folder.resolve(day + ".pli");
        dated(day, "refunds file", "--out", file.toString()).succeeded();
        return new String(Disk.bytes(file), Charset.forName("windows-1250"));
    }

    private String annasAging() {
        return utility.export("aging", "--as-of", "2026-06-01")
                .where("account", "001")
                .show("days_1_30", "overpaid", "balance")
                .get(0);
    }

    @Test
    void aPartlyPaidRequestKeepsItsRestAndItsDeadline() {
        ask();

        assertThat(on("2026-04-28", "refund", "--account", "001", "--amount", "10")
                        .out())
                .contains("still waits for 90.00 zł back, to be paid by 2026-05-09");

        assertThat(refunds()).containsExactly("10.00 booked 2026-05-09", "90.00 asked 2026-05-09");
        assertThat(fileOn("2026-04-29")).contains(",9000,").hasLineCount(1);
        assertSound();
    }

    @Test
    void aReversedTransferWaitsAgain() {
        ask();
        fileOn("2026-04-29");

        assertThat(on("2026-04-30", "reverse", "--entry", "4").succeeded().err())
                .contains("in file 1 for the bank");

        assertThat(refunds()).containsExactly("100.00 cancelled 2026-05-09", "100.00 asked 2026-05-09");
        assertThat(nextInvoice()).contains("Do zapłaty 194,40", "Saldo poprzednie: 0,00");
    }

    @Test
    void askingAgainDoesNotPutTheDeadlineOff() {
        ask();

        assertThat(on("2026-05-02", "refunds ask", "--account", "001", "--amount", "60")
                        .succeeded()
                        .err())
                .contains("takes the place of an earlier one, for 100.00");

        assertThat(refunds()).containsExactly("60.00 asked 2026-05-09");
    }

    @Test
    void theNextInvoiceLeavesAnAcceptedRefundAlone() {
        ask();

        assertThat(nextInvoice())
                .contains("Do zapłaty 194,40", "Saldo poprzednie: 0,00", "nie obejmuje nadpłaty 100,00");

        assertThat(annasAging()).isEqualTo("194.40 -100.00 94.40");
        assertThat(fileOn("2026-05-06")).contains(",10000,");
        assertThat(annasAging()).isEqualTo("194.40 0.00 194.40");
        assertSound();
    }

    @Test
    void onlyWhatWasAskedForIsReserved() {
        on("2026-04-25", "refunds ask", "--account", "001", "--amount", "60", "--cash")
                .succeeded();

        assertThat(nextInvoice()).contains("Do zapłaty 154,40");

        assertThat(dated("2026-05-05", "cash refund", "--account", "001", "--amount", "60.01")
                        .refusal())
                .contains("60.00");
        assertThat(dated("2026-05-05", "cash refund", "--account", "001").out()).contains("60.00");
        assertThat(annasAging()).isEqualTo("154.40 0.00 154.40");
    }

    @Test
    void aReminderIsForTheWholeInvoiceOnceTheRefundIsPaid() {
        ask();
        nextInvoice();
        fileOn("2026-05-06");

        assertThat(utility.export("debtors", "--as-of", "2026-06-30")
                        .where("account", "001")
                        .only("overdue"))
                .isEqualTo("194.40");
    }

    @Test
    void aDroppedRequestPaysTheInvoice() {
        ask();
        nextInvoice();

        on("2026-05-06", "refunds drop", "--account", "001").succeeded();

        assertThat(annasAging()).isEqualTo("94.40 0.00 94.40");
    }

    @Test
    void moneyThatWasTakenBackIsNeitherReservedNorRefunded() {
        ask();
        on("2026-04-26", "cash cancel", "--number", "KP/2026/1").succeeded();

        assertThat(nextInvoice()).contains("Do zapłaty 550,80");

        assertThat(dated(
                                "2026-05-06",
                                "refunds file",
                                "--out",
                                folder.resolve("a.pli").toString())
                        .refusal())
                .contains("no longer has 100.00");
    }

    @Test
    void aPaymentThatIsEnteredAfreshIsStillReserved() {
        ask();
        on("2026-04-26", "cash cancel", "--number", "KP/2026/1").succeeded();
        dated("2026-04-26", "cash take", "--account", "001", "--amount", "456.40", "--card")
                .succeeded();

        assertThat(nextInvoice()).contains("Do zapłaty 194,40");
    }

    @Test
    void aCashPayerNamesABankAccountOrIsPaidAtTheDesk() {
        assertThat(on("2026-04-25", "refunds ask", "--account", "001").refusal())
                .contains("--to or --cash");

        on("2026-04-25", "refunds ask", "--account", "001", "--cash").succeeded();

        assertThat(dated(
                                "2026-04-26",
                                "refunds file",
                                "--out",
                                folder.resolve("a.pli").toString())
                        .refusal())
                .contains("at the desk, by 2026-05-09");
        dated("2026-04-27", "cash refund", "--account", "001").succeeded();
        assertThat(refunds()).containsExactly("100.00 paid 2026-05-09");
    }

    @Test
    void aRefundCannotGoToTheUtilitysOwnAccounts() {
        utility.append("job.yaml", "account_prefix: \"1090 1014 0001\"").run("2026-03-06");

        for (String own : List.of("61109010140000071219812874", "15109010140001000000000001")) {
            assertThat(on("2026-04-25", "refunds ask", "--account", "001", "--to", own)
                            .refusal())
                    .contains("the utility’s own account");
        }

        assertThat(refunds()).isEmpty();
    }

    @Test
    void aFileThatIsInTheWayIsNamedInTheJobsLanguage() {
        utility.append("job.yaml", "language: pl").write("a.pli", "");

        assertThat(utility.command(
                                "refunds file", "--out", folder.resolve("a.pli").toString())
                        .refusal())
                .contains("już istnieje");
    }

    @Test
    void aSecondLikeEntryOfADayIsPointedOut() {
        assertThat(on("2026-04-28", "refund", "--account", "001", "--amount", "10")
                        .succeeded()
                        .err())
                .doesNotContain("already has");

        assertThat(on("2026-04-28", "refund", "--account", "001", "--amount", "10")
                        .succeeded()
                        .err())
                .contains("already has such an entry: refund of 10.00");
        assertThat(on("2026-04-29", "refund", "--account", "001", "--amount", "10")
                        .succeeded()
                        .err())
                .doesNotContain("already has");
    }
}
