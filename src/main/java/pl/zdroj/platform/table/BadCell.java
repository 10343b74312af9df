package pl.zdroj.platform.table;

import pl.zdroj.platform.text.Text;

/** Why a row cannot be read, and what to do about it. */
public final class BadCell extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String column;
    private final transient Text reason;

    /** @param column empty if the whole row is at fault */
    public BadCell(String column, Text reason) {
        super(reason.english(), null, false, false);
        this.column = column;
        this.reason = reason;
    }

    public String column() {
        return column;
    }

    public Text reason() {
        return reason;
    }

    /** The reason, led by its place. */
    public Text at(String file, long line) {
        return column.isEmpty()
                ? Text.of("place.line", file, line, reason)
                : Text.of("place.cell", file, line, column, reason);
    }
}
