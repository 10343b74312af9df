package pl.zdroj.rating.bill;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.day;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.metering.MeterRole;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.rating.request.CorrectionCause;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.tariffs.model.Services;

/** What becomes of an invoice for January and February, 10 m³ for 194.40 zł, when its data changes. */
class RecalculationTest {
    private final Books books = new Books();
    private final Customer anna = books.customer("1").read("2025-09-30 8", "2025-12-31 100", "02-28 110");

    @BeforeEach
    void bill() {
        books.run("03-01");
    }

    private void amend(RunAction action, String invoice) {
        books.carryOut(
                action == RunAction.CORRECT_BUYER
                        ? new Amendment.BuyerCorrection("1", invoice, "by hand", CorrectionCause.ERROR)
                        : new Amendment.Cancelling(action, "1", invoice, "by hand", CorrectionCause.ERROR),
                "03-05");
    }

    @Test
    void aMendedReadingHoldsTheAccountUntilItsCorrectionIsApproved() {
        anna.read("02-28 108", "04-30 120");
        books.run("05-01");
        assertThat(anna.hold()).startsWith("needs_correction").contains("FV/1 (by -32.40 zł)");
        books.carryOut(RunRequest.Correction.of("2", "another account", CorrectionCause.ERROR), "05-01");
        assertThat(anna.lines()).isEmpty();

        books.correct("05-01");
        assertThat(anna.lines()).containsExactly("01-01..02-28 -2 = -10.00", "01-01..02-28 -2 = -20.00");
        assertThat(anna.plan.changes()).map(Change::reason).containsExactly("mended");
        assertThat(anna.plan.dueOn()).isEqualTo(Days.ALWAYS);
        books.run("05-01");
        assertThat(anna.lines(LineKind.WATER)).containsExactly("03-01..04-30 12 = 60.00");
    }

    @Test
    void onlyTheInvoicesFromTheChangeOnAreWorkedOutAgain() {
        anna.read("04-30 120", "06-30 130");
        books.run("07-01");
        anna.read("06-30 131");
        books.tariff.price("W", 1, "6", "10");
        books.correct("07-02");
        assertThat(anna.lines())
                .containsExactly("05-01..06-30 -10 = -50.00", "05-01..06-30 11 = 66.00", "05-01..06-30 1 = 10.00");
    }

    @Test
    void dataThatGivesNoBillBlocksTheCorrection() {
        anna.read("02-28 90");
        books.run("03-02");
        assertThat(anna.hold()).startsWith("needs_correction").contains("cannot be computed", "less than");
        books.correct("03-02");
        assertThat(anna.hold()).startsWith("reading_backwards");
        assertThat(anna.plan.staleSince()).isEqualTo(day("02-28"));
    }

    @Test
    void aCorrectionIsDoubtedLikeAnInvoice() {
        anna.read("02-28 1100");
        books.correct("03-02");
        assertThat(anna.hold()).startsWith("implausible_usage");
    }

    @Test
    void aReadingThatTheInvoiceDidNotSeeChangesNothing() {
        anna.read("01-31 101").changedSince("01-01");
        books.run("03-02");
        assertThat(anna.plan.changes()).isEmpty();
        assertThat(anna.hold()).isEmpty();
    }

    @Test
    void withItsClosingReadingWithdrawnItClosesAtAnother() {
        anna.withdraw("02-28").read("03-02 113");
        books.correct("03-03");
        assertThat(anna.lines(LineKind.WATER)).containsExactly("01-01..03-02 3 = 15.00");
    }

    @Test
    void withItsOpeningReadingWithdrawnItOpensAtAnother() {
        anna.withdraw("2025-12-31").read("2025-12-29 99");
        books.correct("03-03");
        assertThat(anna.lines(LineKind.WATER)).containsExactly("2025-12-30..02-28 1 = 5.00");
    }

    @ParameterizedTest
    @CsvSource({"02-28, 0", "02-27, 1"})
    void aMeterReportedLateChangesOnlyInvoicesThatClosedAfterItCame(String installed, int corrections) {
        anna.meter("N", MeterRole.MAIN, installed, null, installed + " 0", "03-01 2")
                .changedSince(installed);
        books.correct("03-03");
        assertThat(anna.plan.changes()).hasSize(corrections);
    }

    @Test
    void anEndReportedLateCutsOneInvoiceAndWithdrawsTheNext() {
        anna.read("04-30 120");
        books.run("05-01");
        anna.with(row -> row.end = "01-31").read("01-31 104");
        books.correct("05-02");
        // 60 + 5.25 + 10.51 net is 81.82 gross.
        assertThat(anna.gross()).containsExactly("-112.58", "-194.40");
        assertThat(anna.plan.lastPeriod()).isEqualTo(day("01-01"));

        anna.with(row -> row.end = null);
        books.correct("05-03");
        assertThat(anna.gross())
                .as("with the end taken back, the period runs on")
                .containsExactly("112.58");
    }

    @Test
    void anEstimateThatProvesTooHighIsCorrectedByTheRunItself() {
        books.run("05-11");
        // 33 + 10 m³ in the last 92 days, for 61 days.
        assertThat(anna.lines(LineKind.WATER)).containsExactly("03-01..04-30 28.511 = 142.56");
        anna.read("06-30 122.2");
        books.run("07-01");
        assertThat(anna.lines(LineKind.WATER))
                .containsExactly("03-01..04-30 -22.411 = -112.06", "05-01..06-30 6.1 = 30.50");
        assertThat(anna.plan.changes().get(0).reason())
                .isEqualTo(Text.of("correction.overestimated").polish());
    }

    @Test
    void anUndatedRowNeverRewritesThePast() {
        anna.with(row -> row.services = Services.WATER);
        books.run("03-02");
        assertThat(anna.hold()).isEmpty();
        anna.from("01-01", row -> row.services = Services.WATER);
        books.correct("03-02");
        assertThat(anna.gross()).containsExactly("-129.60");
    }

    @Test
    void aNewNameIsCorrectedOnceButANewTaxIdIsNot() {
        anna.with(row -> row.name = "Hanna");
        amend(RunAction.CORRECT_BUYER, "FV/9");
        assertThat(anna.gross()).isEmpty();
        amend(RunAction.CORRECT_BUYER, null);
        assertThat(anna.gross()).containsExactly("0.00");
        amend(RunAction.CORRECT_BUYER, "FV/1");
        assertThat(anna.plan.changes()).isEmpty();

        anna.with(row -> row.recipient = new Buyer.Recipient(new Address("School", "s", "p", "c"), "5260250274"));
        amend(RunAction.CORRECT_BUYER, "FV/1");
        assertThat(anna.gross()).isEmpty();
        assertThat(anna.warnings()).singleElement().asString().contains("FV/1 has another NIP");
    }

    @Test
    void aCancelledInvoiceIsCancelledOnceAndMayBeIssuedAnew() {
        amend(RunAction.CANCEL, "FV/1");
        assertThat(anna.gross()).containsExactly("-194.40");
        amend(RunAction.CANCEL, "FV/1");
        assertThat(anna.plan.changes()).isEmpty();
        anna.with(row -> row.name = "Hanna");
        amend(RunAction.REISSUE, "FV/1");
        assertThat(anna.gross()).containsExactly("194.40");
        assertThat(anna.bill().buyer().buyer().address().name()).isEqualTo("Hanna");
    }
}
