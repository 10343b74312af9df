package pl.zdroj.operations.migrations;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.RawRows;
import pl.zdroj.platform.db.Sql;
import tools.jackson.databind.JsonNode;

/**
 * Goes through a table in the order of its key, with one transaction for each page.
 *
 * @param key its columns, like the {@code others} that are wanted, with commas between
 */
record Scan(Sql sql, String table, String key, String others) {
    record Row(List<String> columns, List<@Nullable Object> values) {
        @Nullable
        Object get(String column) {
            return values.get(columns.indexOf(column));
        }

        String text(String column) {
            return requireNonNull(get(column), column).toString();
        }

        byte[] bytes(String column) {
            return (byte[]) requireNonNull(get(column), column);
        }

        JsonNode json(String column) {
            return Trees.read(text(column));
        }
    }

    void pagesWhere(String condition, Consumer<List<Row>> work) {
        List<String> keys = List.of(key.split(", "));
        List<String> columns = List.of((key + ", " + others).split(", "));
        String query = "select " + key + ", " + others + " from " + table + " where " + condition;
        String order = " order by " + key + " limit " + Sql.PAGE;
        Sql.Mapper<Row> mapper = row -> new Row(columns, RawRows.values(row));
        List<Row> page = sql.list(query + order, mapper);
        while (!page.isEmpty()) {
            List<Row> rows = page;
            sql.inTransaction(() -> work.accept(rows));
            Object[] last = keys.stream()
                    .map(rows.get(rows.size() - 1)::get)
                    .flatMap(value -> Stream.of(value, value))
                    .toArray();
            page = sql.list(query + " and " + RawRows.after(keys) + order, mapper, last);
        }
    }

    void rowsWhere(String condition, Consumer<Row> work) {
        pagesWhere(condition, page -> page.forEach(work));
    }

    void rows(Consumer<Row> work) {
        rowsWhere("1 = 1", work);
    }
}
