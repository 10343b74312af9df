package pl.zdroj.receivables.interest;

import java.time.LocalDate;
import java.util.List;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.ledger.model.Interest;
import pl.zdroj.ledger.model.InterestKinds;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.receivables.dunning.Letter;

/** Interest at the rates that one account pays. */
public record AccruedInterest(Interest interest, AccountRows rows) {
    /** What has accrued through a day, beyond what these notes have charged. */
    public Interest.Due beyond(List<Letter> notes, List<Debt> debts, LocalDate through) {
        return interest.on(
                debts,
                debt -> InterestKinds.of(rows.on(debt.entry().effective())),
                notes.stream().flatMap(note -> note.charges().stream()).toList(),
                through);
    }
}
