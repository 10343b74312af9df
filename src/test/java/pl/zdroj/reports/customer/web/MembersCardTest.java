package pl.zdroj.reports.customer.web;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.OpenConsole;
import pl.zdroj.testing.Utility;

class MembersCardTest {
    @Test
    void itShowsOnlyTheMembersShareOfThePayersInvoice(@TempDir Path folder) throws IOException {
        Utility utility = accounts(Utility.small(folder), "001", "002;payer=001;name=Jan Kos")
                .append("input/meters.csv", "M2,002,main,2025-01-01")
                .append("input/readings.csv", "M2,2025-12-31,0", "M2,2026-02-28,10")
                .run("2026-03-02");

        try (OpenConsole console = OpenConsole.on("2026-05-04", utility)) {
            // 10 m³ at 15.00 and 30.00 of fees, with 8% VAT, out of 550.80.
            assertThat(console.anna.page("accounts/one?id=002").text())
                    .contains("194.40", "payer 001")
                    .doesNotContain("550.80");
            assertThat(console.anna.page("accounts/one?id=001").text()).contains("550.80");
        }
    }
}
