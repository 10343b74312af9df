package pl.zdroj.register.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Utility;
import pl.zdroj.testing.Xlsx;

/** Files as offices write them. Every invoice is 7.541 × 5.87 + 2.459 × 5.91 + 12.29 = 71.09 net, and 76.78 with VAT. */
class OfficeFilesTest {
    @TempDir
    Path folder;

    private Utility billed(String name) {
        Disk.copy(Path.of("input/tariffs/kepno-2025"), folder.resolve("tariffs/kepno-2025"));
        Disk.copy(Path.of("src/test/resources/faults", name), folder);
        return new Utility(folder).run("2026-11-02");
    }

    @ParameterizedTest
    @CsvSource({"xlsx-iso-dates, 2", "xlsx-two-row-header, 1"})
    void theReadingsAreFound(String name, int invoices) {
        Utility utility = billed(name);

        assertThat(utility.last("ledger").show("gross")).hasSize(invoices).containsOnly("76.78");
        assertThat(utility.last("rejected").rows()).isEmpty();
    }

    /** September's column counts too, so 5.25 + 4.75 × 16/31 = 7.702 m³ have the old price: 45.21 + 13.58 + 12.29 = 71.08 net. */
    @Test
    void eachMonthsColumnIsTheStateAtItsEnd() {
        Utility utility = billed("apator-months");

        assertThat(utility.export("readings").show("date", "value"))
                .containsExactly("2026-08-31 100.000", "2026-09-30 105.250", "2026-10-31 110.000");
        assertThat(utility.last("ledger").show("gross")).containsExactly("76.77");
    }

    @Test
    void aPriceWhoseFormulaHasNoResultIsNotTheItemsPrice() {
        Utility utility = billed("xlsx-uncached-formula");

        assertThat(utility.last("ledger").rows()).isEmpty();
        assertThat(utility.last("rejected").show("line", "column")).containsExactly("2 price");
    }

    /** 20 m³ at 5.00 and 10.00, and two fees of 15.00. */
    @Test
    void aTariffsWorkbookHasItsMergedAndComputedPrices() {
        Xlsx prices = new Xlsx()
                .row("Grupa", "Usługa", "Od miesiąca", "Cena", "", "Abonament")
                .row("", "", "", "netto", "brutto")
                .row(
                        "W",
                        "woda",
                        "1",
                        Xlsx.formula("5.0009", "0.00"),
                        Xlsx.formula("5.401", "0.00"),
                        Xlsx.number("15", "0.00\\ \"zł\""))
                .row("S", "ścieki", "", "10", "10,80")
                .merge("A1:A2", "D1:E1", "C3:C4", "F3:F4");
        Utility utility =
                Utility.small(folder).delete("tariffs/t/prices.csv").write("tariffs/t/prices.xlsx", prices.bytes());

        assertThat(utility.run("2026-03-02").last("ledger").show("net")).containsExactly("330.00");
    }

    @Test
    void anAccountsWorkbookHasItsMasksAndAMetersItsPercentages() {
        Xlsx accounts = new Xlsx()
                .row((Object[])
                        "account,name,street,postcode,city,area,class,services,cycle,delivery,start,nip".split(","))
                .row(
                        Xlsx.number("1", "000"),
                        "Anna",
                        "Polna 1",
                        Xlsx.number("901", "00\\-000"),
                        "Wieś",
                        "town",
                        "household",
                        "both",
                        "2",
                        "paper",
                        "2026-01-01",
                        Xlsx.number("2222222222", "000\\-000\\-00\\-00"));
        Xlsx meters = new Xlsx()
                .row("meter", "account", "role", "installed", "share")
                .row(Xlsx.number("1", "\"M\"0"), "001", "main", "2025-01-01", Xlsx.number("1", "0%"));
        Utility utility = Utility.small(folder)
                .delete("input/accounts.csv")
                .delete("input/meters.csv")
                .write("input/accounts.xlsx", accounts.bytes())
                .write("input/meters.xlsx", meters.bytes())
                .run("2026-03-02");

        assertThat(utility.last("ledger").show("account", "nip", "gross")).containsExactly("001 2222222222 356.40");
        assertThat(utility.export("accounts").show("postcode")).containsExactly("00-901");
    }

    @Test
    void rowsInMazoviaAreRejected() {
        assertThat(billed("mazovia").last("rejected").show("message"))
                .hasSize(4)
                .allMatch(message -> message.contains("Mazovia"));
    }
}
