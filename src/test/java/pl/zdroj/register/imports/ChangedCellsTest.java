package pl.zdroj.register.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import org.junit.jupiter.api.Test;
import pl.zdroj.runs.changes.BilledToFebruary;

/** Files and clerks change an account cell by cell. */
class ChangedCellsTest extends BilledToFebruary {
    private void editByHandThenMoveInTheFile() {
        utility.prepare(() -> {
            utility.command(
                            "customer edit",
                            "--account",
                            "001",
                            "--set",
                            "water_group=W",
                            "--set",
                            "email=nowy@example.com")
                    .succeeded();
            utility.replace("input/accounts.csv", "Łąkowa 1", "Polna 2").run("2026-03-20");
        });
    }

    private void changeTheEmailInTheFileToo() {
        editByHandThenMoveInTheFile();
        utility.prepare(
                () -> utility.replace("input/accounts.csv", "anna@", "trzeci@").run("2026-03-20"));
    }

    @Test
    void aCellChangedByHandSurvivesAFileThatChangesAnother() {
        editByHandThenMoveInTheFile();

        assertThat(utility.export("accounts").show("street", "water_group", "email"))
                .containsExactly("ul. Polna 2 W nowy@example.com");
    }

    @Test
    void aFileThatChangesTheSameCellLaterWins() {
        changeTheEmailInTheFileToo();

        assertThat(utility.export("accounts").show("water_group", "email")).containsExactly("W trzeci@example.com");
    }

    @Test
    void eachChangeIsKeptWithItsSource() {
        changeTheEmailInTheFileToo();

        assertThat(utility.export("changes", "--account", "001").show("column", "before", "after", "file"))
                .containsExactly(
                        "email anna@example.com nowy@example.com ",
                        "water_group  W ",
                        "street ul. Łąkowa 1 ul. Polna 2 accounts.csv",
                        "email nowy@example.com trzeci@example.com accounts.csv");
        assertThat(utility.export("changes").show("author")).containsOnly(System.getProperty("user.name"));
    }

    @Test
    void aFileWithTheKeyAndSomeColumnsChangesJustThose() {
        accounts(utility, "001;route=3", "001;route=3;valid_from=2026-03-10;delivery=email")
                .write("input/odbiorcy-telefony.csv", "konto;telefon", "001;600 100 200", "009;1")
                .run("2026-03-20");
        assertThat(utility.last("rejected").only("message")).contains("There is no row 009 to change");

        utility.replace("input/accounts.csv", "Łąkowa 1", "Polna 2")
                .write("input/odbiorcy-trasy.csv", "konto;ważne od;trasa", "001;01.04.2026;4")
                .run("2026-03-20");
        assertThat(utility.export("accounts").show("valid_from", "street", "phone", "delivery", "route"))
                .containsExactly(
                        " ul. Polna 2  paper 3",
                        "2026-03-10 ul. Polna 2 600 100 200 email 3",
                        "2026-04-01 ul. Polna 2 600 100 200 email 4");
    }

    @Test
    void twoFilesThatDisagreeOnACellAreRejected() {
        utility.write("input/odbiorcy-a.csv", "konto;telefon", "001;1")
                .write("input/odbiorcy-b.csv", "konto;telefon", "001;2")
                .run("2026-03-20");

        assertThat(utility.last("rejected").rows()).hasSize(2);
        assertThat(utility.export("accounts").only("phone")).isEmpty();
    }
}
