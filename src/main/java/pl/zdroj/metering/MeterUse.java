package pl.zdroj.metering;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Days;
import pl.zdroj.values.Ratio;

/** What one meter contributes to one invoice, with the working. */
public record MeterUse(
        String meter, MeterRole role, Position opening, Position closing, List<Stretch> stretches, Sight sight)
        implements RunningTotal {

    @Override
    public Ratio exactlyUpTo(LocalDate day) {
        DayRange soFar = new DayRange(Days.ALWAYS, day);
        return Stretch.within(stretches, soFar);
    }

    public Optional<DayRange> days() {
        return DayRange.ifAny(opening.day().plusDays(1), closing.day());
    }

    public boolean isEstimated() {
        return stretches.stream().anyMatch(stretch -> stretch.source() == Stretch.Source.ESTIMATED);
    }

    /** The days of the readings that it rests on, beyond the opening. */
    public List<LocalDate> readingDays() {
        return stretches.stream()
                .flatMap(stretch -> Stream.ofNullable(stretch.reading()))
                .map(Reading::date)
                .toList();
    }
}
