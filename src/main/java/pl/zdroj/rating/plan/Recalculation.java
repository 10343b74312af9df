package pl.zdroj.rating.plan;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.FeeShare;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.metering.Meters;
import pl.zdroj.rating.pricing.BillDraft;
import pl.zdroj.rating.pricing.FlatsDraw;
import pl.zdroj.rating.pricing.MetersAsBilled;
import pl.zdroj.rating.pricing.PeriodInputs;
import pl.zdroj.rating.pricing.PeriodRater;
import pl.zdroj.rating.pricing.PriceList;
import pl.zdroj.rating.pricing.RatedPeriod;
import pl.zdroj.rating.schedule.BillingSchedule;
import pl.zdroj.rating.schedule.RowFaults;

/** Computes bills again from today's data, starting at the first one that a change can have reached. */
final class Recalculation {
    private final AccountData data;
    private final Rules rules;
    private final AccountRows rows;
    private final String reason;
    private final @Nullable String billedAgain;

    /** @param reason what corrections will say */
    Recalculation(AccountData data, Rules rules, String reason) {
        this(data, rules, reason, null);
    }

    /** @param billedAgain the cancelled invoice whose bills are to go on a new one */
    Recalculation(AccountData data, Rules rules, String reason, @Nullable String billedAgain) {
        this.billedAgain = billedAgain;
        this.data = data;
        this.rules = rules;
        this.rows = new AccountRows(data.rows());
        this.reason = reason;
    }

    /** @param hindsight the meters whose estimates since the given day may use later readings */
    Outcome<AccountPeriods> since(LocalDate day, Flats flats, Map<String, LocalDate> hindsight) {
        Outcome<AccountPeriods> again = periods(day, flats, hindsight);
        for (BilledPeriod issued : data.past().staleSince() == null && billedAgain == null
                ? List.<BilledPeriod>of()
                : data.charges().extraBills().get()) {
            again = issued.bill().terms().old()
                    ? again
                    : again.then(soFar -> new OneOffs(data, rules)
                            .ownBillAgain(issued.bill())
                            .then(bill -> revised(issued, new RatedPeriod(bill, List.of(), List.of()), soFar)));
        }
        return again;
    }

    private Outcome<AccountPeriods> periods(LocalDate day, Flats flats, Map<String, LocalDate> hindsight) {
        if (data.past().carryOver().dataUsedTo().isBefore(day) || data.past().latest() == null) {
            return Outcome.of(AccountPeriods.asIssued(data));
        }
        Outcome<AccountPeriods> again = Outcome.of(AccountPeriods.asIssued(data).at(CarryOver.NEW));
        for (BilledPeriod issued : data.past().archive().reaching(day)) {
            CarryOver after = issued.bill().after();
            again = after.dataUsedTo().isBefore(day)
                    ? again.map(soFar -> soFar.at(after))
                    : again.then(soFar -> period(issued, soFar, flats, hindsight));
        }
        return again;
    }

    private Outcome<AccountPeriods> period(
            BilledPeriod issued, AccountPeriods soFar, Flats flats, Map<String, LocalDate> hindsight) {
        Bill bill = issued.bill();
        Optional<BillingPeriod> today = periodToday(bill);
        if (today.isEmpty()) {
            return Outcome.of(
                    soFar.with(new Change(issued, issued.in(BilledPeriod.State.WITHDRAWN), reason), List.of()));
        }
        BillingPeriod period = today.get();
        MetersAsBilled meters = new MetersAsBilled(bill, period, soFar.carryOver(), rules.today(), hindsight);
        return new Buyers(data, rules.office())
                .termsAgain(period.account(), period.lastDay(), bill)
                .map(terms ->
                        new PeriodInputs(period, rowsAsBilled(bill), terms, new OneOffs(data, rules).keptOn(bill)))
                .then(inputs -> {
                    PeriodRater rater = new PeriodRater(data, rules);
                    FlatsDraw drawn = flats.drawn(period.days());
                    // No later bill starts from the last one, so it may use readings that came after it.
                    return Optional.of(issued)
                            .filter(last -> billsAgain(last) && data.past().isLatest(last))
                            .map(last -> rater.rate(
                                    inputs,
                                    soFar.carryOver(),
                                    drawn,
                                    meter -> List.of(new Meters.View(rules.today(), null))))
                            .filter(fresh -> !(fresh instanceof Outcome.Overbilled))
                            .orElseGet(() -> rater.rate(inputs, soFar.carryOver(), drawn, meters));
                })
                .then(rated ->
                        revised(issued, rated.alsoDoubted(RowFaults.in(data, period, soFar.carryOver())), soFar));
    }

    boolean billsAgain(BilledPeriod period) {
        return period.invoice() != null && period.invoice().number().equals(billedAgain);
    }

    private Outcome<AccountPeriods> revised(BilledPeriod issued, RatedPeriod rated, AccountPeriods soFar) {
        Bill bill = rated.bill();
        if (billsAgain(issued)) {
            Change anew = new Change(
                    issued.in(BilledPeriod.State.CANCELLED),
                    new BilledPeriod(bill, BilledPeriod.State.BILLED, null),
                    reason);
            return rated.unlessDoubted().map(sound -> soFar.with(anew, sound.warnings()));
        } else if (bill.equals(issued.bill())) {
            return Outcome.of(bill.extra() == null ? soFar.at(bill.after()) : soFar);
        }
        boolean sameDocument = bill.buyer().id().equals(issued.bill().buyer().id())
                && bill.terms().note() == issued.bill().terms().note();
        if (!sameDocument && issued.invoice() != null && issued.state() == BilledPeriod.State.BILLED) {
            // No correction can change a document's buyer or its type, so it goes to zero and another is issued.
            BilledPeriod cancelled = issued.in(BilledPeriod.State.CANCELLED);
            return rated.unlessDoubted()
                    .map(sound -> soFar.with(new Change(issued, cancelled, reason), List.of())
                            .with(
                                    new Change(
                                            cancelled, new BilledPeriod(bill, BilledPeriod.State.BILLED, null), reason),
                                    sound.warnings()));
        }
        Change change = new Change(issued, new BilledPeriod(bill, issued.state(), issued.invoice()), reason);
        boolean differs = change.needsInvoice() || change.needsCorrection();
        return differs
                ? rated.unlessDoubted().map(sound -> soFar.with(change, sound.warnings()))
                : Outcome.of(soFar.with(change, List.of()));
    }

    /** With the use as it was billed, and only the prices looked up again. */
    Outcome<Bill> repriced(Bill issued, CarryOver before) {
        PeriodInputs inputs = new PeriodInputs(issued.billingPeriod(), rowsAsBilled(issued), issued.terms(), List.of());
        FlatsDraw flats = issued.balances().stream()
                .findFirst()
                .map(own -> new FlatsDraw(own.flats(), own.flatCount()))
                .orElse(new FlatsDraw(Volume.ZERO, 0));
        return PriceList.of(rules.tariffs(), inputs, issued.usage().span(issued.period()), data.meters(), null)
                .map(prices -> new BillDraft(inputs, before, issued.usage(), prices)
                        .price(data, flats, List.of(), List.of(), List.of())
                        .bill());
    }

    /** An undated row never rewrites the past. */
    private NavigableMap<LocalDate, Account> rowsAsBilled(Bill issued) {
        Account undated = requireNonNullElse(issued.undatedRow(), issued.account());
        NavigableMap<LocalDate, Account> byDay = rows.byDay();
        byDay.replaceAll((day, row) -> (row.validFrom() == null && undated.validFrom() == null ? undated : row)
                .withTerm(issued.account().contract().start(), rows.end()));
        return byDay;
    }

    /** The issued period cut to today's end. On the calendar it runs on if it was the last and its end has moved later. */
    private Optional<BillingPeriod> periodToday(Bill issued) {
        DayRange days = issued.period();
        LocalDate last = Days.earlier(days.last(), rows.end());
        if (issued.share() == null
                && days.last().equals(issued.account().contract().end())
                && days.last().equals(data.past().carryOver().billedTo())) {
            LocalDate runOn = Days.earlier(
                    issued.account()
                            .contract()
                            .billingCycle()
                            .wholePeriodOf(days.last())
                            .last(),
                    rows.end());
            last = new BillingSchedule(data, rules).isOver(runOn) ? runOn : last;
        }
        return DayRange.ifAny(days.first(), last)
                .map(cut -> new BillingPeriod(
                        rows.forRecomputing(issued.account(), cut.last()), cut, shareOf(cut, issued.share())));
    }

    private @Nullable FeeShare shareOf(DayRange days, @Nullable FeeShare issued) {
        return issued != null && days.last().equals(rows.end())
                ? FeeShare.counted(days, issued.cycle(), issued.countedFrom())
                : issued;
    }
}
