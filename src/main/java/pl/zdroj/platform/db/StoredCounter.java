package pl.zdroj.platform.db;

/** How far something has got. It is 0 until it is set. */
public record StoredCounter(Sql sql, String name) {
    public long get() {
        return sql.number("select position_reached from marker where name = ?", name);
    }

    /** In one statement, so that no step is lost to another transaction that raises it too. */
    public void raise() {
        if (sql.update("update marker set position_reached = position_reached + 1 where name = ?", name) == 0) {
            set(1);
        }
    }

    public void set(long position) {
        if (sql.update("update marker set position_reached = ? where name = ?", position, name) == 0) {
            sql.update("insert into marker (name, position_reached) values (?, ?)", name, position);
        }
    }
}
