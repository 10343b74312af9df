package pl.zdroj.rating.plan;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.pricing.PeriodRater;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.rating.schedule.BillingSchedule;
import pl.zdroj.rating.schedule.Newcomer;
import pl.zdroj.rating.schedule.RowFaults;
import pl.zdroj.rating.schedule.Takeover;

/** Accounts + their history + tariffs + a date → the bills to issue, or holds. It has no clock, files or database. */
public record Planner(Rules rules, RunRequest request) {
    public Plan plan(AccountData data) {
        return resolve(List.of(data)).charges().get().get(0);
    }

    /**
     * The first half of planning. Any further period's groups are found as it is reached.
     *
     * @param accounts one, or all that are due of those that share a payer
     */
    public ResolvedAccounts resolve(List<AccountData> accounts) {
        List<PeriodRater> raters = accounts.stream()
                .map(data -> new PeriodRater(Takeover.of(data, rules.office().goLive()), rules))
                .toList();
        if (request instanceof RunRequest.Billing) {
            raters.forEach(rater -> rater.resolveNextPeriod(request));
        }
        return new ResolvedAccounts(
                accounts,
                () -> request.calculates()
                        ? calculated(raters)
                        : raters.stream().map(this::byHand).toList());
    }

    /** One account's result can change what the others do, so all are worked out until nothing more follows. */
    private List<Plan> calculated(List<PeriodRater> raters) {
        JointDecisions decided = JointDecisions.NONE;
        while (true) {
            JointDecisions joint = decided;
            List<AccountCalculation.Result> results = raters.stream()
                    .map(rater -> new AccountCalculation(rater, rules, request, joint).result())
                    .toList();
            decided = raters.size() == 1 ? joint : joint.after(results, rules, request);
            if (decided.equals(joint)) {
                return results.stream()
                        .map(result -> plan(result.planned(), result.hold(), result.staleSince()))
                        .toList();
            }
        }
    }

    private Plan byHand(PeriodRater rater) {
        AccountData data = rater.data();
        LocalDate stale = data.past().staleSince();
        if (data.id().equals(request.account())
                && (!data.rejectedRows().isEmpty() || data.rows().isEmpty())) {
            return calculated(List.of(rater)).get(0);
        } else if (request instanceof Amendment.Cancelling cancelling && cancelling.action() == RunAction.REBILL) {
            return plan(new Rebilling(data, rules, cancelling).planned(), null, stale);
        } else if (request instanceof Amendment amendment) {
            return plan(Amendments.of(data, rules, amendment), null, stale);
        }
        AccountPeriods issued = AccountPeriods.asIssued(data);
        Optional<Hold> newcomer = Newcomer.hold(data, rules.today().date());
        if (newcomer.isPresent()) {
            return plan(issued, newcomer.get(), stale);
        }
        OneOffs oneOffs = new OneOffs(data, rules);
        List<Charge> waiting = oneOffs.waiting(issued);
        Outcome<AccountPeriods> billed = waiting.isEmpty()
                ? Outcome.of(issued)
                : oneOffs.ownBill(waiting).map(bill -> issued.with(Change.closing(bill), List.of()));
        return plan(billed.result().orElse(issued), billed.obstacle().orElse(null), stale);
    }

    /**
     * Whether an account that such a run leaves unheld is thereby free of this hold. Rows that only contradict each other
     * are looked into by billing alone.
     */
    public static boolean clears(RunRequest request, Hold hold) {
        return request instanceof RunRequest.Billing
                || (!request.bills() && RowFaults.isForRejectedRows(hold))
                || (request instanceof RunRequest.Correction && hold.reason() == HoldReason.NEEDS_CORRECTION);
    }

    /** Leaves the account as it is, held. */
    public Plan parked(AccountData data, Hold hold) {
        CarryOver carryOver = data.past().carryOver();
        return new Plan(
                data.id(),
                List.of(),
                hold,
                List.of(),
                Addressees.of(data, rules.today().date()),
                null,
                carryOver.lastPeriod(),
                dataUsedTo(AccountPeriods.asIssued(data)),
                data.past().staleSince(),
                Days.ALWAYS,
                null);
    }

    private Plan plan(AccountPeriods planned, @Nullable Hold hold, @Nullable LocalDate staleSince) {
        AccountData data = planned.data();
        BilledPeriod previous = data.past().latest();
        Optional<BillingSchedule.Next> next = new BillingSchedule(data, rules).after(planned.carryOver());
        LocalDate lookOn = Days.earlier(
                new OneOffs(data, rules).lookOn(planned, next.isPresent()),
                next.map(BillingSchedule.Next::lookOn).orElse(null));
        // Only billing finds every hold, so any other run leaves the account for the next one to look at.
        boolean settled = hold == null && staleSince == null && request instanceof RunRequest.Billing;
        return new Plan(
                data.id(),
                planned.changes(),
                hold,
                planned.warnings().stream().distinct().toList(),
                Addressees.of(data, rules.today().date()),
                previous == null ? null : previous.totals().gross(),
                planned.carryOver().lastPeriod(),
                dataUsedTo(planned),
                staleSince,
                settled ? lookOn : Days.ALWAYS,
                next.filter(period -> hold == null && !period.due())
                        .map(BillingSchedule.Next::aim)
                        .orElse(null));
    }

    private LocalDate dataUsedTo(AccountPeriods planned) {
        return Days.later(planned.carryOver().dataUsedTo(), new OneOffs(planned.data(), rules).dataUsedTo(planned));
    }

    /**
     * What an issued bill's quantities come to under these rules' tariffs. Its other charges are left out.
     *
     * @param before what the bill before it carried over
     */
    public Outcome<Bill> repriced(AccountData data, Bill issued, CarryOver before) {
        return new Recalculation(data, rules, "").repriced(issued, before);
    }
}
