package pl.zdroj.platform.table;

/** Follows the quotation marks of one CSV row, and drops the spaces that people type around a quoted cell. */
final class Quoting {
    private enum State {
        BEFORE_CELL,
        BARE,
        QUOTED,
        AFTER_QUOTE,
        BROKEN
    }

    private final char separator;
    private final StringBuilder row = new StringBuilder();
    private State state = State.BEFORE_CELL;

    Quoting(char separator) {
        this.separator = separator;
    }

    void add(String text) {
        for (int i = 0; i < text.length() && state != State.BROKEN; i++) {
            char c = text.charAt(i);
            boolean padding = c != separator
                    && (c == ' ' || c == '\t' || c == '\u00a0')
                    && (state == State.BEFORE_CELL || state == State.AFTER_QUOTE);
            if (!padding) {
                row.append(c);
                state = after(c);
            }
        }
    }

    private State after(char c) {
        if (c == separator && state != State.QUOTED) {
            return State.BEFORE_CELL;
        }
        return switch (state) {
            case BEFORE_CELL -> c == '"' ? State.QUOTED : State.BARE;
            case QUOTED -> c == '"' ? State.AFTER_QUOTE : State.QUOTED;
            case AFTER_QUOTE -> c == '"' ? State.QUOTED : State.BROKEN;
            case BARE, BROKEN -> state;
        };
    }

    boolean isOpen() {
        return state == State.QUOTED;
    }

    boolean isBroken() {
        return state == State.BROKEN;
    }

    String row() {
        return row.toString();
    }
}
