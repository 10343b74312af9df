package pl.zdroj.rating.metering;

import java.time.LocalDate;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.values.Volume;

/**
 * The point that a meter has been billed to.
 *
 * @param base the last reading billed, on or before {@code day}
 * @param billedAhead what was billed for the days after that reading, which the next one settles
 */
@StoredAs("day base billedAhead")
public record Position(LocalDate day, Reading base, Volume billedAhead) {
    static Position at(Reading reading) {
        return new Position(reading.date(), reading, Volume.ZERO);
    }

    Position after(Stretch stretch) {
        return new Position(stretch.days().last(), base, billedAhead.plus(stretch.volume()));
    }

    /** What the dial is taken to show. */
    public Volume state() {
        return base.value().plus(billedAhead);
    }

    public boolean isAtReading() {
        return day.equals(base.date());
    }
}
