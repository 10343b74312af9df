package pl.zdroj.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Utility;

/** What a console finds after a command beside it has issued FV/2026/1, to a customer with markup in her name. */
class LookingUpTest {
    private static final String JOURNAL = "finance/export?export=journal&from=2026-03-01&to=2026-03-31&do=csv";

    @AutoClose
    private static OpenConsole console;

    @BeforeAll
    static void billBesideTheConsole(@TempDir Path folder) throws IOException {
        console = OpenConsole.on(
                "2026-03-02",
                Utility.small(folder).replace("input/accounts.csv", "Anna Wróbel", "<b>Żaneta</b> Wróbel"));
        console.utility.run("2026-03-02");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zaneta+lak", "m1", "fv/2026/1"})
    void aCustomerIsFoundByNameMeterOrInvoice(String query) {
        assertThat(console.anna.page("accounts?q=" + query).text()).contains("<b>Żaneta</b> Wróbel");
    }

    @Test
    void aWildcardInASearchIsPlainText() {
        assertThat(console.anna.page("accounts?q=%25'aneta").text()).doesNotContain("Wróbel");
    }

    @Test
    void aViewerMayReadTheMetrics() {
        assertThat(console.metricsFor("jan").body())
                .contains("zdroj_documents 1.0", "zdroj_holds{reason=\"no_group\"} 0.0");
    }

    @Test
    void aScriptsExportHasTheFilesColumns() {
        assertThat(console.anna.get(JOURNAL).body())
                .startsWith("entry,date,kind,")
                .contains("invoice", "receivables");
    }

    @Test
    void thePagesExportIsInTheReadersWords() {
        Visitor polish = console.visitor("anna");
        polish.get("language/pl");

        assertThat(polish.get(JOURNAL + "&words").body())
                .startsWith("Zapis,Data,Rodzaj,")
                .contains("faktura", "rozrachunki z odbiorcami");
    }
}
