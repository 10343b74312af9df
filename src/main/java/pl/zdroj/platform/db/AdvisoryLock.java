package pl.zdroj.platform.db;

import com.zaxxer.hikari.HikariDataSource;
import java.io.Closeable;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import pl.zdroj.platform.text.Pause;

/** A lock in PostgreSQL. It lasts as long as its connection, so it dies with its process, but also if the server restarts. */
final class AdvisoryLock implements Closeable {
    private static final Duration LONGEST_BETWEEN_TRIES = Duration.ofMillis(700);
    private static final int SECONDS_TO_ANSWER = 30;

    private final HikariDataSource pool;
    private final Connection connection;
    private final JdbcTemplate own;

    private AdvisoryLock(HikariDataSource pool) {
        this.pool = pool;
        try {
            this.connection = pool.getConnection();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        this.own = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
    }

    /** None if another keeps it beyond the patience. */
    static Optional<AdvisoryLock> take(HikariDataSource pool, long key, Duration patience) {
        AdvisoryLock lock = new AdvisoryLock(pool);
        boolean taken = false;
        try {
            taken = Pause.until(() -> lock.tryOnce(key), patience, LONGEST_BETWEEN_TRIES);
            return taken ? Optional.of(lock) : Optional.empty();
        } finally {
            if (!taken) {
                pool.evictConnection(lock.connection);
            }
        }
    }

    private boolean tryOnce(long key) {
        return Boolean.TRUE.equals(own.queryForObject(
                "select pg_try_advisory_lock(hashtext(current_schema()), ?)", Boolean.class, (int) key));
    }

    static boolean isTaken(JdbcTemplate jdbc, long key) {
        return !jdbc.queryForList(
                        "select 1 from pg_locks where locktype = 'advisory' and granted and classid = hashtext(current_schema())::oid"
                                + " and objid = cast(? as int)::oid and database = (select oid from pg_database where datname = current_database())",
                        (int) key)
                .isEmpty();
    }

    /** Asks the server. */
    synchronized boolean isHeld() throws SQLException {
        return connection.isValid(SECONDS_TO_ANSWER);
    }

    /** The pool closes a connection in its own time, so the lock is given up first. */
    @Override
    public synchronized void close() {
        try {
            own.execute("select pg_advisory_unlock_all()");
        } catch (DataAccessException gone) {
            LoggerFactory.getLogger(AdvisoryLock.class)
                    .warn("A lock had gone with its connection: {}", gone.getMessage());
        } finally {
            pool.evictConnection(connection);
        }
    }
}
