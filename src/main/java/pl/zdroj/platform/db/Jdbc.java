package pl.zdroj.platform.db;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.PreparedStatementCallback;
import org.springframework.jdbc.core.SqlTypeValue;
import org.springframework.jdbc.core.namedparam.NamedParameterJdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.DefaultTransactionStatus;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;

/** One open database, as Spring's JDBC sees it. */
final class Jdbc {
    final boolean onServer;
    final JdbcTemplate template;
    final JdbcClient client;
    final JdbcTransactionManager transactions;
    final Runnable confirmWrites;

    /** By query: the state that each was counted in, and the count. */
    final Map<String, Map.Entry<Object, Long>> longCounts = new ConcurrentHashMap<>();

    /** @param confirmWrites fails unless all that is committed is on the disk */
    Jdbc(DataSource source, boolean onServer, Runnable confirmWrites) {
        this.onServer = onServer;
        this.confirmWrites = confirmWrites;
        template = new JdbcTemplate(source);
        client = JdbcClient.create(new NamedParameterJdbcTemplate(template), new GenericConversionService());
        transactions = new JdbcTransactionManager(source) {
            private static final long serialVersionUID = 1L;

            @Override
            protected void doCommit(DefaultTransactionStatus status) {
                super.doCommit(status);
                confirmWrites.run();
            }
        };
    }

    boolean isInTransaction() {
        return TransactionSynchronizationManager.hasResource(transactions.getResourceFactory());
    }

    JdbcClient.StatementSpec statement(String text, @Nullable Object[] values) {
        return client.sql(text)
                .params(Stream.of(values)
                        .<SqlTypeValue>map(value -> (statement, index, type, name) -> bind(statement, index, value))
                        .toList());
    }

    /** Returns how many times it ran. */
    int batch(String text, List<List<@Nullable Object>> rows) {
        template.execute(text, (PreparedStatementCallback<int[]>) statement -> {
            for (List<@Nullable Object> row : rows) {
                for (int i = 0; i < row.size(); i++) {
                    bind(statement, i + 1, row.get(i));
                }
                statement.addBatch();
            }
            return statement.executeBatch();
        });
        return rows.size();
    }

    private static void bind(PreparedStatement statement, int index, @Nullable Object value) throws SQLException {
        if (value instanceof String[] keys) {
            statement.setArray(index, statement.getConnection().createArrayOf("varchar", keys));
        } else if (value instanceof Money money) {
            statement.setBigDecimal(index, money.zloty());
        } else {
            statement.setObject(index, value instanceof Keyword keyword ? keyword.code() : value);
        }
    }
}
