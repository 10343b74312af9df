package pl.zdroj.receivables.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.values.AccountLayout;
import pl.zdroj.receivables.payments.TwoCustomers;

class IndividualAccountsTest extends TwoCustomers {

    @Test
    void individualAccountsFollowTheBanksLayout() {
        utility.append("job.yaml", "account_prefix: \"1090 1014 5555 1234 #####777\"")
                .run("2026-03-02");
        String own = utility.export("documents").where("account", "002").only("bank_account");
        assertThat(own).endsWith("1090 1014 5555 1234 0000 2777");

        statement("a.sta", "05|10.00|REF000001|020~20WODA~29" + own.replace(" ", ""));

        assertThat(balances()).contains("002 184.40");
    }

    @Test
    void anyPayersIdThatFitsALayoutComesBackFromItsAccount() {
        Random random = new Random(17);
        for (int round = 0; round < 2000; round++) {
            int width = random.nextInt(5, 17);
            AccountLayout layout = new AccountLayout("10901014" + "7".repeat(16 - width) + "#".repeat(width));
            String id = "%012d"
                    .formatted(random.nextBoolean() ? 990_000_000_001L + random.nextInt(900) : random.nextInt(90_000));
            assertThat(layout.payerIn(layout.accountOf(id).orElseThrow().digits()))
                    .contains(id);
        }
        assertThat(new AccountLayout("1090101400000000000#####").accountOf("000000123456"))
                .isEmpty();
    }
}
