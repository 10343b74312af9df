package pl.zdroj.receivables.payments;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** Accounts 001 and 0002 are billed 356.40 and 194.40 on 2 March, due on the 23rd. */
public abstract class TwoInvoices {
    public static final String PAYMENTS = "id,date,account,amount,title,status";

    protected Utility utility;

    @BeforeEach
    void billTwo(@TempDir Path folder) {
        utility = Utility.small(folder)
                .append("job.yaml", "account_prefix: 1090 1014 0001", "dunning: {interest_minimum: 1}")
                .append("input/accounts.csv", Utility.account("0002"))
                .write("input/unmetered.csv", "account,norm,units", "0002,m3,5")
                .append("input/readings.csv", "M1,2026-04-30,130")
                .run("2026-03-02");
    }

    protected List<String> balances(String... options) {
        return utility.export("balances", options).show("account", "balance");
    }

    protected Result byHand(String command, String... options) {
        return utility.command(command, ArrayUtils.addAll(options, "--reason", "Telefon", "--date", "2026-03-31"));
    }
}
