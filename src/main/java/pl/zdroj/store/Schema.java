package pl.zdroj.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.jdbc.datasource.init.ScriptUtils;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Resources;

/** Brings a database up to this version's tables. */
final class Schema {
    private final Flyway flyway;

    Schema(DataSource source) {
        flyway = Flyway.configure()
                .dataSource(source)
                .locations("classpath:db")
                .javaMigrations(new SpringBatchTables())
                .placeholders(Map.of("key", "varchar(200)", "bytes", "varbinary(64000000)"))
                .load();
    }

    void migrate(Path folder) {
        if (Stream.of(flyway.info().all())
                .anyMatch(migration -> migration.getState().name().startsWith("FUTURE"))) {
            throw Refusal.of("data.newer", folder);
        }
        flyway.migrate();
    }

    /** Spring Batch's own script. Its checksum fails the tests if an upgrade of the library changes it. */
    private static final class SpringBatchTables implements JavaMigration {
        private final byte[] script = Resources.bytes("/org/springframework/batch/core/schema-hsqldb.sql");

        @Override
        public MigrationVersion getVersion() {
            return MigrationVersion.fromVersion("1");
        }

        @Override
        public String getDescription() {
            return "job repository";
        }

        @Override
        public Integer getChecksum() {
            CRC32 checksum = new CRC32();
            checksum.update(script);
            return (int) checksum.getValue();
        }

        @Override
        public boolean canExecuteInTransaction() {
            return true;
        }

        @Override
        public void migrate(Context context) {
            ScriptUtils.executeSqlScript(context.getConnection(), new ByteArrayResource(script));
        }
    }
}
