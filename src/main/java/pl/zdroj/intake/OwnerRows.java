package pl.zdroj.intake;

import java.util.List;

/** Rows of one kind and one owner. All the rows of a key are together. */
public final class OwnerRows {
    final Kind kind;
    final List<IncomingRow> rows;

    OwnerRows(Kind kind, List<IncomingRow> rows) {
        this.kind = kind;
        this.rows = rows;
    }

    public int size() {
        return rows.size();
    }
}
