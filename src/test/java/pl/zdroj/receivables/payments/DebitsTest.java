package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Money that leaves the utility's bank account. */
class DebitsTest extends TwoCustomers {
    private void returnAnnasPayment() {
        utility.prepare(() -> {
            utility.run("2026-03-02");
            statement(
                    "a.sta",
                    "05|356.40|REF000001|020~20FV/2026/1" + FROM_ANNA,
                    "09|-356.40|REF000002|020~20ZWROT PRZELEWU" + FROM_ANNA,
                    "10|-12.00|REF000003|020~20PROWIZJA");
        });
    }

    @Test
    void aReturnedPaymentReopensItsInvoiceWithAWarning() {
        returnAnnasPayment();

        assertThat(utility.export("aging", "--as-of", "2026-04-30", "--account", "001")
                        .only("days_31_60"))
                .isEqualTo("356.40");
        assertThat(utility.last("warnings").show("message")).anyMatch(warning -> warning.contains("open again"));
    }

    @Test
    void interestThenRunsFromTheInvoicesDueDate() {
        returnAnnasPayment();

        dated("2026-12-01", "interest", "--account", "001").succeeded();

        assertThat(letter("NO/2026/1")).contains("24.03.2026");
        assertSound();
    }

    @Test
    void theBanksFeeStaysOutOfTheBooks() {
        returnAnnasPayment();

        assertThat(ledger("131")).isEqualTo("0.00");
        assertThat(utility.export("suspense").rows()).isEmpty();
    }

    @Test
    void anUnclearDebitWaitsAndAssigningItSendsThePaymentBack() {
        utility.run("2026-03-02");
        statement(
                "a.sta",
                "05|194.40|REF000001|020~20FV/2026/2~32JAN KOS",
                "09|-194.40|REF000002|020~20STORNO OPERACJI 77");
        String debit = utility.export("suspense").only("id");

        on("2026-04-01", "payment assign", "--id", debit, "--account", "002").succeeded();
        assertThat(utility.export("aging", "--as-of", "2026-04-01", "--account", "002")
                        .only("days_1_30"))
                .isEqualTo("194.40");

        on("2026-04-01", "payment unassign", "--id", debit).succeeded();
        assertThat(balances()).contains("002 0.00");
        assertSound();
    }
}
