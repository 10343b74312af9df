package pl.zdroj.operations.movingin;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Utility;

/** The utility goes live on 1 January 2027. The route of account 001 has periods that end in odd months. */
class FirstDayTest {
    private static final String ODD_MONTHS = "001;start=2015-02-01";

    private Utility utility;

    @BeforeEach
    void aNormOfThreeCubicMetresAMonth(@TempDir Path folder) {
        utility = accounts(Utility.small(folder).append("job.yaml", "go_live: 2027-01-01"), ODD_MONTHS)
                .delete("input/meters.csv")
                .delete("input/readings.csv")
                .write("input/unmetered.csv", "account,norm,units", "001,m3,3")
                .write("input/invoices.csv", "account,number,line,issued,kind,from,to,quantity,price,vat");
    }

    private Utility oldInvoice(String number, String from, String to) {
        return utility.append(
                "input/invoices.csv",
                "001,%s,1,2026-12-05,water,%s,%s,6,5,8".formatted(number, from, to),
                "001,%s,2,2026-12-05,water_fee,%s,%s,1,10,8".formatted(number, from, to));
    }

    private List<String> firstBill() {
        return utility.run("2027-02-01").last("ledger-lines").show("kind", "from", "to", "quantity").stream()
                .filter(line -> line.startsWith("water"))
                .toList();
    }

    private List<String> breaks() {
        utility.command("takeover");
        return Csv.of(utility.folder.resolve("output/preview/gaps.csv")).show("kind", "from", "to");
    }

    private Utility metered(String... readings) {
        return utility.delete("input/unmetered.csv")
                .write("input/meters.csv", Utility.METERS, "M1,001,main,2020-01-01")
                .write("input/readings.csv", Utility.READINGS)
                .append("input/readings.csv", readings);
    }

    @Test
    void itBeginsOnTheDayAfterItsLastOldInvoice() {
        oldInvoice("FW/1", "2026-10-01", "2026-11-30");
        assertThat(breaks()).isEmpty();
        assertThat(firstBill())
                .containsExactly("water 2026-12-01 2027-01-31 6.000", "water_fee 2026-12-01 2027-01-31 1.000000");
    }

    @Test
    void alsoIfItsStartIsOnlyTheDayOfTheMove() {
        accounts(oldInvoice("FW/1", "2026-10-01", "2026-11-30"), "001;start=2027-01-01;cycle_ends=1");
        assertThat(firstBill()).contains("water 2026-12-01 2027-01-31 6.000");
    }

    @Test
    void alsoIfThatInvoiceComesAfterARunHasLookedAtIt() {
        accounts(utility, "001;start=2015-01-01").run("2027-01-01");
        oldInvoice("FW/1", "2026-10-01", "2026-11-30");
        assertThat(utility.run("2027-01-02").last("ledger").show("period_start", "period_end"))
                .containsExactly("2026-12-01 2026-12-31");
    }

    @Test
    void aColumnGivesTheDayWhereThereIsNoOldInvoice() {
        accounts(utility, ODD_MONTHS + ";billed_to=2026-11-30");
        assertThat(firstBill()).contains("water 2026-12-01 2027-01-31 6.000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2025-11-30", "2027-11-30"})
    void thatColumnInTheWrongYearIsRejected(String typed) {
        accounts(utility, ODD_MONTHS + ";billed_to=" + typed).at("2027-01-02T10:00:00Z");
        assertThat(utility.run("2027-01-02").last("rejected").only("message")).contains(typed, "Check the year");
        assertThat(utility.last("ledger").rows()).isEmpty();
    }

    @Test
    void aFormerCustomerMayHaveBeenBilledLongAgo() {
        accounts(utility, ODD_MONTHS + ";end=2020-03-15;billed_to=2020-03-15");
        assertThat(utility.run("2027-01-02").last("warnings").rows().toString()).doesNotContain("billed_to");
    }

    @Test
    void theFewDaysLeftOfAnOldPeriodJoinTheFirstInvoice() {
        oldInvoice("FW/1", "2026-09-29", "2026-11-27");
        metered("M1,2026-11-27,100", "M1,2027-01-28,110");
        // One whole fee, and 3 of the 61 days of October and November.
        assertThat(firstBill())
                .containsExactly("water 2026-11-28 2027-01-28 10.000", "water_fee 2026-11-28 2027-01-31 1.049180");

        utility.append("input/readings.csv", "M1,2027-03-31,117").run("2027-04-01");
        utility.replace("input/readings.csv", ",110", ",111").correct("2027-04-02", "--all");
        assertThat(utility.water()).endsWith("KOR/2027/1 1.000", "KOR/2027/2 -1.000");
        utility.command("verify").succeeded();
    }

    @Test
    void aMoveInsideAPeriodThatNothingAccountsForIsListedAsAGap() {
        assertThat(breaks()).containsExactly("gap 2026-12-01 2026-12-31");
    }

    @Test
    void aMoveBetweenTwoPeriodsNeedsNoOldInvoice() {
        accounts(utility, "001;start=2015-01-01");
        assertThat(breaks()).isEmpty();
    }

    @Test
    void aOneOffChargeSinceThatDayIsBilled() {
        oldInvoice("FW/1", "2026-10-01", "2026-11-30")
                .write("input/items.csv", "item,from,name,unit,price,vat", "seal,2026-01-01,Plombowanie,szt.,60,23")
                .write(
                        "input/charges.csv",
                        "id,account,item,quantity,from",
                        "Z1,001,seal,1,2026-11-20",
                        "Z2,001,seal,2,2026-12-10");
        assertThat(utility.run("2027-02-01")
                        .last("ledger-lines")
                        .where("kind", "item")
                        .show("net"))
                .containsExactly("120.00");
    }

    @Test
    void aMeterOpensAtTheReadingThatTheOldInvoiceBilledThoughItWasTakenALittleLater() {
        oldInvoice("FW/1", "2026-10-01", "2026-11-30");
        metered("M1,2026-10-02,94", "M1,2026-12-03,100", "M1,2026-12-28,104", "M1,2027-01-31,110");
        assertThat(firstBill())
                .containsExactly("water 2026-12-04 2027-01-31 10.000", "water_fee 2026-12-01 2027-01-31 1.000000");

        utility.replace("input/readings.csv", ",110", ",111").correct("2027-02-02", "--all");
        assertThat(utility.water()).endsWith("KOR/2027/1 1.000");
        utility.command("verify").succeeded();
    }

    @Test
    void aFeePaidAheadLeavesItsWaterToBeBilled() {
        utility.append(
                "input/invoices.csv",
                "001,FW/1,1,2026-10-05,water,2026-08-01,2026-09-30,6,5,8",
                "001,FW/1,2,2026-10-05,water_fee,2026-10-01,2026-11-30,1,10,8");
        metered("M1,2026-09-30,100", "M1,2026-11-30,106", "M1,2027-01-31,110");
        assertThat(firstBill())
                .containsExactly("water 2026-10-01 2027-01-31 10.000", "water_fee 2026-12-01 2027-01-31 1.000000");
    }

    @Test
    void aWholeCycleWithNoOldInvoiceIsListedAsAGap() {
        oldInvoice("FW/1", "2026-08-01", "2026-09-30");
        assertThat(breaks()).containsExactly("gap 2026-10-01 2026-12-31");
    }

    @Test
    void daysPastTheMoveThatWereBilledAreListedAndNotBilledAgain() {
        oldInvoice("FW/1", "2026-12-01", "2027-01-31");
        assertThat(breaks()).containsExactly("overlap 2027-01-01 2027-01-31");
        assertThat(firstBill()).isEmpty();
    }

    @Test
    void periodsThatWouldEndInOtherMonthsAreListed() {
        accounts(oldInvoice("FW/1", "2026-10-01", "2026-11-30"), "001;start=2015-01-01");
        assertThat(breaks()).containsExactly("months 2026-12-01 2026-12-31");
    }

    @Test
    void aSeriesDoesNotGoOnFromAnAbsurdOldNumber() {
        oldInvoice("FV/2027/99999999999", "2026-10-01", "2026-11-30");
        assertThat(utility.command("run", "--date", "2027-02-01").refusal())
                .contains("FV/2027/99999999999 is far above");

        utility.append("job.yaml", "", "numbering: {first_invoice: FV/2027/14}");
        assertThat(utility.run("2027-02-01").last("ledger").only("number")).isEqualTo("FV/2027/14");
    }

    @Test
    void norFromOneWithADigitTooMany() {
        IntStream.rangeClosed(801, 830).forEach(serial -> oldInvoice("FV/2027/" + serial, "2026-10-01", "2026-11-30"));
        oldInvoice("FV/2027/8311", "2026-10-01", "2026-11-30");
        assertThat(utility.command("run", "--date", "2027-02-01").refusal()).contains("FV/2027/8311");

        utility.write(
                "input/invoices-void.csv",
                "account,number,line,status",
                "001,FV/2027/8311,1,void",
                "001,FV/2027/8311,2,void");
        assertThat(utility.run("2027-02-01").last("ledger").only("number")).isEqualTo("FV/2027/831");
    }
}
