package pl.zdroj.operations.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.receivables.payments.PaymentTest;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.KsefStandIn;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Tables;
import pl.zdroj.testing.Utility;

/** Account 001 was billed FV/2026/1 on 2 March, and then a backup was taken. */
class RecoveryTest {
    Utility utility;
    private String backup;

    @BeforeEach
    void billAndBackUp(@TempDir Path folder) throws Exception {
        utility = Utility.small(folder)
                .append("job.yaml", "account_prefix: 1090 1014 0001", "dunning: {interest_minimum: 1}");
        chooseDatabase();
        backup = folder.resolve("kopia.zip").toString();
        utility.prepare(() -> utility.at("2026-07-06T12:00:00Z")
                .run("2026-03-02")
                .command("backup", "--out", backup)
                .succeeded());
    }

    void chooseDatabase() throws Exception {}

    private Result restore() {
        return utility.command("restore", backup, "--replace", "--reason", "Awaria");
    }

    private void byHand(String command, String... options) {
        utility.command(command, ArrayUtils.addAll(options, "--reason", "Telefon"))
                .succeeded();
    }

    /** Something in every table; and at the end the input files are no longer what was billed from. */
    private void workOn() throws IOException {
        try (KsefStandIn ksef = new KsefStandIn()) {
            ksef.setUp(utility);
            utility.append(
                            "input/accounts.csv",
                            Utility.account("002").replace("paper", "ksef") + ",,2222222222",
                            Utility.account("003") + ",,,,002")
                    .write("input/unmetered.csv", "account,norm,units", "002,m3,50", "003,own,2")
                    .write("input/norms.csv", "norm,m3_per_month", "own,3")
                    .write("input/samples.csv", "account,date,indicator,value", "002,2026-02-02,cod,1")
                    .write("input/limits.csv", "account,indicator,max", "002,cod,5")
                    .write("input/interest.csv", "kind,from,percent", "civil,2026-06-01,9")
                    .write("input/balances.csv", "account,date,amount", "001,2025-12-31,10")
                    .write(
                            "input/payments.csv",
                            PaymentTest.PAYMENTS,
                            "K1,2026-03-10,001,100",
                            "K2,2026-03-11,,7",
                            "K3,2026-08-01,001,1",
                            "K4,x,,1")
                    .write("input/readings.csv", Utility.READINGS, "M1,2026-04-30,130")
                    .append("job.yaml", "note: Nowa")
                    .run("2026-05-04")
                    .write("input/readings.csv", Utility.READINGS, "M1,2026-04-30,129")
                    .correct("2026-05-05", "--all");
            utility.command("send").succeeded();
            utility.command("interest").succeeded();
            byHand("payment assign", "--id", "K2", "--account", "003");
            byHand("write-off", "--account", "001", "--amount", "0.40");
            byHand("close", "--month", "2026-03");
            utility.command("send").succeeded();
            utility.write("input/readings.csv", Utility.READINGS, "M1,2026-06-30,150");
        }
    }

    private void assertNothingIsIssuedSentOrBooked(String... named) {
        Map<String, String> before = Disk.fingerprint(utility.folder.resolve("output"));
        for (String command : List.of("run", "send", "remind", "import")) {
            assertThat(utility.command(command).refusal())
                    .contains("the database lacks")
                    .contains(named);
        }
        assertThat(utility.command("write-off", "--account", "001", "--reason", "x")
                        .refusal())
                .contains(named);
        assertThat(utility.command("verify", "--repair").refusal()).contains(named);
        assertThat(utility.command("verify").status()).isEqualTo(3);
        assertThat(utility.command("check").status()).isEqualTo(3);
        assertThat(Disk.fingerprint(utility.folder.resolve("output"))).isEqualTo(before);
    }

    /** Returns the tables as they were before the old backup replaced them. */
    private Map<String, List<String>> workOnAndLoseIt() {
        return utility.once(() -> Disk.unchecked(() -> {
            workOn();
            Map<String, List<String>> lost = Tables.of(utility);
            assertThat(restore().status()).isEqualTo(3);
            return lost;
        }));
    }

    private Map<String, List<String>> loseAndRecover() {
        Map<String, List<String>> lost = workOnAndLoseIt();
        utility.prepare(
                () -> utility.command("recover", "--reason", "Po awarii").succeeded());
        return lost;
    }

    @Test
    void anOldBackupDoesNothingUntilItIsRecovered() {
        workOnAndLoseIt();

        assertNothingIsIssuedSentOrBooked("sealed at KOR/2026/1", "NO/2026/1", "is a print file", "zdroj recover");
    }

    @Test
    void anOldBackupWithTheOutputFolderGivesTheWholeBooks() {
        Map<String, List<String>> lost = loseAndRecover();

        assertThat(Tables.of(utility)).isEqualTo(lost);
        utility.command("verify").succeeded();
        assertThat(utility.export("acts").show("what"))
                .containsExactly(
                        "correct", "charge_interest", "payment assign", "write_off", "close", "restore", "recover");
    }

    @Test
    void afterRecoveringNothingIsDoneTwice() {
        loseAndRecover();

        assertThat(utility.command("send").succeeded().out()).contains("paper 0, e-mail 0, KSeF 0");
        assertThat(utility.run("2026-07-06").last("ledger").show("number", "account", "period_start"))
                .containsExactly("FV/2026/7 001 2026-05-01", "FV/2026/8 002 2026-05-01", "FV/2026/9 003 2026-05-01");
        assertThat(utility.water()).contains("FV/2026/7 21.000");
        assertThat(utility.command("recover").succeeded().out()).contains("no recovery file newer");
    }

    @Test
    void anInterestNoteAloneIsNoticedEvenWithNoRecoveryFile() {
        utility.command("interest").succeeded();
        restore();
        utility.delete("output/recovery");

        assertNothingIsIssuedSentOrBooked("letters.csv has NO/2026/1", "No recovery file");
    }

    @Test
    void anEmailAloneIsNoticedAndIsNotSentAgain() throws Exception {
        try (MailServer server = new MailServer("starttls")) {
            server.setUp(utility);
            utility.append("input/accounts.csv", Utility.account("002").replace("paper", "email") + ",,,k@example.com")
                    .write("input/unmetered.csv", "account,norm,units", "002,m3,5");
            utility.command("send").succeeded();
            utility.run("2026-03-02").command("backup", "--out", backup).succeeded();
            utility.command("send").succeeded();

            assertThat(restore().status()).isEqualTo(3);
            assertThat(utility.command("send").refusal()).contains("a later delivery");
            utility.command("recover").succeeded();
            utility.command("send").succeeded();

            assertThat(server.received()).hasSize(1);
        }
    }

    @Test
    void aCashReceiptAloneIsNoticedByItsNumber() {
        utility.command("cash take", "--account", "001", "--amount", "10").succeeded();
        assertThat(restore().status()).isEqualTo(3);

        assertThat(utility.command("cash take", "--account", "001", "--amount", "20")
                        .refusal())
                .contains("has KP/2026/1");
    }

    @Test
    void aRestoreMayUndoAnImportThatIssuedNothing() {
        utility.write("input/payments.csv", PaymentTest.PAYMENTS, "K1,2026-03-10,001,100")
                .command("import")
                .succeeded();

        assertThat(restore().succeeded().out()).contains("imports or entries made after this backup");
        utility.delete("input/payments.csv").command("send").succeeded();
        restore();
        utility.command("recover").succeeded();

        assertThat(utility.export("balances").only("balance")).isEqualTo("356.40");
    }

    @Test
    void aMissingOrDamagedRecoveryFileChangesNothing() {
        utility.command("interest").succeeded();
        utility.command("send").succeeded();
        restore();
        Path middle = Disk.files(utility.folder.resolve("output/recovery")).stream()
                .filter(file -> FileNames.name(file).startsWith("00000002"))
                .findFirst()
                .orElseThrow();
        byte[] bytes = Disk.bytes(middle);
        bytes[new String(bytes, ISO_8859_1).indexOf("billed_period.jsonl") + 30] ^= 1;

        Disk.write(middle, bytes);
        assertThat(utility.command("recover").refusal()).contains(middle + " is damaged");
        Disk.delete(middle);
        assertThat(utility.command("recover").refusal()).contains(middle + " is missing");
        assertThat(utility.export("journal").where("kind", "interest").rows()).isEmpty();
    }

    @Test
    void aRunThatWasSentFromBeforeItFinishedIsRecoveredAndThenFinished() {
        utility.append("input/readings.csv", "M1,2026-04-30,130").write("output/2026-05-04/paper", "in the way");
        assertThat(utility.command("run", "--date", "2026-05-04").status()).isEqualTo(1);
        utility.delete("output/2026-05-04/paper").command("send").succeeded();

        restore();
        utility.command("recover").succeeded();
        utility.command("restart").succeeded();

        assertThat(utility.water()).containsExactly("FV/2026/1 20.000", "FV/2026/2 10.000");
        utility.command("verify").succeeded();
    }
}
