package pl.zdroj.register.imports;

import java.util.List;
import pl.zdroj.register.formats.InputKind;

/** Rows of one kind and one owner. All the rows of a key are together. */
public final class OwnerRows {
    final InputKind kind;
    final List<IncomingRow> rows;

    OwnerRows(InputKind kind, List<IncomingRow> rows) {
        this.kind = kind;
        this.rows = rows;
    }

    public int size() {
        return rows.size();
    }
}
