package pl.zdroj.receivables.dunning;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.adjustments.Reversals;
import pl.zdroj.receivables.payments.UnsentLetters;

/** Takes letters back. */
public record LetterWithdrawals(
        Books books,
        WorkingDate workingDate,
        Letters letters,
        Debtors debtors,
        DebtAgreements agreements,
        Reversals reversals,
        WithdrawnNotes withdrawnNotes,
        UnsentLetters unsentLetters) {
    /** One that waits never goes, and none counts as a step. The three notices of a cut-off are withdrawn together. */
    public Proposal withdraw(String number, LocalDate on) {
        Letter letter = letters.byNumber(number).orElseThrow(() -> Refusal.of("debt.no_such_letter", number));
        if (letter.type() == DocumentType.INTEREST_NOTE || letter.type() == DocumentType.SUBSIDY_NOTE) {
            return reversals.cancelNote(number, on);
        }
        return books.propose(by -> {
            Correspondence written = debtors.correspondence(letter.account());
            ChangeResult done = ChangeResult.of(List.of(), letter.account());
            for (Letter one : written.all()) {
                if (written.original(one).id() == written.original(letter).id() && !written.isWithdrawn(one)) {
                    String its = one.number().text();
                    unsentLetters.withdraw(its, by.why());
                    String gone = one.type() == DocumentType.CUT_OFF ? "debt.notice_has_gone" : "debt.letter_has_gone";
                    done = agreements
                            .record(done, one.account(), DebtNote.of(DebtNote.NoteType.WITHDRAWAL, its, on, by))
                            .warning(written.hasGone(one) ? List.of(Text.of(gone, its)) : List.of());
                }
            }
            if (done.effects().isEmpty()) {
                throw Refusal.of("untrue.withdrawn", number);
            }
            return done;
        });
    }

    /** After a send, which may not touch the books itself. If they are busy, the next run of letters does it. */
    public void cancelWithdrawnNotes(List<String> accounts, Consumer<Text> listener) throws IOException {
        try {
            for (List<String> page : ListUtils.partition(accounts, Sql.PAGE)) {
                books.save(() -> {
                            LocalDate today = workingDate.get();
                            return ChangeResult.of(withdrawnNotes.cancel(debtors.of(page, today), today).stream()
                                    .map(note -> Text.of("debt.note_cancelled", note))
                                    .toList());
                        })
                        .effects()
                        .forEach(listener);
            }
        } catch (Refusal refusal) {
            if (!refusal.isBusy()) {
                throw refusal;
            }
            listener.accept(Text.of("debt.notes_cancelled_later"));
        }
    }
}
