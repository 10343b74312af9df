package pl.zdroj.runs.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** Anna used 20 m³ in January and February, and 37 m³ in March and April. Then she sold the house to Jan. */
class AfterASaleTest {
    @TempDir
    Path folder;

    private Utility utility;

    @BeforeEach
    void setUp() {
        utility = Utility.small(folder).at("2026-05-04T10:00:00Z");
    }

    private Result sell(String day) {
        return utility.zdroj(
                "customer",
                "transfer",
                utility.job(),
                "--account",
                "001",
                "--to",
                "002",
                "--date",
                day,
                "--reading",
                "157",
                "--set",
                "name=Jan Kos");
    }

    @Test
    void theBuyersInvoiceAndWorkingTellNothingOfTheSellersMonths() {
        utility.run("2026-03-02");
        sell("2026-04-30").succeeded();

        utility.at("2026-07-15T10:00:00Z").run("2026-07-15");

        // The estimate is still the law's: (37 + 20 × 29/59) m³ in 90 days, for 61 days.
        assertThat(utility.water()).endsWith("FV/2026/3 31.741");
        assertThat(Pdfs.text(utility.pdf("FV/2026/3")).replaceAll("\\s+", " "))
                .contains("06.26", "wcześniejszych wskazań")
                .doesNotContain("02.26", "04.26", "37,0", "31.01.2026", "46,831", "01.01.2026");
        assertThat(utility.command("explain", "--number", "FV/2026/3")
                        .succeeded()
                        .out())
                .contains("at this property earlier")
                .doesNotContain("2026-01-31", "46.831");
    }

    @Test
    void aLeakIsReportedOfTheBuyerAloneAndWithoutTheSellersUse() {
        utility.run("2026-03-02");
        sell("2026-04-30").succeeded();

        utility.append(
                        "input/readings.csv",
                        IntStream.rangeClosed(1, 4)
                                .mapToObj(day -> "M1," + LocalDate.of(2026, 5, day) + "," + (157 + 3 * day))
                                .toArray(String[]::new))
                .run("2026-05-04");

        assertThat(utility.zdroj("inbox", "list", utility.job()).out())
                .contains("Account 002, item 1, leak", "a lot of water", "inbox: 1")
                .doesNotContain("m³");
    }

    @Test
    void aBuildingIsSoldAtAPeriodsEndAndItsFlatsFollow() {
        accounts(utility, "001", "F;name=Ewa Lis;building=001")
                .append("input/meters.csv", "MF,F,flat,2025-01-01")
                .append("input/readings.csv", "MF,2025-12-31,0", "MF,2026-02-28,15", "MF,2026-04-30,45")
                .run("2026-03-02");
        assertThat(sell("2026-04-20").refusal()).contains("2026-02-28 or 2026-04-30");

        sell("2026-04-30").succeeded();
        utility.append("input/readings.csv", "M1,2026-06-30,177", "MF,2026-06-30,57")
                .at("2026-07-02T10:00:00Z")
                .run("2026-07-02");

        assertThat(utility.holds()).isEmpty();
        assertThat(utility.all("ledger-lines").where("kind", "water").show("account", "quantity"))
                .containsExactlyInAnyOrder("001 5.000", "F 15.000", "001 7.000", "F 30.000", "002 8.000", "F 12.000");
    }
}
