package pl.zdroj.reports.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.text.Words;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

class ExportTest {
    private static Utility utility;

    @BeforeAll
    static void billAndCorrect(@TempDir Path folder) {
        utility = Utility.small(folder)
                .replace("input/accounts.csv", "Anna Wróbel", "=1+1")
                .replace("tariffs/t/tariff.yaml", "2025-01-01", "2025-02-01")
                .append("job.yaml", "chart: {water: 700-01}", "jpk: {tax_office: \"1471\", email: a@example.com}")
                .write("tariffs/t/subsidies.csv", "service,group,from,to,amount", "sewage,,2026-02-01,2026-12-31,2.50")
                .run("2026-03-02")
                .replace("input/readings.csv", "120", "159")
                .correct("2026-04-01", "--all");
    }

    @Test
    void salesAreSplitAtTheTurnOfTheTariffYearAndFollowCorrections() {
        assertThat(utility.export("sales").where("group", "W").show("tariff_year", "m3", "volume_net", "fees_net"))
                .containsExactly("1 31.000 155.00 5.25", "2 28.000 140.00 4.75");
    }

    @Test
    void theSubsidyToClaimIncludesVat() {
        assertThat(utility.export("subsidies").show("group", "m3", "net", "gross"))
                .containsExactly("S 28.000 70.00 75.60");
    }

    @Test
    void daysSelectDocumentsAndTheChartNamesLedgerAccounts() {
        assertThat(utility.export("vat", "--from", "2026-03-03").only("number")).isEqualTo("KOR/2026/1");
        assertThat(utility.export("journal", "--to", "2026-03-31")
                        .where("role", "water")
                        .show("ledger_account", "credit"))
                .containsExactly("700-01 110.00");
        assertThat(utility.export("statement", "--account", "001", "--month", "2026-04")
                        .show("kind", "balance"))
                .containsExactly("brought_forward 330.77", "correction 912.60");
    }

    private static Row firstRowOfTheVatWorkbook(Path folder) throws IOException {
        Path file = folder.resolve("vat.xlsx");
        utility.command("export vat", "--out", file.toString()).succeeded();
        assertThat(Disk.files(folder)).containsExactly(file);
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            return workbook.getFirstSheet().read().get(1);
        }
    }

    @Test
    void aWorkbooksCellsAreTyped(@TempDir Path folder) throws IOException {
        Row row = firstRowOfTheVatWorkbook(folder);

        assertThat(row.getCell(2).asDate().toLocalDate()).isEqualTo("2026-03-02");
        assertThat(row.getCell(9).asNumber()).isEqualByComparingTo("330.77");
    }

    @Test
    void aNameNeverBecomesAFormula(@TempDir Path folder) throws IOException {
        Row row = firstRowOfTheVatWorkbook(folder);

        assertThat(row.getCell(4).asString()).isEqualTo("=1+1");
        assertThat(row.getCell(4).getFormula()).isNull();
    }

    @Test
    void jpkHasTheMonthsSalesWithAWordOnWhatItLacks() {
        Result jpk = utility.command("export jpk", "--from", "2026-03-01", "--to", "2026-03-31")
                .succeeded();

        assertThat(jpk.out()).contains("<BFK>1</BFK>", "<K_17>306.27</K_17>", "<PodatekNalezny>67.60</PodatekNalezny>");
        assertThat(jpk.err()).contains("Purchases", "declaration");
    }

    @Test
    void jpkNeedsAMonth() {
        assertThat(utility.command("export jpk").refusal()).contains("one whole month");
    }

    @ParameterizedTest
    @CsvSource({"nowhere/vat.csv, nowhere", "vat.pdf, 'csv, xlsx'"})
    void aFileThatCannotBeWrittenIsRefused(String file, String hint) {
        assertThat(utility.command("export vat", "--out", file).refusal()).contains(hint);
    }

    @Test
    void everyExportHasItsOwnNameAndATitleAndIsInTheHelp() {
        assertThat(Export.names()).doesNotHaveDuplicates();
        assertThat(Export.all())
                .allSatisfy(export -> assertThat(Words.message("export." + export.name()))
                        .as(export.name())
                        .isPresent());
        assertThat(utility.command("export vat", "--help").succeeded().out()).contains(Export.names());
    }
}
