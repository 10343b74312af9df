package pl.zdroj.ledger.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.register.store.InterestRates;

class InterestTest {
    private static final LocalDate DUE = LocalDate.of(2025, 4, 30);
    private static final List<InterestRate> RATES = InterestRates.builtIn().rates();

    private final Journal journal = new Journal();

    private Interest.Due through(LocalDate day, InterestRate.InterestType kind, List<Interest.Charge> earlier) {
        return new Interest(RATES).on(journal.on(day).debts(), debt -> kind, earlier, day);
    }

    private Interest.Due civil(LocalDate day, List<Interest.Charge> earlier) {
        return through(day, InterestRate.InterestType.CIVIL, earlier);
    }

    @Test
    void itFollowsRateChangesAndPartPayments() {
        journal.enter(Entry.EntryType.INVOICE, "A", DUE, "1000");
        journal.enter(Entry.EntryType.PAYMENT, "P", DUE.plusDays(20), "-400");
        journal.enter(Entry.EntryType.PAYMENT, "Q", DUE.plusDays(70), "-600");
        // 1000 × 11.25% × 7, 1000 × 10.75% × 13, 600 × 10.75% × 43 and 600 × 10.5% × 7, each over 365.
        assertThat(civil(DUE.plusYears(1), List.of()).charges().get(0).periods())
                .map(period -> period.days().length() + " " + period.amount().zloty())
                .containsExactly("7 2.16", "13 3.83", "43 7.60", "7 1.21");
    }

    @Test
    void aPaymentSettlesTheDocumentThatItNamesElseTheOldest() {
        journal.enter(Entry.EntryType.INVOICE, "A", DUE, "100");
        journal.enter(Entry.EntryType.INVOICE, "B", DUE.plusDays(1), "100");
        journal.enter(Entry.EntryType.INVOICE, "C", DUE.plusDays(2), "100");
        journal.enter(Entry.EntryType.PAYMENT, "P", DUE.plusDays(3), "-130", "C");
        assertThat(journal.on(Days.NEVER).debts())
                .map(debt -> debt.open().zloty().intValue())
                .containsExactly(70, 100, 0);
    }

    @Test
    void whatACorrectionTookOffBoreNoInterestAndAnEarlierNoteIsMadeGood() {
        journal.enter(Entry.EntryType.INVOICE, "A", DUE, "7300");
        List<Interest.Charge> first = civil(DUE.plusDays(4), List.of()).charges();
        journal.enter(Entry.EntryType.CORRECTION, "K", DUE.plusDays(5), "-3650", "A");
        assertThat(first.get(0).amount().zloty()).isEqualTo("9.00");
        assertThat(civil(DUE.plusDays(6), first).total().zloty()).isEqualTo("-2.25");
    }

    /** Cut in two, each day's 0.004 would round to nothing. */
    @Test
    void aRateThatIsAnnouncedAgainDoesNotCutThePeriod() {
        journal.enter(Entry.EntryType.INVOICE, "A", DUE, "14.60");
        List<InterestRate> twice = Stream.of(DUE.plusDays(1), DUE.plusDays(2))
                .map(day -> new InterestRate(InterestRate.InterestType.CIVIL, new DayRange(day, day), BigDecimal.TEN))
                .toList();
        LocalDate day = DUE.plusDays(2);
        Interest.Due due = new Interest(twice)
                .on(journal.on(day).debts(), debt -> InterestRate.InterestType.CIVIL, List.of(), day);
        assertThat(due.total().zloty()).isEqualTo("0.01");
    }

    @Test
    void aDayWithNoKnownRateIsNeverGuessed() {
        journal.enter(Entry.EntryType.INVOICE, "A", LocalDate.of(2026, 12, 1), "100");
        Interest.Due due = through(LocalDate.of(2027, 1, 5), InterestRate.InterestType.COMMERCIAL, List.of());
        // 100 × 13.75% × 30 ÷ 365.
        assertThat(due.total().zloty()).isEqualTo("1.13");
        assertThat(due.unknown())
                .contains(new Interest.NoRate(InterestRate.InterestType.COMMERCIAL, LocalDate.of(2027, 1, 1)));
    }

    @Test
    void aDayThatWasChargedIsNotGivenBackForWantOfARate() {
        LocalDate due = LocalDate.of(2026, 12, 31);
        journal.enter(Entry.EntryType.INVOICE, "A", due, "3650");
        Interest.Period period = new Interest.Period(
                DayRange.after(due, due.plusDays(10)), new Money(new BigDecimal("3650")), BigDecimal.TEN);
        Interest.Charge charged =
                new Interest.Charge("A", due, InterestRate.InterestType.CIVIL, List.of(period), Money.ZERO);

        assertThat(civil(due.plusDays(20), List.of(charged)).charges()).isEmpty();
    }

    @Property(tries = 200, seed = "481")
    void notesAtAnyDatesAddUpToADayByDayCount(@ForAll long seed) {
        Random random = new Random(seed);
        journal.entries.clear();
        IntStream.range(0, 6)
                .forEach(i -> journal.enter(
                        i % 2 == 0 ? Entry.EntryType.INVOICE : Entry.EntryType.PAYMENT,
                        "D" + i,
                        DUE.plusDays(random.nextInt(300)),
                        BigDecimal.valueOf((1 + random.nextInt(500_000)) * (i % 2 == 0 ? 1L : -1L), 2)
                                .toString()));
        LocalDate end = DUE.plusDays(400);
        List<Interest.Charge> charged = new ArrayList<>(
                civil(DUE.plusDays(random.nextInt(400)), List.of()).charges());
        charged.addAll(civil(end, List.copyOf(charged)).charges());
        BigDecimal percentDays = DUE.datesUntil(end.plusDays(1))
                .map(day -> Money.sum(
                                journal.entries,
                                posted -> posted.entry().effective().isBefore(day)
                                        ? posted.entry().owed()
                                        : Money.ZERO)
                        .notBelowZero()
                        .zloty()
                        .multiply(RATES.stream()
                                .filter(rate -> rate.kind() == InterestRate.InterestType.CIVIL
                                        && rate.days().contains(day))
                                .findFirst()
                                .orElseThrow()
                                .percent()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        Interest.Due whole = civil(end, List.of());
        long rows = whole.charges().stream()
                .mapToLong(charge -> charge.periods().size())
                .sum();
        assertThat(Money.sum(charged, Interest.Charge::amount)).isEqualTo(whole.total());
        assertThat(whole.total().zloty())
                .isCloseTo(
                        percentDays.divide(BigDecimal.valueOf(36_500), 4, RoundingMode.HALF_UP),
                        Offset.offset(BigDecimal.valueOf(5 * rows + 10, 3)));
    }
}
