package pl.zdroj.intake;

import static java.util.stream.Collectors.toMap;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pl.zdroj.store.Sql;
import pl.zdroj.store.StoredRow;

/** Files' rows that a person has replaced by hand. While a file goes on saying the same, the person's row stands. */
record Overrides(Sql sql, Kind kind) {
    void keep(@Nullable StoredRow replaced) {
        if (replaced != null
                && replaced.content() != null
                && at(List.of(replaced.place())).isEmpty()) {
            sql.update(
                    "insert into overridden_row (kind, owner, row_key, content) values (?, ?, ?, ?)",
                    kind,
                    replaced.owner(),
                    replaced.key(),
                    replaced.content());
        }
    }

    /** The rows that are news. One that is ends the override at its place. */
    List<IncomingRow> news(List<IncomingRow> rows) {
        if (sql.number("select 1 from overridden_row limit 1") == 0) {
            return rows;
        }
        Predicate<IncomingRow> fromFile = row -> row.isSound() && !row.file().isByHand();
        Map<Sql.Pair, String> overridden =
                at(rows.stream().filter(fromFile).map(IncomingRow::place).toList());
        List<IncomingRow> news = rows.stream()
                .filter(row -> !fromFile.test(row)
                        || !overridden.containsKey(row.place())
                        || !overridden.get(row.place()).equals(row.content()))
                .toList();
        sql.each(
                news.stream()
                        .filter(fromFile)
                        .map(IncomingRow::place)
                        .filter(overridden::containsKey)
                        .toList(),
                "delete from overridden_row where owner = ? and row_key = ? and kind = ?",
                place -> Sql.values(place.id(), place.part(), kind));
        return news;
    }

    /** For when the same row of a file has come to be read differently. */
    void rewrite(List<Sql.Pair> places, UnaryOperator<String> content) {
        sql.each(
                at(places).entrySet(),
                "update overridden_row set content = ? where owner = ? and row_key = ? and kind = ?",
                row -> Sql.values(
                        content.apply(row.getValue()),
                        row.getKey().id(),
                        row.getKey().part(),
                        kind));
    }

    private Map<Sql.Pair, String> at(List<Sql.Pair> places) {
        return sql
                .amongPairs(
                        places,
                        "select o.* from" + Sql.PAIRS
                                + "join overridden_row o on o.owner = k.id and o.row_key = k.part where o.kind = '"
                                + kind.code() + "'",
                        row -> Map.entry(new Sql.Pair(row.text("owner"), row.text("row_key")), row.text("content")))
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
