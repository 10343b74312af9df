package pl.zdroj.register.store;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.KeyPages;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.metering.Reading;

/** Reads and writes the tables of imported rows, many owners at a time. */
public record InputRows(Sql sql) {

    /** Each owner's standing rows, in the order of their keys. */
    public Map<String, List<StoredRow>> of(InputTable<?> table, Collection<String> owners) {
        return byOwner(sql.among(
                owners,
                "select t.* from" + Sql.KEYS + "join " + table.name()
                        + " t on t.owner = k.id where t.content is not null",
                InputRows::row));
    }

    /** The same, but only from a key on. Each pair is an owner and that key. */
    public Map<String, List<StoredRow>> from(InputTable<?> table, Collection<Sql.Pair> firsts) {
        return byOwner(sql.amongPairs(
                firsts,
                "select t.* from" + Sql.PAIRS + "join " + table.name()
                        + " t on t.owner = k.id and t.row_key >= k.part where t.content is not null",
                InputRows::row));
    }

    private static Map<String, List<StoredRow>> byOwner(List<StoredRow> rows) {
        Map<String, List<StoredRow>> byOwner =
                rows.stream().collect(groupingBy(StoredRow::owner, toCollection(ArrayList::new)));
        byOwner.values().forEach(own -> own.sort(Comparator.comparing(StoredRow::key)));
        return byOwner;
    }

    public <T> Map<String, List<T>> values(InputTable<T> table, Collection<String> owners) {
        Map<String, List<T>> values = new HashMap<>();
        of(table, owners)
                .forEach((owner, rows) ->
                        values.put(owner, rows.stream().map(table::value).toList()));
        return values;
    }

    public <T> List<T> values(InputTable<T> table, String owner) {
        return values(table, List.of(owner)).getOrDefault(owner, List.of());
    }

    /** The meter's latest reading, of that day or an earlier one. */
    public Optional<Reading> lastReading(String meter, LocalDate day) {
        return sql.first(
                "select * from reading_row where owner = ? and row_key <= ? and content is not null order by owner desc, row_key desc limit 1",
                row -> InputTable.READINGS.value(row(row)),
                meter,
                day.toString());
    }

    /** Whether the table has a row, withdrawn or not. */
    public boolean any(InputTable<?> table) {
        return sql.number("select 1 from " + table.name() + " limit 1") > 0;
    }

    public SimilarIds similarIds(InputTable<?> table) {
        return new SimilarIds(sql, table.name(), table.equals(InputTable.METERS) ? "row_key" : "owner");
    }

    /** Norms are few and seldom change, so this may take a search. */
    public List<String> accountsBilledBy(String norm) {
        return sql.list(
                "select distinct owner from unmetered_row where row_key > ? and row_key < ? and content is not null",
                row -> row.text("owner"),
                norm + " ",
                norm + "!");
    }

    /** The rows at these places, withdrawn ones too. */
    public Map<Sql.Pair, StoredRow> at(InputTable<?> table, Collection<Sql.Pair> places) {
        // A first import comes in order, so that one look shows a whole chunk to be new.
        String first =
                places.stream().map(Sql.Pair::id).min(Comparator.naturalOrder()).orElse("");
        if (sql.number("select 1 from " + table.name() + " where owner >= ? limit 1", first) == 0) {
            return new HashMap<>();
        }
        return sql
                .amongPairs(
                        places,
                        "select t.* from" + Sql.PAIRS + "join " + table.name()
                                + " t on t.owner = k.id and t.row_key = k.part",
                        InputRows::row)
                .stream()
                .collect(toMap(StoredRow::place, row -> row));
    }

    /** Each meter's rows, one for each account that it has been on. */
    public Map<String, List<StoredRow>> meters(Collection<String> ids) {
        return sql
                .among(
                        ids,
                        "select t.* from" + Sql.KEYS
                                + "join meter_row t on t.row_key = k.id where t.content is not null",
                        InputRows::row)
                .stream()
                .sorted(Comparator.comparing(StoredRow::owner))
                .collect(groupingBy(StoredRow::key));
    }

    public List<StoredRow> meters(String id) {
        return meters(List.of(id)).getOrDefault(id, List.of());
    }

    /** The accounts that the meters have been on, in order. */
    public List<String> accountsWith(Collection<String> meters) {
        return meters(meters).values().stream()
                .flatMap(List::stream)
                .map(StoredRow::owner)
                .distinct()
                .sorted()
                .toList();
    }

    /** Each meter's rows on other accounts. Each pair is a meter and the account to leave out. */
    Map<String, List<StoredRow>> metersElsewhere(Collection<Sql.Pair> placements) {
        return sql
                .amongPairs(
                        placements,
                        "select t.* from" + Sql.PAIRS
                                + "join meter_row t on t.row_key = k.id where t.owner <> k.part and t.content is not null",
                        InputRows::row)
                .stream()
                .distinct()
                .sorted(Comparator.comparing(StoredRow::owner))
                .collect(groupingBy(StoredRow::key));
    }

    /** Every standing row of a table. */
    public Iterable<List<StoredRow>> all(InputTable<?> table) {
        String owners = "select owner from " + table.name() + " where owner > ? order by owner";
        return Pages.mapped(
                KeyPages.of(sql, "owner", owners),
                page -> new TreeMap<>(of(table, page))
                        .values().stream().flatMap(List::stream).toList());
    }

    public void insert(InputTable<?> table, Collection<StoredRow> rows) {

        sql.each(
                rows,
                "insert into " + table.name()
                        + " (content, first_import, typed, owner, row_key) values (?, ?, ?, ?, ?)",
                InputRows::columns);
    }

    public void replace(InputTable<?> table, Collection<StoredRow> rows) {

        sql.each(
                rows,
                "update " + table.name()
                        + " set content = ?, first_import = ?, typed = ? where owner = ? and row_key = ?",
                InputRows::columns);
    }

    private static List<@Nullable Object> columns(StoredRow row) {
        return Sql.values(row.content(), row.firstImport(), row.typed(), row.owner(), row.key());
    }

    private static StoredRow row(Columns row) throws SQLException {
        return new StoredRow(
                row.text("owner"),
                row.text("row_key"),
                row.textOrNull("content"),
                row.number("first_import"),
                row.flag("typed"));
    }
}
