package pl.zdroj.receivables.dunning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.receivables.payments.PaymentTest;
import pl.zdroj.testing.KsefStandIn;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** Account 001 is billed 356.40 on 2 March, due on the 23rd, and letters are written on 22 April. */
class DunningTest {
    private Utility utility;

    @BeforeEach
    void aSmallUtility(@TempDir Path folder) {
        utility = Utility.small(folder).at("2026-04-22T12:00:00Z").append("job.yaml", "dunning: {interest_minimum: 1}");
    }

    private void buyer(String customerClass, String business, String interest) {
        utility.write(
                "input/accounts.csv",
                Utility.ACCOUNTS + ",business,interest",
                Utility.account("001").replace("household", customerClass) + ",,2222222222,,,," + business + ","
                        + interest);
    }

    private void sendToKsef() throws IOException {
        try (KsefStandIn ksef = new KsefStandIn()) {
            ksef.setUp(utility);
            utility.command("send").succeeded();
        }
    }

    @Test
    void anInvoiceThatNeverLeftIsNotDunnedUntilItHas() throws IOException {
        buyer("household", "", "");
        utility.run("2026-03-02");
        for (String letters : List.of("remind", "interest")) {
            assertThat(utility.command(letters).succeeded().out())
                    .contains("Letters: 0", "FV/2026/1 is past its date but has no KSeF number");
        }

        sendToKsef();
        assertThat(utility.command("remind").succeeded().out()).contains("Letters: 1");
    }

    /** 356.40 × 30 days ÷ 365, at 9.25%, at 14.00%, and at 14.00% less two points. */
    @ParameterizedTest
    @CsvSource({
        "household, '', '', 2.71",
        "household, yes, '', 4.10",
        "household, '', commercial, 4.10",
        "budget, '', '', 4.10",
        "budget, '', podmiot leczniczy, 3.52",
        "business, '', civil, 2.71",
        "business, no, '', 2.71"
    })
    void theColumnInterestChoosesTheRateWhateverKsefNeeds(
            String customerClass, String business, String interest, String amount) throws IOException {
        buyer(customerClass, business, interest);
        utility.run("2026-03-02");
        sendToKsef();
        utility.command("interest").succeeded();

        assertThat(utility.last("letters").only("amount")).isEqualTo(amount);
        assertThat(utility.export("documents").only("ksef_number").isEmpty()).isEqualTo(business.equals("no"));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 100, '', true",
        "'', 356.40, '', true",
        "'', 100, Wróbel Anna, true",
        "'', 100, 001, true",
        "'', 100, Anna Inna, false"
    })
    void aDebtWhoseLikelyPaymentWaitsInSuspenseIsNotDunned(
            String account, String amount, String title, boolean likely) {
        utility.run("2026-03-02")
                .write(
                        "input/payments.csv",
                        PaymentTest.PAYMENTS,
                        String.join(",", "K1", "2026-03-20", account, amount, title));

        for (String letters : List.of("remind", "interest")) {
            assertThat(utility.command(letters).succeeded().out())
                    .contains("in suspense: 1", likely ? "payment K1 in suspense may be theirs" : "Letters: 1");
        }
        assertThat(utility.export("journal").where("kind", "interest").rows().isEmpty())
                .isEqualTo(likely);
    }

    /** 356.40 at 14.00% for 99 days is 13.53, and at 13.75% for 184 days 24.70. Ten more days make that 26.05. */
    @Test
    void theKnownDaysAreChargedAndTheRestOnceTheRateIsConfirmed() {
        buyer("business", "no", "commercial");
        utility.run("2026-03-02").at("2027-01-10T12:00:00Z");

        Result first = utility.command("interest");
        assertThat(first.out()).contains("for 38.23", "is known for 2027-01-01");
        assertThat(first.status()).isEqualTo(3);

        utility.command("debt rate", "--unchanged").succeeded();
        assertThat(utility.command("interest").succeeded().out()).contains("for 1.35");
    }

    @Test
    void aNewRateConfirmsTheOldOneUntilItsFirstDay() {
        utility.run("2026-03-02").at("2027-02-10T12:00:00Z");

        assertThat(utility.command("debt rate", "--percent", "3,5", "--from", "2027-02-04")
                        .succeeded()
                        .out())
                .contains("known through 2027-02-10", "on that day: 9.0", "Commercial interest: 13.75%");
        // 356.40 at 9.25% for 317 days is 28.63, and at 9.00% for 7 days 0.62.
        assertThat(utility.command("interest").succeeded().out()).contains("for 29.25");
    }

    @ParameterizedTest
    @CsvSource({
        "--percent 9.25 --from 2027-01-05, not the rate of interest",
        "--percent 3.5, its first day",
        "--percent 3.5 --from 2027-01-11, only through today",
        "--through 2027-01-11, only through today"
    })
    void aSlipInTheRateIsNotStored(String options, String why) {
        utility.run("2026-03-02").at("2027-01-10T12:00:00Z");

        assertThat(utility.command("debt rate", options.split(" ")).refusal()).contains(why);
        assertThat(utility.command("debt rate").out()).contains("known through 2026-12-31");
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference,2027-01-01,2027-01-02,3.75", "commercial,2027-01-01,2027-06-30,13.5"})
    void runsAskForTheRateUntilAFileGivesIt(String row) {
        utility.at("2027-01-02T12:00:00Z").write("input/payments.csv", PaymentTest.PAYMENTS, "K1,2026-03-20,001,1,");

        assertThat(utility.command("import", "--date", "2026-12-31").out()).doesNotContain("reference rate");
        assertThat(utility.command("import").out()).contains("known only through 2026-12-31");
        assertThat(utility.write("input/interest.csv", "kind,from,to,percent", row)
                        .command("import")
                        .out())
                .doesNotContain("reference rate");
    }

    @ParameterizedTest
    @CsvSource({
        "2222222222-00014, check digit",
        "2222222221-00010, check digit",
        "6824515772-12343, does not begin with the buyer's NIP",
        "222-222-22-22 00013,"
    })
    void anInternalIdMustBeSoundAndTheBuyers(String id, String fault) {
        utility.write(
                        "input/accounts.csv",
                        Utility.ACCOUNTS
                                + ",recipient_name,recipient_street,recipient_postcode,recipient_city,recipient_nip",
                        Utility.account("001") + ",,2222222222,,,,Szkoła,Szkolna 1,00-901,Wzorów," + id)
                .run("2026-03-02");

        assertThat(utility.last("rejected").show("message"))
                .hasSize(fault == null ? 0 : 1)
                .allMatch(message -> message.contains(fault));
    }
}
