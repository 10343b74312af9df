package pl.zdroj.reports.exports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;

/** What has been supplied by a day, and not invoiced by then. */
class AccrualTest extends TwoCustomers {

    private List<String> accrual(String day, String account) {
        return utility.export("accrual", "--as-of", day, "--account", account)
                .show("service", "net", "estimated", "basis");
    }

    @Test
    void daysWithNoInvoiceAreEstimatedAndMarked() {
        utility.append("input/readings.csv", "M1,2025-10-31,79.322", "M2,2026-04-30,5")
                .run("2026-03-02");

        // 20 m³ in 59 days make 20.678 in 61, of which March has 31: 52.54 + 5.08.
        assertThat(accrual("2026-03-31", "001"))
                .containsExactly("water 57.62 yes calculated", "sewage 115.24 yes calculated");
        // Jan's reading goes backwards, so 31 days are taken at the last bill's 59: 26.27 + 5.25.
        assertThat(accrual("2026-03-31", "002"))
                .containsExactly("water 31.52 yes last_bill", "sewage 63.05 yes last_bill");
    }

    @Test
    void aLaterInvoiceCountsByItsDays() {
        utility.run("2026-03-02");

        // 31 of 59 days: 52.54 + 5.25, and 105.08 + 10.51.
        assertThat(accrual("2026-01-31", "001"))
                .containsExactly("water 57.79 no invoiced", "sewage 115.59 no invoiced");
        assertThat(accrual("2026-02-28", "001"))
                .containsExactly("water 110.00 no invoiced", "sewage 220.00 no invoiced");
    }

    @Test
    void itsEntryIsReversedOnTheNextDay() {
        utility.run("2026-03-02");

        assertThat(utility.export("accrual_entry", "--as-of", "2026-02-28")
                        .show("date", "ledger_account", "debit", "credit"))
                .containsExactly(
                        "2026-02-28 641 510.00 0.00",
                        "2026-02-28 701 0.00 170.00",
                        "2026-02-28 702 0.00 340.00",
                        "2026-03-01 641 0.00 510.00",
                        "2026-03-01 701 170.00 0.00",
                        "2026-03-01 702 340.00 0.00");
    }
}
