package pl.zdroj.platform.values;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.Set;

/** Polish working days (art. 115 of the civil code). */
public final class WorkingDays {
    private static final Set<MonthDay> HOLIDAYS = Set.of(
            MonthDay.of(1, 1),
            MonthDay.of(1, 6),
            MonthDay.of(5, 1),
            MonthDay.of(5, 3),
            MonthDay.of(8, 15),
            MonthDay.of(11, 1),
            MonthDay.of(11, 11),
            MonthDay.of(12, 25),
            MonthDay.of(12, 26));
    private static final MonthDay CHRISTMAS_EVE = MonthDay.of(12, 24);
    private static final int CHRISTMAS_EVE_FREE_SINCE = 2025;
    private static final int EASTER_TO_CORPUS_CHRISTI = 60;

    private WorkingDays() {}

    public static LocalDate onOrAfter(LocalDate day) {
        return isFree(day) ? onOrAfter(day.plusDays(1)) : day;
    }

    /** The last one before a day. */
    public static LocalDate before(LocalDate day) {
        return isFree(day.minusDays(1)) ? before(day.minusDays(1)) : day.minusDays(1);
    }

    private static boolean isFree(LocalDate day) {
        long afterEaster = Days.between(easter(day.getYear()), day);
        return day.getDayOfWeek() == DayOfWeek.SATURDAY
                || day.getDayOfWeek() == DayOfWeek.SUNDAY
                || HOLIDAYS.contains(MonthDay.from(day))
                || (MonthDay.from(day).equals(CHRISTMAS_EVE) && day.getYear() >= CHRISTMAS_EVE_FREE_SINCE)
                || afterEaster == 1
                || afterEaster == EASTER_TO_CORPUS_CHRISTI;
    }

    /** The Sunday after the ecclesiastical full moon of spring, in the Gregorian calendar. */
    private static LocalDate easter(int year) {
        int century = year / 100;
        int lunarCycle = year % 19;
        int moon = (19 * lunarCycle + 15 + century - century / 4 - (8 * century + 13) / 25) % 30;
        int afterEquinox = moon == 29 || (moon == 28 && lunarCycle > 10) ? moon - 1 : moon;
        return LocalDate.of(year, 3, 21).plusDays(afterEquinox).with(TemporalAdjusters.next(DayOfWeek.SUNDAY));
    }
}
