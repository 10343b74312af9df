package pl.zdroj.money;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Days;
import pl.zdroj.values.Money;
import pl.zdroj.values.Ratio;

/** Statutory interest: amount × rate × days ÷ 365, from the day after the due date through the day the money arrives. */
public final class Interest {
    private static final long PER_CENT_DAYS = 100 * 365;

    private final List<InterestRate> rates;

    /** @param rates where two cover a day, the one that begins later counts, or else the later in the list */
    public Interest(List<InterestRate> rates) {
        this.rates = rates.stream()
                .sorted(Comparator.comparing(rate -> rate.days().first()))
                .toList();
    }

    /** Days with one principal and one rate. Each is rounded by itself, so that a note's rows add up. */
    public record Period(DayRange days, Money principal, BigDecimal percent) {
        public Money amount() {
            return new Money(Ratio.of(principal.zloty().multiply(percent))
                    .times(days.length())
                    .over(PER_CENT_DAYS)
                    .rounded(2));
        }
    }

    /** The interest on one debt, and how much of it earlier notes have charged. */
    public record Charge(
            String document, LocalDate due, InterestRate.Kind kind, List<Period> periods, Money chargedBefore) {
        /** Negative if a correction or a late-booked payment has shown an earlier note to be too high. */
        public Money amount() {
            return Money.sum(periods, Period::amount).minus(chargedBefore);
        }
    }

    public sealed interface Result {}

    public record Due(List<Charge> charges) implements Result {
        public Money total() {
            return Money.sum(charges, Charge::amount);
        }
    }

    /** @param day the first of the days with no known rate */
    public record NoRate(InterestRate.Kind kind, LocalDate day) implements Result {}

    /** What has accrued on an account through a day, beyond the earlier charges. */
    public Result on(
            List<Debt> debts, Function<Debt, InterestRate.Kind> kindOf, List<Charge> earlier, LocalDate through) {
        Map<String, Charge> unmatched = new LinkedHashMap<>();
        earlier.forEach(charge -> unmatched.merge(
                charge.document(),
                taken(charge, charge.amount()),
                (one, other) -> taken(one, one.chargedBefore().plus(other.chargedBefore()))));
        List<Charge> charges = new ArrayList<>();
        for (Debt debt : debts.stream().filter(Debt::bearsInterest).toList()) {
            InterestRate.Kind kind = kindOf.apply(debt);
            Map<DayRange, Money> overdue = overdue(debt, through);
            Optional<NoRate> gap = gap(kind, overdue.keySet());
            if (gap.isPresent()) {
                return gap.get();
            }
            List<Period> periods = new ArrayList<>();
            overdue.forEach((days, principal) -> periods.addAll(periods(kind, days, principal)));
            Money before = Optional.ofNullable(unmatched.remove(debt.entry().reference()))
                    .map(Charge::chargedBefore)
                    .orElse(Money.ZERO);
            Charge charge = new Charge(debt.entry().reference(), debt.due(), kind, periods, before);
            // A write-off forgives further interest, but gives back none that was rightly charged.
            if (charge.amount().signum() > 0 || debt.parts().stream().noneMatch(Debt.Part::waived)) {
                charges.add(charge);
            }
        }
        charges.addAll(unmatched.values());
        return new Due(
                charges.stream().filter(charge -> charge.amount().signum() != 0).toList());
    }

    private static Charge taken(Charge charge, Money amount) {
        return new Charge(charge.document(), charge.due(), charge.kind(), List.of(), amount);
    }

    /** The principal outstanding on each run of days. */
    private static Map<DayRange, Money> overdue(Debt debt, LocalDate through) {
        List<Debt.Part> paid = Stream.concat(
                        debt.parts().stream().filter(part -> !part.waived()),
                        Stream.of(new Debt.Part(through, debt.open(), false)))
                .filter(part -> part.amount().signum() > 0)
                .toList();
        Map<DayRange, Money> overdue = new LinkedHashMap<>();
        Money principal = Money.sum(paid, Debt.Part::amount);
        LocalDate from = Days.later(debt.due(), debt.entry().interestAfter()).plusDays(1);
        for (Debt.Part part : paid) {
            Money outstanding = principal;
            DayRange.ifAny(from, part.day()).ifPresent(days -> overdue.put(days, outstanding));
            from = Days.later(from, part.day().plusDays(1));
            principal = principal.minus(part.amount());
        }
        return overdue;
    }

    private Optional<NoRate> gap(InterestRate.Kind kind, Collection<DayRange> overdue) {
        List<DayRange> known = of(kind).map(InterestRate::days).toList();
        return new DayRange(Days.ALWAYS, Days.NEVER)
                .without(known).stream()
                        .filter(unknown -> overdue.stream()
                                .anyMatch(days -> days.overlap(unknown).isPresent()))
                        .map(unknown -> new NoRate(
                                kind, unknown.first().equals(Days.ALWAYS) ? unknown.last() : unknown.first()))
                        .findFirst();
    }

    private List<Period> periods(InterestRate.Kind kind, DayRange days, Money principal) {
        List<Period> periods = new ArrayList<>();
        for (DayRange piece : days.cutAt(of(kind).flatMap(rate ->
                        Stream.of(rate.days().first(), rate.days().last().plusDays(1)))
                .toList())) {
            BigDecimal percent = of(kind).filter(rate -> rate.days().contains(piece.first()))
                    .reduce((earlier, later) -> later)
                    .orElseThrow()
                    .percent();
            boolean continues = !periods.isEmpty()
                    && periods.get(periods.size() - 1).percent().compareTo(percent) == 0;
            periods.add(new Period(
                    continues ? periods.remove(periods.size() - 1).days().spanning(piece) : piece, principal, percent));
        }
        return periods;
    }

    private Stream<InterestRate> of(InterestRate.Kind kind) {
        return rates.stream().filter(rate -> rate.kind() == kind);
    }
}
