package pl.zdroj.rating.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.tariffs.model.EstimateMethod;
import pl.zdroj.tariffs.model.Facts;

/** All the meters that an account has or had. */
public final class Meters {
    public static final Meters NONE = new Meters(List.of());

    private final List<MeterLog> logs;

    public Meters(List<MeterLog> logs) {
        this.logs = logs.stream()
                .sorted(Comparator.comparing((MeterLog log) -> log.meter().role())
                        .thenComparing(log -> log.meter().installed())
                        .thenComparing(log -> log.meter().id()))
                .toList();
    }

    /** How to look at one meter: what is seen, and the closing day to keep when an invoice is computed again. */
    public record View(ReadingCutoff cutoff, @Nullable LocalDate closingDay) {}

    /** The meters with something left to bill in the period. */
    public List<MeterLog> toBill(BillingPeriod period, Map<String, Position> billedTo) {
        Account account = period.account();
        return logs.stream()
                .filter(log -> {
                    LocalDate exit = log.meter().exit(account.contract().end());
                    Position position = billedTo.get(log.meter().id());
                    return !log.meter().installed().isAfter(period.lastDay())
                            && !exit.isBefore(account.contract().start())
                            && (position == null || position.day().isBefore(exit));
                })
                .toList();
    }

    /** @param billedTo where the meter's last invoice closed, if it had one */
    public Outcome<MeterUse> measure(
            MeterLog log, BillingPeriod period, @Nullable Position billedTo, View view, List<EstimateMethod> methods) {
        Account account = period.account();
        List<Reading> readings =
                log.seenFrom(billedTo, view.cutoff(), account.contract().end());
        OpeningAndClosing ends = new OpeningAndClosing(log.meter(), readings, period);
        MeterConsumption walk = new MeterConsumption(
                log.meter(),
                readings,
                () -> history(log, view.cutoff(), account),
                estimateRules(log.meter(), period, methods));
        LocalDate kept = view.closingDay();
        Outcome<Position> opening = billedTo != null ? Outcome.of(billedTo) : ends.firstOpening();
        return opening.then(from -> {
                    Outcome<LocalDate> closing = kept != null
                            ? Outcome.of(kept)
                            : ends.closingDay(from, view.cutoff().date());
                    return closing.then(day -> walk.between(from, day, view.cutoff()));
                })
                .map(use -> log.shares().isEmpty() ? use : use.sharedBy(log.shares()));
    }

    private EstimateRules estimateRules(Meter meter, BillingPeriod period, List<EstimateMethod> methods) {
        BigDecimal monthly = period.account().arranged().forecast();
        if (monthly == null) {
            return new EstimateRules(methods, null, period.isForecast());
        }
        long sharing = Math.max(
                1,
                meters(meter.role()::equals)
                        .filter(other -> other.inPlaceOn(period.lastDay()))
                        .count());
        return new EstimateRules(
                methods,
                Ratio.of(monthly)
                        .times(period.cycle())
                        .times(period.periodsIn(period.days()))
                        .over(period.days().length())
                        .over(sharing),
                period.isForecast());
    }

    /** The days, from a period's first on, on which a reader has seen a meter since it was last billed. Deduction meters do not count. */
    public NavigableSet<LocalDate> visits(
            Account account, LocalDate first, Map<String, Position> billedTo, ReadingCutoff cutoff) {
        NavigableSet<LocalDate> visits = new TreeSet<>();
        for (MeterLog log : logs) {
            Meter meter = log.meter();
            Position billed = billedTo.get(meter.id());
            if (meter.role() != MeterRole.DEDUCTION && !meter.exit(null).isBefore(first)) {
                log.seenFrom(billed, cutoff, account.contract().end()).stream()
                        .map(Reading::date)
                        .filter(day -> !day.isBefore(first) && (billed == null || day.isAfter(billed.day())))
                        .filter(day -> !day.equals(account.contract().start())
                                && !day.equals(meter.installed())
                                && !day.equals(meter.removed()))
                        .forEach(visits::add);
            }
        }
        return visits;
    }

    /** The missing openings and backward readings among those not yet billed. */
    public List<Hold> faultsAhead(BillingPeriod period, Map<String, Position> billedTo, ReadingCutoff cutoff) {
        List<Hold> faults = new ArrayList<>();
        for (MeterLog log : toBill(period, billedTo)) {
            Position billed = billedTo.get(log.meter().id());
            List<Reading> readings =
                    log.seenFrom(billed, cutoff, period.account().contract().end());
            Outcome<Position> opening = billed != null
                    ? Outcome.of(billed)
                    : new OpeningAndClosing(log.meter(), readings, period).firstOpening();
            MeterConsumption walk = new MeterConsumption(
                    log.meter(), readings, () -> history(log, cutoff, period.account()), EstimateRules.NONE);
            opening.then(walk::withoutGoingBack)
                    .obstacle()
                    .filter(hold -> !period.days().first().isAfter(cutoff.date()))
                    .ifPresent(faults::add);
        }
        return faults;
    }

    /** The reason to have a person look at this use, if there is one. */
    public Optional<Hold> doubt(MeterUse use, Account account) {
        return Plausibility.doubt(use, account, () -> history(log(use.meter()).orElseThrow(), use.cutoff(), account));
    }

    /** What the meters of the given roles soundly measured on those days, if they did on all of them. */
    public Optional<Volume> measuredIn(
            DayRange days, Predicate<MeterRole> roles, ReadingCutoff cutoff, Account account) {
        List<Optional<PastConsumption.Average>> uses = logs.stream()
                .filter(log -> roles.test(log.meter().role())
                        && log.meter().inPlaceOn(account.contract().start()))
                .filter(log -> logs.stream()
                        .noneMatch(
                                other -> log.meter().id().equals(other.meter().replaces())
                                        && other.meter()
                                                .inPlaceOn(account.contract().start())))
                .map(log -> history(log, cutoff, account).over(days))
                .toList();
        // A shared meter's use is the neighbours' too.
        return uses.isEmpty()
                        || uses.contains(Optional.empty())
                        || logs.stream().anyMatch(log -> !log.shares().isEmpty())
                ? Optional.empty()
                : Optional.of(
                        Volume.sum(uses, use -> Volume.rounded(use.orElseThrow().use())));
    }

    private PastConsumption history(MeterLog log, ReadingCutoff cutoff, Account account) {
        return PastConsumption.of(log, logs, cutoff, account.contract().end());
    }

    public Optional<MeterLog> log(String meter) {
        return logs.stream().filter(log -> log.meter().id().equals(meter)).findFirst();
    }

    public List<DayRange> daysMeasuredBy(Predicate<MeterRole> roles) {
        return meters(roles).flatMap(meter -> meter.measuredDays().stream()).toList();
    }

    /** Whether any meter but a deduction meter was in place on one of the days. */
    public boolean anyIn(DayRange days) {
        return meters(role -> role != MeterRole.DEDUCTION)
                .anyMatch(meter -> !meter.installed().isAfter(days.last())
                        && !meter.exit(null).isBefore(days.first()));
    }

    /** The account's facts, with those that its meters give on the period's last day. */
    public Facts facts(BillingPeriod period) {
        Set<MeterRole> roles = meters(role -> true)
                .filter(meter -> meter.inPlaceOn(period.lastDay()))
                .map(Meter::role)
                .collect(Collectors.toCollection(HashSet::new));
        boolean deduction = roles.remove(MeterRole.DEDUCTION);
        String basis = roles.isEmpty() ? "norm" : roles.contains(MeterRole.FLAT) ? "flat" : "meter";
        return period.account().facts().with(Facts.BASIS, basis).with(Facts.DEDUCTION, deduction ? "yes" : "no");
    }

    private Stream<Meter> meters(Predicate<MeterRole> roles) {
        return logs.stream().map(MeterLog::meter).filter(meter -> roles.test(meter.role()));
    }

    public List<MeterLog> logs() {
        return logs;
    }
}
