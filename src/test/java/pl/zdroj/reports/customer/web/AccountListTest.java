package pl.zdroj.reports.customer.web;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.OpenConsole;
import pl.zdroj.platform.table.Table;
import pl.zdroj.testing.Utility;

/** 120 customers named Zych and their number, but for Żak and =Łoś. A page holds 50. */
class AccountListTest {
    @AutoClose
    private static OpenConsole console;

    @BeforeAll
    static void serve(@TempDir Path folder) throws IOException {
        String[] rows = IntStream.rangeClosed(1, 120)
                .mapToObj(n ->
                        "%03d;services=none;name=%s".formatted(n, n == 77 ? "Żak" : n == 78 ? "=Łoś" : "Zych " + n))
                .toArray(String[]::new);
        console = OpenConsole.on(
                "2026-03-02", accounts(Utility.small(folder), rows).run("2026-03-02"));
    }

    private static String listed(String query) {
        return console.anna.page("accounts?" + query).text();
    }

    @Test
    void namesSortByThePolishAlphabetWithNumbersByValue() {
        assertThat(listed("accounts.sort=-name"))
                .containsSubsequence("Żak", "Zych 120", "Zych 99")
                .doesNotContain("Łoś");
    }

    @Test
    void theLastPageLeadsOnlyBack() {
        assertThat(listed("accounts.page=3"))
                .contains("Zych 101", "Previous page")
                .doesNotContain("Zych 100", "Next page");
    }

    @Test
    void theListCanStartAfterAnAccount() {
        assertThat(listed("after=100")).contains("Zych 101").doesNotContain("Zych 100");
    }

    @Test
    void theFilterNeedsNoPolishLetters() {
        assertThat(listed("accounts.q=los")).contains("=Łoś").doesNotContain("Zych");
    }

    @Test
    void theDownloadHoldsTheFilteredRows(@TempDir Path folder) throws IOException {
        Path sheet = console.anna.download("accounts?accounts.q=los&download=accounts", folder.resolve("found.xlsx"));

        assertThat(new Table("found", List.of()).cells(sheet, 9).values())
                .extracting(row -> row.subList(0, 2))
                .containsExactly(List.of("Account", "Name"), List.of("078", "=Łoś"));
    }
}
