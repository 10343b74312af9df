package pl.zdroj.app.portal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.OpenConsole;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.testing.Html;
import pl.zdroj.testing.Utility;

/** Anna has overpaid by 43.60 in cash, so no bank account of hers is known. */
class PortalRefundTest {
    private static final String BANK = "27 1140 2004 0000 3002 0135 5387";
    private static final String NOW = "2026-04-30T10:00:00Z";

    private final Clock clock = Clock.fixed(Instant.parse(NOW), ZoneOffset.UTC);
    private Utility utility;
    private String code;

    @BeforeEach
    void overpay(@TempDir Path folder) {
        utility = Utility.small(folder).append("job.yaml", OpenPortal.SETTING).at(NOW);
        code = utility.once(() -> {
            utility.run("2026-03-02")
                    .command("cash take", "--account", "001", "--amount", "400")
                    .succeeded();
            return OpenPortal.printedCode(utility, "001");
        });
    }

    private void inPortal(Consumer<Visitor> visit) throws IOException {
        try (OpenPortal portal = new OpenPortal(utility, clock)) {
            Visitor anna = new Visitor(portal.web.address());
            anna.post("login/code", "account", "001", "code", code);
            visit.accept(anna);
        }
    }

    private static Html askFor(Visitor anna, String bankAccount) {
        return anna.submit("write", "kind", "refund", "bank_account", bankAccount, "text", "Proszę", "token", "a");
    }

    @Test
    void aBankAccountThatIsTooShortCanBeTypedAgain() throws IOException {
        inPortal(anna -> {
            assertThat(askFor(anna, "27 1140").alert()).contains("26 cyfr");
            askFor(anna, BANK);
        });

        assertThat(utility.inbox()).hasSize(1);
    }

    @Test
    void theClerkIsAskedToConfirmTheBankAccountThatSheGave() throws IOException {
        inPortal(anna -> askFor(anna, BANK));

        try (OpenConsole office = new OpenConsole(utility, clock)) {
            assertThat(office.anna.get("inbox/refund?account=001&serial=1").body())
                    .contains(BANK, "confirm it");
            assertThat(office.anna
                            .submit("inbox", "do", "accept_refund", "account", "001", "serial", 1)
                            .status())
                    .contains(BANK);
        }
    }

    @Test
    void anAcceptedRefundIsPromisedWithItsDeadline() throws IOException {
        inPortal(anna -> askFor(anna, BANK));

        utility.command("inbox accept", "--account", "001", "--item", "1", "--reason", "Wniosek")
                .succeeded();

        inPortal(anna -> assertThat(anna.page("").text()).contains("43,60", "przelewem do 14.05.2026"));
    }

    @Test
    void aFormThatIsSentAgainWithOtherWordsIsAnotherMessage() throws IOException {
        inPortal(anna -> Stream.of("Za drogo", "Za drogo", "Mętna woda")
                .forEach(text -> anna.post("write", "kind", "complaint", "text", text, "token", "a")));

        assertThat(utility.command("inbox list").out()).contains("Mętna woda", "inbox: 2");
    }

    @Test
    void sheIsNotPromisedMoneyThatWasTakenBack() throws IOException {
        utility.command("cash take", "--account", "001", "--amount", "10").succeeded();
        utility.command("refunds ask", "--account", "001", "--to", BANK, "--reason", "Wniosek")
                .succeeded();

        utility.command("cash cancel", "--number", "KP/2026/2", "--reason", "Pomyłka")
                .succeeded();
        inPortal(anna -> assertThat(anna.get("").body())
                .contains("43,60", "zwrócimy przelewem")
                .doesNotContain("53,60"));

        utility.command("cash cancel", "--number", "KP/2026/1", "--reason", "Pomyłka")
                .succeeded();
        inPortal(anna -> assertThat(anna.get("").body()).doesNotContain("zwrócimy przelewem"));
    }

    @Test
    void sheMayChooseTheCashDesk() throws IOException {
        inPortal(anna -> anna.post("write", "kind", "refund_at_desk", "text", "Proszę", "token", "a"));

        assertThat(utility.command("inbox accept", "--account", "001", "--item", "1", "--reason", "Wniosek")
                        .out())
                .contains("43.60 zł back, at the desk. It must be paid by 2026-05-14");
    }
}
