package pl.zdroj.rating.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.days;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.zdroj.rating.plan.Plan;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.tariffs.model.Services;
import pl.zdroj.tariffs.model.Tariff;

/** Items from the price list, at 23% VAT. */
class OtherChargesTest {
    private final Books books = new Books();
    private final Customer anna = books.customer("1").read("2025-12-31 0", "02-28 10", "04-30 20");

    @BeforeEach
    void priceList() {
        books.item("seal", "01-01", "100", null);
        books.item("rent", "01-01", "59", Tariff.FeePer.MONTH);
    }

    private List<String> itemsOn(String today) {
        books.run(today);
        return anna.lines(LineKind.ITEM);
    }

    @Test
    void aRecurringChargeCountsItsDaysAtEachPrice() {
        books.item("rent", "02-01", "118", Tariff.FeePer.MONTH);
        anna.charge("c", "rent", "3", "01-22").charge("later", "rent", "1", "03-01");
        // 3 × 2 months × 10 ÷ 59 days, and × 28 ÷ 59.
        assertThat(itemsOn("03-01")).containsExactly("01-22..01-31 1.016949 = 60.00", "02-01..02-28 2.847458 = 336.00");
        assertThat(anna.bill().oneOffs()).isEmpty();
    }

    private List<String> billOneOfTwoOneOffs() {
        anna.charge("c", "seal", "2", "03-01").charge("later", "seal", "1", "03-02");
        return itemsOn("03-01");
    }

    @Test
    void aOneOffUpToTheRunsDayGoesOnItsInvoice() {
        assertThat(billOneOfTwoOneOffs()).containsExactly("03-01..03-01 2 = 200.00");

        assertThat(anna.gross()).containsExactly("440.40");
        assertThat(anna.plan).extracting(Plan::dataUsedTo, Plan::dueOn).containsExactly(day("03-01"), day("04-01"));
    }

    @Test
    void aOneOffWaitsQuietlyUntilItsMonthEnds() {
        billOneOfTwoOneOffs();

        assertThat(itemsOn("03-31")).isEmpty();
        assertThat(anna.warnings()).isEmpty();
    }

    @Test
    void aOneOffThatOutlastsItsMonthIsWarnedOfUntilTheNextInvoiceTakesIt() {
        billOneOfTwoOneOffs();

        assertThat(itemsOn("04-01")).isEmpty();
        assertThat(anna.warnings()).singleElement().asString().contains("wait for an invoice", "later");
        assertThat(itemsOn("05-01")).containsExactly("03-02..03-02 1 = 100.00");
    }

    @Test
    void ifTheJobSaysSoLastMonthsGetAnInvoiceOfTheirOwn() {
        books.oneOffsMonthly = true;
        anna.charge("c", "seal", "1", "01-31").charge("d", "seal", "2", "02-01");
        assertThat(itemsOn("02-01")).containsExactly("01-31..01-31 1 = 100.00");
        assertThat(anna.bill().extra()).isEqualTo(1);
        assertThat(anna.plan.dataUsedTo()).isEqualTo(day("01-31"));
        assertThat(itemsOn("03-01")).containsExactly("02-01..02-01 2 = 200.00");
    }

    @Test
    void aMissingReadingDoesNotKeepThemWaitingButABadRowDoes() {
        books.oneOffsMonthly = true;
        anna.withdraw("02-28").charge("c", "seal", "1", "02-10");
        Customer held = books.customer("2")
                .norm("horse", "1", days("01-01", "12-31"), Services.BOTH)
                .charge("d", "seal", "1", "02-10");
        books.run("03-01");
        assertThat(anna.gross()).containsExactly("123.00");
        assertThat(anna.hold()).startsWith("reading_missing");
        assertThat(held.gross()).isEmpty();
        assertThat(held.warnings()).singleElement().asString().contains("while the account is held");
    }

    @Test
    void aBuyerWithNoPeriodsIsBilledOnTheChargesDay() {
        Customer builder = books.customer("2").charge("c", "seal", "1", "01-10").with(row -> {
            row.services = Services.NONE;
            row.cycle = 0;
        });
        books.run("01-09");
        assertThat(builder.plan.dueOn()).isEqualTo(day("01-10"));
        books.run("01-10");
        assertThat(builder.gross()).containsExactly("123.00");
        assertThat(builder.hold()).isEmpty();
        builder.charge("d", "nothing known", "1", "01-10");
        books.run("01-11");
        assertThat(builder.hold()).startsWith("no_price");
        builder.charge("d", "rent", "1", "01-10");
        books.run("01-11");
        assertThat(builder.hold()).contains("has no periods");
    }

    @Test
    void aBuyerWithNoSupplyMayRent() {
        Customer tenant =
                books.customer("2").with(row -> row.services = Services.NONE).charge("c", "rent", "1", "01-01");
        books.run("03-01");
        assertThat(tenant.lines()).containsExactly("01-01..02-28 2 = 118.00");
        assertThat(tenant.hold()).isEmpty();
    }

    @Test
    void anInvoiceAtTheCounterIsCorrectedLikeAnyOther() {
        RunRequest invoice = new RunRequest.OneOffInvoice("1");
        books.carryOut(invoice, "01-10");
        assertThat(anna.plan.changes()).isEmpty();
        anna.charge("c", "seal", "1", "01-10");
        books.carryOut(invoice, "01-10");
        anna.charge("d", "seal", "2", "01-11");
        books.carryOut(invoice, "01-11");
        assertThat(anna.gross()).containsExactly("246.00");
        anna.charge("c", "seal", "3", "01-10");
        books.correct("01-12");
        assertThat(anna.lines()).containsExactly("01-10..01-10 2 = 200.00");
        assertThat(itemsOn("03-01")).isEmpty();
    }

    @Test
    void aOneOffOnAWithdrawnPeriodIsBilledAgainByItself() {
        anna.charge("c", "seal", "1", "03-10");
        books.run("03-01");
        books.run("05-01");
        anna.with(row -> row.end = "02-28");
        books.correct("05-02");
        assertThat(anna.lines(LineKind.ITEM)).containsExactly("03-10..03-10 -1 = -100.00");
        assertThat(itemsOn("05-02")).containsExactly("03-10..03-10 1 = 100.00");
    }
}
