package pl.zdroj.runs.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.nio.file.Path;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;
import pl.zdroj.testing.Zips;

/** Anna Wróbel has been billed 356.40 zł for January and February, and has not paid. Her meter shows 150 on 30 April. */
class AnotherNameTest {
    private static final String ANNA = "001;email=anna@example.com";

    @TempDir
    Path folder;

    private Utility utility;

    @BeforeEach
    void setUp() {
        utility = accounts(Utility.small(folder), ANNA)
                .at("2026-05-04T10:00:00Z")
                .run("2026-03-02")
                .append("input/readings.csv", "M1,2026-04-30,150");
    }

    private Result customer(String deed, String... options) {
        return utility.zdroj(ArrayUtils.addAll(new String[] {"customer", deed, utility.job()}, options));
    }

    private void sellOn31March() {
        customer("transfer", "--account", "001", "--to", "002", "--date", "2026-03-31", "--reading", "130")
                .succeeded();
    }

    @Test
    void aMendedTypoIsBilledWithNoQuestion() {
        accounts(utility, "001;name=WRUBEL Anna").run("2026-05-04");

        assertThat(utility.last("ledger").show("name")).containsExactly("WRUBEL Anna");
    }

    @Test
    void anInvoiceThatWaitsGoesToTheAddressThatItsCustomerGaveLast() {
        accounts(utility, ANNA + ";street=ul. Nowa 5").command("import").succeeded();
        accounts(utility, "001;name=Jan Kos;street=ul. Obca 9")
                .command("import")
                .succeeded();

        utility.command("send").succeeded();

        assertThat(utility.export("outbox").only("message")).contains("ul. Nowa 5");
    }

    @Test
    void aNewSurnameHoldsTheAccountUntilItIsConfirmed() {
        accounts(utility, "001;name=Anna Kowalska").run("2026-05-04");
        assertThat(utility.holds()).containsExactly("001 name_changed");
        assertThat(utility.water()).hasSize(1);

        customer("rename", "--account", "001").succeeded();
        accounts(utility, "001;name=Anna Kowalska;phone=600100200").run("2026-05-04");

        assertThat(utility.last("ledger").show("name", "gross")).containsExactly("Anna Kowalska 518.40");
    }

    @Test
    void anAccountFromThePreviousSystemIsHeldBeforeItsFirstInvoiceHere() {
        utility = Utility.small(folder.resolve("moved"))
                .append("job.yaml", "go_live: 2026-03-01")
                .at("2026-05-04T10:00:00Z");
        utility.append("input/readings.csv", "M1,2026-04-30,150")
                .command("import")
                .succeeded();

        accounts(utility, "001;name=Jan Kos").run("2026-05-04");
        assertThat(utility.holds()).containsExactly("001 name_changed");

        sellOn31March();
        assertThat(utility.run("2026-05-04").all("ledger").show("account", "name"))
                .containsExactly("001 Anna Wróbel", "002 Jan Kos");
    }

    @Test
    void nobodyIsRemindedOfADebtThatMayBeAnothers() {
        accounts(utility, "001;name=Anna Kowalska")
                .write("input/payments.csv", "id,date,account,amount", "P1,2026-05-03,001,10");

        assertThat(utility.command("remind").succeeded().out()).contains("may be somebody else's");
        assertThat(utility.export("outbox").show("number")).allMatch(number -> number.startsWith("FV"));

        customer("rename", "--account", "001").succeeded();
        utility.command("remind").succeeded();
        assertThat(utility.export("outbox").show("number")).anyMatch(number -> !number.startsWith("FV"));
    }

    @Test
    void theAnswerCoversNoThirdName() {
        assertThat(customer("edit", "--account", "001", "--set", "name=Anna Kowalska")
                        .succeeded()
                        .err())
                .contains("customer rename");
        customer("rename", "--account", "001").succeeded();

        accounts(utility, "001;name=Ewa Lis").run("2026-05-04");

        assertThat(utility.holds()).containsExactly("001 name_changed");
    }

    @Test
    void aFileCanGiveTheAnswerWithTheName() {
        accounts(utility, "001;name=Anna Kowalska;known_as=Anna Wróbel|Anna Kowalska")
                .run("2026-05-04");

        assertThat(utility.last("ledger").show("name")).containsExactly("Anna Kowalska");
    }

    @Test
    void correctingHerInvoicesToTheNewNameIsAnAnswerToo() {
        accounts(utility, "001;name=Anna Kowalska")
                .correct("2026-05-04", "--account", "001", "--buyer")
                .run("2026-05-04");

        assertThat(utility.last("ledger").show("name", "gross")).containsExactly("Anna Kowalska 518.40");
    }

    @Test
    void aNewOwnerDoesNotInheritTheConsentToEmail() {
        accounts(utility, ANNA + ";delivery=email").command("import").succeeded();
        accounts(utility, "001;name=Ewa Lis;email=ewa@example.com;delivery=email")
                .run("2026-05-04");

        sellOn31March();

        assertThat(utility.export("accounts").show("account", "email", "delivery"))
                .containsExactly("001 anna@example.com email", "002 ewa@example.com paper");
    }

    private void typeEwaOverAnnaThenRecordTheSale() {
        utility.prepare(() -> {
            accounts(utility, ANNA + ";name=Ewa Lis;phone=600100200").run("2026-05-04");
            sellOn31March();
            utility.append("input/accounts.csv", "").run("2026-05-04");
        });
    }

    @Test
    void aNewOwnerWhoWasTypedOverTheOldMovesToAnAccountOfTheirOwn() {
        typeEwaOverAnnaThenRecordTheSale();

        assertThat(utility.export("accounts").show("account", "name", "email", "phone", "end"))
                .containsExactly("001 Anna Wróbel anna@example.com  2026-03-31", "002 Ewa Lis  600100200 ");
    }

    @Test
    void eachOwnerIsThenBilledForTheirOwnWater() {
        typeEwaOverAnnaThenRecordTheSale();

        assertThat(utility.all("ledger").show("account", "name"))
                .containsExactly("001 Anna Wróbel", "001 Anna Wróbel", "002 Ewa Lis");
        assertThat(utility.water()).endsWith("FV/2026/2 10.000", "FV/2026/3 20.000");
    }

    @Test
    void neitherOwnerThenLearnsOfTheOther() {
        typeEwaOverAnnaThenRecordTheSale();

        assertThat(Pdfs.text(utility.pdf("FV/2026/3"))).doesNotContain("356", "02.26", "Wróbel");
        assertThat(personalData("001")).contains("Anna Wróbel").doesNotContain("Ewa Lis", "600100200", "2026-04-30");
        assertThat(personalData("002")).contains("Ewa Lis").doesNotContain("Wróbel", "anna@", "2026-02-28");
    }

    @Test
    void soDoesOneWhoCameWithADatedRow() {
        accounts(utility, ANNA, "001;name=Ewa Lis;valid_from=2026-04-01").run("2026-05-04");
        assertThat(utility.holds()).containsExactly("001 name_changed");
        assertThat(personalData("001")).contains("Ewa Lis").doesNotContain("Wróbel", "356", "2026-02-28");

        sellOn31March();
        utility.run("2026-05-04");

        assertThat(utility.holds()).isEmpty();
        assertThat(utility.all("ledger").show("account", "name"))
                .containsExactly("001 Anna Wróbel", "001 Anna Wróbel", "002 Ewa Lis");
    }

    @Test
    void anotherNameOnAPayerHoldsThoseItPaysFor() {
        String payer = "P;services=none;cycle=;name=";
        accounts(utility, "001;payer=P", payer + "Jan Kos").run("2026-05-04");
        utility.append("input/readings.csv", "M1,2026-06-30,170").at("2026-07-02T10:00:00Z");

        accounts(utility, "001;payer=P", payer + "Ewa Lis").run("2026-07-02");
        assertThat(utility.holds()).containsExactly("001 name_changed");

        customer("rename", "--account", "P").succeeded();
        assertThat(utility.run("2026-07-02").last("ledger").show("name")).containsExactly("Ewa Lis");
    }

    private String personalData(String account) {
        Path zip = folder.resolve(account + ".zip");
        customer("data", "--account", account, "--out", zip.toString()).succeeded();
        return Zips.textOf(zip, ".csv");
    }
}
