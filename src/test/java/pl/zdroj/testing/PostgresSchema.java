package pl.zdroj.testing;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.ThreadLocalRandom;

/** A schema of its own in the machine's PostgreSQL, dropped on closing. */
public final class PostgresSchema implements AutoCloseable {
    private static final String SERVER =
            System.getenv().getOrDefault("ZDROJ_TEST_POSTGRES", "postgresql://127.0.0.1:5432/postgres");
    private static final String USER = System.getenv().getOrDefault("ZDROJ_TEST_POSTGRES_USER", "postgres");

    private final String name =
            "zdroj_test_" + Long.toHexString(ThreadLocalRandom.current().nextLong());

    public PostgresSchema() throws SQLException {
        execute("create schema " + name);
    }

    public Utility setUp(Utility utility) {
        return utility.append("job.yaml", "", setting());
    }

    /** A line of a job file. */
    public String setting() {
        return "database: {url: \"" + url() + "\", user: " + USER + "}";
    }

    private String url() {
        return SERVER + "?currentSchema=" + name;
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection("jdbc:" + url(), USER, "");
    }

    public void execute(String statement) throws SQLException {
        try (Connection connection = connect();
                Statement sql = connection.createStatement()) {
            sql.execute(statement);
        }
    }

    public long number(String query) {
        try (Connection connection = connect();
                Statement sql = connection.createStatement();
                ResultSet row = sql.executeQuery(query)) {
            return row.next() ? row.getLong(1) : 0;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() throws SQLException {
        execute("drop schema " + name + " cascade");
    }
}
