package pl.zdroj.receivables.dunning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.receivables.payments.TwoCustomers;

/** A customer has 14 days to pay from the day that an invoice leaves. */
class PrematureLettersTest extends TwoCustomers {
    private List<String> writeAndSend(String day, String command, String number) {
        today(day);
        utility.command(command, "--account", "001", "--send").succeeded();
        return utility.export("outbox").where("number", number).show("state");
    }

    @ParameterizedTest
    @CsvSource({"remind, UP", "interest, NO"})
    void noLetterFollowsAnInvoiceUntilItsDaysAreOver(String command, String series) {
        utility.run("2026-03-02");

        assertThat(writeAndSend("2026-12-01", command, series + "/2026/1")).containsExactly("withdrawn");
        assertThat(writeAndSend("2026-12-15", command, series + "/2026/2")).containsExactly("withdrawn");
        assertThat(writeAndSend("2026-12-16", command, series + "/2026/3")).containsExactly("sent");
    }

    @Test
    void aCopyOfAnInvoiceGivesNoNewDays() {
        billAndSend("2026-03-02");
        today("2026-04-10");
        utility.command("outbox", "--resend", "--number", "FV/2026/1", "--reason", "Prośba")
                .succeeded();

        assertThat(writeAndSend("2026-04-10", "remind", "UP/2026/1")).containsExactly("sent");
    }
}
