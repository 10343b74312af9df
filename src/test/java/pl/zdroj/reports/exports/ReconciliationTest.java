package pl.zdroj.reports.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.BankFiles.mt940;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.Result;

class ReconciliationTest extends TwoCustomers {
    private static final String APRIL = "2026-04-03";

    @BeforeEach
    void bill() {
        utility.run("2026-03-02");
    }

    private String reconcile(String month) {
        return utility.command("reconcile", "--month", month).succeeded().out();
    }

    private void closeMarch() {
        on(APRIL, "close", "--month", "2026-03").succeeded();
    }

    private void importPayments(String day, String... rows) {
        utility.write("input/payments.csv", "id,date,account,amount", String.join("\n", rows));
        dated(day, "import").succeeded();
    }

    @Test
    void aPaymentThatComesAfterClosingIsListedInBothMonths() {
        closeMarch();

        importPayments(APRIL, "W1,2026-03-31,001,50", "W2,2026-04-02,002,7");

        assertThat(reconcile("2026-03"))
                .contains(
                        "files: 50.00; the journal: 0.00; differs for these reasons",
                        "W1 of 2026-03-31 was booked on 2026-04-01: 50.00");
        assertThat(reconcile("2026-04"))
                .contains(
                        "files: 7.00; the journal: 57.00; differs for these reasons",
                        "W1 of 2026-03-31 was booked on 2026-04-01: -50.00");
        assertThat(utility.command("reconcile").out()).contains("files: 57.00; the journal: 57.00; agrees");
    }

    @Test
    void aClosedMonthStaysAsItWasWhenItsSuspenseIsCleared() {
        importPayments("2026-03-31", "W1,2026-03-30,,50", "W2,2026-03-30,,20");
        closeMarch();
        String closed = reconcile("2026-03");

        on(APRIL, "payment assign", "--id", "W1", "--account", "001").succeeded();
        on(APRIL, "payment dismiss", "--id", "W2", "--duplicate").succeeded();

        assertThat(reconcile("2026-03")).isEqualTo(closed).contains("suspense: 70.00; the journal: 70.00");
        assertThat(reconcile("2026-04"))
                .contains(
                        "files: 0.00; the journal: -20.00",
                        "reversal for W2 of 2026-03-30 was booked on 2026-04-01: 20.00");
    }

    @Test
    void aRefundIsListedInTheMonthsOfItsBookingAndOfItsDebit() {
        importPayments("2026-03-31", "W1,2026-03-10,001,400");
        on("2026-03-31", "refund", "--account", "001").succeeded();
        closeMarch();

        utility.write(
                "input/bank/a.sta",
                mt940("02|-43.60|REF1|020~20ZWROT NADPLATY, ODBIORCA 001")
                        .replace("2603020302", "2604020402")
                        .replace("C260331", "C260402"));
        dated(APRIL, "import").succeeded();

        String item = "the refund to 001 of 2026-03-31 is on the statement of 2026-04-02: ";
        assertThat(reconcile("2026-03")).contains("statements: 0.00; the journal: -43.60", item + "43.60");
        assertThat(reconcile("2026-04")).contains("statements: -43.60; the journal: 0.00", item + "-43.60");
    }

    @Test
    void aRefundThatIsReversedLaterStaysInItsMonth() {
        importPayments("2026-03-31", "W1,2026-03-10,001,400");
        on("2026-03-31", "refund", "--account", "001").succeeded();
        closeMarch();

        on(APRIL, "reverse", "--entry", "4").succeeded();

        assertThat(reconcile("2026-03"))
                .contains("statements: 0.00; the journal: -43.60", "reversed on 2026-04-03: 43.60");
        assertThat(reconcile("2026-04"))
                .contains("statements: 0.00; the journal: 43.60", "reversed on 2026-04-03: -43.60");
    }

    @Test
    void aSuspectedRepeatIsListedAsUnbooked() {
        importPayments("2026-03-31", "W1,2026-03-10,001,50");

        statement("a.sta", "10|50.00|REF1|020~20FV/2026/1");

        assertThat(reconcile("2026-03"))
                .contains("files: 100.00; the journal: 50.00", "may be a repeat, and waits unbooked: 50.00");
    }

    private void correctMarchUpwardsInApril() {
        utility.prepare(() -> utility.replace("input/readings.csv", "M1,2026-02-28,120", "M1,2026-02-28,130")
                .correct("2026-04-02", "--all"));
    }

    @Test
    void aCorrectionThatBelongsToAnotherMonthsReturnIsExplained() {
        correctMarchUpwardsInApril();

        assertThat(reconcile("2026-04")).containsPattern("KOR/2026/1 belongs .* 2026-03: -12\\.00");
    }

    @Test
    void vatThatWasChangedInTheDatabaseIsFound() {
        correctMarchUpwardsInApril();
        try (Database database = Database.open(DataLocation.embedded(folder.resolve("data")))) {
            database.sql().update("update document_vat set vat = vat + 1 where document = 1");
        }

        Result result = utility.command("reconcile", "--month", "2026-03");

        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out()).contains("register: 41.80; the journal: 40.80; DOES NOT AGREE");
    }
}
