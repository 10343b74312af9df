package pl.zdroj.app.console;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Utility;

/** What the console says of holds, runs and debts. Account 001 is billed 356.40 zł for 20 m³ in January and February. */
class TrueScreensTest {
    @TempDir
    Path folder;

    private Utility utility;
    private WebConsole console;
    private Visitor anna;

    @BeforeEach
    void begin() {
        utility = Utility.small(folder);
    }

    private void serve(String day) throws IOException {
        console = Visitor.consoleOf(utility, Clock.fixed(Instant.parse(day + "T10:00:00Z"), ZoneOffset.UTC));
        anna = new Visitor(console);
        anna.logIn("anna", Visitor.PASSWORD);
    }

    @AfterEach
    void stop() throws IOException {
        if (console != null) {
            console.close();
        }
    }

    private static String[] rows(int count, String format) {
        return IntStream.rangeClosed(1, count).mapToObj(format::formatted).toArray(String[]::new);
    }

    @Test
    void anUploadOfManyPagesClearsEveryHoldAndListsTheNewOne() throws IOException {
        utility.append("input/accounts.csv", rows(520, Utility.account("A%03d")))
                .append("input/meters.csv", rows(520, "W%1$03d,A%1$03d,main,2025-01-01"))
                .append("input/readings.csv", rows(520, "W%03d,2025-12-31,0"))
                .run("2026-03-20");
        assertThat(utility.holds()).hasSize(520);
        serve("2026-03-21");

        anna.upload(
                "readings-late.csv",
                false,
                ArrayUtils.insert(0, rows(520, "W%03d,2026-02-28,10"), "meter,date,value", "M1,2026-02-28,118"));

        assertThat(utility.holds()).containsExactly("001 needs_correction");
        assertThat(anna.get("").body()).contains("href=\"/holds/corrections\"").doesNotContain("520");
    }

    @ParameterizedTest
    @CsvSource({"building, flat, building_waiting", "payer, main, payer_waiting"})
    void clearingAHoldFreesThoseThatWaitedForIt(String tie, String role, String waiting) throws IOException {
        accounts(utility, "001", "002;" + tie + "=001")
                .append("input/meters.csv", "M2,002," + role + ",2025-01-01")
                .append("input/readings.csv", "M2,2025-12-31,0")
                .run("2026-03-02");
        assertThat(utility.holds()).containsExactly("001 " + waiting, "002 reading_missing");
        serve("2026-03-03");

        anna.post(
                "holds/reading",
                "id",
                "002",
                "meter",
                "M2",
                "date",
                "2026-02-28",
                "value",
                "5",
                "status",
                "ok",
                "reason",
                "Telefon");

        assertThat(anna.get("holds").body()).doesNotContain("/holds/one?id=");
    }

    @Test
    void anImportByCommandListsAHoldThatARunWouldFind() {
        utility.run("2026-03-02").append("input/readings.csv", "M1,2026-04-30,90");

        utility.command("import", "--date", "2026-05-04").succeeded();

        List<String> listed = utility.holds();
        assertThat(listed).hasSize(1).isEqualTo(utility.run("2026-05-04").holds());
    }

    @Test
    void undoingAnUploadBringsTheEarlierHoldBack() throws IOException {
        utility.run("2026-03-02");
        serve("2026-05-04");
        anna.upload("readings-april.csv", false, "meter,date,value", "M1,2026-04-30,90");
        assertThat(anna.get("holds").body()).contains("/holds/one?id=001").doesNotContain("reading missing");

        anna.post("files/undo", "reason", "Zły plik");

        assertThat(anna.get("holds").body()).contains("reading missing");
    }

    @Test
    void aStartThatLooksWrongCanBeConfirmedOnItsHoldsPage() throws IOException {
        utility.append("input/accounts.csv", Utility.account("002").replace("2026", "2025"))
                .write("input/unmetered.csv", "account,norm,units", "002,m3,5")
                .run("2026-03-02");
        serve("2026-03-02");

        assertThat(anna.get("holds/one?id=002").body()).contains("long before the others", "The date is right");

        anna.post("runs", "do", "start", "account", "002", "date", "2026-03-02");
        anna.settled();
        assertThat(utility.export("documents").where("account", "002").rows()).hasSize(7);
    }

    @Test
    void readyPeriodsCanBeBilledWhileALaterOneIsHeld() throws IOException {
        utility.append("input/readings.csv", "M1,2026-04-30,90")
                .command("import", "--date", "2026-05-04")
                .succeeded();
        serve("2026-05-04");

        assertThat(anna.get("holds/one?id=001").body()).contains("Bill the periods that are ready", "356.40");

        anna.post("runs", "do", "start", "account", "001", "date", "2026-05-04");
        anna.settled();
        assertThat(utility.export("documents").show("gross")).containsExactly("356.40");
        assertThat(anna.get("holds/one?id=001").body()).doesNotContain("Bill the periods");
    }

    @Test
    void aPreviewedUploadIsNoFinishedImport() throws IOException {
        utility.run("2026-03-02");
        serve("2026-05-04");

        assertThat(anna.upload("readings-april.csv", true, "meter,date,value", "M1,2026-04-30,140"))
                .contains("Only a preview, nothing was stored")
                .doesNotContain("Finished:", "Import of 2026-05-04");
    }

    @Test
    void aRunStoppedForItsTotalStaysStopped() throws IOException {
        utility.run("2026-03-02")
                .append("tariffs/t/prices.csv", "W,water,15,520,10.00")
                .append("input/readings.csv", "M1,2026-04-30,140");
        serve("2026-05-04");

        anna.post("runs", "do", "start", "date", "2026-05-04");

        assertThat(anna.settled()).contains("Stopped:").doesNotContain("Finished:");
        assertThat(anna.get("").body()).contains("A stopped run");
        anna.post("runs", "do", "accept", "date", "2026-05-04", "total", "10630.00");
        anna.settled();
        assertThat(anna.get("runs/one?id=2").body()).contains("stopped").doesNotContain("finished");
        assertThat(anna.get("").body()).doesNotContain("A stopped run");
    }

    @Test
    void aMembersCardShowsItsShareOfThePayersInvoiceAndNoDebt() throws IOException {
        accounts(utility, "001", "002;payer=001;name=Jan Kos")
                .append("input/meters.csv", "M2,002,main,2025-01-01")
                .append("input/readings.csv", "M2,2025-12-31,0", "M2,2026-02-28,10")
                .run("2026-03-02");
        serve("2026-05-04");

        // 10 m³ at 15.00 and 30.00 of fees, with 8% VAT, out of 550.80.
        assertThat(anna.get("accounts/one?id=002").body())
                .contains("194.40", "on the account of payer 001")
                .doesNotContain("550.80");
        assertThat(anna.get("accounts/one?id=001").body()).contains("550.80");
    }
}
