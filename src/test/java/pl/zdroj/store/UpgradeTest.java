package pl.zdroj.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.flywaydb.core.api.MigrationVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Disk;

class UpgradeTest {
    @Test
    void aBackupIsTakenBeforeTheSchemaChangesAndItselfRestores(@TempDir Path folder, @TempDir Path elsewhere)
            throws IOException {
        try (Database old = Database.atVersion(folder, MigrationVersion.fromVersion("3"))) {
            new Marker(old.sql(), "kept").set(7);
        }
        Database.open(DataHome.embedded(folder)).close();
        Database.open(DataHome.embedded(folder)).close();
        List<Path> backups = Disk.files(folder.resolve("backups"));
        assertThat(backups).singleElement().asString().endsWith("_before-upgrade.zip");
        Backups.restore(backups.get(0), DataHome.embedded(elsewhere), false, Instant.EPOCH);
        try (Database restored = Database.open(DataHome.embedded(elsewhere))) {
            assertThat(new Marker(restored.sql(), "kept").get()).isEqualTo(7);
            assertThat(restored.schema().isBehind()).isFalse();
        }
    }
}
