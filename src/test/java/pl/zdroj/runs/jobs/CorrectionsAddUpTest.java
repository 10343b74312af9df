package pl.zdroj.runs.jobs;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Utility;

/** Whatever was wrong, an invoice and its corrections come to what the right data would have given at once. */
class CorrectionsAddUpTest {
    private static final List<String> RUNS = List.of("2026-03-12", "2026-05-12");

    /** One of each way of billing. Each figure is drawn from the right numbers, or now and then from the wrong ones. */
    private static Utility write(Utility utility, Random right, Random slips) {
        BiFunction<Integer, Integer, Integer> figure = (least, most) -> {
            int sound = right.nextInt(least, most);
            return slips != null && slips.nextBoolean() ? slips.nextInt(least, most) : sound;
        };
        Supplier<LocalDate> day = () -> LocalDate.of(2026, 1, 2).plusDays(figure.apply(0, 110));
        int share = figure.apply(1, 99);
        String changed = ";valid_from=2026-01-01";
        accounts(
                utility,
                "P;services=none;cycle=",
                "Q;services=none;cycle=",
                "A" + changed + ";payer=" + (figure.apply(0, 2) == 0 ? "P" : "Q"),
                "B;payer=P",
                "C;billing=reading",
                "D;read_every=4;forecast=7",
                "E;services=water",
                "E;valid_from=2026-02-10;services=" + (figure.apply(0, 2) == 0 ? "water" : "both"),
                "F" + changed + ";internal=" + figure.apply(0, 2),
                "G;family=yes",
                "X;services=none;cycle=");
        List<String> meters = new ArrayList<>(List.of(
                SharedMeterTest.METERS,
                "S,F,main,2025-01-01,50",
                "S,G,main,2025-01-01,50",
                "S,F,,," + share + ",2026-02-05",
                "S,G,,," + (100 - share) + ",2026-02-05"));
        List<String> readings = new ArrayList<>(List.of(Utility.READINGS));
        for (String id : List.of("A", "B", "C", "D", "E", "S")) {
            meters.add(id.equals("S") ? "" : id + "," + id + ",main,2025-01-01");
            readings.addAll(List.of(
                    id + ",2025-12-31,0",
                    id.equals("D") ? "" : id + ",2026-02-28,2" + figure.apply(0, 9) + "." + figure.apply(0, 999),
                    id + ",2026-04-30," + figure.apply(45, 70)));
        }
        return utility.write("input/meters.csv", meters.toArray(String[]::new))
                .write("input/readings.csv", readings.toArray(String[]::new))
                .write("input/items.csv", ChargesTest.ITEMS)
                .append("input/items.csv", "rain,2026-02-15,Wody opadowe,m²,0." + figure.apply(15, 30) + ",8,month")
                .write(
                        "input/charges.csv",
                        ChargesTest.CHARGES,
                        "1,A,rain," + figure.apply(1, 900) + "," + day.get(),
                        "2,C,rent," + figure.apply(1, 4) + ",2025-01-01," + day.get(),
                        "3,B,seal," + figure.apply(1, 5) + ",2026-02-03",
                        "4,X,seal,1,2026-02-03,," + figure.apply(40, 80),
                        "5,F,room," + figure.apply(0, 3) + ",2026-04-03")
                .write(
                        "input/unmetered.csv",
                        "account,norm,units,from,service",
                        "B,once,-" + figure.apply(1, 40) + ",2026-01-20,sewage")
                .write(
                        "tariffs/t/subsidies.csv",
                        "service,from,to,amount,only",
                        "water," + day.get() + ",2026-12-31,0." + figure.apply(10, 99) + ",family=yes");
    }

    /** VAT is rounded once a document, so a bill that moves to another one may move a grosz of it. */
    private static Map<String, BigDecimal> nets(Utility utility) {
        Map<String, BigDecimal> sums = new TreeMap<>();
        utility.all("ledger-lines")
                .rows()
                .forEach(line -> sums.merge(
                        String.join(
                                " ", line.get("account"), line.get("kind"), line.get("group"), line.get("vat_rate")),
                        new BigDecimal(line.get("net")),
                        BigDecimal::add));
        utility.all("ledger")
                .rows()
                .forEach(document -> sums.merge(
                        "owed by " + document.get("account"), new BigDecimal(document.get("net")), BigDecimal::add));
        sums.values().removeIf(sum -> sum.signum() == 0);
        return sums;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void onEveryAccountAndRate(long seed, @TempDir Path one, @TempDir Path other) {
        Utility right = write(Utility.small(one), new Random(seed), null);
        Utility wrong = write(Utility.small(other), new Random(seed), new Random(-seed));
        RUNS.forEach(right::run);
        RUNS.forEach(wrong::run);
        assertThat(nets(wrong)).isNotEqualTo(nets(right));

        write(wrong, new Random(seed), null).correct("2026-05-13", "--all").run("2026-05-13");

        assertThat(wrong.holds()).isEmpty();
        assertThat(nets(wrong)).isEqualTo(nets(right));
        Map<String, List<Map<String, String>>> byInvoice = wrong.all("ledger").rows().stream()
                .collect(groupingBy(row -> row.get("corrects").isEmpty() ? row.get("number") : row.get("corrects")));
        Csv register = wrong.export("vat");
        byInvoice
                .values()
                .forEach(documents -> Stream.of("8", "23").forEach(rate -> {
                    Csv sums = new Csv(documents.stream()
                            .flatMap(document ->
                                    register
                                            .where("number", document.get("number"))
                                            .where("vat_rate", rate)
                                            .rows()
                                            .stream())
                            .toList());
                    assertThat(sums.sum("vat"))
                            .isEqualByComparingTo(sums.sum("net")
                                    .multiply(new BigDecimal(rate))
                                    .movePointLeft(2)
                                    .setScale(2, RoundingMode.HALF_UP));
                }));
        wrong.command("verify").succeeded();
    }
}
