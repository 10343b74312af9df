package pl.zdroj.rating.account;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Ratio;

/**
 * The days of one bill, and the account's row that they are billed by.
 *
 * @param share none for a period on the calendar
 */
public record BillingPeriod(
        Account account, DayRange days, @Nullable FeeShare share) {
    public LocalDate lastDay() {
        return days.last();
    }

    /** How many months a whole period has. */
    public int cycle() {
        return share == null ? account.contract().cycle() : share.cycle();
    }

    /** How many whole periods some of its days make. */
    public Ratio periodsIn(DayRange part) {
        return share == null ? account.contract().billingCycle().periodsIn(part) : share.periodsIn(part);
    }

    /** Whether it is invoiced between two readings, and so waits for none. */
    public boolean isForecast() {
        Integer readEvery = account.arranged().readEvery();
        Cycle cycle = account.contract().billingCycle();
        return readEvery != null
                && Math.floorMod(cycle.wholePeriodOf(days.last()).last().getMonthValue() - cycle.endsIn(), readEvery)
                        != 0;
    }
}
