package pl.zdroj.reports.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.KsefStandIn;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

class JpkTest {
    private Utility utility;

    @BeforeEach
    void layOut(@TempDir Path folder) {
        utility = Utility.small(folder).append("job.yaml", "jpk:", "  tax_office: \"1471\"", "  email: a@example.com");
    }

    private Result jpk(String month) {
        return utility.command("export jpk", "--month", month).succeeded();
    }

    private void makeItAFirm(String nip) {
        utility.write("input/accounts.csv", Utility.ACCOUNTS, Utility.account("001") + ",," + nip);
    }

    private Result correctTo(String reading, String... options) {
        utility.run("2026-03-02")
                .replace("input/readings.csv", "120", reading)
                .correct("2026-04-10", ArrayUtils.add(options, "--all"));
        return jpk("2026-04");
    }

    /** 10 m³ more at 15.00 bear 12.00 of VAT, on top of the invoice's 26.40. */
    @Test
    void anErrorCorrectedUpwardsGoesBackToTheInvoicesMonth() {
        makeItAFirm("2222222222");
        Result april = correctTo("130");
        assertThat(april.out()).doesNotContain("KOR/2026/1");
        assertThat(april.err()).contains("In the JPK of 2026-03", "KOR/2026/1");
        assertThat(jpk("2026-03").out()).contains("KOR/2026/1", "<PodatekNalezny>38.40<");
        assertThat(utility.export("vat").show("number", "jpk_month"))
                .containsExactly("FV/2026/1 2026-03", "KOR/2026/1 2026-03");
        assertThat(Disk.text(utility.folder.resolve("output/2026-04-10/ksef/KOR-2026-1_001.xml")))
                .contains("<TypKorekty>1<");
    }

    @ParameterizedTest
    @CsvSource({"130, later, 12.00", "110, error, -12.00"})
    void aLaterCauseOrADecreaseStaysInItsOwnMonth(String reading, String cause, String vat) {
        assertThat(correctTo(reading, "--cause", cause).out()).contains("KOR/2026/1", "<PodatekNalezny>" + vat + "<");
        assertThat(jpk("2026-03").out()).contains("<PodatekNalezny>26.40<");
    }

    private void haveTheInvoiceRejected(KsefStandIn ksef) {
        makeItAFirm("2222222222");
        ksef.setUp(utility.at("2026-03-02T12:00:00Z"));
        ksef.registry.verdicts.put("FV/2026/1", 450);
        utility.command("run", "--send").succeeded();
    }

    @Test
    void aRejectedInvoiceIsOnlyNamed() throws IOException {
        try (KsefStandIn ksef = new KsefStandIn()) {
            haveTheInvoiceRejected(ksef);
        }

        Result march = jpk("2026-03");

        assertThat(march.out()).contains("<LiczbaWierszySprzedazy>0<");
        assertThat(march.err()).contains("rejected them: FV/2026/1");
    }

    @Test
    void ofAReissuedInvoiceOnlyTheNewOneCounts() throws IOException {
        try (KsefStandIn ksef = new KsefStandIn()) {
            haveTheInvoiceRejected(ksef);
            makeItAFirm("3333333333");
            utility.correct("2026-03-02", "--number", "FV/2026/1", "--reissue");
            assertThat(jpk("2026-03").out()).contains("FV/2026/2", "<LiczbaWierszySprzedazy>1<");
            utility.command("send").succeeded();
        }

        Result march = jpk("2026-03");

        assertThat(march.out()).contains("<NrKSeF>", "<LiczbaWierszySprzedazy>1<", "<PodatekNalezny>26.40<");
        assertThat(march.err()).contains("FV/2026/1, KOR/2026/1");
    }

    @Test
    void anInvoiceFromAnAnnouncedFailureIsOffUntilItHasItsNumber() {
        makeItAFirm("2222222222");
        utility.run("2026-03-02");
        assertThat(jpk("2026-03").out()).contains("<DI>1<", "<DataSprzedazy>2026-02-28<");
        utility.append("job.yaml", "  ksef_failures: [{from: 2026-03-01, to: 2026-03-02}]");
        assertThat(jpk("2026-03").out()).contains("<OFF>1<").doesNotContain("<DI>");
    }
}
