package pl.zdroj.reports.runfolder;

import java.util.ArrayList;
import java.util.List;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Language;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.register.edits.History;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.imports.RejectedRows;
import pl.zdroj.register.imports.RowChanges;
import pl.zdroj.register.store.Holds;
import pl.zdroj.register.store.Warnings;

/** The lists that a run writes in full as CSV, and whose beginnings its report shows. */
public record RunListings(
        Holds holds,
        RejectedRows rejectedRows,
        Warnings warnings,
        RowChanges rowChanges,
        History history,
        Payments payments,
        Journal journal,
        Letters letters) {
    List<Listing> of(Run run, Language language) {
        List<Listing> listings = new ArrayList<>(
                List.of(held(language), rejected(run.id(), language), warnings(run.id(), language), changes(run.id())));
        if (journal.knowsPayments()) {
            listings.add(suspense(language));
        }
        if (run.request() instanceof LetterRequest) {
            listings.add(0, letters(run.id()));
        }
        return listings;
    }

    private Listing held(Language language) {
        return new Listing(
                "held",
                List.of("account", "reason", "message"),
                Pages.mapped(
                        holds.all(),
                        held -> Sql.values(
                                held.account(),
                                held.hold().reason(),
                                held.hold().message().in(language))));
    }

    private Listing rejected(long run, Language language) {
        return new Listing(
                "rejected",
                List.of("file", "line", "column", "message"),
                Pages.mapped(
                        rejectedRows.of(run),
                        row -> Sql.values(
                                row.file(),
                                row.line(),
                                row.column(),
                                row.message().in(language))));
    }

    private Listing warnings(long run, Language language) {
        return new Listing(
                "warnings",
                List.of("account", "message"),
                Pages.mapped(
                        warnings.of(run),
                        warning ->
                                Sql.values(warning.account(), warning.message().in(language))));
    }

    private Listing changes(long run) {
        return new Listing(
                "changes",
                List.of("kind", "key", "before", "after", "file", "line"),
                Pages.mapped(
                        rowChanges.of(run),
                        change -> Sql.values(
                                change.kind(),
                                change.key(),
                                change.before(),
                                change.after(),
                                change.file(),
                                change.line())));
    }

    /** For the report: the same changes, cell by cell and in words. */
    Listing changedCells(long run) {
        return new Listing(
                "changes",
                List.of("kind", "key", "column", "before", "after", "file"),
                Pages.mapped(
                        history.ofRun(run),
                        change -> Sql.values(
                                change.kind().label(),
                                (change.owner() + " " + change.key()).strip(),
                                CellWords.label(change.kind(), change.column()),
                                CellWords.value(change.kind(), change.column(), change.before()),
                                CellWords.value(change.kind(), change.column(), change.after()),
                                change.file().isEmpty() ? change.author() : change.file() + ":" + change.line())));
    }

    public Listing suspense(Language language) {
        return new Listing(
                "suspense",
                List.of("id", "date", "amount", "payer", "title", "message"),
                Pages.mapped(
                        payments.suspense(),
                        booked -> Sql.values(
                                booked.id(),
                                booked.payment().date(),
                                booked.left(),
                                booked.payment().payer(),
                                booked.payment().title(),
                                booked.message().in(language))));
    }

    private Listing letters(long run) {
        return new Listing(
                "letters",
                List.of("number", "account", "name", "due", "amount", "pdf"),
                Pages.mapped(
                        letters.ofRun(run),
                        letter -> Sql.values(
                                letter.number().text(),
                                letter.account(),
                                letter.buyer().address().name(),
                                letter.due(),
                                letter.amount(),
                                letter.file())));
    }
}
