package pl.zdroj.operations.movingin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.zdroj.runs.changes.BilledToFebruary;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Utility;

class UndoImportTest extends BilledToFebruary {
    private List<Csv> books() {
        return Stream.of("accounts", "readings", "balances")
                .map(utility::export)
                .toList();
    }

    /** A clerk adds a customer, and then three wrong files are imported. Returns the books as they were in between. */
    private List<Csv> importWrongFiles() {
        return utility.once(() -> {
            add("--meter", "M2", "--reading", "2").succeeded();
            List<Csv> withNewcomer = books();
            utility.write("input/odczyty-2.csv", Utility.READINGS, "M1,2026-02-28,930", "M1,2026-03-19,940")
                    .write("input/odbiorcy-2.csv", "konto,nazwa", "001,Ktoś Inny")
                    .write("input/payments.csv", "id,date,account,amount", "1,2026-03-19,001,10")
                    .run("2026-03-20")
                    .run("2026-03-20");
            return withNewcomer;
        });
    }

    @Test
    void aDryRunOnlyCountsTheRows() {
        importWrongFiles();
        List<Csv> imported = books();

        assertThat(utility.command("undo", "--dry-run").succeeded().out())
                .contains("readings: 2", "Nothing was changed");

        assertThat(books()).isEqualTo(imported);
    }

    @Test
    void theWholeImportGoesButNotWhatAClerkDidBefore() {
        List<Csv> withNewcomer = importWrongFiles();

        utility.command("undo").succeeded();

        assertThat(utility.run("2026-03-20").holds()).isEmpty();
        assertThat(books()).isEqualTo(withNewcomer);
        assertThat(utility.export("accounts").show("account")).contains("002");
    }

    @Test
    void aRowThatComesAgainJustAfterItsUndoingCanBeUndoneAgain() {
        List<Csv> before = books();

        for (int time = 0; time < 2; time++) {
            utility.write("input/odczyty-2.csv", Utility.READINGS, "M1,2026-03-19,140")
                    .command("import", "--date", "2026-03-20")
                    .succeeded();
            utility.command("undo").succeeded();
        }

        assertThat(books()).isEqualTo(before);
    }

    @Test
    void anUndoneFileCanBeImportedAgain() {
        importWrongFiles();
        utility.command("undo").succeeded();
        byte[] setAside = Disk.bytes(utility.folder.resolve("input/.undone/2026-03-20_2/payments.csv"));

        utility.write("input/payments.csv", setAside).run("2026-03-20");

        assertThat(utility.export("balances").only("balance")).isEqualTo("346.40");
        utility.command("verify").succeeded();
    }

    @Test
    void anImportThatHasBeenBilledFromStays() {
        assertThat(utility.command("undo").refusal()).contains("have been billed from it: 001");
    }

    @Test
    void anImportWhoseRowsAClerkHasChangedSinceStays() {
        utility.replace("input/accounts.csv", "Łąkowa 1", "Polna 2")
                .run("2026-03-20")
                .command("customer edit", "--account", "001", "--set", "phone=1")
                .succeeded();

        assertThat(utility.command("undo").refusal()).contains("changed by hand");
    }
}
