package pl.zdroj.rating.metering;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.tariffs.model.EstimateMethod;

/** Walks one meter from its opening to its closing day, one stretch for each reading on the way. */
final class MeterConsumption {
    private final Meter meter;
    private final List<Reading> readings;
    private final Supplier<PastConsumption> history;
    private final EstimateRules rules;

    MeterConsumption(Meter meter, List<Reading> readings, Supplier<PastConsumption> history, EstimateRules rules) {
        this.meter = meter;
        this.readings = readings;
        this.history = history;
        this.rules = rules;
    }

    Outcome<MeterUse> between(Position opening, LocalDate closingDay, ReadingCutoff cutoff) {
        List<Stretch> stretches = new ArrayList<>();
        Position at = opening;
        Iterator<Reading> ahead = readings.stream()
                .filter(reading -> reading.date().isAfter(opening.day()))
                .iterator();
        while (at.day().isBefore(closingDay)) {
            Reading next = ahead.hasNext() ? ahead.next() : null;
            Reading reached = next != null && !next.date().isAfter(closingDay) ? next : null;
            Outcome<Stretch> step = reached != null ? upToReading(at, reached) : upToDay(at, closingDay, next);
            if (!(step instanceof Outcome.Done<Stretch> done)) {
                return step.map(none -> use(opening, opening, List.of(), cutoff));
            }
            stretches.add(done.value());
            at = reached != null ? Position.at(reached) : at.after(done.value());
        }
        return Outcome.of(use(opening, at, stretches, cutoff));
    }

    /** The last reading, if none on the way from the position is lower than the one before. */
    Outcome<Reading> withoutGoingBack(Position from) {
        Outcome<Reading> reached = Outcome.of(from.base());
        for (Reading next : readings) {
            if (next.date().isAfter(from.base().date())) {
                reached = reached.then(last ->
                        next.isFaulty() ? Outcome.of(next) : used(last, next).map(use -> next));
            }
        }
        return reached;
    }

    private MeterUse use(Position opening, Position closing, List<Stretch> stretches, ReadingCutoff cutoff) {
        return new MeterUse(meter.id(), meter.role(), opening, closing, stretches, cutoff, null);
    }

    private Outcome<Stretch> upToDay(Position at, LocalDate day, @Nullable Reading later) {
        if (later == null) {
            return unread(DayRange.after(at.day(), day));
        } else if (later.leavesUseUnknown()) {
            return estimate(DayRange.after(at.day(), day), null, Volume.ZERO);
        }
        return upToReading(at, later).map(whole -> whole.interpolatedTo(day));
    }

    /** Days after the last reading that the run sees. The next one settles them, so a forecast may well be 0. */
    private Outcome<Stretch> unread(DayRange days) {
        Ratio agreed = rules.agreedDaily();
        if (agreed != null) {
            return Outcome.of(forecast(days, Volume.rounded(agreed.times(days.length())), null));
        }
        Outcome<Stretch> estimated = estimate(days, null, Volume.ZERO);
        return !rules.forecastPeriod()
                ? estimated
                : Outcome.of(estimated
                        .result()
                        .map(stretch -> forecast(days, stretch.volume(), stretch.estimate()))
                        .orElseGet(() -> forecast(days, Volume.ZERO, null)));
    }

    private static Stretch forecast(DayRange days, Volume volume, @Nullable Estimate working) {
        return new Stretch(days, volume, Stretch.Source.FORECAST, null, Volume.ZERO, false, working);
    }

    private Outcome<Stretch> upToReading(Position at, Reading next) {
        DayRange days = DayRange.after(at.day(), next.date());
        if (meter.role() == MeterRole.DEDUCTION && next.isFaulty()) {
            return Outcome.of(
                    new Stretch(days, Volume.ZERO, Stretch.Source.NOT_DEDUCTED, next, Volume.ZERO, false, null));
        }
        return settle(at)
                .then(settled -> next.leavesUseUnknown()
                        ? estimate(days, next, settled.surplus())
                        : measure(days, settled, next))
                .then(stretch ->
                        stretch.volume().isNegative() && !givesBack(at) ? overbilled(at, next) : Outcome.of(stretch));
    }

    /** Whether a negative quantity can only come from the previous system's estimate, and not from one that we could correct. */
    private static boolean givesBack(Position at) {
        return at.base().status() == Reading.Status.ESTIMATED
                && at.billedAhead().compareTo(Volume.ZERO) <= 0;
    }

    private Outcome<Stretch> measure(DayRange days, Settled settled, Reading next) {
        Volume billed = settled.billedSince().plus(settled.surplus());
        Stretch.Source source = next.isFaulty() ? Stretch.Source.AGREED : Stretch.Source.MEASURED;
        boolean rollover =
                !next.isFaulty() && next.value().compareTo(settled.reading().value()) < 0;
        return used(settled.reading(), next)
                .map(use -> new Stretch(
                        days, use.minus(billed), source, next, billed, rollover && !use.isNegative(), null));
    }

    /**
     * What was billed ahead, set against readings that arrived late for days already billed.
     *
     * @param reading the last reading up to the billed point
     * @param billedSince what was billed for the days after it
     * @param surplus how much more was billed for the days before it than they turned out to need
     */
    private record Settled(Reading reading, Volume billedSince, Volume surplus) {}

    private Outcome<Settled> settle(Position at) {
        Outcome<Settled> settled = Outcome.of(new Settled(at.base(), at.billedAhead(), Volume.ZERO));
        for (Reading late : readings) {
            if (late.date().isAfter(at.base().date()) && !late.date().isAfter(at.day())) {
                settled = settled.then(before -> settle(before, late, at.day()));
            }
        }
        return settled;
    }

    private Outcome<Settled> settle(Settled before, Reading late, LocalDate billedTo) {
        LocalDate from = before.reading().date();
        Volume billed = Volume.rounded(
                before.billedSince().share(Days.between(from, late.date()), Days.between(from, billedTo)));
        // The estimate for a faulty stretch is never trued up.
        Outcome<Volume> used = late.leavesUseUnknown() ? Outcome.of(billed) : used(before.reading(), late);
        return used.map(use -> new Settled(
                late,
                before.billedSince().minus(billed),
                before.surplus().plus(billed).minus(use)));
    }

    private Outcome<Volume> used(Reading from, Reading to) {
        Volume agreed = to.quantity();
        if (to.isFaulty() && agreed != null) {
            return Outcome.of(agreed);
        }
        return meter.shownBetween(from, to)
                .or(() -> Optional.of(to.value().minus(from.value()))
                        .filter(lower -> from.status() == Reading.Status.ESTIMATED))
                .map(Outcome::of)
                .orElseGet(() -> Outcome.held(
                        HoldReason.READING_BACKWARDS,
                        "hold.backwards",
                        meter.id(),
                        to.value(),
                        to.date(),
                        from.value(),
                        from.date()));
    }

    private Outcome<Stretch> estimate(DayRange days, @Nullable Reading faulty, Volume surplus) {
        PastConsumption past = history.get().upTo(days.dayBefore());
        for (EstimateMethod method : rules.methods()) {
            Optional<PastConsumption.Average> found = past.average(method, days);
            if (found.isPresent()) {
                PastConsumption.Average average = found.get();
                Volume volume = Volume.rounded(average.perDay().times(days.length()));
                Estimate working =
                        new Estimate(method, average.days(), average.knownDays(), Volume.rounded(average.use()));
                return Outcome.of(new Stretch(
                        days, volume.minus(surplus), Stretch.Source.ESTIMATED, faulty, surplus, false, working));
            }
        }
        String key = faulty == null ? "hold.cannot_estimate" : "hold.cannot_estimate_faulty";
        return Outcome.held(HoldReason.CANNOT_ESTIMATE, key, meter.id(), days, days.last());
    }

    private Outcome<Stretch> overbilled(Position at, Reading next) {
        Hold hold = Hold.of(
                HoldReason.READING_BACKWARDS,
                "hold.overbilled",
                meter.id(),
                next.date(),
                at.billedAhead(),
                at.base().date());
        return new Outcome.Overbilled<>(meter.id(), at.base().date(), hold);
    }
}
