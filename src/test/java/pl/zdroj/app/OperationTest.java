package pl.zdroj.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.db.Json;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Tables;
import pl.zdroj.testing.Utility;
import tools.jackson.databind.JsonNode;

class OperationTest {
    private Utility utility;

    @BeforeEach
    void billTwoPeriods(@TempDir Path folder) {
        utility = Utility.small(folder)
                .replace("input/accounts.csv", "paper", "ksef")
                .append("input/readings.csv", "M1,2026-04-30,130", "M1,2026-06-30,150")
                .run("2026-05-04");
    }

    private void failWhileRendering() {
        utility.write("output/2026-07-06/ksef", "in the way");
        utility.prepare(
                () -> assertThat(utility.command("run", "--date", "2026-07-06").status())
                        .isEqualTo(1));
    }

    @Test
    void statusSaysWhereARunFailedWithTheWayOn() {
        failWhileRendering();

        assertThat(utility.command("status").succeeded().out())
                .containsPattern("Rendering documents +failed")
                .contains("Cause: ", "2026-07-06/ksef", "zdroj restart ");
    }

    @Test
    void statusTellsAScriptOfTheFailure() {
        failWhileRendering();

        JsonNode status = Json.tree(utility.command("status", "--json").out());

        assertThat(Stream.of("/runs/0/state", "/runs/0/date", "/runs/1/gross", "/outbox/0/channel")
                        .map(path -> status.at(path).asString()))
                .containsExactly("failed", "2026-07-06", "550.80", "paper");
    }

    @Test
    void restartFinishesTheRunOnceWithItsOwnDate() {
        failWhileRendering();
        utility.delete("output/2026-07-06/ksef");

        assertThat(utility.command("restart").succeeded().out()).contains("2026-07-06. Invoices: 1");

        assertThat(utility.last("ledger").show("issued")).containsExactly("2026-07-06");
        assertThat(utility.command("restart").succeeded().out()).contains("No run is unfinished");
        utility.command("verify").succeeded();
    }

    @Test
    void aRefusalAfterTheInterruptedRunWasFinishedDoesNotClaimThatNothingChanged() {
        utility.write("output/2026-07-06/ksef", "in the way").command("run", "--date", "2026-07-06");
        Result result = utility.delete("output/2026-07-06/ksef")
                .write("input/readings.csv", "no,such,columns")
                .command("run", "--date", "2026-07-07");

        assertThat(result.out()).contains("Run of 2026-07-06. Invoices: 1");
        assertThat(result.err()).contains("readings.csv");
        assertThat(result.status()).isEqualTo(1);
        assertThat(utility.command("run", "--date", "2026-07-07").refusal()).contains("readings.csv");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "update document set net = 1 where id = 1 | FV/2026/1 states net 1.00",
                "update document set details = replace(details, 'Anna', 'Ewa') where id = 1 | FV/2026/1 has been changed since it was issued",
                "delete from document where id = 1 | FV/2026/2 stands where number 1 should",
                "delete from document where id = 2 | is sealed at FV/2026/2",
                "update billed_period set withdrawn = true where period_start = date '2026-03-01' | is not marked as billed to its last period",
                "update billed_period set content = (select content from billed_period where period_start = date '2026-01-01') | meter M1 closes at 120.000",
                "update entry set content = replace(content, '356.40', '1.00') | Debits and credits differ",
                "delete from entry where id = 1 | Entry 1 is missing",
                "update document_line set quantity = 21 where document = 1 and line = 1 | FV/2026/1 has been changed since it was issued",
                "update document_vat set vat = 0 where document = 2 | The stored lines or VAT of FV/2026/2 differ",
                "update entry_leg set ledger_account = '999' where entry = 2 and leg = 1 | The rows of entry 2 in entry_leg differ",
                "update balance set amount = 0 | has the balance 0.00, but its entries give 550.80"
            })
    void verifyShowsTampering(String statement, String finding) {
        Tables.change(utility, statement);
        Result result = utility.command("verify");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out()).contains(finding);
    }

    @Test
    void repairBringsBackLostFilesByteForByteEvenAfterTheJobChanged() {
        utility.append("job.yaml", "dunning: {interest_minimum: 1}")
                .write("input/balances.csv", "account,date,amount", "001,2026-01-01,500")
                .command("interest", "--date", "2026-07-01")
                .succeeded();
        Map<String, String> before = Disk.fingerprint(utility.folder.resolve("output"));
        Disk.write(utility.pdf("FV/2026/1"), new byte[1]);
        utility.delete("output/2026-05-04/ksef/FV-2026-2_001.xml")
                .delete("output/2026-05-04/ledger.csv")
                .delete("output/2026-07-01/letters")
                .replace("job.yaml", "Źródlana", "Nowa");
        assertThat(utility.command("verify").out())
                .contains("FV-2026-1_001.pdf has been changed", "FV-2026-2_001.xml is missing", "Faults: 4");
        assertThat(utility.command("verify", "--repair").succeeded().out()).contains("Files drawn again: 4");
        assertThat(Disk.fingerprint(utility.folder.resolve("output"))).containsAllEntriesOf(before);
    }

    @Test
    void aBackupRestoresOverDamagedData() {
        String backup = utility.folder.resolve("kopia.zip").toString();
        utility.command("backup", "--out", backup).succeeded();

        assertThat(utility.command("restore", backup, "--reason", "Awaria").refusal())
                .contains("--replace");
        utility.write("data/db/zdroj.script", "ruined")
                .command("restore", backup, "--replace", "--reason", "Awaria")
                .succeeded();

        assertThat(utility.run("2026-07-06").last("ledger").only("number")).isEqualTo("FV/2026/3");
        utility.command("verify").succeeded();
        assertThat(utility.export("acts").show("what", "why")).containsExactly("restore Awaria");
    }

    @Test
    void backupsIntoANewFolderDoNotOverwriteEachOther() {
        Path folder = utility.folder.resolve("kopie");
        utility.at("2026-05-05T01:00:00Z")
                .command("backup", "--out", folder + "/")
                .succeeded();
        utility.at("2026-05-06T01:00:00Z")
                .command("backup", "--out", folder + "/")
                .succeeded();

        assertThat(Disk.files(folder))
                .containsExactly(
                        folder.resolve("2026-05-05_030000_backup.zip"), folder.resolve("2026-05-06_030000_backup.zip"));
    }

    @Test
    void aDamagedBackupChangesNothing() {
        Path backup = utility.folder.resolve("kopia.zip");
        utility.command("backup", "--out", backup.toString()).succeeded();
        byte[] bytes = Disk.bytes(backup);
        bytes[2000] ^= 1;
        assertThat(utility.command("restore", Disk.write(backup, bytes).toString(), "--replace", "--reason", "x")
                        .refusal())
                .contains("not a whole backup");
        assertThat(utility.export("documents").rows()).hasSize(2);
    }

    @Test
    void dataFromANewerVersionIsRefused() {
        Tables.change(
                utility,
                "insert into \"flyway_schema_history\" values (99, '99', 'later', 'SQL', 'V99__later.sql', 1, 'SA', now(), 1, true)");
        assertThat(utility.command("status").refusal()).contains("newer version");
    }

    @Test
    void aCorrectionIsLoggedWithWhoWhenAndWhy() {
        utility.correct("2026-05-05", "--number", "FV/2026/1", "--cancel");
        assertThat(utility.export("acts").show("when", "who", "what", "subject", "why"))
                .containsExactly(
                        "2030-01-01T12:00:00Z " + System.getProperty("user.name") + " cancel FV/2026/1 Błędny odczyt");
    }

    @Test
    void aPriceFinerThanItsColumnIsStoredWhole() {
        utility.append("tariffs/t/prices.csv", "W,water,17,5.12345678901234567,10.00")
                .run("2026-07-06")
                .command("verify")
                .succeeded();
        assertThat(utility.last("ledger-lines").where("kind", "water").only("unit_price"))
                .isEqualTo("5.12345678901234567");
    }
}
