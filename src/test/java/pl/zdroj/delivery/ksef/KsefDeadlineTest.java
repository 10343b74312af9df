package pl.zdroj.delivery.ksef;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Identity;
import pl.zdroj.testing.KsefStandIn;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** What depends on the day on which an invoice reaches KSeF. It is issued on Monday, 2 March 2026. */
class KsefDeadlineTest {
    private static final String INVOICE = "FV/2026/1";
    private static final String REPAIR = "POST /sessions/online/{}/invoices";

    private KsefStandIn ksef;
    private Utility utility;

    @BeforeEach
    void billAFirm(@TempDir Path folder) throws IOException {
        ksef = new KsefStandIn();
        utility = accounts(Utility.small(folder), "001;class=business;nip=2222222222;delivery=ksef")
                .append("job.yaml", "jpk: {tax_office: \"1471\", email: a@example.com}");
        ksef.setUp(utility);
        utility.at("2026-03-02T12:00:00Z").run("2026-03-02");
    }

    @AfterEach
    void stop() {
        ksef.close();
    }

    private Result sendOn(String day, String... options) {
        return utility.at(day + "T12:00:00Z").command("send", options);
    }

    private void rejectOn(String day) {
        ksef.registry.verdicts.put(INVOICE, 450);
        sendOn(day).succeeded();
    }

    private void sendWithoutHearingOn(String day) {
        ksef.faults.add(new KsefStandIn.Fault("GET /sessions/{}", 400, 21405, false));
        assertThat(sendOn(day).status()).isEqualTo(1);
    }

    private void resend() {
        utility.command("outbox", "--number", INVOICE, "--resend", "--reason", "Ponownie")
                .succeeded();
    }

    private Result jpk() {
        return utility.command("export jpk", "--month", "2026-03").succeeded();
    }

    private Path xml() {
        return utility.folder.resolve("output/2026-03-02/ksef/FV-2026-1_001.xml");
    }

    @Test
    void aLateAcceptanceIsReportedAndKept() {
        Result result = sendOn("2026-03-04", "--strict");

        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out()).contains("FV/2026/1: It reached KSeF on 2026-03-04, after its deadline of 2026-03-03");
        assertThat(utility.export("outbox").show("message"))
                .singleElement()
                .asString()
                .contains("after its deadline");
    }

    @Test
    void whatWentInTimeIsNotLateForBeingAnsweredLater() {
        sendWithoutHearingOn("2026-03-03");

        assertThat(sendOn("2026-03-05", "--strict").succeeded().out())
                .contains("KSeF 1.")
                .doesNotContain("deadline");
    }

    @Test
    void norIsWhatWasUploadedByHandInTime() {
        ksef.registry.uploadByHand(Disk.bytes(xml()));

        assertThat(sendOn("2026-03-05").succeeded().out()).contains("KSeF 1.").doesNotContain("deadline");
    }

    @ParameterizedTest
    @CsvSource({"2026-03-03, false", "2026-03-04, true"})
    void anImportedUpoIsJudgedByTheDayOfUploading(String day, boolean late) {
        String upo = ksef.registry.upo(ksef.registry.uploadByHand(Disk.bytes(xml())));
        utility.write(
                "upo.xml",
                upo.replace(
                        "<Dokument>",
                        "<Dokument><DataPrzeslaniaDokumentu>" + day + "T23:59:00.584+01:00</DataPrzeslaniaDokumentu>"));

        String out = utility.at("2026-03-09T12:00:00Z")
                .command("upo", utility.folder.resolve("upo.xml").toString())
                .succeeded()
                .out();

        assertThat(out.contains("after its deadline")).isEqualTo(late);
    }

    @Test
    void anAnnouncedFailureMovesTheDeadline() {
        utility.append("job.yaml", "  failures: [{from: 2026-03-03, to: 2026-03-04}]");

        assertThat(utility.at("2026-03-06T12:00:00Z").command("status").out())
                .contains("must reach KSeF by 2026-03-13");
        assertThat(sendOn("2026-03-06").succeeded().out()).doesNotContain("deadline");
    }

    @Test
    void afterAFailureAYoungerInvoiceIsTheMoreUrgent() {
        utility.append("job.yaml", "  failures: [{from: 2026-03-02, to: 2026-03-02}]");
        accounts(
                        utility,
                        "001;class=business;nip=2222222222;delivery=ksef",
                        "002;class=business;nip=3333333333;delivery=ksef")
                .write("input/unmetered.csv", "account,norm,units", "002,m3,5")
                .at("2026-03-04T12:00:00Z")
                .run("2026-03-04");

        assertThat(utility.command("status").out()).contains("FV/2026/2, must reach KSeF by 2026-03-05");
    }

    @Test
    void aRejectedOfflineInvoiceStaysInItsMonthsJpk() {
        rejectOn("2026-03-03");

        assertThat(jpk().out()).contains(INVOICE, "<DI>1<", "<PodatekNalezny>26.40<");
        assertThat(jpk().err()).contains("issued offline").doesNotContain("Left out");
        assertThat(utility.export("vat").show("jpk_month")).containsExactly("2026-03");
    }

    @Test
    void reissuingItTaxesTheSaleOnce() {
        rejectOn("2026-03-03");
        accounts(utility, "001;class=business;nip=3333333333;delivery=ksef")
                .correct("2026-03-03", "--number", INVOICE, "--reissue");

        assertThat(jpk().out()).contains("<PodatekNalezny>26.40<");
        sendOn("2026-03-03").succeeded();
        assertThat(jpk().out()).contains("<LiczbaWierszySprzedazy>1<", "<PodatekNalezny>26.40<");
    }

    /** By 5 m³ at 15.00, and 8% of that is 6.00. */
    private void decreaseOnTheLastOfMarch() {
        sendOn("2026-03-02").succeeded();
        utility.at("2026-03-31T12:00:00Z")
                .replace("input/readings.csv", "120", "115")
                .correct("2026-03-31", "--all");
    }

    @Test
    void aDecreaseStaysOutOfJpkUntilItReachesKsef() {
        decreaseOnTheLastOfMarch();

        Result march = jpk();

        assertThat(march.out()).doesNotContain("KOR/2026/1");
        assertThat(march.err()).contains("number yet: KOR/2026/1");
    }

    @Test
    void aDecreaseLowersTheTaxOfTheMonthInWhichItReachesKsef() {
        decreaseOnTheLastOfMarch();
        ksef.registry.dayInNumbers = "20260401";

        sendOn("2026-04-01").succeeded();

        assertThat(jpk().out()).contains("<PodatekNalezny>26.40<");
        assertThat(utility.command("export jpk", "--month", "2026-04").out())
                .contains("KOR/2026/1", "<PodatekNalezny>-6.00<");
        assertThat(utility.export("vat").show("jpk_month")).containsExactly("2026-03", "2026-04");
        assertThat(reconcile("2026-03")).containsPattern("KOR/2026/1 belongs .* 2026-04");
        assertThat(reconcile("2026-04")).containsPattern("KOR/2026/1 was issued .*2026-03-31");
    }

    private String reconcile(String month) {
        return utility.command("reconcile", "--month", month).succeeded().out();
    }

    @Test
    void aRejectedDecreaseLowersNoTax() {
        sendOn("2026-03-02").succeeded();
        utility.replace("input/readings.csv", "120", "115").correct("2026-03-02", "--all");
        ksef.registry.verdicts.put("KOR/2026/1", 450);
        sendOn("2026-03-03").succeeded();

        assertThat(jpk().out()).contains("<PodatekNalezny>26.40<").doesNotContain("KOR/2026/1");
    }

    @Test
    void whatWentOnItsOwnDayIsNotOfflineForBeingRejectedLater() {
        ksef.registry.verdicts.put(INVOICE, 450);
        sendWithoutHearingOn("2026-03-02");
        sendOn("2026-03-03").succeeded();

        assertThat(jpk().out()).doesNotContain(INVOICE);
        resend();
        assertThat(sendOn("2026-03-03").succeeded().out()).contains("KSeF 1.");
        assertThat(ksef.calls(REPAIR)).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {21184, 21180, 21173, 21155})
    void aRepairThatItsSessionWillNotTakeGoesInANewOne(int code) {
        rejectOn("2026-03-03");
        resend();
        ksef.faults.add(new KsefStandIn.Fault(REPAIR, 400, code, false));

        assertThat(sendOn("2026-03-03").succeeded().out()).contains("KSeF 1.").doesNotContain("refused");
        assertThat(ksef.calls("POST /sessions/online")).isEqualTo(2);
    }

    @Test
    void whileNoSessionTakesItItWaitsForTheNextSend() {
        rejectOn("2026-03-03");
        resend();
        ksef.faults.addAll(Collections.nCopies(3, new KsefStandIn.Fault(REPAIR, 400, 21184, false)));

        Result paused = sendOn("2026-03-03");

        assertThat(paused.status()).isEqualTo(1);
        assertThat(paused.out()).contains("21184", "send again").doesNotContain("your decision");
        assertThat(sendOn("2026-03-03").succeeded().out()).contains("KSeF 1.");
    }

    @ParameterizedTest
    @CsvSource({"31, '', 0", "29, runs out on, 0", "2, runs out on, 0", "-1, ran out on, 3"})
    void aCertificateNearItsEndIsReported(int daysLeft, String words, int checkStatus) throws Exception {
        Identity seal = Identity.of("EC");
        Instant end = seal.certificate().getNotAfter().toInstant();
        utility.write("seal.crt", seal.certificatePem())
                .write("seal.key", seal.plainKeyPem())
                .replace("job.yaml", "token_env: KSEF_TOKEN", "certificate: seal.crt\n  key: seal.key")
                .at(end.minus(Duration.ofDays(daysLeft)).toString());

        assertThat(utility.command("check").status()).isEqualTo(checkStatus);
        for (String command : new String[] {"check", "status", "send"}) {
            String out = utility.command(command).out();
            assertThat(out.contains("The certificate for KSeF " + words))
                    .as(out)
                    .isEqualTo(!words.isEmpty());
        }
    }
}
