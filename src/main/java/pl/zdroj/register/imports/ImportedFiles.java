package pl.zdroj.register.imports;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.register.history.Runs;

/** The new and changed files that one import read. */
public record ImportedFiles(long run, LocalDate date, List<String> names) {
    /** Of the last import that read any and has not been undone to the end. */
    public static Optional<ImportedFiles> last(Sql sql) {
        long undoing = undoing(sql).get();
        long run = undoing != 0 ? undoing : sql.number("select max(run) from imported_file where not undone");
        return new Runs(sql)
                .find(run)
                .map(found -> new ImportedFiles(
                        run,
                        found.date(),
                        sql.list(
                                "select name from imported_file where run = ? order by name",
                                row -> row.text("name"),
                                run)));
    }

    /** Set while an import is being undone, which takes many transactions, until its payments are reversed too. */
    public static StoredCounter undoing(Sql sql) {
        return new StoredCounter(sql, "undoing import");
    }

    public static void requireNoUndoUnderWay(Sql sql) {
        if (undoing(sql).get() != 0) {
            throw Refusal.of("undo.unfinished");
        }
    }

    /** Where its files are put, so that no later import reads them. */
    public Path aside(Path input) {
        return input.resolve(".undone").resolve(date + "_" + run);
    }
}
