package pl.zdroj.tariffs.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** Account 001 has been billed 356.40 for January and February, and uses 20 m³ again in March and April. */
class TariffTypoTest {
    private static final String PRICES = "tariffs/t/prices.csv";

    private Utility utility;

    @BeforeEach
    void billOnce(@TempDir Path folder) {
        utility = Utility.small(folder)
                .at("2026-05-04T12:00:00Z")
                .append("input/readings.csv", "M1,2026-04-30,140")
                .run("2026-03-02");
    }

    private Result check() {
        return utility.zdroj(
                "tariff", "check", utility.folder.resolve("tariffs").toString(), "--strict");
    }

    private Utility successor(String from, String price) {
        Disk.copy(utility.folder.resolve("tariffs/t"), utility.folder.resolve("tariffs/next"));
        return utility.replace("tariffs/next/tariff.yaml", "2025-01-01", from)
                .replace("tariffs/next/prices.csv", "5.00", price);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "W,water,15,520,10|the price goes from 5.00 to 520.00 zł in month 15",
                "W,water,15,0.52,10|the price goes from 5.00 to 0.52",
                "W,water,15,5,1050|the fee goes from 10.00 to 1050.00"
            })
    void aSteepStepIsAFinding(String row, String finding) {
        assertThat(check().status()).isZero();
        utility.append(PRICES, row);

        assertThat(check().status()).isEqualTo(3);
        assertThat(check().out()).contains(finding);
        assertThat(utility.command("import").succeeded().out()).contains(finding);
    }

    @Test
    void aWildTotalStopsEveryRunUntilThePriceIsMended() {
        utility.append(PRICES, "W,water,15,520,10");

        assertThat(utility.command("run", "--dry-run").succeeded().out()).contains("The bills come to 10630.00 zł net");
        for (int night = 0; night < 2; night++) {
            assertThat(utility.command("run").refusal())
                    .contains("Nothing was issued", "they would be 330.00 zł", "account 001", "from 5.00 to 520.00");
        }
        assertThat(utility.last("warnings").show("message")).anyMatch(message -> message.contains("10630.00"));

        assertThat(utility.replace(PRICES, "520", "5.20")
                        .run("2026-05-04")
                        .last("ledger")
                        .show("number", "net"))
                .containsExactly("FV/2026/2 334.00");
        utility.command("verify").succeeded();
    }

    @Test
    void onlyTheTotalThatWasNamedIsAcceptedAndThatIsLogged() {
        utility.append(PRICES, "W,water,15,520,10");

        assertThat(utility.command("run", "--accept", "10000").refusal()).contains("--accept 10630.00");
        utility.command("run", "--accept", "10630.00").succeeded();

        assertThat(utility.last("ledger").only("net")).isEqualTo("10630.00");
        assertThat(utility.export("acts").show("what", "subject")).containsExactly("accept total 10630.00");
        utility.append("input/readings.csv", "M1,2026-06-30,160").at("2026-07-02T12:00:00Z");
        assertThat(utility.command("run").refusal()).contains("from 5.00 to 520.00");
    }

    @Test
    void aCorrectionIsStoppedAlikeAndASuccessorsTypoToo() {
        utility.replace(PRICES, "5.00", "500");
        assertThat(utility.command("correct", "--all", "--reason", "Cena").refusal())
                .contains("Nothing was issued");

        utility.replace(PRICES, "500", "5.00");
        assertThat(successor("2026-03-01", "52").command("run").refusal())
                .contains("Nothing was issued", "begins with water at 52.00 zł");
    }

    @Test
    void muchWaterOnTheMeterStopsNothing() {
        utility.replace("input/readings.csv", "140", "9000,confirmed");

        assertThat(utility.command("run").succeeded().out())
                .contains("Invoices: 1")
                .doesNotContain("Warnings");
    }

    @Test
    void aFlatRateThatGrewWildlyIsNamedAndStopsTheRunOnceItOutweighsTheOthers() {
        utility.append("input/accounts.csv", Utility.account("002"))
                .write(
                        "input/unmetered.csv",
                        "account,norm,units,from,to",
                        "002,m3,1,,2026-02-28",
                        "002,m3,10,2026-03-01")
                .run("2026-03-02");
        assertThat(utility.command("run", "--dry-run").out())
                .contains("account 002: 330.00 zł net", "would give 60.00 zł")
                .doesNotContain("--accept");

        assertThat(utility.replace("input/unmetered.csv", "m3,10", "m3,100")
                        .command("run")
                        .refusal())
                .contains("3360.00 zł net", "would be 390.00");
    }

    @Test
    void aSuccessorYearsAheadIsRefusedAndOneYearsBackIsNamed() {
        successor("2062-03-01", "5.20");
        assertThat(utility.command("run").refusal()).contains("next begins only on 2062-03-01");
        assertThat(check().status()).isEqualTo(3);

        utility.replace("tariffs/next/tariff.yaml", "2062", "2016").replace("tariffs/next/tariff.yaml", "120", "36");
        assertThat(utility.command("import").succeeded().out()).contains("Tariff next ends on 2019-02-28");
    }

    private void stopsUntilAccepted(String question) {
        assertThat(utility.command("run").refusal()).contains("Nothing was issued", question);

        utility.command("tariff accept", "--tariff", "t", "--reason", "Sprawdzone")
                .succeeded();
        assertThat(utility.run("2026-05-04").last("ledger").only("net")).isEqualTo("330.00");
    }

    @Test
    void aTariffThatAppliesBeforeItsDecisionIsAskedAbout() {
        utility.append("tariffs/t/tariff.yaml", "decision: PO.RZT.70.12.2025 z 15.02.2026");

        stopsUntilAccepted("names the year 2026");
    }

    @Test
    void aTariffThatBillsOnBecauseItsSuccessorBeginsAYearLateIsAskedAbout() {
        successor("2027-03-01", "5.20")
                .append("tariffs/next/tariff.yaml", "decision: PO.RZT.70.12.2025 z 15.02.2026")
                .replace("tariffs/t/tariff.yaml", "120", "14");

        stopsUntilAccepted("would go on billing until next begins on 2027-03-01");
    }

    @Test
    void aGapThatNothingContradictsIsBilledAtTheLastPrices() {
        successor("2027-03-01", "5.20").replace("tariffs/t/tariff.yaml", "120", "14");

        assertThat(utility.run("2026-05-04").last("ledger").only("net")).isEqualTo("330.00");
    }

    @Test
    void aSubsidyThatNobodyCouldGetIsAskedAbout() {
        utility.write("tariffs/t/subsidies.csv", "service,from,to,amount", "water,2016-03-01,2016-12-31,1");

        stopsUntilAccepted("the subsidy from 2016-03-01 lies outside");
    }

    @Test
    void aSubsidyThatHasRunOutBesideOneThatAppliesStopsNothing() {
        utility.write(
                "tariffs/t/subsidies.csv",
                "service,from,to,amount",
                "water,2024-01-01,2024-12-31,2",
                "water,2026-03-01,2026-12-31,1");

        assertThat(utility.run("2026-05-04").last("ledger").only("net")).isEqualTo("310.00");
    }

    @Test
    void aFolderThatWasBilledFromMustComeBackButMayBeRenamed() {
        successor("2026-03-01", "6.00").run("2026-05-04");
        Disk.copy(utility.folder.resolve("tariffs/next"), utility.folder.resolve("kept"));
        utility.delete("tariffs/next");

        assertThat(utility.command("run").refusal()).contains("Tariff next has been billed from", "do not correct");
        assertThat(utility.command("correct", "--all", "--reason", "x").refusal())
                .contains("Put the folder back");

        Disk.copy(utility.folder.resolve("kept"), utility.folder.resolve("tariffs/renamed"));
        assertThat(utility.delete("tariffs/t").command("run").succeeded().out())
                .contains("Held accounts: 0", "which t has billed");
    }

    @ParameterizedTest
    @CsvSource({
        "Opłata (zł/m-c), 10, fee_per: month",
        "Stawka opłaty abonamentowej netto zł/odbiorcę/miesiąc, 10, fee_per: month",
        "Opłata, 10 zł/mies., fee_per: month",
        "Opłata [zł/kwartał], 10, per quarter"
    })
    void aFeesUnitMustAgreeWithTheSettings(String header, String fee, String advice) {
        utility.write(PRICES, "grupa;usługa;od miesiąca;cena;" + header, "W;woda;1;5;" + fee, "S;ścieki;1;10;20");

        assertThat(check().refusal()).containsOnlyOnce(advice);
    }

    @Test
    void aTableAsPrintedGivesTheSameBills() {
        utility.write(
                PRICES,
                "Taryfowa grupa odbiorców usług;Okres obowiązywania;Cena netto za 1 m ³;Cena brutto w zł/m3;Stawka opłaty abonamentowej netto",
                ";;[w zł/m ³];[w zł/m ³];[w zł/okres rozliczeniowy]",
                "Zbiorowe zaopatrzenie w wodę;;;;",
                "Grupa W - gospodarstwa domowe;od 1 do 12 miesiąca;4,90 zł;5,29;9,00 zł/o.r.",
                ";13–24;5,00*;-;10,00",
                "S;w okresie od 1 do 36 miesiąca obowiązywania taryfy;10,00;10,80;20,00");

        check().succeeded();
        assertThat(utility.run("2026-05-04").all("ledger").show("gross")).containsExactly("356.40", "356.40");
    }
}
