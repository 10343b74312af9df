package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.InBrowser;
import pl.zdroj.testing.BankFiles;
import pl.zdroj.testing.Utility;
import pl.zdroj.testing.Zips;

/** Anna's invoice FV/2026/1 is for 356.40. */
class BankUploadCheck extends InBrowser {
    @TempDir
    Path folder;

    @Test
    void aTableWithNoHeaderIsMappedOnScreenAndRemembered() throws IOException {
        serve(Utility.small(folder).run("2026-03-02"), "2026-03-15");

        upload("wyciagi.csv", "FV/2026/1;100,00;05.03.2026;MA", "Opłata;3,00;05.03.2026;WN")
                .sees("Kolumna 2", "100,00")
                .inspect("bank-columns")
                .press("Dalej", "title.0", "title", "title.1", "amount", "title.2", "date", "title.3", "direction")
                .press("Wczytaj plik");
        upload("wyciagi 2.csv", "FV/2026/1;50,00;06.03.2026;MA").press("Wczytaj plik");

        assertThat(utility.export("balances").only("balance")).isEqualTo("206.40");
    }

    @Test
    void aZipShowsWhichOfItsFilesIsFaulty() throws IOException {
        serve(Utility.small(folder).run("2026-03-02"), "2026-03-15");
        utility.write("desk/wyciagi.zip", Zips.of("1.sta", BankFiles.mt940("05|100.00||~20FV/2026/1"), "2.sta", ""));

        anna.open("files")
                .press("Prześlij", "file", folder.resolve("desk/wyciagi.zip").toString())
                .sees("2.sta, wiersz 1: Plik jest pusty")
                .inspect("bank-zip")
                .press("Wczytaj plik");

        assertThat(utility.export("balances").only("balance")).isEqualTo("256.40");
    }
}
