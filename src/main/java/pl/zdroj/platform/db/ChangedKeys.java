package pl.zdroj.platform.db;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;

/** Which rows the next recovery file needs. {@link Sql} notes them in the transaction that changes them, so a crash loses none. */
public record ChangedKeys(Sql sql) {
    /** In place of a table's name, for the notes of deletions, which are few. */
    private static final String DELETED = "deleted";

    /** A noted key of which some rows, or all, have been deleted. */
    @StoredAs("table id part")
    public record Deletion(String table, String id, String part) {
        /** Before the rows that are left are put back. */
        public void repeatIn(Sql sql) {
            SavedTable noted = SavedTable.noted(table).orElseThrow(() -> new IllegalArgumentException(table));
            List<String> columns = noted.notedColumns();
            sql.withoutNotes()
                    .update(
                            "delete from " + noted.code() + " where " + String.join(" = ? and ", columns) + " = ?",
                            Stream.of(id, part).limit(columns.size()).toArray());
        }
    }

    /**
     * A statement that adds, changes or deletes rows of a noted table.
     *
     * @param key where the noted columns of their keys are among its values
     */
    record Write(SavedTable table, List<Integer> key, boolean deletes) {
        private static final Pattern START = Pattern.compile("(?:insert into|update|merge into|delete from) (\\w+)");
        private static final Pattern INSERT = Pattern.compile("insert into \\w+ \\((.*?)\\) values \\((.*)\\)");
        private static final Map<String, Optional<Write>> KNOWN = new ConcurrentHashMap<>();

        /** @throws IllegalArgumentException if it writes to a noted table, but not by key */
        static Optional<Write> of(String statement) {
            return KNOWN.computeIfAbsent(statement, Write::parse);
        }

        private static Optional<Write> parse(String statement) {
            Matcher start = START.matcher(statement);
            return (start.lookingAt() ? SavedTable.noted(start.group(1)) : Optional.<SavedTable>empty())
                    .map(table -> new Write(
                            table,
                            table.notedColumns().stream()
                                    .map(column -> place(column, statement))
                                    .toList(),
                            statement.startsWith("delete")));
        }

        private static int place(String column, String statement) {
            Matcher insert = INSERT.matcher(statement);
            Matcher condition = Pattern.compile(
                            "((?:update|delete) .* where (?:.* and )?)" + column + " = \\?(?: and .*)?")
                    .matcher(statement);
            if (insert.matches()) {
                int index = List.of(insert.group(1).split(", ")).indexOf(column);
                List<String> values = List.of(insert.group(2).split(", "));
                if (index >= 0 && values.get(index).equals("?")) {
                    return StringUtils.countMatches(String.join("", values.subList(0, index)), '?');
                }
            } else if (condition.matches()) {
                return StringUtils.countMatches(condition.group(1), '?');
            }
            throw new IllegalArgumentException("Recovery files need " + column + " as a bound value in: " + statement);
        }

        private List<String> keyOf(List<@Nullable Object> values) {
            return List.of(
                    String.valueOf(values.get(key.get(0))),
                    key.size() == 1 ? "" : String.valueOf(values.get(key.get(1))));
        }
    }

    void note(Write write, List<List<@Nullable Object>> rows) {
        // The first file holds everything.
        if (sql.number("select count(*) from recovery_file") > 0) {
            List<List<String>> keys = rows.stream().map(write::keyOf).distinct().toList();
            add(write.table().code(), keys);
            if (write.deletes()) {
                add(
                        DELETED,
                        keys.stream()
                                .map(key -> new Deletion(write.table().code(), key.get(0), key.get(1)))
                                .toList());
            }
        }
    }

    private void add(String name, List<?> content) {
        sql.update("insert into changed_keys (table_name, content) values (?, ?)", name, Json.write(content));
    }

    public Iterable<List<Sql.Pair>> of(SavedTable table) {
        return Pages.mapped(
                notes(table.code(), String[][].class),
                page -> page.stream().map(key -> new Sql.Pair(key[0], key[1])).toList());
    }

    public Iterable<Deletion> deletions() {
        return Pages.flat(notes(DELETED, Deletion[].class));
    }

    /** A few notes at a time, since one may hold a single key and another a chunk's. */
    private <T> Iterable<List<T>> notes(String name, Class<T[]> type) {
        Iterable<List<Map.Entry<Long, String>>> notes = Pages.of(
                -1L,
                after -> sql.list(
                        "select * from changed_keys where table_name = ? and id > ? order by table_name, id limit 4",
                        row -> Map.entry(row.number("id"), row.text("content")),
                        name,
                        after),
                Map.Entry::getKey);
        return Pages.mapped(
                notes,
                page -> page.stream()
                        .flatMap(note -> Stream.of(Json.read(note.getValue(), type)))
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
