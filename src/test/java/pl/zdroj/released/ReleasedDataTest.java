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
}
