package pl.zdroj.receivables.matching;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoCustomers;

/** What was printed once goes on matching, whatever the job says by now. */
class EarlierNumbersTest extends TwoCustomers {
    private String jansAccount() {
        return utility.export("documents")
                .where("account", "002")
                .only("bank_account")
                .replace(" ", "");
    }

    @Test
    void anIndividualAccountOutlivesItsPrefix() {
        utility.append("job.yaml", "account_prefix: 1090 1014 0001").run("2026-03-02");
        String printed = jansAccount();

        utility.replace("job.yaml", "1090 1014 0001", "\"1140 2004 5555 1234 #####777\"");
        statement("a.sta", "05|10.00|REF000001|020~20WODA~29" + printed);
        utility.replace("job.yaml", "account_prefix", "# account_prefix")
                .write("input/payments.csv", "id,date,account,amount", "P1,2026-03-06," + printed + ",4.40");
        dated("2026-03-31", "import").succeeded();

        assertThat(balances()).containsExactly("001 356.40", "002 180.00");
    }

    @Test
    void aNumberOutlivesItsPatternAndIsNotReadInsideTheNewOnes() {
        utility.run("2026-03-02")
                .append("job.yaml", "numbering: {invoice: \"FV/{year}/{month}/{n}\"}")
                .append("input/readings.csv", "M1,2026-04-30,130", "M2,2026-04-30,220")
                .run("2026-05-04")
                .write(
                        "input/payments.csv",
                        "id,date,account,amount,title",
                        "P1,2026-05-05,,6.40,FV/2026/1",
                        "P2,2026-05-05,,8.80,FV/2026/05/2",
                        "P3,2026-05-05,,1.00,FV/2026/02/9");
        dated("2026-05-06", "import").succeeded();

        assertThat(balances()).containsExactly("001 544.40", "002 380.00");
    }

    @Test
    void aBankAccountOfThePreviousSystemMatchesUntilItIsMovedToAnotherCustomer() {
        String old = "51109010140001000000001002";
        accounts(utility, "001;old_bank_account=PL 51 1090 1014 0001 0000 0000 1002", "002")
                .run("2026-03-02");
        statement("a.sta", "05|6.40|REF000001|020~20WODA~29" + old);

        accounts(utility, "001", "002;old_bank_account=" + old);
        statement("b.sta", "06|4.40|REF000002|020~20WODA~29" + old);

        assertThat(balances()).containsExactly("001 350.00", "002 190.00");
    }

    /** The old invoices are for 10 × 5.00 with 8% VAT: 54.00. */
    @Test
    void thePreviousSystemsInvoicesMatchByTheirKsefNumbersOrByNumberAndAmount() {
        String line = ",1,2025-12-31,water,2025-11-01,2025-12-31,10,5.00,8,";
        utility.write(
                        "input/invoices.csv",
                        "account,number,line,issued,kind,from,to,quantity,price,vat,ksef_number",
                        "001,77/2025" + line,
                        "002,FW/78/2025" + line + "5265877635-20250826-0100001AF629-AF")
                .write(
                        "input/payments.csv",
                        "id,date,account,amount,title",
                        "P1,2026-03-01,,54,faktura 77/2025",
                        "P2,2026-03-01,,4.40,5265877635202508260100001AF629AF")
                .run("2026-03-02");

        assertThat(balances()).containsExactly("001 302.40", "002 190.00");
    }
}
