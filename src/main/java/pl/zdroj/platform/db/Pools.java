package pl.zdroj.platform.db;

import com.zaxxer.hikari.HikariDataSource;

/** Pools of connections. */
final class Pools {
    /** Two for each of the most threads that a job may ask for, and some for the console. None is opened unasked. */
    private static final int MOST_CONNECTIONS = 140;

    private Pools() {}

    static HikariDataSource of(String url, String user) {
        HikariDataSource source = new HikariDataSource();
        source.setJdbcUrl(url);
        source.setUsername(user);
        source.setMinimumIdle(0);
        source.setMaximumPoolSize(MOST_CONNECTIONS);
        return source;
    }
}
