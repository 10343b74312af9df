package pl.zdroj.reports.customer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.Disk;

/** The zip that a customer gets on asking for their data. */
class CustomersDataTest extends TwoCustomers {
    private static final String DAY = "2026-03-05";

    private FileSystem annasData() throws IOException {
        Path zip = folder.resolve("001.zip");
        utility.command("customer data", "--account", "001", "--out", zip.toString())
                .succeeded();
        return FileSystems.newFileSystem(zip);
    }

    private void disputeOverpayAndAskForARefund() {
        utility.prepare(() -> {
            utility.run("2026-03-02");
            on(DAY, "debt dispute", "--account", "001", "--number", "FV/2026/1").succeeded();
            dated(DAY, "cash take", "--account", "001", "--amount", "456.40").succeeded();
            on(DAY, "refunds ask", "--account", "001", "--to", "PL" + ANNAS_BANK)
                    .succeeded();
        });
    }

    private void sellToEwa() {
        today("2026-03-20");
        utility.prepare(() -> {
            utility.run("2026-03-02")
                    .command("customer edit", "--account", "001", "--set", "email=anna@example.com")
                    .succeeded();
            dated(
                            "2026-03-10",
                            "customer transfer",
                            "--account",
                            "001",
                            "--to",
                            "003",
                            "--reading",
                            "124",
                            "--set",
                            "name=Ewa Lis")
                    .succeeded();
            utility.append("input/readings.csv", "M1,2026-03-19,777").run("2026-03-20");
        });
    }

    @Test
    void itHasTheirRefundsAndAgreements() throws IOException {
        disputeOverpayAndAskForARefund();

        try (FileSystem files = annasData()) {
            assertThat(Disk.text(files.getPath("refunds.csv"))).contains("100.00", "1140 2004");
            assertThat(Disk.text(files.getPath("arrangements.csv"))).contains("FV/2026/1");
        }
    }

    @Test
    void itCanBeHadInPolish() {
        disputeOverpayAndAskForARefund();
        Path zip = folder.resolve("pl.zip");

        utility.command("customer data", "--account", "001", "--out", zip.toString(), "--language", "pl")
                .succeeded();

        assertThat(zip).isNotEmptyFile();
    }

    @Test
    void aSellerGetsNothingOfTheNextOwners() throws IOException {
        sellToEwa();

        try (FileSystem files = annasData()) {
            assertThat(Disk.text(files.getPath("accounts.csv")))
                    .contains("anna@example.com")
                    .doesNotContain("Ewa Lis");
            assertThat(Disk.text(files.getPath("readings.csv")))
                    .contains("124.000")
                    .doesNotContain("777");
        }
    }

    @Test
    void aSellerGetsTheirDocumentsUpToTheFinalBill() throws IOException {
        sellToEwa();

        try (FileSystem files = annasData()) {
            assertThat(Disk.text(files.getPath("statement.csv"))).contains("FV/2026/3");
            assertThat(files.getPath("documents/FV-2026-1.pdf")).isNotEmptyFile();
        }
    }
}
