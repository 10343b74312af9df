package pl.zdroj.metering;

import java.time.LocalDate;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Days;
import pl.zdroj.values.Ratio;
import pl.zdroj.values.Volume;

/** A quantity that grows day by day within one invoice. The total is rounded, never the parts, so the parts add up. */
public interface RunningTotal {
    Ratio exactlyUpTo(LocalDate day);

    default Volume upTo(LocalDate day) {
        return Volume.rounded(exactlyUpTo(day));
    }

    default Volume in(DayRange days) {
        return upTo(days.last()).minus(upTo(days.dayBefore()));
    }

    default Volume total() {
        return upTo(Days.NEVER);
    }
}
