package pl.zdroj.platform.db;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Copies every row from one database to another of the same schema version, whatever their kinds. */
record DatabaseCopy(Database from, Database to) {
    /** Those that others refer to, in an order that satisfies the references. */
    private static final List<String> FIRST =
            List.of("snapshot", "batch_job_instance", "batch_job_execution", "batch_step_execution");

    /** Replaces whatever the target holds. On a server that is one transaction; an embedded target is a draft until it is whole. */
    void copy() {
        // A server's schema may have other people's tables too.
        List<String> tables = describe(
                        from.isServer() ? to : from,
                        meta -> meta.getTables(null, meta.getConnection().getSchema(), "%", new String[] {"TABLE"}),
                        "TABLE_NAME",
                        "TABLE_NAME")
                .stream()
                .filter(table -> !table.equals("flyway_schema_history") && !table.endsWith("_seq"))
                .sorted(Comparator.comparingInt(table -> FIRST.contains(table) ? FIRST.indexOf(table) : FIRST.size()))
                .toList();
        Runnable work = () -> {
            tables.forEach(this::copy);
            FIRST.stream().skip(1).forEach(this::continueBatchIds);
        };
        if (to.isServer()) {
            to.sql().inTransaction(() -> {
                to.sql().update("truncate " + String.join(", ", tables));
                work.run();
            });
        } else {
            // Migrations leave markers even in a new database.
            to.sql().update("delete from marker");
            work.run();
        }
    }

    private void copy(String table) {
        String named = from.isServer() ? table : table.toUpperCase(Locale.ROOT);
        List<String> key = describe(
                from,
                meta -> meta.getPrimaryKeys(null, meta.getConnection().getSchema(), named),
                "COLUMN_NAME",
                "KEY_SEQ");
        List<String> columns = describe(
                from,
                meta -> meta.getColumns(null, meta.getConnection().getSchema(), named, "%"),
                "COLUMN_NAME",
                "ORDINAL_POSITION");
        String names = String.join(", ", columns);
        String keys = String.join(", ", key);
        String order = key.isEmpty() ? "" : " order by " + keys + " limit " + Sql.PAGE;
        List<List<@Nullable Object>> page =
                from.sql().list("select " + names + " from " + table + order, RawRows::values);
        while (!page.isEmpty()) {
            List<List<@Nullable Object>> rows = page;
            to.sql()
                    .inTransaction(
                            () -> to.sql().withoutNotes().each(rows, RawRows.insert(table, columns), row -> row));
            Object[] last = key.stream()
                    .map(column -> rows.get(rows.size() - 1).get(columns.indexOf(column)))
                    .flatMap(value -> Stream.of(value, value))
                    .toArray();
            page = key.isEmpty()
                    ? List.of()
                    : from.sql()
                            .list(
                                    "select " + names + " from " + table + " where " + RawRows.after(key) + order,
                                    RawRows::values,
                                    last);
        }
        if (to.isServer() && key.equals(List.of("id"))) {
            to.sql()
                    .first(
                            "select name from pg_get_serial_sequence(?, 'id') name where name is not null",
                            row -> row.text("name"),
                            table)
                    .ifPresent(sequence -> restart(sequence, 1 + to.sql().number("select max(id) from " + table)));
        }
    }

    private void continueBatchIds(String table) {
        long next = 1 + to.sql().number("select max(" + table.substring("batch_".length()) + "_id) from " + table);
        if (to.isServer()) {
            restart(table + "_seq", next);
        } else {
            to.sql().update("insert into " + table + "_seq values (?)", next);
        }
    }

    /** Unlike setval, this is rolled back with the rows if the copy is interrupted. */
    private void restart(String sequence, long next) {
        to.sql().update("alter sequence " + sequence + " restart with " + next);
    }

    private interface Question {
        ResultSet ask(DatabaseMetaData meta) throws SQLException;
    }

    private static List<String> describe(Database database, Question question, String answer, String order) {
        try (Connection connection = database.source().getConnection();
                ResultSet rows = question.ask(connection.getMetaData())) {
            Map<String, String> names = new TreeMap<>();
            while (rows.next()) {
                names.put(
                        StringUtils.leftPad(rows.getString(order), 3),
                        rows.getString(answer).toLowerCase(Locale.ROOT));
            }
            return List.copyOf(names.values());
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }
}
