package pl.zdroj.rating.metering;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Days;

/**
 * A meter with its readings, oldest first. An ordinary bill needs only the recent ones, so the years before them are
 * fetched on demand.
 *
 * @param recent all from the day {@code since} on
 * @param shares the account's, oldest first; none if the meter is all its own
 */
public record MeterLog(
        Meter meter, LocalDate since, List<Entry> recent, Supplier<List<Entry>> all, List<Share> shares) {

    /** @param firstImport the import that first brought a reading for this day, whatever its value was then */
    public record Entry(Reading reading, long firstImport) {}

    public MeterLog(Meter meter, List<Entry> all) {
        this(meter, Days.ALWAYS, all, () -> all, List.of());
    }

    public Optional<Reading> readingOn(LocalDate day) {
        return entries().stream()
                .map(Entry::reading)
                .filter(reading -> reading.date().equals(day))
                .findFirst();
    }

    public List<Entry> entries() {
        return since.equals(Days.ALWAYS) ? recent : all.get();
    }

    /** The readings that count for the account, from the meter's installation to its exit. */
    public List<Reading> seen(ReadingCutoff cutoff, @Nullable LocalDate accountEnd) {
        return seenFrom(null, cutoff, accountEnd);
    }

    /** Those of them that billing on from a position looks at. With no position, that is all. */
    List<Reading> seenFrom(@Nullable Position billedTo, ReadingCutoff cutoff, @Nullable LocalDate accountEnd) {
        LocalDate first = Days.later(
                meter.installed(),
                billedTo == null ? Days.ALWAYS : billedTo.base().date());
        LocalDate last = Days.earlier(meter.exit(accountEnd), cutoff.date());
        List<Reading> seen = new ArrayList<>();
        for (Entry entry : first.isBefore(since) ? entries() : recent) {
            LocalDate day = entry.reading().date();
            if (entry.firstImport() <= cutoff.lastImport() && !day.isBefore(first) && !day.isAfter(last)) {
                seen.add(entry.reading());
            }
        }
        return seen;
    }
}
