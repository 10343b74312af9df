package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.BankFiles;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.PdfA;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** Accounts 001 and 0002 are billed 356.40 and 194.40 on 2 March, due on the 23rd. */
public class PaymentTest {
    public static final String PAYMENTS = "id,date,account,amount,title,status";

    private Utility utility;

    @BeforeEach
    void billTwo(@TempDir Path folder) {
        utility = Utility.small(folder)
                .append("job.yaml", "account_prefix: 1090 1014 0001", "dunning: {interest_minimum: 1}")
                .append("input/accounts.csv", Utility.account("0002"))
                .write("input/unmetered.csv", "account,norm,units", "0002,m3,5")
                .append("input/readings.csv", "M1,2026-04-30,130")
                .run("2026-03-02");
    }

    private List<String> balances(String... options) {
        return utility.export("balances", options).show("account", "balance");
    }

    private Result byHand(String command, String... options) {
        return utility.command(command, ArrayUtils.addAll(options, "--reason", "Telefon", "--date", "2026-03-31"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "~20FV/2026/1~2915109010140001000000000001#001",
                "ID IPH: XX000000000001; TYT.: woda#001",
                "~20zapl. fv 2026-02 dziekuje#001",
                "~20FV/2026/1#0002",
                "~20nr odbiorcy: 001#001",
                "~20woda 0002 marzec 2026#",
                "~20woda 0002 marzec~32WROBEL ANNA#0002",
                "~200002~32JAN WROBEL UL. LAKOWA 1#0002",
                "~200002~32ANNA INNA#",
                "~20FV/2026/1 odbiorca 001#",
                "~20na konto 001 1090 1014 0000#",
                "~20FV 2026 1,50 zl#",
                "~20FV/2026/1~26 2026-03-10~27JAN#0002",
                "~20ul. Polna 001#",
                "~20FV/2026/1 FV/2026/2#",
                "~20FV/2026/12#",
                "~202#"
            })
    void aTransferIsMatchedByIndividualAccountThenNumberThenIdOrElseWaits(String description, String account) {
        utility.write("input/bank/a.sta", BankFiles.mt940("10|10.00||" + description))
                .run("2026-03-11");
        assertThat(utility.export("journal")
                        .where("kind", "payment")
                        .where("credit", "10.00")
                        .show("account", "role"))
                .containsExactly(account == null ? " suspense" : account + " receivables");
    }

    @Test
    void overlappingFilesCountAPaymentOnceAndTwoRealOnesTwice() {
        String paid = "10|50.00||~20FV/2026/2";
        utility.write("input/bank/day.sta", BankFiles.mt940(paid, paid))
                .write("input/payments.csv", PAYMENTS, "K1,2026-03-09,0002,4.40")
                .run("2026-03-11")
                .write("input/bank/month.sta", BankFiles.mt940(paid, paid, "12|6.40||~20FV/2026/2"))
                .write(
                        "input/payments-2.csv",
                        PAYMENTS,
                        "K1,2026-03-09,0002,4.40",
                        "K2,2026-03-09,0002,4.40",
                        "K3,2026-04-09,0002,1")
                .run("2026-03-31");
        assertThat(balances()).containsExactly("0002 185.60", "001 250.00");
        assertThat(balances("--as-of", "2026-03-09")).containsExactly("0002 185.60", "001 356.40");
    }

    @Test
    void theSamePaymentInAnotherFormatIsSuspectedAndAReusedIdIsRejected() {
        utility.write("input/payments.csv", PAYMENTS, "K1,2026-03-10,001,50")
                .run("2026-03-11")
                .write("input/bank/day.sta", BankFiles.mt940("10|50.00||~20FV/2026/2"))
                .write("input/payments.csv", PAYMENTS, "K1,2026-03-12,001,70")
                .run("2026-03-12");
        assertThat(utility.last("suspense").only("message")).contains("has payment K1 of the same day and amount");
        assertThat(utility.last("rejected").only("message")).contains("already stored as 50.00");
        assertThat(utility.holds()).isEmpty();
        byHand("payment dismiss", "--id", utility.last("suspense").only("id")).succeeded();
        utility.write("input/payments.csv", PAYMENTS, "K1,,,,,void").run("2026-03-31");
        assertThat(utility.export("journal").where("role", "bank").sum("debit"))
                .isEqualTo(utility.export("journal").where("role", "bank").sum("credit"));
        assertThat(balances()).contains("001 356.40");
    }

    @Test
    void aStatementThatDoesNotBalanceIsRefusedAndStaysReported() {
        utility.write(
                        "input/bank/a.sta",
                        BankFiles.mt940("10|50.00||~20FV/2026/2").replace("1050,00", "1051,00"))
                .run("2026-03-11")
                .run("2026-03-12");
        assertThat(utility.last("rejected").show("file", "line", "message"))
                .singleElement()
                .asString()
                .startsWith("bank/a.sta 7")
                .contains("a difference of 1.00 zł");
        assertThat(balances()).contains("001 356.40");
    }

    @Test
    void anAssignmentCanBeReversedAndIsLogged() {
        utility.write("input/payments.csv", PAYMENTS, "K1,2026-03-10,2,100").run("2026-03-11");
        assertThat(utility.command("payment suspense").out()).contains("K1 · 2026-03-10 · 100.00", "leading zeros");
        byHand("payment assign", "--id", "K1", "--account", "001").succeeded();
        assertThat(byHand("payment assign", "--id", "K1", "--account", "0002").refusal())
                .contains("unassign it first");
        byHand("payment unassign", "--id", "K1").succeeded();
        byHand("payment assign", "--id", "K1", "--account", "0002").succeeded();
        assertThat(balances()).containsExactly("0002 94.40", "001 356.40");
        assertThat(utility.export("acts").show("what", "subject", "why"))
                .containsExactly(
                        "payment assign K1 001 Telefon",
                        "payment unassign K1 001 Telefon",
                        "payment assign K1 0002 Telefon");
    }

    @Test
    void theNextInvoiceShowsArrearsOrUsesTheOverpayment() {
        utility.write("input/payments.csv", PAYMENTS, "K1,2026-03-10,001,400", "K2,2026-03-10,0002,94.40")
                .replace("input/accounts.csv", "paper", "ksef")
                .run("2026-05-04");
        assertThat(Pdfs.text(utility.pdf("FV/2026/3")))
                .contains("Do zapłaty 294,40 zł", "Ten dokument: 194,40 zł · Saldo poprzednie: 100,00 zł");
        assertThat(Pdfs.text(utility.pdf("FV/2026/4")))
                .contains("Do zapłaty 150,80 zł", "Zaliczona nadpłata: 43,60 zł", "15 1090 1014 0001 0000 0000 0001");
        assertThat(Pdfs.qrCodes(utility.pdf("FV/2026/4")))
                .singleElement()
                .asString()
                .contains("|15109010140001000000000001|015080|");
        assertThat(Disk.text(utility.pdf("FV/2026/4").resolveSibling("FV-2026-4_001.xml"))
                        .replaceAll("\n *", ""))
                .contains("<P_15>194.40</P_15>", "<SumaOdliczen>43.60</SumaOdliczen><DoZaplaty>150.80</DoZaplaty>");
    }

    @Test
    void refundsAndWriteOffsStayWithinTheBalanceAndCanBeUndone() {
        utility.write("input/payments.csv", PAYMENTS, "K1,2026-03-10,001,400").run("2026-03-11");
        assertThat(byHand("refund", "--account", "001", "--amount", "43,61").refusal())
                .contains("43.60");
        assertThat(byHand("refund", "--account", "001").succeeded().out()).contains("is 0.00");
        assertThat(byHand("write-off", "--account", "0002", "--amount", "0.40")
                        .succeeded()
                        .out())
                .contains("is 194.00");
        assertThat(byHand("reverse", "--entry", "5").succeeded().out()).contains("is 194.40");
        assertThat(byHand("reverse", "--entry", "5").refusal()).contains("not a standing");
    }

    @Test
    void aClosedMonthTakesNoEntryAndALatePaymentKeepsItsDayForInterest() {
        utility.command("close", "--month", "2026-03", "--reason", "JPK").succeeded();
        String march = utility.command("export journal", "--month", "2026-03").out();
        assertThat(byHand("write-off", "--account", "001").refusal()).contains("closed through 2026-03-31");
        assertThat(utility.command("run", "--date", "2026-03-31").refusal()).contains("closed month");
        utility.write("input/payments.csv", PAYMENTS, "K1,2026-03-23,001,356.40")
                .command("interest", "--date", "2026-04-22")
                .succeeded();
        assertThat(utility.command("export journal", "--month", "2026-03").out())
                .isEqualTo(march);
        assertThat(utility.last("letters").show("number", "account", "amount")).containsExactly("NO/2026/1 0002 1.48");
    }

    @Test
    void lettersAreWrittenOnceAndGoThroughTheOutbox() throws Exception {
        utility.at("2026-03-02T12:00:00Z").command("send").succeeded();
        utility.write("input/balances.csv", "account,date,amount,due,document", "001,2025-12-31,1000,2026-02-27,W/77")
                .at("2026-04-07T12:00:00Z");
        Stream.of("interest", "remind", "interest", "remind")
                .forEach(command -> utility.command(command).succeeded());
        assertThat(utility.command("send").succeeded().out()).contains("paper 3");
        Path note = utility.folder.resolve("output/2026-04-07/letters/001/NO-2026-1_001.pdf");
        assertThat(Pdfs.text(note))
                .contains(
                        "Nota odsetkowa NO/2026/1",
                        "BO W/77 27.02.2026 ustawowe 28.02.2026 – 04.03.2026 5 1000,00 9,50% 1,30",
                        "Do zapłaty 11,27 zł");
        assertThat(Pdfs.text(utility.folder.resolve("output/2026-04-07_2/letters/001/UP-2026-2_001.pdf")))
                .contains("Upomnienie", "Do zapłaty 1356,40 zł");
        PdfA.assertConforms(note);
        assertThat(utility.export("aging")
                        .where("account", "001")
                        .show("not_due", "days_1_30", "days_31_60", "balance"))
                .containsExactly("11.27 356.40 1000.00 1367.67");
    }

    @Test
    void daysWithNoRateWaitUntilTheUtilityAddsIt() {
        utility.replace("input/accounts.csv", "household,both,2,paper,2026-01-01", "business,both,2,paper,2026-01-01")
                .replace("input/accounts.csv", "valid_from", "valid_from,interest")
                .replace("input/accounts.csv", "2026-01-01", "2026-01-01,,,,,,commercial");
        Result lacking = utility.command("interest", "--date", "2027-01-10");
        assertThat(lacking.status()).isEqualTo(3);
        assertThat(lacking.out())
                .contains(
                        "No payment has ever been imported",
                        "No commercial interest rate is known for 2027-01-01",
                        "Letters: 2");
        assertThat(utility.write("input/odsetki.csv", "rodzaj;od;do;stopa", "handlowe;01.01.2027;30.06.2027;13,5%")
                        .replace("job.yaml", "interest_minimum: 1", "interest_minimum: 0.01")
                        .command("interest", "--date", "2027-01-10")
                        .succeeded()
                        .out())
                .contains("Letters: 2");
    }

    @ParameterizedTest
    @CsvSource({"194.40, 0002", "194.41, ''"})
    void aBareNumberIsBorneOutByTheAmountOwed(String amount, String account) {
        utility.write("input/bank/a.sta", BankFiles.mt940("10|" + amount + "||~200002"))
                .run("2026-03-11");

        assertThat(utility.export("journal")
                        .where("kind", "payment")
                        .where("credit", amount)
                        .only("account"))
                .isEqualTo(account);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1001.0", "1 001", "\"1001,00\""})
    void anAccountSavedAsANumberIsStillThatAccountAndThatPayment(String saved) {
        utility.append("input/accounts.csv", Utility.account("1001"))
                .write("input/payments.csv", PAYMENTS, "K1,2026-03-10," + saved + ",10")
                .run("2026-03-11")
                .write("input/payments.csv", PAYMENTS, "K1,2026-03-10,1001,10")
                .run("2026-03-12");

        assertThat(balances()).contains("1001 -10.00");
        assertThat(utility.last("rejected").rows()).isEmpty();
    }

    @Test
    void aNumberCutWhereASpaceMayHaveStoodWaitsIfEitherReadingIsSomebodys() {
        IntStream.rangeClosed(3, 12)
                .forEach(n -> utility.append("input/accounts.csv", Utility.account("A" + n))
                        .append("input/unmetered.csv", "A" + n + ",m3,1"));
        String piece = "ZAPLATA ZA WODE I SCIEKI  FV/2026/1";
        utility.run("2026-03-02")
                .write(
                        "input/bank/a.sta",
                        BankFiles.mt940(
                                "10|1.00||" + piece + "\r\n2 MIESIACE",
                                "10|2.00||" + piece + "\r\n3 MIESIACE",
                                "10|3.00||FV/2026/1\r\n2 MIESIACE"))
                .run("2026-03-11");

        assertThat(utility.last("suspense").only("message")).contains("more than one account");
        assertThat(balances()).contains("0002 189.40");
    }

    @Test
    void aWithdrawnPaymentComesBackWithItsRowButADismissedOneDoesNot() {
        utility.write("input/payments.csv", PAYMENTS, "K1,2026-03-10,001,50", "K2,2026-03-10,,7")
                .run("2026-03-11");
        utility.command("payment dismiss", "--id", "K2", "--reason", "Withdrawn in its file.", "--date", "2026-03-11")
                .succeeded();

        utility.write("input/payments.csv", PAYMENTS, "K1,,,,,void")
                .run("2026-03-12")
                .write("input/payments.csv", PAYMENTS, "K1,2026-03-10,001,50", "K2,2026-03-10,,7,odbiorca 001")
                .run("2026-03-13");

        assertThat(balances()).contains("001 306.40");
    }
}
