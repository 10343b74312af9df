package pl.zdroj.rating.metering;

import java.time.LocalDate;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.Volume;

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
