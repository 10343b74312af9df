package pl.zdroj.metering;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.values.Days;

/** A meter with all its readings, oldest first. */
public record MeterLog(Meter meter, List<Entry> entries) {
    /** @param firstImport the import that first brought a reading for this day, whatever its value was then */
    public record Entry(Reading reading, long firstImport) {}

    /** The readings that count for the account, from the meter's installation to its exit. */
    public List<Reading> seen(Sight sight, @Nullable LocalDate accountEnd) {
        LocalDate last = Days.earlier(meter.exit(accountEnd), sight.date());
        return entries.stream()
                .filter(entry -> entry.firstImport() <= sight.lastImport())
                .map(Entry::reading)
                .filter(reading -> !reading.date().isBefore(meter.installed())
                        && !reading.date().isAfter(last))
                .toList();
    }
}
