package pl.zdroj.runs.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.testing.SetClock;
import pl.zdroj.testing.Utility;

class AnotherNamePagesTest {
    private static final String NOW = "2026-04-10T10:00:00Z";

    @Test
    void theHoldsPageOffersBothAnswers(@TempDir Path folder) throws IOException {
        Utility utility = Utility.small(folder).at(NOW).run("2026-03-02");
        accounts(utility, "001;name=Ewa Lis").run("2026-04-10");

        try (WebConsole console = Visitor.consoleOf(utility, new SetClock(Instant.parse(NOW)))) {
            Visitor clerk = new Visitor(console);
            clerk.logIn("anna", Visitor.PASSWORD);

            assertThat(clerk.get("holds/one?id=001").body())
                    .contains("The same customer, a new name", "/accounts/sale?id=001")
                    .doesNotContain("zdroj customer");
            assertThat(clerk.get("accounts/sale?id=001").body()).contains("Anna Wróbel", "value=\"Ewa Lis\"");

            clerk.post("holds/rename", "id", "001", "do", "same_customer");

            assertThat(clerk.get("holds").body()).doesNotContain("Ewa Lis");
        }
        assertThat(utility.export("accounts").only("known_as")).isEqualTo("Anna Wróbel | Ewa Lis");
    }
}
