package pl.zdroj.store;

import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationInfoService;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.jdbc.datasource.init.ScriptUtils;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Resources;

/** A database's tables, and the migrations that bring them up to a version. */
final class Schema {
    private final Flyway flyway;
    private final MigrationInfoService state;

    Schema(DataSource source, boolean postgres, MigrationVersion target) {
        String byCode = postgres ? " collate \"C\"" : "";
        flyway = Flyway.configure()
                .dataSource(source)
                .locations("classpath:db")
                .target(target)
                .javaMigrations(new SpringBatchTables(Resources.bytes(
                        "/org/springframework/batch/core/schema-" + (postgres ? "postgresql" : "hsqldb") + ".sql")))
                .placeholders(Map.of(
                        "key",
                        "varchar(200)" + byCode,
                        "path",
                        "varchar(1000)" + byCode,
                        "text",
                        postgres ? "text" : "varchar(64000000)",
                        "bytes",
                        postgres ? "bytea" : "varbinary(64000000)"))
                .load();
        state = flyway.info();
    }

    boolean isNewer() {
        return Stream.of(state.all())
                .anyMatch(migration -> migration.getState().name().startsWith("FUTURE"));
    }

    boolean isBehind() {
        return Stream.of(state.all())
                .anyMatch(
                        migration -> migration.getState() != MigrationState.SUCCESS || !migration.isChecksumMatching());
    }

    boolean isEmpty() {
        return state.current() == null;
    }

    MigrationVersion version() {
        return isEmpty() ? MigrationVersion.EMPTY : state.current().getVersion();
    }

    void migrate() {
        try {
            flyway.migrate();
        } catch (FlywayException e) {
            if (e.getErrorCode() == CoreErrorCode.NON_EMPTY_SCHEMA_WITHOUT_SCHEMA_HISTORY_TABLE) {
                throw Refusal.of("data.foreign");
            }
            throw e;
        }
    }

    /** Spring Batch's own script. Its checksum fails the tests if an upgrade of the library changes it. */
    private static final class SpringBatchTables implements JavaMigration {
        private final byte[] script;

        SpringBatchTables(byte[] script) {
            this.script = script;
        }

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
