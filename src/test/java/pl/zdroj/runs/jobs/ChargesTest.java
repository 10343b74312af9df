package pl.zdroj.runs.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Utility;

public class ChargesTest {
    public static final String[] ITEMS = {
        "item,from,name,unit,price,vat,per,ledger_account,exemption",
        "rain,2025-01-01,Wody opadowe,m²,0.20,8,month,705",
        "rent,2025-01-01,Dzierżawa,szt.,48,23%,rok",
        "seal,2025-01-01,Plombowanie,szt.,60,23",
        "room,2025-01-01,Najem,lokal,100,zw,,,art. 43 ust. 1 pkt 36"
    };
    public static final String CHARGES = "id,account,item,quantity,from,to,price,note,status";

    private Utility utility;

    @BeforeEach
    void aPriceList(@TempDir Path folder) {
        utility = Utility.small(folder).write("input/items.csv", ITEMS);
    }

    private Utility charges(String... rows) {
        return utility.write("input/charges.csv", ArrayUtils.addFirst(rows, CHARGES));
    }

    private List<String> items() {
        return utility.all("ledger-lines").where("kind", "item").show("number", "group", "quantity", "net");
    }

    @Test
    void aOneOffEnteredLateCorrectsNothingAndWaitsWithAWarning() {
        utility.run("2026-03-02");
        charges("1,001,seal,1,2026-02-10").run("2026-03-03");

        assertThat(utility.holds()).isEmpty();
        assertThat(utility.last("warnings").only("message")).contains("VAT falls due");
        assertThat(utility.append("input/readings.csv", "M1,2026-04-30,130")
                        .run("2026-05-02")
                        .last("warnings")
                        .rows())
                .isEmpty();
        assertThat(items()).containsExactly("FV/2026/2 seal 1.000000 60.00");
    }

    @Test
    void invoiceIssuesThemAtOnceAndOnlyOnce() {
        charges("1,001,seal,1,2026-01-10", "2,001,seal,1,2026-01-20", "3,001,seal,3,2026-01-26");
        utility.command("invoice", "--account", "001", "--date", "2026-01-25", "--dry-run")
                .succeeded();
        utility.command("invoice", "--account", "001", "--date", "2026-01-25").succeeded();

        assertThat(utility.last("ledger").show("period_start", "period_end", "gross"))
                .containsExactly("2026-01-10 2026-01-20 147.60");
        assertThat(utility.command("invoice", "--account", "001", "--date", "2026-01-25")
                        .succeeded()
                        .out())
                .contains("Nothing was invoiced");
        utility.run("2026-03-02").command("verify").succeeded();
        assertThat(items())
                .containsExactly(
                        "FV/2026/1 seal 1.000000 60.00",
                        "FV/2026/1 seal 1.000000 60.00",
                        "FV/2026/2 seal 3.000000 180.00");
    }

    @Test
    void withOneOffsMonthlyEachRunBillsThoseOfEarlierMonths() {
        charges("1,001,seal,1,2026-01-10", "2,001,seal,2,2026-02-01")
                .run("2026-01-31")
                .append("job.yaml", "one_offs: monthly")
                .run("2026-02-02");

        assertThat(items()).containsExactly("FV/2026/1 seal 1.000000 60.00");
    }

    @Test
    void aBuyerWithNoSupplyNeedsNoAreaCycleOrMeterButThenNothingRecurs() {
        utility.write(
                        "input/odbiorcy-inni.csv",
                        "konto;nazwa;ulica;kod;miasto;usługi;dostawa",
                        "X;Jan Kos;Polna 1;00-901;Wzorów;brak;papier",
                        "Y;Ewa Kos;Polna 2;00-901;Wzorów;brak;papier")
                .write(
                        "input/oplaty.csv",
                        "nr opłaty;konto;pozycja;ilość;od",
                        "1;X;seal;1;10.01.2026",
                        "2;Y;rent;1;10.01.2026")
                .run("2026-01-10");

        assertThat(utility.last("ledger").show("account", "gross")).containsExactly("X 73.80");
        assertThat(utility.last("rejected").only("message")).contains("has no periods");
        assertThat(utility.command("explain", "--account", "X").succeeded().out())
                .contains("one-off charges");
    }

    @Test
    void aMovedOneOffIsCorrectedOffItsInvoiceAndWaitsAnew() {
        accounts(utility, "001", "X;services=none;cycle=");
        charges("1,001,seal,1,2026-02-10").run("2026-03-02");

        assertThat(charges("1,X,seal,1,2026-02-10").run("2026-03-03").holds()).containsExactly("001 needs_correction");
        charges("1,001,seal,2,2026-02-10").correct("2026-03-04", "--all").run("2026-03-05");
        assertThat(items())
                .containsExactly(
                        "FV/2026/1 seal 1.000000 60.00",
                        "FV/2026/2 seal 1.000000 60.00",
                        "KOR/2026/1 seal 1.000000 60.00",
                        "KOR/2026/2 seal -1.000000 -60.00");
        utility.command("verify").succeeded();
    }

    @Test
    void anItemWithNoPriceHoldsItsAccount() {
        assertThat(charges("1,001,sael,1,2026-02-10").run("2026-03-02").holds()).containsExactly("001 no_price");
        assertThat(utility.last("warnings").show("message").get(0)).contains("sael is not in items.csv");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "seal,2026-02-01,Plombowanie,szt.,6o,23||price",
                "seal,2026-02-01,Plombowanie,szt.,65,23,month||per",
                "seal,2026-02-01,Plombowanie,szt.,65,osiem||vat",
                "|2,001,seal,dwa,2026-02-10|quantity",
                "|2,1,seal,1,2026-02-10|account"
            })
    void aRejectedPriceOrChargeHoldsTheAccountRatherThanBillItWrongly(String item, String charge, String column) {
        charges("1,001,seal,1,2026-02-10", Objects.toString(charge, ""))
                .append("input/items.csv", Objects.toString(item, ""))
                .run("2026-03-02");

        assertThat(utility.last("rejected").show("column")).contains(column);
        assertThat(utility.holds()).containsExactly("001 bad_row");
    }

    @Test
    void anIdThatLostItsZerosIsNotChargedAgain() {
        charges("007,001,seal,1,2026-02-10").run("2026-02-11");

        assertThat(charges("7,001,seal,1,2026-02-10")
                        .run("2026-03-02")
                        .last("rejected")
                        .only("column"))
                .isEqualTo("id");
    }

    @Test
    void aRebateMustNameItsService() {
        utility.write("input/unmetered.csv", "account,norm,units,from", "001,once,-1,2026-06-03")
                .run("2026-03-02");

        assertThat(utility.last("rejected").only("message")).contains("must name its service");
    }

    @Test
    void aRebateLowersOnlyItsServiceWithANoteOnTheInvoice() {
        utility.write(
                        "input/unmetered.csv",
                        "account,norm,units,from,service,note",
                        "001,once,-12,2026-02-03,sewage,awaria")
                .run("2026-03-02");

        assertThat(utility.last("ledger-lines").show("kind", "quantity")).contains("water 20.000", "sewage 8.000");
        assertThat(Pdfs.text(utility.pdf("FV/2026/1"))).contains("Ulga 12,000 m³ z dnia 03.02.2026 (ścieki): awaria.");
    }
}
