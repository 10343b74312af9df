package pl.zdroj.operations.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.SmallDisk;
import pl.zdroj.testing.Tables;
import pl.zdroj.testing.Utility;

/**
 * Each kind of act meets a disk that is full or fails. What it acknowledges must be in the books, and what it does not must be
 * absent, or be finished by the same command. The system property {@code faults.first} chooses the seed.
 */
class FullDiskCheck {
    private static final String BOOKS = """
            select 'entry ' || account || ' ' || cast(amount as varchar(40)) from entry
            union all select 'balance ' || account || ' ' || cast(amount as varchar(40)) from balance
            union all select 'voucher ' || number from voucher
            union all select 'document ' || number from document
            union all select 'letter ' || number from letter
            union all select 'account ' || owner from account_row where content is not null
            union all select 'reading ' || owner || ' ' || row_key from reading_row where content is not null
            union all select 'refund ' || account from refund
            union all select 'sent ' || number from outbox where state = 'sent'
            union all select 'closed' from marker where name = 'closed days'
            """;

    /** @param inSteps whether a failure may leave it half done, for the same command to finish */
    private record Act(boolean inSteps, String command, String... options) {
        Result on(Utility utility) {
            if (command.equals("import")) {
                utility.write("input/payments-2.csv", "id,date,account,amount", "P2,2026-03-02,001,7");
            }
            return utility.command(command, options);
        }
    }

    private static final List<Act> ACTS = List.of(
            new Act(true, "run", "--date", "2026-03-02"),
            new Act(false, "cash take", "--account", "001", "--amount", "100"),
            new Act(false, "payment assign", "--id", "P1", "--account", "001", "--reason", "x"),
            new Act(true, "import", "--date", "2026-05-04"),
            new Act(true, "undo"),
            new Act(true, "send"),
            new Act(true, "interest"),
            new Act(false, "write-off", "--account", "001", "--amount", "0.40", "--reason", "x"),
            new Act(
                    true,
                    "customer transfer",
                    "--account",
                    "001",
                    "--to",
                    "002",
                    "--date",
                    "2026-04-20",
                    "--reading",
                    "130",
                    "--set",
                    "name=Jan Kos"),
            new Act(true, "close", "--month", "2026-03", "--reason", "x"));

    @Test
    void onTheEmbeddedDatabase(@TempDir Path folder) {
        SmallDisk.play(Embedded.class, folder);
    }

    @Test
    void onAServer(@TempDir Path folder) {
        SmallDisk.play(Server.class, folder);
    }

    private static Utility utility(Path folder) {
        return Utility.small(folder)
                .at("2026-05-04T12:00:00Z")
                .append("job.yaml", "dunning: {interest_minimum: 0.01}")
                .write("input/payments.csv", "id,date,account,amount", "P1,2026-03-01,,50");
    }

    private static Utility imported(Utility utility) {
        utility.command("import", "--date", "2026-03-01").succeeded();
        return utility;
    }

    private static List<String> books(Utility utility) {
        return Tables.query(utility, BOOKS).stream().sorted().toList();
    }

    /** The books before the first act, and after each. */
    private static List<List<String>> undisturbed(Path folder) {
        Utility utility = imported(utility(folder.resolve("undisturbed")));
        List<List<String>> books = new ArrayList<>(List.of(books(utility)));
        for (Act act : ACTS) {
            act.on(utility).succeeded();
            books.add(books(utility));
            assertThat(books.get(books.size() - 1)).as(act.command).isNotEqualTo(books.get(books.size() - 2));
        }
        return books;
    }

    /** Lets a command run while the disk is bad, and mends the disk afterwards. */
    private interface Fault extends Function<Supplier<Result>, Result> {}

    private static Fault full(long bytesLeft, SmallDisk... disks) {
        return command -> {
            Stream.of(disks).forEach(disk -> disk.fillBut(bytesLeft));
            Result result = command.get();
            Stream.of(disks).forEach(SmallDisk::free);
            return result;
        };
    }

    /**
     * Each act meets the faults in turn until it gets through. Returns how many attempts failed.
     */
    private static int strike(Utility utility, List<List<String>> expected, Supplier<List<Fault>> faults) {
        int failed = 0;
        for (int i = 0; i < ACTS.size(); i++) {
            Act act = ACTS.get(i);
            for (Fault fault : ListUtils.<Fault>union(faults.get(), List.of(Supplier::get))) {
                Result result = fault.apply(() -> act.on(utility));
                System.out.println(act.command + ": " + result);
                if (result.status() == 0) {
                    break;
                }
                failed++;
                assertThat(result.err()).isNotEmpty().doesNotContain("\tat ");
                if (!act.inSteps) {
                    assertThat(books(utility)).isEqualTo(expected.get(i));
                }
            }
            assertThat(books(utility)).isEqualTo(expected.get(i + 1));
        }
        utility.command("verify").succeeded();
        return failed;
    }

    static final class Embedded implements SmallDisk.Play {
        @Override
        public void in(Path folder) throws IOException {
            Random random = new Random(Integer.getInteger("faults.first", 0));
            SmallDisk data = SmallDisk.at(folder.resolve("job/data"), 24);
            SmallDisk output = SmallDisk.at(folder.resolve("job/output"), 8);
            Utility utility = imported(utility(folder.resolve("job")));
            List<List<String>> expected = undisturbed(folder);

            int failed = strike(
                    utility,
                    expected,
                    () -> List.of(
                            full(0, data),
                            full(0, output),
                            full(random.nextInt(500_000), data, output),
                            failingBeyond(utility, random.nextInt(150, 400)),
                            failingBeyond(utility, random.nextInt(400, 3000)),
                            failingBeyond(utility, random.nextInt(3000, 100_000))));

            assertThat(failed).isGreaterThan(3 * ACTS.size());
            utility.command("send").succeeded();
            List<String> lost = books(utility);
            utility.delete("data/db").command("recover").succeeded();
            assertThat(books(utility)).isEqualTo(lost);
        }

        /** After the failure the database is also asked for while the disk is still bad. */
        private static Fault failingBeyond(Utility utility, long bytes) {
            return command -> SmallDisk.failingBeyond(bytes, () -> {
                Result result = command.get();
                utility.command("status");
                return result;
            });
        }
    }

    static final class Server implements SmallDisk.Play {
        @Override
        public void in(Path folder) throws IOException {
            SmallDisk disk = SmallDisk.at(folder.resolve("server"), 80);
            int port = freePort();
            String cluster = disk.folder().resolve("cluster").toString();
            server(
                    "initdb",
                    "-D",
                    cluster,
                    "-U",
                    "zdroj",
                    "-A",
                    "trust",
                    "-E",
                    "UTF8",
                    "--no-locale",
                    "--wal-segsize=1");
            Runnable start = () -> server(
                    "pg_ctl",
                    "start",
                    "-D",
                    cluster,
                    "-l",
                    folder.resolve("server.log").toString(),
                    "-o",
                    "-p " + port
                            + " -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c min_wal_size=2 -c max_wal_size=4");
            start.run();
            Utility utility = imported(utility(folder.resolve("job"))
                    .append(
                            "job.yaml",
                            "",
                            "database: {url: \"postgresql://127.0.0.1:" + port + "/postgres\", user: zdroj}"));

            // The server then has only its own log to go by, as when a full disk has stopped it.
            Fault fullUntilItCrashes = command -> {
                Result result = full(0, disk).apply(command);
                server("pg_ctl", "stop", "-D", cluster, "-m", "immediate");
                start.run();
                return result;
            };

            assertThat(strike(utility, undisturbed(folder), () -> List.of(fullUntilItCrashes)))
                    .isPositive();
        }

        private static int freePort() throws IOException {
            try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            }
        }

        /** PostgreSQL will not run as the superuser, so it sees itself as another. */
        private static void server(String program, String... arguments) {
            List<Path> versions = FileNames.list(Path.of("/usr/lib/postgresql"));
            String path = versions.get(versions.size() - 1)
                    .resolve("bin")
                    .resolve(program)
                    .toString();
            SmallDisk.execute(ListUtils.union(
                    List.of("unshare", "--map-user=1000", "--map-group=1000", path), List.of(arguments)));
        }
    }
}
