package pl.zdroj.runs.changes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Tables;

/** New customers, exchanged meters and sales. */
class EverydayChangesTest extends BilledToFebruary {

    private Result exchange(String reading) {
        return utility.command(
                "meter exchange",
                "--meter",
                "M1",
                "--date",
                "2026-03-15",
                "--reading",
                reading,
                "--new",
                "M2",
                "--new-reading",
                "1",
                "--set",
                "conformity_year=26");
    }

    private Result transfer(String day, String... more) {
        return utility.command(
                "customer transfer",
                ArrayUtils.addAll(more, "--account", "001", "--to", "002", "--date", day, "--set", "name=Jan Kos"));
    }

    @Test
    void whatBeginsAfterTheSaleHoldsForTheBuyer() {
        utility.write("input/accounts-later.csv", "account,valid_from,services", "001,2026-04-01,water")
                .write("input/items.csv", "item,from,name,unit,price,vat,per", "rain,2026-01-01,Deszcz,m²,0.19,8,month")
                .write("input/charges.csv", "id,account,item,quantity,from", "D1,001,rain,100,2026-04-01")
                .write("input/unmetered.csv", "account,norm,units,from,additional", "001,m3,2,2026-04-01,yes")
                .command("import")
                .succeeded();

        transfer("2026-03-10", "--reading", "125").succeeded();

        assertThat(utility.export("accounts").where("account", "002").show("valid_from", "services"))
                .containsExactly(" both", "2026-04-01 water");
        assertThat(utility.export("charges").where("account", "002").show("from", "quantity"))
                .containsExactly("2026-04-01 100");
        assertThat(utility.export("unmetered").where("account", "002").show("from", "units"))
                .containsExactly("2026-04-01 2");
    }

    @Test
    void aNewCustomerIsReadInTheNeighboursMonths() {
        assertThat(add("--meter", "M2", "--reading", "2").succeeded().out())
                .contains("next be billed for 2026-04-05 – 2026-04-30");

        assertThat(utility.append("input/readings.csv", "M2,2026-04-30,9")
                        .at("2026-05-01T12:00:00Z")
                        .run("2026-05-01")
                        .last("ledger-lines")
                        .where("kind", "water")
                        .show("account", "quantity"))
                .containsExactly("002 7.000");
        assertThat(utility.export("accounts").where("account", "002").show("route", "street", "house", "email"))
                .containsExactly("3 ul. Polna 3 ");
    }

    /** The message of a change that must have left every table as it was. */
    private String refusalOf(Supplier<Result> change) {
        Map<String, List<String>> before = Tables.of(utility);
        String refusal = change.get().refusal();
        assertThat(Tables.of(utility)).isEqualTo(before);
        return refusal;
    }

    @Test
    void aNewCustomerNeedsAMeter() {
        assertThat(refusalOf(() -> add())).contains("cannot be saved", "meter");
    }

    @Test
    void aNewCustomerCannotHaveANeighboursMeter() {
        utility.at("2026-04-05T12:00:00Z");

        assertThat(refusalOf(() -> add("--meter", "M1", "--reading", "130"))).contains("billed twice");
    }

    @ParameterizedTest
    @CsvSource({"nip=123, NIP:, not a NIP", "telfon=1, telfon, telfon"})
    void aNewCustomersBadCellIsNamed(String cell, String column, String fault) {
        assertThat(refusalOf(() -> add("--meter", "M2", "--reading", "0", "--set", cell)))
                .contains(column, fault);
    }

    @Test
    void anExchangeCannotTurnTheOldMeterBack() {
        assertThat(refusalOf(() -> exchange("12"))).contains("less than 120.000");
    }

    @Test
    void aSaleNeedsAReading() {
        assertThat(refusalOf(() -> transfer("2026-03-18"))).contains("hand-over reading");
    }

    @ParameterizedTest
    @CsvSource({"2026-03-18, 1290, M1", "2026-03-21, 129, has not come yet"})
    void aSaleWithAnUnlikelyReadingIsRefused(String day, String reading, String why) {
        assertThat(refusalOf(() -> transfer(day, "--reading", reading))).contains(why);
    }

    @Test
    void anExchangeBillsBothMetersAndSurvivesTheOldFile() {
        exchange("126").succeeded();
        assertThat(exchange("126").refusal()).contains("No account has the meter M1");
        utility.write("input/meters.csv", "meter,account,role,installed,place", "M1,001,main,2025-01-01,piwnica")
                .append("input/readings.csv", "M2,2026-04-30,15")
                .at("2026-05-01T12:00:00Z")
                .run("2026-05-01");

        assertThat(utility.water()).endsWith("FV/2026/2 20.000");
        assertThat(utility.export("meters").show("meter", "removed", "replaces", "legalised_until"))
                .containsExactly("M1 2026-03-15  ", "M2  M1 2031-11-30");
    }

    private Result sellToday() {
        return utility.once(() -> transfer("2026-03-20", "--reading", "127").succeeded());
    }

    @Test
    void theSellerGetsAFinalBillAtOnce() {
        assertThat(sellToday().out()).contains("Invoices: 1");

        assertThat(utility.last("ledger").show("account", "period_end")).containsExactly("001 2026-03-20");
    }

    @Test
    void theBuyerKeepsThePlacesMonthsButNotTheSellersEmail() {
        assertThat(sellToday().out()).contains("Account 002", "2026-03-21 – 2026-04-30");

        assertThat(utility.export("accounts").where("account", "002").show("route", "cycle_ends", "email"))
                .containsExactly("3 12 ");
    }

    @Test
    void theBuyersFirstBillCanBeEstimatedFromThePlacesHistory() {
        sellToday();

        utility.at("2026-05-15T12:00:00Z").run("2026-05-15");

        assertThat(Pdfs.text(utility.pdf("FV/2026/3"))).contains("Jan Kos", "ul. Łąkowa 1", "szacunek");
        utility.command("verify").succeeded();
    }

    @Test
    void aSaleReportedLateCorrectsWhatTheSellerWasBilledBeyondIt() {
        transfer("2026-02-10", "--reading", "M1=114").succeeded();

        assertThat(utility.run("2026-03-20").water())
                .containsExactly("FV/2026/1 20.000", "KOR/2026/1 -6.000", "FV/2026/2 6.000");
    }

    @Test
    void anEditSaysThatAReadingIsAwaitedOnlyIfItIsTheCause() {
        utility.at("2026-05-02T12:00:00Z").run("2026-05-02");
        assertThat(utility.holds()).hasSize(1);

        assertThat(utility.command("customer edit", "--account", "001", "--set", "phone=600100200")
                        .succeeded()
                        .err())
                .doesNotContain("held");
        assertThat(utility.command("customer edit", "--account", "001", "--set", "end=2026-04-28")
                        .succeeded()
                        .err())
                .contains("is still held");
    }
}
