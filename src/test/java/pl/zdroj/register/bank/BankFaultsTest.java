package pl.zdroj.register.bank;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Utility;

/**
 * Invented files in the layouts of real statements and receivers. Every invoice is 7.541 × 5.87 + 2.459 × 5.91 + 12.29 = 71.09 net,
 * and 76.78 with VAT.
 */
class BankFaultsTest {
    static Utility layOut(String name, Path folder) {
        Disk.copy(Path.of("input/tariffs/kepno-2025"), folder.resolve("tariffs/kepno-2025"));
        Disk.copy(Path.of("src/test/resources/faults", name), folder);
        return new Utility(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "alior-title|1001 1002|",
                "pko-encoding|77|",
                "pko-title-pieces|1001 1005|",
                "split-payment|1001|5.69 Its amount is the VAT of a split payment",
                "stray-number||400.00 A number in its title is that of account 1001"
            })
    void theRightAccountsArePaidAndTheRestWaits(String name, String paid, String waiting, @TempDir Path folder) {
        Utility utility = layOut(name, folder).run("2026-11-02");
        utility.command("import", "--date", "2026-11-16").succeeded();

        Csv credits = utility.export("journal").where("kind", "payment").where("role", "receivables");
        assertThat(credits.show("account", "credit"))
                .containsExactlyInAnyOrderElementsOf(Stream.of(StringUtils.split(requireNonNullElse(paid, "")))
                        .map(account -> account + " 76.78")
                        .toList());
        assertThat(utility.last("suspense").show("amount", "message"))
                .hasSize(waiting == null ? 0 : 1)
                .allMatch(row -> row.startsWith(waiting));
    }

    @Test
    void oneTransferForTwoAccountsInvoicesPaysBoth(@TempDir Path folder) {
        Utility utility = layOut("one-transfer-two-accounts", folder).run("2026-11-02");
        utility.command("import", "--date", "2026-11-16").succeeded();

        assertThat(utility.export("balances").show("account", "balance")).containsExactly("1001 0.00", "1002 0.00");
        assertThat(utility.export("suspense").rows()).isEmpty();
    }

    @Test
    void aReceiversOwnLinesAreCountedAndJsonOverManyLinesIsRead(@TempDir Path folder) {
        Utility utility = layOut("radio-log-lines", folder).run("2026-11-16");

        assertThat(utility.last("ledger").show("account", "gross")).containsExactly("1001 76.78", "1002 76.78");
        assertThat(utility.last("rejected").rows()).isEmpty();
        assertThat(utility.last("warnings").show("message"))
                .contains("readings/wmbusmeters.log: lines that are no JSON, and were passed over: 2.");
    }

    @Test
    void anotherRecipientNeedsANewInvoice(@TempDir Path folder) {
        Utility utility = layOut("recipient-nip", folder)
                .run("2026-11-02")
                .write("input/accounts.csv", Disk.bytes(folder.resolve("accounts-later.csv")));

        assertThat(utility.command(
                                "correct",
                                "--number",
                                "FV/2026/1",
                                "--buyer",
                                "--reason",
                                "Inna jednostka",
                                "--date",
                                "2026-11-03")
                        .out())
                .contains("corrections: 0", "--reissue");
        assertThat(utility.correct("2026-11-03", "--number", "FV/2026/1", "--reissue")
                        .last("ledger")
                        .show("number", "gross"))
                .containsExactly("KOR/2026/1 -70.84", "FV/2026/2 70.84");
    }

    @Test
    void aFeeHeadedPerMonthIsBilledSoOnceTheTariffSaysItToo(@TempDir Path folder) {
        Utility utility = layOut("fee-per-month-header", folder);
        String[] quote = {
            "quote",
            folder.resolve("t").toString(),
            "--from",
            "2026-01-01",
            "--to",
            "2026-03-31",
            "--m3",
            "10",
            "--cycle",
            "3"
        };

        assertThat(utility.zdroj(quote).refusal()).contains("fee_per: month");
        assertThat(utility.append("t/tariff.yaml", "fee_per: month")
                        .zdroj(quote)
                        .succeeded()
                        .out())
                .contains("36.72");
    }
}
