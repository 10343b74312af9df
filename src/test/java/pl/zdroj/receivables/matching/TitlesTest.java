package pl.zdroj.receivables.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.receivables.payments.TwoInvoices;
import pl.zdroj.testing.BankFiles;
import pl.zdroj.testing.Utility;

/** Whose a transfer is, by what its sender wrote. */
class TitlesTest extends TwoInvoices {

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "~20FV/2026/1~2915109010140001000000000001#001",
                "ID IPH: XX000000000001; TYT.: woda#001",
                "~20zapl. fv 2026-02 dziekuje#001",
                "~20FV/2026/1#0002",
                "~20nr odbiorcy: 001#001",
                "~20woda 0002 marzec 2026#",
                "~20woda 0002 marzec~32WROBEL ANNA#0002",
                "~200002~32JAN WROBEL UL. LAKOWA 1#0002",
                "~200002~32ANNA INNA#",
                "~20FV/2026/1 odbiorca 001#",
                "~20na konto 001 1090 1014 0000#",
                "~20FV 2026 1,50 zl#",
                "~20FV/2026/1~26 2026-03-10~27JAN#0002",
                "~20ul. Polna 001#",
                "~20FV/2026/1 FV/2026/2#",
                "~20FV/2026/12#",
                "~202#"
            })
    void aTransferIsMatchedByIndividualAccountThenNumberThenIdOrElseWaits(String description, String account) {
        utility.write("input/bank/a.sta", BankFiles.mt940("10|10.00||" + description))
                .run("2026-03-11");
        assertThat(utility.export("journal")
                        .where("kind", "payment")
                        .where("credit", "10.00")
                        .show("account", "role"))
                .containsExactly(account == null ? " suspense" : account + " receivables");
    }

    @ParameterizedTest
    @CsvSource({"194.40, 0002", "194.41, ''"})
    void aBareNumberIsBorneOutByTheAmountOwed(String amount, String account) {
        utility.write("input/bank/a.sta", BankFiles.mt940("10|" + amount + "||~200002"))
                .run("2026-03-11");

        assertThat(utility.export("journal")
                        .where("kind", "payment")
                        .where("credit", amount)
                        .only("account"))
                .isEqualTo(account);
    }

    @Test
    void aNumberCutWhereASpaceMayHaveStoodWaitsIfEitherReadingIsSomebodys() {
        IntStream.rangeClosed(3, 12)
                .forEach(n -> utility.append("input/accounts.csv", Utility.account("A" + n))
                        .append("input/unmetered.csv", "A" + n + ",m3,1"));
        String piece = "ZAPLATA ZA WODE I SCIEKI  FV/2026/1";
        utility.run("2026-03-02")
                .write(
                        "input/bank/a.sta",
                        BankFiles.mt940(
                                "10|1.00||" + piece + "\r\n2 MIESIACE",
                                "10|2.00||" + piece + "\r\n3 MIESIACE",
                                "10|3.00||FV/2026/1\r\n2 MIESIACE"))
                .run("2026-03-11");

        assertThat(utility.last("suspense").only("message")).contains("more than one account");
        assertThat(balances()).contains("0002 189.40");
    }
}
