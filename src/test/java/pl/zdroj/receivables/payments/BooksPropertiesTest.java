package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

class BooksPropertiesTest {
    private static final List<String> ACCOUNTS = List.of("001", "002", "999");

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void afterAnyEventsEveryExportAgreesWithTheOthersToTheGrosz(long seed, @TempDir Path folder) {
        Random random = new Random(seed);
        Utility utility = Utility.small(folder)
                .append("job.yaml", "dunning: {interest_minimum: 0.01}")
                .append("input/accounts.csv", Utility.account("002"))
                .write("input/unmetered.csv", "account,norm,units", "002,m3,3.333")
                .write("input/payments.csv", PaymentTest.PAYMENTS)
                .run("2026-03-02");
        LocalDate day = LocalDate.of(2026, 3, 2);
        for (int event = 0; event < 30; event++) {
            day = day.plusDays(random.nextInt(15));
            assertThat(happen(utility, random, event, day).status()).isIn(0, 2);
        }
        assertThat(utility.export("journal").show("kind")).contains("invoice", "correction", "payment", "interest");
        utility.command("verify").succeeded();
        Stream.of(day, day.minusDays(random.nextInt(200))).forEach(asOf -> assertAgreement(utility, asOf.toString()));
    }

    private static Result happen(Utility utility, Random random, int event, LocalDate day) {
        String account = ACCOUNTS.get(random.nextInt(ACCOUNTS.size()));
        String amount = BigDecimal.valueOf(random.nextInt(1, 60_000), 2).toString();
        String payment = "P" + random.nextInt(event + 1);
        BiFunction<String, List<String>, Result> byHand = (command, options) -> utility.command(
                command,
                ListUtils.union(options, List.of("--reason", "x", "--date", day.toString()))
                        .toArray(String[]::new));
        utility.append(
                "input/payments.csv",
                String.join(
                        ",",
                        "P" + event,
                        day.minusDays(random.nextInt(40)).toString(),
                        account,
                        random.nextInt(9) == 0 ? "-5" : amount.substring(1).replaceFirst("^\\.", "1."),
                        // A title that names another account would wait in suspense, and hold back the first interest
                        // note.
                        event < 3 ? "" : "FV/2026/" + random.nextInt(9)));
        return switch (event < 3 ? event * 2 : random.nextInt(11)) {
            case 0, 1 -> utility.command("run", "--date", day.toString());
            case 2 -> {
                utility.write("input/unmetered.csv", "account,norm,units", "002,m3,4." + random.nextInt(1000));
                yield byHand.apply("correct", List.of("--all"));
            }
            case 3 -> {
                utility.write("input/readings-new.csv", Utility.READINGS, "M1,2026-02-28," + random.nextInt(100, 130));
                yield byHand.apply("correct", List.of("--all"));
            }
            case 4 ->
                utility.write(
                                "input/balances.csv",
                                "account,date,amount",
                                "001,2025-12-31," + amount,
                                "002,2025-12-31,-" + amount)
                        .command("interest", "--date", day.toString());
            case 5 -> byHand.apply("payment assign", List.of("--id", payment, "--account", account));
            case 6 ->
                byHand.apply(random.nextBoolean() ? "payment unassign" : "payment dismiss", List.of("--id", payment));
            case 7 -> byHand.apply("refund", List.of("--account", account));
            case 8 -> byHand.apply("write-off", List.of("--account", account, "--amount", amount));
            case 9 ->
                byHand.apply(
                        "close",
                        List.of("--month", YearMonth.from(day).minusMonths(1).toString()));
            default ->
                utility.replace("input/payments.csv", payment + ",", "old" + event + payment + ",")
                        .write("input/payments-void.csv", "id,status", payment + ",void")
                        .command("run", "--date", day.toString());
        };
    }

    private static void assertAgreement(Utility utility, String day) {
        Function<String, Csv> export = kind -> utility.export(kind, "--as-of", day);
        Csv journal = export.apply("journal");
        Csv documents = export.apply("documents");
        Csv aging = export.apply("aging");
        Function<Csv, BigDecimal> debit = rows -> rows.sum("debit").subtract(rows.sum("credit"));
        assertThat(debit.apply(journal)).isZero();
        assertThat(export.apply("balances").sum("balance"))
                .isEqualByComparingTo(debit.apply(journal.where("role", "receivables")));
        export.apply("balances").rows().forEach(row -> {
            Csv own = aging.where("account", row.get("account"));
            assertThat(List.of(
                            own.sum("balance"),
                            debit.apply(utility.export("statement", "--as-of", day, "--account", row.get("account"))),
                            own.rows().get(0).keySet().stream()
                                    .filter(column -> column.matches("not_due|days.*|overpaid"))
                                    .map(own::sum)
                                    .reduce(BigDecimal.ZERO, BigDecimal::add)))
                    .allSatisfy(sum -> assertThat(sum).isEqualByComparingTo(row.get("balance")));
        });
        assertThat(List.of(
                        export.apply("lines").sum("net"),
                        export.apply("vat").sum("net"),
                        export.apply("sales").sum("net"),
                        debit.apply(journal.where("role", "water"))
                                .add(debit.apply(journal.where("role", "sewage")))
                                .negate()))
                .allSatisfy(net -> assertThat(net).isEqualByComparingTo(documents.sum("net")));
        assertThat(List.of(
                        export.apply("vat").sum("vat"),
                        debit.apply(journal.where("role", "vat")).negate()))
                .allSatisfy(vat -> assertThat(vat).isEqualByComparingTo(documents.sum("vat")));
        assertThat(export.apply("sales").where("kind", "water").sum("m3"))
                .isEqualByComparingTo(
                        export.apply("lines").where("kind", "water").sum("quantity"));
        assertThat(utility.export("suspense").sum("amount"))
                .isEqualByComparingTo(debit.apply(utility.export("journal").where("role", "suspense"))
                        .negate());
    }
}
