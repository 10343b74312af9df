package pl.zdroj.rating.pricing;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.rating.bill.InvoiceTerms;

/**
 * What a period is billed from, besides its meters and the tariffs.
 *
 * @param rows the account's, each by the first day that it stands for
 * @param oneOffs the charges that go on it
 */
public record PeriodInputs(
        BillingPeriod period, NavigableMap<LocalDate, Account> rows, InvoiceTerms terms, List<Charge> oneOffs) {
    /** Days on which the account takes the same services, and the row that gives their groups. */
    record SameServices(DayRange days, Account row) {}

    /** For a look at its prices alone. */
    public static PeriodInputs plain(BillingPeriod period, List<Account> rows) {
        return new PeriodInputs(period, new AccountRows(rows).byDay(), InvoiceTerms.USUAL, List.of());
    }

    /** @param days the period's, and any more that its meters span */
    List<SameServices> byServices(DayRange days) {
        if (rows.size() == 1) {
            return List.of(new SameServices(days, period.account()));
        }
        List<LocalDate> changes = rows.keySet().stream()
                .filter(day -> rows.lowerKey(day) != null
                        && rowOn(day.minusDays(1)).supply().services()
                                != rowOn(day).supply().services())
                .toList();
        return days.cutAt(changes).stream()
                .map(same ->
                        new SameServices(same, same.contains(period.lastDay()) ? period.account() : rowOn(same.last())))
                .toList();
    }

    /** The row with no date, if it is not the last day's and stands for any of the days. */
    @Nullable
    Account undatedRowIn(DayRange days) {
        Account first = rowOn(days.first());
        return first.validFrom() == null && period.account().validFrom() != null ? first : null;
    }

    private Account rowOn(LocalDate day) {
        return rows.floorEntry(day).getValue();
    }
}
