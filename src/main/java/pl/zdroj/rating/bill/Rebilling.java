package pl.zdroj.rating.bill;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.request.Amendment;

/** Bills the periods of a cancelled invoice again, from today's data. Any other invoice that this data contradicts is left to be corrected. */
record Rebilling(AccountData dossier, Rules rules, Amendment.Cancelling request) {
    /** Cancels the invoice if it still stands. It stays cancelled if today's data would hold the account. */
    AccountPeriods planned() {
        AccountPeriods cancelled = Amendments.of(dossier, rules, request);
        Recalculation again = new Recalculation(dossier, rules, request.reason(), request.invoice());
        List<BilledPeriod> periods = dossier.past().endingFrom(Days.ALWAYS).stream()
                .filter(again::billsAgain)
                .toList();
        if (periods.isEmpty() && dossier.charges().extraBills().get().stream().noneMatch(again::billsAgain)) {
            return cancelled;
        }
        Outcome<AccountPeriods> anew = anew(again, periods);
        return anew.result()
                .map(billed -> new AccountPeriods(
                        dossier,
                        ListUtils.union(cancelled.changes(), billed.changes()),
                        billed.standing(),
                        billed.warnings()))
                .orElseGet(() -> cancelled.warning(anew.obstacle()
                        .map(hold -> new Warning(
                                dossier.id(), Text.of("cancelled.not_billed", request.invoice(), hold.message())))));
    }

    private Outcome<AccountPeriods> anew(Recalculation again, List<BilledPeriod> cancelled) {
        if (!dossier.rejectedRows().isEmpty()) {
            return new Outcome.Held<>(
                    RowFaults.forRejectedRows(dossier.rejectedRows().subList(0, 1)));
        }
        Optional<Hold> newcomer = Newcomer.hold(dossier, rules.today().date());
        if (newcomer.isPresent()) {
            return new Outcome.Held<>(newcomer.get());
        }
        Flats flats = new Flats(
                dossier.id(), dossier.flats().stream().map(this::byTodaysData).toList(), rules);
        LocalDate since = cancelled.stream()
                .map(period -> period.bill().period().first())
                .reduce(Days.earlier(flats.changedFrom(), dossier.past().staleSince()), Days::earlier);
        return again.since(since, flats, Map.of()).map(all -> {
            List<Change> anew = all.changes().stream()
                    .filter(change -> change.before() != null
                            && again.billsAgain(change.before())
                            && change.after().invoice() == null)
                    .map(this::toTodaysBuyer)
                    .toList();
            boolean isLast = anew.stream().anyMatch(change -> dossier.past().isLatest(change.after()));
            return new AccountPeriods(
                    dossier, anew, isLast ? all.standing() : dossier.past().standing(), all.warnings());
        });
    }

    private Change toTodaysBuyer(Change change) {
        Bill bill = change.after().bill();
        Bill addressed = new Buyers(dossier, rules.office())
                .rowsOf(bill.buyer().id())
                .map(rows -> bill.addressedAs(rows.on(bill.period().last())))
                .orElse(bill);
        return new Change(
                change.before(), new BilledPeriod(addressed, BilledPeriod.State.BILLED, null), change.reason());
    }

    private AccountPeriods byTodaysData(AccountData flat) {
        return new AccountCalculation(new PeriodRater(flat, rules), rules, request, JointDecisions.NONE)
                .result()
                .byTodaysData();
    }
}
