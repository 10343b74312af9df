package pl.zdroj.register.edits;

import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.InputRows;

/** Reads the register's standing rows as cells. */
public record RegisterRows(Sql sql, InputRows inputRows) {
    public List<RegisterRow> of(InputKind kind, Collection<String> owners) {
        return new TreeMap<>(inputRows.of(kind.table(), owners))
                .values().stream()
                        .flatMap(List::stream)
                        .map(row -> RegisterRow.of(kind, row))
                        .toList();
    }

    /** @throws Refusal if there is none */
    RegisterRow at(InputKind kind, String owner, String key) {
        return of(kind, List.of(owner)).stream()
                .filter(row -> row.key().equals(key))
                .findFirst()
                .orElseThrow(() -> Refusal.of("edit.unknown", (owner + " " + key).strip()));
    }

    Rows<RegisterRow> all(InputKind kind) {
        return sql.rows(() -> Pages.mapped(Pages.flat(inputRows.all(kind.table())), row -> RegisterRow.of(kind, row)));
    }

    /** Those that change some of an account's cells in its row of a day, and in all later ones. */
    public List<Edit> accountEdits(String id, String from, Map<String, String> changed) {
        NavigableMap<String, RegisterRow> rows = new TreeMap<>();
        of(InputKind.ACCOUNTS, List.of(id)).forEach(row -> rows.put(row.key(), row));
        if (rows.isEmpty()) {
            throw Refusal.of("cli.unknown_account", id);
        }
        rows.putIfAbsent(
                from,
                requireNonNullElse(rows.floorEntry(from), rows.firstEntry()).getValue());
        return rows.tailMap(from).entrySet().stream()
                .map(row -> {
                    Map<String, String> cells = new TreeMap<>(row.getValue().cells());
                    cells.putAll(changed);
                    cells.put("valid_from", row.getKey());
                    return new Edit(InputKind.ACCOUNTS, cells, false);
                })
                .toList();
    }
}
