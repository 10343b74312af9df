package pl.zdroj.receivables.dunning;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.Result;

/** On 10 July, balances of 30 June are confirmed. Account 002 is a firm, which paid on 5 July. */
class BalanceConfirmationTest extends TwoCustomers {
    private Result confirmed;

    @BeforeEach
    void confirm() {
        confirmed = utility.once(() -> {
            accounts(utility, "001", "002;name=Firma Kos;nip=2222222222;class=business")
                    .write("input/payments.csv", "id,date,account,amount", "P1,2026-07-05,002,194.40")
                    .run("2026-03-02");
            return dated("2026-07-10", "confirm-balances", "--as-of", "2026-06-30");
        });
    }

    @Test
    void itListsWhatWasOpenOnItsDay() {
        // 194.40 × 14% × 99 ÷ 365.
        assertThat(letter("PS/2026/1")).contains("30.06.2026", "FV/2026/2", "Saldo na naszą korzyść 194,40", "7,38");
    }

    @Test
    void householdsGetOneOnlyWhenAllAreAskedFor() {
        assertThat(confirmed.out()).contains("Letters: 1");

        assertThat(dated("2026-07-10", "confirm-balances", "--as-of", "2026-06-30", "--all")
                        .out())
                .contains("Letters: 1, for 356.40");
    }
}
