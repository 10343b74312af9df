package pl.zdroj.rating;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.account.Account;
import pl.zdroj.account.AccountRows;
import pl.zdroj.account.BillingPeriod;
import pl.zdroj.account.Hold;
import pl.zdroj.account.HoldReason;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Days;

/** Moves the start of accounts that another system has billed until now to the first day that it did not. */
final class Takeover {
    private Takeover() {}

    /** An account that has been billed keeps the first day that it had then, whatever the job says since. */
    static Dossier of(Dossier dossier, @Nullable LocalDate goLive) {
        BilledPeriod latest = dossier.past().latest();
        Account billed = latest == null ? null : latest.bill().account();
        LocalDate day = billed == null ? goLive : billed.contractStart() == null ? null : billed.start();
        return day == null && dossier.flats().isEmpty()
                ? dossier
                : with(dossier, day == null ? dossier.rows() : rows(dossier, day), dossier.past())
                        .withFlats(dossier.flats().stream()
                                .map(flat -> of(flat, goLive))
                                .toList());
    }

    /** As if nothing had been billed, and the day were the first. */
    static Dossier afresh(Dossier dossier, LocalDate day) {
        return with(dossier, rows(dossier, day), Past.NONE);
    }

    private static List<Account> rows(Dossier dossier, LocalDate day) {
        Optional<LocalDate> start = Optional.of(dossier.rows())
                .filter(rows -> !rows.isEmpty())
                .map(rows -> new AccountRows(rows).on(day))
                .filter(Account::hasPeriods)
                .map(Account::start);
        return start.filter(first -> !first.isAfter(day))
                .map(first -> dossier.rows().stream()
                        .map(row -> row.takenOver(day, first))
                        .toList())
                .orElse(dossier.rows());
    }

    private static Dossier with(Dossier dossier, List<Account> rows, Past past) {
        return new Dossier(
                dossier.id(),
                rows,
                dossier.meters(),
                dossier.unmetered(),
                dossier.samples(),
                dossier.limits(),
                dossier.rejectedRows(),
                past,
                dossier.flats(),
                dossier.ties(),
                dossier.charges());
    }

    /** A first bill that would go over the days of an old invoice again, as when its last reading was not brought along. */
    static Optional<Hold> billedAlready(Dossier dossier, BillingPeriod first) {
        if (first.account().contractStart() == null) {
            return Optional.empty();
        }
        LocalDate start = first.days().first();
        LocalDate measuredFrom = dossier.meters().logs().stream()
                .flatMap(log -> log.entries().stream())
                .map(entry -> entry.reading().date())
                .filter(start::isAfter)
                .max(Comparator.naturalOrder())
                .map(opening -> opening.plusDays(1))
                .orElse(start);
        return dossier.charges().oldInvoices().get().stream()
                .flatMap(invoice -> invoice.lines().stream())
                .filter(line -> line.quantity().signum() > 0 && line.kind() != LineKind.ITEM)
                .filter(line -> isMostlyFrom(
                        line.kind() == LineKind.WATER || line.kind() == LineKind.SEWAGE ? measuredFrom : start,
                        line.days()))
                .findFirst()
                .map(line -> Hold.of(
                        HoldReason.BAD_ROW,
                        "hold.billed_by_old_system",
                        line.number(),
                        line.days(),
                        measuredFrom,
                        start));
    }

    /** A few days are no sign of anything: many systems date a line by its period, and not by its readings. */
    private static boolean isMostlyFrom(LocalDate day, DayRange billed) {
        return 2 * (Days.between(day, billed.last()) + 1) > billed.length();
    }
}
