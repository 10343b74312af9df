package pl.zdroj.invoicing.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.delivery.einvoice.Preflight;
import pl.zdroj.platform.values.Days;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

/** Each of the accounts uses 0.3 m³ of water a month, for 13.00 net with the fee. */
class PayersTest {
    private static final String PAYER = "P;name=Spółdzielnia;services=none;cycle=;nip=2222222222;delivery=ksef";

    private Utility utility;

    @BeforeEach
    void aPayerOfTwo(@TempDir Path folder) {
        utility = Utility.small(folder)
                .delete("input/meters.csv")
                .delete("input/readings.csv")
                .write("input/unmetered.csv", "account,norm,units", "A,m3,0.305", "Z,m3,0.305");
        payerIs(PAYER);
    }

    private Utility payerIs(String... more) {
        return accounts(
                utility,
                ArrayUtils.addAll(
                        new String[] {"A;services=water;payer=P", "Z;services=water;payer=P;street=ul. Polna 7"},
                        more));
    }

    private List<String> ledger() {
        return utility.all("ledger").show("number", "corrects", "account", "net", "vat");
    }

    private void assertSound() {
        utility.command("verify").succeeded();
        assertThat(Disk.files(utility.folder.resolve("output")))
                .filteredOn(file -> file.toString().endsWith(".xml"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(Preflight.problems(Disk.bytes(file), Days.NEVER, null))
                        .isEmpty());
    }

    @Test
    void vatIsTakenOnceAndSoIsACorrections() {
        // Each alone would bear 1.04, and the two together bear 2.09.
        utility.run("2026-03-02").replace("input/unmetered.csv", "Z,m3,0.305", "Z,m3,0.307");
        assertThat(utility.run("2026-03-03").holds()).containsExactly("Z needs_correction");
        utility.correct("2026-03-04", "--account", "P");

        assertThat(ledger()).containsExactly("FV/2026/1  P 26.10 2.09", "KOR/2026/1 FV/2026/1 P 0.02 0.00");
        assertThat(utility.all("ledger-lines").show("account")).containsExactly("A", "A", "Z", "Z", "Z");
        assertThat(Pdfs.text(utility.pdf("FV/2026/1")))
                .containsSubsequence("Liczba adresów: 2", "28,19", "Zestawienie według adresów", "2. ul. Polna 7");
        assertThat(utility.command("explain", "--account", "Z").out())
                .contains("FV/2026/1", "KOR/2026/1", "Account Z")
                .doesNotContain("Account A");
        assertSound();
    }

    @Test
    void theOthersWaitTenDaysForAHeldAccount() {
        utility.replace("input/unmetered.csv", "Z,m3,0.305", "");

        assertThat(utility.run("2026-03-10").holds()).containsExactly("A payer_waiting", "Z no_quantity");
        utility.run("2026-03-11").append("input/unmetered.csv", "Z,m3,1").run("2026-03-12");
        assertThat(ledger()).containsExactly("FV/2026/1  P 13.05 1.04", "FV/2026/2  P 20.00 1.60");
    }

    @Test
    void aBackDatedChangeOfPayerGoesToZeroAndIsIssuedAnew() {
        utility.run("2026-03-02");
        payerIs(PAYER, "Z;services=water;valid_from=2026-02-01").correct("2026-03-03", "--all");

        assertThat(ledger())
                .containsExactly(
                        "FV/2026/1  P 26.10 2.09", "KOR/2026/1 FV/2026/1 P -13.05 -1.05", "FV/2026/2  Z 13.05 1.04");
        assertThat(utility.export("balances").show("account", "balance")).containsExactly("P 14.09", "Z 14.09");
        assertSound();
    }

    @Test
    void theWholeInvoiceIsReaddressedAndReissued() {
        utility.run("2026-03-02");
        payerIs(PAYER + ";street=ul. Nowa 1").correct("2026-03-03", "--account", "P", "--buyer");
        payerIs(PAYER + ";nip=3333333333").correct("2026-03-04", "--number", "FV/2026/1", "--reissue");

        assertThat(ledger())
                .containsExactly(
                        "FV/2026/1  P 26.10 2.09",
                        "KOR/2026/1 FV/2026/1 P 0.00 0.00",
                        "KOR/2026/2 FV/2026/1 P -26.10 -2.09",
                        "FV/2026/2  P 26.10 2.09");
        assertThat(utility.last("ledger").show("nip")).containsExactly("2222222222", "3333333333");
        assertThat(utility.run("2026-03-05").holds()).isEmpty();
        assertSound();
    }

    @Test
    void aPayerMustBeAnAccountWithNoPayer() {
        assertThat(payerIs().run("2026-03-02").last("held").show("message").get(0))
                .contains("payer P is not an account");
        assertThat(payerIs(PAYER + ";payer=Q", "Q;services=none;cycle=")
                        .run("2026-03-02")
                        .last("held")
                        .show("message")
                        .get(0))
                .contains("has a payer of its own");
    }

    private void billAndCorrectTheSellersOwnUnit() {
        utility.prepare(() -> payerIs(PAYER + ";nip=1111111111")
                .append("job.yaml", "jpk: {tax_office: \"1471\", email: a@example.com}")
                .run("2026-03-02")
                .replace("input/unmetered.csv", "Z,m3,0.305", "Z,m3,50")
                .correct("2026-03-03", "--all", "--accept", "510.00"));
    }

    @Test
    void theSellersOwnNipGetsNotesInPlaceOfInvoices() {
        billAndCorrectTheSellersOwnUnit();

        assertThat(utility.all("ledger").show("number", "type", "corrects", "vat", "delivery"))
                .containsExactly("NK/2026/1 note  0.00 paper", "NK/2026/2 note NK/2026/1 0.00 paper");
        assertThat(Pdfs.text(utility.pdf("NK/2026/1")))
                .contains("Nota księgowa NK/2026/1", "nie podlega VAT")
                .doesNotContain("Faktura", "8%");
    }

    @Test
    void suchNotesNeverReachTheTaxOffice() {
        billAndCorrectTheSellersOwnUnit();

        assertThat(utility.export("vat").rows()).isEmpty();
        assertThat(utility.command("export jpk", "--month", "2026-03").out()).doesNotContain("NK/");
        assertThat(Disk.files(utility.folder.resolve("output")))
                .noneMatch(file -> file.toString().endsWith(".xml"));
    }

    @Test
    void suchNotesBearNoInterest() {
        billAndCorrectTheSellersOwnUnit();
        utility.write("input/payments.csv", "id,date,account,amount", "1,2026-04-01,P,1");

        assertThat(utility.command("interest", "--date", "2026-12-20")
                        .succeeded()
                        .out())
                .contains("Letters: 0");
    }

    @Test
    void aBackDatedChangeOfInternalTurnsAnInvoiceIntoANote() {
        utility.run("2026-03-02");
        payerIs(PAYER, PAYER + ";internal=tak;valid_from=2026-01-01").correct("2026-03-03", "--all");

        assertThat(ledger())
                .containsExactly(
                        "FV/2026/1  P 26.10 2.09", "KOR/2026/1 FV/2026/1 P -26.10 -2.09", "NK/2026/1  P 26.10 0.00");
        assertSound();
    }

    @Test
    void aThousandAddressesAcrossChunksAndThreadsGiveOneInvoiceThatKsefTakes() {
        List<String> ids = IntStream.range(0, 1200).mapToObj("%04d"::formatted).toList();
        accounts(
                        utility,
                        Stream.concat(
                                        Stream.of(PAYER),
                                        ids.stream().map(id -> id + (id.endsWith("7") ? "" : ";payer=P")))
                                .toArray(String[]::new))
                .write(
                        "input/unmetered.csv",
                        Stream.concat(
                                        Stream.of("account,norm,units"),
                                        ids.stream().map(id -> id + ",m3,0.3051"))
                                .toArray(String[]::new))
                .run("2026-03-02");

        assertThat(utility.last("ledger").rows()).hasSize(121);
        assertThat(utility.last("ledger").where("account", "P").only("net")).isEqualTo("42282.00");
        assertThat(Pdfs.textIn(utility.pdf("FV/2026/1"), 0, 0, 210, 297))
                .contains("Liczba adresów: 1080", "45 664,56", "Zestawienie według adresów");
        assertSound();
    }
}
