package pl.zdroj.rating.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.zdroj.account.Account;
import pl.zdroj.account.AccountRows;
import pl.zdroj.metering.Meter;
import pl.zdroj.text.Text;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Days;

/** Days on which the meters' rows would have the same water billed twice. A period with one of them is held. */
public record DoubledDays(DayRange days, Text why) {
    /** The days that a meter measures for an account between its start and end. */
    public static Optional<DayRange> billedDays(Meter meter, List<Account> rows) {
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Account account = new AccountRows(rows).on(Days.ALWAYS);
        return DayRange.ifAny(Days.later(meter.installed().plusDays(1), account.start()), meter.exit(account.end()));
    }

    /** Where a meter measures for two accounts at once. */
    public static Optional<DoubledDays> shared(Meter own, List<Account> ownRows, Meter other, List<Account> otherRows) {
        return billedDays(own, ownRows)
                .flatMap(days -> billedDays(other, otherRows).flatMap(days::overlap))
                .map(days -> new DoubledDays(
                        days,
                        Text.of("hold.shared_meter", own.id(), otherRows.get(0).id(), days.first())));
    }

    /** Where one of an account's meters goes on measuring beside the one that replaces it. */
    public static List<DoubledDays> replaced(List<Meter> meters) {
        List<DoubledDays> doubled = new ArrayList<>();
        for (Meter next :
                meters.stream().filter(meter -> meter.replaces() != null).toList()) {
            meters.stream()
                    .filter(old -> old.id().equals(next.replaces()) && !old.equals(next))
                    .flatMap(old ->
                            old
                                    .measuredDays()
                                    .flatMap(days -> next.measuredDays().flatMap(days::overlap))
                                    .stream())
                    .forEach(days -> doubled.add(new DoubledDays(
                            days,
                            Text.of(
                                    "hold.not_removed",
                                    next.id(),
                                    requireNonNull(next.replaces()),
                                    next.installed()))));
        }
        return doubled;
    }
}
