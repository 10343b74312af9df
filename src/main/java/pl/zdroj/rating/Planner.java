package pl.zdroj.rating;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.account.AccountRows;
import pl.zdroj.account.Hold;
import pl.zdroj.rating.internal.ResolvedAccounts;
import pl.zdroj.values.Days;

/** Account + history + tariffs + date → the documents to issue, or a hold. It has no clock, files or database. */
public record Planner(Rules rules, Mandate mandate) {

    public Plan plan(Dossier dossier) {
        return resolve(List.of(dossier)).charges().get().get(0);
    }

    /** The first half of planning. Any further period's groups are found as it is reached. */
    public ResolvedAccounts resolve(List<Dossier> accounts) {
        List<PeriodRater> raters = accounts.stream()
                .map(dossier -> new PeriodRater(dossier, rules))
                .toList();
        if (mandate.action() == Mandate.Action.BILL) {
            raters.forEach(PeriodRater::resolveNextPeriod);
        }
        return new ResolvedAccounts(
                accounts, () -> raters.stream().map(this::plan).toList());
    }

    private Plan plan(PeriodRater rater) {
        Dossier dossier = rater.dossier();
        if (mandate.calculates()
                || !dossier.rejectedRows().isEmpty()
                || dossier.rows().isEmpty()) {
            AccountCalculation.Result result = new AccountCalculation(rater, rules, mandate).result();
            return plan(result.planned(), result.hold(), result.staleSince());
        }
        return plan(Amendments.of(dossier, mandate), null, dossier.past().staleSince());
    }

    /** Leaves the account as it is, held. */
    public Plan parked(Dossier dossier, Hold hold) {
        Standing standing = dossier.past().standing();
        return new Plan(
                dossier.id(),
                List.of(),
                hold,
                List.of(),
                null,
                null,
                standing.lastPeriod(),
                standing.reach(),
                dossier.past().staleSince(),
                Days.ALWAYS);
    }

    private Plan plan(AccountPeriods timeline, @Nullable Hold hold, @Nullable LocalDate staleSince) {
        Dossier dossier = timeline.dossier();
        BilledPeriod previous = dossier.past().latest();
        LocalDate dueOn = hold != null || staleSince != null
                ? Days.ALWAYS
                : new BillingSchedule(dossier, rules)
                        .after(timeline.standing())
                        .map(BillingSchedule.Next::dueOn)
                        .orElse(Days.NEVER);
        return new Plan(
                dossier.id(),
                timeline.changes(),
                hold,
                timeline.warnings().stream().distinct().toList(),
                dossier.rows().isEmpty()
                        ? null
                        : new AccountRows(dossier.rows()).on(rules.today().date()),
                previous == null ? null : previous.totals().gross(),
                timeline.standing().lastPeriod(),
                timeline.standing().reach(),
                staleSince,
                dueOn);
    }
}
