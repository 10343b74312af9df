package pl.zdroj.register.edits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.testing.Utility;

/** January and February are billed. A clerk then changes a row from 1 April, which leaves 31 old days and 30 new ones in the next period. */
class DatedRowsTest {
    private static final Instant NOW = Instant.parse("2026-05-04T12:00:00Z");

    private Utility utility;
    private WebConsole console;
    private Visitor anna;

    @BeforeEach
    void billOnce(@TempDir Path folder) throws IOException {
        utility = Utility.small(folder)
                .at(NOW.toString())
                .append("input/accounts.csv", Utility.account("002"))
                .append("input/readings.csv", "M1,2026-04-30,181")
                .write("input/unmetered.csv", "account,norm,units", "002,m3,30.5")
                .write("input/items.csv", "item,from,name,unit,price,vat,per", "rent,2026-01-01,Najem,szt.,61,23,month")
                .write("input/charges.csv", "id,account,item,quantity,from", "C1,001,rent,1,2026-01-01")
                .write("input/samples.csv", "account,date,indicator,value", "001,2026-01-10,ph,7")
                .run("2026-03-02");
        console = Visitor.consoleOf(utility, Clock.fixed(NOW, ZoneOffset.UTC));
        anna = new Visitor(console);
        anna.logIn("anna", Visitor.PASSWORD);
    }

    @AfterEach
    void stop() throws IOException {
        console.close();
    }

    private String change(String kind, String owner, String key, Object... cells) {
        return anna.post("rows", ArrayUtils.addAll(cells, "kind", kind, "owner", owner, "key", key, "_back", "/"))
                .body();
    }

    private List<String> nextLines(String account, String kind, String column) {
        utility.run("2026-05-04");
        assertThat(utility.holds()).isEmpty();
        return utility.last("ledger-lines")
                .where("account", account)
                .where("kind", kind)
                .show("from", column);
    }

    @Test
    void aNewPriceLeavesTheOldOneForItsDays() {
        change("items", "rent", "2026-01-01", "cell.price", "122", "cell.from", "2026-04-01");

        assertThat(nextLines("001", "item", "net")).containsExactly("2026-03-01 62.00", "2026-04-01 120.00");
    }

    @Test
    void aNewPriceWithNoNewDateMendsTheOldOne() {
        change("items", "rent", "2026-01-01", "cell.price", "60");

        assertThat(utility.run("2026-05-04").holds()).containsExactly("001 needs_correction");
    }

    @Test
    void aRecurringChargeEndsWhereItsSuccessorBegins() {
        change("charges", "C1", "", "cell.quantity", "2", "cell.from", "2026-04-01");

        assertThat(nextLines("001", "item", "net")).containsExactly("2026-03-01 62.00", "2026-04-01 120.00");
    }

    @Test
    void soDoesAFlatRate() {
        change("unmetered", "002", "m3 - both", "cell.units", "61", "cell.from", "2026-04-01");

        assertThat(nextLines("002", "water", "quantity")).containsExactly("2026-03-01 91.000");
    }

    @Test
    void aShareFromADayLeavesTheMeterInPlace() {
        change("meters", "001", "M1", "cell.share", "100", "cell.share_from", "2026-04-01");

        assertThat(utility.export("meters").show("meter", "share_from"))
                .extracting(String::strip)
                .containsExactly("M1", "M1 2026-04-01");
        assertThat(nextLines("001", "water", "quantity")).containsExactly("2026-03-01 61.000");
    }

    @Test
    void aLaterSampleDoesNotReplaceTheEarlierOne() {
        assertThat(change("samples", "001", "2026-01-10 ph", "cell.value", "9", "cell.date", "2026-04-01"))
                .contains("looks like a new sample");
    }
}
