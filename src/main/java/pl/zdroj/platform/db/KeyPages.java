package pl.zdroj.platform.db;

import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/** Goes through the values of a text key, such as accounts' ids, a page at a time. */
public final class KeyPages {
    private KeyPages() {}

    /**
     * @param query ordered by the column, with no limit; its first parameter is the key that the page follows
     * @param values of its further parameters
     */
    public static Iterable<List<String>> of(Sql sql, String column, String query, Object... values) {
        String page = query + " limit " + Sql.PAGE;
        return Pages.of(
                "",
                after -> sql.list(page, row -> row.text(column), ArrayUtils.addAll(new Object[] {after}, values)),
                key -> key);
    }
}
