package pl.zdroj.receivables.matching;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.WiredRules;
import pl.zdroj.app.wiring.Wiring;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.values.Money;
import pl.zdroj.testing.Utility;

/**
 * Accounts 1001 to 1012 have the invoices FV/2026/1 to 12, each for 5 × 15.00 + 30.00 with 8% VAT: 113.40. Only 1004's is for 6 m³,
 * and 129.60. The rows give a title, an amount, a sender, and the accounts that it goes to, or none if it waits.
 */
class MatchingTest {
    private static Wiring wiring;

    @BeforeAll
    static void billTwelve(@TempDir Path folder) throws IOException {
        String[] rows = IntStream.rangeClosed(1, 12)
                .mapToObj(n -> (1000 + n) + (n == 1 ? "" : ";name=Wspólnota Polna " + n))
                .toArray(String[]::new);
        Utility utility = accounts(Utility.small(folder), rows)
                .write("input/meters.csv", Utility.METERS)
                .write("input/readings.csv", Utility.READINGS)
                .write(
                        "input/balances.csv",
                        "account,date,amount,due,document",
                        "1007,2025-12-31,50,2025-12-31,FW/41/2025")
                .append("job.yaml", "account_prefix: 1090 1014 0001");
        for (int n = 1; n <= 12; n++) {
            String meter = "WM" + (700 + n);
            utility.append("input/meters.csv", meter + "," + (1000 + n) + ",main,2025-01-01")
                    .append("input/readings.csv", meter + ",2025-12-31,0", meter + ",2026-02-28," + (n == 4 ? 6 : 5));
        }
        utility.run("2026-03-02");
        wiring = Wiring.forCommand(
                JobSettings.read(Path.of(utility.job()), language -> {}),
                Language.ENGLISH,
                Map.of(),
                Clock.systemUTC(),
                () -> {},
                null);
    }

    @AfterAll
    static void close() throws IOException {
        wiring.close();
    }

    private static void assertGoes(String title, BigDecimal amount, String sender, String accounts) {
        Payment payment = new Payment(
                Payment.Source.MT940,
                LocalDate.parse("2026-03-10"),
                Money.exactly(amount).orElseThrow(),
                "",
                requireNonNullElse(sender, ""),
                title,
                List.of(),
                null,
                null,
                null);
        Matching.Match match =
                WiredRules.paymentMatcher(wiring).match(List.of(payment), null).of(payment);
        assertThat(match instanceof Matching.Unknown ? "" : String.join(" ", match.suspects()))
                .as(title + ": " + match)
                .isEqualTo(requireNonNullElse(accounts, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FV/2026/1                                    | 500    | | 1001
            woda/FV/2026/1/scieki                        | 10     | | 1001
            fv20261                                      | 10     | | 1001
            FV/2026/1 2 MIESIACE                         | 10     | | 1001
            FV/2026/1, 2 rata                            | 10     | | 1001
            FV/2026/1 10,11                              | 10.11  | | 1001
            FV/2026/1 - 11 zł                            | 11     | | 1001
            FV/2026/1 z dnia 2.03.2026, 01-02/2026       | 10     | | 1001
            FV/2026/1, 3 Maja 5                          | 10     | | 1001
            FV/2026/1, 1001                              | 500    | | 1001
            FV/2026/4, 5                                 | 129.60 | | 1004
            /VAT/8,40/IDC/1111111111/INV/FV/2026/1/TXT/X | 113.40 | | 1001
            odbiorca 1001 2026                           | 10     | | 1001
            odbiorca nr 1 001                            | 10     | | 1001
            odbiorca 1001, 100 zł                        | 100    | | 1001
            odbiorca 1001 Łąkowa 1                       | 500    | | 1001
            woda 1002                                    | 113.40 | | 1002
            wodomierz WM703                              | 113.40 | | 1003
            za fw 41/2025                                | 10     | | 1007
            na 51 1090 1014 0001 0000 0000 1002          | 10     | | 1002
            """)
    void ordinaryTitlesAreNotStopped(String title, BigDecimal amount, String sender, String accounts) {
        assertGoes(title, amount, sender, accounts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FV/2026/1/77                          | 113.40 |                    |
            FV/2026/1A                            | 113.40 |                    |
            7/FV/2026/1                           | 113.40 |                    |
            ENEA/FV/2026/1                        | 113.40 |                    |
            FV/2026/1-450                         | 113.40 |                    |
            FV/2026/1/K                           | 113.40 | WROBEL ANNA LAKOWA | 1001
            FV/2026/2/K                           | 113.40 | WSPOLNOTA POLNA 12 |
            K/FW/41/2025                          | 50     |                    |
            Km 1002 Jan Kos                       | 113.40 |                    |
            sygn. akt 1002 / 26                   | 113.40 |                    |
            NIP 111 111 1002                      | 113.40 |                    |
            zwrot 1002,50                         | 113.40 |                    |
            rachunek 61 1090 1002 0000 0712       | 113.40 |                    |
            na 59 1090 1014 0001 0000 0000 1002   | 113.40 |                    |
            odbiorca 1002/26                      | 113.40 |                    |
            """)
    void aPartOfALongerNumberCountsOnlyFromItsCustomer(
            String title, BigDecimal amount, String sender, String accounts) {
        assertGoes(title, amount, sender, accounts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FV/2026/1, 2, 3            | 340.20 |             | 1001 1002 1003
            FV/2026/1-3                | 340.20 |             | 1001 1002 1003
            FV/2026/1 do FV/2026/3     | 340.20 |             | 1001 1002 1003
            FV/2026/1 - FV/2026/3      | 226.80 |             | 1001 1003
            FV/2026/11,12              | 226.80 |             | 1011 1012
            FV/2026/1 2 3              | 340.20 |             | 1001 1002 1003
            FV/2026/1/FV/2026/2        | 226.80 |             | 1001 1002
            FV/2026/1 oraz 2026/4      | 243.00 |             | 1001 1004
            FV/2026/1, 2, 3            | 300    | ANNA WROBEL |
            FV/2026/1, 2               | 113.40 |             |
            FV/2026/1 i 2              | 10     |             |
            FV/2026/1, FV/2026/99      | 226.80 |             |
            FW/41/2025, 42/2025        | 200    |             |
            odbiorca 1001 i 1002       | 226.80 | ANNA WROBEL |
            odbiorcy 1001,1002         | 10     |             |
            odbiorca 1001 1002         | 113.40 |             |
            odbiorcy 1001 - 1003       | 340.20 |             |
            odbiorca 1001 i 7777       | 226.80 |             |
            woda 1001 i 1002           | 226.80 | ANNA WROBEL |
            """)
    void theFirstOfSeveralDoesNotTakeItAll(String title, BigDecimal amount, String sender, String accounts) {
        assertGoes(title, amount, sender, accounts);
    }

    /** A title that begins with … is filled up to the 140 characters that a bank keeps. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            … FV/2026/1            | 113.40 |             |
            … FV/2026/1            | 113.40 | ANNA WROBEL | 1001
            … FV/2026/12           | 113.40 |             | 1012
            … FV/2026/5, FV/2026/1 | 226.80 |             |
            … FV/2026/5, FV/20     | 226.80 |             |
            … FV/2026/1 woda       | 113.40 |             | 1001
            … odbiorca 1002        | 10     |             |
            /INV/FV/2026/10 i FV/2026/11 i FV/2026/1/TXT/woda | 340.20 | |
            FV/2026/1¦2            | 113.40 |             |
            FV/2026/2¦1            | 10     |             |
            FV/2026/2¦10.03.2026   | 113.40 |             | 1002
            odbiorca 10¦02         | 10     |             | 1002
            """)
    void aNumberThatTheBankMayHaveCutNeedsBearingOut(String title, BigDecimal amount, String sender, String accounts) {
        assertGoes(
                title.startsWith("…") ? StringUtils.leftPad(title.substring(1), 140, "woda ") : title,
                amount,
                sender,
                accounts);
    }
}
