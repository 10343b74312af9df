package pl.zdroj.register.store;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.Days;

/** Imported payments and opening balances that have yet to reach the journal. */
public record Unbooked(Sql sql) {
    public record Row(String place, boolean opening, Sql.Pair key) {}

    /** A withdrawal has no date, and is booked at once. */
    public void add(boolean opening, Collection<StoredRow> changed) {
        List<Row> rows = changed.stream()
                .map(row -> new Row(
                        String.join(" ", date(opening, row).toString(), opening ? "0" : "1", row.owner(), row.key()),
                        opening,
                        row.place()))
                .toList();
        remove(rows);
        sql.each(
                rows,
                "insert into unbooked (place, opening, owner, row_key) values (?, ?, ?, ?)",
                row -> Sql.values(
                        row.place(), opening, row.key().id(), row.key().part()));
    }

    public static LocalDate date(boolean opening, StoredRow row) {
        if (row.content() == null) {
            return Days.ALWAYS;
        }
        return opening
                ? InputTable.OPENINGS.value(row).date()
                : InputTable.PAYMENTS.value(row).date();
    }

    /** Oldest first. */
    public Iterable<Row> upTo(LocalDate day) {
        return Pages.rows(
                "",
                after -> sql.list(
                        "select * from unbooked where place > ? and place < ? order by place limit " + Sql.PAGE,
                        row -> new Row(
                                row.text("place"),
                                row.flag("opening"),
                                new Sql.Pair(row.text("owner"), row.text("row_key"))),
                        after,
                        day.plusDays(1).toString()),
                Row::place);
    }

    public long countUpTo(LocalDate day) {
        return sql.number(
                "select count(*) from unbooked where place < ?", day.plusDays(1).toString());
    }

    public void remove(Collection<Row> rows) {
        sql.each(rows, "delete from unbooked where place = ?", row -> Sql.values(row.place()));
    }
}
