package pl.zdroj.receivables.dunning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.Csv;

/** Jan has paid, and Anna has not. */
class TrueLettersTest extends TwoCustomers {
    @BeforeEach
    void janPays() {
        utility.write("input/payments.csv", "id,date,account,amount,title", "P1,2026-03-01,002,5000,")
                .append("input/readings.csv", "M1,2026-04-30,140", "M1,2026-06-30,160", "M1,2026-08-31,180")
                .append(
                        "job.yaml",
                        "",
                        "dunning:",
                        "  water_point: zdrój przy ul. Źródlanej 1",
                        "  mayor: {name: Wójt Gminy, street: Rynek 1, postcode: 00-900, city: Wzorów}",
                        "  inspector: {name: Inspektor Sanitarny, street: Długa 2, postcode: 00-900, city: Wzorów}");
        billAndSend("2026-03-02");
    }

    private String does(String command, String... options) {
        return utility.command(command, options).succeeded().out();
    }

    private void pays(String amount) {
        does("cash take", "--account", "001", "--amount", amount);
    }

    private List<String> states(String... numbers) {
        Csv outbox = utility.export("outbox");
        return Stream.of(numbers)
                .map(number -> outbox.where("number", number).only("state"))
                .toList();
    }

    private void reminded() {
        today("2026-04-10");
        does("remind");
    }

    private void noticesWritten() {
        readyForNotices();
        does("debt cut-off", "--account", "001");
    }

    private void readyForNotices() {
        reminded();
        does("send");
        today("2026-05-19");
        does("debt received", "--number", "UP/2026/1", "--on", "2026-04-15", "--reason", "Zwrotka");
        does("debt demand", "--send");
        List.of("2026-05-20", "2026-07-02", "2026-09-02").forEach(this::billAndSend);
        today("2026-09-24");
    }

    @ParameterizedTest
    @CsvSource({
        "cash take, --account 001 --amount 356.40, FV/2026/1 has been paid",
        "cash take, --account 001 --amount 100, 256.40 zł of FV/2026/1 is unpaid",
        "correct, --number FV/2026/1 --cancel --reason x, FV/2026/1 has been cancelled",
        "debt dispute, --account 001 --number FV/2026/1 --reason x, FV/2026/1 is disputed",
        "debt defer, --account 001 --number FV/2026/1 --until 2026-05-10 --reason x, now due on 2026-05-10",
        "debt plan, --account 001 --instalments 2 --first 2026-05-10 --reason x, Instalments were agreed"
    })
    void aReminderThatTheBooksContradictDoesNotGo(String command, String options, String why) {
        reminded();
        does(command, options.split(" "));

        assertThat(does("send", "--dry-run")).contains(why);
        assertThat(does("send")).contains(why);
        assertThat(states("UP/2026/1")).containsExactly("withdrawn");
    }

    @Test
    void aReminderThatDidNotGoIsNoStep() {
        reminded();
        pays("100");

        assertThat(does("remind", "--send")).contains("for 256.40");
        assertThat(states("UP/2026/1", "UP/2026/2")).containsExactly("withdrawn", "sent");
    }

    @Test
    void aReminderDoesNotGoAfterItsOwnTerm() {
        reminded();
        today("2026-05-05");

        assertThat(does("send")).contains("2026-05-04, has passed");
    }

    @Test
    void aReminderWaitsWhileItsLikelyPaymentIsInSuspense() {
        reminded();
        utility.append("input/payments.csv", "P2,2026-04-10,,356.40,");
        does("import");

        assertThat(does("send")).contains("payment P2 in suspense");
        assertThat(states("UP/2026/1")).containsExactly("waiting");
    }

    @Test
    void aReminderThatHasGoneStaysAStepThoughItsCopyIsStopped() {
        reminded();
        does("send");
        does("outbox", "--resend", "--number", "UP/2026/1", "--reason", "Prośba");
        pays("100");

        assertThat(does("send")).contains("out of date");
        assertThat(does("debt list")).contains("After reminder UP/2026/1");
    }

    @Test
    void aClerkWithdrawsALetter() {
        reminded();

        does("debt withdraw", "--number", "UP/2026/1", "--reason", "Pomyłka");

        assertThat(states("UP/2026/1")).containsExactly("withdrawn");
        assertThat(does("debt list")).contains("Next: reminder");
    }

    @Test
    void noNoticeGoesToAnyoneAfterPayment() {
        noticesWritten();
        pays("1425.60");
        does("send");

        assertThat(states("ZO/2026/1", "ZO/2026/2", "ZO/2026/3")).containsOnly("withdrawn");
        assertThat(does("debt list")).doesNotContain("001");
    }

    @Test
    void noNoticeGoesWithUnderTwentyDaysLeft() {
        noticesWritten();
        today("2026-10-02");

        assertThat(does("send")).contains("Under 20 days");
        assertThat(does("debt list")).contains("Next: notices of a cut-off");
    }

    @Test
    void aBackdatedNoticeCountsItsTwentyDaysFromTheDayThatItLeaves() {
        readyForNotices();
        today("2026-10-05");
        does("debt cut-off", "--account", "001", "--date", "2026-09-24", "--send");

        assertThat(states("ZO/2026/1", "ZO/2026/2", "ZO/2026/3")).containsOnly("withdrawn");
    }

    @Test
    void noticesThatHaveGoneAreCalledOffToAllThree() {
        noticesWritten();
        does("send");
        pays("1425.60");
        assertThat(does("debt list")).contains("Next: call off the cut-off");

        does("debt call-off", "--account", "001", "--send");

        assertThat(states("OO/2026/1", "OO/2026/2", "OO/2026/3")).containsOnly("sent");
        assertThat(letter("OO/2026/3")).contains("Inspektor Sanitarny", "ZO/2026/3", "Anna Wróbel");
        assertThat(does("debt list")).doesNotContain("001");
        assertSound();
    }

    /** Of four invoices for 356.40, the last two are for periods that began after the reminder's receipt. */
    @ParameterizedTest
    @CsvSource({"100, false", "1069.19, false", "1069.20, true", "1425.59, true"})
    void aCutOffIsToBeCalledOffOnceFewerThanTwoPeriodsAreUnpaid(String paid, boolean calledOff) {
        noticesWritten();
        does("send");

        pays(paid);

        assertThat(does("debt list").contains("Next: call off the cut-off")).isEqualTo(calledOff);
    }

    /** 356.40 × 9.25% × 253 ÷ 365 is 22.85. */
    private void interestOnAnInvoiceThatIsThenCancelled(String... sending) {
        today("2026-12-01");
        assertThat(does("interest", sending)).contains("for 22.85");
        today("2026-12-30");
        does("correct", "--number", "FV/2026/1", "--cancel", "--reason", "Pomyłka");
    }

    @Test
    void interestOnACancelledInvoiceIsGivenBackAndNotDunnedMeanwhile() {
        interestOnAnInvoiceThatIsThenCancelled("--send");
        today("2027-01-20");
        assertThat(does("remind")).contains("Letters: 0", "NO/2026/1 is left out");

        assertThat(does("interest", "--send")).contains("for -22.85");

        assertThat(states("NO/2027/1")).containsExactly("sent");
        assertThat(letter("NO/2027/1")).contains("zmniejszamy je o 22,85 zł").doesNotContain("Do zapłaty");
        assertThat(ledger("751")).isEqualTo("0.00");
        assertSound();
    }

    /** 5 m³ less leave 275.40, and 275.40 × 9.25% × 253 ÷ 365 is 17.66. */
    @Test
    void interestOnAReducedInvoiceIsGivenBackThoughUnderTheMinimumAndDisputed() {
        today("2026-12-01");
        does("interest", "--send");
        does("debt dispute", "--account", "001", "--number", "FV/2026/1", "--reason", "Reklamacja");
        utility.replace("input/readings.csv", "M1,2026-02-28,120", "M1,2026-02-28,115")
                .correct("2026-12-01", "--all");

        assertThat(does("interest")).contains("for -5.19");

        today("2027-01-20");
        assertThat(does("remind")).contains("Letters: 0");
        assertThat(does("debt list")).contains("17.66 zł overdue");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anUntrueNoteThatNeverLeftIsCancelledWithAnyThatGaveItBack(boolean givenBack) {
        interestOnAnInvoiceThatIsThenCancelled();
        if (givenBack) {
            does("interest");
        }

        assertThat(does("send")).contains("Less interest is due on FV/2026/1", "NO/2026/1 never left");
        assertThat(does("interest")).contains("Letters: 0");
        assertThat(ledger("751")).isEqualTo("0.00");
        assertSound();
    }

    @Test
    void aNoteStillGoesIfItsInvoiceIsPaidLater() {
        today("2026-12-01");
        does("interest");
        today("2026-12-02");
        pays("356.40");
        does("send");

        assertThat(states("NO/2026/1")).containsExactly("sent");
    }

    @Test
    void aLapsedDebtIsNeitherDunnedNorChargedInterest() {
        today("2030-01-02");

        assertThat(List.of(does("remind"), does("interest")))
                .allSatisfy(out -> assertThat(out).contains("Letters: 0", "FV/2026/1 has lapsed"));
    }

    /** The old 1,000 lapses with 2026. That leaves the 356.40 of FV/2026/1, and the 22.85 that the note charges on it. */
    @Test
    void interestOnALapsedDebtIsLeftOutOfANoteThatHasLiveDebtsToo() {
        utility.write("input/balances.csv", "account,date,amount,due", "001,2025-12-31,1000,2023-12-01");
        today("2026-12-01");
        does("interest", "--send");
        today("2027-01-20");

        does("remind", "--send");

        assertThat(states("UP/2027/1")).containsExactly("sent");
        assertThat(letter("UP/2027/1")).contains("379,25");
    }

    private void planOfTwo() {
        today("2026-04-01");
        does("debt plan", "--account", "001", "--instalments", "2", "--first", "2026-06-15", "--reason", "Wniosek");
    }

    @Test
    void costsDoNotBreakAPlan() {
        planOfTwo();
        does("debt costs", "--account", "001", "--amount", "30", "--reason", "Opłata");
        today("2026-06-15");

        assertThat(does("debt list")).contains("The instalment plan is kept. Next: 178.20 zł by 2026-06-15");
    }

    @Test
    void aCurrentBillBreaksAPlanOnlyAfterTheDaysOfGrace() {
        planOfTwo();
        today("2026-05-04");
        utility.run("2026-05-04").at("2026-06-07T12:00:00Z");
        assertThat(does("debt list")).contains("plan is kept");

        today("2026-06-08");
        assertThat(does("debt list")).contains("broken: the current bill FV/2026/3, due on 2026-05-25");
    }

    @Test
    void aMissedInstalmentIsNamed() {
        planOfTwo();
        pays("100");
        today("2026-06-16");

        assertThat(does("debt list")).contains("broken: 78.20 zł of the instalments is overdue");
    }
}
