package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TypedAmountTest extends TwoCustomers {
    private static final String DAY = "2026-03-05";

    @BeforeEach
    void bill() {
        utility.run("2026-03-02");
    }

    @Test
    void anOddPaymentIsTakenOnlyOnceItIsConfirmed() {
        assertThat(dated(DAY, "cash take", "--account", "001", "--amount", "35640")
                        .refusal())
                .contains("356.40 zł to pay", "--confirm");
        assertThat(utility.export("cash").rows()).isEmpty();

        dated(DAY, "cash take", "--account", "001", "--amount", "35640", "--confirm")
                .succeeded();

        assertThat(dated(DAY, "cash take", "--account", "001", "--amount", "35640")
                        .out())
                .contains("already recorded");
        on(DAY, "cash cancel", "--number", "KP/2026/1").succeeded();
    }

    @Test
    void anAbsurdAmountIsRefusedEvenIfConfirmed() {
        assertThat(dated(DAY, "cash take", "--account", "001", "--amount", "99999999999", "--confirm")
                        .err())
                .contains("billion");
        assertThat(dated(DAY, "cash top-up", "--amount", "1000000,01", "--confirm")
                        .refusal())
                .contains("too much");
        assertThat(utility.export("cash").rows()).isEmpty();
    }

    @Test
    void aLargeTopUpAndLargeCostsAreAskedAbout() {
        assertThat(dated(DAY, "cash top-up", "--amount", "50000").refusal()).contains("really getting");
        assertThat(on(DAY, "debt costs", "--account", "001", "--amount", "3000").refusal())
                .contains("costs really");

        on(DAY, "debt costs", "--account", "001", "--amount", "3000", "--confirm")
                .succeeded();
    }

    @Test
    void noCommandReadsAMarkForThousandsAsADecimalOne() {
        assertThat(dated(DAY, "cash take", "--account", "001", "--amount", "1.000")
                        .err())
                .contains("thousands");
        assertThat(on(DAY, "write-off", "--account", "001", "--amount", "1,000").err())
                .contains("thousands");
        assertThat(balances()).contains("001 356.40");
    }

    @Test
    void norDoesATableOfPayments() {
        utility.write(
                "input/payments.csv", "id,date,account,amount", "W1,2026-03-03,001,1.000", "W2,2026-03-03,002,10.50");

        dated(DAY, "import");

        assertThat(balances()).containsExactly("001 356.40", "002 183.90");
    }
}
