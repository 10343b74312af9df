package pl.zdroj.receivables.adjustments;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.receivables.payments.EntryChecks;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.register.history.Runs;

/** Closes the books of a month and of all before it, for good. */
public record MonthClosing(
        Books books, Journal journal, Runs runs, Payments payments, Supplier<DocumentSettings> settings) {
    public Proposal close(YearMonth month, LocalDate on) {
        return books.propose(by -> {
            EntryChecks.requireNotAhead(on, by, settings.get());
            if (!month.atEndOfMonth().isBefore(on)) {
                throw Refusal.of("close.not_over", month);
            }
            runs.requireNoneUnfinished();
            journal.requireOpen(month.atEndOfMonth());
            journal.closeThrough(month);
            long waiting = payments.countSuspense();
            return ChangeResult.of(List.of(Text.of("effect.close", month.atEndOfMonth())))
                    .warning(waiting == 0 ? List.of() : List.of(Text.of("summary.suspense", waiting)))
                    .logging("close", month.toString());
        });
    }

    /** None until a month has been closed. */
    public Optional<LocalDate> closedThrough() {
        return Optional.of(journal.closedThrough()).filter(Days.ALWAYS::isBefore);
    }
}
