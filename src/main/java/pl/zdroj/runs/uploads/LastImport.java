package pl.zdroj.runs.uploads;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.payments.PaymentBooker;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.ImportLog;
import pl.zdroj.register.imports.ImportUndo;
import pl.zdroj.register.imports.ImportedFiles;
import pl.zdroj.register.imports.InputSource;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.Unbooked;
import pl.zdroj.runs.steps.HoldReview;

/** Taking an import back. */
public record LastImport(
        Sql sql,
        Books books,
        WorkingDate workingDate,
        Runs runs,
        ImportLog importLog,
        ImportUndo importUndo,
        Unbooked unbooked,
        Function<Run, PaymentBooker> bookerFor,
        AccountStates accountStates,
        HoldReview holdReview,
        Supplier<InputSource> inputSource) {
    /** The last import that read any file, which is the one that can be undone. */
    public Optional<ImportedFiles> files() {
        return importLog.last();
    }

    public Proposal undo() {
        return Proposal.of(
                by -> undo(by, true),
                (by, asSeen) -> books.save(() -> {
                    Optional<ChangeResult> earlier = books.doneEarlier();
                    if (earlier.isPresent()) {
                        return earlier.get();
                    }
                    asSeen.accept(undo(by, true));
                    return finishUndo(by, undo(by, false));
                }));
    }

    /** Until its last commit, undoing again goes on with the same import. */
    private ChangeResult finishUndo(ChangeAuthor by, ChangeResult done) throws IOException {
        Run last = runs.last().orElseThrow();
        PaymentBooker booking = bookerFor.apply(last);
        Pages.cut(unbooked.upTo(last.date()), Sql.PAGE).forEach(page -> sql.inTransaction(() -> booking.book(page)));
        accountStates.markBuildingsDue(last.date());
        holdReview.carryOut(last, workingDate.get(), accounts -> {});
        return books.finish(
                author -> {
                    List<String> names = importLog.last().orElseThrow().names();
                    importLog.undoing().set(0);
                    return done.logging("undo import", String.join(", ", names));
                },
                by);
    }

    private ChangeResult undo(ChangeAuthor by, boolean dryRun) throws IOException {
        ImportedFiles imported = importLog.last().orElseThrow(() -> Refusal.of("undo.nothing"));
        String said = importLog.undoing().get() == 0 ? "undo.done" : "undo.finished";
        InputSource input = inputSource.get();
        List<Text> rows = importUndo.undo(imported, input, dryRun, by).entrySet().stream()
                .map(kind -> Text.of("place.file", kind.getKey().label(), kind.getValue()))
                .toList();
        Object counts = rows.isEmpty() ? 0 : rows;
        return ChangeResult.of(
                        List.of(Text.of("undo.effect", imported.run(), imported.date(), imported.names(), counts)))
                .saying(Text.of(
                        dryRun ? "undo.preview" : said,
                        imported.date(),
                        imported.names(),
                        counts,
                        imported.aside(input.folder())));
    }
}
