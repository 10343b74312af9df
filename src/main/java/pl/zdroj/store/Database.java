package pl.zdroj.store;

import com.zaxxer.hikari.HikariDataSource;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.slf4j.LoggerFactory;
import pl.zdroj.text.Causes;
import pl.zdroj.text.Refusal;

/** An open data folder, which no other process can use meanwhile. */
public final class Database implements Closeable {
    /** HSQLDB's defaults lose committed work in a crash, and then make the next start wait for its own lock file. */
    private static final String DURABLE = ";hsqldb.default_table_type=cached;hsqldb.tx=mvcc;hsqldb.write_delay=false"
            + ";hsqldb.lock_file=false;hsqldb.cache_size=24000;hsqldb.cache_rows=100000;hsqldb.log_size=100;sql.pad_space=false";

    private static final String FILES = "db";

    private final Path folder;
    private final DataLock lock;
    private final boolean scratch;
    private final HikariDataSource source;
    private final Sql sql;

    private Database(Path folder, DataLock lock, boolean scratch) {
        this.folder = folder;
        this.lock = lock;
        this.scratch = scratch;
        this.source = connect(folder.resolve(FILES));
        this.sql = new Sql(source);
    }

    /** Opens the folder, and makes it if there is none. */
    public static Database open(Path folder) {
        return open(folder, false);
    }

    public static boolean existsIn(Path folder) {
        return Files.isDirectory(folder.resolve(FILES));
    }

    /** A copy that is thrown away on closing, so that a trial runs the real code and changes nothing. */
    @SuppressWarnings("try")
    public static Database scratchCopyOf(Path folder) {
        try {
            Path copy = Files.createTempDirectory("zdroj-");
            if (existsIn(folder)) {
                try (DataLock unchanging = DataLock.on(folder)) {
                    Folders.copy(folder.resolve(FILES), copy.resolve(FILES));
                } catch (IOException | RuntimeException e) {
                    Folders.delete(copy);
                    throw e;
                }
            }
            return open(copy, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Database open(Path folder, boolean scratch) {
        if (folder.toAbsolutePath().toString().matches(".*([;?]|\\$\\{).*")) {
            throw Refusal.of("data.bad_path", folder);
        }
        Database database;
        try {
            database = new Database(folder, DataLock.on(Files.createDirectories(folder)), scratch);
        } catch (IOException e) {
            throw Refusal.of("data.unusable", folder, Causes.of(e));
        }
        try {
            database.prepare();
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw e;
        }
    }

    private void prepare() {
        if (!existsIn(folder)) {
            create();
        }
        new Schema(source).migrate(folder);
    }

    /** HSQLDB cannot roll back a table's creation, so a new database gets its name only once it is whole. */
    private void create() {
        try {
            Path draft = Folders.emptied(folder.resolve(FILES + ".new"));
            try (HikariDataSource drafted = connect(draft)) {
                new Schema(drafted).migrate(folder);
                shutDown(drafted);
            }
            Files.move(draft, folder.resolve(FILES), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static HikariDataSource connect(Path files) {
        HikariDataSource source = new HikariDataSource();
        source.setJdbcUrl("jdbc:hsqldb:file:" + files.toAbsolutePath().resolve("zdroj") + DURABLE);
        source.setUsername("SA");
        source.setMinimumIdle(0);
        source.setMaximumPoolSize(2 * Runtime.getRuntime().availableProcessors() + 70);
        return source;
    }

    private static void shutDown(DataSource source) {
        try (Connection connection = source.getConnection().unwrap(Connection.class);
                Statement statement = connection.createStatement()) {
            statement.execute("shutdown");
        } catch (SQLException e) {
            // Everything committed is in the database's log, from which the next start recovers.
            LoggerFactory.getLogger(Database.class).warn("The database did not shut down cleanly", e);
        }
    }

    public DataSource source() {
        return source;
    }

    public Sql sql() {
        return sql;
    }

    /** Room for files that only this process needs. */
    public Path workFolder() {
        return folder.resolve("work");
    }

    @Override
    public void close() {
        if (source.isRunning()) {
            shutDown(source);
        }
        source.close();
        try {
            Folders.delete(workFolder());
            lock.close();
            if (scratch) {
                Folders.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
