package pl.zdroj.receivables.matching;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;

/** Two transfers name no invoice and no account. */
class SuspenseHintsTest extends TwoCustomers {
    @BeforeEach
    void importThem() {
        utility.prepare(() -> {
            utility.run("2026-03-02");
            statement(
                    "a.sta",
                    "05|50.00|REF000001|020~20ZA WODE" + FROM_ANNA,
                    "05|194.40|REF000002|020~20WODA POLNA 7~32EWA SOWA");
        });
    }

    @Test
    void eachLikelyCustomerIsProposedWithTheGrounds() {
        assertThat(utility.command("payment suspense").out())
                .contains("Perhaps 001 Anna Wróbel", "(name)", "Perhaps 002 Jan Kos", "(address, amount)");
    }

    @Test
    void aSenderWhomAClerkConfirmedIsKnownNextTime() {
        String annas = utility.export("suspense").where("amount", "50.00").only("id");
        on("2026-03-31", "payment assign", "--id", annas, "--account", "001").succeeded();

        statement(
                "b.sta",
                "20|6.40|REF000003|020~20RESZTA" + FROM_ANNA,
                "20|9.00|REF000004|020~20RESZTA~32POCZTA~38PL" + ANNAS_BANK);

        assertThat(balances()).contains("001 300.00");
    }
}
