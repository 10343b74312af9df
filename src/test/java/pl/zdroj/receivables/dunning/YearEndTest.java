package pl.zdroj.receivables.dunning;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.reports.exports.Export;
import pl.zdroj.testing.Result;

class YearEndTest extends TwoCustomers {
    private List<String> accrual(String day, String account) {
        return utility.export("accrual", "--as-of", day, "--account", account)
                .show("service", "net", "estimated", "basis");
    }

    @Test
    void aLaterInvoiceCountsByItsDaysAndOneIssuedByThenNotAtAll() {
        utility.run("2026-03-02");

        // 31 of 59 days: 52.54 + 5.25, and 105.08 + 10.51.
        assertThat(accrual("2026-01-31", "001"))
                .containsExactly("water 57.79 no invoiced", "sewage 115.59 no invoiced");
        assertThat(accrual("2026-02-28", "001"))
                .containsExactly("water 110.00 no invoiced", "sewage 220.00 no invoiced");
        assertThat(utility.export("accrual_entry", "--as-of", "2026-02-28")
                        .show("date", "ledger_account", "debit", "credit"))
                .containsExactly(
                        "2026-02-28 641 510.00 0.00",
                        "2026-02-28 701 0.00 170.00",
                        "2026-02-28 702 0.00 340.00",
                        "2026-03-01 641 0.00 510.00",
                        "2026-03-01 701 170.00 0.00",
                        "2026-03-01 702 340.00 0.00");
    }

    @Test
    void daysWithNoInvoiceAreEstimatedAndMarked() {
        utility.append("input/readings.csv", "M1,2025-10-31,79.322", "M2,2026-04-30,5")
                .run("2026-03-02");

        // 20 m³ in 59 days make 20.678 in 61, of which March has 31: 52.54 + 5.08.
        assertThat(accrual("2026-03-31", "001"))
                .containsExactly("water 57.62 yes calculated", "sewage 115.24 yes calculated");
        // Jan's reading goes backwards, so 31 days are taken at the last bill's 59: 26.27 + 5.25.
        assertThat(accrual("2026-03-31", "002"))
                .containsExactly("water 31.52 yes last_bill", "sewage 63.05 yes last_bill");
    }

    @Test
    void salesCanGoByTheDaysOfServiceAndTheJournalByFeeAndClass() {
        accounts(utility, "001", "002;class=farm")
                .append("job.yaml", "chart: {water_fee: 701-9, classes: {farm: {water: 701-2}}}")
                .run("2026-03-02");

        assertThat(utility.export("sales", "--month", "2026-01").rows()).isEmpty();
        assertThat(utility.export("sales", "--month", "2026-01", "--by-service-days", "--account", "001")
                        .where("kind", "water")
                        .only("net"))
                .isEqualTo("57.79");
        assertThat(utility.export("journal_summary").where("role", "water").show("month", "ledger_account", "credit"))
                .containsExactly("2026-03 701 100.00", "2026-03 701-2 50.00", "2026-03 701-9 20.00");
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

    @Test
    void aConfirmationListsTheOpenItemsAndInterestOfItsDay() {
        accounts(utility, "001", "002;name=Firma Kos;nip=2222222222;class=business")
                .write("input/payments.csv", "id,date,account,amount", "P1,2026-07-05,002,194.40")
                .run("2026-03-02");

        assertThat(dated("2026-07-10", "confirm-balances", "--as-of", "2026-06-30")
                        .out())
                .contains("Letters: 1");

        // 194.40 × 14% × 99 ÷ 365.
        assertThat(letter("PS/2026/1")).contains("30.06.2026", "FV/2026/2", "Saldo na naszą korzyść 194,40", "7,38");
        assertThat(dated("2026-07-10", "confirm-balances", "--as-of", "2026-06-30", "--all")
                        .out())
                .contains("Letters: 1, for 356.40");
    }

    @Test
    void theSubsidyIsClaimedOnceAndSettledByItsPayment() {
        accounts(utility, "001", "002", "G;name=Gmina Wzorów;nip=2222222222;services=none")
                .write("tariffs/t/subsidies.csv", "service,group,from,to,amount", "water,W,2026-01-01,2026-12-31,1.50")
                .run("2026-03-02");
        String[] gmina = {"--account", "G", "--area", "town"};

        // 30 m³ × 1.50, and 8%.
        assertThat(dated("2026-03-03", "claim-subsidy", gmina).out()).contains("Letters: 1, for 48.60");
        assertThat(dated("2026-03-04", "claim-subsidy", gmina).out()).contains("Letters: 0");
        on("2026-03-04", "debt cancel-note", "--number", "ND/2026/1").succeeded();
        dated("2026-03-04", "claim-subsidy", gmina).succeeded();
        statement("a.sta", "20|48.60|REF000001|020~20NOTA ND/2026/2~32GMINA");

        assertThat(letter("ND/2026/2")).contains("30,000", "1,50", "48,60");
        assertThat(balances()).contains("G 0.00");
        assertThat(List.of(ledger("707"), ledger("222"))).containsExactly("-45.00", "-3.60");
        assertSound();
    }

    @Test
    void theReconciliationExplainsAMovedCorrectionAndFindsChangedData() {
        utility.run("2026-03-02")
                .replace("input/readings.csv", "M1,2026-02-28,120", "M1,2026-02-28,130")
                .correct("2026-04-02", "--all");
        assertThat(utility.command("reconcile", "--month", "2026-04")
                        .succeeded()
                        .out())
                .contains("KOR/2026/1 belongs to the return for 2026-03: -12.00");

        try (Database database = Database.open(DataLocation.embedded(folder.resolve("data")))) {
            database.sql().update("update document_vat set vat = vat + 1 where document = 1");
        }

        Result result = utility.command("reconcile", "--month", "2026-03");
        assertThat(result.status()).isEqualTo(3);
        assertThat(result.out()).contains("VAT in the sales register: 41.80; the journal: 40.80; DOES NOT AGREE");
    }
}
