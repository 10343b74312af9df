package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl.zdroj.testing.Result;

/** One payment for several invoices or accounts. */
class SplitPaymentsTest extends TwoCustomers {
    private Result assign(String account, String amount) {
        return on("2026-03-05", "payment assign", "--id", "P1", "--account", account, "--amount", amount);
    }

    private Result assignAnnasPartOf500() {
        return utility.once(() -> {
            utility.write("input/payments.csv", "id,date,account,amount", "P1,2026-03-01,,500")
                    .run("2026-03-02");
            return assign("001", "356.40").succeeded();
        });
    }

    private void splitItAll() {
        assignAnnasPartOf500();
        utility.prepare(() -> {
            assign("002", "100").succeeded();
            on("2026-03-05", "payment dismiss", "--id", "P1", "--to", "765").succeeded();
        });
    }

    @Test
    void whatAClerkHasNotAssignedStillWaits() {
        assertThat(assignAnnasPartOf500().out()).contains("143.60");

        assign("002", "100").succeeded();

        assertThat(utility.export("suspense").only("amount")).isEqualTo("43.60");
    }

    @Test
    void noMoreIsAssignedThanWaits() {
        assignAnnasPartOf500();

        assertThat(assign("002", "143.61").refusal()).contains("up to 143.60");
    }

    @Test
    void theRestCanGoToALedgerAccount() {
        splitItAll();

        assertThat(balances()).containsExactly("001 0.00", "002 94.40");
        assertThat(List.of(ledger("131"), ledger("249"), ledger("765"))).containsExactly("500.00", "0.00", "-43.60");
    }

    @Test
    void unassigningTakesEveryPartBack() {
        splitItAll();

        on("2026-03-06", "payment unassign", "--id", "P1").succeeded();

        assertThat(balances()).containsExactly("001 356.40", "002 194.40");
        assertThat(List.of(ledger("249"), ledger("765"))).containsExactly("-500.00", "0.00");
        assertSound();
    }

    @Test
    void aTransferSplitsByItselfOnlyIfItIsJustTheInvoicesThatItNames() {
        utility.run("2026-03-02");
        statement(
                "a.sta",
                "05|550.80|REF000001|020~20FV/2026/1, FV/2026/2~32ZARZADCA",
                "06|500.00|REF000002|020~20FV/2026/1, FV/2026/2~32ZARZADCA");

        assertThat(balances()).containsExactly("001 0.00", "002 0.00");
        assertThat(utility.export("suspense").only("amount")).isEqualTo("500.00");
        assertSound();
    }

    @Test
    void aTitleThatNamesSeveralInvoicesSettlesThoseAndNotTheOldestDebt() {
        utility.append("input/readings.csv", "M1,2026-04-30,130", "M1,2026-06-30,140")
                .write(
                        "input/payments.csv",
                        "id,date,account,amount,title",
                        "P1,2026-07-21,,388.80,FV/2026/3 i FV/2026/4")
                .run("2026-03-02")
                .run("2026-05-20")
                .run("2026-07-20")
                .run("2026-07-21");

        assertThat(utility.export("aging", "--as-of", "2026-07-21", "--account", "001")
                        .show("not_due", "days_31_60", "days_91_180"))
                .containsExactly("0.00 0.00 356.40");
    }
}
