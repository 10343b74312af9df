package pl.zdroj.register.readings;

import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.bill.DoubledDays;
import pl.zdroj.rating.metering.MeterLog;

/** Which of a meter's readings are one customer's, and not the last or the next owner's. */
public final class OwnReadings {
    private OwnReadings() {}

    public static Optional<DayRange> of(MeterLog log, List<Account> rows) {
        return DoubledDays.billedDays(log.meter(), rows).map(days -> new DayRange(days.dayBefore(), days.last()));
    }
}
