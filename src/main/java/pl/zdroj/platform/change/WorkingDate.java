package pl.zdroj.platform.change;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Supplier;
import pl.zdroj.platform.values.Days;

/** The day on which work is booked: today, unless a rehearsal has run ahead of it. */
public record WorkingDate(Clock clock, Supplier<Optional<LocalDate>> lastRun) {
    public LocalDate get() {
        return Days.later(today(), lastRun.get().orElse(null));
    }

    public LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), Days.POLAND);
    }
}
