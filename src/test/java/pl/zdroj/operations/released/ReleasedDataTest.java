package pl.zdroj.operations.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Tables;
import pl.zdroj.testing.Transfers;
import pl.zdroj.testing.Transfers.Transfer;
import pl.zdroj.testing.Utility;

/** Data that a release stored must give today what it gave then. {@link ReleaseRecording} made both. */
class ReleasedDataTest {
    @TempDir
    static Path recorded;

    @TempDir
    Path folder;

    static List<String> releases() {
        return List.of("0.1.0", "0.2.0", "0.3.0");
    }

    static Stream<Arguments> unfinishedRuns() {
        return releases().stream()
                .flatMap(release -> Stream.of(
                                "run-stopped-before-posting",
                                "correction-stopped-before-posting",
                                "reissue-stopped-after-posting")
                        .map(state -> Arguments.of(release, state)));
    }

    @BeforeAll
    static void unpack() throws IOException {
        for (String release : releases()) {
            Archive.unpack(Path.of("src/test/resources/released", release + ".zip.gz"), recorded.resolve(release));
        }
    }

    /** One of the recorded states, not yet opened by this version. Each is kept as its differences from the first. */
    Utility released(String release, String state) throws Exception {
        Disk.copy(recorded.resolve(release).resolve("settled"), folder);
        Disk.copy(recorded.resolve(release).resolve(state), folder);
        return new Utility(folder).at(ReleaseRecording.NOW);
    }

    /** Columns may have been added since. */
    private void assertAsRecorded(Csv actual, String name, String... ignored) {
        Csv expected = Csv.of(folder.resolve("expected/" + name + ".csv"));
        String[] columns = expected.rows().get(0).keySet().stream()
                .filter(column -> !List.of(ignored).contains(column))
                .toArray(String[]::new);
        assertThat(actual.show(columns)).as(name).containsExactlyElementsOf(expected.show(columns));
    }

    private void assertExportsAsRecorded(Utility utility, String... except) {
        assertThat(Disk.files(folder.resolve("expected")).stream()
                        .map(file -> file.getFileName().toString())
                        .filter(name -> name.endsWith(".csv") && !name.startsWith("next-"))
                        .map(name -> name.replace(".csv", ""))
                        .filter(kind -> !List.of(except).contains(kind)))
                .hasSizeGreaterThanOrEqualTo(10)
                .allSatisfy(kind -> assertAsRecorded(utility.export(kind), kind));
    }

    private void assertNextRunAsRecorded(Utility utility) {
        assertAsRecorded(utility.last("ledger"), "next-ledger");
        assertAsRecorded(utility.last("ledger-lines"), "next-ledger-lines");
        assertAsRecorded(utility.last("held"), "next-held", "message");
        utility.command("verify").succeeded();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itExportsWhatItDidVerifiesAndBillsOnAsTheReleaseWould(String release) throws Exception {
        Utility utility = released(release, "settled");
        assertExportsAsRecorded(utility);
        utility.command("verify").succeeded();
        assertNextRunAsRecorded(utility.run("2027-01-15"));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void computingEveryInvoiceAgainFindsNothingToCorrect(String release) throws Exception {
        Utility utility = released(release, "settled");
        Tables.change(
                utility,
                "update account_state set due_on = date '1900-01-01', stale_since = date '1900-01-01' where last_period is not null");
        assertThat(utility.correct("2027-01-15", "--all").last("ledger").rows()).isEmpty();
        assertThat(utility.last("held").show("reason")).doesNotContain("needs_correction");
    }

    @ParameterizedTest
    @MethodSource("unfinishedRuns")
    void anUnfinishedRunIsFinished(String release, String state) throws Exception {
        Utility utility = released(release, state);
        utility.command("restart").succeeded();
        assertNextRunAsRecorded(utility);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.2.0", "0.3.0"})
    void itsBackupAndTheRecoveryFilesAfterItBringTheBooksBack(String release) throws Exception {
        Utility utility = released(release, "settled");
        Map<String, List<String>> upgraded = books(utility);
        Disk.delete(Disk.files(folder.resolve("output/recovery")).get(0));
        restore(utility);
        utility.command("recover", "--reason", "Awaria").succeeded();
        assertThat(books(utility)).containsExactlyInAnyOrderEntriesOf(upgraded);
        assertExportsAsRecorded(utility, "acts");
        assertNextRunAsRecorded(utility.run("2027-01-15"));
    }

    /** New letters join the outbox when it is next looked at, and that writes no recovery file. Earlier releases' have no warnings. */
    private static Map<String, List<String>> books(Utility utility) {
        utility.export("outbox");
        return Maps.filterKeys(Tables.of(utility), table -> !table.equals("warning"));
    }

    private void restore(Utility utility) {
        assertThat(utility.command(
                                "restore", folder.resolve("backup.zip").toString(), "--replace", "--reason", "Awaria")
                        .status())
                .as("the output folder is ahead of the backup")
                .isEqualTo(3);
    }

    @Test
    void itsRecoveryFilesAloneGiveWhatAnUpgradeOfItsDataDoes(@TempDir Path elsewhere) throws Exception {
        Utility utility = released("0.2.0", "settled");
        Map<String, List<String>> upgraded = books(utility);
        Disk.copy(recorded.resolve("0.2.0/settled"), elsewhere);
        Utility lost = new Utility(elsewhere).at(ReleaseRecording.NOW).delete("data");
        lost.command("recover", "--reason", "Awaria").succeeded();
        assertThat(books(lost)).containsExactlyInAnyOrderEntriesOf(upgraded);
    }

    @Test
    void itsRecoveryFilesAreNotReplayedOnUpgradedData() throws Exception {
        Utility utility = released("0.2.0", "settled");
        restore(utility);
        Map<String, List<String>> restored = Tables.of(utility);
        Result refused = utility.delete("data/backups").command("recover", "--reason", "Awaria");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(Tables.of(utility)).isEqualTo(restored);
    }

    @Test
    void anUpgradeOfItsUnfinishedRunCanBeRepeated() throws Exception {
        Utility utility = released("0.1.0", "correction-stopped-before-posting");
        Map<String, List<String>> upgraded = Tables.of(utility);
        Tables.change(
                utility,
                "delete from \"flyway_schema_history\" where \"installed_rank\" > " + lastMigrationNotRepeated());
        assertThat(Tables.of(utility)).containsExactlyInAnyOrderEntriesOf(upgraded);
    }

    /** Release 0.1.0's last. */
    int lastMigrationNotRepeated() {
        return 9;
    }

    @Test
    void theNamesThatItKeptForSearchingAreForgotten() throws Exception {
        assertThat(Tables.query(released("0.1.0", "settled"), "select words from account_state"))
                .containsOnly("null");
    }

    @Test
    void theSameTariffsAndSettingsHaveTheHashesThatItGaveThem() throws Exception {
        Utility utility = released("0.3.0", "settled").run("2027-01-15");
        assertThat(Tables.query(utility, "select tariffs, issuer from run order by id desc limit 2"))
                .hasSize(2)
                .satisfies(runs -> assertThat(runs.get(0)).isEqualTo(runs.get(1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"billed_period", "original_bill"})
    void aChangeToEitherFormOfAnOldBillIsFound(String table) throws Exception {
        Utility utility = released("0.1.0", "settled");
        Tables.change(
                utility,
                "update " + table + " set content = (select content from " + table
                        + " where filed = '2026-090102' and revision = 1) where filed = '2026-090101'");
        assertThat(utility.command("verify").out()).contains("FV/2026/1 has been changed since it was issued");
    }

    @Test
    void aChangeToTheSettingsOfAnOldRunIsFound() throws Exception {
        Utility utility = released("0.1.0", "settled")
                .replace("job.yaml", "interest_minimum: 1", "interest_minimum: 2")
                .run("2027-01-15");
        Tables.change(
                utility,
                "update snapshot set content = (select s.content from snapshot s join run r on r.issuer = s.hash"
                        + " where r.id = (select max(id) from run)) where hash = (select issuer from run where id = 1)");
        assertThat(utility.command("verify").out()).contains("seller's details");
    }

    @Test
    void theTillTheRefundsAndTheInboxGoOnFromWhereTheyStood() throws Exception {
        Utility utility = released("0.2.0", "settled");
        assertThat(utility.command("inbox list").out())
                .contains("9000.000", "Proszę o zwrot nadpłaty", "Faktura jest za wysoka", "inbox: 3");

        utility.command("cash take", "--account", "0115", "--amount", "30").succeeded();
        assertThat(utility.export("cash").show("number", "cash_after")).endsWith("KP/2027/1 1730,00");

        utility.command("debt costs", "--account", "0208", "--amount", "900", "--reason", "Sąd")
                .succeeded();
        utility.command("refunds file", "--out", folder.resolve("next.pli").toString())
                .succeeded();
        assertThat(utility.export("refunds").where("batch", "2").show("account", "amount"))
                .containsExactly("0109 60,00", "0208 75,00");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aStatementThatItBookedIsNotBookedAgainUnderAnotherName(String release) throws Exception {
        Utility utility = released(release, "settled");
        Path statement = Disk.files(folder.resolve("input/bank")).get(0);
        utility.write("input/bank/again.sta", (Disk.text(statement) + "\n").getBytes(UTF_8))
                .command("import")
                .succeeded();
        assertAsRecorded(utility.export("balances"), "balances");
        assertAsRecorded(utility.export("suspense"), "suspense");
    }

    @Test
    void theSumOfPaymentsThatItBookedWaits() throws Exception {
        Utility utility = released("0.2.0", "settled");
        Transfer sum = new Transfer(LocalDate.of(2026, 11, 23), new BigDecimal("669.30"), "", "BANK", "WPLATY MASOWE");
        utility.write("input/bank/sum.xml", Transfers.of(sum).camt053(1, 0))
                .command("import")
                .succeeded();
        assertThat(utility.export("suspense").where("amount", "669,30").only("message"))
                .contains("just the sum of payments");
        assertThat(utility.export("journal").show("debit")).doesNotContain("669,30");
    }

    @Test
    void aHouseholdWithANipGoesToKsefAndAWithdrawnPaymentCanComeBack() throws Exception {
        Utility utility = released("0.1.0", "settled")
                .write("input/payments-withdrawn.csv", "id,date,account,amount", "K-001,2026-11-18,0106,100.00")
                .run("2027-01-15");
        String invoice = utility.last("ledger").where("account", "0901").only("number");
        assertThat(utility.export("outbox").where("number", invoice).show("channel"))
                .contains("ksef");
        assertThat(utility.export("statement", "--account", "0106")
                        .where("reference", "K-001")
                        .show("kind"))
                .containsExactlyInAnyOrder("payment", "reversal", "payment");
    }

    @Test
    void anAuditorSumsOldAndNewDocumentsWithPlainSql() throws Exception {
        Utility utility = released("0.1.0", "settled").run("2027-01-15");
        Csv documents = utility.export("documents");
        Csv atFive = utility.export("vat").where("vat_rate", "5");
        assertThat(Tables.query(utility, "select sum(net) from document_line"))
                .containsExactly(documents.sum("net").toPlainString());
        assertThat(Tables.query(utility, "select sum(net), sum(vat) from document_vat where vat_rate = '5'"))
                .containsExactly(atFive.sum("net") + " " + atFive.sum("vat"));
        assertThat(Tables.query(
                        utility, "select sum(amount), -sum(case when role = 'vat' then amount end) from entry_leg"))
                .containsExactly("0.00 " + documents.sum("vat"));
    }

    @Test
    void aChangeToAnOldDocumentsLineIsFound() throws Exception {
        Utility utility = released("0.1.0", "settled");
        Tables.change(utility, "update document_line set quantity = 1 where document = 1 and line = 1");
        assertThat(utility.command("verify").out()).contains("The stored lines or VAT of FV/2026/1 differ");
    }

    @Test
    void aLostPdfOfTheOldLayoutComesBackAsAMarkedDuplicate() throws Exception {
        Utility utility = released("0.1.0", "settled");
        Path lost = utility.pdf("FV/2026/1");
        Disk.delete(lost);
        assertThat(utility.command("verify", "--repair").succeeded().out())
                .contains("FV-2026-1_0101.pdf had the look of an earlier version", "only as a marked duplicate");
        assertThat(Pdfs.text(lost.resolveSibling("FV-2026-1_0101_duplikat.pdf")))
                .contains("DUPLIKAT wystawiony 15.01.2027", "Faktura FV/2026/1", "8% 365,09 29,21 394,30");
        assertThat(lost).doesNotExist();
        utility.command("verify").succeeded();
    }

    @Test
    void whatWaitsInTheOutboxIsPrintedAsItWasIssued() throws Exception {
        Utility utility = released("0.1.0", "settled");
        // Of the 87, 16 are letters about invoices that never reached the customer.
        assertThat(utility.command("send").succeeded().out()).contains("paper 71,", "FV/2026/23 has no KSeF number");
        assertThat(Pdfs.text(folder.resolve("output/print/2027-01-15_0002.pdf")))
                .contains("Upomnienie")
                .doesNotContain("DUPLIKAT");
    }
}
