package pl.zdroj.runs.changes.web;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.OpenConsole;
import pl.zdroj.testing.Html;
import pl.zdroj.testing.Utility;

/** A file has put Ewa Lis in Anna Wróbel's place, which holds the account. */
class AnotherNamePagesTest {
    @AutoClose
    private OpenConsole console;

    @BeforeEach
    void serve(@TempDir Path folder) throws IOException {
        Utility utility = Utility.small(folder).at("2026-04-10T10:00:00Z");
        utility.prepare(
                () -> accounts(utility.run("2026-03-02"), "001;name=Ewa Lis").run("2026-04-10"));
        console = OpenConsole.on("2026-04-10", utility);
    }

    @Test
    void theHoldsPageOffersARenamingOrASale() {
        Html hold = console.anna.page("holds/one?id=001");

        assertThat(hold.forms()).contains("/holds/rename");
        assertThat(hold.links()).contains("/accounts/sale?id=001");
        assertThat(hold.text()).doesNotContain("zdroj customer");
        assertThat(console.anna.get("accounts/sale?id=001").body()).contains("Anna Wróbel", "value=\"Ewa Lis\"");
    }

    @Test
    void aRenamingEndsTheHold() {
        console.anna.post("holds/rename", "id", "001", "do", "same_customer");

        assertThat(console.anna.page("holds").text()).doesNotContain("Ewa Lis");
        assertThat(console.utility.export("accounts").only("known_as")).isEqualTo("Anna Wróbel | Ewa Lis");
    }
}
