package pl.zdroj.runs.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Utility.ACCOUNTS;
import static pl.zdroj.testing.Utility.account;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

class RunTest {
    private Utility utility;

    @BeforeEach
    void smallUtility(@TempDir Path folder) {
        utility = Utility.small(folder);
    }

    @Test
    void aPeriodIsBilledOnceHoweverOftenTheCommandIsRepeated() {
        utility.run("2026-02-28").run("2026-03-01").run("2026-03-01");

        assertThat(utility.runFolders())
                .extracting(FileNames::name)
                .containsExactly("2026-02-28", "2026-03-01", "2026-03-01_2");
        assertThat(utility.all("ledger").show("number", "issued", "due", "net", "vat", "gross", "pdf"))
                .containsExactly("FV/2026/1 2026-03-01 2026-03-23 330.00 26.40 356.40 paper/FV-2026-1_001.pdf");
    }

    @Test
    void theDateIsTodayInPolandUnlessGiven() {
        utility.at("2026-02-28T23:30:00Z").command("run").succeeded();

        assertThat(utility.last("ledger").only("issued")).isEqualTo("2026-03-01");
    }

    @Test
    void aDateInTheFutureOrBeforeTheLastInvoiceIsRefused() {
        utility.at("2026-03-10T12:00:00Z").run("2026-03-05");

        assertThat(utility.command("run", "--date", "2026-03-11").refusal()).contains("in the future");
        assertThat(utility.command("run", "--date", "2026-03-04").refusal()).contains("FV/2026/1");
        assertThat(utility.runFolders()).hasSize(1);
    }

    @Test
    void aRehearsalMayRunAheadButNeverSharesDataWithRealBilling() {
        utility.append("job.yaml", "rehearsal: true").at("2026-01-01T12:00:00Z").run("2026-03-05");
        assertThat(Pdfs.text(utility.pdf("FV/2026/1"))).contains("WZÓR");

        utility.replace("job.yaml", "rehearsal: true", "").at("2026-04-01T12:00:00Z");
        assertThat(utility.command("run").refusal()).contains("rehearsal");
    }

    @Test
    void numberingGoesOnFromAnotherSystemAndStartsAgainInTheNewYear() {
        utility.append("job.yaml", "numbering: {invoice: 'W/{n:5}/{yy}', first_invoice: W/01234/26}")
                .write("input/accounts.csv", ACCOUNTS, account("001").replace(",2,", ",6,"))
                .append("input/readings.csv", "M1,2026-06-30,150", "M1,2026-12-31,200")
                .run("2026-07-01")
                .run("2027-01-02");

        assertThat(utility.all("ledger").show("number")).containsExactly("W/01234/26", "W/00001/27");
        assertThat(utility.replace("job.yaml", "W/01234", "W/02000")
                        .command("run")
                        .refusal())
                .contains("no gap");
    }

    @Test
    void paymentIsNeverDueSoonerThanTheTariffAllows() {
        utility.append("job.yaml", "payment_days: 7").run("2026-03-02");

        assertThat(utility.last("ledger").only("due")).isEqualTo("2026-03-16");
    }

    @Test
    void aSubsidyLowersThePriceAndAMonthlyFeeCountsMonths() {
        utility.append("tariffs/t/tariff.yaml", "fee_per: month")
                .write("tariffs/t/subsidies.csv", "service,group,from,to,amount", "sewage,,2026-02-01,2026-12-31,1.50")
                .run("2026-03-02");

        assertThat(utility.last("ledger-lines").show("kind", "quantity", "unit_price", "net"))
                .containsExactly(
                        "water 20.000 5.00 100.00",
                        "water_fee 2.000000 10.00 20.00",
                        "sewage 10.508 10.00 105.08",
                        "sewage 9.492 8.50 80.68",
                        "sewage_fee 2.000000 20.00 40.00");
    }

    @Test
    void aHeldAccountStopsNoOtherAndIsBilledOnceMended() {
        utility.append("input/accounts.csv", account("000").replace("town", "nowhere"))
                .write("input/unmetered.csv", "account,norm,units", "000,m3,1");

        assertThat(utility.command("run", "--date", "2026-03-02", "--strict").status())
                .isEqualTo(3);
        assertThat(utility.holds()).containsExactly("000 no_tariff");

        utility.replace("input/accounts.csv", "nowhere", "town")
                .command("run", "--date", "2026-03-03", "--strict")
                .succeeded();
        assertThat(utility.all("ledger").show("number", "account")).containsExactly("FV/2026/1 001", "FV/2026/2 000");
    }

    @Test
    void theSameCommandFinishesARunThatFailed() {
        utility.write("output/2026-03-02/paper", "a file where the folder must go");

        Result failed = utility.command("run", "--date", "2026-03-02");
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("is a file where a folder is needed").doesNotContain("Exception");

        utility.delete("output/2026-03-02/paper").run("2026-03-02");
        assertThat(utility.runFolders()).extracting(FileNames::name).containsExactly("2026-03-02");
        assertThat(utility.pdf("FV/2026/1")).isNotEmptyFile();
    }

    @Test
    void aLaterRunFirstFinishesTheUnfinishedOneWithItsOwnDate() {
        utility.write("output/2026-03-02/paper", "in the way").command("run", "--date", "2026-03-02");
        utility.delete("output/2026-03-02/paper")
                .append("input/readings.csv", "M1,2026-04-30,130")
                .run("2026-05-04");

        assertThat(utility.all("ledger").show("number", "issued"))
                .containsExactly("FV/2026/1 2026-03-02", "FV/2026/2 2026-05-04");
    }

    @Test
    void aDryRunShowsTheLargestChangesAndStoresNothing() {
        utility.run("2026-03-02").append("input/readings.csv", "M1,2026-04-30,180");
        Map<String, String> data = Disk.fingerprint(utility.folder.resolve("data"));

        String out = utility.command("run", "--date", "2026-05-04", "--dry-run")
                .succeeded()
                .out();

        assertThat(out)
                .containsPattern("001 +2026-03-01 – 2026-04-30 +1004.40 +648.00")
                .doesNotContain("FV/");
        assertThat(Disk.fingerprint(utility.folder.resolve("data"))).isEqualTo(data);
        assertThat(Csv.of(utility.folder.resolve("output/preview/bills.csv")).show("gross", "previous_gross"))
                .containsExactly("1004.40 356.40");
        assertThat(utility.run("2026-05-04").last("ledger").show("number", "gross"))
                .containsExactly("FV/2026/2 1004.40");
    }

    @Test
    void textFromFilesStaysTextInPathsTablesAndTheReport() {
        String id = "../<b>'x";
        utility.append("job.yaml", "csv: excel")
                .write("input/accounts.csv", ACCOUNTS, account(id).replace("Anna Wróbel", "=cmd|<script>"))
                .replace("input/meters.csv", "001", id)
                .append("input/readings.csv", "M1,2026-04-30,130")
                .run("2026-05-04");

        assertThat(utility.last("ledger").show("name", "net", "pdf"))
                .first()
                .isEqualTo("'=cmd|<script> 330,00 paper/FV-2026-1_b-x.pdf");
        assertThat(Disk.text(utility.runFolders().get(0).resolve("report.html")))
                .contains("&lt;script&gt;")
                .doesNotContain("<script>");
    }

    @Test
    void aTariffThatIsRunningOutIsAnnounced120DaysAhead() {
        utility.replace("tariffs/t/tariff.yaml", "months: 120", "months: 18");

        assertThat(utility.run("2026-03-01").last("warnings").rows()).isEmpty();
        assertThat(utility.run("2026-03-02").last("warnings").only("message")).contains("ends on 2026-06-30");
    }

    @Test
    void messagesFollowTheLocaleThenTheJobThenTheCommandLine() {
        utility.environment.put("LANG", "pl_PL.UTF-8");
        assertThat(utility.command("run", "--date", "2026-01-05").out()).contains("Konta wstrzymane");
        assertThat(utility.append("job.yaml", "language: en")
                        .command("run", "--date", "2026-01-05")
                        .out())
                .contains("Held accounts");
        assertThat(utility.command("run", "--date", "2026-01-05", "--language", "pl")
                        .out())
                .contains("Konta wstrzymane");
    }
}
