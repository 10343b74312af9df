package pl.zdroj.delivery.ksef;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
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
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** Sending to a stand-in for KSeF. Three firms are billed: the first by KSeF alone, the others also on paper. */
class KsefTest {
    private static final String CLOSE = "POST /sessions/batch/{}/close";

    KsefStandIn ksef;
    Utility utility;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        ksef = new KsefStandIn();
        utility = billThreeFirms(folder, ksef);
    }

    static Utility billThreeFirms(Path folder, KsefStandIn ksef) {
        Utility utility = Utility.small(folder)
                .at("2026-03-02T12:00:00Z")
                .write(
                        "input/accounts.csv",
                        Utility.ACCOUNTS,
                        firm("001", "ksef"),
                        firm("002", "paper"),
                        firm("003", "paper"))
                .write("input/unmetered.csv", "account,norm,units", "002,m3,5", "003,m3,7");
        ksef.setUp(utility);
        return utility.run("2026-03-02");
    }

    @AfterEach
    void stop() {
        ksef.close();
    }

    private static String firm(String id, String delivery) {
        return id + ",Młyn <&> Syn,ul. Łąkowa 1,00-901,Przykładowo,town,business,both,2," + delivery
                + ",2026-01-01,,2222222222";
    }

    private Result send() {
        return utility.command("send");
    }

    private Path xml(String name) {
        return Disk.files(utility.folder.resolve("output")).stream()
                .filter(file -> file.endsWith("ksef/" + name + ".xml"))
                .findFirst()
                .orElseThrow();
    }

    private void assertEachArrivedOnce() {
        assertThat(ksef.registry.processed).hasSize(3);
        ksef.registry.accepted.forEach(
                (number, invoice) -> assertThat(Pdfs.text(utility.pdf(number))).contains(invoice.ksefNumber()));
    }

    @Test
    void eachInvoiceArrivesOnceHoweverOftenSendIsGiven() {
        assertThat(send().succeeded().out()).contains("paper 2, e-mail 0, KSeF 3.");
        assertThat(send().succeeded().out()).contains("paper 0, e-mail 0, KSeF 0.");

        assertEachArrivedOnce();
    }

    @Test
    void sessionsAndPartsAreSplitAtTheLimits() {
        utility.append("job.yaml", "  invoices_per_session: 2", "  part_bytes: 1000");
        send().succeeded();
        assertThat(ksef.calls(CLOSE)).isEqualTo(2);
        assertThat(ksef.calls("PUT /storage/{}")).isGreaterThan(3);
        assertEachArrivedOnce();
    }

    @ParameterizedTest
    @CsvSource({
        "POST /sessions/batch/{}/close, 500, 0, true", "POST /sessions/batch/{}/close, 400, 21173, false",
                "POST /sessions/batch, 429, 0, false",
        "POST /sessions/batch, 400, 21470, false", "GET /sessions/{}, 401, 0, false",
                "GET /sessions/{}, 400, 21173, false",
        "GET /auth/{}, 404, 0, false", "PUT /storage/{}, 503, 0, false"
    })
    void aPassingFaultIsRiddenOutWithNothingSentTwice(String call, int status, int code, boolean afterEffect) {
        ksef.faults.add(new KsefStandIn.Fault(call, status, code, afterEffect));
        assertThat(send().succeeded().out()).contains("KSeF 3.");
        assertThat(ksef.faults).isEmpty();
        assertThat(ksef.calls("POST /auth/token/refresh")).isEqualTo(status == 401 ? 1 : 0);
        assertEachArrivedOnce();
    }

    @ParameterizedTest
    @ValueSource(strings = {"PUT /storage/{}", "GET /sessions/{}", "GET /sessions/{}/upo/{}"})
    void aSendingThatBreaksOffIsFinishedByTheNext(String call) {
        ksef.faults.add(new KsefStandIn.Fault(call, 400, 21405, false));
        assertThat(send().status()).isEqualTo(1);
        send().succeeded();
        assertEachArrivedOnce();
        assertThat(Disk.files(utility.folder.resolve("output/upo"))).hasSize(1);
    }

    @Test
    void aDuplicatesNumberIsTakenOnlyIfTheFileIsOurs() {
        ksef.registry.uploadByHand(
                Disk.bytes(xml("FV-2026-1_001")),
                Disk.text(xml("FV-2026-2_002")).replace("Młyn", "Szkoła").getBytes(UTF_8));
        assertThat(send().succeeded().out())
                .contains(
                        "paper 1, e-mail 0, KSeF 2.",
                        "FV/2026/2: KSeF already holds an invoice with this number",
                        "another file than ours");
        assertThat(Pdfs.text(utility.pdf("FV/2026/1")))
                .contains(ksef.registry.accepted.get("FV/2026/1").ksefNumber());
        assertThat(Pdfs.text(utility.pdf("FV/2026/2"))).contains("tymczasowy");
    }

    @Test
    void aDuplicateThatNoSessionListsIsFetchedAndKnownByItsHash() {
        ksef.registry.uploadUnlisted(
                Disk.bytes(xml("FV-2026-1_001")),
                Disk.text(xml("FV-2026-2_002")).replace("Młyn", "Szkoła").getBytes(UTF_8));
        assertThat(send().succeeded().out())
                .contains("KSeF 2.", "another file than ours")
                .doesNotContain("FV/2026/1:");
        assertThat(Pdfs.text(utility.pdf("FV/2026/1")))
                .contains(ksef.registry.accepted.get("FV/2026/1").ksefNumber());
    }

    @Test
    void aDuplicateThatCannotBeFetchedIsNeverToBeReissued() {
        ksef.registry.uploadUnlisted(Disk.bytes(xml("FV-2026-1_001")));
        ksef.faults.add(new KsefStandIn.Fault("GET /invoices/ksef/{}", 400, 21165, false));
        ksef.faults.add(new KsefStandIn.Fault("GET /invoices/ksef/{}", 403, 0, false));
        assertThat(send().out()).contains("21165", "KSeF 2.");
        assertThat(send().succeeded().out()).contains("may well be ours").doesNotContain("correct --reissue");
        resend("FV/2026/1");
        assertThat(send().succeeded().out()).contains("KSeF 1.");
    }

    private void resend(String number) {
        utility.command("outbox", "--number", number, "--resend", "--reason", "Ponownie")
                .succeeded();
    }

    @ParameterizedTest
    @ValueSource(ints = {21166, 21167})
    void aRefusedTechnicalCorrectionFailsAloneAndItsNumberIsThenFetched(int code) {
        utility.at("2026-03-04T12:00:00Z");
        Stream.of("FV/2026/1", "FV/2026/2").forEach(number -> ksef.registry.verdicts.put(number, 450));
        send().succeeded();
        ksef.registry.uploadByHand(Disk.bytes(xml("FV-2026-1_001")));
        Stream.of("FV/2026/1", "FV/2026/2").forEach(this::resend);
        ksef.faults.add(new KsefStandIn.Fault("POST /sessions/online/{}/invoices", 400, code, false));
        assertThat(send().succeeded().out())
                .contains("FV/2026/1: KSeF refused the technical correction", "Do not reissue", "KSeF 1.");
        resend("FV/2026/1");
        assertThat(send().succeeded().out()).contains("KSeF 1.").doesNotContain("no KSeF number");
    }

    @Test
    void aKeysPasswordMayHavePolishLetters() throws Exception {
        Identity seal = Identity.of("EC");
        utility.write("seal.crt", seal.certificatePem())
                .write("seal.key", seal.keyPem(Identity.PASSWORD))
                .replace(
                        "job.yaml",
                        "token_env: KSEF_TOKEN",
                        "password_env: SEAL\n  certificate: seal.crt\n  key: seal.key");
        utility.environment.put("SEAL", "za\uFFFD\uFFFD");
        assertThat(send().refusal()).contains("password_file");
        utility.environment.put("SEAL", Identity.PASSWORD);
        assertThat(send().succeeded().out()).contains("KSeF 3.");
    }

    @Test
    void aCorrectionWaitsForItsOriginalAndNamesItsNumber() {
        utility.replace("input/readings.csv", "120", "115").correct("2026-03-02", "--all");
        ksef.registry.verdicts.put("FV/2026/1", 550);
        assertThat(send().status()).isEqualTo(1);
        assertThat(ksef.registry.accepted).containsOnlyKeys("FV/2026/2", "FV/2026/3");
        send().succeeded();
        assertThat(Disk.text(xml("KOR-2026-1_001")))
                .contains(
                        "<NrKSeFFaKorygowanej>"
                                + ksef.registry.accepted.get("FV/2026/1").ksefNumber(),
                        "<P_15>-81.00</P_15>",
                        "<StanPrzed>1")
                .isEqualTo(ksef.registry.processed.get(ksef.registry.processed.size() - 1));
    }

    private Result rejectAllADayLate() {
        Stream.of("FV/2026/1", "FV/2026/2", "FV/2026/3").forEach(number -> ksef.registry.verdicts.put(number, 450));
        return utility.at("2026-03-04T12:00:00Z").command("send", "--strict");
    }

    @Test
    void aRejectedInvoiceIsListedWithItsReason() {
        assertThat(rejectAllADayLate().status()).isEqualTo(3);

        assertThat(utility.command("outbox").succeeded().out())
                .contains("450: Błąd weryfikacji", "in KSeF on 2026-03-03");
    }

    @Test
    void aRejectedOfflineInvoiceIsRepairedInAnInteractiveSession() {
        rejectAllADayLate();
        resend("FV/2026/2");

        assertThat(send().succeeded().out()).contains("paper 1, e-mail 0, KSeF 1.");

        assertThat(ksef.registry.accepted).containsOnlyKeys("FV/2026/2");
        assertThat(ksef.calls("POST /sessions/online/{}/invoices")).isEqualTo(1);
    }

    @Test
    void aNipThatKsefWouldRefuseIsStoppedAndMendedByReissuing() {
        utility.append("input/accounts.csv", firm("004", "paper").replace("2222222222", "0000000000"))
                .append("input/unmetered.csv", "004,m3,1")
                .run("2026-03-02");
        assertThat(send().succeeded().out()).contains("FV/2026/4: Not sent", "0000000000 is not a NIP");
        utility.replace("input/accounts.csv", "0000000000", "3333333333")
                .correct("2026-03-02", "--number", "FV/2026/4", "--reissue");
        assertThat(send().succeeded().out())
                .contains("paper 1, e-mail 0, KSeF 1.")
                .doesNotContain("no KSeF number");
        assertThat(ksef.registry.accepted).containsOnlyKeys("FV/2026/1", "FV/2026/2", "FV/2026/3", "FV/2026/5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"RSA", "EC"})
    void aCertificateLogsInWithAValidSignature(String algorithm) throws Exception {
        Identity seal = Identity.of(algorithm);
        ByteArrayOutputStream store = new ByteArrayOutputStream();
        seal.store().store(store, "changeit".toCharArray());
        utility.write("seal.p12", store.toByteArray())
                .write("seal.crt", seal.certificatePem())
                .write("seal.key", seal.keyPem("changeit"))
                .replace(
                        "job.yaml",
                        "token_env: KSEF_TOKEN",
                        "password_env: SEAL\n  certificate: "
                                + (algorithm.equals("RSA") ? "seal.p12" : "seal.crt\n  key: seal.key"));
        utility.environment.put("SEAL", "wrong");
        assertThat(send().refusal()).contains("Check the files and the password");
        utility.environment.put("SEAL", "changeit");
        assertThat(send().succeeded().out()).contains("KSeF 3.");
    }

    @Test
    void aWrongTokenIsNamedAndNothingIsPrinted() {
        utility.environment.put("KSEF_TOKEN", "other");
        assertThat(send().out()).contains("KSeF refused the login (450", "paper 0", "must reach KSeF by 2026-03-03");
    }

    @Test
    void aDryRunOrARehearsalCallsNobody() {
        assertThat(utility.command("send", "--dry-run").succeeded().out()).contains("FV/2026/1, account 001: KSeF");
        utility.append("job.yaml", "rehearsal: true");
        assertThat(send().succeeded().out()).contains("rehearsal, so nothing is sent");
        assertThat(ksef.exchanges).isEmpty();
    }
}
