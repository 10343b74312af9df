package pl.zdroj.ledger.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.StoredAs;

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
    @StoredAs("days principal percent")
    public record Period(DayRange days, Money principal, BigDecimal percent) {
        public Money amount() {
            return new Money(Ratio.of(principal.zloty().multiply(percent))
                    .times(days.length())
                    .over(PER_CENT_DAYS)
                    .rounded(2));
        }
    }

    /** The interest on one debt, and how much of it earlier notes have charged. */
    @StoredAs("document due kind periods chargedBefore")
    public record Charge(
            String document, LocalDate due, InterestRate.InterestType kind, List<Period> periods, Money chargedBefore) {
        /** Negative if a correction or a late-booked payment has shown an earlier note to be too high. */
        public Money amount() {
            return Money.sum(periods, Period::amount).minus(chargedBefore);
        }
    }

    /** @param unknown the first day of delay that has no known rate. Such days are left for a later note */
    public record Due(List<Charge> charges, Optional<NoRate> unknown) {
        public Money total() {
            return Money.sum(charges, Charge::amount);
        }
    }

    public record NoRate(InterestRate.InterestType kind, LocalDate day) {}

    /** What has accrued on an account through a day, beyond the earlier charges. */
    public Due on(
            List<Debt> debts,
            Function<Debt, InterestRate.InterestType> kindOf,
            List<Charge> earlier,
            LocalDate through) {
        Map<String, Charge> unmatched = new LinkedHashMap<>();
        earlier.forEach(charge -> unmatched.merge(
                charge.document(),
                taken(charge, charge.amount()),
                (one, other) -> taken(one, one.chargedBefore().plus(other.chargedBefore()))));
        List<Charge> charges = new ArrayList<>();
        List<NoRate> unknown = new ArrayList<>();
        for (Debt debt : debts.stream().filter(Debt::bearsInterest).toList()) {
            InterestRate.InterestType kind = kindOf.apply(debt);
            List<InterestRate> known = ratesFor(debt, kind, earlier);
            List<Period> periods = new ArrayList<>();
            overdue(debt, through).forEach((days, principal) -> {
                Rate.spans(known, days).forEach((span, percent) -> periods.add(new Period(span, principal, percent)));
                days.without(known.stream().map(InterestRate::days).toList())
                        .forEach(gap -> unknown.add(new NoRate(kind, gap.first())));
            });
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
                charges.stream().filter(charge -> charge.amount().signum() != 0).toList(),
                unknown.stream().min(Comparator.comparing(NoRate::day)));
    }

    public Optional<InterestRate> rateOn(InterestRate.InterestType kind, LocalDate day) {
        return rates.stream()
                .filter(rate -> rate.kind() == kind && rate.days().contains(day))
                .reduce((earlier, later) -> later);
    }

    /** A day that a note has charged keeps its rate until another is known, so that not knowing gives nothing back. */
    private List<InterestRate> ratesFor(Debt debt, InterestRate.InterestType kind, List<Charge> earlier) {
        return Stream.concat(
                        earlier.stream()
                                .filter(charge ->
                                        charge.document().equals(debt.entry().reference()))
                                .flatMap(charge -> charge.periods().stream())
                                .map(period -> new InterestRate(kind, period.days(), period.percent())),
                        rates.stream().filter(rate -> rate.kind() == kind))
                .toList();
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
            DayRange.ifAny(from, Days.earlier(through, part.day())).ifPresent(days -> overdue.put(days, outstanding));
            from = Days.later(from, part.day().plusDays(1));
            principal = principal.minus(part.amount());
        }
        return overdue;
    }
}
