package pl.zdroj.register.store;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Sql;

/**
 * An imported row.
 *
 * @param content none if it was withdrawn
 * @param firstImport the run that first gave it content, or 0
 * @param typed whether a person entered it, rather than a radio
 */
public record StoredRow(String owner, String key, @Nullable String content, long firstImport, boolean typed) {
    public Sql.Pair place() {
        return new Sql.Pair(owner, key);
    }

    public static List<String> owners(List<StoredRow> rows) {
        return rows.stream().map(StoredRow::owner).distinct().toList();
    }
}
