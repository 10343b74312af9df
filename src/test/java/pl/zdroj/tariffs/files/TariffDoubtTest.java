package pl.zdroj.tariffs.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.tariffs.model.TariffDoubt;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** A new utility, with no earlier bill to compare with. Its first is 330.00 zł net at the right prices. */
class TariffDoubtTest {
    private static final String PRICES = "tariffs/t/prices.csv";
    private static final String SETTINGS = "tariffs/t/tariff.yaml";

    private Utility utility;

    @BeforeEach
    void layOut(@TempDir Path folder) {
        utility = Utility.small(folder).at("2026-03-02T12:00:00Z");
    }

    private Result run() {
        return utility.command("run");
    }

    private Result accept() {
        return utility.command("tariff accept", "--tariff", "t", "--reason", "Zgodne z decyzją");
    }

    private Result confirm(String day) {
        return utility.command("tariff accept", "--tariff", "t", "--start", day, "--reason", "BIP");
    }

    private String check() {
        return utility.zdroj(
                        "tariff", "check", utility.folder.resolve("tariffs").toString())
                .succeeded()
                .out();
    }

    @Test
    void aWildPriceBillsNobodyUntilItIsMended() {
        utility.replace(PRICES, "S,sewage,1,10.00", "S,sewage,1,1161");

        assertThat(run().refusal())
                .containsSubsequence("Nothing was issued", "bills nobody", "group S: 1161.00 zł a m³", "tariff accept");
        assertThat(utility.command("check").out()).contains("Errors: 1");
        assertThat(utility.command("run", "--accept", "0.00").refusal()).contains("1161.00");
        assertThat(utility.command("run", "--dry-run").succeeded().out()).contains("bills nobody");
        assertThat(utility.export("documents").rows()).isEmpty();

        utility.replace(PRICES, "1161", "11.61").run("2026-03-02");
        assertThat(utility.all("ledger").show("number", "net")).containsExactly("FV/2026/1 362.20");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prices.csv  | 1,5.00,10.00  | 1,50.0,10.00   | 50.00 zł a m³
            prices.csv  | 1,5.00,10.00  | 1,0.50,10.00   | 0.50 zł a m³
            prices.csv  | 1,10.00,20.00 | 1,116.1,20.00  | 116.10 zł a m³
            prices.csv  | 1,10.00,20.00 | 1,1.161,20.00  | sewage at 1.161
            prices.csv  | 1,10.00,20.00 | 1,57.2,20.00   | sewage at 57.20
            prices.csv  | 1,5.00,10.00  | 1,5.00,1010    | a fee of 1010.00
            prices.csv  | 1,5.00,10.00  | 1,5.00,0.10    | a fee of 0.10
            tariff.yaml | vat: 8        | vat: 80        | no VAT rate of 80%
            """)
    void aSlippedDecimalPointIsADoubt(String file, String right, String typed, String doubt) {
        assertThat(check()).doesNotContain("Doubts");

        utility.replace("tariffs/t/" + file, right, typed);

        assertThat(check()).contains("mended or accepted: 1", doubt);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            subsidies.csv     | service,from,amount       | sewage,2026-01-01,9.0   | of 9.00 zł a m³
            subsidies.csv     | service,from,amount       | sewage,2026-01-01,0.012 | of 0.012 zł a m³
            subsidies (1).csv | service,from,amount       | sewage,2026-01-01,1     | subsidies (1).csv was not read
            surcharges.csv    | indicator,max,charge,rate | ph,9.5,per_m3,174       | rate of 174
            """)
    void soAreWildSubsidiesAndRatesAndATableThatWasNotRead(String file, String header, String row, String doubt) {
        utility.write("tariffs/t/" + file, header, row);

        assertThat(check()).contains("mended or accepted: 1", doubt);
    }

    private Result acceptSewageAt90() {
        utility.replace(PRICES, "S,sewage,1,10.00", "S,sewage,1,90");
        return utility.once(() -> {
            utility.withTables();
            return accept().succeeded();
        });
    }

    @Test
    void anAcceptanceIsLoggedWithItsFigures() {
        assertThat(acceptSewageAt90().out()).contains("90.00 zł a m³");

        assertThat(utility.export("acts").show("what", "subject"))
                .containsExactly("accept tariff t: sewage S month 1 price 90");
    }

    @Test
    void anAcceptanceCoversNoOtherFigure() {
        acceptSewageAt90();

        assertThat(utility.replace(PRICES, ",90,", ",900,").command("run").refusal())
                .contains("900.00");
    }

    @Test
    void anAcceptanceSurvivesOtherChangesToTheFile() {
        acceptSewageAt90();

        utility.replace(PRICES, ",90,", ",90.00,").replace(PRICES, "5.00", "6.00");

        assertThat(run().succeeded().out()).doesNotContain("90.00 zł a m³");
        assertThat(utility.all("ledger").only("net")).isEqualTo("1950.00");
        utility.command("verify").succeeded();
    }

    @Test
    void aGrossFigureMayBeAGroszOffAndNoMore() {
        utility.write(
                PRICES,
                "group,service,from_month,price,fee,price_gross",
                "W,water,1,5,10,5.42",
                "S,sewage,1,10,20,10.80");
        assertThat(run().refusal()).contains("line 2", "prints 5.42, but 5.00 plus VAT is 5.40");

        utility.replace(PRICES, "5.42", "5.41").run("2026-03-02");
        assertThat(utility.all("ledger").only("net")).isEqualTo("330.00");
    }

    @Test
    void aTariffThatPricesNothingInThisRunIsOnlyMentioned() {
        Disk.copy(utility.folder.resolve("tariffs/t"), utility.folder.resolve("tariffs/next"));
        utility.replace("tariffs/next/tariff.yaml", "2025-01-01", "2026-04-01")
                .replace("tariffs/next/prices.csv", "5.00", "520");

        assertThat(run().succeeded().out()).contains("Invoices: 1", "520.00 zł a m³");
    }

    @Test
    void anAssumedFirstDayMustBeConfirmedByNamingIt() {
        utility.append(SETTINGS, "assumed_from: 2025-01-01");
        assertThat(run().refusal()).contains("2025-01-01, is only assumed");
        accept().succeeded();
        assertThat(confirm("2025-01-02").refusal()).contains("begins on 2025-01-01, not on 2025-01-02");
        assertThat(run().refusal()).contains("is only assumed");

        confirm("2025-01-01").succeeded();

        assertThat(run().succeeded().out()).contains("Invoices: 1").doesNotContain("assumed");
    }

    @ParameterizedTest
    @CsvSource({"2025-01-01, true", "2024-12-15, false"})
    void aRehearsalOrAMendedFirstDayNeedsNoConfirmation(String assumed, boolean rehearsal) {
        utility.append(SETTINGS, "assumed_from: " + assumed).append("job.yaml", "rehearsal: " + rehearsal);

        assertThat(run().succeeded().out()).contains("Invoices: 1").doesNotContain("assumed");
    }

    @Test
    void theRealTariffsRaiseNoDoubtButTheirFirstDays() {
        assertThat(TariffFolders.read(Path.of("input/tariffs")).tariffs().all())
                .flatExtracting(tariff ->
                        tariff.doubts().stream().map(TariffDoubt::kind).toList())
                .hasSize(5)
                .containsOnly(TariffDoubt.DoubtType.START);
    }
}
