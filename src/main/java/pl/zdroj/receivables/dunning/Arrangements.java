package pl.zdroj.receivables.dunning;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.ledger.model.Entry;

/** What stands of all that has been agreed about one account's debts. A later note overrides an earlier one. */
public record Arrangements(List<DebtNote> notes) {

    public Optional<DebtNote> plan() {
        return last(note -> note.kind() == DebtNote.NoteType.PLAN || note.kind() == DebtNote.NoteType.PLAN_END)
                .filter(note -> note.kind() == DebtNote.NoteType.PLAN);
    }

    /** Also a correction of a disputed invoice. */
    public boolean disputes(Entry debt) {
        return last(note -> (note.kind() == DebtNote.NoteType.DISPUTE || note.kind() == DebtNote.NoteType.DISPUTE_END)
                        && (debt.isOf(note.document()) || note.document().equals(debt.settles())))
                .filter(note -> note.kind() == DebtNote.NoteType.DISPUTE)
                .isPresent();
    }

    Optional<LocalDate> receiptOf(String letter) {
        return last(note -> note.kind() == DebtNote.NoteType.RECEIPT
                        && note.document().equals(letter))
                .map(DebtNote::day);
    }

    boolean hasRecord(DebtNote.NoteType kind, Letter letter) {
        return notes.stream()
                .anyMatch(note -> note.kind() == kind
                        && note.document().equals(letter.number().text()));
    }

    /** With the due date that has been agreed for it. */
    Debt deferred(Debt debt) {
        return last(note -> note.kind() == DebtNote.NoteType.DEFERRAL
                        && debt.entry().isOf(note.document()))
                .map(note -> new Debt(debt.entry().dueOn(note.day()), debt.amount(), debt.parts()))
                .orElse(debt);
    }

    private Optional<DebtNote> last(Predicate<DebtNote> wanted) {
        return notes.stream().filter(wanted).reduce((earlier, later) -> later);
    }
}
