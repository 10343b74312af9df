package pl.zdroj.register.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Utility.ACCOUNTS;
import static pl.zdroj.testing.Utility.METERS;
import static pl.zdroj.testing.Utility.READINGS;
import static pl.zdroj.testing.Utility.account;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

class ImportTest {
    private static final String BEFORE_ANYTHING_IS_DUE = "2026-02-01";

    private Utility utility;

    @BeforeEach
    void smallUtility(@TempDir Path folder) {
        utility = Utility.small(folder);
    }

    @Test
    void aBadRowHoldsItsOwnAccountAndStaysReportedUntilMended() {
        utility.append("input/accounts.csv", account("002"))
                .write("input/unmetered.csv", "account,norm,units", "002,m3,2")
                .replace("input/readings.csv", "120", "12O")
                .run("2026-03-02")
                .run("2026-03-03");
        assertThat(utility.last("rejected").show("file", "line", "column")).containsExactly("readings.csv 3 value");
        assertThat(utility.holds()).containsExactly("001 bad_row");
        assertThat(utility.all("ledger").only("account")).isEqualTo("002");

        utility.replace("input/readings.csv", "12O", "120").run("2026-03-04");
        assertThat(utility.last("rejected").rows()).isEmpty();
        assertThat(utility.last("ledger").only("account")).isEqualTo("001");
    }

    @Test
    void aLaterFileMayMendARow() {
        utility.replace("input/readings.csv", "120", "12O")
                .run("2026-03-02")
                .write("input/readings-fix.csv", READINGS, "M1,2026-02-28,120")
                .run("2026-03-03")
                .run("2026-03-04");

        assertThat(utility.water()).containsExactly("FV/2026/1 20.000");
        assertThat(utility.holds()).isEmpty();
    }

    @Test
    void oneBadAccountRowGivesOneMessage() {
        utility.replace("input/accounts.csv", ",2,paper", ",5,paper").run("2026-03-02");

        assertThat(utility.last("rejected").show("file", "column")).containsExactly("accounts.csv cycle");
        assertThat(utility.holds()).containsExactly("001 bad_row");
    }

    @Test
    void rowsThatDisagreeWaitUntilOneGoesWhileEqualOnesAreOne() {
        utility.write("input/readings/route4.csv", READINGS, "M1,2025-12-31,100.000", "M1,2026-02-28,121")
                .run("2026-03-02");
        assertThat(utility.last("rejected").show("file", "line"))
                .containsExactly("readings.csv 3", "readings/route4.csv 3");
        assertThat(utility.holds()).containsExactly("001 bad_row");

        assertThat(utility.delete("input/readings").run("2026-03-03").water()).containsExactly("FV/2026/1 20.000");
        assertThat(utility.last("warnings").only("message")).contains("readings/route4.csv is gone");
    }

    @Test
    void anOldFileNeverUndoesANewerOneEvenUnderAnotherName() {
        String old = Disk.text(utility.folder.resolve("input/readings.csv"));
        utility.run(BEFORE_ANYTHING_IS_DUE)
                .write("input/readings-2.csv", READINGS, "M1,2026-02-28,125")
                .run(BEFORE_ANYTHING_IS_DUE)
                .delete("input/readings.csv")
                .delete("input/readings-2.csv")
                .delete("input/accounts.csv")
                .write("input/readings/archive.csv", old.getBytes(UTF_8))
                .run("2026-03-02");

        assertThat(utility.water()).containsExactly("FV/2026/1 25.000");
    }

    @Test
    void aReadingWaitsForItsMeterWithoutItsFileChanging() {
        utility.write("input/meters.csv", METERS).run(BEFORE_ANYTHING_IS_DUE);
        assertThat(utility.last("rejected").show("message"))
                .hasSize(2)
                .allMatch(message -> message.contains("There is no meter M1"));

        assertThat(utility.append("input/meters.csv", "M1,001,main,2025-01-01")
                        .run("2026-03-02")
                        .water())
                .containsExactly("FV/2026/1 20.000");
    }

    @Test
    void aFileOfKeysAloneCanWithdrawRows() {
        utility.run(BEFORE_ANYTHING_IS_DUE)
                .write("input/accounts-gone.csv", "account,status", "001,void")
                .run("2026-03-02");

        assertThat(utility.last("ledger").rows()).isEmpty();
        assertThat(utility.last("changes").show("kind", "key", "after")).containsExactly("accounts 001 status: void");
    }

    @Test
    void normsMayBeAddedButRowsOfOneNormMayNotOverlap() {
        utility.delete("input/meters.csv")
                .delete("input/readings.csv")
                .write("input/norms.csv", "norm,m3_per_month", "garden,1.5")
                .write(
                        "input/unmetered.csv",
                        "account,norm,units,from,to",
                        "001,garden,2,,",
                        "001,garden,3,2026-02-01,")
                .run("2026-03-02");
        assertThat(utility.last("rejected").show("line")).containsExactly("2", "3");

        assertThat(utility.replace("input/unmetered.csv", "2,,", "2,,2026-01-31")
                        .run("2026-03-03")
                        .water())
                .containsExactly("FV/2026/1 7.424");
        assertThat(utility.replace("input/norms.csv", "1.5", "2")
                        .run("2026-03-04")
                        .holds())
                .containsExactly("001 needs_correction");
    }

    @Test
    void anIdThatLostItsZerosIsNamedAndNeverMatched() {
        utility.replace("input/meters.csv", "M1", "0037")
                .replace("input/readings.csv", "M1", "37")
                .run("2026-03-02");

        assertThat(utility.last("rejected").show("message"))
                .hasSize(2)
                .allMatch(message -> message.contains("37 is unknown, but 0037 exists: Excel"));
        assertThat(utility.holds()).containsExactly("001 bad_row");
    }

    @Test
    void anIdThatExcelShortenedIsNamed() {
        utility.replace("input/meters.csv", "M1", "123456789012")
                .replace("input/readings.csv", "M1", "\"1,23E+11\"")
                .run("2026-03-02");

        assertThat(utility.last("rejected").show("message"))
                .hasSize(2)
                .allMatch(message -> message.contains("Probably meant: 123456789012"));
        assertThat(utility.holds()).containsExactly("001 bad_row");
    }

    @Test
    void filesSavedAgainWithoutZerosBillNobodyTwice() {
        utility.run("2026-03-02")
                .replace("input/accounts.csv", "001,", "1,")
                .replace("input/meters.csv", ",001,", ",1,")
                .run("2026-03-03");

        assertThat(utility.last("rejected").show("file")).containsExactly("accounts.csv", "meters.csv");
        assertThat(utility.all("ledger").rows()).hasSize(1);
    }

    @Test
    void idsThatDifferInZerosAreDifferentAccounts() {
        utility.append("input/accounts.csv", account("1"))
                .write("input/unmetered.csv", "account,norm,units", "1,m3,2")
                .run("2026-03-02");

        assertThat(utility.last("ledger").show("account")).containsExactly("001", "1");
    }

    @Test
    void aBuildingWhoseIdLostItsZerosIsHeld() {
        utility.append("input/accounts.csv", account("F") + ",,,,1")
                .write("input/unmetered.csv", "account,norm,units", "F,m3,2")
                .run("2026-03-02");

        assertThat(utility.holds()).containsExactly("001 bad_row", "F bad_row");
    }

    @Test
    void inputInAnArchiveOrAnotherFormatIsMentioned() {
        utility.write("input/readings/march.zip", "x")
                .write("input/meters.dbf", "x")
                .write("input/accounts.xml", "x")
                .write("input/readngs.ndjson", "x")
                .run("2026-03-02");

        assertThat(utility.last("warnings").show("message"))
                .containsExactlyInAnyOrder(
                        "readings/march.zip was not read. Save it as .xlsx or CSV.",
                        "meters.dbf was not read. Save it as .xlsx or CSV.",
                        "accounts.xml was not read. Save it as .xlsx or CSV.",
                        "readngs.ndjson was not read. If it is meant as readings, mend its name.");
    }

    @Test
    void strayFilesAreIgnoredAndAMisspeltOneIsMentioned() {
        utility.write("input/~$readings.xlsx", "lock")
                .write("input/readings/.DS_Store", "x")
                .write("input/readings/scan.pdf", "x")
                .write("input/notes.txt", "x")
                .write("input/readings.csv.bak", "x")
                .write("input/readngs.csv", READINGS)
                .run("2026-03-02");

        assertThat(utility.last("warnings").only("message"))
                .isEqualTo("readngs.csv was not read. If it is meant as readings, mend its name.");
    }

    @Test
    void filesFromPolishExcelGiveTheSameBill() {
        Charset windows = Charset.forName("windows-1250");
        utility.delete("input")
                .write("input/Odbiorcy.csv", """
                        Wykaz odbiorców;;
                        Nr konta;Nazwa;Ulica;Kod pocztowy;Miejscowość;Obszar;Klasa;Usługi;Cykl;Wysyłka;Początek;NIP;Grupa wody
                        001;Anna Wróbel;ul. Łąkowa 1;00-901;Przykładowo;Town;gospodarstwo domowe;woda i ścieki;2;PAPIER ;01.01.2026 r.;PL 222-222-22-22;(w)
                        """.getBytes(windows))
                .write(
                        "input/wodomierze.txt",
                        "wodomierz\tkonto\trola\tdata montażu\rM1\t001\tgłówny\t2025.01.01"
                                .getBytes(StandardCharsets.UTF_16))
                .write(
                        "input/odczyty luty.csv",
                        "Stan [m3];Data;Wodomierz\r\n1 000,5 m3;31/12/2025;M1\r\n1\u00a0020,500;28-02-2026 14:05;M1\r\n"
                                .getBytes(windows))
                .write(
                        "tariffs/t/prices.csv",
                        "grupa;usługa;od miesiąca;cena;abonament\nW;woda;1;5,00 zł;10\nS;ścieki;1;10,0;20 zł"
                                .getBytes(Charset.forName("IBM852")))
                .run("2026-03-02");

        assertThat(utility.last("ledger").show("name", "nip", "gross"))
                .containsExactly("Anna Wróbel 2222222222 356.40");
    }

    @Test
    void checkNamesWhatWouldGoWrongAndChangesNothing() {
        utility.write("input/accounts-2.csv", ACCOUNTS, account("002").replace("paper", "email"), account("003"))
                .append("input/meters.csv", "M1,002,main,2025-01-01", "M9,999,main,2025-01-01")
                .append("input/readings.csv", "M1,2026-01-31,130");
        Map<String, String> before = Disk.fingerprint(utility.folder);

        Result checked = utility.command("check");

        assertThat(checked.status()).isEqualTo(3);
        assertThat(checked.out())
                .contains(
                        "meters.csv, line 4, column account: There is no account 999",
                        "account 003: The account has no meter",
                        "Meter M1 is on accounts 002 and 001",
                        "account 002: The e-mail address is missing",
                        "less than 130.000");
        assertThat(Disk.fingerprint(utility.folder)).isEqualTo(before);
    }
}
