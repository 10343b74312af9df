package pl.zdroj.ledger.model;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.days;
import static pl.zdroj.testing.Figures.zloty;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;

/** Which credit pays which debt. */
class SettlementTest {
    private final Journal journal = new Journal();

    private List<Debt> debts() {
        return journal.on(Days.NEVER).debts();
    }

    private List<Integer> open() {
        return debts().stream().map(debt -> debt.open().zloty().intValue()).toList();
    }

    @Test
    void anOverpaymentWaitsForTheNextDebt() {
        journal.enter(Entry.EntryType.INVOICE, "A", day("01-01"), "100");
        journal.enter(Entry.EntryType.PAYMENT, "P", day("01-02"), "-130");
        journal.enter(Entry.EntryType.PAYMENT, "Q", day("01-03"), "-5");
        journal.enter(Entry.EntryType.INVOICE, "B", day("01-04"), "100");
        assertThat(journal.on(day("01-03")).overpayment()).isEqualTo(zloty("35"));
        assertThat(open()).containsExactly(0, 65);
    }

    @Test
    void aPaymentSeesTheInvoicesOfItsOwnDay() {
        journal.enter(Entry.EntryType.INVOICE, "A", day("01-01"), "100");
        journal.enter(Entry.EntryType.PAYMENT, "P", day("01-02"), "-100", "B");
        journal.enter(Entry.EntryType.INVOICE, "B", day("01-02"), "100");
        assertThat(open()).containsExactly(100, 0);
        assertThat(debts()).map(debt -> debt.parts().size()).containsExactly(0, 1);
    }

    @Test
    void itSettlesAllThatItNamesWithTheirCorrections() {
        journal.enter(Entry.EntryType.INVOICE, "A", day("01-01"), "100");
        journal.enter(
                Entry.EntryType.OPENING, BalanceKind.reference(BalanceKind.INTEREST.key("FW/1")), day("01-02"), "100");
        journal.enter(Entry.EntryType.INVOICE, "C", day("01-03"), "100");
        journal.enter(Entry.EntryType.CORRECTION, "K", day("01-04"), "20", "C");
        journal.enter(Entry.EntryType.PAYMENT, "P", day("01-05"), "-221", "C", "FW/1");
        assertThat(open()).containsExactly(99, 0, 0, 0);
    }

    @Test
    void aCorrectionComesOffTheLatestThatItConcernsAndWhatIsLeftIsACredit() {
        journal.enter(Entry.EntryType.INVOICE, "A", day("01-01"), "100");
        journal.enter(Entry.EntryType.CORRECTION, "K1", day("01-02"), "20", "A");
        journal.enter(Entry.EntryType.INVOICE, "B", day("01-03"), "100");
        journal.enter(Entry.EntryType.CORRECTION, "K2", day("01-04"), "-30", "A");
        assertThat(debts()).map(Debt::amount).containsExactly(zloty("90"), Money.ZERO, zloty("100"));
        journal.enter(Entry.EntryType.CORRECTION, "K3", day("01-05"), "-95", "A");
        assertThat(open()).containsExactly(0, 0, 95);
    }

    @Test
    void aReversedPaymentNeverPaid() {
        journal.enter(Entry.EntryType.INVOICE, "A", day("01-01"), "100");
        Entry undoing = Entry.reversal(journal.enter(Entry.EntryType.PAYMENT, "P", day("01-05"), "-100"), day("01-02"));
        journal.post(undoing);
        assertThat(undoing).extracting(Entry::owed, Entry::booked).containsExactly(zloty("100"), day("01-05"));
        assertThat(open()).containsExactly(100);
    }

    @Test
    void aDebtIsOverdueFromTheDayAfterItsTermUntilItIsPaid() {
        journal.post(Entry.on(
                        day("01-01"),
                        Entry.EntryType.INVOICE,
                        "1",
                        "A",
                        null,
                        Journal.CHART.move(zloty("100"), LedgerRole.RECEIVABLES, LedgerRole.WATER))
                .dueOn(day("01-15")));
        assertThat(debts().get(0).isOverdueOn(day("01-15"))).isFalse();
        assertThat(debts().get(0).isOverdueOn(day("01-16"))).isTrue();
        journal.enter(Entry.EntryType.PAYMENT, "P", day("01-20"), "-100");
        assertThat(debts().get(0).isOverdueOn(day("01-21"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"INVOICE, true", "OPENING, true", "INTEREST, false", "NOTE, false", "COSTS, false", "SUBSIDY, false"})
    void onlyPrincipalOwedByAnOutsiderBearsInterest(Entry.EntryType kind, boolean bears) {
        journal.enter(kind, "A", day("01-01"), "100");
        assertThat(debts().get(0).bearsInterest()).isEqualTo(bears);
    }

    /** 3,650 zł at 10% is a złoty a day. */
    private Money interest(String through, List<Interest.Charge> earlier) {
        Interest interest = new Interest(
                List.of(new InterestRate(InterestRate.InterestType.CIVIL, days("01-01", "12-31"), BigDecimal.TEN)));
        return ((Interest.Due) interest.on(debts(), debt -> InterestRate.InterestType.CIVIL, earlier, day(through)))
                .total();
    }

    private static Interest.Charge charged(String document, String last) {
        return new Interest.Charge(
                document,
                day("01-01"),
                InterestRate.InterestType.CIVIL,
                List.of(new Interest.Period(days("01-02", last), zloty("3650"), BigDecimal.TEN)),
                Money.ZERO);
    }

    @Test
    void aWriteOffForgivesFurtherInterestButGivesNoneBack() {
        journal.enter(Entry.EntryType.INVOICE, "A", day("01-01"), "3650");
        List<Interest.Charge> twice = List.of(charged("A", "01-03"), charged("A", "01-04"));
        assertThat(interest("01-11", twice)).isEqualTo(zloty("5"));
        journal.enter(Entry.EntryType.WRITE_OFF, "W", day("01-11"), "-3650");
        assertThat(interest("01-31", twice)).isEqualTo(Money.ZERO);
    }

    @Test
    void interestOnADebtThatIsGoneIsGivenBack() {
        assertThat(interest("01-31", List.of(charged("A", "01-03")))).isEqualTo(zloty("-2"));
    }

    @ParameterizedTest
    @CsvSource({", , 30", ", 01-21, 10", "INTEREST, , 0"})
    void anOpeningBalanceBearsInterestAfterTheOldSystemsLastDay(BalanceKind kind, String through, String interest) {
        OpeningBalance balance = new OpeningBalance(day("01-01"), zloty("3650"), day("01-01"), kind, day(through));
        journal.post(new Entry(
                Entry.EntryType.OPENING,
                "1",
                "BO",
                balance.date(),
                balance.date(),
                balance.due(),
                null,
                null,
                Journal.CHART.move(balance.amount(), LedgerRole.RECEIVABLES, LedgerRole.OPENING),
                balance.interestAfter(),
                null));
        assertThat(interest("01-31", List.of())).isEqualTo(zloty(interest));
    }
}
