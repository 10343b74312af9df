package pl.zdroj.operations.migrations;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.api.MigrationVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.db.Backups;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.platform.db.Schema;
import pl.zdroj.platform.db.StoredCounter;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Tables;
import pl.zdroj.testing.Utility;

class UpgradeTest {
    @Test
    void aBackupIsTakenBeforeTheSchemaChangesAndItselfRestores(@TempDir Path folder, @TempDir Path elsewhere)
            throws IOException {
        try (Database old = Database.atVersion(folder, MigrationVersion.fromVersion("3"))) {
            new StoredCounter(old.sql(), "kept").set(7);
        }
        Database.open(DataLocation.embedded(folder)).close();
        Database.open(DataLocation.embedded(folder)).close();
        List<Path> backups = Disk.files(folder.resolve("backups"));
        assertThat(backups).singleElement().asString().endsWith("_before-upgrade.zip");
        Backups.restore(backups.get(0), DataLocation.embedded(elsewhere), false, Instant.EPOCH);
        try (Database restored = Database.open(DataLocation.embedded(elsewhere))) {
            assertThat(new StoredCounter(restored.sql(), "kept").get()).isEqualTo(7);
            assertThat(restored.schema().isBehind()).isFalse();
            assertThat(restored.schema().version()).hasToString(Integer.toString(Schema.LATEST));
            assertThat(Schema.isCurrent(restored.sql())).isTrue();
        }
    }

    @Test
    void anUpgradeThatWasCutShortAnywhereCanBeRepeated(@TempDir Path folder) {
        Utility utility = Utility.small(folder).run("2026-03-02");
        Map<String, List<String>> before = Tables.of(utility);
        Tables.change(utility, "delete from \"flyway_schema_history\" where \"installed_rank\" > 5");
        assertThat(Tables.of(utility))
                .containsAllEntriesOf(before.entrySet().stream()
                        .filter(table -> !table.getKey().equals("marker"))
                        .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }
}
