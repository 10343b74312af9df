package pl.zdroj.reports.board;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

class BoardTest {
    @TempDir
    Path folder;

    /** Anna uses 20 m³ in January and February 2026, and 30 a year later. The dairy uses 100 and 100. */
    private Utility twoYears() {
        return accounts(Utility.small(folder), "001", "002;name=<Mleczarnia>;class=industry;city=Wola")
                .append("input/meters.csv", "M2,002,main,2025-01-01")
                .append(
                        "input/readings.csv",
                        "M2,2025-12-31,0",
                        "M2,2026-02-28,100",
                        "M1,2026-12-31,220",
                        "M2,2026-12-31,600",
                        "M1,2027-02-28,250",
                        "M2,2027-02-28,700")
                .write("input/payments.csv", "id,date,account,amount", "P1,2026-03-10,001,356.40")
                .run("2026-03-02")
                .run("2027-03-02");
    }

    private static Result figures(Utility utility, String command, String from, String to, String... more) {
        return utility.command(
                command,
                ArrayUtils.addAll(
                        more,
                        "--from",
                        from,
                        "--to",
                        to,
                        "--out",
                        utility.folder.resolve("out.html").toString()));
    }

    private List<String> sheet(String name) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(folder.resolve("out.xlsx").toFile())) {
            return book.findSheet(name).orElseThrow().read().stream()
                    .skip(1)
                    .map(row -> row.stream()
                            .map(cell -> cell.getRawValue())
                            .collect(joining(" "))
                            .strip())
                    .toList();
        }
    }

    @Test
    void theReportSetsTheDaysAgainstTheYearBefore() throws IOException {
        Utility utility = twoYears();
        figures(utility, "report", "2027-01-01", "2027-02-28", "--produced", "200", "--production", "industry")
                .succeeded();

        // 130 m³ at 15.00 and two fees of 30.00, against 120 m³.
        assertThat(sheet("Classes"))
                .extracting(row -> row.replaceFirst("^\\D*", ""))
                .containsExactly(
                        "30.000 20.000 30.000 20.000 480.00 330.00 45.5",
                        "100.000 100.000 100.000 100.000 1530.00 1530.00 0.0");
        assertThat(sheet("Months"))
                .satisfiesExactly(
                        january -> assertThat(january).startsWith("2027-01 68.305 63.050"),
                        february -> assertThat(february).startsWith("2027-02 61.695 56.950"));
        assertThat(sheet("Statistics"))
                .satisfiesExactly(
                        row -> assertThat(row).startsWith("households 30.000"),
                        row -> assertThat(row).startsWith("production 100.000"),
                        row -> assertThat(row).startsWith("other use 0.000"));
        assertThat(sheet("Villages")).anyMatch(row -> row.startsWith("Wola 100.000"));
        assertThat(sheet("Groups")).containsExactlyInAnyOrder("t Water W 2 2", "t Sewage S 2 2");
        assertThat(sheet("Losses")).containsExactly("200.000 130.000 0.000 70.000 35.0");
        assertThat(sheet("Meters")).containsExactly("not known 2");
        assertThat(Disk.text(folder.resolve("out.html")))
                .contains("<svg class=\"chart\"")
                .doesNotContain("class=\"banner\"");

        assertThat(figures(utility, "report", "2026-01-01", "2026-04-30")
                        .succeeded()
                        .out())
                .contains("nothing to compare with", "--production");
        // Anna has paid 356.40, and the dairy's 1,652.40 fell due 38 days before.
        assertThat(sheet("Collection").get(0)).endsWith("2008.80 356.40 17.7 1 1652.40 0.00 1652.40 0.00 0.00");
        assertThat(figures(utility, "report", "2027-01-01", "2027-03-31").out())
                .contains("not yet billed up to 2027-03-31: 2");
        assertThat(figures(utility, "report", "2027-01-01", "2026-03-31").refusal())
                .contains("is before the first");
    }

    /** Anna uses 20 m³, and a firm that is the gmina's own 100. */
    private Utility withAnInternalNote() {
        return accounts(Utility.small(folder), "001", "002;class=business;internal=yes")
                .append("input/meters.csv", "M2,002,main,2025-01-01")
                .append("input/readings.csv", "M2,2025-12-31,0", "M2,2026-02-28,100")
                .run("2026-03-02");
    }

    @Test
    void theGminasOwnUnitsCountAsSoldAndClassesHavePolishNames() throws IOException {
        assertThat(figures(
                                withAnInternalNote(),
                                "report",
                                "2026-01-01",
                                "2026-02-28",
                                "--produced",
                                "200",
                                "--production",
                                "Firma")
                        .succeeded()
                        .out())
                .contains("120.000", "1860.00")
                .doesNotContain("Nothing was sold");

        assertThat(sheet("Statistics").get(1)).startsWith("production 100.000");
        assertThat(sheet("Losses")).containsExactly("200.000 120.000 100.000 80.000 40.0");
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
    void aDraftIsPricedYearByYearWhateverItsStartAndChangesNothing() throws IOException {
        Utility utility = twoYears()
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
        Map<String, String> output = utility.outputHashes();
        String acts = utility.export("acts").toString();
        String[] draft = {"--tariff", folder.resolve("draft").toString()};
        figures(utility, "simulate", "2027-01-01", "2027-02-28", draft).succeeded();

        assertThat(sheet("Groups"))
                .containsExactly(
                        "Water W1 1 30.000 160.00 190.00 220.00 250.00",
                        "Water W2 1 100.000 510.00 410.00 410.00 410.00",
                        "Sewage S1 2 130.000 1340.00 1340.00 1340.00 1340.00");
        assertThat(sheet("Households").get(0)).endsWith("Year 1 267.44 284.15 16.71 6.3");
        assertThat(sheet("Pay more").get(2)).contains("Year 3 001", "518.40 615.60 97.20");
        assertThat(sheet("Pay less").get(0)).contains("Year 1 002", "-108.00");
        assertThat(Disk.text(folder.resolve("out.html"))).contains("&lt;Mleczarnia&gt;");

        utility.replace("draft/groups.csv", "water,industry", "water,farm");
        assertThat(figures(utility, "simulate", "2027-01-01", "2027-02-28", draft)
                        .out())
                .contains("or into two: 1", "1530.00");
        assertThat(sheet("No group")).singleElement().asString().startsWith("002");
        assertThat(figures(utility, "simulate", "2020-01-01", "2020-02-28", draft)
                        .refusal())
                .contains("No billing period");
        assertThat(utility.outputHashes()).isEqualTo(output);
        assertThat(utility.export("acts")).hasToString(acts);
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
