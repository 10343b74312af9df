package pl.zdroj.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Breakpoint;
import pl.zdroj.testing.PostgresSchema;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** What happens to a PostgreSQL server that other people look after. */
class ServerTroubleCheck {
    private PostgresSchema server;
    private Utility utility;
    private String backup;

    @BeforeEach
    void layOut(@TempDir Path folder) throws SQLException {
        server = new PostgresSchema();
        utility = server.setUp(Utility.small(folder));
        backup = folder.resolve("kopia.zip").toString();
    }

    @AfterEach
    void dropSchema() throws SQLException {
        server.close();
    }

    @Test
    void aCommandThatLosesItsLockStopsAndCanBeGivenAgain() throws SQLException {
        Breakpoint rating = Breakpoint.rating(1);
        try (Processes.Running run = Processes.startUntil(rating, "run", utility.job(), "--date", "2026-03-02")) {
            String holder = " from pg_locks where locktype = 'advisory' and classid = hashtext(current_schema())::oid";
            server.execute("select pg_terminate_backend(pid)" + holder);
            Processes.await(() -> server.number("select count(*)" + holder) == 0);
            rating.release();

            assertThat(run.awaitExit()).as(run.output()).isEqualTo(1);
            assertThat(run.output())
                    .contains("the lock that keeps other processes off")
                    .doesNotContain("\tat ");
        }
        assertThat(server.number("select count(*) from document")).isZero();
        assertThat(utility.run("2026-03-02").water()).containsExactly("FV/2026/1 20.000");
    }

    @Test
    void aBackupShowsOneMomentThoughOthersWriteMeanwhile() throws SQLException {
        utility.run("2026-03-02");
        CompletableFuture<Result> backingUp;
        try (Connection other = server.connect();
                Statement sql = other.createStatement()) {
            other.setAutoCommit(false);
            sql.execute("lock table document_file");
            backingUp = CompletableFuture.supplyAsync(() -> utility.command("backup", "--out", backup));
            Processes.await(() -> server.number(
                            "select count(*) from pg_locks where relation = 'document_file'::regclass and not granted")
                    > 0);
            sql.execute("delete from document_file");
            other.commit();
        }
        backingUp.join().succeeded();

        utility.command("restore", backup, "--replace", "--reason", "x").succeeded();
        assertThat(server.number("select count(*) from document_file")).isEqualTo(1);
    }

    @Test
    void aRestoreThatFailsLeavesTheDataAsUsableAsItWas() throws SQLException {
        utility.run("2026-03-02").command("backup", "--out", backup).succeeded();
        utility.correct("2026-03-03", "--all").correct("2026-03-04", "--all");
        server.execute("alter table run add constraint trap check (id < 0) not valid");
        assertThat(utility.command("restore", backup, "--replace", "--reason", "x")
                        .status())
                .isEqualTo(1);
        server.execute("alter table run drop constraint trap");

        assertThat(utility.correct("2026-03-05", "--all").export("acts").rows()).hasSize(3);
    }

    @Test
    void anAreaIsTheSameInAnyCaseWhateverTheServersLocale() throws SQLException {
        utility.replace("tariffs/t/tariff.yaml", "town", "Łęka")
                .replace("input/accounts.csv", "town", "ŁĘKA")
                .run("2026-03-02");
        server.execute("alter table billed_period alter area type varchar(512) collate \"C\"");

        utility.write("tariffs/t/subsidies.csv", "service,from,amount", "water,2026-01-01,1.00")
                .correct("2026-03-04", "--all");

        assertThat(utility.last("ledger").only("net")).isEqualTo("-20.00");
    }

    @Test
    void anotherProgramsTablesAreRefusedAtFirstAndLeftAloneLater() throws SQLException {
        String theirs = "create table theirs as select 1 as id";
        server.execute(theirs);
        assertThat(utility.command("run").refusal()).contains("another program's tables");

        server.execute("drop table theirs");
        utility.run("2026-03-02");
        server.execute(theirs);
        utility.command("backup", "--out", backup).succeeded();
        utility.command("restore", backup, "--replace", "--reason", "x").succeeded();
        assertThat(server.number("select id from theirs")).isEqualTo(1);
    }

    @Test
    void aSchemaThatDoesNotExistIsNamedAsTheCause() {
        assertThat(utility.replace("job.yaml", "currentSchema=", "currentSchema=no_")
                        .command("run")
                        .refusal())
                .contains("has no such schema");
    }
}
