package pl.zdroj.register.edits;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.readings.OwnReadings;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

/** Every change to a stored row, cell by cell. */
public record History(Sql sql, AccountDataLoader accountDataLoader) {
    /**
     * @param file empty for a change by hand
     * @param author empty if it was not logged
     */
    public record CellChange(
            long id,
            LocalDate day,
            InputKind kind,
            String owner,
            String key,
            String column,
            String before,
            String after,
            String file,
            long line,
            String author) {}

    private static final String QUERY =
            "select c.*, coalesce(c.changed_on, r.run_date) as changed from row_change c left join run r on r.id = c.run where ";

    public Iterable<CellChange> all() {
        return changes("");
    }

    /** Of the account's own rows, its meters' readings and its charges, oldest first. */
    public List<CellChange> of(String account) {
        AccountData data = accountDataLoader.of(account);
        Stream<CellChange> own = ofOwner(account)
                .filter(change -> change.kind().templateColumns().get(0).equals("account"));
        Stream<CellChange> readings = data.meters().logs().stream()
                .flatMap(log -> ofOwner(log.meter().id())
                        .filter(change -> change.kind() == InputKind.READINGS
                                && OwnReadings.of(log, data.rows())
                                        .filter(days -> days.contains(LocalDate.parse(change.key())))
                                        .isPresent()));
        Stream<CellChange> charges = data.charges().all().stream()
                .flatMap(charge -> ofOwner(charge.id()))
                .filter(change -> change.kind() == InputKind.CHARGES);
        return Stream.of(own, readings, charges)
                .flatMap(changes -> changes)
                .sorted(Comparator.comparingLong(CellChange::id))
                .toList();
    }

    /** What the account's rows were before each change, the latest first. */
    public List<Account> formerRows(String account) {
        return formerContents(account).stream().map(InputTable.ACCOUNTS::value).toList();
    }

    List<String> formerContents(String account) {
        return sql.list(
                "select old_content from row_change where owner = ? and kind = ? and old_content is not null order by id desc",
                row -> row.text("old_content"),
                account,
                InputKind.ACCOUNTS);
    }

    /** The ids of the changes to the account's rows, from or to such a buyer. */
    public Set<Long> naming(String account, Predicate<Buyer> buyers) {
        Predicate<@Nullable String> names = content ->
                content != null && buyers.test(Json.read(content, Account.class).buyer());
        return sql
                .list(
                        "select * from row_change where owner = ? and kind = ?",
                        row -> Map.entry(
                                row.number("id"),
                                names.test(row.textOrNull("old_content")) || names.test(row.textOrNull("new_content"))),
                        account,
                        InputKind.ACCOUNTS)
                .stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .collect(toSet());
    }

    /** Where the log stands now. */
    long lastId() {
        return sql.number("select coalesce(max(id), -1) from row_change");
    }

    /** A sentence on each row that has changed since then, or one that none has. */
    List<Text> inWordsSince(long id) {
        List<Text> changes = sql.list(
                "select * from row_change where id > ? order by id",
                row -> {
                    InputKind kind = row.keyword("kind", InputKind.class);
                    Map<String, String> old = cells(kind, logged(row, "old_content"));
                    Map<String, String> now = cells(kind, logged(row, "new_content"));
                    String key = old.isEmpty() ? "change.added" : now.isEmpty() ? "change.removed" : "change.changed";
                    return Text.of(
                            key,
                            Text.of("row_of." + kind.code()),
                            CellWords.name(kind, now.isEmpty() ? old : now),
                            CellWords.changes(kind, old, now));
                },
                id);
        return changes.isEmpty() ? List.of(Text.of("change.none")) : changes;
    }

    /** Those that one run's import made, or people before it. */
    public Iterable<CellChange> ofRun(long run) {
        return changes("c.run = " + run + " and ");
    }

    private Iterable<CellChange> changes(String condition) {
        return Pages.flat(Pages.mapped(
                Pages.<Long, Map.Entry<Long, List<CellChange>>>rows(
                        -1L,
                        after -> sql.list(
                                QUERY + condition + "c.id > ? order by c.id limit " + Sql.PAGE,
                                row -> Map.entry(row.number("id"), cellChanges(row)),
                                after),
                        Map.Entry::getKey),
                Map.Entry::getValue));
    }

    private Stream<CellChange> ofOwner(String owner) {
        return sql.list(QUERY + "c.owner = ?", History::cellChanges, owner).stream()
                .flatMap(List::stream);
    }

    private static List<CellChange> cellChanges(Columns row) throws SQLException {
        InputKind kind = row.keyword("kind", InputKind.class);
        StoredRow before = logged(row, "old_content");
        Map<String, String> old = cells(kind, before);
        Map<String, String> now = cells(kind, logged(row, "new_content"));
        boolean byHand = row.number("line") == 0;
        List<CellChange> changes = new ArrayList<>();
        for (String column : Stream.concat(old.keySet().stream(), now.keySet().stream())
                .distinct()
                .toList()) {
            if (!old.getOrDefault(column, "").equals(now.getOrDefault(column, ""))) {
                changes.add(new CellChange(
                        row.number("id"),
                        requireNonNullElse(row.dateOrNull("changed"), Days.ALWAYS),
                        kind,
                        before.owner(),
                        before.key(),
                        column,
                        old.getOrDefault(column, ""),
                        now.getOrDefault(column, ""),
                        byHand ? "" : row.text("file"),
                        row.number("line"),
                        row.text("author")));
            }
        }
        return changes;
    }

    private static StoredRow logged(Columns row, String contentColumn) throws SQLException {
        return new StoredRow(row.text("owner"), row.text("row_key"), row.textOrNull(contentColumn), 0, true);
    }

    private static Map<String, String> cells(InputKind kind, StoredRow row) {
        return row.content() == null ? Map.of() : kind.cells(row);
    }
}
