package pl.zdroj.rating.bill;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.Position;

/**
 * An account's billing history. The latest period is all that an ordinary run needs; the rest is fetched on demand.
 *
 * @param staleSince the earliest day for which data has changed since it was billed
 */
public record Past(@Nullable BilledPeriod latest, @Nullable LocalDate staleSince, Archive archive) {
    public static final Past NONE = new Past(null, null, day -> List.of());

    @FunctionalInterface
    public interface Archive {
        /** The periods whose {@link CarryOver#dataUsedTo} is on or after the day and the one before them, oldest first. */
        List<BilledPeriod> reaching(LocalDate day);
    }

    public CarryOver carryOver() {
        return latest == null ? CarryOver.NEW : latest.bill().after();
    }

    public boolean isLatest(BilledPeriod period) {
        return latest != null
                && period.bill().extra() == null
                && latest.bill().period().first().equals(period.bill().period().first());
    }

    /** The first day whose reading the account's next calculation is likely to look at. */
    public LocalDate needsReadingsSince(Meter meter) {
        Position billedTo = carryOver().meters().get(meter.id());
        return billedTo == null || staleSince != null
                ? Days.ALWAYS
                : billedTo.base().date();
    }

    /** The periods that end on or after the day, oldest first. */
    public List<BilledPeriod> endingFrom(LocalDate day) {
        if (latest == null || latest.bill().period().last().isBefore(day)) {
            return List.of();
        }
        if (!latest.bill().period().first().isAfter(day)) {
            return List.of(latest);
        }
        return archive.reaching(day).stream()
                .filter(period -> !period.bill().period().last().isBefore(day))
                .toList();
    }
}
