package pl.zdroj.platform.web;

import pl.zdroj.platform.values.NaturalOrder;

/** What a table's cell can hold. */
public sealed interface TableCell
        permits Link, Cells.Value, Cells.Badge, Cells.Act, Cells.Change, Cells.Tick, Cells.Lines, Cells.Parts {
    /** As a spreadsheet and a filter get it. A button is nothing to them. */
    default Object plain(View view) {
        return "";
    }

    /** A number, or else a text that sorts by its characters. */
    default Object sortKey(View view) {
        return NaturalOrder.key(view.text(plain(view)));
    }

    default boolean isFigure() {
        return false;
    }
}
