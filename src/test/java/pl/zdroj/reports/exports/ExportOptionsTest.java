package pl.zdroj.reports.exports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.Result;

class ExportOptionsTest extends TwoCustomers {
    private void billAFarmWithItsOwnLedgerAccount() {
        accounts(utility, "001", "002;class=farm")
                .append("job.yaml", "chart: {water_fee: 701-9, classes: {farm: {water: 701-2}}}")
                .run("2026-03-02");
    }

    @Test
    void salesCanGoByTheDaysOfService() {
        billAFarmWithItsOwnLedgerAccount();

        assertThat(utility.export("sales", "--month", "2026-01").rows()).isEmpty();
        assertThat(utility.export("sales", "--month", "2026-01", "--by-service-days", "--account", "001")
                        .where("kind", "water")
                        .only("net"))
                .isEqualTo("57.79");
    }

    @Test
    void feesOrAClassCanHaveTheirOwnLedgerAccount() {
        billAFarmWithItsOwnLedgerAccount();

        assertThat(utility.export("journal_summary").where("role", "water").show("month", "ledger_account", "credit"))
                .containsExactly("2026-03 701 100.00", "2026-03 701-2 50.00", "2026-03 701-9 20.00");
    }

    @Test
    void everyExportHasATitle() {
        assertThat(Export.all())
                .allSatisfy(export -> assertThat(export.title().polish()).isNotBlank());
    }

    @Test
    void aTableWithNoColumnOfAccountsIsNeverPassedOffAsOneAccounts() {
        Listing everybody = new Listing("costs", List.of("customer"), List.of());
        Export export = Export.table("costs", (from, order) -> everybody, Export.Filter.ACCOUNT);
        ExportOrder order =
                new ExportOrder(export, new DayRange(Days.ALWAYS, Days.NEVER), "001", false, Language.POLISH, false);

        assertThatIllegalStateException().isThrownBy(() -> order.ofItsAccount(everybody));
    }

    @Test
    void everyFilterIsObeyedOrRefused() {
        utility.write("input/payments.csv", "id,date,account,amount", "P1,2026-02-01,,5", "P2,2026-03-01,,6")
                .run("2026-03-02");

        assertThat(utility.export("suspense", "--month", "2026-02").only("id")).isEqualTo("P1");
        assertThat(utility.export("balances", "--account", "002").show("name", "address"))
                .containsExactly("Jan Kos ul. Polna 7, 00-901 Przykładowo");
        for (Export kind : Export.all().stream()
                .filter(export -> export.formats().contains("csv"))
                .toList()) {
            Result one = utility.command("export " + kind.name(), "--account", "002");
            assertThat(kind.takes(Export.Filter.ACCOUNT) ? one.succeeded().out() : one.refusal())
                    .as(kind.name())
                    .doesNotContain("Anna", "FV/2026/1", "356.40");
            String polish = utility.command(
                            "export " + kind.name(),
                            kind.takes(Export.Filter.ACCOUNT)
                                    ? new String[] {"--polish", "--account", "001"}
                                    : new String[] {"--polish"})
                    .succeeded()
                    .out();
            assertThat(polish)
                    .as(kind.name())
                    .doesNotContainPattern("[a-z]_[a-z]|\\b(?:water|yes|no|Date|Name|From|State)\\b");
        }
    }
}
