package pl.zdroj.rating.schedule;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.metering.Reading;

/** Where an account's first period here does not simply follow on from the previous system's last. */
public final class Continuity {
    private Continuity() {}

    public enum BreakType implements Keyword {
        /** Days that neither system bills. */
        GAP,
        /** Days that the previous system billed, although they are meant to be billed here. */
        OVERLAP,
        /** Its periods would end in other months than before. */
        MONTHS
    }

    public record Break(String account, BreakType kind, DayRange days, Text message) {}

    /** None once it has been billed here. */
    public static List<Break> breaks(AccountData stored, Rules rules) {
        if (stored.past().latest() != null || FirstDay.contractStart(stored).isEmpty()) {
            return List.of();
        }
        AccountData data = Takeover.of(stored, rules.office().goLive());
        Account row = new AccountRows(data.rows()).on(Days.ALWAYS);
        Optional<OldCoverage> stated = OldCoverage.stated(data);
        Optional<OldCoverage> invoiced = OldCoverage.invoiced(data);
        List<Break> breaks = new ArrayList<>();
        stated.or(() -> invoiced).ifPresent(old -> {
            DayRange.ifAny(
                            old.dayAfter(),
                            Days.earlier(
                                    row.contract().start().minusDays(1),
                                    row.contract().end()))
                    .ifPresent(days ->
                            breaks.add(new Break(row.id(), BreakType.GAP, days, Text.of("takeover.gap", days))));
            otherMonths(data, rules, old.feesTo()).ifPresent(breaks::add);
        });
        if (stated.isEmpty() && invoiced.isEmpty()) {
            begunBefore(data, rules, row).ifPresent(breaks::add);
        }
        invoiced.flatMap(old -> overlap(
                        row,
                        old,
                        stated.isPresent()
                                ? row.contract().start()
                                : Days.earlier(
                                        row.contract().start(), rules.office().goLive())))
                .ifPresent(breaks::add);
        return breaks;
    }

    /** If the move falls inside a period, the previous system has probably not billed that period's first days. */
    private static Optional<Break> begunBefore(AccountData data, Rules rules, Account row) {
        AccountRows rows = new AccountRows(data.rows());
        LocalDate first = row.contract().start();
        if (row.contract().originalStart() == null || new BillingSchedule(data, rules).followsReadings(rows, first)) {
            return Optional.empty();
        }
        LocalDate begun =
                rows.on(first).contract().billingCycle().wholePeriodOf(first).first();
        return rows.periodAfter(null)
                .flatMap(period ->
                        DayRange.ifAny(Days.later(begun, row.contract().originalStart()), first.minusDays(1)))
                .map(days -> new Break(row.id(), BreakType.GAP, days, Text.of("takeover.mid_period", days, first)));
    }

    private static Optional<Break> overlap(Account row, OldCoverage old, LocalDate meantToBegin) {
        String key = row.contract().start().isAfter(old.feesTo()) ? "takeover.begins_later" : "takeover.overlap";
        return DayRange.ifAny(meantToBegin, old.feesTo())
                .map(days -> new Break(
                        row.id(),
                        BreakType.OVERLAP,
                        days,
                        Text.of(key, days, row.contract().start())));
    }

    private static Optional<Break> otherMonths(AccountData data, Rules rules, LocalDate oldEnd) {
        AccountRows rows = new AccountRows(data.rows());
        LocalDate monthEnd =
                YearMonth.from(oldEnd.minusDays(Reading.WINDOW_DAYS)).atEndOfMonth();
        Account row = rows.on(monthEnd.plusDays(1));
        return rows.periodAfter(null)
                .filter(first -> !new BillingSchedule(data, rules)
                                .followsReadings(rows, first.days().first())
                        && !row.contract()
                                .billingCycle()
                                .wholePeriodOf(monthEnd)
                                .last()
                                .equals(monthEnd))
                .map(first -> new Break(
                        row.id(),
                        BreakType.MONTHS,
                        first.days(),
                        Text.of("takeover.months", oldEnd, first.days(), monthEnd.getMonthValue())));
    }
}
