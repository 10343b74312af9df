package pl.zdroj.receivables.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;
import pl.zdroj.testing.KsefStandIn;

/** Both invoices have gone to KSeF. */
class KsefTitlesTest extends TwoCustomers {
    private static final String IDENTIFIER = "1111111111-IZ202607-65ED02180000-E7";
    private static final String ASKING = "POST /collective-identifiers/invoices";

    private KsefStandIn ksef;

    @BeforeEach
    void send() throws IOException {
        ksef = new KsefStandIn();
        ksef.setUp(accounts(utility, "001;nip=2222222222", "002;nip=2222222222").at("2026-03-02T12:00:00Z"));
        utility.command("run", "--send").succeeded();
        utility.at("2026-03-31T12:00:00Z");
    }

    @AfterEach
    void stop() throws Exception {
        ksef.close();
    }

    private String ksefNumber(int invoice) {
        return ksef.registry.accepted.get("FV/2026/" + invoice).ksefNumber();
    }

    private void paid(String amount, String title) {
        utility.write("input/payments.csv", "id,date,account,amount,title", "P1,2026-03-10,," + amount + "," + title)
                .command("import")
                .succeeded();
    }

    @Test
    void aKsefNumberMatchesWithoutItsHyphensEvenAfterOtherDigits() {
        paid("4.40", "woda 03 2026 " + ksefNumber(2).replace("-", ""));

        assertThat(balances()).containsExactly("001 356.40", "002 190.00");
    }

    @Test
    void aCollectiveIdentifierWaitsForTheNextSendAndIsThenSplitByItsInvoices() {
        ksef.collective.add(IDENTIFIER, ksefNumber(1), null);
        ksef.collective.add(IDENTIFIER, ksefNumber(2), null);

        paid("550.80", "/INV/" + IDENTIFIER + "/TXT/woda");
        assertThat(ksef.calls(ASKING)).isZero();
        assertThat(utility.export("suspense").only("message")).contains("collective identifier " + IDENTIFIER);

        utility.command("send").succeeded();
        assertThat(balances()).containsExactly("001 0.00", "002 0.00");
        assertSound();
    }

    @Test
    void theAmountsThatTheBuyerGaveDecideTheShares() {
        ksef.collective.add(IDENTIFIER, ksefNumber(1), "56.40");
        ksef.collective.add(IDENTIFIER, ksefNumber(2), "94.40");

        paid("150.80", IDENTIFIER.replace("-", ""));
        utility.command("send").succeeded();

        assertThat(balances()).containsExactly("001 300.00", "002 100.00");
    }

    @Test
    void whileKsefFailsThePaymentWaitsAndTheNextSendAsksAgain() {
        ksef.collective.add(IDENTIFIER, ksefNumber(2), null);
        ksef.faults.add(new KsefStandIn.Fault(ASKING, 503, 0, false));
        paid("194.40", IDENTIFIER);

        assertThat(utility.command("send").succeeded().out()).contains("its payment still waits");
        assertThat(balances()).contains("002 194.40");

        utility.command("send").succeeded();
        assertThat(balances()).contains("002 0.00");
    }
}
