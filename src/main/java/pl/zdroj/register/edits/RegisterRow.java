package pl.zdroj.register.edits;

import java.util.Map;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.StoredRow;

/** A standing row of the register, as a file would give it. */
public record RegisterRow(InputKind kind, String owner, String key, Map<String, String> cells) {

    static RegisterRow of(InputKind kind, StoredRow row) {
        return new RegisterRow(kind, row.owner(), row.key(), kind.cells(row));
    }

    public String cell(String column) {
        return cells.getOrDefault(column, "");
    }
}
