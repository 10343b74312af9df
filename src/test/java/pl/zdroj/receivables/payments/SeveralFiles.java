package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import pl.zdroj.testing.Transfers.Transfer;

/** Anna owes 356.40 and Jan 194.40, and files come in one order or another. */
abstract class SeveralFiles extends TwoCustomers {
    static final Transfer ANNA = Transfer.of(10, "50.00", "FV/2026/1");
    static final Transfer JAN = Transfer.of(10, "50.00", "FV/2026/2").from("JAN KOS");
    static final Transfer FEE = Transfer.of(10, "-70.00", "PROWIZJA").from("BANK");
    static final String TABLE = "id,date,account,amount,status";

    private int files;

    enum Order {
        AS_GIVEN,
        REVERSED,
        TOGETHER
    }

    @BeforeEach
    void bill() {
        utility.run("2026-03-02");
    }

    void receive(String... contents) {
        for (String content : contents) {
            String name = content.startsWith(TABLE)
                    ? "payments-%d.csv"
                    : content.startsWith("date;") ? "bank/%d.csv" : "bank/%d.txt";
            utility.write("input/" + name.formatted(++files), content);
        }
        dated("2026-03-31", "import").succeeded();
    }

    void receive(Order order, String... contents) {
        if (order == Order.TOGETHER) {
            receive(contents);
        } else {
            IntStream.range(0, contents.length)
                    .forEach(i -> receive(contents[order == Order.AS_GIVEN ? i : contents.length - 1 - i]));
        }
    }

    void assertBooks(String anna, String jan, String bank, String... waiting) {
        assertThat(balances()).contains("001 " + anna, "002 " + jan);
        assertThat(ledger("131")).isEqualTo(bank);
        assertThat(utility.export("suspense").show("amount")).containsExactly(waiting);
    }

    String waiting() {
        return utility.export("suspense").only("id");
    }
}
