package pl.zdroj.runs.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.reports.runfolder.StoppedTotal;
import pl.zdroj.runs.jobs.Purpose;
import pl.zdroj.runs.jobs.RunOrder;
import pl.zdroj.tariffs.model.TariffDoubt;

/**
 * Between rating and posting, stops a run whose bills have risen wildly, unless a person has accepted that very total, and one that would
 * bill by a tariff in doubt or number its documents after a mistyped old one.
 */
public record TotalCheck(
        Sql sql,
        PlannedTotals totals,
        DoubtedTariffs doubtedTariffs,
        Plans plans,
        Function<Run, List<Text>> numberingDoubts,
        StoppedTotal stoppedTotal,
        Warnings warnings,
        AuditLog auditLog) {
    /** A dry run is only warned. The verdict is stored, so that a run which has begun to post is never stopped half-way. */
    public boolean letsPass(Run run, Purpose purpose, RunOrder.@Nullable Acceptance accepted) {
        if (!totals.isDecided(run.id())) {
            decide(run, purpose, accepted);
        }
        boolean stopped = stoppedTotal.of(run.id()).isPresent();
        if (stopped) {
            plans.discard();
        }
        return !stopped;
    }

    private void decide(Run run, Purpose purpose, RunOrder.@Nullable Acceptance accepted) {
        PriceRise rise = totals.rise(run.id());
        Optional<ChangeAuthor> acceptedBy = Optional.ofNullable(accepted)
                .filter(given -> given.total().equals(rise.billed()))
                .map(RunOrder.Acceptance::by);
        // Whoever accepts a wild total has been shown the figures behind it, and it holds for this run alone.
        boolean figuresSeen = acceptedBy.isPresent() && rise.isWild();
        List<Text> doubts =
                doubtedTariffs.objections(run, doubt -> !figuresSeen || doubt.kind() != TariffDoubt.DoubtType.FIGURE);
        List<Text> objections = new ArrayList<>(acceptedBy.isPresent() ? List.of() : totals.objections(run.id()));
        objections.addAll(doubts);
        if (plans.documents(run) > 0) {
            objections.addAll(numberingDoubts.apply(run));
        }
        sql.inTransaction(() -> {
            totals.markDecided(run.id(), !doubts.isEmpty());
            acceptedBy.ifPresent(
                    by -> auditLog.add(by, "accept total", rise.billed().zloty().toPlainString()));
            warnings.add(run.id(), objections.stream().map(Warning::general).toList());
            if (!objections.isEmpty() && purpose == Purpose.ISSUE) {
                stoppedTotal.set(run.id(), rise.billed());
            }
        });
    }

    /** @throws Refusal with the reasons, if it was stopped here */
    public void requireNotStopped(Run run) {
        if (stoppedTotal.of(run.id()).isPresent()) {
            List<Text> reasons = new ArrayList<>(List.of(Text.of("total.stopped")));
            reasons.addAll(totals.objections(run.id()));
            List<Text> general = warnings.general(run.id());
            reasons.addAll(doubtedTariffs.among(run, general));
            reasons.addAll(ListUtils.removeAll(general, reasons));
            throw new Refusal(reasons);
        }
    }
}
