package pl.zdroj.invoicing.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.runs.jobs.ChargesTest;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

/** The water comes to 356.40 zł, so works of 14,643.60 zł at no VAT make exactly 15,000 zł. */
class SplitPaymentTest {
    private static final String WORDS = "mechanizm podzielonej płatności";

    private Utility utility;

    @BeforeEach
    void aFirm(@TempDir Path folder) {
        utility = accounts(Utility.small(folder), "001;class=business;nip=2222222222;delivery=ksef");
    }

    private Utility works(String marked, String price) {
        return utility.write(
                        "input/items.csv",
                        "item,from,name,unit,price,vat,podzielona płatność",
                        "works,2025-01-01,Budowa przyłącza,szt.,1,0," + marked)
                .write("input/charges.csv", ChargesTest.CHARGES, "1,001,works,1,2026-02-10,," + price);
    }

    private void assertMarked(String number, boolean marked) {
        Path xml = Disk.files(utility.folder.resolve("output")).stream()
                .filter(file -> file.endsWith(number.replace('/', '-') + "_001.xml"))
                .findFirst()
                .orElseThrow();
        assertThat(Disk.text(xml)).contains("<P_18A>" + (marked ? 1 : 2) + "<");
        assertThat(Pdfs.text(utility.pdf(number)).contains(WORDS)).isEqualTo(marked);
    }

    @ParameterizedTest
    @CsvSource({"tak, 14643.61, true", "tak, 14643.60, false", "nie, 20000, false", "'', 20000, false"})
    void aMarkedItemCountsWhenTheWholeInvoiceIsOverTheThreshold(String marked, String price, boolean required) {
        works(marked, price).run("2026-03-02");

        assertMarked("FV/2026/1", required);
    }

    @Test
    void aConsumerNeverPaysSo() {
        accounts(works("tak", "20000"), "001;delivery=ksef").run("2026-03-02");

        assertMarked("FV/2026/1", false);
    }

    /** One m³ more or less is 16.20 zł. */
    @ParameterizedTest
    @CsvSource({"14640, 121, true", "14650, 119, false", "20000, 119, true"})
    void aCorrectionIsJudgedByTheInvoiceAsCorrected(String price, String reading, boolean required) {
        works("tak", price)
                .run("2026-03-02")
                .replace("input/readings.csv", "120", reading)
                .correct("2026-03-10", "--all");

        assertMarked("KOR/2026/1", required);
    }

    @Test
    void markingAnItemLaterLeavesItsIssuedInvoiceAsItWas() {
        works("", "20000").run("2026-03-02");
        works("tak", "20000").run("2026-03-03");

        assertThat(utility.holds()).isEmpty();
        assertMarked("FV/2026/1", false);
        utility.command("verify").succeeded();
    }
}
