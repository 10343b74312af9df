package pl.zdroj.rating.metering;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.account.Outcome;

/** Chooses where a meter opens and closes on an invoice. */
final class OpeningAndClosing {
    private static final int OPENING_DAYS = 11;

    private final Meter meter;
    private final List<Reading> readings;
    private final BillingPeriod period;

    OpeningAndClosing(Meter meter, List<Reading> readings, BillingPeriod period) {
        this.meter = meter;
        this.readings = readings;
        this.period = period;
    }

    /** Where a meter opens on its first invoice. */
    Outcome<Position> firstOpening() {
        LocalDate start = period.account().contract().start();
        LocalDate firstDay = Days.later(start, meter.installed());
        LocalDate contract = period.account().contract().originalStart();
        // The previous system billed up to its last reading, however old, but one from before the contract was the last
        // owner's.
        LocalDate earliest = contract != null && !start.isAfter(contract)
                ? Days.ALWAYS
                : requireNonNullElse(contract, start).minusDays(OPENING_DAYS);
        LocalDate latest = requireNonNullElse(period.account().contract().oldReadingDay(), start.minusDays(1));
        return latestIn(new DayRange(Days.earlier(earliest, latest), latest))
                .or(() -> latestIn(new DayRange(firstDay, firstDay)))
                .map(reading -> Outcome.of(Position.at(reading)))
                .orElseGet(() -> meter.installed().isBefore(start)
                        ? (contract != null
                                ? missing("hold.no_earlier_reading", meter.id(), start)
                                : missing("hold.no_opening", meter.id(), new DayRange(earliest, start)))
                        : missing("hold.no_first_reading", meter.id(), firstDay));
    }

    Outcome<LocalDate> closingDay(Position opening, LocalDate runDate) {
        LocalDate exit = meter.exit(period.account().contract().end());
        boolean leaves = !exit.isAfter(period.lastDay());
        LocalDate aim = leaves ? exit : period.lastDay();
        DayRange window = leaves
                ? new DayRange(aim, aim)
                : new DayRange(aim.minusDays(Reading.WINDOW_DAYS), aim.plusDays(Reading.WINDOW_DAYS));
        Optional<LocalDate> nearest = readings.stream()
                .map(Reading::date)
                .filter(day -> window.contains(day) && !day.isBefore(opening.day()))
                .min(Days.byNearnessTo(aim));
        if (nearest.isPresent()) {
            return Outcome.of(nearest.get());
        }
        boolean waitIsOver = Days.between(aim, runDate) > Reading.WINDOW_DAYS || (!leaves && period.isForecast());
        if (waitIsOver && meter.role() == MeterRole.DEDUCTION) {
            LocalDate latest =
                    latestIn(new DayRange(Days.ALWAYS, aim)).map(Reading::date).orElse(opening.day());
            return Outcome.of(Days.later(latest, opening.day()));
        }
        if (leaves) {
            return missing("hold.no_exit_reading", meter.id(), exit);
        }
        if (waitIsOver) {
            return Outcome.of(Days.later(aim, opening.day()));
        }
        String key = meter.role() == MeterRole.DEDUCTION ? "hold.no_deduction_reading" : "hold.no_closing";
        return missing(key, meter.id(), window, window.last().plusDays(1));
    }

    private Optional<Reading> latestIn(DayRange days) {
        return readings.stream()
                .filter(reading -> days.contains(reading.date()))
                .reduce((earlier, later) -> later);
    }

    private static <T> Outcome<T> missing(String key, Object... arguments) {
        return Outcome.held(HoldReason.READING_MISSING, key, arguments);
    }
}
