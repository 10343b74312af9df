package pl.zdroj.rating;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.account.AccountRows;
import pl.zdroj.account.BillingPeriod;
import pl.zdroj.account.Outcome;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Days;

/** Computes billed periods again from today's data, starting at the first one that a change can have reached. */
final class Recalculation {
    private final Dossier dossier;
    private final Rules rules;
    private final AccountRows rows;

    Recalculation(Dossier dossier, Rules rules) {
        this.dossier = dossier;
        this.rules = rules;
        this.rows = new AccountRows(dossier.rows());
    }

    /** @param hindsight the meters whose estimates since the given day may use later readings */
    Outcome<AccountPeriods> since(LocalDate day, Flats flats, Map<String, LocalDate> hindsight, String reason) {
        if (dossier.past().standing().reach().isBefore(day) || dossier.past().latest() == null) {
            return Outcome.of(AccountPeriods.asIssued(dossier));
        }
        Outcome<AccountPeriods> replayed =
                Outcome.of(AccountPeriods.asIssued(dossier).at(Standing.NEW));
        for (BilledPeriod issued : dossier.past().archive().reaching(day)) {
            Standing after = issued.bill().after();
            replayed = after.reach().isBefore(day)
                    ? replayed.map(soFar -> soFar.at(after))
                    : replayed.then(soFar -> again(issued, soFar, flats, hindsight, reason));
        }
        return replayed;
    }

    private Outcome<AccountPeriods> again(
            BilledPeriod issued, AccountPeriods soFar, Flats flats, Map<String, LocalDate> hindsight, String reason) {
        Optional<BillingPeriod> today = periodToday(issued.bill());
        if (today.isEmpty()) {
            return Outcome.of(
                    soFar.with(new Change(issued, issued.in(BilledPeriod.State.WITHDRAWN), reason), List.of()));
        }
        BillingPeriod period = today.get();
        MetersAsBilled memory = new MetersAsBilled(issued.bill(), period, soFar.standing(), rules.today(), hindsight);
        return new PeriodRater(dossier, rules)
                .rate(period, soFar.standing(), flats.drawn(period.days()), memory)
                .then(rated -> {
                    if (rated.bill().equals(issued.bill())) {
                        return Outcome.of(soFar.at(issued.bill().after()));
                    }
                    Change change = new Change(
                            issued, new BilledPeriod(rated.bill(), issued.state(), issued.invoice()), reason);
                    boolean differs = change.needsInvoice() || change.needsCorrection();
                    return differs
                            ? rated.unlessDoubted().map(sound -> soFar.with(change, sound.warnings()))
                            : Outcome.of(soFar.with(change, List.of()));
                });
    }

    /** The issued period cut to today's end, or run on if it was the last and its end has moved later. */
    private Optional<BillingPeriod> periodToday(Bill issued) {
        DayRange days = issued.period();
        LocalDate last = Days.earlier(days.last(), rows.end());
        if (days.last().equals(issued.account().end())
                && days.last().equals(dossier.past().standing().billedTo())) {
            LocalDate runOn = Days.earlier(
                    issued.account().billingCycle().wholePeriodOf(days.last()).last(), rows.end());
            last = new BillingSchedule(dossier, rules).isOver(runOn) ? runOn : last;
        }
        return DayRange.ifAny(days.first(), last)
                .map(cut -> new BillingPeriod(rows.forRecomputing(issued.account(), cut.last()), cut));
    }
}
