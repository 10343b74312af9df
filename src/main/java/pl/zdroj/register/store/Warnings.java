package pl.zdroj.register.store;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.Warning;

/** What each run noticed. */
public record Warnings(Sql sql) {
    private static final int LONGEST = 8000;

    private record Numbered(long id, Warning warning) {}

    /** A general warning is kept once, however many accounts meet it. */
    public void add(long run, Collection<Warning> warnings) {
        Set<Warning> fresh = new LinkedHashSet<>(warnings);
        if (fresh.stream().anyMatch(warning -> warning.account() == null)) {
            general(run).forEach(message -> fresh.remove(Warning.general(message)));
        }
        sql.each(
                fresh,
                "insert into warning (run, account, message_pl, message_en) values (?, ?, ?, ?)",
                warning -> Sql.values(
                        run,
                        warning.account(),
                        StringUtils.abbreviate(warning.message().polish(), LONGEST),
                        StringUtils.abbreviate(warning.message().english(), LONGEST)));
    }

    /** For a step that may be repeated. */
    public void addOnce(long run, List<Warning> warnings) {
        if (!warnings.isEmpty()) {
            Set<Warning> fresh = new LinkedHashSet<>(warnings);
            of(run).forEach(fresh::remove);
            sql.inTransaction(() -> add(run, fresh));
        }
    }

    /** Those about tariffs and files. */
    public List<Text> general(long run) {
        return sql.list(
                "select message_pl, message_en from warning where run = ? and account is null order by run, id limit "
                        + Sql.PAGE,
                Columns::message,
                run);
    }

    /** The first few about tariffs and files, and as many about accounts, so that neither kind crowds the other out. */
    public List<Text> first(long run, int ofEachKind) {
        List<Text> ofAccounts = sql.list(
                "select * from warning where run = ? and account is not null order by run, id limit " + ofEachKind,
                row -> Text.of("check.account", row.text("account"), row.message()),
                run);
        return Stream.concat(general(run).stream().limit(ofEachKind), ofAccounts.stream())
                .toList();
    }

    public Iterable<Warning> of(long run) {
        Iterable<Numbered> rows = Pages.rows(
                -1L,
                after -> sql.list(
                        "select * from warning where run = ? and id > ? order by run, id limit " + Sql.PAGE,
                        row -> new Numbered(row.number("id"), new Warning(row.textOrNull("account"), row.message())),
                        run,
                        after),
                Numbered::id);
        return Pages.mapped(rows, Numbered::warning);
    }

    public long count(long run) {
        return sql.number("select count(*) from warning where run = ?", run);
    }

    public void forget(long run) {
        sql.deleteWhere("warning", "run = ?", run);
    }
}
