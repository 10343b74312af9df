package pl.zdroj.store;

import com.zaxxer.hikari.HikariDataSource;
import java.io.Closeable;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import pl.zdroj.text.Causes;
import pl.zdroj.text.Pause;
import pl.zdroj.text.Refusal;

/** A PostgreSQL database, which several processes may have open. */
final class Postgres implements Engine {
    /** Every query goes by key. Without statistics for tables that a run has just filled, the planner would scan them for each page. */
    private static final String BY_INDEX =
            "set enable_seqscan = off; set enable_hashjoin = off; set enable_mergejoin = off; set enable_bitmapscan = off; set jit = off";
    /** The lock of a process that was just killed takes the server a moment to drop. */
    private static final Duration PATIENCE = Duration.ofMillis(700);

    private static final long DATA = -1;

    private final DataHome home;
    private final HikariDataSource source;

    Postgres(DataHome home, DataHome.Server server) {
        this.home = home;
        source = Pools.of(server.url(), server.user());
        source.setPassword(server.password() == null ? null : server.password().reveal(home.environment()));
        source.addDataSourceProperty("reWriteBatchedInserts", "true");
        source.addDataSourceProperty("tcpKeepAlive", "true");
        source.setConnectionInitSql(BY_INDEX);
        try {
            source.getConnection().close();
        } catch (SQLException | RuntimeException e) {
            source.close();
            throw new IllegalStateException(Refusal.of("data.no_server", home, Causes.of(e)));
        }
    }

    @Override
    public DataSource source() {
        return source;
    }

    @Override
    public Closeable claim() {
        return lock(DATA, PATIENCE).orElseThrow(() -> Refusal.of("data.locked", home));
    }

    boolean isClaimed() {
        return new JdbcTemplate(source)
                        .queryForList(
                                "select 1 from pg_locks where locktype = 'advisory' and granted and classid = hashtext(current_schema())::oid"
                                        + " and objid = (-1)::oid and database = (select oid from pg_database where datname = current_database())")
                        .size()
                > 0;
    }

    /** A lock that dies with its process. */
    Optional<Closeable> lock(long key, Duration patience) {
        try {
            Connection connection = source.getConnection();
            JdbcTemplate own = new JdbcTemplate(new SingleConnectionDataSource(connection, true));
            Closeable release = () -> {
                try {
                    own.execute("select pg_advisory_unlock_all()");
                } finally {
                    source.evictConnection(connection);
                }
            };
            if (Pause.until(
                    () -> Boolean.TRUE.equals(own.queryForObject(
                            "select pg_try_advisory_lock(hashtext(current_schema()), ?)", Boolean.class, (int) key)),
                    patience,
                    PATIENCE)) {
                return Optional.of(release);
            }
            connection.close();
            return Optional.empty();
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        source.close();
    }
}
