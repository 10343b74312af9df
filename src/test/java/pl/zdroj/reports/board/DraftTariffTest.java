package pl.zdroj.reports.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** What a draft tariff, which starts years later, would have charged for January and February 2027. */
class DraftTariffTest extends BoardFiles {
    private Utility withADraft() {
        return twoYears()
                .write(
                        "draft/tariff.yaml",
                        "area: town",
                        "name: Projekt",
                        "effective_from: 2031-05-01",
                        "months: 36",
                        "vat: 8")
                .write(
                        "draft/groups.csv",
                        "group,service,class",
                        "W1,water,household",
                        "W2,water,industry",
                        "S1,sewage,")
                .write(
                        "draft/prices.csv",
                        "group,service,from_month,price,fee",
                        "W1,water,1,6.00,10.00",
                        "W1,water,13,7.00,10.00",
                        "W1,water,25,8.00,10.00",
                        "W2,water,1,4.00,10.00",
                        "S1,sewage,1,10.00,20.00");
    }

    private Result simulate(Utility utility, int year) {
        return figures(
                utility,
                "simulate",
                year + "-01-01",
                year + "-02-28",
                "--tariff",
                folder.resolve("draft").toString());
    }

    private void priceTheDraft() {
        Utility utility = withADraft();
        utility.prepare(() -> simulate(utility, 2027).succeeded());
    }

    @Test
    void eachGroupIsPricedYearByYear() throws IOException {
        priceTheDraft();

        assertThat(sheet("Groups"))
                .containsExactly(
                        "Water W1 1 30.000 160.00 190.00 220.00 250.00",
                        "Water W2 1 100.000 510.00 410.00 410.00 410.00",
                        "Sewage S1 2 130.000 1340.00 1340.00 1340.00 1340.00");
    }

    @Test
    void aHouseholdsMonthIsCompared() throws IOException {
        priceTheDraft();

        assertThat(sheet("Households").get(0)).endsWith("Year 1 267.44 284.15 16.71 6.3");
    }

    @Test
    void thoseWhoseBillsChangeMostAreListed() throws IOException {
        priceTheDraft();

        assertThat(sheet("Pay more").get(2)).contains("Year 3 001", "518.40 615.60 97.20");
        assertThat(sheet("Pay less").get(0)).contains("Year 1 002", "-108.00");
    }

    @Test
    void markupInANameStaysText() {
        priceTheDraft();

        assertThat(page().text()).contains("<Mleczarnia>");
    }

    @Test
    void aCustomerWhoFitsNoGroupIsNamed() throws IOException {
        Utility utility = withADraft().replace("draft/groups.csv", "water,industry", "water,farm");

        assertThat(simulate(utility, 2027).out()).contains("into two: 1", "1530.00");

        assertThat(sheet("No group")).singleElement().asString().startsWith("002");
    }

    @Test
    void daysWithNoBillsAreRefused() {
        assertThat(simulate(withADraft(), 2020).refusal()).contains("No billing period");
    }

    @Test
    void itChangesNothing() {
        Utility utility = withADraft();
        Map<String, String> output = utility.outputHashes();
        Csv acts = utility.export("acts");

        simulate(utility, 2027).succeeded();
        simulate(utility.replace("draft/groups.csv", "water,industry", "water,farm"), 2027);
        simulate(utility, 2020);

        assertThat(utility.outputHashes()).isEqualTo(output);
        assertThat(utility.export("acts")).isEqualTo(acts);
    }

    @Test
    void aDraftPricesTheGminasOwnUnitsToo() {
        assertThat(figures(
                                withAnInternalNote(),
                                "simulate",
                                "2026-01-01",
                                "2026-02-28",
                                "--tariff",
                                folder.resolve("tariffs/t").toString())
                        .succeeded()
                        .out())
                .contains("1860.00");
    }

    @Test
    void eachTariffInForceGivesBackWhatTheDemoWasBilled() throws IOException {
        Utility demo = new Utility(folder);
        demo.zdroj("init", folder.toString(), "--demo").succeeded();
        String job = folder.resolve("job.yaml").toString();
        demo.zdroj("run", job, "--date", "2026-11-16").succeeded();
        int compared = 0;
        for (Path tariff : FileNames.list(folder.resolve("tariffs"))) {
            Result result = demo.zdroj(
                    "simulate",
                    job,
                    "--tariff",
                    tariff.toString(),
                    "--from",
                    "2026-01-01",
                    "--to",
                    "2026-12-31",
                    "--out",
                    folder.resolve("out.html").toString());
            if (result.status() == 0) {
                assertThat(sheet("Revenue"))
                        .as("%s", tariff)
                        .last()
                        .asString()
                        .startsWith("By its own dates")
                        .endsWith(" 0.00 0.0");
                compared++;
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(5);
    }
}
