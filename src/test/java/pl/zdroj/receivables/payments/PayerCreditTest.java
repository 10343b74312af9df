package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Where Anna pays for Jan from the start, she has one invoice, FV/2026/1, for 550.80. */
class PayerCreditTest extends TwoCustomers {
    private static final String PAYMENTS = "id,date,account,amount,title,status";

    private void annaPaysFrom(String day) {
        utility.write("input/accounts-payer.csv", "account,valid_from,payer", "002," + day + ",001");
    }

    private void billedToAnna() {
        annaPaysFrom("2026-01-01");
        utility.run("2026-03-02");
    }

    private void paid(String... rows) {
        utility.write("input/payments.csv", PAYMENTS).append("input/payments.csv", rows);
        dated("2026-03-31", "import").succeeded();
    }

    @Test
    void aTransferToTheAccountPaysThePayersInvoiceOnItsOwnDay() {
        billedToAnna();

        paid("P1,2026-03-10,002,194.40", "P2,2026-03-11,,356.40,FV/2026/1 odbiorca 002");

        assertThat(balances()).containsExactly("001 0.00", "002 0.00");
        assertThat(utility.export("balances", "--as-of", "2026-03-10").show("account", "balance"))
                .containsExactly("001 356.40", "002 0.00");
        assertSound();
    }

    @Test
    void aWithdrawnOrReturnedTransferIsTakenFromThePayerAgain() {
        billedToAnna();
        paid("P1,2026-03-10,002,100");
        statement("a.sta", "11|50.00|REF000001|020~20ODBIORCA 002~32JAN KOS");
        assertThat(balances()).containsExactly("001 400.80", "002 0.00");

        paid("P1,,,,,void");
        statement("b.sta", "12|-50.00|REF000002|020~20ZWROT PRZELEWU~32JAN KOS");

        assertThat(balances()).containsExactly("001 550.80", "002 0.00");
        assertSound();
    }

    @Test
    void anAssignmentGoesOnToThePayerAndComesBack() {
        billedToAnna();
        paid("P1,2026-03-10,,100");

        on("2026-03-31", "payment assign", "--id", "P1", "--account", "002", "--amount", "60")
                .succeeded();
        on("2026-03-31", "payment assign", "--id", "P1", "--account", "002").succeeded();
        assertThat(balances()).containsExactly("001 450.80", "002 0.00");

        on("2026-03-31", "payment unassign", "--id", "P1").succeeded();
        assertThat(balances()).containsExactly("001 550.80", "002 0.00");
        assertSound();
    }

    @Test
    void soDoesCashAtTheTillOrOnACollectorsList() {
        billedToAnna();
        utility.write("lista.csv", "odbiorca;kwota", "002;20");

        dated("2026-03-10", "cash take", "--account", "002", "--amount", "30.80", "--number", "FV/2026/1")
                .succeeded();
        dated(
                        "2026-03-10",
                        "cash collect",
                        "--file",
                        folder.resolve("lista.csv").toString(),
                        "--collector",
                        "Ewa")
                .succeeded();
        assertThat(balances()).containsExactly("001 500.00", "002 0.00");

        on("2026-03-10", "cash cancel", "--number", "KP/2026/1").succeeded();
        assertThat(balances()).containsExactly("001 530.80", "002 0.00");
        assertSound();
    }

    @Test
    void theAccountsOwnDebtComesFirstEvenIfItIsYetToBeInvoiced() {
        annaPaysFrom("2026-03-01");
        utility.write("input/payments.csv", PAYMENTS, "P1,2026-03-01,002,200.80")
                .run("2026-03-02");

        dated("2026-03-03", "import").succeeded();

        assertThat(balances()).containsExactly("001 350.00", "002 0.00");
    }

    @Test
    void anOverpaymentFromBeforeThePayerStaysItsOwners() {
        utility.run("2026-03-02");
        annaPaysFrom("2026-03-15");

        paid("P1,2026-03-10,002,294.40", "P2,2026-03-20,002,6.40");
        dated("2026-03-31", "import").succeeded();

        assertThat(balances()).containsExactly("001 350.00", "002 -100.00");
    }

    @Test
    void moneyThatIsAlreadyThereMovesOnceAPayerIsNamedWithAPastDate() {
        utility.run("2026-03-02");
        paid("P1,2026-03-10,002,194.40");
        annaPaysFrom("2026-01-01");

        utility.correct("2026-04-01", "--all").run("2026-04-02");

        assertThat(balances()).containsExactly("001 356.40", "002 0.00");
        assertSound();
    }
}
