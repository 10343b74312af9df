package pl.zdroj.receivables.interest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoInvoices;
import pl.zdroj.testing.Result;

class MissingRateTest extends TwoInvoices {

    @Test
    void daysWithNoRateWaitUntilTheUtilityAddsIt() {
        utility.replace("input/accounts.csv", "household,both,2,paper,2026-01-01", "business,both,2,paper,2026-01-01")
                .replace("input/accounts.csv", "valid_from", "valid_from,interest")
                .replace("input/accounts.csv", "2026-01-01", "2026-01-01,,,,,,commercial");
        Result lacking = utility.command("interest", "--date", "2027-01-10");
        assertThat(lacking.status()).isEqualTo(3);
        assertThat(lacking.out())
                .contains(
                        "No payment has ever been imported",
                        "No commercial interest rate is known for 2027-01-01",
                        "Letters: 2");
        assertThat(utility.write("input/odsetki.csv", "rodzaj;od;do;stopa", "handlowe;01.01.2027;30.06.2027;13,5%")
                        .replace("job.yaml", "interest_minimum: 1", "interest_minimum: 0.01")
                        .command("interest", "--date", "2027-01-10")
                        .succeeded()
                        .out())
                .contains("Letters: 2");
    }
}
