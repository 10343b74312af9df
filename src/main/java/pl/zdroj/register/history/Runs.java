package pl.zdroj.register.history;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.dao.DataAccessException;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Snapshots;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.Tariffs;

/** The runs. At most one, the last, is unfinished. */
public record Runs(Sql sql, Snapshots snapshots) {

    /** @param taken whether a folder of that name is already on the disk */
    public Run begin(
            LocalDate date, RunRequest request, Tariffs tariffs, Object documentSettings, Predicate<String> taken) {
        long id = sql.number("select max(id) from run") + 1;
        String folder = date.toString();
        for (int n = 2;
                taken.test(folder) || sql.number("select count(*) from run where folder = ?", folder) > 0;
                n++) {
            folder = date + "_" + n;
        }
        sql.update(
                "insert into run (id, run_date, folder, mandate, tariffs, issuer) values (?, ?, ?, ?, ?, ?)",
                id,
                date,
                folder,
                StoredRunRequest.write(request),
                snapshots.save(tariffs.all().toArray()),
                snapshots.save(documentSettings));
        return get(id);
    }

    public Run get(long id) {
        return find(id).orElseThrow();
    }

    public Optional<Run> find(long id) {
        return sql.first("select * from run where id = ?", Runs::run, id);
    }

    public Optional<Run> last() {
        return find(lastId());
    }

    private long lastId() {
        return sql.number("select max(id) from run");
    }

    public Optional<Run> unfinished() {
        return last().filter(run -> !run.finished());
    }

    public void requireNoneUnfinished() {
        unfinished().ifPresent(run -> {
            throw Refusal.of("run.unfinished", run.date());
        });
    }

    public Tariffs tariffs(Run run) {
        return new Tariffs(List.of(snapshots.load(run.tariffs(), Tariff[].class)));
    }

    public boolean billsBy(Run run, Tariffs tariffs) {
        return run.tariffs().equals(Snapshots.hash(tariffs.all().toArray()));
    }

    /** The newest first. */
    public List<Run> before(long id, int limit) {
        return sql.list("select * from run where id < ? order by id desc limit " + limit, Runs::run, id);
    }

    public Iterable<Run> all() {
        return Pages.rows(
                0L,
                after -> sql.list("select * from run where id > ? order by id limit " + Sql.PAGE, Runs::run, after),
                Run::id);
    }

    /** The oldest first. Only those whose stored request has one of the words are read. */
    public List<Run> withAction(Set<RunAction> actions) {
        return sql
                .list(
                        "select * from run where "
                                + String.join(" or ", Collections.nCopies(actions.size(), "lower(mandate) like ?"))
                                + " order by id",
                        Runs::run,
                        actions.stream()
                                .map(action -> "%" + action.code() + "%")
                                .toArray())
                .stream()
                .filter(run -> actions.contains(run.request().action()))
                .toList();
    }

    /** On a server, this waits for the chunks that earlier attempts' workers are still writing, but not for a worker that hangs. */
    public void beginAttempt(Run run) {
        Runnable begin = () -> sql.update(
                "update run set attempt = attempt + 1, failure = null, worker_note = null where id = ?", run.id());
        if (!sql.isOnServer()) {
            begin.run();
            return;
        }
        try {
            sql.inTransaction(() -> {
                sql.update("set local lock_timeout = '10s'");
                begin.run();
            });
        } catch (DataAccessException stillHeld) {
            cutOffWorkers();
            begin.run();
        }
    }

    /** Ends the sessions that {@link #holdAttempt hold an attempt}, which rolls their chunks back. */
    private void cutOffWorkers() {
        sql.number(
                "select count(pg_terminate_backend(pid)) from pg_locks where relation = 'run'::regclass and mode = 'RowShareLock'"
                        + " and pid <> pg_backend_pid() and database = (select oid from pg_database where datname = current_database())");
    }

    public long attempt(long run) {
        return sql.number("select attempt from run where id = ?", run);
    }

    /** Keeps a later attempt from beginning until the caller's transaction ends, or fails if one has. Only a server can. */
    public void holdAttempt(long run, long attempt) {
        if (sql.number("select attempt from run where id = ? for share", run) != attempt) {
            throw new IllegalStateException("A later attempt has taken over run " + run);
        }
    }

    public void markFailed(Run run, Text cause) {
        sql.update("update run set failure = ? where id = ?", Json.write(cause), run.id());
    }

    public void noteFromWorker(long run, Text note) {
        sql.update("update run set worker_note = ? where id = ?", Json.write(note), run);
    }

    public Optional<Text> workerNote(long run) {
        return sql.first("select worker_note from run where id = ?", row -> message(row, "worker_note"), run)
                .flatMap(note -> note);
    }

    private static Optional<Text> message(Columns row, String column) throws SQLException {
        return Optional.ofNullable(row.textOrNull(column)).map(json -> Json.read(json, Text.class));
    }

    /** Turns an unfinished run into an import, which is then to be finished as any run is. */
    public void abandon(Run run) {
        sql.update(
                "update run set mandate = ? where id = ?",
                StoredRunRequest.write(
                        new RunRequest.Importing(run.request().uploadedFile().orElse(null), true)),
                run.id());
    }

    public void markImported(Run run) {
        sql.update("update run set imported = true where id = ?", run.id());
    }

    public void markFinished(Run run) {
        sql.update("update run set finished = true where id = ?", run.id());
    }

    private static Run run(Columns row) throws SQLException {
        return new Run(
                row.number("id"),
                row.date("run_date"),
                row.text("folder"),
                StoredRunRequest.read(row.text("mandate")),
                row.text("tariffs"),
                row.text("issuer"),
                row.flag("imported"),
                row.flag("finished"),
                message(row, "failure").orElse(null));
    }
}
