package pl.zdroj.platform.change;

import static java.util.stream.Collectors.toMap;

import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;

/** The audit log: what people did by hand. Rows are only ever added. */
public record AuditLog(Sql sql) {
    public record Act(long id, ChangeAuthor author, String what, String subject) {}

    /** Does the work and logs it, or does neither. */
    public void perform(ChangeAuthor by, String what, String subject, Runnable work) {
        sql.inTransaction(() -> {
            work.run();
            add(by, what, subject);
        });
    }

    public void add(ChangeAuthor by, String what, String subject) {
        sql.update(
                "insert into act (done_at, who, what, subject, why) values (?, ?, ?, ?, ?)",
                by.when().truncatedTo(ChronoUnit.SECONDS).toString(),
                by.who(),
                what,
                StringUtils.abbreviate(subject, 2000),
                by.why());
    }

    /** Only for a recovery, which adds it again after the acts that came before it. */
    public void takeOut(Act act) {
        sql.update("delete from act where id = ? and what = ?", act.id(), act.what());
    }

    public Iterable<Act> all() {
        return Pages.rows(
                -1L,
                after -> sql.list("select * from act where id > ? order by id limit " + Sql.PAGE, AuditLog::act, after),
                Act::id);
    }

    /** Who last did such an act, by its subject. */
    public Map<String, String> lastDoers(String what) {
        return sql.list("select * from act where what = ? order by id", AuditLog::act, what).stream()
                .collect(toMap(Act::subject, act -> act.author().who(), (earlier, later) -> later));
    }

    public Optional<Act> last() {
        return before(Long.MAX_VALUE, 1).stream().findFirst();
    }

    /** The newest first. */
    public List<Act> before(long id, int limit) {
        return sql.list("select * from act where id < ? order by id desc limit " + limit, AuditLog::act, id);
    }

    private static Act act(Columns row) throws SQLException {
        return new Act(
                row.number("id"),
                new ChangeAuthor(row.text("who"), Instant.parse(row.text("done_at")), row.text("why")),
                row.text("what"),
                row.text("subject"));
    }
}
