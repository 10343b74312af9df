package pl.zdroj.rating.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.days;
import static pl.zdroj.testing.Figures.number;
import static pl.zdroj.testing.Figures.zloty;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.rating.account.BillingMode;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.metering.MeterRole;
import pl.zdroj.rating.plan.Forecast;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.rating.request.CorrectionCause;

/** An account from 2020, which another system billed through 2025. */
class TakeoverTest {
    private final Books books = new Books();
    private final Customer anna = books.customer("1").with(row -> row.start = "2020-01-01");

    @BeforeEach
    void goLive() {
        books.goLive = day("01-01");
    }

    /** A line of the invoice OLD/1, at 5 zł and 8%. */
    private void oldLine(LineKind kind, DayRange billed, String quantity, String net) {
        anna.oldLines.add(new OldLine(
                "OLD/1",
                anna.oldLines.size() + 1,
                day("01-02"),
                null,
                kind,
                null,
                null,
                billed,
                number(quantity),
                null,
                number("5"),
                zloty(net),
                VatRate.of(number("8")),
                null));
    }

    private List<String> correctOld(String position, String quantity) {
        books.carryOut(
                new Amendment.OldQuantities(
                        "1", "OLD/1", Map.of(position, number(quantity)), "misread", CorrectionCause.ERROR),
                "01-20");
        return anna.gross();
    }

    @Test
    void itsMeterOpensAtTheLastOldReadingAndEachDayHasItsOwnPrice() {
        books.tariff.price("W", 12, "6", "10");
        anna.read("2025-11-30 0", "02-28 90");
        books.run("03-01");
        assertThat(anna.lines(LineKind.WATER, LineKind.WATER_FEE))
                .containsExactly(
                        "2025-12-01..2025-12-31 31 = 155.00", "01-01..02-28 59 = 354.00", "01-01..02-28 1 = 10.00");
        books.goLive = null;
        anna.changedSince("2020-01-01");
        books.run("03-02");
        assertThat(anna.plan.changes())
                .as("once billed, it keeps its first day")
                .isEmpty();
        assertThat(anna.hold()).isEmpty();
    }

    @Test
    void anAccountThatStartsLaterIsNotTakenOver() {
        anna.with(row -> row.start = "01-02").read("2025-11-30 0", "02-28 90");
        books.run("03-01");
        assertThat(anna.hold()).contains("no opening reading. Add one dated");
    }

    @Test
    void aReadingFromBeforeTheContractWasTheLastOwners() {
        anna.with(row -> row.start = "2025-11-01").read("2025-10-20 0", "02-28 90");
        books.run("03-01");
        assertThat(anna.hold()).contains("previous system billed");
        anna.read("2025-10-21 0");
        books.run("03-01");
        assertThat(anna.hold()).isEmpty();
    }

    @Test
    void whatTheOldSystemOverestimatedIsGivenBack() {
        anna.read("2025-12-31 560 estimated", "02-28 540", "04-30 570");
        books.run("05-01");
        assertThat(anna.lines(LineKind.WATER)).containsExactly("03-01..04-30 10 = 50.00");
    }

    /** The old line is for 2 November to 31 December, 60 days. */
    @ParameterizedTest
    @CsvSource({
        "WATER, 10, 2025-12-01, false",
        "WATER, 10, 2025-11-30, true",
        "SEWAGE, 10, 2025-11-30, true",
        "WATER, 0, 2025-11-30, false",
        "WATER_FEE, 1, 2025-11-30, false",
        "ITEM, 1, 2025-11-01, false"
    })
    void aFirstBillIsHeldIfAnOldInvoiceHasMostOfItsDays(LineKind kind, String quantity, String opening, boolean held) {
        oldLine(kind, days("2025-11-02", "2025-12-31"), quantity, "50");
        anna.read(opening + " 0", "02-28 10");
        books.run("03-01");
        assertThat(anna.hold().contains("OLD/1")).isEqualTo(held);
    }

    @Test
    void aOneOffFromBeforeTheMoveIsNamedAndNotBilled() {
        books.item("seal", "2020-01-01", "100", null);
        anna.read("2025-12-31 0", "02-28 10", "04-30 20")
                .charge("old", "seal", "1", "2025-12-31")
                .charge("new", "seal", "2", "01-01");
        books.run("03-01");
        assertThat(anna.lines(LineKind.ITEM)).containsExactly("01-01..01-01 2 = 200.00");
        assertThat(anna.warnings()).singleElement().asString().contains("previous system: old.");
        books.run("05-01");
        assertThat(anna.warnings()).isEmpty();
    }

    @Test
    void eachCorrectionOfAnOldInvoiceStartsFromTheLast() {
        oldLine(LineKind.WATER, days("2025-10-28", "2025-12-31"), "10", "50.01");
        oldLine(LineKind.WATER_FEE, days("2025-11-01", "2025-12-31"), "2", "10");
        anna.read("2025-12-31 560");
        assertThat(correctOld("1", "10")).isEmpty();
        assertThat(correctOld("1", "8")).containsExactly("-10.81");
        assertThat(anna.bill().period()).isEqualTo(days("2025-11-01", "2025-12-31"));
        assertThat(anna.bill().lines())
                .map(line -> line.unit() + " " + line.item().unit() + " " + line.quantity())
                .containsExactly("M3 m³ 8.000", "OTHER szt. 2.000000");
        assertThat(correctOld("2", "1")).containsExactly("-5.40");
        assertThat(anna.bill().extra()).isEqualTo(1);
        anna.changedSince("2025-01-01");
        books.run("01-21");
        assertThat(anna.hold()).as("it is never worked out from the data").isEmpty();
    }

    @Test
    void aParallelRunTakesAWholeFeeForAPeriodFromReadingToReading() {
        anna.with(row -> row.billing = BillingMode.READING).read("2025-10-31 0", "2025-12-27 14");
        Outcome<Bill> bill =
                Forecast.inParallel(books.data(anna), books.rules("01-20"), days("2025-11-01", "2025-12-27"));
        assertThat(bill.result().orElseThrow().lines())
                .filteredOn(line -> line.kind() == LineKind.WATER_FEE)
                .map(Line::net)
                .containsExactly(zloty("10"));
    }

    @Test
    void aParallelRunPricesDaysThatTheOldSystemBilled() {
        anna.read("2025-10-31 0", "2025-12-31 14");
        books.customer("flat")
                .meter("M", MeterRole.FLAT, "2020-01-01", null, "2025-10-31 0", "2025-12-31 4")
                .with(row -> {
                    row.start = "2020-01-01";
                    row.building = "1";
                });
        Outcome<Bill> bill =
                Forecast.inParallel(books.data(anna), books.rules("01-20"), days("2025-11-01", "2025-12-31"));
        assertThat(Totals.of(bill.result().orElseThrow().chargedLines()).gross())
                .isEqualTo(zloty("194.40"));
        assertThat(Forecast.inParallel(books.data(anna), books.rules("01-20"), days("2019-11-01", "2019-12-31"))
                        .obstacle())
                .map(Hold::reason)
                .contains(HoldReason.NO_QUANTITY);
    }
}
