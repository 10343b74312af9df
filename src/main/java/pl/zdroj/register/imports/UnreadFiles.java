package pl.zdroj.register.imports;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.HeaderLayout;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.Charge;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.RowHolds;

/** Holds the accounts that have new rows in a table which is passed over for its name, since they would be billed without them. */
public record UnreadFiles(InputRows inputRows, AccountStates accountStates, RowHolds rowHolds) {
    /** Those that have more columns come first, since a sample has all that a limit has but one. */
    private static final List<InputKind> BILLED = List.of(
            InputKind.ACCOUNTS,
            InputKind.METERS,
            InputKind.CHARGES,
            InputKind.SAMPLES,
            InputKind.READINGS,
            InputKind.UNMETERED,
            InputKind.LIMITS);

    void holdAccounts(long run, InputSource source, Map<String, Path> files) {
        files.forEach((name, path) -> {
            try {
                BILLED.stream()
                        .filter(kind -> hasColumnsOf(source, kind, name, path))
                        .findFirst()
                        .ifPresent(kind -> hold(run, source, new InputFile(kind, name, path, "", true, null)));
            } catch (Refusal noTable) {
                // The warning that it was not read is all that can be said of it.
            }
        });
    }

    private static boolean hasColumnsOf(InputSource source, InputKind kind, String name, Path path) {
        HeaderLayout layout =
                kind.reader(name).mappedBy(source.mapping(kind, name)).layout(path);
        return !layout.titles().isEmpty() && layout.missing().isEmpty();
    }

    private void hold(long run, InputSource source, InputFile file) {
        Set<String> accounts = new TreeSet<>();
        List<IncomingRow> page = new ArrayList<>();
        new TableFiles(source).read(file, false, (row, cells) -> {
            if (row.content() != null) {
                page.add(row);
            }
            if (page.size() == Sql.PAGE) {
                accounts.addAll(accountsWithNew(file.kind(), page));
                page.clear();
            }
        });
        accounts.addAll(accountsWithNew(file.kind(), page));
        List<String> names = file.kind().names();
        Text why = Text.of("hold.unread_file", file.name(), new Text(names.get(1), names.get(0)));
        rowHolds.add(
                run,
                accounts.stream()
                        .map(account -> new RowHolds.Entry(account, why))
                        .toList());
    }

    /** An old copy has only keys that are stored, and holds nobody. */
    private Set<String> accountsWithNew(InputKind kind, List<IncomingRow> rows) {

        Set<Sql.Pair> known = inputRows
                .at(kind.table(), rows.stream().map(IncomingRow::place).collect(toSet()))
                .keySet();
        List<IncomingRow> fresh =
                rows.stream().filter(row -> !known.contains(row.place())).toList();
        List<String> accounts = switch (kind) {
            case READINGS -> inputRows.accountsWith(ImportContext.owners(fresh));
            case CHARGES ->
                fresh.stream()
                        .flatMap(row -> row.value(Charge.class).stream())
                        .map(Charge::account)
                        .toList();
            default -> ImportContext.owners(fresh);
        };
        return accountStates.of(accounts).keySet();
    }
}
