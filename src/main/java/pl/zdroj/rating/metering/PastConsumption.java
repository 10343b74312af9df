package pl.zdroj.rating.metering;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.tariffs.model.EstimateMethod;

/** A meter's soundly measured past, including that of the meters that it replaced. */
final class PastConsumption {
    private final List<Stretch> stretches;

    private PastConsumption(List<Stretch> stretches) {
        this.stretches = stretches;
    }

    static PastConsumption of(
            MeterLog log, List<MeterLog> accountsMeters, ReadingCutoff cutoff, @Nullable LocalDate accountEnd) {
        List<Stretch> stretches = new ArrayList<>();
        Set<String> visited = new HashSet<>();
        Optional<MeterLog> current = Optional.of(log);
        while (current.isPresent() && visited.add(current.get().meter().id())) {
            Meter meter = current.get().meter();
            List<Reading> readings = current.get().seen(cutoff, accountEnd);
            for (int i = 1; i < readings.size(); i++) {
                sound(meter, readings.get(i - 1), readings.get(i)).ifPresent(stretches::add);
            }
            current = accountsMeters.stream()
                    .filter(other -> other.meter().id().equals(meter.replaces()))
                    .findFirst();
        }
        return new PastConsumption(stretches);
    }

    private static Optional<Stretch> sound(Meter meter, Reading from, Reading to) {
        if (!from.wasRead() || !to.wasRead() || to.isFaulty()) {
            return Optional.empty();
        }
        DayRange days = DayRange.after(from.date(), to.date());
        return meter.shownBetween(from, to)
                .map(use -> new Stretch(days, use, Stretch.Source.MEASURED, to, Volume.ZERO, false, null));
    }

    PastConsumption upTo(LocalDate day) {
        return new PastConsumption(stretches.stream()
                .filter(stretch -> !stretch.days().last().isAfter(day))
                .toList());
    }

    /** Use over some past days, of which {@code knownDays} were measured. */
    record Average(DayRange days, long knownDays, Ratio use) {
        Ratio perDay() {
            return use.over(knownDays);
        }
    }

    /** The past days that a method averages in order to estimate {@code days}, if all of them are known. */
    Optional<Average> average(EstimateMethod method, DayRange days) {
        LocalDate lastYear = days.last().minusYears(1);
        return switch (method) {
            case LAST_3_MONTHS ->
                span().flatMap(all -> over(DayRange.after(all.last().minusMonths(3), all.last())));
            case SAME_PERIOD_LAST_YEAR ->
                DayRange.ifAny(days.dayBefore().minusYears(1).plusDays(1), lastYear)
                        .flatMap(this::over);
            case LAST_YEAR_AVERAGE ->
                over(new DayRange(lastYear.withDayOfYear(1), lastYear.withDayOfYear(lastYear.lengthOfYear())));
            case WHOLE_HISTORY -> whole();
        };
    }

    Optional<Average> whole() {
        return span().map(all -> new Average(all, all.length() - unknownDays(all), useIn(all)));
    }

    Optional<Average> over(DayRange days) {
        return unknownDays(days) == 0 ? Optional.of(new Average(days, days.length(), useIn(days))) : Optional.empty();
    }

    private Optional<DayRange> span() {
        return stretches.stream().map(Stretch::days).reduce(DayRange::spanning);
    }

    private long unknownDays(DayRange days) {
        BitSet known = new BitSet();
        for (Stretch stretch : stretches) {
            stretch.days().overlap(days).ifPresent(shared -> {
                int offset = (int) Days.between(days.first(), shared.first());
                known.set(offset, offset + (int) shared.length());
            });
        }
        return days.length() - known.cardinality();
    }

    private Ratio useIn(DayRange days) {
        return Stretch.within(stretches, days);
    }
}
