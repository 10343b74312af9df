package pl.zdroj.receivables.adjustments;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.dunning.ClaimedSubsidies;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.receivables.payments.EntryChecks;
import pl.zdroj.receivables.payments.ManualEntries;
import pl.zdroj.receivables.payments.UnsentLetters;
import pl.zdroj.receivables.refunds.Refunds;

/** Undoes a refund, a write-off, costs, an interest note or a subsidy's note. */
public record Reversals(
        Books books,
        Journal journal,
        ManualEntries entries,
        Refunds refunds,
        Letters letters,
        ClaimedSubsidies claimedSubsidies,
        UnsentLetters unsentLetters,
        Supplier<DocumentSettings> settings) {
    public Proposal reverse(long entry, LocalDate on) {
        return books.propose(by -> reverse(entry, on, by));
    }

    /** An interest note, or a subsidy's, by its number. */
    public Proposal cancelNote(String number, LocalDate on) {
        return books.propose(by -> {
            Entry.Posted note = letters.byNumber(number).stream()
                    .flatMap(letter -> Entry.standing(journal.of(letter.account())).stream())
                    .filter(posted -> posted.entry().reference().equals(number)
                            && posted.entry().due() != null)
                    .findFirst()
                    .orElseThrow(() -> Refusal.of("debt.no_such_note", number));
            return reverse(note.id(), on, by);
        });
    }

    /** A note that still waits in the outbox is withdrawn. */
    private ChangeResult reverse(long id, LocalDate on, ChangeAuthor by) {
        EntryChecks.requireNotAhead(on, by, settings.get());
        Entry.Posted posted = journal.byId(id)
                .filter(found -> ManualEntries.isReversible(found.entry()))
                .filter(found ->
                        Entry.standing(journal.of(found.entry().account())).contains(found))
                .orElseThrow(() -> Refusal.of("reverse.not_reversible", id));
        Entry undone = posted.entry();
        ChangeResult done = entries.withBalance(
                        entries.effectsOf(List.of(), () -> journal.add(List.of(Entry.reversal(posted, on)))))
                .logging("reverse", Long.toString(id));
        if (undone.kind() == Entry.EntryType.REFUND) {
            return refundUndone(posted, done);
        } else if (undone.kind() == Entry.EntryType.SUBSIDY) {
            letters.byNumber(undone.reference())
                    .ifPresent(note -> claimedSubsidies.giveUp(
                            requireNonNull(note.details().claim())));
        }
        boolean hasGone = undone.due() != null && unsentLetters.withdraw(undone.reference(), by.why());
        return done.warning(hasGone ? List.of(Text.of("debt.note_has_gone", undone.reference())) : List.of());
    }

    /** The books cannot call back a transfer that the bank has been given. */
    private ChangeResult refundUndone(Entry.Posted posted, ChangeResult done) {
        refunds.unpaid(posted);
        long batch = refunds.ofEntry(posted).batch();
        return refunds.withRequest(posted.entry().account(), done)
                .warning(batch > 0 ? List.of(Text.of("refund.was_in_file", batch)) : List.of());
    }
}
