package pl.zdroj.testing;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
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
        return utility.append(
                "job.yaml", "", "database: {url: \"" + SERVER + "?currentSchema=" + name + "\", user: " + USER + "}");
    }

    private static void execute(String statement) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:" + SERVER, USER, "");
                java.sql.Statement sql = connection.createStatement()) {
            sql.execute(statement);
        }
    }

    @Override
    public void close() throws SQLException {
        execute("drop schema " + name + " cascade");
    }
}
