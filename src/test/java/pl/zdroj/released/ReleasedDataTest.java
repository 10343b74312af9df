package pl.zdroj.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Tables;
import pl.zdroj.testing.Utility;

/** Data that release 0.1.0 stored must give today what it gave then. {@link ReleaseRecording} made both. */
class ReleasedDataTest {
    @TempDir
    static Path recorded;

    @TempDir
    Path folder;

    @BeforeAll
    static void unpack() throws IOException {
        Archive.unpack(Path.of("src/test/resources/released/0.1.0.zip.gz"), recorded);
    }

    /** One of the recorded states, not yet opened by this version. Each is kept as its differences from the first. */
    Utility released(String state) throws Exception {
        Disk.copy(recorded.resolve("settled"), folder);
        Disk.copy(recorded.resolve(state), folder);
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

    private void assertNextRunAsRecorded(Utility utility) {
        assertAsRecorded(utility.last("ledger"), "next-ledger");
        assertAsRecorded(utility.last("ledger-lines"), "next-ledger-lines");
        assertAsRecorded(utility.last("held"), "next-held", "message");
        utility.command("verify").succeeded();
    }

    @Test
    void itExportsWhatItDidVerifiesAndBillsOnAsTheReleaseWould() throws Exception {
        Utility utility = released("settled");
        ReleaseRecording.EXPORTS.forEach(kind -> assertAsRecorded(utility.export(kind), kind));
        utility.command("verify").succeeded();
        assertNextRunAsRecorded(utility.run("2027-01-15"));
    }

    @Test
    void computingEveryInvoiceAgainFindsNothingToCorrect() throws Exception {
        Utility utility = released("settled");
        Tables.change(
                utility,
                "update account_state set due_on = date '1900-01-01', stale_since = date '1900-01-01' where last_period is not null");
        assertThat(utility.correct("2027-01-15", "--all").last("ledger").rows()).isEmpty();
        assertThat(utility.last("held").show("reason")).doesNotContain("needs_correction");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run-stopped-before-posting",
                "correction-stopped-before-posting",
                "reissue-stopped-after-posting"
            })
    void anUnfinishedRunIsFinished(String state) throws Exception {
        Utility utility = released(state);
        utility.command("restart").succeeded();
        assertNextRunAsRecorded(utility);
    }

    @Test
    void aHouseholdWithANipGoesToKsefAndAWithdrawnPaymentCanComeBack() throws Exception {
        Utility utility = released("settled")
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
        Utility utility = released("settled").run("2027-01-15");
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
        Utility utility = released("settled");
        Tables.change(utility, "update document_line set quantity = 1 where document = 1 and line = 1");
        assertThat(utility.command("verify").out()).contains("The stored lines or VAT of FV/2026/1 differ");
    }

    @Test
    void aLostPdfOfTheOldLayoutComesBackAsAMarkedDuplicate() throws Exception {
        Utility utility = released("settled");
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
        Utility utility = released("settled");
        assertThat(utility.command("send").succeeded().out()).contains("paper 87,");
        assertThat(Pdfs.text(folder.resolve("output/print/2027-01-15_0002.pdf")))
                .contains("Upomnienie")
                .doesNotContain("DUPLIKAT");
    }
}
