package pl.zdroj.store;

import java.io.Closeable;
import javax.sql.DataSource;

/** What differs between the two kinds of database. */
sealed interface Engine extends Closeable permits Embedded, Postgres {
    DataSource source();

    /** Keeps every other process from changing the data until it is closed.
     * @throws Refusal if another has it */
    Closeable claim();
}
