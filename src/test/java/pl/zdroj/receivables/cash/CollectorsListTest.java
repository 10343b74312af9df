package pl.zdroj.receivables.cash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.Result;

class CollectorsListTest extends TwoCustomers {
    private static final String DAY = "2026-04-20";
    private static final String FULL = "Odbiorca;Kwota;Data wpłaty;Nr kwitu\n";
    private static final String BARE = "odbiorca;kwota\n";

    @BeforeEach
    void bill() {
        utility.run("2026-03-02");
    }

    private Result collectOn(String day, String collector, String list, String... options) {
        utility.write("lista.csv", list);
        return dated(
                day,
                "cash collect",
                ArrayUtils.addAll(options, "--file", folder.resolve("lista.csv").toString(), "--collector", collector));
    }

    private Result collect(String list, String... options) {
        return collectOn(DAY, "Kos", list, options);
    }

    private List<String> amounts() {
        return utility.export("cash").show("amount");
    }

    @Test
    void aListThatWasCancelledIsBookedAgain() {
        collect(BARE + "001;10\n002;20").succeeded();
        on(DAY, "cash cancel", "--number", "KP/2026/1").succeeded();
        on(DAY, "cash cancel", "--number", "KP/2026/2").succeeded();

        assertThat(collect(BARE + "001;10\n002;20").out()).contains("Issued KP/2026/3 – KP/2026/4");

        assertThat(balances()).containsExactly("001 346.40", "002 174.40");
    }

    @Test
    void aMendedListBooksOnlyTheMendedRow() {
        collect(BARE + "001;10\n002;20").succeeded();
        on(DAY, "cash cancel", "--number", "KP/2026/2").succeeded();

        assertThat(collect(BARE + "001;10\n002;25").err()).contains("line 2", "already recorded as KP/2026/1");

        assertThat(amounts()).containsExactly("10.00", "20.00", "-20.00", "25.00");
    }

    @Test
    void aLikeRowOfAnotherListIsAskedAbout() {
        collect(BARE + "001;10\n002;20").succeeded();

        assertThat(collect(BARE + "001;10\n002;7").refusal()).contains("other money than KP/2026/1");
        assertThat(collectOn(DAY, "Wrona", BARE + "001;10\n002;20").refusal()).contains("other money than KP/2026/2");

        collect(BARE + "001;10\n002;7", "--confirm").succeeded();
        assertThat(amounts()).containsExactly("10.00", "20.00", "10.00", "7.00");
    }

    @Test
    void theSameListIsMoreMoneyOnAnotherDayOrIfItSaysSo() {
        collect(BARE + "001;10").succeeded();

        collect(BARE + "001;10", "--again").succeeded();
        collectOn("2026-04-21", "Kos", BARE + "001;10").succeeded();

        assertThat(amounts()).hasSize(3);
    }

    @Test
    void aListWithNoDatesThatIsMendedOnALaterDayIsAskedAbout() {
        collect(BARE + "001;10\n002;20").succeeded();
        on("2026-04-23", "cash cancel", "--number", "KP/2026/2").succeeded();

        assertThat(collectOn("2026-04-23", "Kos", BARE + "001;10\n002;25").refusal())
                .contains("line 2", "already taken on 2026-04-20", "other money than KP/2026/1")
                .doesNotContain("line 3");
    }

    @Test
    void aListThatWasPastedTwiceIsAskedAbout() {
        String twice = BARE + "001;10\n002;20\n001;10\n002;20";
        assertThat(collect(twice).refusal()).contains("the same as line 2", "the same as line 3");

        collect(twice, "--confirm").succeeded();

        assertThat(amounts()).hasSize(4);
    }

    @Test
    void aBadCellIsNamedByItsColumn() {
        assertThat(collect(FULL + "001;10;31.04.2026;7").refusal()).contains("line 2, column Data wpłaty");
    }

    @Test
    void aLaterRoundMayHaveLikeRows() {
        collect(BARE + "001;10\n002;20").succeeded();

        collectOn("2026-04-27", "Kos", BARE + "001;10\n002;7").succeeded();
        collectOn("2026-05-20", "Kos", BARE + "001;10\n002;20").succeeded();

        assertThat(balances()).containsExactly("001 326.40", "002 147.40");
    }

    @Test
    void aRowWithTheTotalIsCheckedAndNotBooked() {
        assertThat(collect(BARE + "001;10\n002;20,50\nRazem:;35,50").refusal())
                .contains("line 4", "total is 35.50", "come to 30.50");

        collect("Lp.;Odbiorca;Kwota\n1;001;10\n2;002;20,50\nOGÓŁEM;;30,50").succeeded();

        assertThat(amounts()).containsExactly("10.00", "20.50");
    }

    @Test
    void whoeverPaidTheCollectorInTimeOwesNoInterest() {
        utility.append("job.yaml", "dunning: {interest_minimum: 0.01}");
        on(DAY, "close", "--month", "2026-03").succeeded();

        collect(FULL + "001;356,40;23.03.2026;0017\n002;194,40;;18").succeeded();

        assertThat(utility.export("cash").show("date", "paid_on", "receipt", "title"))
                .containsExactly(
                        "2026-04-20 2026-03-23 0017 Wpłata, przyjęta 23.03.2026, kwit 0017, inkasent: Kos",
                        "2026-04-20 2026-04-20 18 Wpłata, kwit 18, inkasent: Kos");
        dated(DAY, "interest").succeeded();
        assertThat(utility.export("journal").where("kind", "interest").show("account"))
                .containsOnly("002");
        assertSound();
    }

    @Test
    void aReceiptIsBookedOnceWhateverListItIsOn() {
        collect(FULL + "001;10;18.04.2026;0017").succeeded();

        collectOn("2026-04-22", "J. Kos", FULL + "001;10;18.04.2026;17\n001;10;18.04.2026;18")
                .succeeded();

        assertThat(utility.export("cash").show("receipt")).containsExactly("0017", "18");
    }

    @Test
    void aReceiptCannotBeTwoPayments() {
        assertThat(collect(FULL + "001;10;;17\n001;10;;17").refusal()).contains("line 3", "in line 2 too");
        collect(FULL + "001;10;;17").succeeded();

        assertThat(collect(FULL + "002;12;;17").refusal()).contains("recorded otherwise, as KP/2026/1");
        collectOn(DAY, "Wrona", FULL + "002;12;;17").succeeded();
    }

    @Test
    void aDayOfPaymentMustBeLikely() {
        assertThat(collect(FULL + "001;10;21.04.2026;1", "--confirm").refusal())
                .contains("later than the day of the list");
        assertThat(collect(FULL + "001;10;18.04.2025;1").refusal()).contains("as long ago as 2025-04-18");
    }

    @Test
    void everyColumnThatIsNotReadIsNamed() {
        assertThat(collect("Nr odbiorcy;Odbiorca;Kwota;Kiedy\n001;Anna;10;18.04.2026")
                        .refusal())
                .contains("dates in the column \"Kiedy\"");
        assertThat(collect("Nr odbiorcy;Odbiorca;Kwota;Uwagi\n001;Anna;10;pies")
                        .succeeded()
                        .err())
                .contains("\"Odbiorca\" is not recorded", "\"Uwagi\" is not recorded");
    }

    @Test
    void itsAmountsAreCheckedAsAtTheDesk() {
        assertThat(collect("account,amount\n001,1.000").refusal()).contains("line 2", "thousands");
        assertThat(collect(BARE + "001;35640").refusal()).contains("really paying 35640.00");
    }
}
