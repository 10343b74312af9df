package pl.zdroj.runs.changes.web;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.app.console.OpenConsole;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.testing.Utility;

/** The holds that the console lists are those that a run would find. Account 001 uses 20 m³ in January and February. */
class HoldPagesTest {
    private Utility utility;
    private Visitor anna;

    @AutoClose
    private OpenConsole console;

    @BeforeEach
    void layOut(@TempDir Path folder) {
        utility = Utility.small(folder);
    }

    private void serve(String day) throws IOException {
        console = OpenConsole.on(day, utility);
        anna = console.anna;
    }

    private static String[] rows(int count, String format) {
        return IntStream.rangeClosed(1, count).mapToObj(format::formatted).toArray(String[]::new);
    }

    @Test
    void anUploadOfManyPagesLeavesOnlyTheHoldsThatStillStand() throws IOException {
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
}
