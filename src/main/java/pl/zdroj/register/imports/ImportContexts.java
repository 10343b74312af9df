package pl.zdroj.register.imports;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.values.Days;
import pl.zdroj.register.checks.Questioning;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.MeterMarks;

/** Begins an import: a run's, or one of rows that a person enters, which count as the next run's. */
public record ImportContexts(
        Runs runs,
        ImportLog importLog,
        InputRows inputRows,
        RejectedRows rejectedRows,
        BilledPeriods billedPeriods,
        MeterMarks meterMarks,
        AccountStates accountStates) {
    /** @param today by the clock; none in a rehearsal */
    ImportContext ofFiles(Run run, SortedInput files, @Nullable LocalDate today) {
        Questioning questioning =
                files.upload().isPresent() ? Questioning.ofPerson(run.date()) : new Questioning(today, false);
        return new ImportContext(
                this, run.id(), run.date(), files.source().author(), files.tables()::title, questioning);
    }

    /** @throws Refusal while a run or an undo is unfinished */
    public ImportContext ofPerson(ChangeAuthor by) {
        ImportContext context = ofUndo(by);
        importLog.requireNoUndoUnderWay();
        return context;
    }

    ImportContext ofUndo(ChangeAuthor by) {
        runs.requireNoneUnfinished();
        Optional<Run> last = runs.last();
        // A rehearsal may have run ahead of the clock.
        LocalDate today = Days.later(by.day(), last.map(Run::date).orElse(null));
        return new ImportContext(
                this,
                last.map(Run::id).orElse(0L) + 1,
                today,
                by.who(),
                (file, column) -> column,
                Questioning.ofPerson(today));
    }
}
