package pl.zdroj.register.imports;

import java.util.Optional;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.register.history.Runs;

/** Which files each import read, so that the last one can be undone. */
public record ImportLog(Sql sql, Runs runs) {
    /** Of the last import that read any and has not been undone to the end. */
    public Optional<ImportedFiles> last() {
        long undoing = undoing().get();
        long run = undoing != 0 ? undoing : sql.number("select max(run) from imported_file where not undone");
        return runs.find(run)
                .map(found -> new ImportedFiles(
                        run,
                        found.date(),
                        sql.list(
                                "select name from imported_file where run = ? order by name",
                                row -> row.text("name"),
                                run)));
    }

    /** Set while an import is being undone, which takes many transactions, until its payments are reversed too. */
    public StoredCounter undoing() {
        return new StoredCounter(sql, "undoing import");
    }

    public void requireNoUndoUnderWay() {
        if (undoing().get() != 0) {
            throw Refusal.of("undo.unfinished");
        }
    }
}
