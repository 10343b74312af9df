package pl.zdroj.register.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Utility.ACCOUNTS;
import static pl.zdroj.testing.Utility.METERS;
import static pl.zdroj.testing.Utility.READINGS;
import static pl.zdroj.testing.Utility.account;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Utility;

/** Rows in the input folder that are possible, but more likely slips. Account 001 has had meter M1 since 2025. */
class LikelySlipsTest {
    private Utility utility;

    @BeforeEach
    void layOut(@TempDir Path folder) {
        utility = Utility.small(folder).at("2026-03-02T10:00:00Z");
    }

    private List<String> rejected() {
        utility.command("import").succeeded();
        return utility.last("rejected").show("column", "message");
    }

    private String warnings() {
        return String.join("\n", utility.last("warnings").show("message"));
    }

    private static String customer(String id, String name) {
        return account(id).replace("Anna Wróbel", name);
    }

    @Test
    void aReadingAMonthAheadIsRejectedAndDoesNotComeInWhenItsDayDoes() {
        utility.replace("input/readings.csv", "2026-02-28", "2026-03-28");

        assertThat(rejected()).singleElement().asString().startsWith("date 2026-03-28 was still to come on 2026-03-02");

        utility.at("2026-04-02T10:00:00Z").run("2026-04-02");

        assertThat(utility.holds()).containsExactly("001 bad_row");
    }

    @ParameterizedTest
    @CsvSource({"2026-03-12, ok", "2026-03-28, confirmed", "2026-03-28, agreed"})
    void aReadingMayBeAFewDaysAheadOrBeMeant(String date, String status) {
        utility.append("input/readings.csv", "M1," + date + ",125," + status);

        assertThat(rejected()).isEmpty();
    }

    @Test
    void aRehearsalsFilesMayDescribeTheFuture() {
        utility.append("job.yaml", "rehearsal: true")
                .append("input/readings.csv", "M1,2026-04-30,140", "M1,2026-06-30,160");

        assertThat(rejected()).isEmpty();
        assertThat(warnings()).contains("until their day: 2, such as M1 2026-04-30, M1 2026-06-30");
    }

    @Test
    void aRunForAnEarlierDayTakesTheReadingsSinceThen() {
        utility.at("2026-07-01T10:00:00Z")
                .append("input/readings.csv", "M1,2026-04-30,140")
                .run("2026-03-02");

        assertThat(utility.last("ledger").show("gross")).containsExactly("356.40");
    }

    @Test
    void aReadingFromBeforeItsMeterIsAWarningIfItComesWithItAndRejectedIfLater() {
        utility.replace("input/meters.csv", "2025-01-01", "2025-12-31")
                .append("input/readings.csv", "M1,2025-10-31,90");

        assertThat(rejected()).isEmpty();
        assertThat(warnings()).contains("2025-10-31 is before meter M1 was installed");

        utility.write("input/readings-2.csv", READINGS, "M1,2025-11-30,95");

        assertThat(rejected()).singleElement().asString().startsWith("date 2025-11-30 is before meter M1");
    }

    @ParameterizedTest
    @CsvSource({"0101, 101", "101, 0101", "W-0101, w-0101", "w-0101, W-0101", "W-0101, W-101", "W-101, w-0101"})
    void aNewAccountThatLooksLikeAnOldOneWaitsUntilItIsConfirmed(String old, String added) {
        utility.append("input/accounts.csv", customer(old, "Ewa Sowa"))
                .command("import")
                .succeeded();
        utility.write("input/accounts-2.csv", ACCOUNTS, customer(added, "Jan Kos"));

        assertThat(rejected()).singleElement().asString().startsWith("account " + added + " differs from " + old);

        utility.write(
                "input/accounts-2.csv",
                ACCOUNTS + ",status",
                customer(added, "Jan Kos").replaceFirst(",*$", "") + ",,,,,,confirmed");

        assertThat(rejected()).isEmpty();
    }

    @Test
    void twoCustomersWhoComeTogetherMayDifferOnlyInZeros() {
        utility.append("input/accounts.csv", customer("007", "Ewa Sowa"), customer("7", "Jan Kos"));

        assertThat(rejected()).isEmpty();
        assertThat(warnings()).contains("7 differs from 007");
    }

    @Test
    void oneCustomerUnderTwoSpellingsComesInOnceHoweverFarApartTheyAre() {
        utility.append("input/accounts.csv", customer("A-1", "Ewa Sowa"), customer("a-1", "Ewa Sowa"))
                .append(
                        "input/accounts.csv",
                        IntStream.range(0, 600).mapToObj(i -> account("B" + i)).toArray(String[]::new));

        assertThat(rejected()).singleElement().asString().startsWith("account a-1 would come in beside A-1");
    }

    @Test
    void aMeterUnderTwoSpellingsHoldsItsAccountEvenInARehearsal() {
        utility.append("job.yaml", "rehearsal: true")
                .append("input/meters.csv", "m1,001,main,2025-01-01")
                .run("2026-03-02");

        assertThat(utility.last("rejected").only("message")).startsWith("m1 would come in beside M1");
        assertThat(utility.holds()).containsExactly("001 bad_row");
    }

    @Test
    void aMetersIdIsMendedByWithdrawingItAndAddingTheRightOne() {
        utility.command("import").succeeded();
        utility.write(
                "input/meters.csv", METERS + ",status", "M1,001,main,2025-01-01,,void", "M01,001,main,2025-01-01,,");

        assertThat(rejected()).isEmpty();
    }

    @Test
    void aReadingUnderAnotherSpellingHoldsTheAccountThatWasMeant() {
        utility.replace("input/readings.csv", "M1,2026-02-28", "m1,2026-02-28").run("2026-03-02");

        assertThat(utility.last("rejected").only("message")).startsWith("m1 is unknown, but M1 exists");
        assertThat(utility.holds()).containsExactly("001 bad_row");
    }

    @Test
    void anAccountForEmailWithNoAddressIsNamedAndStillBilled() {
        utility.replace("input/accounts.csv", "paper", "email").run("2026-03-02");

        assertThat(warnings()).contains("column email: Account 001 is to get its invoices by e-mail");
        assertThat(utility.last("ledger").show("gross")).containsExactly("356.40");
    }
}
