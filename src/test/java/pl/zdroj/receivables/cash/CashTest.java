package pl.zdroj.receivables.cash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Result;

class CashTest extends TwoCustomers {
    private static final String DAY = "2026-03-05";

    @Test
    void aDayAtTheDeskAgreesWithTheJournal() {
        utility.run("2026-03-02");
        assertThat(dated(DAY, "cash take", "--account", "001", "--amount", "400")
                        .out())
                .contains("Issued KP/2026/1");
        assertThat(dated(DAY, "cash take", "--account", "001", "--amount", "400")
                        .out())
                .contains("already recorded as KP/2026/1");
        dated(DAY, "cash take", "--account", "002", "--amount", "100", "--card").succeeded();
        assertThat(dated(DAY, "cash refund", "--account", "001").out()).contains("KW/2026/1", "43.60");
        assertThat(dated(DAY, "cash deposit", "--amount", "356.41").refusal()).contains("only 356.40");
        dated(DAY, "cash deposit", "--amount", "300").succeeded();
        Path pdf = folder.resolve("raport.pdf");

        assertThat(dated(DAY, "cash report", "--out", pdf.toString())
                        .succeeded()
                        .out())
                .contains("400.00 taken, 343.60 paid out, 56.40 left. By card: 100.00");

        assertThat(Pdfs.text(pdf)).contains("Stan kasy obecny 56,40", "Obroty są zgodne z dziennikiem");
        assertThat(List.of(ledger("101"), ledger("139"), ledger("149"))).containsExactly("56.40", "100.00", "300.00");
        assertThat(dated("2026-03-06", "cash report").out()).contains("56.40 zł at first");
        utility.command("cash print", "--number", "KP/2026/1", "--out", pdf.toString())
                .succeeded();
        assertThat(Pdfs.text(pdf)).contains("Dowód wpłaty KP/2026/1", "Anna Wróbel", "czterysta");
        assertSound();
    }

    @Test
    void aWrongVoucherIsUndoneByAnotherOnce() {
        utility.run("2026-03-02");
        dated(DAY, "cash take", "--account", "001", "--amount", "50").succeeded();
        assertThat(dated(DAY, "cash take", "--account", "001", "--amount", "50", "--again")
                        .err())
                .contains("already has 50.00 zł on this day");

        on(DAY, "cash cancel", "--number", "KP/2026/2").succeeded();

        assertThat(on(DAY, "cash cancel", "--number", "KP/2026/2").refusal()).contains("has been cancelled");
        assertThat(utility.export("cash").show("number", "amount", "cash_after"))
                .containsExactly("KP/2026/1 50.00 50.00", "KP/2026/2 50.00 100.00", "KW/2026/1 -50.00 50.00");
        assertThat(balances()).contains("001 306.40");
        assertSound();
    }

    @Test
    void aRequestForARefundWaitsForWhateverTheDeskHasNotPaid() {
        utility.run("2026-03-02");
        dated(DAY, "cash take", "--account", "001", "--amount", "456.40").succeeded();
        on(DAY, "refunds ask", "--account", "001", "--to", "PL" + ANNAS_BANK).succeeded();

        dated(DAY, "cash refund", "--account", "001", "--amount", "10").succeeded();
        assertThat(refunds()).containsExactly("10.00 paid", "90.00 asked");

        on(DAY, "cash cancel", "--number", "KW/2026/1").succeeded();
        assertThat(refunds()).containsExactly("10.00 cancelled", "100.00 asked");

        dated(DAY, "cash refund", "--account", "001").succeeded();
        on(DAY, "cash cancel", "--number", "KW/2026/2").succeeded();
        assertThat(refunds()).containsExactly("10.00 cancelled", "100.00 cancelled", "100.00 asked");
        assertSound();
    }

    private List<String> refunds() {
        return utility.export("refunds").show("amount", "state");
    }

    @Test
    void aCustomersDataHasTheirRefundsAndAgreements() throws IOException {
        utility.run("2026-03-02");
        on(DAY, "debt dispute", "--account", "001", "--number", "FV/2026/1").succeeded();
        dated(DAY, "cash take", "--account", "001", "--amount", "456.40").succeeded();
        on(DAY, "refunds ask", "--account", "001", "--to", "PL" + ANNAS_BANK).succeeded();
        Path zip = folder.resolve("001.zip");

        utility.command("customer data", "--account", "001", "--out", zip.toString())
                .succeeded();

        try (FileSystem files = FileSystems.newFileSystem(zip)) {
            assertThat(Files.readString(files.getPath("refunds.csv"))).contains("100.00", "1140 2004");
            assertThat(Files.readString(files.getPath("arrangements.csv"))).contains("FV/2026/1");
        }
        utility.command(
                        "customer data",
                        "--account",
                        "001",
                        "--out",
                        folder.resolve("pl.zip").toString(),
                        "--language",
                        "pl")
                .succeeded();
    }

    @Test
    void aReportForAFileOfTheWrongKindIsRefusedBeforeItIsShown() {
        Result refused = utility.run("2026-03-02")
                .command("cash report", "--out", folder.resolve("raport.txt").toString());

        assertThat(refused.refusal()).contains("pdf");
        assertThat(refused.out()).isEmpty();
    }

    @Test
    void aCollectorsListIsTakenWholeAndOnce() {
        utility.run("2026-03-02").write("lista.csv", "odbiorca;kwota", "001;10,50", "001;10,50", "02;20");
        String[] list = {"--file", folder.resolve("lista.csv").toString(), "--collector", "Trasa 3"};
        assertThat(dated(DAY, "cash collect", list).refusal()).contains("line 4", "02");
        assertThat(utility.export("cash").rows()).isEmpty();

        utility.replace("lista.csv", "02;", "002;");
        assertThat(dated(DAY, "cash collect", list).out()).contains("KP/2026/1 – KP/2026/3", "41.00");
        assertThat(dated(DAY, "cash collect", list).out()).contains("already recorded");

        assertThat(balances()).containsExactly("001 335.40", "002 174.40");
    }

    @Test
    void anOldBackupCannotUseAReceiptsNumberAgain() {
        utility.run("2026-03-02");
        String backup = folder.resolve("old.zip").toString();
        utility.command("backup", "--out", backup).succeeded();
        dated(DAY, "cash take", "--account", "001", "--amount", "50").succeeded();
        utility.delete("data").command("restore", backup);

        assertThat(dated(DAY, "cash take", "--account", "002", "--amount", "70").refusal())
                .contains("recover");

        utility.command("recover").succeeded();
        assertThat(dated(DAY, "cash take", "--account", "002", "--amount", "70").out())
                .contains("KP/2026/2");
    }
}
