package pl.zdroj.register.imports;

import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.Runs;

/** Which files each import read, so that none is read twice and the last import can be undone. */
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

    List<KnownFiles.Known> files() {
        return sql.list(
                "select * from input_file",
                row -> new KnownFiles.Known(
                        row.text("name"),
                        row.keyword("kind", InputKind.class),
                        row.text("hash"),
                        row.flag("present"),
                        row.number("last_run")));
    }

    void remember(long run, List<InputFile> files) {
        sql.update("update input_file set present = false");
        sql.update("delete from imported_file where run = ?", run);
        // A radio's log is no part of what can be undone.
        sql.each(
                files.stream()
                        .filter(file -> file.changed() && !file.isRadioLog())
                        .toList(),
                "insert into imported_file (run, name, undone) values (?, ?, false)",
                file -> Sql.values(run, file.name()));
        sql.each(files, "delete from input_file where name = ?", file -> Sql.values(file.name()));
        sql.each(
                files,
                "insert into input_file (name, kind, hash, present, last_run) values (?, ?, ?, true, ?)",
                file -> Sql.values(file.name(), file.kind(), file.hash(), run));
    }
}
