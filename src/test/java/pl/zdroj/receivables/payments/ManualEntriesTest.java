package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pl.zdroj.testing.Csv;

/** Refunds, write-offs and reversals, and the closed months that take none. */
class ManualEntriesTest extends TwoInvoices {
    private void annaOverpays() {
        utility.prepare(() -> utility.write("input/payments.csv", PAYMENTS, "K1,2026-03-10,001,400")
                .run("2026-03-11"));
    }

    private void closeMarch() {
        utility.command("close", "--month", "2026-03", "--reason", "JPK").succeeded();
    }

    @Test
    void noMoreIsRefundedThanWasOverpaid() {
        annaOverpays();

        assertThat(byHand("refund", "--account", "001", "--amount", "43,61").refusal())
                .contains("43.60");
    }

    @Test
    void aRefundWithNoAmountIsOfTheWholeOverpayment() {
        annaOverpays();

        assertThat(byHand("refund", "--account", "001").succeeded().out()).contains("is 0.00");

        assertThat(balances()).contains("001 0.00");
    }

    @Test
    void aWriteOffCanBeReversedOnce() {
        assertThat(byHand("write-off", "--account", "0002", "--amount", "0.40")
                        .succeeded()
                        .out())
                .contains("is 194.00");

        assertThat(byHand("reverse", "--entry", "3").succeeded().out()).contains("is 194.40");

        assertThat(byHand("reverse", "--entry", "3").refusal()).contains("not a standing");
        assertThat(balances()).contains("0002 194.40");
    }

    @Test
    void aClosedMonthTakesNoEntry() {
        closeMarch();

        assertThat(byHand("write-off", "--account", "001").refusal()).contains("closed through 2026-03-31");
        assertThat(utility.command("run", "--date", "2026-03-31").refusal()).contains("closed month");
    }

    @Test
    void aPaymentOfAClosedMonthIsBookedLaterButKeepsItsDayForInterest() {
        closeMarch();
        Csv march = utility.export("journal", "--month", "2026-03");

        utility.write("input/payments.csv", PAYMENTS, "K1,2026-03-23,001,356.40")
                .command("interest", "--date", "2026-04-22")
                .succeeded();

        assertThat(utility.export("journal", "--month", "2026-03")).isEqualTo(march);
        assertThat(utility.last("letters").show("number", "account", "amount")).containsExactly("NO/2026/1 0002 1.48");
    }
}
