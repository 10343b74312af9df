package pl.zdroj.delivery.ksef.client;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.WorkingDays;

/** The days on which the Ministry announced that KSeF had failed, or was unavailable. They move the deadlines. */
public record Announcements(List<DayRange> failures, List<DayRange> unavailable) {
    private static final int WORKING_DAYS_AFTER_FAILURE = 7;

    public Announcements {
        failures =
                failures.stream().sorted(Comparator.comparing(DayRange::first)).toList();
    }

    /**
     * The last day for sending a document: the working day after its issue (art. 106nda of the VAT act), or after the end
     * of the unavailability in which it was issued (106nh). Each failure that comes before that day is out starts a new
     * term (106nf, 106nha).
     */
    public LocalDate deadline(LocalDate issued) {
        LocalDate deadline = workingDaysAfter(
                unavailable.stream()
                        .filter(days -> days.contains(issued))
                        .map(DayRange::last)
                        .reduce(issued, Days::later),
                1);
        for (DayRange failure : failures) {
            if (!failure.last().isBefore(issued) && !failure.first().isAfter(deadline)) {
                deadline = Days.later(deadline, workingDaysAfter(failure.last(), WORKING_DAYS_AFTER_FAILURE));
            }
        }
        return deadline;
    }

    private static LocalDate workingDaysAfter(LocalDate day, int count) {
        return count == 0 ? day : workingDaysAfter(WorkingDays.onOrAfter(day.plusDays(1)), count - 1);
    }
}
