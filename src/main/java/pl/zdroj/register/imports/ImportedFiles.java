package pl.zdroj.register.imports;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.register.history.Runs;

/** The new and changed files that one import read. */
public record ImportedFiles(long run, LocalDate date, List<String> names) {
    // temporary
    public static Optional<ImportedFiles> last(Sql sql) {
        return new ImportLog(sql, new Runs(sql)).last();
    }

    // temporary
    public static StoredCounter undoing(Sql sql) {
        return new ImportLog(sql, new Runs(sql)).undoing();
    }

    // temporary
    public static void requireNoUndoUnderWay(Sql sql) {
        new ImportLog(sql, new Runs(sql)).requireNoUndoUnderWay();
    }

    /** Where its files are put, so that no later import reads them. */
    public Path aside(Path input) {
        return input.resolve(".undone").resolve(date + "_" + run);
    }
}
