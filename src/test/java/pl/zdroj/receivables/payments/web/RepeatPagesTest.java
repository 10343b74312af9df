package pl.zdroj.receivables.payments.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.testing.Transfers;
import pl.zdroj.testing.Transfers.Transfer;
import pl.zdroj.testing.Utility;

class RepeatPagesTest {
    private static final Instant NOW = Instant.parse("2026-03-12T12:00:00Z");

    @ParameterizedTest
    @CsvSource({"real, 256.40", "repeat, 306.40"})
    void aClerkSeesBothPaymentsAndDecides(String answer, String balance, @TempDir Path folder) throws IOException {
        Utility utility = Utility.small(folder)
                .at(NOW.toString())
                .run("2026-03-02")
                .write("input/payments.csv", "id,date,account,amount", "K1,2026-03-10,001,50")
                .write(
                        "input/bank/a.sta",
                        Transfers.of(Transfer.of(10, "50.00", "FV/2026/1")).mt940(1, 1000))
                .run("2026-03-11");

        try (WebConsole console = Visitor.consoleOf(utility, Clock.fixed(NOW, ZoneOffset.UTC))) {
            Visitor anna = new Visitor(console);
            anna.logIn("anna", Visitor.PASSWORD);
            assertThat(anna.get("payments/one?id=K1").body())
                    .contains("FV/2026/1", "MT940", "value=\"" + answer + "\"");
            anna.post("payments", "id", "K1", "do", answer, "reason", "Wyciąg");
        }

        assertThat(utility.export("balances").only("balance")).isEqualTo(balance);
        assertThat(utility.export("suspense").rows()).isEmpty();
    }

    @Test
    void aStatementIsKnownByItsFormatWhateverTheBankHasNamedIt(@TempDir Path folder) throws IOException {
        Utility utility = Utility.small(folder).at(NOW.toString()).run("2026-03-02");

        try (WebConsole console = Visitor.consoleOf(utility, Clock.fixed(NOW, ZoneOffset.UTC))) {
            Visitor anna = new Visitor(console);
            anna.logIn("anna", Visitor.PASSWORD);
            anna.upload(
                    "WB_20260310.STA",
                    false,
                    Transfers.of(Transfer.of(10, "50.00", "FV/2026/1")).mt940(1, 1000));
        }

        assertThat(utility.export("balances").only("balance")).isEqualTo("306.40");
    }
}
