package pl.zdroj.delivery.ksef;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.KsefStandIn;
import pl.zdroj.testing.PdfA;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

/** What is left once KSeF has accepted FV/2026/2, which also goes on paper. */
class AcceptedInvoiceTest {
    private static Utility utility;
    private static String beforeSending;
    private static String ksefNumber;

    @BeforeAll
    static void send(@TempDir Path folder) throws IOException {
        try (KsefStandIn ksef = new KsefStandIn()) {
            utility = KsefTest.billThreeFirms(folder, ksef);
            beforeSending = Pdfs.text(utility.pdf("FV/2026/2"));
            utility.command("send").succeeded();
            ksefNumber = ksef.registry.accepted.get("FV/2026/2").ksefNumber();
        }
    }

    @Test
    void onlyThePdfWithTheNumberIsPrinted() {
        assertThat(beforeSending).contains("Wydruk tymczasowy");
        assertThat(Pdfs.text(utility.folder.resolve("output/print/2026-03-02_0001.pdf")))
                .contains(ksefNumber)
                .doesNotContain("tymczasowy");
    }

    @Test
    void itsCodeLeadsToTheFileThatWasSent() {
        byte[] xml = Disk.bytes(utility.folder.resolve("output/2026-03-02/ksef/FV-2026-2_002.xml"));
        String hash = Base64.getUrlEncoder().withoutPadding().encodeToString(DigestUtils.sha256(xml));

        assertThat(Pdfs.qrCodes(utility.pdf("FV/2026/2")))
                .contains("https://qr.ksef.mf.gov.pl/invoice/1111111111/02-03-2026/" + hash);
    }

    @Test
    void itIsStillPdfA() throws Exception {
        PdfA.assertConforms(utility.pdf("FV/2026/2"));
    }

    @Test
    void theSessionsUpoIsKept() {
        assertThat(Disk.files(utility.folder.resolve("output/upo"))).hasSize(1);
    }

    @Test
    void theLogHasTheCallsButNoToken() {
        assertThat(Disk.text(utility.folder.resolve("data/zdroj.log")))
                .contains("/sessions/batch")
                .doesNotContain("secret", "access-");
    }
}
