package pl.zdroj.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.RawRows;
import pl.zdroj.platform.db.SavedTable;

/** A utility's stored rows, to compare two states of its data. */
public final class Tables {
    private Tables() {}

    /** Every table that recovery files hold, but the log of acts, to which recovering adds. */
    public static Map<String, List<String>> of(Utility utility) {

        Map<String, List<String>> tables = new TreeMap<>();
        try (Database database = open(utility)) {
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

    /** Changes the stored data behind the program's back. */
    public static void change(Utility utility, String statement) {
        try (Database database = open(utility)) {
            assertThat(database.sql().withoutNotes().update(statement)).isPositive();
        }
    }

    /** Each row of a query, with its cells joined by spaces. */
    public static List<String> query(Utility utility, String query) {
        try (Database database = open(utility)) {
            return database.sql()
                    .list(
                            query,
                            row -> RawRows.values(row).stream()
                                    .map(String::valueOf)
                                    .collect(joining(" ")));
        }
    }

    private static Database open(Utility utility) {
        return Database.open(
                JobSettings.read(Path.of(utility.job()), language -> {}).home(utility.environment));
    }
}
