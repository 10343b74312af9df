package pl.zdroj.money;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Figures.day;
import static pl.zdroj.testing.Figures.days;
import static pl.zdroj.testing.Figures.zloty;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.money.internal.BalanceKind;
import pl.zdroj.values.Days;
import pl.zdroj.values.Money;

/** Which credit pays which debt. */
class SettlementTest {
    private static final Chart CHART = new Chart(Map.of());

    private final List<Entry.Posted> journal = new ArrayList<>();

    /** A debt is due at once. */
    private Entry.Posted enter(Entry.Kind kind, String reference, String date, String amount, String... named) {
        Money owed = zloty(amount);
        return post(new Entry(
                kind,
                "1",
                reference,
                day(date),
                day(date),
                owed.signum() > 0 ? day(date) : null,
                named.length == 0 ? null : named[0],
                null,
                CHART.move(owed, Role.RECEIVABLES, Role.BANK),
                null,
                Stream.of(named).skip(1).toList()));
    }

    private Entry.Posted post(Entry entry) {
        journal.add(new Entry.Posted(journal.size() + 1L, entry));
        return journal.get(journal.size() - 1);
    }

    private List<Debt> debts() {
        return new Settlement(journal, Days.NEVER).debts();
    }

    private List<Integer> open() {
        return debts().stream().map(debt -> debt.open().zloty().intValue()).toList();
    }

    @Test
    void anOverpaymentWaitsForTheNextDebt() {
        enter(Entry.Kind.INVOICE, "A", "01-01", "100");
        enter(Entry.Kind.PAYMENT, "P", "01-02", "-130");
        enter(Entry.Kind.PAYMENT, "Q", "01-03", "-5");
        enter(Entry.Kind.INVOICE, "B", "01-04", "100");
        assertThat(new Settlement(journal, day("01-03")).overpayment()).isEqualTo(zloty("35"));
        assertThat(open()).containsExactly(0, 65);
    }

    @Test
    void aPaymentSeesTheInvoicesOfItsOwnDay() {
        enter(Entry.Kind.INVOICE, "A", "01-01", "100");
        enter(Entry.Kind.PAYMENT, "P", "01-02", "-100", "B");
        enter(Entry.Kind.INVOICE, "B", "01-02", "100");
        assertThat(open()).containsExactly(100, 0);
        assertThat(debts()).map(debt -> debt.parts().size()).containsExactly(0, 1);
    }

    @Test
    void itSettlesAllThatItNamesWithTheirCorrections() {
        enter(Entry.Kind.INVOICE, "A", "01-01", "100");
        enter(Entry.Kind.OPENING, BalanceKind.reference(BalanceKind.INTEREST.key("FW/1")), "01-02", "100");
        enter(Entry.Kind.INVOICE, "C", "01-03", "100");
        enter(Entry.Kind.CORRECTION, "K", "01-04", "20", "C");
        enter(Entry.Kind.PAYMENT, "P", "01-05", "-221", "C", "FW/1");
        assertThat(open()).containsExactly(99, 0, 0, 0);
    }

    @Test
    void aCorrectionComesOffTheLatestThatItConcernsAndWhatIsLeftIsACredit() {
        enter(Entry.Kind.INVOICE, "A", "01-01", "100");
        enter(Entry.Kind.CORRECTION, "K1", "01-02", "20", "A");
        enter(Entry.Kind.INVOICE, "B", "01-03", "100");
        enter(Entry.Kind.CORRECTION, "K2", "01-04", "-30", "A");
        assertThat(debts()).map(Debt::amount).containsExactly(zloty("90"), Money.ZERO, zloty("100"));
        enter(Entry.Kind.CORRECTION, "K3", "01-05", "-95", "A");
        assertThat(open()).containsExactly(0, 0, 95);
    }

    @Test
    void aReversedPaymentNeverPaid() {
        enter(Entry.Kind.INVOICE, "A", "01-01", "100");
        Entry undoing = Entry.reversal(enter(Entry.Kind.PAYMENT, "P", "01-05", "-100"), day("01-02"));
        post(undoing);
        assertThat(undoing).extracting(Entry::owed, Entry::booked).containsExactly(zloty("100"), day("01-05"));
        assertThat(open()).containsExactly(100);
    }

    @Test
    void aDebtIsOverdueFromTheDayAfterItsTermUntilItIsPaid() {
        post(Entry.on(
                        day("01-01"),
                        Entry.Kind.INVOICE,
                        "1",
                        "A",
                        null,
                        CHART.move(zloty("100"), Role.RECEIVABLES, Role.WATER))
                .dueOn(day("01-15")));
        assertThat(debts().get(0).isOverdueOn(day("01-15"))).isFalse();
        assertThat(debts().get(0).isOverdueOn(day("01-16"))).isTrue();
        enter(Entry.Kind.PAYMENT, "P", "01-20", "-100");
        assertThat(debts().get(0).isOverdueOn(day("01-21"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"INVOICE, true", "OPENING, true", "INTEREST, false", "NOTE, false", "COSTS, false", "SUBSIDY, false"})
    void onlyPrincipalOwedByAnOutsiderBearsInterest(Entry.Kind kind, boolean bears) {
        enter(kind, "A", "01-01", "100");
        assertThat(debts().get(0).bearsInterest()).isEqualTo(bears);
    }

    /** 3,650 zł at 10% is a złoty a day. */
    private Money interest(String through, List<Interest.Charge> earlier) {
        Interest interest = new Interest(
                List.of(new InterestRate(InterestRate.Kind.CIVIL, days("01-01", "12-31"), BigDecimal.TEN)));
        return ((Interest.Due) interest.on(debts(), debt -> InterestRate.Kind.CIVIL, earlier, day(through))).total();
    }

    private static Interest.Charge charged(String document, String last) {
        return new Interest.Charge(
                document,
                day("01-01"),
                InterestRate.Kind.CIVIL,
                List.of(new Interest.Period(days("01-02", last), zloty("3650"), BigDecimal.TEN)),
                Money.ZERO);
    }

    @Test
    void aWriteOffForgivesFurtherInterestButGivesNoneBack() {
        enter(Entry.Kind.INVOICE, "A", "01-01", "3650");
        List<Interest.Charge> twice = List.of(charged("A", "01-03"), charged("A", "01-04"));
        assertThat(interest("01-11", twice)).isEqualTo(zloty("5"));
        enter(Entry.Kind.WRITE_OFF, "W", "01-11", "-3650");
        assertThat(interest("01-31", twice)).isEqualTo(Money.ZERO);
    }

    @Test
    void interestOnADebtThatIsGoneIsGivenBack() {
        assertThat(interest("01-31", List.of(charged("A", "01-03")))).isEqualTo(zloty("-2"));
    }

    @ParameterizedTest
    @CsvSource({", , 30", ", 01-21, 10", "INTEREST, , 0"})
    void anOpeningBalanceBearsInterestAfterTheOldSystemsLastDay(BalanceKind kind, String through, String interest) {
        OpeningBalance balance = new OpeningBalance(
                day("01-01"), zloty("3650"), day("01-01"), kind, through == null ? null : day(through));
        post(new Entry(
                Entry.Kind.OPENING,
                "1",
                "BO",
                balance.date(),
                balance.date(),
                balance.due(),
                null,
                null,
                CHART.move(balance.amount(), Role.RECEIVABLES, Role.OPENING),
                balance.interestAfter()));
        assertThat(interest("01-31", List.of())).isEqualTo(zloty(interest));
    }
}
