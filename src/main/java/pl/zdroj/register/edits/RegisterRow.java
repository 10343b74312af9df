package pl.zdroj.register.edits;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.StoredRow;

/** A standing row of the register, as a file would give it. */
public record RegisterRow(InputKind kind, String owner, String key, Map<String, String> cells) {

    public static List<RegisterRow> of(Sql sql, InputKind kind, Collection<String> owners) {
        return new TreeMap<>(new InputRows(sql).of(kind.table(), owners))
                .values().stream()
                        .flatMap(List::stream)
                        .map(row -> of(kind, row))
                        .toList();
    }

    static RegisterRow of(InputKind kind, StoredRow row) {
        return new RegisterRow(kind, row.owner(), row.key(), kind.cells(row));
    }

    /** @throws Refusal if there is none */
    static RegisterRow at(Sql sql, InputKind kind, String owner, String key) {
        return of(sql, kind, List.of(owner)).stream()
                .filter(row -> row.key().equals(key))
                .findFirst()
                .orElseThrow(() -> Refusal.of("edit.unknown", (owner + " " + key).strip()));
    }

    public String cell(String column) {
        return cells.getOrDefault(column, "");
    }
}
