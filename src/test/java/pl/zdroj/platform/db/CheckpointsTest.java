package pl.zdroj.platform.db;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.flywaydb.core.api.MigrationVersion;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CheckpointsTest {
    private static final Checkpoints.Policy EAGER =
            new Checkpoints.Policy(10_000, Duration.ofMillis(1), Duration.ofMillis(50));
    private static final int ROWS = 200;

    @TempDir
    Path folder;

    private Embedded database;
    private Sql sql;

    @BeforeEach
    void open() throws IOException {
        database = new Embedded(folder, MigrationVersion.LATEST, EAGER);
        sql = Sql.on(database.source(), false, database::confirmWrites);
        sql.update("create table filler (id int primary key, content varchar(1000))");
    }

    @AfterEach
    void close() throws IOException {
        database.close();
    }

    @Test
    void aLongLogIsFoldedIntoTheDataFile() throws Exception {
        sql.inTransaction(() -> fill(0));

        awaitShortLog();

        assertThat(sql.number("select count(*) from filler")).isEqualTo(ROWS);
    }

    @Test
    void anOpenTransactionMayWaitForThreadsThatBeginTheirOwn() throws Exception {
        int others = 30;
        sql.inTransaction(() -> {
            fill(0);
            for (int i = 1; i <= others; i++) {
                int first = i * ROWS;
                CompletableFuture.runAsync(() -> sql.inTransaction(() -> fill(first)))
                        .join();
            }
        });

        awaitShortLog();

        assertThat(sql.number("select count(*) from filler")).isEqualTo((others + 1L) * ROWS);
    }

    @Test
    void hsqldbStartsNoCheckpointOfItsOwn() {
        assertThat(sql.list(
                        "select property_value from information_schema.system_properties where property_name = ?",
                        row -> row.text("property_value"),
                        "hsqldb.log_size"))
                .containsExactly("0");
    }

    private void fill(int first) {
        sql.each(
                IntStream.range(first, first + ROWS).boxed().toList(),
                "insert into filler values (?, ?)",
                id -> Sql.values(id, "x".repeat(1000)));
    }

    private void awaitShortLog() throws Exception {
        Path log = folder.resolve(Embedded.FILES).resolve("zdroj.log");
        while (!Files.exists(log) || log.toFile().length() > EAGER.logBytes()) {
            Thread.sleep(10);
        }
    }
}
