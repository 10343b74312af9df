package pl.zdroj.rating.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.m3;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.metering.MeterRole;
import pl.zdroj.rating.plan.Planner;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.rating.request.CorrectionCause;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;

/** Buildings with their flats, and payers with their accounts. */
class BilledTogetherTest {
    private final Books books = new Books();

    private Customer flat(String id, String... states) {
        return books.customer(id)
                .with(row -> row.building = "house")
                .meter("M", MeterRole.FLAT, "2020-01-01", null, states);
    }

    private Customer paidFor(String id, String... states) {
        books.customer("payer").with(row -> {
            row.services = Services.NONE;
            row.cycle = 0;
        });
        return books.customer(id).with(row -> row.payer = "payer").read(states);
    }

    @Test
    void aBuildingWaitsForItsFlatsAndPaysTheRest() {
        Customer house = books.customer("house").read("2025-12-31 0", "02-28 20");
        flat("1", "2025-12-31 0", "01-31 3", "02-28 7").with(row -> row.cycle = 1);
        flat("2", "2025-12-31 0");
        flat("not yet let", "02-28 0").with(row -> row.start = "03-01");
        books.run("03-01");
        assertThat(house.hold()).startsWith("building_waiting").contains("billed: 2.");
        flat("2", "02-28 9");
        books.run("03-02");
        assertThat(house.lines(LineKind.WATER, LineKind.SEWAGE))
                .containsExactly("01-01..02-28 4 = 20.00", "01-01..02-28 4 = 40.00");
        assertThat(house.bill().balances().get(0))
                .isEqualTo(new Balance(Service.WATER, m3("20"), m3("16"), 2, m3("0"), m3("4"), m3("0")))
                .matches(balance -> !balance.isPlain());
    }

    @Test
    void whatTheFlatsDrewBeyondItComesOffItsNextInvoice() {
        Customer house = books.customer("house").read("2025-12-31 0", "02-28 20", "04-30 40", "06-30 60");
        flat("1", "2025-12-31 0", "02-28 23", "04-30 33", "06-30 43");
        books.run("03-01");
        assertThat(house.warnings()).hasSize(2).allMatch(warning -> warning.contains("flats drew 3"));
        books.run("07-01");
        assertThat(house.lines(LineKind.WATER)).containsExactly("03-01..04-30 7 = 35.00", "05-01..06-30 10 = 50.00");
    }

    @Test
    void aFlatsCorrectionCorrectsItsBuilding() {
        Customer house = books.customer("house").read("2025-12-31 0", "02-28 20", "04-30 40");
        flat("1", "2025-12-31 0", "02-28 10", "04-30 20");
        books.run("05-01");
        flat("1", "02-28 12");
        books.run("05-02");
        assertThat(house.hold()).startsWith("needs_correction");
        books.correct("05-02");
        assertThat(house.lines(LineKind.WATER)).containsExactly("01-01..02-28 -2 = -10.00", "03-01..04-30 2 = 10.00");
    }

    @Test
    void aFlatAddedLateNeedsItsBuildingsCorrectionApproved() {
        Customer house = books.customer("house").read("2025-12-31 0", "02-28 20");
        books.run("03-01");
        flat("1", "2025-12-31 0", "02-28 10");
        books.run("03-02");
        assertThat(house.hold()).contains("FV/1 (by -162.00 zł)");
    }

    @Test
    void aFlatsOverestimateIsGivenBackToItAndChargedToItsBuilding() {
        Customer house = books.customer("house").read("2025-12-31 0", "02-28 70", "04-30 80");
        flat("1", "2025-09-30 8", "2025-12-31 100");
        books.run("03-11");
        flat("1", "04-30 112");
        books.run("05-01");
        // 59 m³ were estimated, where 5.9 were used.
        assertThat(house.lines(LineKind.WATER))
                .containsExactly("01-01..02-28 53.1 = 265.50", "03-01..04-30 3.9 = 19.50");
        assertThat(house.plan.changes().get(0).reason())
                .isEqualTo(Text.of("correction.flats_overestimated").polish());
    }

    @Test
    void aFlatWhoseOnlyRowIsRejectedKeepsItsBuildingWaiting() {
        Customer house = books.customer("house").read("2025-12-31 0", "02-28 20");
        Customer flat = books.customer("1");
        flat.rows.clear();
        Planner planner = new Planner(books.rules("03-01"), RunRequest.Billing.ALL);
        assertThat(planner.plan(books.data(house).withFlats(List.of(books.data(flat))))
                        .hold())
                .isNull();
        flat.rejectedRows.add(Text.of("value.empty"));
        assertThat(planner.plan(books.data(house).withFlats(List.of(books.data(flat))))
                        .hold()
                        .reason())
                .isEqualTo(HoldReason.BUILDING_WAITING);
    }

    @Test
    void aPayersInvoiceWaitsTenDaysForAHeldAccount() {
        Customer sound = paidFor("1", "2025-12-31 0", "02-28 10");
        Customer held = paidFor("2", "2025-12-31 5", "02-28 4");
        books.run("03-10");
        assertThat(sound.hold()).startsWith("payer_waiting").contains("account 2", "from 2026-03-11");
        assertThat(held.hold()).startsWith("reading_backwards");
        books.run("03-11");
        assertThat(sound.gross()).containsExactly("194.40");
        assertThat(sound.bill().buyer().id()).isEqualTo("payer");
    }

    @Test
    void anAccountHeldOnlyForALaterPeriodKeepsNobodyWaiting() {
        Customer sound = paidFor("1", "2025-12-31 0", "02-28 10");
        paidFor("2", "2025-12-31 0", "01-31 4").with(row -> row.cycle = 1);
        books.run("03-01");
        assertThat(sound.gross()).containsExactly("194.40");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "payer, 1", "3, 0"})
    void aCorrectionCoversItsWholeInvoice(String named, int corrections) {
        Customer first = paidFor("1", "2025-12-31 0", "02-28 10");
        Customer second = paidFor("2", "2025-12-31 0", "02-28 10");
        books.run("03-01");
        first.read("02-28 11");
        second.read("02-28 12");
        books.carryOut(RunRequest.Correction.of(named, "mended", CorrectionCause.ERROR), "03-02");
        assertThat(first.gross()).hasSize(corrections);
        assertThat(second.gross()).hasSize(corrections);
    }

    @Test
    void aPayerNamedAfterwardsGetsANewInvoiceAndTheOldOneGoesToZero() {
        Customer anna = books.customer("1").read("2025-12-31 0", "02-28 10");
        books.run("03-01");
        paidFor("2", "2025-12-31 0");
        anna.from("01-01", row -> row.payer = "payer");
        books.correct("03-02");
        assertThat(anna.gross()).containsExactly("-194.40", "194.40");
        assertThat(anna.bill().buyer().id()).isEqualTo("payer");
    }

    @Test
    void aPayersInvoiceIsIssuedAnewToThePayerAsItIsToday() {
        Customer anna = paidFor("1", "2025-12-31 0", "02-28 10");
        books.run("03-01");
        books.customer("payer").with(row -> row.name = "Housing");
        books.carryOut(
                new Amendment.Cancelling(RunAction.REISSUE, null, "FV/1", "renamed", CorrectionCause.ERROR), "03-02");
        assertThat(anna.gross()).containsExactly("-194.40", "194.40");
        assertThat(anna.bill().buyer().buyer().address().name()).isEqualTo("Housing");
        assertThat(anna.bill().account().buyer().address().name()).isEqualTo("Anna");
    }

    @Test
    void aUnitOfTheSellersOwnGminaPaysNoVatUnlessItsRowSaysSo() {
        books.item("seal", "01-01", "100", null);
        Customer school = books.customer("1")
                .with(row -> row.nip = Books.SELLERS_NIP)
                .read("2025-12-31 0", "02-28 10")
                .charge("c", "seal", "1", "01-10");
        books.run("03-01");
        assertThat(school.gross()).containsExactly("280.00");
        school.from("01-01", row -> {
            row.nip = Books.SELLERS_NIP;
            row.internal = false;
        });
        books.correct("03-02");
        assertThat(school.gross()).containsExactly("-280.00", "317.40");
    }
}
