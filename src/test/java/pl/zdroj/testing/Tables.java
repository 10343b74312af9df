package pl.zdroj.testing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl.zdroj.settings.JobSettings;
import pl.zdroj.store.Database;
import pl.zdroj.store.internal.RawRows;
import pl.zdroj.store.internal.SavedTable;

/** A utility's stored rows, to compare two states of its data. */
public final class Tables {
    private Tables() {}

    /** Every table that recovery files hold, but the log of acts, to which recovering adds. */
    public static Map<String, List<String>> of(Utility utility) {
        JobSettings job = JobSettings.read(Path.of(utility.job()), language -> {});
        Map<String, List<String>> tables = new TreeMap<>();
        try (Database database = Database.open(job.home(utility.environment))) {
            for (SavedTable table : EnumSet.complementOf(EnumSet.of(SavedTable.ACT))) {
                List<String> rows = database.sql()
                        .list(
                                "select * from " + table.code(),
                                row -> Arrays.deepToString(RawRows.values(row).toArray()));
                tables.put(table.code(), rows.stream().sorted().toList());
            }
        }
        return tables;
    }
}
