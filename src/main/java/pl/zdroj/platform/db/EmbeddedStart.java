package pl.zdroj.platform.db;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.SyncFailedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.hsqldb.HsqlException;
import org.hsqldb.Session;
import org.hsqldb.error.ErrorCode;
import org.hsqldb.jdbc.JDBCConnection;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** Starts HSQLDB on its files so that no commit is lost, neither one in its log nor one to come. */
final class EmbeddedStart {
    /**
     * HSQLDB's defaults lose committed work in a crash, and then make the next start wait for its own lock file. The
     * size of its log is left to {@link Checkpoints}.
     */
    private static final String DURABLE = ";hsqldb.default_table_type=cached;hsqldb.tx=mvcc;hsqldb.write_delay=false"
            + ";hsqldb.lock_file=false;hsqldb.cache_size=10000;hsqldb.cache_rows=30000;hsqldb.log_size=0;sql.pad_space=false"
            + ";hsqldb.nio_data_file=false";

    static final String USER = "SA";
    static final String LOG = "zdroj.log";

    private EmbeddedStart() {}

    /**
     * Without its script HSQLDB would start an empty database, and without its data it fails with no word of the cause.
     *
     * @param shownAs the folder to name, if this one is its copy
     */
    static WriteWatch start(Path folder, Path shownAs) {
        Path files = folder.resolve(Embedded.FILES);
        for (String name : List.of("zdroj.script", "zdroj.properties", "zdroj.data")) {
            // A crash in a checkpoint leaves the file under its next name.
            if (files.resolve(name).toFile().length() == 0 && !Files.exists(files.resolve(name + ".new"))) {
                throw Refusal.of("data.damaged", shownAs.resolve(Embedded.FILES), Text.of("data.file_lost", name));
            }
        }
        try {
            // It is left for the shutdown to close, since closing it is a write, and a full disk could then not even be
            // read.
            Connection first = replayLog(files);
            if (files.resolve(LOG).toFile().length() > 0) {
                // The checkpoint that ends a start has failed, and new commits would follow a line that may be torn.
                Embedded.execute(first, "shutdown immediately");
                throw Refusal.of("data.no_room_to_open", shownAs.resolve(Embedded.FILES));
            }
            return watch(first, files);
        } catch (SQLException e) {
            if (ExceptionUtils.indexOfType(e, OutOfMemoryError.class) >= 0
                    || ExceptionUtils.indexOfType(e, FileNotFoundException.class) >= 0) {
                throw new IllegalStateException(e);
            } else if (couldNotWrite(e)) {
                throw Refusal.of("data.no_room_to_open", shownAs.resolve(Embedded.FILES));
            }
            throw Refusal.of(
                    "data.damaged", shownAs.resolve(Embedded.FILES), Causes.of(ExceptionUtils.getRootCause(e)));
        }
    }

    /** Makes an empty one of these files. */
    static WriteWatch startNew(Path files) throws IOException {
        try (Connection first = DriverManager.getConnection(url(files), USER, "")) {
            return watch(first, files);
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    /**
     * By default HSQLDB drops the rest of its log at the first line that fails. That is right for a line torn by a power cut,
     * but not for one that found no room in the data file.
     */
    private static Connection replayLog(Path files) throws SQLException {
        try {
            return DriverManager.getConnection(url(files) + ";hsqldb.full_log_replay=true", USER, "");
        } catch (SQLException e) {
            if (e.getErrorCode() != -ErrorCode.ERROR_IN_LOG_FILE || couldNotWrite(e)) {
                throw e;
            }
            return DriverManager.getConnection(url(files), USER, "");
        }
    }

    /** A file that ends too soon is damaged. Any other failure of a file is the disk's. */
    private static boolean couldNotWrite(SQLException failure) {
        return ExceptionUtils.stream(failure)
                .anyMatch(cause -> cause.getClass() == IOException.class
                        || cause instanceof SyncFailedException
                        || (cause instanceof HsqlException own && own.getErrorCode() == -ErrorCode.DATA_FILE_IS_FULL));
    }

    private static WriteWatch watch(Connection connection, Path files) throws SQLException {
        WriteWatch writes = new WriteWatch(files.resolve(LOG));
        Session session = (Session) connection.unwrap(JDBCConnection.class).getSession();
        session.getDatabase().logger.appLog = writes;
        // A failed write to a file that is mapped into memory is reported late or never. Older data gives that up at
        // its next start.
        session.getDatabase().logger.setNioDataFile(false);
        return writes;
    }

    static String url(Path files) {
        return "jdbc:hsqldb:file:" + files.toAbsolutePath().resolve("zdroj") + DURABLE;
    }
}
