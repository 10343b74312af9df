package pl.zdroj.receivables.payments;

import static pl.zdroj.testing.AccountsFile.accounts;
import static pl.zdroj.testing.BankFiles.mt940;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** Anna's invoice FV/2026/1 is for 356.40 and Jan's FV/2026/2 for 194.40. Both were issued on 2 March 2026, and are due on the 23rd. */
public abstract class TwoCustomers {
    public static final String ANNAS_BANK = "27114020040000300201355387";
    /** The end of a movement in a statement. */
    public static final String FROM_ANNA = "~32ANNA WROBEL~38PL" + ANNAS_BANK;

    @TempDir
    public Path folder;

    public Utility utility;

    @BeforeEach
    void setUp() {
        utility = accounts(Utility.small(folder), "001", "002;name=Jan Kos;street=ul. Polna 7")
                .append("input/meters.csv", "M2,002,main,2025-01-01")
                .append("input/readings.csv", "M2,2025-12-31,200", "M2,2026-02-28,210")
                .at("2026-12-31T12:00:00Z");
    }

    public void today(String day) {
        utility.at(day + "T12:00:00Z");
    }

    /** The run is made at the year's end, when no reading in the input is in the future. */
    public void billAndSend(String day) {
        today("2026-12-31");
        utility.run(day);
        today(day);
        utility.command("send").succeeded();
    }

    /** A command by hand, on a day. */
    public Result on(String day, String command, String... options) {
        return utility.command(command, ArrayUtils.addAll(options, "--date", day, "--reason", "Powód"));
    }

    public Result dated(String day, String command, String... options) {
        return utility.command(command, ArrayUtils.addAll(options, "--date", day));
    }

    public void statement(String name, String... movements) {
        utility.write("input/bank/" + name, mt940(movements));
        dated("2026-03-31", "import").succeeded();
    }

    public List<String> balances() {
        return utility.export("balances").show("account", "balance");
    }

    /** Debits less credits. */
    public String ledger(String account) {
        Csv legs = utility.export("journal").where("ledger_account", account);
        return legs.sum("debit").subtract(legs.sum("credit")).setScale(2).toPlainString();
    }

    public String letter(String number) {
        return Pdfs.text(Disk.files(folder.resolve("output")).stream()
                .filter(file -> file.getFileName().toString().matches(number.replace("/", ".") + "_.*pdf"))
                .findFirst()
                .orElseThrow());
    }

    public void assertSound() {
        utility.command("verify").succeeded();
        utility.command("reconcile").succeeded();
    }
}
