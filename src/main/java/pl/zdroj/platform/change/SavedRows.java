package pl.zdroj.platform.change;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Types;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.ChangedKeys;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.RawRows;
import pl.zdroj.platform.db.SavedTable;
import pl.zdroj.platform.db.Sql;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MappingIterator;
import tools.jackson.databind.SequenceWriter;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** One table's rows on their way between the database and a recovery file: a JSON line of column names, then a line a row. */
record SavedRows(Sql sql, SavedTable table) {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
            .build();

    /** The highest first value of a growing table's key. */
    long position() {
        return sql.number("select max(" + table.key.get(0) + ") from " + table.code());
    }

    /** @param since each growing table's position at the last file; none to write every row */
    void write(OutputStream out, @Nullable Map<String, Long> since) {
        List<String> columns = List.copyOf(RawRows.columns(sql, table.code()).keySet());
        try (SequenceWriter lines = JSON.writer().withRootValueSeparator("\n").writeValues(out)) {
            lines.write(columns);
            Pages.behind(pages(columns, since), page -> page.forEach(lines::write));
        }
    }

    private Iterable<List<List<@Nullable Object>>> pages(List<String> columns, @Nullable Map<String, Long> since) {
        if (since == null || table.saving == SavedTable.Saving.WHOLE) {
            return inOrder(columns, "");
        } else if (table.saving == SavedTable.Saving.GROWING) {
            return inOrder(columns, " where " + table.key.get(0) + " >= " + since.getOrDefault(table.code(), 0L));
        }
        String query = "select t.* from" + Sql.PAIRS + "join " + table.code() + " t on " + table.join();
        return Pages.mapped(new ChangedKeys(sql).of(table), keys -> sql.amongPairs(keys, query, RawRows::values));
    }

    private Iterable<List<List<@Nullable Object>>> inOrder(List<String> columns, String start) {
        String order = " order by " + String.join(", ", table.key) + " limit " + Sql.PAGE;
        return Pages.<List<@Nullable Object>, List<@Nullable Object>>of(
                List.of(),
                last -> sql.list(
                        "select * from " + table.code()
                                + (last.isEmpty() ? start : " where " + RawRows.after(table.key)) + order,
                        RawRows::values,
                        last.stream().flatMap(value -> Stream.of(value, value)).toArray()),
                row -> keyOf(row, columns));
    }

    private List<@Nullable Object> keyOf(List<@Nullable Object> row, List<String> columns) {
        return Sql.values(table.key.stream()
                .map(column -> row.get(columns.indexOf(column)))
                .toArray());
    }

    /** Each row takes the place of the stored one with its key. */
    void read(InputStream in) {
        Map<String, Integer> types = RawRows.columns(sql, table.code());
        if (table.saving == SavedTable.Saving.WHOLE) {
            sql.update("delete from " + table.code());
        }
        try (MappingIterator<JsonNode> lines = JSON.readerFor(JsonNode.class).readValues(JSON.createParser(in))) {
            List<String> columns =
                    lines.next().valueStream().map(JsonNode::asString).toList();
            // The names go into SQL, so they must be the table's own.
            if (!types.keySet().containsAll(columns)) {
                throw new IllegalArgumentException("The table " + table.code() + " has no columns " + columns);
            }
            Map<List<@Nullable Object>, List<@Nullable Object>> page = new LinkedHashMap<>();
            while (lines.hasNext()) {
                JsonNode line = lines.next();
                List<@Nullable Object> row = new ArrayList<>();
                columns.forEach(column -> row.add(value(line.path(row.size()), requireNonNull(types.get(column)))));
                page.put(keyOf(row, columns), row);
                if (page.size() == Sql.PAGE || !lines.hasNext()) {
                    store(page, columns);
                    page.clear();
                }
            }
        }
    }

    private void store(Map<List<@Nullable Object>, List<@Nullable Object>> byKey, List<String> columns) {
        sql.inTransaction(() -> {
            sql.withoutNotes()
                    .each(
                            byKey.keySet(),
                            "delete from " + table.code() + " where " + String.join(" = ? and ", table.key) + " = ?",
                            key -> key);
            sql.withoutNotes().each(byKey.values(), RawRows.insert(table.code(), columns), row -> row);
        });
    }

    private static @Nullable Object value(JsonNode cell, int type) {
        if (cell.isNull()) {
            return null;
        }
        return switch (type) {
            case Types.DATE -> LocalDate.parse(cell.asString());
            case Types.BINARY, Types.VARBINARY -> cell.binaryValue();
            case Types.BIGINT, Types.INTEGER -> cell.longValue();
            case Types.DECIMAL, Types.NUMERIC -> cell.decimalValue();
            case Types.BOOLEAN, Types.BIT -> cell.booleanValue();
            default -> cell.asString();
        };
    }
}
