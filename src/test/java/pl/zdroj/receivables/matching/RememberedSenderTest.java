package pl.zdroj.receivables.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.Tables;

class RememberedSenderTest extends TwoCustomers {
    private int sent;

    /** Each for another amount, from the same bank account. */
    private void transfers(String sender, String... titles) {
        statement(
                sent + ".sta",
                IntStream.range(0, titles.length)
                        .mapToObj(i -> "10|%d.00|REF%06d|020~20%s~32%s~38PL%s"
                                .formatted(++sent, sent, titles[i], sender, ANNAS_BANK))
                        .toArray(String[]::new));
    }

    private void assignedToAnna(String sender, String title) {
        transfers(sender, title);
        on("2026-03-31", "payment assign", "--id", utility.export("suspense").only("id"), "--account", "001")
                .succeeded();
    }

    private List<String> waiting() {
        return utility.export("suspense").show("title");
    }

    @Test
    void titlesThatSayNothingNewFollowTheFirst() {
        utility.run("2026-03-02");
        assignedToAnna("EWA SOWA", "ZA MAME");

        transfers(
                "EWA SOWA",
                "ZA MAME, LUTY 2026",
                "OPLATA ZA WODE I SCIEKI 01-02/2026",
                "WODA III/2026 RATA 2",
                "A. WROBEL UL. LAKOWA 1",
                "PRZELEW 10.03.2026 12 M3",
                "");

        assertThat(waiting()).isEmpty();
        // 356.40 less 1 + 2 + … + 7.
        assertThat(balances()).contains("001 328.40");
    }

    @Test
    void aSenderWhoWasForgottenStaysSoAfterARecovery() {
        utility.run("2026-03-02");
        assignedToAnna("EWA SOWA", "ZA MAME");
        String payment = utility.export("journal").where("role", "bank").only("reference");
        on("2026-03-31", "payment unassign", "--id", payment).succeeded();
        Map<String, List<String>> lost = Tables.of(utility);

        utility.delete("data").command("recover").succeeded();

        assertThat(Tables.of(utility)).isEqualTo(lost);
    }

    @Test
    void anotherNameAddressNumberOrCaseOutweighsTheSender() {
        utility.run("2026-03-02");
        assignedToAnna("EWA SOWA", "ZA WODE");
        String[] titles = {
            "ZA WODE JAN KOS",
            "ZOFIA WROBEL",
            "MAJA LIS",
            "EWA SOWA",
            "WODA POLNA 7",
            "WODA LAKOWA 2",
            "WODA LAKOWA 1 M. 4",
            "FV/2026/77",
            "ODBIORCA 555",
            "KM 11/26"
        };

        transfers("EWA SOWA", titles);

        assertThat(waiting()).containsExactlyInAnyOrder(titles);
    }

    @Test
    void aNeighbourWhoNoLongerNamesTheCustomerMayBePayingHisOwnBill() {
        utility.run("2026-03-02");
        assignedToAnna("JAN KOS", "ZA ANNA WROBEL");

        transfers("JAN KOS", "ZA WODE", "WODA ANNA WROBEL");

        assertThat(waiting()).containsExactly("ZA WODE");
        assertThat(balances()).containsExactly("001 352.40", "002 194.40");
    }

    @Test
    void aBailiffIsNotRememberedEvenIfAnEarlierReleaseDidSo() {
        utility.run("2026-03-02");
        assignedToAnna("KOMORNIK SADOWY JAN LEW", "WPLATA");
        assertThat(Tables.query(utility, "select account from known_payer")).isEmpty();
        Tables.change(utility, "insert into known_payer values ('" + ANNAS_BANK + " komornik_sadowy_jan_lew', '001')");

        transfers("KOMORNIK SADOWY JAN LEW", "WPLATA");

        assertThat(waiting()).containsExactly("WPLATA");
    }

    @Test
    void norIsAnybodyWhoHasPaidForAnotherCustomer() {
        utility.run("2026-03-02");
        transfers("BIURO ALFA", "FV/2026/2");
        assignedToAnna("BIURO ALFA", "ZA WODE");

        transfers("BIURO ALFA", "ZA WODE");

        assertThat(waiting()).containsExactly("ZA WODE");
    }

    @Test
    void aMistakeThatWasTakenBackDoesNotCountAsAnotherCustomer() {
        utility.run("2026-03-02");
        transfers("EWA SOWA", "ZA WODE");
        String id = utility.export("suspense").only("id");
        on("2026-03-31", "payment assign", "--id", id, "--account", "002").succeeded();
        on("2026-03-31", "payment unassign", "--id", id).succeeded();
        on("2026-03-31", "payment assign", "--id", id, "--account", "001").succeeded();

        transfers("EWA SOWA", "ZA WODE");

        assertThat(balances()).containsExactly("001 353.40", "002 194.40");
    }
}
