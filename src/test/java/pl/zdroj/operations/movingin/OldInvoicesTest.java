package pl.zdroj.operations.movingin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.delivery.einvoice.Preflight;
import pl.zdroj.platform.values.Days;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

class OldInvoicesTest {
    /** The Ministry's own example. */
    private static final String KSEF_NUMBER = "5265877635-20250826-0100001AF629-AF";

    private Utility utility;

    @BeforeEach
    void anInvoiceForJulyAndAugust(@TempDir Path folder) {
        utility = oneOldInvoice(folder);
    }

    static Utility oneOldInvoice(Path folder) {
        String invoice = "001;FV/2026/812;05.09.2026;01.07.2026;31.08.2026;8%;" + KSEF_NUMBER;
        return accounts(
                        Utility.small(folder)
                                .append(
                                        "job.yaml",
                                        "go_live: 2026-09-01",
                                        "jpk: {tax_office: \"1471\", email: a@example.com}"),
                        "001;start=2015-01-01;nip=2222222222;delivery=ksef")
                .write(
                        "input/readings.csv",
                        Utility.READINGS,
                        "M1,2026-06-30,100",
                        "M1,2026-08-31,120",
                        "M1,2026-10-31,130")
                .write(
                        "input/faktury.csv",
                        "konto;nr faktury;data wystawienia;od;do;VAT;nr KSeF;lp;rodzaj;ilość;cena;netto",
                        invoice + ";1;woda;20;5,00;100,00",
                        invoice + ";2;abonament woda;1;10,00;10,01",
                        invoice + ";3;ścieki;20;10,00;200,00",
                        invoice + ";4;abonament ścieki;1;20,00;20,00")
                .write("input/balances.csv", "account,date,amount,document", "001,2026-09-05,356.41,FV/2026/812")
                .run("2026-09-10");
    }

    @Test
    void itIsShownOnTheAccountAndCountsInNoRegister() {
        assertThat(utility.command("explain", "--account", "001").out())
                .contains("FV/2026/812, invoice of 2026-09-05", "356.41");
        assertThat(utility.command("explain", "--number", "fv 2026 812")
                        .succeeded()
                        .out())
                .contains(KSEF_NUMBER, "3. Sewage");
        assertThat(Stream.of("vat", "documents", "sales").flatMap(kind -> utility.export(kind).rows().stream()))
                .isEmpty();
        assertThat(utility.run("2026-11-01").last("ledger").only("number")).isEqualTo("FV/2026/813");
    }

    @Test
    void itsCorrectionIsAmongTheAccountsDocumentsThoughNothingElseIsOfThatMonth() {
        utility.correct("2026-09-15", "--number", "FV/2026/812", "--quantity", "woda=18");

        assertThat(utility.command("explain", "--account", "001").out()).contains("KOR/2026/1");
    }

    @Test
    void whoBuysBeforeTheCutOverDayIsBilledFromTheSale(@TempDir Path folder) {
        Utility moved = accounts(
                        Utility.small(folder).append("job.yaml", "go_live: 2026-03-01"),
                        "001;start=2015-01-01;billed_to=2025-12-31")
                .at("2026-03-02T12:00:00Z");
        moved.command("import").succeeded();

        moved.command(
                        "customer transfer",
                        "--account",
                        "001",
                        "--to",
                        "002",
                        "--date",
                        "2026-02-10",
                        "--reading",
                        "112",
                        "--set",
                        "name=Jan Kos")
                .succeeded();

        assertThat(moved.run("2026-03-02")
                        .all("ledger-lines")
                        .where("kind", "water_fee")
                        .show("account", "from", "to"))
                .containsExactly("001 2026-01-01 2026-02-10", "002 2026-02-11 2026-02-28");
    }

    @Test
    void anEstimateIsGivenBackOnce() {
        utility.replace("input/readings.csv", "08-31,120", "08-31,120,estimated")
                .correct("2026-09-14", "--number", "FV/2026/812", "--quantity", "woda=18");
        assertThat(utility.last("ledger").rows()).isEmpty();
        assertThat(utility.last("warnings").show("message"))
                .anyMatch(message -> message.contains("closes meter M1 at an estimate"));

        utility.replace("input/readings.csv", "120,estimated", "118")
                .correct("2026-09-15", "--number", "FV/2026/812", "--quantity", "woda=18")
                .run("2026-11-01");
        assertThat(utility.water()).containsExactly("KOR/2026/1 -2.000", "FV/2026/813 12.000");
    }

    @Test
    void theRightQuantitiesGiveATrueCorrection() {
        utility.correct("2026-09-15", "--number", "FV/2026/812", "--quantity", "woda=18", "--quantity", "3=18");

        assertThat(utility.last("ledger").show("number", "corrects", "net", "vat"))
                .containsExactly("KOR/2026/1 FV/2026/812 -30.00 -2.40");
        byte[] xml = Disk.bytes(utility.runFolders().get(1).resolve("ksef/KOR-2026-1_001.xml"));
        assertThat(new String(xml, UTF_8))
                .contains("<NrKSeFFaKorygowanej>" + KSEF_NUMBER, "<DataWystFaKorygowanej>2026-09-05");
        assertThat(Preflight.problems(xml, Days.NEVER, null)).isEmpty();
        assertThat(utility.export("outbox").show("channel", "state")).containsExactly("ksef waiting");
        assertThat(Pdfs.text(utility.pdf("KOR/2026/1")))
                .containsSubsequence("Dotyczy faktury FV/2026/812", "Przed korektą", "356,41", "Po korekcie", "324,01");
        assertThat(utility.export("sales").sum("m3")).isEqualByComparingTo("-4");
        utility.command("explain", "--number", "KOR/2026/1").succeeded();
    }

    @Test
    void aSecondCorrectionStartsFromTheFirstAndLaterDataTouchesNeither() {
        utility.correct("2026-09-15", "--number", "FV/2026/812", "--quantity", "1=18")
                .correct("2026-09-16", "--number", "FV/2026/812", "--quantity", "1=18")
                .run("2026-11-01");
        utility.replace("input/readings.csv", ",130", ",131")
                .correct("2026-11-02", "--all")
                .correct("2026-11-03", "--number", "FV/2026/812", "--cancel");

        assertThat(utility.all("ledger").where("corrects", "FV/2026/812").show("net"))
                .containsExactly("-10.00", "-320.01");
        assertThat(utility.replace("input/faktury.csv", ";woda;20;5,00;100,00", ";woda;18;5,00;90,00")
                        .run("2026-11-04")
                        .last("rejected")
                        .only("message"))
                .contains("has been corrected here");
        utility.command("verify").succeeded();
    }

    @Test
    void aLineThatIsNotThereIsRefusedWithThoseThatAre() {
        assertThat(utility.command("correct", "--number", "FV/2026/812", "--quantity", "9=1", "--reason", "x")
                        .refusal())
                .contains("does not name one line", "4. Sewage fee");
        assertThat(utility.command("correct", "--number", "FV/2026/812", "--reissue", "--reason", "x")
                        .refusal())
                .contains("--quantity");
    }

    private Result reportOnTheMove(String... options) {
        accounts(utility, "001;start=2015-01-01", "002;start=2015-01-01")
                .append("input/balances.csv", "002,2026-08-31,-6.41");
        return utility.at("2026-09-20T12:00:00Z").command("takeover", options);
    }

    @Test
    void theReportOfTheMoveCountsWhatCameWithEachDifference() {
        Result report = reportOnTheMove();

        assertThat(report.status()).isEqualTo(3);
        assertThat(report.out().replaceAll(" +", " "))
                .contains("Customers 2", "Meters 1", "balances, zł 350.00", "account 002")
                .containsPattern("356\\.41 zł.* 356\\.40 zł.* -0\\.01");
    }

    @Test
    void aListOfTheOldSystemsLastInvoicesShowsWhoIsMissing() {
        utility.write(
                "ostatnie.csv",
                "konto;od;do;brutto",
                "001;01.07.2026;31.08.2026;356,40",
                "003;01.07.2026;31.08.2026;1,00");

        reportOnTheMove("--compare", utility.folder.resolve("ostatnie.csv").toString());

        assertThat(Csv.of(utility.folder.resolve("output/preview/differences.csv"))
                        .show("account"))
                .containsExactly("003");
    }

    @Test
    void waterThatAnOldInvoiceHasBilledIsNotBilledAgain() {
        utility.write("input/readings.csv", Utility.READINGS, "M1,2026-08-31,,void", "M1,2026-09-02,120")
                .run("2026-11-01");
        assertThat(utility.last("held").only("message")).contains("FV/2026/812", "use from 2026-07-01");

        utility.write("input/readings.csv", Utility.READINGS, "M1,2026-08-31,120,agreed")
                .run("2026-11-02");
        assertThat(utility.water()).containsExactly("FV/2026/813 10.000");
    }

    @Test
    void aLineIsNamedOnce() {
        assertThat(utility.command(
                                "correct",
                                "--number",
                                "FV/2026/812",
                                "--quantity",
                                "1=9",
                                "--quantity",
                                "1=8",
                                "--reason",
                                "x")
                        .refusal())
                .contains("given twice");
    }
}
