package pl.zdroj.register.bank;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Utility;
import pl.zdroj.testing.Zips;

/** Invented files in the layouts of the banks' exports, from the folder to the books. Every invoice is for 76.78. */
class BankFilesTest {
    @TempDir
    Path folder;

    private Utility billed(String name) {
        return BankFaultsTest.layOut(name, folder).run("2026-11-02");
    }

    private static Utility imported(Utility utility, String day) {
        utility.command("import", "--date", day).succeeded();
        return utility;
    }

    private static List<String> paid(Utility utility) {
        return utility.export("journal")
                .where("kind", "payment")
                .where("role", "receivables")
                .show("account", "credit");
    }

    @ParameterizedTest
    @CsvSource({
        "bank-csv-headings,1001 1002 1003 1004 1005",
        "bank-csv-no-header,1001",
        "pekao-exp,1001",
        "ing-title-cut,1012"
    })
    void theRightAccountsArePaidWithNoMapping(String name, String accounts) {
        Utility utility = imported(billed(name), "2026-11-16");

        assertThat(paid(utility))
                .containsExactlyInAnyOrderElementsOf(Stream.of(accounts.split(" "))
                        .map(account -> account + " 76.78")
                        .toList());
        assertThat(utility.last("suspense").rows()).isEmpty();
        assertThat(utility.last("rejected").rows()).isEmpty();
    }

    @Test
    void pkosTitleIsFoundInAnUnnamedColumnAndALaterMappingBooksNothingAgain() {
        Utility utility = imported(billed("pko-csv-columns"), "2026-11-16");
        imported(utility.write("mapping.yaml", Disk.text(folder.resolve("mapping-later.yaml"))), "2026-11-17");

        assertThat(paid(utility)).containsExactly("1001 76.78");
        assertThat(utility.export("suspense").rows()).isEmpty();
    }

    @Test
    void oneTransferInPekaosExportAndInItsTableIsBookedOnce() {
        Utility utility = billed("pekao-exp")
                .write(
                        "input/bank/a.csv",
                        "Data księgowania;Nadawca / Odbiorca;Tytułem;Kwota operacji;Numer referencyjny",
                        "05.11.2026;NADAWCA PRÓBNY;OPŁATA ZA WODĘ FV/2026/1;76,78;0000000006");

        assertThat(paid(imported(utility, "2026-11-16"))).containsExactly("1001 76.78");
    }

    @Test
    void droppingAMappingThatNamedFewerColumnsBooksNothingAgain() {
        Utility utility = billed("alior-payer")
                .write(
                        "input/bank/a.csv",
                        "Data transakcji;Nazwa nadawcy;Szczegóły transakcji;Kwota",
                        "05.11.2026;JAN;FV/2026/1;76,78")
                .write("mapping.yaml", "bank:", "  columns: {Data transakcji: date, Szczegóły transakcji: title}");
        imported(utility, "2026-11-16");
        Disk.delete(folder.resolve("mapping.yaml"));

        assertThat(paid(imported(utility, "2026-11-17"))).containsExactly("1001 76.78");
    }

    @Test
    void outgoingOrdersAreRefused() {
        Utility utility = imported(billed("elixir-orders"), "2026-11-16");

        assertThat(paid(utility)).isEmpty();
        assertThat(utility.last("rejected").only("message")).contains("orders for outgoing transfers");
    }

    @Test
    void aliorsPayerIsWholeAndNoPartOfTheTitle() {
        assertThat(imported(billed("alior-payer"), "2026-11-16")
                        .export("suspense")
                        .show("amount", "payer", "title"))
                .containsExactly("76.78 WSPOLNOTA MIESZKANIOWA LIPOWA 45 OPLATA ZA WODE");
    }

    private Utility withAZipOfFourFiles() {
        String header = "Data;Kwota;Tytuł\n";
        Utility utility = billed("alior-payer")
                .write(
                        "input/bank/listopad.zip",
                        Zips.of(
                                "1.csv",
                                header + "05.11.2026;76,78;FV/2026/1\n",
                                "2.csv",
                                header + "06.11.2026;x1;FV/2026/1\n",
                                "3.csv",
                                header + "07.11.2026;x2;FV/2026/1\n",
                                "4.csv",
                                header));
        return imported(utility, "2026-11-16");
    }

    @Test
    void aZipsSoundFileIsBookedBesideFaultyOnes() {
        assertThat(paid(withAZipOfFourFiles())).containsExactly("1001 76.78");
    }

    @Test
    void eachOfAZipsFilesThatGaveNothingIsNamed() {
        Utility utility = withAZipOfFourFiles();

        assertThat(utility.last("rejected").show("file", "message"))
                .map(row -> row.replaceFirst(": Kwota.*", ""))
                .containsExactly("bank/listopad.zip 2.csv, line 2", "bank/listopad.zip 3.csv, line 2");
        assertThat(utility.last("warnings").show("message"))
                .anyMatch(warning -> warning.startsWith("bank/listopad.zip/4.csv holds no operations"));
    }

    @Test
    void mapNumbersTheColumnsOfAFileWithNoHeader() {
        Utility utility = billed("elixir-orders").write("input/bank/a.csv", "FV/2026/1;76,78;05.11.2026");

        assertThat(utility.command("map", folder.resolve("input/bank/a.csv").toString())
                        .succeeded()
                        .out())
                .contains("bank:", "# '2': ignore  # or the column that it is: 76,78");

        imported(utility.write("mapping.yaml", "wyciagi:", "  columns: {1: tytuł, 2: kwota, 3: data}"), "2026-11-16");
        assertThat(paid(utility)).containsExactly("1001 76.78");
    }
}
