package pl.zdroj.rating.bill;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.Share;

/** Days on which the rows of a meter would not have its water billed exactly once. A period with one of them is held. */
public record DoubledDays(String meter, DayRange days, Text why) {
    /** A meter on one account. */
    public record Placement(String account, DayRange days, List<Share> shares) {
        /** None if it measures nothing between the account's start and end. */
        public static Optional<Placement> of(Meter meter, List<Share> shares, List<Account> rows) {
            return billedDays(meter, rows).map(days -> new Placement(rows.get(0).id(), days, shares));
        }

        /** Whether another account's row of the meter reaches back over days of this one, from before it began. */
        public boolean precedes(Meter others, List<Account> othersRows) {
            return days.last().isAfter(others.installed())
                    && days.first()
                            .isBefore(new AccountRows(othersRows)
                                    .on(Days.ALWAYS)
                                    .contract()
                                    .start());
        }
    }

    /** The days that a meter measures for an account between its start and end. */
    public static Optional<DayRange> billedDays(Meter meter, List<Account> rows) {
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Account account = new AccountRows(rows).on(Days.ALWAYS);
        return DayRange.ifAny(
                Days.later(meter.installed().plusDays(1), account.contract().start()),
                meter.exit(account.contract().end()));
    }

    /** Where the shares of the accounts that a meter measures for do not add up to the whole. */
    public static List<DoubledDays> shared(String meter, String account, List<Placement> placements) {
        List<LocalDate> edges = placements.stream()
                .flatMap(placement -> Stream.concat(
                        Stream.of(
                                placement.days().first(),
                                placement.days().last().plusDays(1)),
                        placement.shares().stream().map(Share::from)))
                .toList();
        List<DoubledDays> doubled = new ArrayList<>();
        for (DayRange days : new DayRange(Days.ALWAYS, Days.NEVER).cutAt(edges)) {
            List<Placement> sharing = placements.stream()
                    .filter(placement -> placement.days().contains(days.first()))
                    .toList();
            BigDecimal sum = sharing.stream()
                    .map(placement -> Share.on(days.first(), placement.shares()))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            if (!sharing.isEmpty() && sum.compareTo(Share.WHOLE) != 0) {
                List<String> accounts = sharing.stream().map(Placement::account).toList();
                doubled.add(new DoubledDays(
                        meter,
                        days,
                        sharing.stream()
                                        .allMatch(
                                                placement -> placement.shares().isEmpty())
                                ? Text.of(
                                        "hold.shared_meter",
                                        meter,
                                        accounts.stream()
                                                .filter(other -> !other.equals(account))
                                                .toList(),
                                        days.first())
                                : Text.of("hold.shares", meter, days.first(), accounts, sum)));
            }
        }
        return doubled;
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
                            next.id(),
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
