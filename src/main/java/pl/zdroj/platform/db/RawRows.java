package pl.zdroj.platform.db;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Rows of any table as plain values, for copying them unchanged. */
public final class RawRows {
    private RawRows() {}

    /** In the order of the query's columns. */
    public static List<@Nullable Object> values(Columns row) throws SQLException {
        ResultSet results = row.results();
        ResultSetMetaData columns = results.getMetaData();
        List<@Nullable Object> values = new ArrayList<>();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            values.add(
                    switch (columns.getColumnType(column)) {
                        case Types.DATE -> results.getObject(column, LocalDate.class);
                        case Types.TIMESTAMP -> results.getObject(column, LocalDateTime.class);
                        default -> results.getObject(column);
                    });
        }
        return values;
    }

    /** The condition for the rows that follow a key, spelt out so that both databases start from the index. It takes each value twice. */
    public static String after(List<String> key) {
        String rest = key.size() == 1 ? "" : " or " + after(key.subList(1, key.size()));
        return key.get(0) + " >= ? and (" + key.get(0) + " > ?" + rest + ")";
    }

    public static String insert(String table, List<String> columns) {
        return "insert into " + table + " (" + String.join(", ", columns) + ") values ("
                + String.join(", ", Collections.nCopies(columns.size(), "?")) + ")";
    }

    /** Each column's name, in lower case, with its JDBC type. */
    public static Map<String, Integer> columns(Sql sql, String table) {
        // The outer join gives a row, and so its description, even for an empty table.
        return sql.first(
                        "select t.* from (values (0)) as nothing (n) left join (select * from " + table
                                + " limit 1) t on 1 = 0",
                        row -> {
                            ResultSetMetaData description = row.results().getMetaData();
                            Map<String, Integer> columns = new LinkedHashMap<>();
                            for (int column = 1; column <= description.getColumnCount(); column++) {
                                columns.put(
                                        description.getColumnLabel(column).toLowerCase(Locale.ROOT),
                                        description.getColumnType(column));
                            }
                            return columns;
                        })
                .orElseThrow();
    }
}
