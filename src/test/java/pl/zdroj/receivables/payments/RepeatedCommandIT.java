package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.zdroj.testing.Breakpoint;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Tables;

/** A real process is killed between two of its commits, or after the last, and the same command is given again. */
class RepeatedCommandIT extends TwoCustomers {
    private String[] line(String command, String... options) {
        return Stream.of(command.split(" "), new String[] {utility.job()}, options)
                .flatMap(Stream::of)
                .toArray(String[]::new);
    }

    private Result killedAndRepeated(Breakpoint at, String... line) {
        Processes.startUntil(at, line).kill();
        return utility.zdroj(line).succeeded();
    }

    private String[] transfer() {
        return line(
                "customer transfer",
                "--account",
                "001",
                "--to",
                "003",
                "--date",
                "2026-03-31",
                "--reading",
                "125",
                "--set",
                "name=Ewa Sowa");
    }

    private void importPaymentsTwice() {
        utility.run("2026-03-02").write("input/payments-1.csv", "id,date,account,amount", "A,2026-03-03,002,50");
        dated("2026-03-04", "import").succeeded();
        utility.write(
                "input/payments-2.csv",
                Stream.concat(
                                Stream.of("id,date,account,amount"),
                                IntStream.rangeClosed(1, 600).mapToObj(n -> "B" + n + ",2026-03-04,001," + n))
                        .toArray(String[]::new));
        dated("2026-03-05", "import").succeeded();
    }

    @Test
    void anUndoKilledAmongItsReversalsBooksTheRestAndLeavesTheImportBefore() {
        importPaymentsTwice();

        assertThat(killedAndRepeated(Breakpoint.booking(2), line("undo")).out())
                .contains("is finished", "payments-2.csv");

        assertThat(balances()).containsExactly("001 356.40", "002 144.40");
        assertThat(utility.export("acts").show("what")).containsOnlyOnce("undo import");
        assertSound();
    }

    @Test
    void anUndoKilledBeforeItsAnswerIsNotFollowedByAnother() {
        importPaymentsTwice();

        killedAndRepeated(Breakpoint.answering(), line("undo"));

        assertThat(balances()).containsExactly("001 356.40", "002 144.40");
    }

    @Test
    void aTransferKilledOnceRecordedStillIssuesTheFinalBill() {
        utility.run("2026-03-02");

        killedAndRepeated(Breakpoint.answering(), transfer());

        assertThat(utility.water()).containsExactly("FV/2026/1 20.000", "FV/2026/2 10.000", "FV/2026/3 5.000");
        assertSound();
    }

    @Test
    void cashIsTakenOnceAndOnlyTheCommandAfterThatTakesMore() {
        utility.run("2026-03-02");
        String[] take = line("cash take", "--account", "001", "--amount", "100", "--again", "--date", "2026-03-05");

        assertThat(killedAndRepeated(Breakpoint.answering(), take).out()).contains("not done twice", "KP/2026/1");
        assertThat(utility.zdroj(take).succeeded().out()).contains("KP/2026/2");

        assertThat(balances()).containsExactly("001 156.40", "002 194.40");
    }

    @Test
    void refundsKilledBeforeTheirFileGetTheirOwnFileEvenAfterALaterBatch() {
        utility.write("input/payments.csv", "id,date,account,amount", "A,2026-03-01,001,400", "B,2026-03-01,002,200")
                .run("2026-03-02");
        String[] first =
                line("refunds file", "--out", folder.resolve("first.pli").toString(), "--date", "2026-03-05");
        on("2026-03-05", "refunds ask", "--account", "001", "--to", ANNAS_BANK).succeeded();
        Processes.startUntil(Breakpoint.answering(), first).kill();
        on("2026-03-05", "refunds ask", "--account", "002", "--to", ANNAS_BANK).succeeded();
        dated(
                        "2026-03-05",
                        "refunds file",
                        "--out",
                        folder.resolve("second.pli").toString())
                .succeeded();

        utility.zdroj(first).succeeded();

        assertThat(Disk.bytes(folder.resolve("first.pli")))
                .asString()
                .contains(",4360,")
                .hasLineCount(1);
    }

    @Test
    void aCopyThatWasQueuedAndHasGoneSinceIsNotQueuedAgain() {
        billAndSend("2026-03-02");
        String[] resend = line("outbox", "--number", "FV/2026/1", "--resend", "--reason", "x");
        Processes.startUntil(Breakpoint.answering(), resend).kill();
        utility.command("send").succeeded();

        utility.zdroj(resend).succeeded();

        assertThat(utility.export("outbox").show("state")).containsOnly("sent");
    }

    @Test
    void lettersWhoseRunHadFinishedAreNotWrittenAgain() {
        utility.run("2026-03-02");

        killedAndRepeated(
                Breakpoint.answering(),
                line("confirm-balances", "--as-of", "2026-03-31", "--all", "--date", "2026-04-01"));

        assertThat(Tables.query(utility, "select account from letter order by id"))
                .containsExactly("001", "002");
    }

    @Test
    void aTransferKilledInsideItsRunFinishesThatRun() {
        // The killed process dates its run by the real clock.
        utility.run("2026-03-02").at(Instant.now().toString());

        killedAndRepeated(Breakpoint.rendering(1), transfer());

        assertThat(utility.all("ledger-lines").where("kind", "water").show("quantity"))
                .containsExactly("20.000", "10.000", "5.000");
        assertSound();
    }

    @Test
    void aCancellationThatIsRepeatedOnALaterDayIsIssuedOnce() {
        utility.run("2026-03-02");
        Processes.startUntil(
                        Breakpoint.rendering(1),
                        line("correct", "--number", "FV/2026/1", "--cancel", "--reason", "x", "--date", "2026-03-03"))
                .kill();

        dated("2026-03-04", "correct", "--number", "FV/2026/1", "--cancel", "--reason", "x")
                .succeeded();

        assertThat(utility.export("documents").show("number")).containsExactly("FV/2026/1", "FV/2026/2", "KOR/2026/1");
    }
}
