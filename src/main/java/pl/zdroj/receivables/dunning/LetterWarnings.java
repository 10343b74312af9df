package pl.zdroj.receivables.dunning;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.zdroj.ledger.model.Interest;
import pl.zdroj.ledger.model.InterestRate;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.store.InterestRates;
import pl.zdroj.register.store.Warnings;

/** Tells, in a run's report, what its letters have left out or could not know. */
public final class LetterWarnings {
    private static final int NAMED = 5;

    private final Run run;
    private final Warnings warnings;
    private final InterestRates interestRates;
    private final StoredCounter runLackingRate;
    private final Set<InterestRate.InterestType> unknownRates = EnumSet.noneOf(InterestRate.InterestType.class);

    public LetterWarnings(Run run, Warnings warnings, InterestRates interestRates, StoredCounter runLackingRate) {
        this.run = run;
        this.warnings = warnings;
        this.interestRates = interestRates;
        this.runLackingRate = runLackingRate;
    }

    void about(String account, Text what) {
        warnings.add(run.id(), List.of(new Warning(account, what)));
    }

    void general(Text what) {
        warnings.add(run.id(), List.of(Warning.general(what)));
    }

    void ofDebtsLeftOut(Debtor debtor) {
        for (Debtor.Bar bar : List.of(Debtor.Bar.UNDELIVERED, Debtor.Bar.LAPSED, Debtor.Bar.IN_DOUBT)) {
            List<String> left = debtor.debts().stream()
                    .filter(debt ->
                            debt.isOverdueOn(run.date()) && debtor.bar(debt).equals(Optional.of(bar)))
                    .map(debt -> debt.entry().reference())
                    .toList();
            if (!left.isEmpty()
                    && (bar != Debtor.Bar.IN_DOUBT || run.request().action() != RunAction.CHARGE_INTEREST)) {
                about(debtor.account().id(), Text.of("dunning." + bar.code(), Text.firstOf(left, NAMED)));
            }
        }
    }

    /** Once for each kind of interest. */
    void ofMissingRate(Interest.Due due, LocalDate through) {
        due.unknown().filter(gap -> unknownRates.add(gap.kind())).ifPresent(gap -> {
            general(Text.of("interest.no_rate", gap.kind(), gap.day()));
            if (interestRates.inForce().isStaleOn(through)) {
                runLackingRate.set(run.id());
            }
        });
    }
}
