package pl.zdroj.receivables.cash.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.testing.Utility;

/** Account 001 owes 356.40. */
class CashPagesTest {
    private static final String BANK = "27114020040000300201355387";

    @TempDir
    Path folder;

    private WebConsole console;
    private Visitor anna;

    @BeforeEach
    void serve() throws IOException {
        console = Visitor.consoleOf(
                Utility.small(folder).run("2026-03-02"),
                Clock.fixed(Instant.parse("2026-03-05T10:00:00Z"), ZoneOffset.UTC));
        anna = new Visitor(console);
        anna.logIn("anna", Visitor.PASSWORD);
    }

    @AfterEach
    void stop() throws IOException {
        console.close();
    }

    @Test
    void theCardsRefundIsInAFileForTheBankAndTheRestOfTheRequestWaits() {
        anna.post("cash", "do", "take", "account", "001", "amount", "456,40", "method", "cash");
        anna.post("refunds", "do", "ask_refund", "account", "001", "bank_address", BANK, "date", "2026-03-05");

        assertThat(anna.post("accounts/entry", "do", "refund", "id", "001", "amount", "10", "reason", "Wniosek")
                        .body())
                .contains("file 1 for the bank", "still waits for 90.00");

        assertThat(anna.get("refunds/file?batch=1").body()).contains(",1000,", BANK);
    }

    @Test
    void aSecondLikeTransferOfADayIsAskedAbout() {
        take("456,40");
        Object[] refund = {"do", "refund", "id", "001", "amount", "10", "bank_address", BANK, "reason", "Wniosek"};
        assertThat(anna.post("accounts/entry", refund).body()).contains("file 1 for the bank");

        assertThat(anna.post("accounts/entry", refund).body())
                .contains("already has such an entry", "Nothing was recorded");
    }

    private String take(String amount, Object... more) {
        return anna.post(
                        "cash",
                        ArrayUtils.addAll(
                                new Object[] {"do", "take", "account", "001", "amount", amount, "method", "cash"},
                                more))
                .body();
    }

    @Test
    void anOddAmountIsTakenOnlyAfterItsQuestion() {
        assertThat(take("35640")).contains("Nothing was recorded").doesNotContain("KP/2026/1");

        String preview = take("35640", "review", "yes");

        assertThat(preview).contains("really paying", "type=\"checkbox\" required");
        assertThat(take("35640", "shown", StringUtils.substringBetween(preview, "name=\"shown\" value=\"", "\"")))
                .contains("Issued KP/2026/1");
    }

    @Test
    void aFormThatIsSentAgainTakesMoreOnlyIfItSaysSomethingElse() {
        take("50", "request", "a");

        assertThat(take("50", "request", "a")).contains("already recorded as KP/2026/1");
        assertThat(take("60", "request", "a")).contains("Issued KP/2026/2");
    }

    @Test
    void aPastedListMayHaveAHeader() {
        assertThat(collect("Nr kwitu\tNr odbiorcy\tOdbiorca\tKwota\tData wpłaty\n7\t001\tAnna\t10,00\t03.03.2026"))
                .contains("2026-03-03. Receipt 7.", "Odbiorca", "is not recorded");
    }

    @Test
    void aPastedListInTheUsualOrderIsTakenOnce() {
        assertThat(collect("001 20 04.03.2026 K 8\n001;30;FV/2026/1;;9"))
                .contains("2026-03-04. Receipt K 8.", "Receipt 9.");

        assertThat(collect("001;30;;;9"))
                .contains("already recorded as KP/2026/2")
                .doesNotContain("Issued KP", "--again");
    }

    @Test
    void aCancellationSaysWhichVoucherItUndoes() {
        take("50");

        assertThat(anna.post("cash", "do", "cancel_voucher", "number", "KP/2026/1", "review", "yes")
                        .body())
                .contains("Cancelling KP/2026/1");
    }

    private String collect(String list) {
        return anna.post("cash", "do", "collect", "collector", "Kos", "list", list)
                .body();
    }
}
