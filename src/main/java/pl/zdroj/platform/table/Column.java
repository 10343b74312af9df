package pl.zdroj.platform.table;

/** A column that a table may have. */
public record Column(String name, Type type, Need need) {
    enum Type {
        TEXT,
        NUMBER,
        DATE
    }

    enum Need {
        /** Even a row that only withdraws another has it. */
        KEY,
        REQUIRED,
        OPTIONAL
    }

    public static Column text(String name) {
        return new Column(name, Type.TEXT, Need.REQUIRED);
    }

    public static Column number(String name) {
        return new Column(name, Type.NUMBER, Need.REQUIRED);
    }

    public static Column date(String name) {
        return new Column(name, Type.DATE, Need.REQUIRED);
    }

    /** A cell's text as the value that a spreadsheet should hold. */
    public Object typed(String text) {
        return text.isEmpty() || type == Type.TEXT
                ? text
                : type == Type.DATE
                        ? Dates.parse(text).<Object>map(day -> day).orElse(text)
                        : Numbers.parse(text).<Object>map(number -> number).orElse(text);
    }

    public Column key() {
        return new Column(name, type, Need.KEY);
    }

    public Column optional() {
        return new Column(name, type, Need.OPTIONAL);
    }

    public boolean isKey() {
        return need == Need.KEY;
    }

    public boolean isOptional() {
        return need == Need.OPTIONAL;
    }

    public boolean holdsDates() {
        return type == Type.DATE;
    }

    public boolean holdsNumbers() {
        return type == Type.NUMBER;
    }
}
