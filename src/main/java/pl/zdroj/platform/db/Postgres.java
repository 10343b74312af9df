package pl.zdroj.platform.db;

import com.zaxxer.hikari.HikariDataSource;
import java.io.Closeable;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;

/** A PostgreSQL database, which several processes may have open. */
final class Postgres implements Engine {
    /** Every query goes by key. Without statistics for tables that a run has just filled, the planner would scan them for each page. */
    private static final String BY_INDEX =
            "set enable_seqscan = off; set enable_hashjoin = off; set enable_mergejoin = off; set enable_bitmapscan = off; set jit = off";
    /** By default the server keeps the locks of a machine that has lost its power or its network for over two hours. */
    private static final String KEEPALIVES =
            "set tcp_keepalives_idle = 30; set tcp_keepalives_interval = 10; set tcp_keepalives_count = 3; set tcp_user_timeout = 60000";
    /** The lock of a process that was just killed takes the server a moment to drop. */
    private static final Duration PATIENCE = Duration.ofMillis(700);

    private static final long DATA = -1;
    private static final long SENDING = -2;

    private final DataLocation home;
    private final HikariDataSource pool;
    private final DataSource source;
    private final Set<AdvisoryLock> claims = ConcurrentHashMap.newKeySet();

    Postgres(DataLocation home, DataLocation.Server server) {
        this.home = home;
        pool = Pools.of(server.url(), server.user());
        pool.setPassword(server.password() == null ? null : server.password().reveal(home.environment()));
        pool.addDataSourceProperty("reWriteBatchedInserts", "true");
        pool.addDataSourceProperty("tcpKeepAlive", "true");
        pool.setConnectionInitSql(BY_INDEX + "; " + KEEPALIVES);
        source = new DelegatingDataSource(pool) {
            @Override
            public Connection getConnection() throws SQLException {
                requireClaimKept();
                return super.getConnection();
            }
        };
        if (schemaName() == null) {
            pool.close();
            throw Refusal.of("data.no_schema", home);
        }
    }

    private @Nullable String schemaName() {
        try (Connection first = pool.getConnection()) {
            return first.getSchema();
        } catch (SQLException | RuntimeException e) {
            pool.close();
            throw new IllegalStateException(Refusal.of("data.no_server", home, Causes.of(e)));
        }
    }

    @Override
    public DataSource source() {
        return source;
    }

    /** The server itself fails a commit that it cannot write. */
    @Override
    public void confirmWrites() {}

    @Override
    public boolean hasFailed() {
        return false;
    }

    @Override
    public Closeable claim() {
        return claim(DATA, PATIENCE).orElseThrow(() -> Refusal.busy("data.locked", home));
    }

    Optional<Closeable> claimSending(Duration patience) {
        return claim(SENDING, patience);
    }

    private Optional<Closeable> claim(long key, Duration patience) {
        return AdvisoryLock.take(pool, key, patience).map(taken -> {
            claims.add(taken);
            return () -> {
                release(taken);
                taken.close();
            };
        });
    }

    private synchronized void release(AdvisoryLock claim) {
        claims.remove(claim);
    }

    /** After a restart of the server the pool would connect again, and the work would go on beside whoever has the claim by then. */
    private synchronized void requireClaimKept() throws SQLException {
        for (AdvisoryLock claim : claims) {
            if (!claim.isHeld()) {
                throw new SQLException(Refusal.of("data.claim_lost", home));
            }
        }
    }

    boolean isClaimed() {
        return AdvisoryLock.isTaken(new JdbcTemplate(pool), DATA);
    }

    Optional<Closeable> lock(long key, Duration patience) {
        return AdvisoryLock.take(pool, key, patience).map(Closeable.class::cast);
    }

    @Override
    public void close() {
        pool.close();
    }
}
