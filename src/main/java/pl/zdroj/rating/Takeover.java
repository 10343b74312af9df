package pl.zdroj.rating;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.account.Account;
import pl.zdroj.account.AccountRows;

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
}
