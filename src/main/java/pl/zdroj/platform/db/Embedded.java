package pl.zdroj.platform.db;

import com.zaxxer.hikari.HikariDataSource;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import javax.sql.DataSource;
import org.flywaydb.core.api.MigrationVersion;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import pl.zdroj.platform.files.Folders;
import pl.zdroj.platform.files.Renames;
import pl.zdroj.platform.text.Refusal;

/** HSQLDB in the data folder. Only one process can have it open, so having it open is the claim. */
public final class Embedded implements Engine {
    public static final String FILES = "db";

    private final DataLock lock;
    private final WriteWatch writes;
    private final HikariDataSource pool;
    private final DataSource source;
    private final Checkpoints checkpoints;

    /** @param version of the schema, for a database that has to be made */
    Embedded(Path folder, MigrationVersion version, Checkpoints.Policy policy) throws IOException {
        if (folder.toAbsolutePath().toString().matches(".*([;?]|\\$\\{).*")) {
            throw Refusal.of("data.bad_path", folder);
        }
        lock = DatabaseLease.lock(Files.createDirectories(folder));
        try {
            if (!existsIn(folder)) {
                create(folder, version);
            }
            writes = EmbeddedStart.start(folder, folder);
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
        pool = connect(folder.resolve(FILES));
        source = new DelegatingDataSource(pool) {
            @Override
            public Connection getConnection() throws SQLException {
                writes.requireNoFailure();
                return super.getConnection();
            }
        };
        checkpoints = new Checkpoints(pool, folder.resolve(FILES).resolve(EmbeddedStart.LOG), writes, policy);
    }

    static boolean existsIn(Path folder) {
        return Files.isDirectory(folder.resolve(FILES));
    }

    /** HSQLDB cannot roll back a table's creation, so a new database gets its name only once it is whole. */
    private static void create(Path folder, MigrationVersion version) throws IOException {
        Path draft = Folders.emptied(folder.resolve(FILES + ".new"));
        WriteWatch writes = EmbeddedStart.startNew(draft);
        HikariDataSource drafted = connect(draft);
        try {
            new Schema(drafted, false, version).migrate();
        } finally {
            shutDown(drafted, writes);
        }
        writes.requireNoFailure();
        Renames.move(draft, folder.resolve(FILES), StandardCopyOption.ATOMIC_MOVE);
    }

    private static HikariDataSource connect(Path files) {
        HikariDataSource source = Pools.of(EmbeddedStart.url(files), EmbeddedStart.USER);
        source.setConnectionTimeout(Duration.ofMinutes(10).toMillis());
        source.setAllowPoolSuspension(true);
        // Its trial connection would be closed at once, which is a write.
        source.setInitializationFailTimeout(-1);
        return source;
    }

    /** The pool goes first, or a thread that is still reading ahead could open the database again. */
    private static void shutDown(HikariDataSource pool, WriteWatch writes) throws IOException {
        pool.close();
        boolean failed = writes.hasFailed();
        try {
            // A checkpoint would keep commits that were reported as failed.
            executeUnpooled(pool, failed ? "shutdown immediately" : "shutdown");
        } catch (SQLException e) {
            // Everything committed is in the database's log, from which the next start recovers.
            LoggerFactory.getLogger(Embedded.class).warn("The database did not shut down cleanly", e);
        }
        if (failed) {
            writes.dropUnconfirmed();
        }
    }

    /** Runs a command on a connection of its own, for when the pool gives none. */
    static void executeUnpooled(HikariDataSource pool, String command) throws SQLException {
        try (Connection connection = DriverManager.getConnection(pool.getJdbcUrl(), EmbeddedStart.USER, "")) {
            execute(connection, command);
        }
    }

    static void execute(Connection connection, String command) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }

    /** A consistent copy of the open database, as a data folder. */
    void copyInto(Path folder) throws IOException {
        String target = Files.createDirectories(folder.resolve(FILES))
                .toAbsolutePath()
                .toString()
                .replace('\\', '/')
                .replace("'", "''");
        new JdbcTemplate(source).execute("backup database to '" + target + "/' blocking as files");
        writes.confirm();
    }

    @Override
    public void confirmWrites() {
        writes.confirm();
    }

    @Override
    public boolean hasFailed() {
        return writes.hasFailed();
    }

    @Override
    public DataSource source() {
        return source;
    }

    @Override
    public Closeable claim() {
        return () -> {};
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            checkpoints.close();
            shutDown(pool, writes);
        }
    }
}
