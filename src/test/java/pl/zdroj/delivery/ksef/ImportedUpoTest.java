package pl.zdroj.delivery.ksef;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.KsefStandIn;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** The job has no login. A clerk has uploaded FV/2026/2 by hand, and FV/2026/3 with a change, and imports their UPO. */
class ImportedUpoTest {
    private static Utility utility;
    private static Result imported;
    private static String ksefNumber;

    @BeforeAll
    static void importTheUpo(@TempDir Path folder) throws IOException {
        try (KsefStandIn ksef = new KsefStandIn()) {
            utility = KsefTest.billThreeFirms(folder, ksef).write("job.yaml", Utility.JOB);
            Path files = folder.resolve("output/2026-03-02/ksef");
            String session = ksef.registry.uploadByHand(
                    Disk.bytes(files.resolve("FV-2026-2_002.xml")),
                    (Disk.text(files.resolve("FV-2026-3_003.xml")) + " ").getBytes(UTF_8));
            imported = utility.write("upo.xml", ksef.registry.upo(session))
                    .command("upo", folder.resolve("upo.xml").toString());
            ksefNumber = ksef.registry.accepted.get("FV/2026/2").ksefNumber();
        }
    }

    @Test
    void anInvoiceInItGetsItsNumber() {
        assertThat(Pdfs.text(utility.pdf("FV/2026/2"))).contains(ksefNumber);
    }

    @Test
    void anInvoiceThatWasChangedOnTheWayIsNamed() {
        assertThat(imported.status()).isEqualTo(3);
        assertThat(imported.out()).contains("KSeF number: 1", "FV/2026/3: The file that KSeF accepted");
    }

    @Test
    void onlyTheNumberedInvoiceIsThenPrinted() {
        assertThat(utility.command("send").succeeded().out()).contains("paper 1, e-mail 0, KSeF 0.", "no login: 2");
    }

    @Test
    void aFileThatIsNoXmlIsRefused() {
        assertThat(utility.command("upo", utility.job()).refusal()).contains("not sound XML");
    }
}
