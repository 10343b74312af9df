package pl.zdroj.rating.plan;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.rating.pricing.PeriodRater;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.rating.schedule.Newcomer;
import pl.zdroj.rating.schedule.RowFaults;

/** Bills the periods of a cancelled invoice again, from today's data. Any other invoice that this data contradicts is left to be corrected. */
record Rebilling(AccountData data, Rules rules, Amendment.Cancelling request) {
    /** Cancels the invoice if it still stands. It stays cancelled if today's data would hold the account. */
    AccountPeriods planned() {
        AccountPeriods cancelled = Amendments.of(data, rules, request);
        Recalculation again = new Recalculation(data, rules, request.reason(), request.invoice());
        List<BilledPeriod> periods = data.past().endingFrom(Days.ALWAYS).stream()
                .filter(again::billsAgain)
                .toList();
        if (periods.isEmpty() && data.charges().extraBills().get().stream().noneMatch(again::billsAgain)) {
            return cancelled;
        }
        Outcome<AccountPeriods> anew = anew(again, periods);
        return anew.result()
                .map(billed -> new AccountPeriods(
                        data,
                        ListUtils.union(cancelled.changes(), billed.changes()),
                        billed.carryOver(),
                        billed.warnings()))
                .orElseGet(() -> cancelled.warning(anew.obstacle()
                        .map(hold -> new Warning(
                                data.id(), Text.of("cancelled.not_billed", request.invoice(), hold.message())))));
    }

    private Outcome<AccountPeriods> anew(Recalculation again, List<BilledPeriod> cancelled) {
        if (!data.rejectedRows().isEmpty()) {
            return new Outcome.Held<>(
                    RowFaults.forRejectedRows(data.rejectedRows().subList(0, 1)));
        }
        Optional<Hold> newcomer = Newcomer.hold(data, rules.today().date());
        if (newcomer.isPresent()) {
            return new Outcome.Held<>(newcomer.get());
        }
        Flats flats = new Flats(
                data.id(), data.flats().stream().map(this::byTodaysData).toList(), rules);
        LocalDate since = cancelled.stream()
                .map(period -> period.bill().period().first())
                .reduce(Days.earlier(flats.changedFrom(), data.past().staleSince()), Days::earlier);
        return again.since(since, flats, Map.of()).map(all -> {
            List<Change> anew = all.changes().stream()
                    .filter(change -> change.before() != null
                            && again.billsAgain(change.before())
                            && change.after().invoice() == null)
                    .map(this::toTodaysBuyer)
                    .toList();
            boolean isLast = anew.stream().anyMatch(change -> data.past().isLatest(change.after()));
            return new AccountPeriods(
                    data, anew, isLast ? all.carryOver() : data.past().carryOver(), all.warnings());
        });
    }

    private Change toTodaysBuyer(Change change) {
        Bill bill = change.after().bill();
        Bill addressed = new Buyers(data, rules.office())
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
