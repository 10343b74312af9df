package pl.zdroj.platform.db;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import javax.sql.DataSource;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.PreparedStatementCallback;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.TransactionStatus;
import org.springframework.transaction.support.DefaultTransactionDefinition;
import org.springframework.transaction.support.DefaultTransactionStatus;
import org.springframework.transaction.support.TransactionTemplate;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;

/** Plain SQL with bound values. It joins the transaction of the chunk that calls it. */
public final class Sql {
    /** Rows fetched at a time. The embedded database builds each result whole in memory. */
    public static final int PAGE = 500;

    private static final int LONGEST_KEY = 200;

    /** A table {@code k} of the given keys, to join on {@code k.id}. */
    public static final String KEYS = " unnest(cast(? as varchar(200) array)) as k (id) ";

    /** A table {@code k} of the given pairs, to join on {@code k.id} and {@code k.part}. */
    public static final String PAIRS =
            " unnest(cast(? as varchar(200) array), cast(? as varchar(200) array)) as k (id, part) ";

    public final boolean onServer;

    private final Runnable confirmWrites;
    private final JdbcTemplate jdbc;
    private final JdbcTransactionManager transactions;
    private final Map<String, Map.Entry<Object, Long>> longCounts = new ConcurrentHashMap<>();

    /** @param confirmWrites fails unless all that is committed is on the disk */
    Sql(DataSource source, boolean onServer, Runnable confirmWrites) {
        this.onServer = onServer;
        this.confirmWrites = confirmWrites;
        jdbc = new JdbcTemplate(source);
        transactions = new JdbcTransactionManager(source) {
            private static final long serialVersionUID = 1L;

            @Override
            protected void doCommit(DefaultTransactionStatus status) {
                super.doCommit(status);
                confirmWrites.run();
            }
        };
    }

    @FunctionalInterface
    public interface Mapper<T> {
        T map(Columns row) throws SQLException;
    }

    public record Pair(String id, String part) {}

    public PlatformTransactionManager transactions() {
        return transactions;
    }

    public void inTransaction(Runnable work) {
        new TransactionTemplate(transactions).executeWithoutResult(status -> work.run());
    }

    @FunctionalInterface
    public interface Snapshot<T> {
        T read() throws IOException;
    }

    /** The work sees the data as it stood at its first query, whatever others change meanwhile. */
    public <T> T fromSnapshot(Snapshot<T> work) throws IOException {
        DefaultTransactionDefinition snapshot = new DefaultTransactionDefinition();
        snapshot.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
        TransactionStatus reading = transactions.getTransaction(snapshot);
        try {
            return work.read();
        } finally {
            transactions.rollback(reading);
        }
    }

    /** Does the work in a transaction that is then rolled back, to learn what it would come to. */
    public <T> T tentatively(Snapshot<T> work) throws IOException {
        TransactionStatus trial = transactions.getTransaction(new DefaultTransactionDefinition());
        try {
            return work.read();
        } finally {
            transactions.rollback(trial);
        }
    }

    /** Does all of the work, or none of it. */
    public <T> T wholly(Snapshot<T> work) throws IOException {
        try {
            return requireNonNull(new TransactionTemplate(transactions).execute(status -> {
                try {
                    return work.read();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    public <T> List<T> list(String query, Mapper<T> mapper, @Nullable Object... values) {
        return jdbc.query(query, statement -> bind(statement, values), (row, number) -> mapper.map(new Columns(row)));
    }

    public <T> Optional<T> first(String query, Mapper<T> mapper, @Nullable Object... values) {
        return list(query, mapper, values).stream().findFirst();
    }

    /** The one number that a query gives, or 0 if it gives none. */
    public long number(String query, @Nullable Object... values) {
        return first(query, row -> row.results().getLong(1), values).orElse(0L);
    }

    /**
     * A count that takes the embedded database long. A large one is kept for as long as the state stays the same.
     *
     * @param state whatever changes when the count has to be exact again
     */
    public long longCount(Object state, String query, Object... values) {
        String key = query + Arrays.toString(values);
        Map.Entry<Object, Long> known = longCounts.get(key);
        long count = known != null && known.getKey().equals(state) && known.getValue() > 10 * PAGE
                ? known.getValue()
                : number(query, values);
        longCounts.put(key, Map.entry(state, count));
        return count;
    }

    /** Runs a query that starts from {@link #KEYS}. */
    public <T> List<T> among(Collection<String> keys, String query, Mapper<T> mapper, Object... values) {
        // A longer key is in no table, and the cast would cut it to one that is.
        return inPages(
                keys.stream().filter(key -> key.length() <= LONGEST_KEY).toList(),
                page -> list(query, mapper, ArrayUtils.addAll(new Object[] {page.toArray(String[]::new)}, values)));
    }

    /** Runs a query that starts from {@link #PAIRS}. */
    public <T> List<T> amongPairs(Collection<Pair> keys, String query, Mapper<T> mapper) {
        return inPages(
                keys,
                page -> list(
                        query,
                        mapper,
                        page.stream().map(Pair::id).toArray(String[]::new),
                        page.stream().map(Pair::part).toArray(String[]::new)));
    }

    private static <K, T> List<T> inPages(Collection<K> keys, Function<List<K>, List<T>> query) {
        List<T> rows = new ArrayList<>();
        ListUtils.partition(List.copyOf(new LinkedHashSet<>(keys)), PAGE)
                .forEach(page -> rows.addAll(query.apply(page)));
        return rows;
    }

    public int update(String statement, @Nullable Object... values) {
        int rows = jdbc.update(statement, prepared -> bind(prepared, values));
        confirmWrites.run();
        return rows;
    }

    /** Runs a statement once for each item, in one round trip. */
    public <T> void each(Collection<T> items, String statement, Function<T, List<@Nullable Object>> values) {
        if (!items.isEmpty()) {
            jdbc.execute(statement, (PreparedStatementCallback<int[]>) prepared -> {
                for (T item : items) {
                    bind(prepared, values.apply(item).toArray());
                    prepared.addBatch();
                }
                return prepared.executeBatch();
            });
            confirmWrites.run();
        }
    }

    public static List<@Nullable Object> values(@Nullable Object... values) {
        return Arrays.asList(values);
    }

    /** Deletes a page at a time, since the embedded database keeps a transaction's rows in memory. */
    public void deleteWhere(String table, String condition, Object... values) {
        String query = "select id from " + table + " where " + condition + " limit " + PAGE;
        for (List<Long> ids = list(query, row -> row.number("id"), values);
                !ids.isEmpty();
                ids = list(query, row -> row.number("id"), values)) {
            List<Long> page = ids;
            inTransaction(() -> each(page, "delete from " + table + " where id = ?", Sql::values));
        }
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value instanceof String[] keys) {
                statement.setArray(i + 1, statement.getConnection().createArrayOf("varchar", keys));
            } else if (value instanceof Money money) {
                statement.setBigDecimal(i + 1, money.zloty());
            } else {
                statement.setObject(i + 1, value instanceof Keyword keyword ? keyword.code() : value);
            }
        }
    }
}
