package pl.zdroj.register.readings;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

class RoutesTest {
    private Utility utility;

    @BeforeEach
    void twoRoutes(@TempDir Path folder) {
        utility = accounts(
                        Utility.small(folder),
                        "001;route=A;street=ul. Polna 10",
                        "002;route=a;street=ul. Polna 2",
                        "003;route=B;building=B1",
                        "004;building=B1",
                        "B1",
                        "005;route=B;street=ul. Łąkowa 3")
                .write(
                        "input/meters.csv",
                        "meter,account,role,installed,place",
                        "M1,001,main,2025-01-01,piwnica",
                        "007,002,main,2025-01-01")
                .write(
                        "input/readings.csv",
                        Utility.READINGS,
                        "M1,2025-10-31,80",
                        "M1,2025-12-31,100",
                        "007,2025-12-31,7")
                .write("input/unmetered.csv", "account,norm,units", "003,m3,1", "004,m3,1", "B1,m3,5", "005,m3,1");
    }

    private List<String> billed(String date, String... options) {
        utility.command("run", ArrayUtils.addAll(options, "--date", date)).succeeded();
        return utility.last("ledger").show("account");
    }

    @Test
    void aRouteIsBilledWithWhatItsBuildingsNeedAndOtherHoldsStayListed() {
        assertThat(billed("2026-03-01", "--route", "A")).isEmpty();
        assertThat(billed("2026-03-01", "--route", "B")).containsExactly("003", "004", "005", "B1");
        assertThat(utility.holds()).containsExactly("001 reading_missing", "002 reading_missing");
    }

    @Test
    void aDatedRowMovesAnAccountToAnotherRouteOnItsDay() {
        accounts(utility, "005;route=B", "005;route=C;valid_from=2026-03-05", "004;route=C;start=2026-06-01");

        assertThat(billed("2026-03-04", "--route", "C")).isEmpty();
        assertThat(billed("2026-03-05", "--route", "C")).containsExactly("005");
    }

    @Test
    void aSellerGetsTheFinalBillAtTheCounterOnTheLastDay() {
        accounts(utility, "001;end=2026-02-10", "005;end=2026-02-10").append("input/readings.csv", "M1,2026-02-10,112");

        assertThat(billed("2026-02-10")).isEmpty();
        assertThat(billed("2026-02-10", "--account", "001")).containsExactly("001");
        assertThat(utility.water()).containsExactly("FV/2026/1 12.000");
    }

    @Test
    void aMistypedRouteOrAccountBillsNobody() {
        assertThat(utility.command("run", "--route", "B", "--route", "C", "--date", "2026-03-01")
                        .refusal())
                .contains("No account is on the route C. The routes are: A, B", "nobody was billed");
        assertThat(utility.command("run", "--account", "5", "--date", "2026-03-01")
                        .refusal())
                .contains("leading zeros");
        assertThat(utility.all("ledger").rows()).isEmpty();
        assertThat(billed("2026-03-01")).contains("005");
    }

    @Test
    void theSheetIsInAddressOrderWithTheRangeToExpect() {
        utility.command("import", "--date", "2026-02-27").succeeded();
        Path pdf = utility.folder.resolve("a.pdf");
        utility.command("export route", "--route", "A", "--as-of", "2026-03-02", "--out", pdf.toString())
                .succeeded();

        // 20 m³ in 61 days, so 61 more days should add 10 to 40.
        assertThat(utility.export("route", "--route", "A", "--as-of", "2026-03-02")
                        .show("address", "meter", "place", "last_value", "expected_from", "expected_to", "date"))
                .containsExactly(
                        "ul. Polna 2 007  7.000 7  2026-03-02", "ul. Polna 10 M1 piwnica 100.000 110 141 2026-03-02");
        assertThat(Pdfs.text(pdf))
                .containsSubsequence("Trasa A", "Polna 2", "od 7", "Polna 10", "110 – 141", "piwnica");
        assertThat(utility.command("export route", "--route", "Z").refusal()).contains("The routes are: A, B");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pl", "en"})
    void theWorkbookImportsOnceFilledInAndEmptyCellsAreUnread(String language) throws IOException {
        utility.command("import", "--date", "2026-02-27").succeeded();
        Path sheet = utility.folder.resolve("input/odczyty-A.xlsx");
        utility.command(
                        "export route",
                        "--route",
                        "A",
                        "--as-of",
                        "2026-02-28",
                        "--out",
                        sheet.toString(),
                        "--language",
                        language)
                .succeeded();
        try (FileSystem zip = FileSystems.newFileSystem(sheet)) {
            Path cells = zip.getPath("xl/worksheets/sheet1.xml");
            Files.writeString(
                    cells, Files.readString(cells).replaceFirst("(<c r=\"M2\".*?</c>)", "$1<c r=\"N2\"><v>19</v></c>"));
        }

        assertThat(billed("2026-03-01", "--route", "A")).containsExactly("002");
        assertThat(utility.water()).containsExactly("FV/2026/1 12.000");
        assertThat(utility.last("rejected").rows()).isEmpty();
        assertThat(utility.last("warnings").rows()).isEmpty();
    }
}
