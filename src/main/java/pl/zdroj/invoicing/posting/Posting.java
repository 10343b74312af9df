package pl.zdroj.invoicing.posting;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.plan.Planner;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.ChargeLinks;
import pl.zdroj.register.store.Holds;
import pl.zdroj.register.store.Warnings;

/** Posts drafts. A chunk's numbers, documents, entries and "billed to" markers commit together or not at all. */
public record Posting(
        Run run,
        Issuing issuing,
        AccountStates accountStates,
        ChargeLinks chargeLinks,
        Holds holds,
        Warnings warnings,
        Plans plans) {

    /** @param drafts with those of all the accounts that share a payer with any of them */
    public void post(List<Draft> drafts) {
        List<Draft.Revision> revisions =
                drafts.stream().flatMap(draft -> draft.revisions().stream()).toList();
        issuing.issue(revisions);

        advance(drafts);
        if (run.request().action() == RunAction.REBILL) {
            reconsiderBuildings(revisions);
        }
        holds.replace(drafts, Draft::account, Draft::hold, hold -> Planner.clears(run.request(), hold));
        warnings.add(
                run.id(),
                drafts.stream().flatMap(draft -> draft.warnings().stream()).toList());
        plans.remove(drafts.stream().map(Draft::account).toList());
    }

    /** A flat that is billed again may have drawn other water than its building's invoice took off. */
    private void reconsiderBuildings(List<Draft.Revision> revisions) {
        Map<String, LocalDate> since = new HashMap<>();
        revisions.stream()
                .map(revision -> revision.period().unpacked().bill())
                .forEach(bill -> Optional.ofNullable(bill.account().supply().building())
                        .ifPresent(
                                building -> since.merge(building, bill.period().first(), Days::earlier)));
        accountStates.markStale(since);
    }

    private void advance(List<Draft> drafts) {
        Set<String> billed = drafts.stream()
                .filter(draft -> draft.effects().billsANewPeriod())
                .map(Draft::account)
                .collect(toSet());
        accountStates.advance(
                drafts.stream().map(Draft::state).toList(),
                state -> billed.contains(state.account()) ? run.id() : null);
        chargeLinks.update(drafts.stream()
                .flatMap(draft -> draft.effects().oneOffs().entrySet().stream()
                        .map(charge -> new ChargeLinks.Link(draft.account(), charge.getKey(), charge.getValue())))
                .toList());
    }
}
