package pl.zdroj.rating.schedule;

import java.time.LocalDate;
import java.util.Optional;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.request.RunRequest;

/** A start that is a year or two wrong shows in an account that begins long before the others, with no reading to bear it out. */
public final class LateStart {
    /** Under a year, so that a start whose year is off by one is caught. */
    private static final int LATE_MONTHS = 10;

    /** A yearly account's first period begins that long ago too, but is billed soon after it ends. */
    private static final int OVERDUE_MONTHS = 3;

    private static final String MESSAGE = "hold.late_start";

    private LateStart() {}

    /** A run that is limited to the account by name says that its start is right. */
    public static Optional<Hold> in(AccountData data, BillingPeriod period, RunRequest request, LocalDate today) {
        LocalDate start = period.account().contract().start();
        LocalDate longAgo = today.minusMonths(LATE_MONTHS);
        return period.days().first().equals(start)
                        && start.isBefore(longAgo)
                        && period.lastDay().isBefore(today.minusMonths(OVERDUE_MONTHS))
                        && (request.only() == null || !request.only().accounts().contains(data.id()))
                        && data.meters().logs().stream()
                                .flatMap(log -> log.entries().stream())
                                .map(entry -> entry.reading().date())
                                .noneMatch(day -> day.isAfter(start) && day.isBefore(today.minusMonths(OVERDUE_MONTHS)))
                        && data.ties().longBeforeOthers().test(start)
                ? Optional.of(Hold.of(HoldReason.BAD_ROW, MESSAGE, start, data.id()))
                : Optional.empty();
    }

    public static boolean isCauseOf(Hold hold) {
        return hold.message().isOf(MESSAGE);
    }
}
