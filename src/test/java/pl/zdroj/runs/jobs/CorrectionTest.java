package pl.zdroj.runs.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Utility.ACCOUNTS;
import static pl.zdroj.testing.Utility.account;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

class CorrectionTest {
    private Utility utility;

    @BeforeEach
    void oneInvoiceFor20CubicMetres(@TempDir Path folder) {
        utility = Utility.small(folder).run("2026-03-02");
    }

    private void lowerTheBilledReading() {
        utility.prepare(() -> utility.replace("input/readings.csv", ",120", ",115")
                .append("input/readings.csv", "M1,2026-04-30,140")
                .run("2026-05-04"));
    }

    private void correctForTheLowerReading() {
        lowerTheBilledReading();
        utility.prepare(() -> utility.correct("2026-05-05", "--account", "001"));
    }

    @Test
    void aChangedReadingHoldsTheAccount() {
        lowerTheBilledReading();

        assertThat(utility.holds()).containsExactly("001 needs_correction");
        assertThat(utility.last("held").only("message")).contains("FV/2026/1 (by -81.00 zł)");
        assertThat(utility.last("changes").show("key", "before", "after"))
                .containsExactly("M1 2026-02-28 value: 120.000 value: 115.000");
    }

    @Test
    void theCorrectionIsForTheDifference() {
        correctForTheLowerReading();

        assertThat(utility.last("ledger").show("number", "type", "corrects", "net", "vat"))
                .containsExactly("KOR/2026/1 correction FV/2026/1 -75.00 -6.00");
    }

    @Test
    void itsPdfShowsWhatChangedWithTheReason() {
        correctForTheLowerReading();

        assertThat(Pdfs.text(utility.pdf("KOR/2026/1")))
                .contains(
                        "Faktura korygująca KOR/2026/1",
                        "Dotyczy faktury FV/2026/1 z dnia 02.03.2026",
                        "Błędny odczyt",
                        "Różnica -75,00 -6,00 -81,00")
                .containsSubsequence("Przed korektą", "356,40", "Po korekcie", "275,40");
    }

    @Test
    void theNextInvoiceStartsFromTheCorrectedReading() {
        correctForTheLowerReading();

        assertThat(utility.run("2026-05-05").water())
                .containsExactly("FV/2026/1 20.000", "KOR/2026/1 -5.000", "FV/2026/2 25.000");
    }

    @Test
    void aSecondCorrectionStartsFromTheCorrectedState() {
        utility.replace("input/readings.csv", ",120", ",115").correct("2026-03-03", "--all");
        utility.replace("input/readings.csv", ",115", ",122")
                .correct("2026-03-04", "--all")
                .correct("2026-03-04", "--all");

        assertThat(utility.water()).containsExactly("FV/2026/1 20.000", "KOR/2026/1 -5.000", "KOR/2026/2 7.000");
        assertThat(utility.all("ledger").show("corrects")).containsExactly("", "FV/2026/1", "FV/2026/1");
    }

    @Test
    void puttingTheOldDataBackEndsTheHold() {
        utility.replace("input/readings.csv", ",120", ",120,void").run("2026-03-03");
        assertThat(utility.holds()).containsExactly("001 needs_correction");

        assertThat(utility.replace("input/readings.csv", ",void", "")
                        .run("2026-03-04")
                        .holds())
                .isEmpty();
    }

    @Test
    void aReadingThatMerelyArrivesLateChangesNoInvoice() {
        utility.append("input/readings.csv", "M1,2026-01-31,119").run("2026-03-03");

        assertThat(utility.holds()).isEmpty();
    }

    @Test
    void aBackDatedSubsidyIsCorrectedButAFuturePriceIsNot() {
        assertThat(utility.append("tariffs/t/prices.csv", "W,water,15,9.00,10.00")
                        .run("2026-03-03")
                        .holds())
                .isEmpty();

        utility.write("tariffs/t/subsidies.csv", "service,from,to,amount", "water,2026-01-01,2026-12-31,1.00")
                .correct("2026-03-04", "--all");
        assertThat(utility.last("ledger-lines").show("quantity", "unit_price", "net"))
                .containsExactly("-20.000 5.00 -100.00", "20.000 4.00 80.00");
    }

    @Test
    void aBackDatedEndCutsOnePeriodAndWithdrawsTheNext() {
        utility.append("input/readings.csv", "M1,2026-04-30,140")
                .run("2026-05-04")
                .write("input/accounts.csv", ACCOUNTS, account("001") + ",2026-01-31")
                .append("input/readings.csv", "M1,2026-01-31,108")
                .correct("2026-05-05", "--all");

        assertThat(utility.water()).endsWith("KOR/2026/1 -12.000", "KOR/2026/2 -20.000");
        assertThat(utility.all("ledger").sum("net")).isEqualByComparingTo("135.76");
        assertThat(utility.run("2026-07-15").last("ledger").rows()).isEmpty();
    }

    @Test
    void anUndatedChangeWaitsForTheNextPeriodWhileADatedOneReachesBack() {
        assertThat(utility.replace("input/accounts.csv", "both", "water")
                        .run("2026-03-03")
                        .holds())
                .isEmpty();

        utility.append("input/accounts.csv", account("001").replace("both", "water") + ",,,,,2026-02-01")
                .correct("2026-03-04", "--all");
        assertThat(utility.last("ledger-lines").show("kind", "net"))
                .containsExactly("sewage -94.92", "sewage_fee -9.49");
    }

    @Test
    void theRunItselfCorrectsAnEstimateThatProvesTooHigh() {
        utility.append("input/readings.csv", "M1,2025-10-31,80")
                .run("2026-05-15")
                .append("input/readings.csv", "M1,2026-06-30,130")
                .run("2026-07-02");

        assertThat(utility.water())
                .containsExactly("FV/2026/1 20.000", "FV/2026/2 20.435", "KOR/2026/1 -15.435", "FV/2026/3 5.000");
        assertThat(Pdfs.text(utility.pdf("FV/2026/2")))
                .contains("szacunek", "oszacowano na podstawie średniego zużycia z 3 ostatnich");
    }

    @Test
    void correctingAFlatCallsForCorrectingItsBuilding() {
        utility.append("input/accounts.csv", account("B"), account("F") + ",,,,B")
                .append("input/meters.csv", "MB,B,main,2025-01-01", "MF,F,flat,2025-01-01")
                .append(
                        "input/readings.csv",
                        "MB,2025-12-31,0",
                        "MB,2026-02-28,50",
                        "MF,2025-12-31,0",
                        "MF,2026-02-28,30")
                .run("2026-03-03");
        assertThat(Pdfs.text(utility.pdf("FV/2026/2"))).contains("Woda 50,000 1 30,000 20,000");

        utility.replace("input/readings.csv", "2026-02-28,30", "2026-02-28,33").correct("2026-03-04", "--account", "F");
        assertThat(utility.holds()).containsExactly("B needs_correction");
        assertThat(utility.correct("2026-03-04", "--all").water()).endsWith("KOR/2026/1 3.000", "KOR/2026/2 -3.000");
    }

    @Test
    void aBuyersAddressIsCorrectedWithNoAmount() {
        utility.replace("input/accounts.csv", "Łąkowa 1", "Polna 2")
                .correct("2026-03-03", "--account", "001", "--buyer");

        assertThat(utility.last("ledger").show("number", "gross")).containsExactly("KOR/2026/1 0.00");
        assertThat(Pdfs.text(utility.pdf("KOR/2026/1")))
                .containsSubsequence("przed korektą", "Łąkowa 1", "po korekcie", "Polna 2");
    }

    @Test
    void aWrongNipTakesACorrectionToZeroAndANewInvoice() {
        utility.write("input/accounts.csv", ACCOUNTS, account("001") + ",,2222222222")
                .correct("2026-03-03", "--number", "FV/2026/1", "--buyer");
        assertThat(utility.last("warnings").only("message")).contains("--reissue");

        utility.correct("2026-03-03", "--number", "FV/2026/1", "--reissue");
        assertThat(utility.all("ledger").show("number", "nip", "gross"))
                .containsExactly("FV/2026/1  356.40", "KOR/2026/1  -356.40", "FV/2026/2 2222222222 356.40");
    }

    @Test
    void aCancelledInvoiceStaysCancelledAndItsPeriodClosed() {
        utility.correct("2026-03-03", "--number", "FV/2026/1", "--cancel")
                .correct("2026-03-03", "--number", "FV/2026/1", "--cancel")
                .run("2026-03-04");

        assertThat(utility.all("ledger").show("number", "gross"))
                .containsExactly("FV/2026/1 356.40", "KOR/2026/1 -356.40");
        assertThat(utility.command("correct", "--number", "KOR/2026/1", "--cancel", "--reason", "x")
                        .refusal())
                .contains("FV/2026/1");
    }

    @Test
    void aDryCorrectionShowsTheDifferenceAndIssuesNothing() {
        utility.replace("input/readings.csv", ",120", ",115");

        assertThat(utility.command("correct", "--all", "--reason", "x", "--date", "2026-03-03", "--dry-run")
                        .succeeded()
                        .out())
                .containsPattern("FV/2026/1 +-81.00");
        assertThat(utility.runFolders()).hasSize(1);
    }

    @Test
    void aCancellationIsLoggedWithItsAuthorTimeAndReason() {
        utility.correct("2026-05-05", "--number", "FV/2026/1", "--cancel");
        assertThat(utility.export("acts").show("when", "who", "what", "subject", "why"))
                .containsExactly(
                        "2030-01-01T12:00:00Z " + System.getProperty("user.name") + " cancel FV/2026/1 Błędny odczyt");
    }
}
