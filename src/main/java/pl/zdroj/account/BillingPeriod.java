package pl.zdroj.account;

import java.time.LocalDate;
import pl.zdroj.values.DayRange;

/** The days of one invoice, and the account's row that they are billed by. */
public record BillingPeriod(Account account, DayRange days) {
    public LocalDate lastDay() {
        return days.last();
    }
}
