package pl.zdroj.receivables.payments;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Tables;
import pl.zdroj.testing.Transfers;

/** Payments with no reference, stored as releases up to 0.2.0 did: without their listings. */
class EarlierStatementsTest extends SeveralFiles {
    private void storedEarlier(String statement, boolean fileKept) {
        utility.write("input/bank/old.sta", statement);
        receive();
        for (String table : List.of("payment", "payment_row")) {
            Tables.change(utility, "update " + table + " set content = regexp_replace(content, ',\"listing\".*', '}')");
        }
        if (!fileKept) {
            Disk.delete(folder.resolve("input/bank/old.sta"));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLikePaymentOnTheDaysNextStatementWaits(boolean fileKept) {
        storedEarlier(Transfers.of(ANNA).mt940(1, 1000), fileKept);

        receive(Transfers.of(ANNA, JAN).mt940(2, 1050));
        assertBooks("306.40", "144.40", "100.00", "50.00");

        on("2026-03-31", "payment confirm", "--id", waiting()).succeeded();
        receive(Transfers.of(ANNA, JAN).mt940(2, 1050) + "\n");
        assertBooks("256.40", "144.40", "150.00");
        assertSound();
    }

    @Test
    void theSameStatementAddsNothingThoughTheNextComesWithIt() {
        String first = Transfers.of(ANNA).mt940(1, 1000);
        storedEarlier(first, true);

        receive(first + "\n", Transfers.of(ANNA).mt940(2, 1050));

        assertBooks("306.40", "194.40", "50.00", "50.00");
    }

    @Test
    void anExportOfTheWholeDayAddsOnlyWhatIsNew() {
        storedEarlier(Transfers.of(ANNA).mt940(1, 1000), true);

        receive(Transfers.of(ANNA, ANNA, JAN).mt940(2, 1000));

        assertBooks("256.40", "144.40", "150.00");
    }

    @Test
    void aStatementWhoseFileIsGoneIsKnownByItsOtherRows() {
        String first = Transfers.of(ANNA, JAN).mt940(1, 1000);
        storedEarlier(first, false);

        receive(first + "\n");

        assertBooks("306.40", "144.40", "100.00");
    }
}
