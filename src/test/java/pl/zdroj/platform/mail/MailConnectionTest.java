package pl.zdroj.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMailUtil;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.delivery.channels.EmailTest;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.TokenServer;
import pl.zdroj.testing.Utility;

/** Logging in to the mail server, and what it allows one connection. */
class MailConnectionTest {
    private static final List<String> EVERYONE =
            IntStream.rangeClosed(1, 5).mapToObj(account -> "k00" + account).toList();

    private MailServer server;
    private TokenServer tokens;
    private Utility utility;

    @BeforeEach
    void fiveByEmail(@TempDir Path folder) throws Exception {
        server = new MailServer("starttls");
        tokens = new TokenServer();
        utility = EmailTest.twoByEmail(folder);
        for (String id : List.of("003", "004", "005")) {
            utility.append("input/accounts.csv", EmailTest.byEmail(id)).append("input/unmetered.csv", id + ",m3,5");
        }
        server.setUp(utility);
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
        tokens.close();
    }

    private Result runAndSend() {
        return utility.command("run", "--send");
    }

    private void useTokens() {
        server.tokens = tokens;
        tokens.setUp(utility);
    }

    private List<String> recipients() {
        return server.received().stream()
                .map(message -> StringUtils.substringBetween(GreenMailUtil.getHeaders(message), "To: ", "@"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"MAIL, false", "RCPT, false", "DATA, false", "., false", "MAIL, true"})
    void atAConnectionsLimitEveryMessageStillGoesOnce(String command, boolean silently) {
        server.messagesPerConnection = 1;
        server.limitedAt = command;
        server.limitsSilently = silently;

        assertThat(runAndSend().succeeded().out()).contains("paper 0, e-mail 5");
        assertThat(recipients()).containsExactlyInAnyOrderElementsOf(EVERYONE);
    }

    @Test
    void aMessageWhoseEndIsNotAnsweredIsNotRepeatedOnANewConnection() {
        server.messagesPerConnection = 4;
        server.limitedAt = ".";
        server.limitsSilently = true;

        assertThat(runAndSend().out()).contains("FV/2026/5: The e-mail may or may not have gone", "e-mail 4");
    }

    @Test
    void aServerThatClosesEveryConnectionLeavesAllWaiting() {
        server.messagesPerConnection = 0;

        assertThat(runAndSend().out()).contains("Too many messages", "paper 0, e-mail 0");
    }

    @Test
    void oneTokenServesEveryConnectionWhileItLasts() {
        useTokens();
        server.messagesPerConnection = 2;

        runAndSend().succeeded();

        assertThat(recipients()).containsExactlyInAnyOrderElementsOf(EVERYONE);
        assertThat(tokens.issued).hasValue(1);
    }

    @Test
    void aTokenNearItsEndIsReplaced() {
        useTokens();
        tokens.lifetimeSeconds = 60;
        server.messagesPerConnection = 2;

        assertThat(runAndSend().succeeded().out()).contains("e-mail 5");
        assertThat(tokens.issued).hasValue(3);
    }

    @Test
    void aTokenThatTheMailServerRefusesIsNotUsedAgain() {
        useTokens();
        server.faults.add(Map.entry("AUTH", "535 5.7.3 Authentication unsuccessful"));

        assertThat(runAndSend().succeeded().out()).contains("e-mail 5");
        assertThat(tokens.issued).hasValue(2);
    }

    @Test
    void aWrongSecretIsExplainedUnrepeatedAndMovesNothingToPaper() {
        useTokens();
        utility.write("client.secret", "hunter2");

        Result result = runAndSend();

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("gave no token", "AADSTS7000215", "paper 0, e-mail 0");
        assertThat(result.out() + result.err()).doesNotContain("hunter2");
    }

    @ParameterizedTest
    @CsvSource({
        "client_secret_file: client.secret, client_secret: hunter2, client_secret_env",
        "client_secret_file: client.secret, '', client_secret_file",
        "token_url: http:, token_url: ftp:, not an https address",
        "token_url:, tenant:, not a Microsoft 365 tenant",
        "per_minute: 60000, password_env: X, oauth"
    })
    void aFaultyLoginIsRefusedWithTheJob(String right, String wrong, String advice) {
        useTokens();

        assertThat(utility.replace("job.yaml", right, wrong).command("check").refusal())
                .contains(advice)
                .doesNotContain("hunter2");
    }
}
