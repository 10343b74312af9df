package pl.zdroj.receivables.dunning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.Result;

class LadderTest extends TwoCustomers {
    @BeforeEach
    void janPays() {
        utility.write("input/payments.csv", "id,date,account,amount", "P1,2026-03-01,002,5000")
                .append("input/readings.csv", "M1,2026-04-30,140", "M1,2026-06-30,160", "M1,2026-08-31,180");
        utility.prepare(() -> billAndSend("2026-03-02"));
        today("2026-12-31");
    }

    private String step(String day) {
        return String.join("", utility.export("debtors", "--as-of", day).show("account", "step"));
    }

    @Test
    void aReminderIsDueOnlyAfterTheDaysOfGrace() {
        assertThat(List.of(step("2026-03-30"), step("2026-04-10"))).containsExactly("001 wait", "001 reminder");
    }

    private void remind() {
        utility.prepare(() -> {
            today("2026-04-10");
            utility.command("remind", "--send").succeeded();
            today("2026-05-19");
        });
    }

    private void demand() {
        remind();
        utility.prepare(() -> utility.command("debt demand", "--send").succeeded());
    }

    private void leaveThreeMoreInvoicesUnpaid() {
        demand();
        utility.prepare(() -> List.of("2026-05-20", "2026-07-02", "2026-09-02").forEach(this::billAndSend));
        today("2026-09-24");
    }

    private void recordTheRemindersReceipt() {
        leaveThreeMoreInvoicesUnpaid();
        utility.prepare(() -> on("2026-09-23", "debt received", "--number", "UP/2026/1", "--on", "2026-04-15")
                .succeeded());
    }

    private void meetEveryConditionOfACutOff() {
        recordTheRemindersReceipt();
        utility.append(
                "job.yaml",
                "",
                "dunning:",
                "  water_point: zdrój przy ul. Źródlanej 1",
                "  mayor: {name: Wójt Gminy, street: Rynek 1, postcode: 00-900, city: Wzorów}",
                "  inspector: {name: Inspektor Sanitarny, street: Długa 2, postcode: 00-900, city: Wzorów}");
    }

    private Result cutOff(String today, String... options) {
        return dated(today, "debt cut-off", ArrayUtils.addAll(options, "--account", "001"));
    }

    private void giveNotice() {
        meetEveryConditionOfACutOff();
        utility.prepare(
                () -> cutOff("2026-09-24", "--on", "2026-10-14", "--send").succeeded());
    }

    @Test
    void aDemandWaitsUntilTheRemindersTimeIsUp() {
        remind();

        assertThat(dated("2026-05-18", "debt demand", "--account", "001").out())
                .contains("Letters: 0", "from 2026-05-19");
    }

    @Test
    void aDemandNamesTheDebtWithItsLastDay() {
        demand();

        assertThat(letter("WE/2026/1")).contains("Ostatecznie wzywamy", "356,40", "26.05.2026");
    }

    @Test
    void aCutOffNeedsTheDayOnWhichTheReminderWasReceived() {
        leaveThreeMoreInvoicesUnpaid();

        assertThat(cutOff("2026-09-24").refusal()).contains("Record the day");
    }

    /** March and April had begun before it came, so they do not count. */
    @Test
    void aCutOffNeedsTwoFullUnpaidPeriodsSinceTheReceipt() {
        recordTheRemindersReceipt();

        assertThat(cutOff("2026-09-23").refusal()).contains("overdue: 1");
    }

    @Test
    void aCutOffNeedsAnotherPlaceToDrawWater() {
        recordTheRemindersReceipt();

        assertThat(cutOff("2026-09-24").refusal()).contains("water_point");
    }

    @Test
    void aCutOffNeedsTwentyDaysNotice() {
        meetEveryConditionOfACutOff();

        assertThat(cutOff("2026-09-24", "--on", "2026-10-13").refusal()).contains("2026-10-14");
    }

    @Test
    void theCustomersNoticeEndsTheLadder() {
        giveNotice();

        assertThat(letter("ZO/2026/1")).contains("14.10.2026", "ul. Łąkowa 1", "zdrój przy ul. Źródlanej 1", "1425,60");
        assertThat(step("2026-09-25")).isEqualTo("001 notified");
        assertSound();
    }

    @Test
    void theAuthoritiesAreToldOfTheCutOffButNotOfTheDebt() {
        giveNotice();

        assertThat(letter("ZO/2026/2"))
                .contains("Adresat", "Rynek 1", "Anna Wróbel", "14.10.2026")
                .doesNotContain("1425,60", "Odbiorca usług");
        assertThat(utility.export("outbox").where("number", "ZO/2026/3").only("message"))
                .contains("Długa 2");
    }

    @Test
    void instalmentsPauseTheLadderWhileTheyAreKept() {
        assertThat(on("2026-04-01", "debt plan", "--account", "001", "--instalments", "7", "--first", "2026-04-15")
                        .out())
                .contains("50.94 zł by 2026-04-15", "50.91 zł by 2026-10-15");
        assertThat(dated("2026-04-15", "remind").out()).contains("Letters: 0");
        assertThat(step("2026-04-16")).isEqualTo("001 reminder");

        dated("2026-04-16", "cash take", "--account", "001", "--amount", "50.94")
                .succeeded();

        assertThat(List.of(step("2026-05-15"), step("2026-05-16"))).containsExactly("001 plan", "001 reminder");
    }

    @Test
    void aDeferredOrDisputedInvoiceIsLeftOutOfLetters() {
        on("2026-04-01", "debt defer", "--account", "001", "--number", "FV/2026/1", "--until", "2026-04-30")
                .succeeded();
        assertThat(List.of(step("2026-04-30"), step("2026-05-14"))).containsExactly("", "001 reminder");

        on("2026-05-01", "debt dispute", "--account", "001", "--number", "FV/2026/1")
                .succeeded();
        assertThat(dated("2026-12-30", "interest").out()).contains("Letters: 0");

        on("2026-12-30", "debt dispute", "--account", "001", "--number", "FV/2026/1", "--end")
                .succeeded();
        // 356.40 × 9.25% × 244 ÷ 365, from 1 May.
        assertThat(dated("2026-12-30", "interest").out()).contains("for 22.04");
    }

    private String chargeInterestAfterCosts() {
        return utility.once(() -> {
            on("2026-03-25", "debt costs", "--account", "001", "--amount", "1000")
                    .succeeded();
            return dated("2026-12-01", "interest").out();
        });
    }

    @Test
    void costsBearNoInterest() {
        // 356.40 × 9.25% × 253 ÷ 365.
        assertThat(chargeInterestAfterCosts()).contains("for 22.85");
    }

    @Test
    void aCancelledNoteIsNeitherOwedNorSent() {
        chargeInterestAfterCosts();

        on("2026-12-01", "debt cancel-note", "--number", "NO/2026/1").succeeded();

        assertThat(balances()).contains("001 1356.40");
        assertThat(utility.export("outbox").where("number", "NO/2026/1").only("state"))
                .isEqualTo("withdrawn");
    }

    @Test
    void aCancelledNotesInterestCanBeChargedAnew() {
        chargeInterestAfterCosts();
        on("2026-12-01", "debt cancel-note", "--number", "NO/2026/1").succeeded();

        dated("2026-12-01", "interest").succeeded();

        assertThat(utility.last("letters").show("number", "amount")).containsExactly("NO/2026/2 22.85");
        assertSound();
    }

    @Test
    void debtsNearTheEndOfTheirLastYearAreListed() {
        assertThat(utility.export("limitation", "--as-of", "2028-12-30").rows()).isEmpty();
        assertThat(utility.export("limitation", "--as-of", "2029-01-01").show("reference", "lapses"))
                .containsExactly("FV/2026/1 2029-12-31");
        assertThat(utility.append("job.yaml", "", "dunning: {limitation_years: 2}")
                        .export("limitation", "--as-of", "2028-01-01")
                        .only("lapses"))
                .isEqualTo("2028-12-31");
    }

    @Test
    void theJobRewordsALetter() {
        utility.append("job.yaml", "", "letters:", "  reminder:", "    opening: \"prosimy o {amount} do {termin}.\"");
        assertThat(dated("2026-04-10", "remind").refusal()).contains("{termin}", "{due}");

        utility.replace("job.yaml", "{termin}", "{due}")
                .command("remind", "--date", "2026-04-10")
                .succeeded();

        assertThat(letter("UP/2026/1")).contains("prosimy o 356,40 zł do 04.05.2026.");
    }
}
