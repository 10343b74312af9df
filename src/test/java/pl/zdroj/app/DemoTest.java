package pl.zdroj.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.PdfA;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

/** The demo, billed once, and its documents looked at as a customer would. */
class DemoTest {
    private static Utility demo;

    @BeforeAll
    static void billTheDemo(@TempDir Path folder) {
        demo = new Utility(folder);
        demo.zdroj("init", folder.toString(), "--demo").succeeded();
        demo.run("2026-11-16");
    }

    private static Path invoiceOf(String account) {
        return demo.pdf(
                demo.all("ledger").where("account", account).show("number").get(0));
    }

    @Test
    void itUsesEveryChannelAndHoldsThreeAccounts() {
        assertThat(demo.last("ledger").show("delivery")).contains("paper", "email", "ksef");
        assertThat(demo.holds()).containsExactly("0113 no_group", "0208 reading_backwards", "0210 implausible_usage");
        assertThat(demo.last("rejected").rows()).isEmpty();
    }

    @Test
    void anInvoiceHasWhatTheVatActAsksForOnOnePage() {
        assertThat(Pdfs.pages(invoiceOf("0101"))).isEqualTo(1);
        assertThat(Pdfs.text(invoiceOf("0101")))
                .contains(
                        "Faktura FV/2026/1",
                        "Data wystawienia: 16.11.2026",
                        "01.09.2026 – 31.10.2026",
                        "NIP 1111111111",
                        "Anna Wróbel",
                        "woda WK4, ścieki KK2",
                        "31.08.2026 1000,000 31.10.2026 1020,000 odczyt 20,000",
                        "Dostarczanie wody WK4 01.09.2026 – 16.10.2026 15,082 m³ 5,87 88,53 8%",
                        "8% 365,09 29,21 394,30",
                        "trzysta dziewięćdziesiąt cztery złote 30/100",
                        "Termin płatności: 07.12.2026",
                        "Cena litra wody 0,64 gr",
                        "ścieki: 1,25 gr za litr",
                        "Pogotowie wod.-kan.: 994");
    }

    @Test
    void thePaymentCodeScans() {
        assertThat(Pdfs.qrCodes(invoiceOf("0101")))
                .containsExactly("1111111111|PL|31109010140001000000000101|039430|Wodociągi Przykładow|FV/2026/1|||");
    }

    @Test
    void theEnvelopesWindowShowsTheMailingAddressAndNothingElse() {
        assertThat(Pdfs.textIn(invoiceOf("0104"), 110, 50, 80, 34))
                .endsWith("ul. Długa 8/2 00-950 Wzorów")
                .isEqualTo(Pdfs.textIn(invoiceOf("0104"), 100, 39, 100, 50));
        assertThat(Pdfs.textIn(invoiceOf("0207"), 110, 50, 80, 34))
                .startsWith("Browar Rzemieślniczy „Trzy Źródła” Wróbel i Wspólnicy spółka komandytowa ul.");
    }

    @ParameterizedTest
    @CsvSource({"0203, Jiří Dvořáček", "0204, Олена Соловйова-Їжак", "0205, Jürgen Weißmüller"})
    void foreignNamesPrint(String account, String name) {
        assertThat(Pdfs.text(invoiceOf(account))).contains(name);
    }

    @Test
    void manyLinesGoOnToASecondPageAndASurchargeShowsItsSample() {
        Path dairy = demo.pdf(
                demo.all("ledger").where("account", "0122").show("number").get(1));

        assertThat(Pdfs.text(dairy))
                .contains("strona 2 z 2", "08.10.2026 1420 mg/l 1200 mg/l 15,81 zł/kg 3,4782 138,930");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0101", "0122", "0204"})
    void invoicesArePdfA(String account) throws Exception {
        PdfA.assertConforms(invoiceOf(account));
    }

    @Test
    void aLongForeignNameGivesPdfA(@TempDir Path folder) throws Exception {
        Utility utility = Utility.small(folder)
                .replace("input/accounts.csv", "Anna Wróbel", "Nguyễn Олена " + "Ż".repeat(480))
                .run("2026-03-02");

        assertThat(Pdfs.text(utility.pdf("FV/2026/1"))).contains("Nguyễn Олена");
        PdfA.assertConforms(utility.pdf("FV/2026/1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "the group|group WK4, because class = household",
                "the opening reading|opens at 1000.000 on 2026-08-31",
                "the tariff's month|(15 days), from tariff month 13",
                "the split|15.081967, rounded to 15.082",
                "a line's rounding|15.082 × 5.87 zł = 88.53134, rounded to 88.53 zł",
                "the VAT|= 29.2072, rounded once to 29.21 zł"
            })
    void explainTellsEachStepOfAnInvoice(String step, String words) {
        assertThat(demo.command("explain", "--number", "FV/2026/1").succeeded().out())
                .as(step)
                .contains(words);
    }

    @Test
    void explainNamesAnAccountsHold() {
        assertThat(demo.command("explain", "--account", "0208").succeeded().out())
                .contains("held (reading_backwards)");
    }

    @Test
    void anAccountTypedWithoutItsZerosGetsAHint() {
        assertThat(demo.command("explain", "--account", "208").refusal()).contains("leading zeros");
    }

    @Test
    void theLaterFilesBringCorrectionsAndEndTheHolds(@TempDir Path folder) {
        Disk.copy(demo.folder, folder);
        Utility later = new Utility(folder).write("job.yaml", Disk.bytes(folder.resolve("job-later.yaml")));

        later.correct("2026-11-23", "--all");
        assertThat(later.last("ledger").show("account")).containsExactly("0101", "0202", "0207", "0305");
        assertThat(later.run("2026-11-23").holds()).isEmpty();
    }

    @Test
    void anInvoiceWithALogoIsUnder30Kilobytes() {
        assertThat(Disk.bytes(invoiceOf("0101")).length).isLessThan(30_000);
    }
}
