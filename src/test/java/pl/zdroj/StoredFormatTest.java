package pl.zdroj;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Utility;

/** Each backup in src/test/resources/released was written by a release from its demo, and must open whole for ever. */
class StoredFormatTest {
    static List<Path> backups() {
        return Disk.files(Path.of("src/test/resources/released"));
    }

    @ParameterizedTest
    @MethodSource("backups")
    void aReleasesDataOpensVerifiesAndGoesOnBilling(Path backup, @TempDir Path folder) {
        Utility utility = new Utility(folder);
        utility.zdroj("init", folder.toString(), "--demo").succeeded();
        utility.write("job.yaml", Disk.bytes(folder.resolve("job-later.yaml")))
                .command("restore", backup.toString(), "--reason", "Test")
                .succeeded();
        assertThat(utility.command("verify").out().lines().filter(line -> line.endsWith(": sound")))
                .hasSize(5);
        Stream.of("documents", "lines", "journal", "aging", "sales", "suspense", "outbox", "acts")
                .forEach(
                        kind -> assertThat(utility.export(kind).rows()).as(kind).isNotEmpty());
        long invoices = utility.export("documents").where("type", "invoice").show("number").stream()
                .filter(number -> number.contains("/2027/"))
                .count();
        assertThat(utility.run("2027-12-01").last("ledger").show("number")).contains("FV/2027/" + (invoices + 1));
    }
}
