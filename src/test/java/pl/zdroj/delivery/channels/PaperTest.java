package pl.zdroj.delivery.channels;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

class PaperTest {
    private Utility utility;

    @BeforeEach
    void billFour(@TempDir Path folder) {
        utility = Utility.small(folder)
                .append("job.yaml", "paper: {documents_per_file: 3}")
                .append(
                        "input/accounts.csv",
                        Utility.account("002").replace("ul. Łąkowa 1", "Łąkowa 10"),
                        Utility.account("003").replace("Łąkowa 1", "Łąkowa 2"),
                        Utility.account("004").replace("00-901", "00-100"))
                .write("input/unmetered.csv", "account,norm,units", "002,m3,1", "003,m3,1", "004,m3,1")
                .run("2026-03-02");
    }

    private Path print(String name) {
        return utility.folder.resolve("output/print/" + name);
    }

    @Test
    void filesAreBoundedSortedAndSafeForBothSides() {
        utility.at("2026-03-09T12:00:00Z").command("send").succeeded();
        assertThat(Csv.of(print("2026-03-09_0001.csv")).show("account", "first_page", "sheets", "late"))
                .containsExactly("004 1 1 ", "001 3 1 ", "003 5 1 ");
        assertThat(Csv.of(print("2026-03-09_0002.csv")).only("account")).isEqualTo("002");
        assertThat(Pdfs.pages(print("2026-03-09_0001.pdf"))).isEqualTo(6);
        assertThat(Pdfs.text(print("2026-03-09_0001.pdf")))
                .containsSubsequence("Faktura FV/2026/4", "Faktura FV/2026/1", "Faktura FV/2026/3");
    }

    @Test
    void underFourteenDaysToPayIsFlagged() {
        assertThat(utility.at("2026-03-10T12:00:00Z")
                        .command("send")
                        .succeeded()
                        .out())
                .contains("With under 14 days left to pay: 4");
        assertThat(Csv.of(print("2026-03-10_0002.csv")).only("late")).isEqualTo("yes");
    }

    @Test
    void aFailedSendingWritesTheSameFileNextTime() {
        utility.at("2026-03-03T12:00:00Z").write("output/print", "in the way");
        assertThat(utility.command("send").status()).isEqualTo(1);
        utility.delete("output/print")
                .at("2026-03-04T12:00:00Z")
                .command("send")
                .succeeded();
        assertThat(Disk.files(print("")))
                .map(FileNames::name)
                .containsExactly(
                        "2026-03-03_0001.csv", "2026-03-03_0001.pdf", "2026-03-04_0002.csv", "2026-03-04_0002.pdf");
    }

    @Test
    void aCopyGoesToTheMendedAddressBehindACoveringLetter() {
        utility.at("2026-03-03T12:00:00Z").command("send").succeeded();
        byte[] issued = Disk.bytes(utility.pdf("FV/2026/2"));
        utility.replace("input/accounts.csv", "Łąkowa 10", "Polna 7")
                .command("outbox", "--number", "FV/2026/2", "--resend", "--reason", "Zwrot z poczty")
                .succeeded();
        utility.command("send").succeeded();
        assertThat(Csv.of(print("2026-03-03_0003.csv")).show("street", "first_page", "sheets"))
                .containsExactly("Polna 7 1 2");
        assertThat(Pdfs.text(print("2026-03-03_0003.pdf")))
                .containsSubsequence("Pismo przewodnie", "Polna 7", "Faktura FV/2026/2", "Łąkowa 10");
        assertThat(utility.pdf("FV/2026/2")).hasBinaryContent(issued);
    }
}
