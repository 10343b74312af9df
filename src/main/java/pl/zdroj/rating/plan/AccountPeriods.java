package pl.zdroj.rating.plan;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.Warning;

/**
 * An account's periods as a plan would leave them: the issued ones, with some revised and new ones added.
 *
 * @param changes in the order of their periods
 */
record AccountPeriods(AccountData data, List<Change> changes, CarryOver carryOver, List<Warning> warnings) {

    static AccountPeriods asIssued(AccountData data) {
        return new AccountPeriods(data, List.of(), data.past().carryOver(), List.of());
    }

    /** The same periods, billed to another point. */
    AccountPeriods at(CarryOver newStanding) {
        return new AccountPeriods(data, changes, newStanding, warnings);
    }

    AccountPeriods with(Change change, List<Warning> newWarnings) {
        boolean movesOn = change.isOfAPeriod() && change.after().state() != BilledPeriod.State.WITHDRAWN;
        return new AccountPeriods(
                data,
                Stream.concat(changes.stream(), Stream.of(change)).toList(),
                movesOn ? change.after().bill().after() : carryOver,
                Stream.concat(warnings.stream(), newWarnings.stream()).toList());
    }

    AccountPeriods warning(Optional<Warning> warning) {
        return new AccountPeriods(
                data,
                changes,
                carryOver,
                Stream.concat(warnings.stream(), warning.stream()).toList());
    }

    boolean billsANewPeriod() {
        return changes.stream().anyMatch(change -> change.before() == null && change.isOfAPeriod());
    }

    /** The changes that need a document. */
    List<Change> differences() {
        return changes.stream()
                .filter(change -> change.needsInvoice() || change.needsCorrection())
                .toList();
    }

    /** The last day of the earliest period that changes. */
    Optional<LocalDate> changedFrom() {
        return changes.stream()
                .filter(Change::isOfAPeriod)
                .map(change -> change.after().bill().period().last())
                .min(Comparator.naturalOrder());
    }

    List<Bill> billsEndingIn(DayRange days) {
        Map<LocalDate, BilledPeriod> byStart = new TreeMap<>();
        data.past()
                .endingFrom(days.first())
                .forEach(period -> byStart.put(period.bill().period().first(), period));
        changes.stream()
                .filter(Change::isOfAPeriod)
                .forEach(change -> byStart.put(change.after().bill().period().first(), change.after()));
        return byStart.values().stream()
                .filter(period -> period.state() != BilledPeriod.State.WITHDRAWN)
                .map(BilledPeriod::bill)
                .filter(bill -> days.contains(bill.period().last()))
                .toList();
    }
}
