package pl.zdroj.receivables.cash;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.Pdfs;

/** Anna pays 400.00 in cash and gets 43.60 back, Jan pays 100.00 by card, and 300.00 goes to the bank. */
class DayAtTheDeskTest extends TwoCustomers {
    private static final String DAY = "2026-03-05";

    @BeforeEach
    void workTheDay() {
        utility.prepare(() -> {
            utility.run("2026-03-02");
            dated(DAY, "cash take", "--account", "001", "--amount", "400").succeeded();
            dated(DAY, "cash take", "--account", "002", "--amount", "100", "--card")
                    .succeeded();
            dated(DAY, "cash refund", "--account", "001").succeeded();
            dated(DAY, "cash deposit", "--amount", "300").succeeded();
        });
    }

    @Test
    void theReportTotalsTheDay() {
        Path pdf = folder.resolve("raport.pdf");

        assertThat(dated(DAY, "cash report", "--out", pdf.toString())
                        .succeeded()
                        .out())
                .contains("400.00 taken", "343.60 paid out", "56.40 left", "card: 100.00");

        assertThat(Pdfs.text(pdf)).contains("Stan kasy obecny 56,40", "zgodne z dziennikiem");
    }

    @Test
    void cashCardsAndDepositsEachHaveTheirLedgerAccount() {
        assertThat(List.of(ledger("101"), ledger("139"), ledger("149"))).containsExactly("56.40", "100.00", "300.00");
        assertSound();
    }

    @Test
    void theNextDayOpensWithWhatWasLeft() {
        assertThat(dated("2026-03-06", "cash report").out()).contains("56.40 zł at first");
    }

    @Test
    void aReceiptNamesThePayerWithTheAmountInWords() {
        Path pdf = folder.resolve("kp.pdf");

        utility.command("cash print", "--number", "KP/2026/1", "--out", pdf.toString())
                .succeeded();

        assertThat(Pdfs.text(pdf)).contains("Dowód wpłaty KP/2026/1", "Anna Wróbel", "czterysta");
    }
}
