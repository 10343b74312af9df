package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Transfers;
import pl.zdroj.testing.Transfers.Transfer;

/** On every open day the bank's ledger account has each payment once, whatever was done with it later. */
class BankDaysTest extends SeveralFiles {
    private static final Transfers UNNAMED = Transfers.of(Transfer.of(10, "50.00", "za wodę"));

    @ParameterizedTest
    @ValueSource(strings = {"assign --account=001", "dismiss --to=765", "dismiss --duplicate"})
    void aPaymentThatWasPlacedLaterIsUndoneAndComesAgain(String decision) {
        receive(UNNAMED.mt940(1, 1000));
        String[] words = decision.split(" ");
        on("2026-04-15", "payment " + words[0], "--id", waiting(), words[1]).succeeded();

        utility.command("undo").succeeded();
        receive(UNNAMED.camt053(1, 1000));

        Csv march = utility.export("journal", "--month", "2026-03");
        assertThat(debit(march.where("role", "bank"))).isEqualByComparingTo("50");
        assertThat(debit(march.where("role", "suspense"))).isEqualByComparingTo("-50");
        assertBooks("356.40", "194.40", "50.00", "50.00");
        assertSound();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPaymentThatWasUnassignedIsUndoneAndComesAgain(boolean givenToAnother) {
        receive(Transfers.of(ANNA).mt940(1, 1000));
        String id = utility.export("journal").where("role", "bank").only("reference");
        on("2026-04-15", "payment unassign", "--id", id).succeeded();
        if (givenToAnother) {
            on("2026-05-15", "payment assign", "--id", id, "--account", "002").succeeded();
        }

        utility.command("undo").succeeded();
        receive(Transfers.of(ANNA).camt053(1, 1000));

        Csv march = utility.export("journal", "--month", "2026-03");
        assertThat(debit(march.where("role", "receivables").where("account", "001")))
                .isEqualByComparingTo("306.40");
        assertThat(debit(march.where("role", "suspense"))).isZero();
        assertThat(debit(utility.export("journal", "--month", "2026-04").where("role", "receivables")))
                .isZero();
        assertBooks("306.40", "194.40", "50.00");
        assertSound();
    }

    @Test
    void aDuplicateThatIsRestoredWasAtTheBankAllAlong() {
        receive(UNNAMED.mt940(1, 1000));
        String id = waiting();

        on("2026-04-15", "payment dismiss", "--id", id, "--duplicate").succeeded();
        on("2026-05-15", "payment restore", "--id", id).succeeded();

        assertThat(utility.export("journal").where("role", "bank").show("date")).containsOnly("2026-03-10");
        assertBooks("356.40", "194.40", "50.00", "50.00");
    }

    private static BigDecimal debit(Csv legs) {
        return legs.sum("debit").subtract(legs.sum("credit"));
    }
}
