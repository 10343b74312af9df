package pl.zdroj.platform.db;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Which rows the next recovery file needs. They are noted in the transaction that changes them, so a crash loses none. */
public record ChangedKeys(Sql sql) {
    /** @param keys the values of the first column of the table's key */
    public <T> void note(SavedTable table, Collection<T> changed, Function<T, String> keys) {
        notePairs(table, changed, item -> new Sql.Pair(keys.apply(item), ""));
    }

    public void note(SavedTable table, Collection<String> keys) {
        note(table, keys, key -> key);
    }

    public <T> void notePairs(SavedTable table, Collection<T> changed, Function<T, Sql.Pair> keys) {
        // The first file holds everything.
        if (!changed.isEmpty() && sql.number("select count(*) from recovery_file") > 0) {
            sql.update(
                    "insert into changed_keys (table_name, content) values (?, ?)",
                    table,
                    Json.write(changed.stream()
                            .map(keys)
                            .distinct()
                            .map(key -> List.of(key.id(), key.part()))
                            .toList()));
        }
    }

    /** A few notes at a time, since one may hold a single key and another a chunk's. */
    public Iterable<List<Sql.Pair>> of(SavedTable table) {
        Iterable<List<Map.Entry<Long, String>>> notes = Pages.of(
                -1L,
                after -> sql.list(
                        "select * from changed_keys where table_name = ? and id > ? order by table_name, id limit 4",
                        row -> Map.entry(row.number("id"), row.text("content")),
                        table,
                        after),
                Map.Entry::getKey);
        return Pages.mapped(
                notes,
                page -> page.stream()
                        .flatMap(note -> Stream.of(Json.read(note.getValue(), String[][].class)))
                        .map(key -> new Sql.Pair(key[0], key[1]))
                        .toList());
    }

    /** The ids of the notes that the caller's transaction sees. A send may add others meanwhile, and not in order. */
    public long[] ids() {
        LongStream.Builder ids = LongStream.builder();
        Pages.<Long, Long>rows(
                        -1L,
                        after -> sql.list(
                                "select id from changed_keys where id > ? order by id limit " + Sql.PAGE,
                                row -> row.number("id"),
                                after),
                        id -> id)
                .forEach(ids::add);
        return ids.build().toArray();
    }

    public void forget(long[] ids) {
        for (int from = 0; from < ids.length; from += Sql.PAGE) {
            List<Long> page = Arrays.stream(ids, from, Math.min(ids.length, from + Sql.PAGE))
                    .boxed()
                    .toList();
            sql.inTransaction(() -> sql.each(page, "delete from changed_keys where id = ?", Sql::values));
        }
    }
}
