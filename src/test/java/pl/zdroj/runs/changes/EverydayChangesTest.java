package pl.zdroj.runs.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Tables;
import pl.zdroj.testing.Utility;

class EverydayChangesTest {
    private Utility utility;

    @BeforeEach
    void billedToFebruary(@TempDir Path folder) {
        utility = accounts(Utility.small(folder), "001;route=3;email=anna@example.com;cycle=2")
                .append("input/readings.csv", "M1,2025-08-31,60")
                .run("2026-03-02")
                .at("2026-03-20T12:00:00Z");
    }

    private Result add(String... more) {
        return utility.command(
                "customer add",
                ArrayUtils.addAll(
                        more,
                        "--account",
                        "002",
                        "--start",
                        "2026-04-05",
                        "--like",
                        "001",
                        "--set",
                        "nazwa=Jan Kos",
                        "--set",
                        "street=ul. Polna",
                        "--set",
                        "nr domu=3"));
    }

    private Result exchange(String reading) {
        return utility.command(
                "meter exchange",
                "--meter",
                "M1",
                "--date",
                "2026-03-15",
                "--reading",
                reading,
                "--new",
                "M2",
                "--new-reading",
                "1",
                "--set",
                "conformity_year=26");
    }

    private Result transfer(String day, String... more) {
        return utility.command(
                "customer transfer",
                ArrayUtils.addAll(more, "--account", "001", "--to", "002", "--date", day, "--set", "name=Jan Kos"));
    }

    @Test
    void whatBeginsAfterTheSaleHoldsForTheBuyer() {
        utility.write("input/accounts-later.csv", "account,valid_from,services", "001,2026-04-01,water")
                .write("input/items.csv", "item,from,name,unit,price,vat,per", "rain,2026-01-01,Deszcz,m²,0.19,8,month")
                .write("input/charges.csv", "id,account,item,quantity,from", "D1,001,rain,100,2026-04-01")
                .write("input/unmetered.csv", "account,norm,units,from,additional", "001,m3,2,2026-04-01,yes")
                .command("import")
                .succeeded();

        transfer("2026-03-10", "--reading", "125").succeeded();

        assertThat(utility.export("accounts").where("account", "002").show("valid_from", "services"))
                .containsExactly(" both", "2026-04-01 water");
        assertThat(utility.export("charges").where("account", "002").show("from", "quantity"))
                .containsExactly("2026-04-01 100");
        assertThat(utility.export("unmetered").where("account", "002").show("from", "units"))
                .containsExactly("2026-04-01 2");
    }

    @Test
    void aNewCustomerIsReadInTheNeighboursMonths() {
        assertThat(add("--meter", "M2", "--reading", "2").succeeded().out())
                .contains("next be billed for 2026-04-05 – 2026-04-30");

        assertThat(utility.append("input/readings.csv", "M2,2026-04-30,9")
                        .at("2026-05-01T12:00:00Z")
                        .run("2026-05-01")
                        .last("ledger-lines")
                        .where("kind", "water")
                        .show("account", "quantity"))
                .containsExactly("002 7.000");
        assertThat(utility.export("accounts").where("account", "002").show("route", "street", "house", "email"))
                .containsExactly("3 ul. Polna 3 ");
    }

    @Test
    void aChangeThatWouldHoldBillingLeavesNothingBehind() {
        Map<String, List<String>> before = Tables.of(utility);

        assertThat(add().refusal()).contains("cannot be saved", "meter");
        utility.at("2026-04-05T12:00:00Z");
        assertThat(add("--meter", "M1", "--reading", "130").refusal()).contains("billed twice");
        utility.at("2026-03-20T12:00:00Z");
        assertThat(add("--meter", "M2", "--reading", "0", "--set", "nip=123").refusal())
                .contains("NIP:", "not a NIP");
        assertThat(add("--meter", "M2", "--reading", "0", "--set", "telfon=1").refusal())
                .contains("telfon");
        assertThat(exchange("12").refusal()).contains("less than 120.000");
        assertThat(transfer("2026-03-18", "--reading", "1290").refusal()).contains("M1");
        assertThat(transfer("2026-03-18").refusal()).contains("hand-over reading");
        assertThat(transfer("2026-03-21", "--reading", "129").refusal()).contains("has not come yet");
        assertThat(Tables.of(utility)).isEqualTo(before);
    }

    @Test
    void anExchangeBillsBothMetersAndSurvivesTheOldFile() {
        exchange("126").succeeded();
        assertThat(exchange("126").refusal()).contains("No account has the meter M1");
        utility.write("input/meters.csv", "meter,account,role,installed,place", "M1,001,main,2025-01-01,piwnica")
                .append("input/readings.csv", "M2,2026-04-30,15")
                .at("2026-05-01T12:00:00Z")
                .run("2026-05-01");

        assertThat(utility.water()).endsWith("FV/2026/2 20.000");
        assertThat(utility.export("meters").show("meter", "removed", "replaces", "legalised_until"))
                .containsExactly("M1 2026-03-15  ", "M2  M1 2031-11-30");
    }

    @Test
    void theSellerGetsAFinalBillAndTheBuyerTheAddressMonthsAndHistory() {
        assertThat(transfer("2026-03-20", "--reading", "127").succeeded().out())
                .contains("Account 002 will next be billed for 2026-03-21 – 2026-04-30", "Invoices: 1");
        assertThat(utility.last("ledger").show("account", "period_end")).containsExactly("001 2026-03-20");

        utility.at("2026-05-15T12:00:00Z").run("2026-05-15");
        assertThat(Pdfs.text(utility.pdf("FV/2026/3"))).contains("Jan Kos", "ul. Łąkowa 1", "szacunek");
        assertThat(utility.export("accounts").where("account", "002").show("route", "cycle_ends", "email"))
                .containsExactly("3 12 ");
        utility.command("verify").succeeded();
    }

    @Test
    void aSaleReportedLateCorrectsWhatTheSellerWasBilledBeyondIt() {
        transfer("2026-02-10", "--reading", "M1=114").succeeded();

        assertThat(utility.run("2026-03-20").water())
                .containsExactly("FV/2026/1 20.000", "KOR/2026/1 -6.000", "FV/2026/2 6.000");
    }

    @Test
    void anEditSaysThatAReadingIsAwaitedOnlyIfItIsTheCause() {
        utility.at("2026-05-02T12:00:00Z").run("2026-05-02");
        assertThat(utility.holds()).hasSize(1);

        assertThat(utility.command("customer edit", "--account", "001", "--set", "phone=600100200")
                        .succeeded()
                        .err())
                .doesNotContain("held");
        assertThat(utility.command("customer edit", "--account", "001", "--set", "end=2026-04-28")
                        .succeeded()
                        .err())
                .contains("is still held");
    }

    @Test
    void aCellChangedByHandSurvivesAFileThatChangesAnother() {
        utility.command(
                        "customer edit",
                        "--account",
                        "001",
                        "--set",
                        "water_group=W",
                        "--set",
                        "email=nowy@example.com")
                .succeeded();
        utility.replace("input/accounts.csv", "Łąkowa 1", "Polna 2").run("2026-03-20");
        assertThat(utility.export("accounts").show("street", "water_group", "email"))
                .containsExactly("ul. Polna 2 W nowy@example.com");

        utility.replace("input/accounts.csv", "anna@", "trzeci@").run("2026-03-20");
        assertThat(utility.export("accounts").show("water_group", "email")).containsExactly("W trzeci@example.com");
        assertThat(utility.export("changes", "--account", "001").show("column", "before", "after", "file"))
                .containsExactly(
                        "email anna@example.com nowy@example.com ",
                        "water_group  W ",
                        "street ul. Łąkowa 1 ul. Polna 2 accounts.csv",
                        "email nowy@example.com trzeci@example.com accounts.csv");
        assertThat(utility.export("changes").show("author")).containsOnly(System.getProperty("user.name"));
    }

    @Test
    void aFileWithTheKeyAndSomeColumnsChangesJustThose() {
        accounts(utility, "001;route=3", "001;route=3;valid_from=2026-03-10;delivery=email")
                .write("input/odbiorcy-telefony.csv", "konto;telefon", "001;600 100 200", "009;1")
                .run("2026-03-20");
        assertThat(utility.last("rejected").only("message")).contains("There is no row 009 to change");

        utility.replace("input/accounts.csv", "Łąkowa 1", "Polna 2")
                .write("input/odbiorcy-trasy.csv", "konto;ważne od;trasa", "001;01.04.2026;4")
                .run("2026-03-20");
        assertThat(utility.export("accounts").show("valid_from", "street", "phone", "delivery", "route"))
                .containsExactly(
                        " ul. Polna 2  paper 3",
                        "2026-03-10 ul. Polna 2 600 100 200 email 3",
                        "2026-04-01 ul. Polna 2 600 100 200 email 4");
    }

    @Test
    void twoFilesThatDisagreeOnACellAreRejected() {
        utility.write("input/odbiorcy-a.csv", "konto;telefon", "001;1")
                .write("input/odbiorcy-b.csv", "konto;telefon", "001;2")
                .run("2026-03-20");

        assertThat(utility.last("rejected").rows()).hasSize(2);
        assertThat(utility.export("accounts").only("phone")).isEmpty();
    }

    @Test
    void anImportIsUndoneWholeAndCanBeMadeAgain() {
        List<String> before = Stream.of("accounts", "readings", "balances")
                .map(kind -> utility.command("export " + kind).out())
                .toList();
        add("--meter", "M2", "--reading", "2").succeeded();
        List<String> withNewcomer = Stream.of("accounts", "readings", "balances")
                .map(kind -> utility.command("export " + kind).out())
                .toList();
        utility.write("input/odczyty-2.csv", Utility.READINGS, "M1,2026-02-28,930", "M1,2026-03-19,940")
                .write("input/odbiorcy-2.csv", "konto,nazwa", "001,Ktoś Inny")
                .write("input/payments.csv", "id,date,account,amount", "1,2026-03-19,001,10")
                .run("2026-03-20")
                .run("2026-03-20");

        assertThat(utility.command("undo", "--dry-run").succeeded().out())
                .contains("readings: 2", "Nothing was changed");
        utility.command("undo").succeeded();
        assertThat(utility.run("2026-03-20").holds()).isEmpty();
        assertThat(Stream.of("accounts", "readings", "balances")
                        .map(kind -> utility.command("export " + kind).out())
                        .toList())
                .isEqualTo(withNewcomer)
                .isNotEqualTo(before);
        utility.write(
                        "input/payments.csv",
                        Disk.bytes(utility.folder.resolve("input/.undone/2026-03-20_2/payments.csv")))
                .run("2026-03-20");
        assertThat(utility.export("balances").only("balance")).isEqualTo("346.40");
        utility.command("verify").succeeded();
    }

    @Test
    void anImportThatHasBeenBilledFromOrChangedSinceIsNot() {
        assertThat(utility.command("undo").refusal()).contains("have been billed from it: 001");

        utility.replace("input/accounts.csv", "Łąkowa 1", "Polna 2")
                .run("2026-03-20")
                .command("customer edit", "--account", "001", "--set", "phone=1")
                .succeeded();
        assertThat(utility.command("undo").refusal()).contains("changed by hand");
    }

    @Test
    void aCustomerGetsTheirOwnDataAndNotTheNextOwners() throws IOException {
        transfer("2026-03-10", "--reading", "124").succeeded();
        Path zip = utility.append("input/readings.csv", "M1,2026-03-19,777")
                .run("2026-03-20")
                .folder
                .resolve("001.zip");
        utility.command("customer data", "--account", "001", "--out", zip.toString())
                .succeeded();

        try (FileSystem files = FileSystems.newFileSystem(zip)) {
            assertThat(Files.readString(files.getPath("accounts.csv")))
                    .contains("anna@example.com")
                    .doesNotContain("Jan Kos");
            assertThat(Files.readString(files.getPath("readings.csv")))
                    .contains("124.000")
                    .doesNotContain("777");
            assertThat(Files.readString(files.getPath("statement.csv"))).contains("FV/2026/2");
            assertThat(files.getPath("documents/FV-2026-1.pdf")).isNotEmptyFile();
        }
    }
}
