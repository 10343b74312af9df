package pl.zdroj.rating.plan;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.BillingPeriod;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.metering.Meters;
import pl.zdroj.rating.pricing.PeriodInputs;
import pl.zdroj.rating.pricing.PeriodRater;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.rating.schedule.BillingSchedule;
import pl.zdroj.rating.schedule.BuildingFaults;
import pl.zdroj.rating.schedule.LateStart;
import pl.zdroj.rating.schedule.Newcomer;
import pl.zdroj.rating.schedule.RowFaults;

/** Works one account out: what today's data says of its past, and which new periods it owes. */
final class AccountCalculation {
    private static final int NAMED = 5;

    /**
     * @param byTodaysData the past as it should be, whether or not it has been corrected yet
     * @param planned what this run will make of the account
     * @param staleSince set if issued invoices are left disagreeing with the data
     */
    record Result(
            AccountPeriods byTodaysData,
            AccountPeriods planned,
            @Nullable Hold hold,
            @Nullable LocalDate staleSince) {}

    private final PeriodRater rater;
    private final BillingSchedule schedule;
    private final AccountData data;
    private final Rules rules;
    private final RunRequest request;
    private final JointDecisions joint;
    private final List<Result> flats;

    AccountCalculation(PeriodRater rater, Rules rules, RunRequest request, JointDecisions joint) {
        this.joint = joint;
        this.rater = rater;
        this.data = rater.data();
        this.schedule = new BillingSchedule(data, rules, request);
        this.rules = rules;
        this.request = request;
        // Working the flats out again here makes the building right whichever chunk or machine bills them.
        this.flats = data.flats().stream()
                .map(flat -> new AccountCalculation(new PeriodRater(flat, rules), rules, request, joint).result())
                .toList();
    }

    Result result() {
        AccountPeriods issued = AccountPeriods.asIssued(data);
        if (!data.rejectedRows().isEmpty()) {
            Hold hold = RowFaults.forRejectedRows(
                    data.rejectedRows().stream().limit(NAMED).toList());
            return new Result(issued, issued, hold, data.past().staleSince());
        }
        if (data.rows().isEmpty()) {
            return new Result(issued, issued, null, data.past().staleSince());
        }
        Optional<Hold> newcomer = Newcomer.hold(data, rules.today().date());
        if (newcomer.isPresent()) {
            return new Result(issued, issued, newcomer.get(), data.past().staleSince());
        }
        Flats flatsByData = flats(Result::byTodaysData);
        LocalDate stale = Days.earlier(flatsByData.changedFrom(), data.past().staleSince());
        Outcome<AccountPeriods> recomputed =
                new Recalculation(data, rules, request.reason()).since(stale, flatsByData, Map.of());
        AccountPeriods byData = recomputed.result().orElse(issued);
        boolean approved = request instanceof RunRequest.Correction
                && (request.covers(data.id()) || joint.approved().contains(data.id()));
        boolean differs =
                recomputed.obstacle().isPresent() || !byData.differences().isEmpty();
        if (differs && !approved) {
            return new Result(byData, issued, needsCorrection(recomputed), stale);
        }
        return settle(recomputed, stale, new TreeMap<>());
    }

    /** Goes through the past and on to new periods, starting over whenever a reading shows an estimate was too high. */
    private Result settle(Outcome<AccountPeriods> recomputed, LocalDate stale, Map<String, LocalDate> hindsight) {
        Flats plannedFlats = flats(flat -> flat.staleSince() == null ? flat.planned() : flat.byTodaysData());
        LocalDate since = hindsight.values().stream()
                .map(day -> day.plusDays(1))
                .reduce(Days.earlier(stale, plannedFlats.changedFrom()), Days::earlier);
        boolean followsFlats = !flats.isEmpty() && hindsight.isEmpty();
        Outcome<AccountPeriods> past = hindsight.isEmpty() && flats.isEmpty()
                ? recomputed
                : new Recalculation(data, rules, reason(followsFlats)).since(since, plannedFlats, hindsight);
        AccountPeriods issued = AccountPeriods.asIssued(data);
        AccountPeriods planned = past.result().orElse(issued);
        Outcome<AccountPeriods> last = past;
        while (request instanceof RunRequest.Billing
                && last instanceof Outcome.Done
                && schedule.due(planned.carryOver()).isPresent()) {
            last = billNext(planned, plannedFlats);
            planned = last.result().orElse(planned);
        }
        if (last instanceof Outcome.Overbilled<AccountPeriods> over
                && over.since().isBefore(hindsight.getOrDefault(over.meter(), Days.NEVER))) {
            hindsight.put(over.meter(), over.since());
            return settle(recomputed, stale, hindsight);
        }
        AccountPeriods byData = recomputed.result().orElse(issued);
        if (past.obstacle().isPresent()) {
            // Left stale only if the data itself changed; an overestimate is found again by the next run.
            return new Result(byData, issued, past.obstacle().get(), stale.equals(Days.NEVER) ? null : stale);
        }
        Result result = new Result(
                withLateBills(byData, planned), planned, last.obstacle().orElse(null), null);
        return request instanceof RunRequest.Billing && !data.charges().all().isEmpty() ? withOneOffs(result) : result;
    }

    /** Those that no period has taken get a bill of their own, or a warning. */
    private Result withOneOffs(Result result) {
        OneOffs oneOffs = new OneOffs(data, rules);
        AccountPeriods planned = result.planned();
        boolean periodsLeft = schedule.after(planned.carryOver()).isPresent();
        List<Charge> due = !periodsLeft
                ? oneOffs.waiting(planned)
                : rules.office().oneOffsMonthly() ? oneOffs.ofEarlierMonths(planned) : List.of();
        Hold hold = result.hold();
        if (!due.isEmpty() && (hold == null || hold.reason() != HoldReason.BAD_ROW)) {
            Outcome<Bill> bill = oneOffs.ownBill(due).then(own -> unless(joint.holdFor(own.terms()), Outcome.of(own)));
            planned = bill.result()
                    .map(own -> result.planned().with(Change.closing(own), List.of()))
                    .orElse(planned);
            hold = hold == null ? bill.obstacle().orElse(null) : hold;
        }
        return new Result(
                result.byTodaysData(),
                planned.warning(oneOffs.warning(planned)),
                hold == null
                        ? RowFaults.recurringWithNoPeriods(data, rules)
                                .or(() -> oneOffs.datedBeforeGoLive(result.planned()))
                                .orElse(null)
                        : hold,
                null);
    }

    /** A flat billed late changes its building's invoice as new data does, so that correction needs approval too. */
    private static AccountPeriods withLateBills(AccountPeriods byData, AccountPeriods planned) {
        AccountPeriods all = byData;
        for (Change change : planned.changes()) {
            all = change.before() == null ? all.with(change, List.of()) : all;
        }
        return all;
    }

    private Outcome<AccountPeriods> billNext(AccountPeriods soFar, Flats plannedFlats) {
        BillingPeriod period = schedule.due(soFar.carryOver()).orElseThrow();
        List<Meters.View> today = List.of(new Meters.View(rules.today(), null));
        LocalDate date = rules.today().date();
        return new Buyers(data, rules.office())
                .terms(period.account(), period.lastDay())
                .then(terms -> unless(
                                joint.holdFor(terms)
                                        .filter(waiting ->
                                                !joint.heldThemselves().contains(data.id()))
                                        .or(() -> RowFaults.in(data, period, soFar.carryOver()))
                                        .or(() -> BuildingFaults.in(data, period))
                                        .or(() -> new OneOffs(data, rules).datedBeforeGoLive(soFar)),
                                plannedFlats.awaited(period.days()))
                        .then(drawn -> rater.rate(
                                new PeriodInputs(
                                        period,
                                        new AccountRows(data.rows()).byDay(),
                                        terms,
                                        new OneOffs(data, rules).waiting(soFar)),
                                soFar.carryOver(),
                                drawn,
                                meter -> today)))
                .then(rated -> unless(RowFaults.mistypedStart(data, period, date), rated.unlessDoubted()))
                .then(rated -> rated.bill().lines().isEmpty()
                        ? Outcome.of(rated)
                        : unless(LateStart.in(data, period, request, date), Outcome.of(rated)))
                .map(rated -> soFar.with(Change.closing(rated.bill()), rated.warnings()));
    }

    private static <T> Outcome<T> unless(Optional<Hold> hold, Outcome<T> otherwise) {
        return hold.<Outcome<T>>map(Outcome.Held::new).orElse(otherwise);
    }

    private Flats flats(Function<Result, AccountPeriods> view) {
        return new Flats(data.id(), flats.stream().map(view).toList(), rules);
    }

    private String reason(boolean followsFlats) {
        if (request.action() != RunAction.BILL) {
            return request.reason();
        }
        return Text.of(followsFlats ? "correction.flats_overestimated" : "correction.overestimated")
                .polish();
    }

    private Hold needsCorrection(Outcome<AccountPeriods> recomputed) {
        if (recomputed instanceof Outcome.Held<AccountPeriods> held) {
            return Hold.of(
                    HoldReason.NEEDS_CORRECTION,
                    "hold.correction_blocked",
                    data.id(),
                    held.hold().message());
        }
        List<Text> invoices = recomputed.result().stream()
                .flatMap(timeline -> timeline.differences().stream())
                .map(change -> {
                    BilledPeriod.Invoice invoice = change.after().invoice();
                    Object name = invoice == null ? change.after().bill().period() : invoice.number();
                    return Text.of(
                            "hold.needs_correction.invoice",
                            name,
                            change.totals().gross());
                })
                .toList();
        Text which = invoices.isEmpty() ? Text.of("hold.needs_correction.estimates") : Text.firstOf(invoices, NAMED);
        return Hold.of(HoldReason.NEEDS_CORRECTION, "hold.needs_correction", data.id(), which);
    }
}
