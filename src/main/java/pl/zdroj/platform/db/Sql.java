package pl.zdroj.platform.db;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionCallback;
import org.springframework.transaction.support.TransactionTemplate;

/** Plain SQL with bound values. It joins the caller's transaction, and notes there what the next recovery file needs. */
public final class Sql {
    /** Rows fetched at a time. The embedded database builds each result whole in memory. */
    public static final int PAGE = 500;

    private static final int LONGEST_KEY = 200;

    /** A table {@code k} of the given keys, to join on {@code k.id}. */
    public static final String KEYS = " unnest(cast(? as varchar(200) array)) as k (id) ";

    /** A table {@code k} of the given pairs, to join on {@code k.id} and {@code k.part}. */
    public static final String PAIRS =
            " unnest(cast(? as varchar(200) array), cast(? as varchar(200) array)) as k (id, part) ";

    private final Supplier<Jdbc> borrow;
    private final Runnable giveBack;
    private final boolean notesChanges;

    private Sql(Supplier<Jdbc> borrow, Runnable giveBack, boolean notesChanges) {
        this.borrow = borrow;
        this.giveBack = giveBack;
        this.notesChanges = notesChanges;
    }

    /** @param confirmWrites fails unless all that is committed is on the disk */
    static Sql on(DataSource source, boolean onServer, Runnable confirmWrites) {
        Jdbc jdbc = new Jdbc(source, onServer, confirmWrites);
        return new Sql(() -> jdbc, () -> {}, true);
    }

    /** One that outlives any opening of the database: it borrows whichever is open for each statement or transaction. */
    public static Sql following(Supplier<Database> borrow, Runnable giveBack) {
        return new Sql(() -> borrow.get().sql().borrow.get(), giveBack, true);
    }

    /** For migrating and copying whole tables, whose rows no recovery file has to repeat. */
    public Sql withoutNotes() {
        return new Sql(borrow, giveBack, false);
    }

    @FunctionalInterface
    public interface Mapper<T> {
        T map(Columns row) throws SQLException;
    }

    public record Pair(String id, String part) {}

    private <T> T with(Function<Jdbc, T> work) {
        Jdbc jdbc = borrow.get();
        try {
            return work.apply(jdbc);
        } finally {
            giveBack.run();
        }
    }

    public boolean isOnServer() {
        return with(jdbc -> jdbc.onServer);
    }

    public PlatformTransactionManager transactions() {
        return with(jdbc -> jdbc.transactions);
    }

    public void inTransaction(Runnable work) {
        transaction(TransactionDefinition.ISOLATION_DEFAULT, status -> {
            work.run();
            return status;
        });
    }

    /** Does all of the work, or none of it. */
    public <T> T wholly(IOSupplier<T> work) throws IOException {
        return transaction(TransactionDefinition.ISOLATION_DEFAULT, true, work);
    }

    /** Does the work in a transaction that is then rolled back, to learn what it would come to. */
    public <T> T tentatively(IOSupplier<T> work) throws IOException {
        return transaction(TransactionDefinition.ISOLATION_DEFAULT, false, work);
    }

    /** The work sees the data as it stood at its first query, whatever others change meanwhile. */
    public <T> T fromSnapshot(IOSupplier<T> work) throws IOException {
        return transaction(TransactionDefinition.ISOLATION_REPEATABLE_READ, false, work);
    }

    private <T> T transaction(int isolation, boolean commits, IOSupplier<T> work) throws IOException {
        try {
            return transaction(isolation, status -> {
                T result = Uncheck.get(work);
                if (!commits) {
                    status.setRollbackOnly();
                }
                return result;
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private <T> T transaction(int isolation, TransactionCallback<T> work) {
        TransactionTemplate template = new TransactionTemplate(borrow.get().transactions);
        try {
            template.setIsolationLevel(isolation);
            return template.execute(work);
        } finally {
            giveBack.run();
        }
    }

    /** Rows that are fetched anew for each reader, who has the database until they are through. */
    public <T> Rows<T> rows(IOSupplier<Iterable<T>> query) {
        return reader -> {
            try {
                with(jdbc -> {
                    Uncheck.run(() -> reader.read(query.get()));
                    return jdbc;
                });
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        };
    }

    public <T> List<T> list(String query, Mapper<T> mapper, @Nullable Object... values) {
        return with(jdbc -> jdbc.statement(query, values)
                .query((row, number) -> mapper.map(new Columns(row)))
                .list());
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
        Map<String, Map.Entry<Object, Long>> longCounts = with(jdbc -> jdbc.longCounts);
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
        return write(
                statement,
                List.of(values(values)),
                jdbc -> jdbc.statement(statement, values).update());
    }

    /** Runs a statement once for each item, in one round trip. */
    public <T> void each(Collection<T> items, String statement, Function<T, List<@Nullable Object>> values) {
        List<List<@Nullable Object>> rows = items.stream().map(values).toList();
        if (!rows.isEmpty()) {
            write(statement, rows, jdbc -> jdbc.batch(statement, rows));
        }
    }

    private int write(String statement, List<List<@Nullable Object>> rows, Function<Jdbc, Integer> writing) {
        Optional<ChangedKeys.Write> noted = notesChanges ? ChangedKeys.Write.of(statement) : Optional.empty();
        return with(jdbc -> {
            if (noted.isPresent() && !jdbc.isInTransaction()) {
                return transaction(TransactionDefinition.ISOLATION_DEFAULT, status -> write(statement, rows, writing));
            }
            noted.ifPresent(write -> new ChangedKeys(this).note(write, rows));
            int count = writing.apply(jdbc);
            jdbc.confirmWrites.run();
            return count;
        });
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
}
