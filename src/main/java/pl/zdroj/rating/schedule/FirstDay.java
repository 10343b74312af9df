package pl.zdroj.rating.schedule;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.metering.Reading;

/**
 * Where an account from another system begins here. Routes end in different months, so it need not be the job's day.
 *
 * @param oldReadingDay the last day whose readings that system billed; none for the day before the first
 */
public record FirstDay(LocalDate day, @Nullable LocalDate oldReadingDay) {
    /** For an account that has not been billed here. None if it simply begins on its start. */
    static Optional<FirstDay> of(AccountData data, @Nullable LocalDate goLive) {
        if (goLive == null && OldCoverage.stated(data).isEmpty()) {
            return Optional.empty();
        }
        return contractStart(data)
                .flatMap(start -> OldCoverage.stated(data)
                        .or(() -> Optional.ofNullable(goLive).flatMap(day -> lastRoundBefore(day, data)))
                        // A start on the job's day is not the contract's, but only says that the account is to be
                        // billed here.
                        .filter(old -> !start.isAfter(old.dayAfter()) || start.equals(goLive))
                        .map(old -> new FirstDay(old.dayAfter(), lastReadingBilled(old, data, goLive)))
                        .or(() -> Optional.ofNullable(goLive)
                                .filter(day -> !start.isAfter(day))
                                .map(day -> new FirstDay(day, null))));
    }

    static Optional<LocalDate> contractStart(AccountData data) {
        return Optional.of(data.rows())
                .filter(rows -> !rows.isEmpty())
                .map(rows -> new AccountRows(rows).on(Days.ALWAYS))
                .filter(row -> row.contract().hasPeriods())
                .map(row -> row.contract().begun());
    }

    /** After a whole cycle more, another old invoice has probably been issued and not brought along. */
    private static Optional<OldCoverage> lastRoundBefore(LocalDate goLive, AccountData data) {
        int cycle = new AccountRows(data.rows()).on(goLive).contract().cycle();
        return OldCoverage.invoiced(data)
                .filter(old -> old.dayAfter().plusMonths(cycle).isAfter(goLive));
    }

    /** Many systems date a line by its period, though the meter was read a few days later. */
    private static LocalDate lastReadingBilled(OldCoverage old, AccountData data, @Nullable LocalDate goLive) {
        LocalDate aim = old.useTo();
        DayRange window = new DayRange(
                aim.minusDays(Reading.WINDOW_DAYS),
                goLive == null
                        ? aim
                        : Days.later(aim, Days.earlier(aim.plusDays(Reading.WINDOW_DAYS), goLive.minusDays(1))));
        return data.meters().logs().stream()
                .flatMap(log -> log.entries().stream()
                        .map(entry -> entry.reading().date())
                        .filter(window::contains)
                        .min(Days.byNearnessTo(aim))
                        .stream())
                .max(Comparator.naturalOrder())
                .map(read -> Days.later(read, aim))
                .orElse(aim);
    }
}
