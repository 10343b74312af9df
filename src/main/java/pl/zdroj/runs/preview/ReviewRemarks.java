package pl.zdroj.runs.preview;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.collections4.IterableUtils;
import pl.zdroj.invoicing.documents.RunRules;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.plan.Planner;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.checks.RegisterCheck;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.imports.RejectedRows;
import pl.zdroj.register.store.ChosenAccounts;
import pl.zdroj.register.store.Holds;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.runs.preview.Review.Remark.RemarkType;

/** The holds, rejected rows and warnings that a trial has left in its copy. */
public record ReviewRemarks(
        Sql sql,
        RejectedRows rejectedRows,
        Holds holds,
        Warnings warnings,
        ChosenAccounts chosen,
        AccountDataLoader loader,
        RunRules runRules,
        RegisterCheck registerCheck) {
    void addTo(Review review, Run run) throws IOException {
        if (review.upload != null) {
            check(review, run);
        } else {
            rejectedRows.of(run.id()).forEach(row -> review.remark(RemarkType.REJECTED, "", row.placed()));
            holdsOf(run.request())
                    .forEach(held -> review.remark(
                            RemarkType.HELD, held.account(), held.hold().message()));
        }
        warnings.of(run.id())
                .forEach(warning -> review.remark(
                        RemarkType.WARNING, requireNonNullElse(warning.account(), ""), warning.message()));
    }

    /** Of the accounts that the run is for. */
    private Iterable<Holds.Held> holdsOf(RunRequest request) {
        if (!request.issuesDocuments()) {
            return List.of();
        }
        return IterableUtils.filteredIterable(
                holds.all(),
                held -> request.account() != null
                        ? held.account().equals(request.account())
                        : request.only() == null || chosen.has(held.account()));
    }

    /** What a check finds about the accounts that the file touches. */
    private void check(Review review, Run run) throws IOException {

        List<String> page = new ArrayList<>();
        review.rows()
                .to(rows -> rows.forEach(row -> {
                    page.addAll(row.accounts());
                    if (page.size() >= Sql.PAGE) {
                        sql.inTransaction(() -> chosen.addAlone(page));
                        page.clear();
                    }
                }));
        chosen.addAlone(page);
        Rules rules = runRules.of(run);
        registerCheck.findings(
                rules,
                chosen.all(),
                finding -> review.remark(
                        finding.holds() ? RemarkType.HELD : RemarkType.WARNING, finding.account(), finding.message()));
        for (AccountData data : Pages.flat(Pages.mapped(chosen.all(), loader::of))) {
            Optional.ofNullable(data.past().staleSince())
                    .map(stale -> new Planner(rules, RunRequest.Billing.ALL)
                            .plan(data)
                            .hold())
                    .filter(hold -> hold.reason() == HoldReason.NEEDS_CORRECTION)
                    .ifPresent(hold -> review.remark(RemarkType.HELD, data.id(), hold.message()));
        }
    }
}
