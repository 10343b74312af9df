package pl.zdroj.platform.db;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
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
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.jdbc.datasource.init.ScriptUtils;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Resources;

/** A database's tables, and the migrations that bring them up to a version. */
public final class Schema {
    /** The newest migration. */
    public static final int LATEST = 28;

    private final Flyway flyway;
    private final MigrationInfoService state;

    Schema(DataSource source, boolean postgres, MigrationVersion target) {
        String byCode = postgres ? " collate \"C\"" : "";
        flyway = Flyway.configure()
                .dataSource(source)
                .locations("classpath:db")
                .target(target)
                .javaMigrations(javaMigrations(source, postgres))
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

    /** Whether an embedded database needs nothing done. Starting Flyway only to learn that would take a fifth of a short command. */
    public static boolean isCurrent(Sql sql) {
        String history = "flyway_schema_history";
        return sql.number("select count(*) from information_schema.tables where table_name = ?", history) > 0
                && sql.number("select count(*) from \"" + history + "\" where \"success\" = false") == 0
                && versionOf(sql) == LATEST;
    }

    public static long versionOf(Sql sql) {
        return sql.number("select max(cast(\"version\" as integer)) from \"flyway_schema_history\"");
    }

    private static JavaMigration[] javaMigrations(DataSource source, boolean postgres) {
        String script = "/org/springframework/batch/core/schema-" + (postgres ? "postgresql" : "hsqldb") + ".sql";
        List<JavaMigration> migrations = new ArrayList<>(List.of(new SpringBatchTables(Resources.bytes(script))));
        ServiceLoader.load(DataMigration.class, Schema.class.getClassLoader())
                .forEach(step -> migrations.add(
                        new DataStep(step, Sql.on(source, postgres, () -> {}).withoutNotes())));
        return migrations.toArray(JavaMigration[]::new);
    }

    boolean isNewer() {
        return Stream.of(state.all())
                .anyMatch(migration -> migration.getState().name().startsWith("FUTURE"));
    }

    public boolean isBehind() {
        return Stream.of(state.all())
                .anyMatch(
                        migration -> migration.getState() != MigrationState.SUCCESS || !migration.isChecksumMatching());
    }

    boolean isEmpty() {
        return state.current() == null;
    }

    public MigrationVersion version() {
        return isEmpty() ? MigrationVersion.EMPTY : state.current().getVersion();
    }

    void migrate() {
        try {
            // Each migration can be repeated, so one that failed, as on a full disk, is simply tried again.
            if (Stream.of(state.all())
                    .anyMatch(migration -> migration.getState().isFailed())) {
                flyway.repair();
            }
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

    private record DataStep(DataMigration step, Sql sql) implements JavaMigration {
        @Override
        public MigrationVersion getVersion() {
            return MigrationVersion.fromVersion(Integer.toString(step.version()));
        }

        @Override
        public String getDescription() {
            return step.description();
        }

        @Override
        public @Nullable Integer getChecksum() {
            return null;
        }

        @Override
        public boolean canExecuteInTransaction() {
            return false;
        }

        @Override
        public void migrate(Context context) {
            step.apply(sql);
        }
    }
}
