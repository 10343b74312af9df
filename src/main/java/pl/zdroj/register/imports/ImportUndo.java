package pl.zdroj.register.imports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.db.MonthIndex;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.files.Renames;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.checks.RowChecks;
import pl.zdroj.register.checks.RowValidation;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.AccountLinks;

/** Puts the rows that an import added or changed back as they were. It can be repeated, and so finished after a crash. */
public record ImportUndo(
        Sql sql,
        ImportContexts contexts,
        RowMerges merges,
        RowChecks rowChecks,
        ImportEffects effects,
        ImportLog importLog,
        WaitingRows waitingRows,
        AccountLinks accountLinks) {
    /** Stands in the log in the place of a file. */
    private static final String UNDO = "undo";

    private static final int NAMED = 5;

    /**
     * Returns how many rows of each kind go back.
     *
     * @param dryRun whether only to tell
     * @throws Refusal if anything has been billed from them, or a person has changed one since
     */
    public Map<InputKind, Long> undo(ImportedFiles imported, InputSource input, boolean dryRun, ChangeAuthor by)
            throws IOException {
        ImportContext context = contexts.ofUndo(by);
        Map<InputKind, Long> counts = new EnumMap<>(InputKind.class);
        eachPage(imported.run(), (kind, rows) -> {
            counts.merge(kind, (long) rows.size(), Long::sum);
            if (importLog.undoing().get() == 0) {
                requireUntouched(imported, kind, rows, context);
            }
        });
        if (!dryRun) {
            perform(imported, input, context);
        }
        return counts;
    }

    /** It leaves {@link ImportLog#undoing} set, for whoever books the reversals. */
    private void perform(ImportedFiles imported, InputSource input, ImportContext context) throws IOException {
        InputFolder folder = new InputFolder(input);

        if (sql.number("select count(*) from imported_file where run = ? and undone", imported.run()) > 0) {
            return;
        }
        importLog.undoing().set(imported.run());

        eachPage(
                imported.run(),
                (kind, rows) -> sql.inTransaction(() ->
                        effects.follow(kind, merges.of(kind, rows, context).restore(), List.of(), context)));
        for (String name : imported.names()) {
            if (isAsImported(folder, input.folder().resolve(name), name)) {
                Path aside = imported.aside(input.folder()).resolve(name);
                Files.createDirectories(requireNonNull(aside.getParent()));
                Renames.move(input.folder().resolve(name), aside, StandardCopyOption.REPLACE_EXISTING);
            }
            waitingRows.forget(name);
        }
        sql.inTransaction(() -> {
            waitingRows.bringBack(imported.run());
            sql.each(imported.names(), "delete from input_file where name = ?", Sql::values);
            sql.update("update imported_file set undone = true where run = ?", imported.run());
        });
    }

    /** A file that has been mended since is left for the next import. */
    private boolean isAsImported(InputFolder folder, Path file, String name) {
        InputKind kind = folder.files().get(file);
        return kind != null
                && sql.number(
                                "select count(*) from input_file where name = ? and hash = ?",
                                name,
                                folder.hash(file, kind))
                        > 0;
    }

    private void requireUntouched(
            ImportedFiles imported, InputKind kind, List<IncomingRow> rows, ImportContext context) {

        RowValidation validation = rowChecks.validation(kind, rows, context);
        List<String> accounts = rows.stream()
                .flatMap(row -> validation.accountsOf(row).stream())
                .distinct()
                .toList();
        List<String> payers = accountLinks.payersOf(accounts).stream()
                .map(AccountLinks.Link::named)
                .toList();
        Set<String> billed = new TreeSet<>(sql.among(
                accounts,
                "select s.account from" + Sql.KEYS
                        + "join account_state s on s.account = k.id where s.billed_in_run >= ?",
                row -> row.text("account"),
                imported.run()));
        List<String> buyers = kind == InputKind.INVOICES || kind == InputKind.BALANCES
                ? ImportContext.owners(rows)
                : ListUtils.union(accounts, payers);
        billed.addAll(sql.among(
                buyers,
                "select t.account" + MonthIndex.ofAccounts("document") + " where t.run >= ?",
                row -> row.text("account"),
                imported.run()));
        if (!billed.isEmpty()) {
            throw Refusal.of("undo.billed", imported.date(), Text.firstOf(billed, NAMED));
        }
        Set<Sql.Pair> places = rows.stream().map(IncomingRow::place).collect(toSet());
        sql
                .among(
                        ImportContext.owners(rows),
                        "select c.* from" + Sql.KEYS
                                + "join row_change c on c.owner = k.id where c.run > ? and c.line = 0 and c.file <> ? and c.kind = ?",
                        row -> new Sql.Pair(row.text("owner"), row.text("row_key")),
                        imported.run(),
                        UNDO,
                        kind)
                .stream()
                .filter(places::contains)
                .findFirst()
                .ifPresent(place -> {
                    throw Refusal.of("undo.changed_since", imported.date(), (place.id() + " " + place.part()).strip());
                });
    }

    /** Later kinds first, since their rows are found through those of earlier ones. */
    private void eachPage(long run, BiConsumer<InputKind, List<IncomingRow>> work) {
        for (InputKind kind :
                Stream.of(InputKind.values()).sorted(Comparator.reverseOrder()).toList()) {
            IterableUtils.chainedIterable(replaced(run, kind), kind == InputKind.BANK ? List.of() : added(run, kind))
                    .forEach(rows -> {
                        if (!rows.isEmpty()) {
                            work.accept(kind, rows);
                        }
                    });
        }
    }

    private Iterable<List<IncomingRow>> replaced(long run, InputKind kind) {
        String query =
                "select * from row_change where run = ? and id > ? and kind = ? and line > 0 order by run, id limit "
                        + Sql.PAGE;
        return Pages.mapped(
                Pages.<Long, Map.Entry<Long, IncomingRow>>of(
                        -1L,
                        after -> sql.list(
                                query,
                                row -> Map.entry(
                                        row.number("id"),
                                        back(
                                                kind,
                                                row.text("owner"),
                                                row.text("row_key"),
                                                row.textOrNull("old_content"))),
                                run,
                                after,
                                kind),
                        Map.Entry::getKey),
                page -> page.stream().map(Map.Entry::getValue).toList());
    }

    /**
     * The rows that the import added, but for a radio's. Those added by hand before it have its number too, but are in the log. So is
     * an undoing just before it, which added nothing.
     */
    private Iterable<List<IncomingRow>> added(long run, InputKind kind) {
        String query = "select t.owner, t.row_key from " + kind.table().name()
                + " t where t.owner >= ? and (t.owner > ? or t.row_key > ?) and t.first_import = ? and t.typed and t.content is not null"
                + " and not exists (select 1 from row_change c where c.owner = t.owner and c.row_key = t.row_key and c.kind = ? and c.run = t.first_import and c.file <> ?) order by t.owner, t.row_key limit "
                + Sql.PAGE;
        return Pages.of(
                new Sql.Pair("", ""),
                after -> sql.list(
                        query,
                        row -> back(kind, row.text("owner"), row.text("row_key"), null),
                        after.id(),
                        after.id(),
                        after.part(),
                        run,
                        kind,
                        UNDO),
                IncomingRow::place);
    }

    private static IncomingRow back(InputKind kind, String owner, String key, @Nullable String content) {
        return IncomingRow.byHand(
                kind,
                owner,
                key,
                content == null ? new RowContent.Withdrawal() : new RowContent.Value(content, true),
                UNDO);
    }
}
