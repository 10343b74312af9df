package pl.zdroj.platform.db;

import java.io.Closeable;
import javax.sql.DataSource;

/** What differs between the two kinds of database. */
sealed interface Engine extends Closeable permits Embedded, Postgres {
    DataSource source();

    /** Called after each write.
     * @throws WriteFailure unless all that is committed is on the disk */
    void confirmWrites();

    /** Whether a write has failed, so that it gives nothing more until it is opened again. */
    boolean hasFailed();

    /** Keeps every other process from changing the data until it is closed.
     * @throws Refusal if another has it */
    Closeable claim();
}
