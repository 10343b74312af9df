package pl.zdroj.reports.exports;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.register.edits.History;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.Routes;
import pl.zdroj.register.store.StoredRow;

/** The register as it stands, in the form of the input files, so that it imports again unchanged. */
public record RegisterTables(InputRows inputRows, Routes routes, AccountStates accountStates, History history) {
    public static final List<InputKind> KINDS = List.of(
            InputKind.ACCOUNTS,
            InputKind.METERS,
            InputKind.READINGS,
            InputKind.UNMETERED,
            InputKind.SAMPLES,
            InputKind.LIMITS,
            InputKind.NORMS,
            InputKind.ITEMS,
            InputKind.CHARGES);

    /** One of these tables with Polish headers and keywords, which import just as well. */
    public static Listing inPolish(Listing table) {
        if (table.name().equals("changes")) {
            return table.inWords(Language.POLISH);
        }
        List<String> columns = table.columns();
        Set<String> keywords = CellWords.keywordColumns();
        return new Listing(
                Words.message("input_kind." + table.name()).map(Text::polish).orElse(table.name()),
                columns.stream()
                        .map(column -> column.equals("address")
                                ? Words.heading(column).polish()
                                : Spelling.column(column).polish())
                        .toList(),
                Pages.mapped(
                        table.rows(),
                        row -> IntStream.range(0, row.size())
                                .<@Nullable Object>mapToObj(
                                        i -> row.get(i) instanceof String word && keywords.contains(columns.get(i))
                                                ? Spelling.word(word).polish()
                                                : row.get(i))
                                .toList()));
    }

    public Listing all(InputKind kind) {
        return of(kind, Pages.flat(inputRows.all(kind.table())));
    }

    /** @param rows are gone through twice if they are accounts', for their further columns */
    public static Listing of(InputKind kind, Iterable<StoredRow> rows) {
        List<Column> columns = new ArrayList<>(kind.columns());
        columns.removeIf(column -> kind != InputKind.READINGS && column.name().equals("status"));
        if (kind == InputKind.ACCOUNTS) {
            Set<String> further = new TreeSet<>();
            rows.forEach(row -> further.addAll(kind.cells(row).keySet()));
            further.stream()
                    .filter(name -> !kind.templateColumns().contains(name))
                    .map(Column::text)
                    .forEach(columns::add);
        }
        return new Listing(
                kind.code(),
                columns.stream().map(Column::name).toList(),
                Pages.mapped(rows, row -> values(kind, row, columns)));
    }

    private static List<@Nullable Object> values(InputKind kind, StoredRow row, List<Column> columns) {
        Map<String, String> cells = new HashMap<>(kind.cells(row));
        if (kind == InputKind.METERS) {
            InputTable.METERS
                    .value(row)
                    .registered()
                    .legalisedUntil()
                    .ifPresent(day -> cells.put("legalised_until", day.toString()));
        }
        return Sql.values(columns.stream()
                .map(column -> column.typed(cells.getOrDefault(column.name(), "")))
                .toArray());
    }

    /**
     * The meters in place on a day, by route, with where to find them.
     *
     * @param expired whether only those whose legalisation ended before that day
     */
    public Listing metersOn(LocalDate day, boolean expired) {
        List<Column> columns = InputKind.METERS.columns().stream()
                .filter(column -> !List.of("status", "share_from").contains(column.name()))
                .toList();
        Iterable<List<String>> pages = IterableUtils.chainedIterable(
                Pages.flat(Pages.mapped(routes.names(), routes::accountsOn)), routes.accountsOnNone());
        return new Listing(
                "meters",
                Stream.concat(
                                Stream.of("route", "name", "address"),
                                columns.stream().map(Column::name))
                        .toList(),
                Pages.flat(Pages.mapped(pages, page -> meters(page, day, expired, columns))));
    }

    private List<List<@Nullable Object>> meters(
            List<String> accounts, LocalDate day, boolean expired, List<Column> columns) {
        Map<String, List<Account>> rows = inputRows.values(InputTable.ACCOUNTS, accounts);
        Map<String, List<StoredRow>> meters = inputRows.of(InputTable.METERS, accounts);
        List<List<@Nullable Object>> found = new ArrayList<>();
        for (String id : accounts.stream().filter(rows::containsKey).toList()) {
            Account row = new AccountRows(requireNonNull(rows.get(id))).on(day);
            for (StoredRow stored : meters.getOrDefault(id, List.of())) {
                Meter meter = InputTable.METERS.value(stored);
                if (meter.shareFrom() == null
                        && meter.inPlaceOn(day)
                        && !meter.exit(row.contract().end()).isBefore(day)
                        && !row.contract().start().isAfter(day)
                        && (!expired
                                || meter.registered()
                                        .legalisedUntil()
                                        .filter(day::isAfter)
                                        .isPresent())) {
                    found.add(ListUtils.union(
                            Sql.values(
                                    row.arranged().route(),
                                    row.buyer().premises().name(),
                                    requireNonNullElse(
                                            row.supply().address(),
                                            row.buyer().premises().line())),
                            values(InputKind.METERS, stored, columns)));
                }
            }
        }
        return found;
    }

    /** @param account none for everybody's */
    public Listing changes(@Nullable String account, DayRange days) {
        Optional.ofNullable(account).ifPresent(accountStates::require);
        Iterable<History.CellChange> changes = account == null ? history.all() : history.of(account);
        return changes(IterableUtils.filteredIterable(changes, change -> days.contains(change.day())));
    }

    public static Listing changes(Iterable<History.CellChange> changes) {
        return new Listing(
                "changes",
                List.of("date", "kind", "key", "column", "before", "after", "file", "line", "author"),
                Pages.mapped(
                        changes,
                        change -> Sql.values(
                                change.day(),
                                change.kind(),
                                (change.owner() + " " + change.key()).strip(),
                                change.column(),
                                change.before(),
                                change.after(),
                                change.file(),
                                change.line() == 0 ? null : change.line(),
                                change.author())));
    }
}
