package pl.zdroj.rating.schedule;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.rating.metering.Reading;

/**
 * How far the previous system billed an account.
 *
 * @param feesTo the last day of its last period
 * @param useTo the last day of the water or sewage on it
 */
record OldCoverage(LocalDate feesTo, LocalDate useTo) {

    /** By the account's own column. */
    static Optional<OldCoverage> stated(AccountData data) {
        return data.rows().stream()
                .map(Account::arranged)
                .flatMap(arranged -> Optional.ofNullable(arranged.billedTo()).stream())
                .max(Comparator.naturalOrder())
                .map(day -> new OldCoverage(day, day));
    }

    static Optional<OldCoverage> invoiced(AccountData data) {
        List<OldInvoice> invoices = data.charges().oldInvoices().get();
        Optional<LocalDate> use = lastDay(invoices, Set.of(LineKind.WATER, LineKind.SEWAGE));
        return lastDay(invoices, Set.of(LineKind.WATER_FEE, LineKind.SEWAGE_FEE))
                .filter(fees -> use.filter(day -> Days.between(fees, day) > Reading.WINDOW_DAYS)
                        .isEmpty())
                .or(() -> use)
                .map(last -> new OldCoverage(last, use.orElse(last)));
    }

    private static Optional<LocalDate> lastDay(List<OldInvoice> invoices, Set<LineKind> kinds) {
        return invoices.stream()
                .flatMap(invoice -> invoice.lines().stream())
                .filter(line -> kinds.contains(line.kind()))
                .map(line -> line.days().last())
                .max(Comparator.naturalOrder());
    }

    LocalDate dayAfter() {
        return feesTo.plusDays(1);
    }
}
