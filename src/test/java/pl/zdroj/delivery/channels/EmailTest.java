package pl.zdroj.delivery.channels;

import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMailUtil;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Identity;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

public class EmailTest {
    private MailServer server;
    private Utility utility;

    public static Utility twoByEmail(Path folder) {
        return Utility.small(folder)
                .at("2026-03-02T12:00:00Z")
                .write("input/accounts.csv", Utility.ACCOUNTS, byEmail("001"), byEmail("002"))
                .write("input/unmetered.csv", "account,norm,units", "002,m3,5");
    }

    public static String byEmail(String id) {
        return Utility.account(id).replace("paper", "email") + ",,,k" + id + "@example.com";
    }

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        server = new MailServer("starttls");
        utility = twoByEmail(folder);
        server.setUp(utility);
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    private Result runAndSend() {
        return utility.command("run", "--send");
    }

    @Test
    void eachCustomerGetsOnePolishMessageWithTheirPdf() throws Exception {
        assertThat(runAndSend().succeeded().out()).contains("paper 0, e-mail 2");
        utility.command("send").succeeded();
        assertThat(server.received()).hasSize(2);
        MimeMessage first = server.received().stream()
                .filter(message -> GreenMailUtil.getHeaders(message).contains("To: k001@"))
                .findFirst()
                .orElseThrow();
        MimeMultipart parts = (MimeMultipart) first.getContent();
        assertThat(first.getSubject()).isEqualTo("Faktura FV/2026/1 – Wodociągi Przykładowe sp. z o.o.");
        assertThat((String) parts.getBodyPart(0).getContent())
                .contains("Dzień dobry", "Do zapłaty: 356,40 zł", "Termin płatności: 23.03.2026");
        assertThat(parts.getBodyPart(1).getInputStream()).hasBinaryContent(Disk.bytes(utility.pdf("FV/2026/1")));
    }

    private Utility billedFor(MailServer other, Path folder) throws Exception {
        Utility billed = twoByEmail(folder).run("2026-03-02");
        other.setUp(billed);
        return billed;
    }

    @Test
    void aServerThatOffersNoTlsGetsNothing(@TempDir Path folder) throws Exception {
        try (MailServer plain = new MailServer("none")) {
            Utility insisting = billedFor(plain, folder).replace("job.yaml", "security: none", "security: starttls");

            assertThat(insisting.command("send").status()).isEqualTo(1);
            assertThat(plain.received()).isEmpty();
        }
    }

    @Test
    void aServerGetsNothingUntilItsCertificateIsTrusted(@TempDir Path folder) throws Exception {
        try (MailServer secure = new MailServer("tls")) {
            Utility other = billedFor(secure, folder).replace("job.yaml", "  trust:", "  #trust:");
            assertThat(other.command("send").status()).isEqualTo(1);
            assertThat(secure.received()).isEmpty();

            other.replace("job.yaml", "#trust", "trust").command("send").succeeded();

            assertThat(secure.received()).hasSize(2);
        }
    }

    @Test
    void aWrongPasswordOrARefusalOfUsMovesNothingToPaper() {
        utility.write("mail.secret", "wrong");
        assertThat(runAndSend().out()).contains("cannot be used", "paper 0, e-mail 0");
        utility.write("mail.secret", Identity.PASSWORD);
        server.faults.addAll(Collections.nCopies(3, Map.entry("RCPT", "554 5.7.1 Relay access denied")));
        assertThat(utility.command("send").out()).contains("Relay access denied", "paper 0, e-mail 0");
    }

    @Test
    void temporaryFailuresAreRetriedAndAfterThreeDaysPrinted() {
        server.faults.add(Map.entry(".", "451 Try later"));
        server.faults.addAll(Collections.nCopies(6, Map.entry("RCPT TO:<k002", "452 Mailbox busy")));
        Result first = runAndSend();
        assertThat(first.status()).isEqualTo(1);
        assertThat(first.err()).contains("Mailbox busy");
        assertThat(first.out()).contains("Mailbox busy", "paper 0, e-mail 1");
        assertThat(utility.at("2026-03-05T12:00:00Z")
                        .command("send")
                        .succeeded()
                        .out())
                .contains("FV/2026/2: Moved to paper", "paper 1, e-mail 0");
    }

    @ParameterizedTest
    @CsvSource({
        "k002@example.com, No such user",
        "'', has no e-mail address",
        "a@example.com Bcc: b@example.com, is not one e-mail address"
    })
    void aRefusedOrMissingAddressMovesTheDocumentToPaper(String address, String why) {
        utility.replace("input/accounts.csv", "k002@example.com", address);
        server.faults.add(Map.entry("RCPT TO:<k002", "550 5.1.1 No such user"));
        assertThat(runAndSend().succeeded().out()).contains("FV/2026/2: Moved to paper", why, "paper 1, e-mail 1");
    }

    @Test
    void aLostAnswerLeavesItUncertainUntilAPersonDecides() throws Exception {
        server.silence = MailServer.Silence.HANG_UP;
        assertThat(runAndSend().succeeded().out()).contains("FV/2026/1: The e-mail may or may not have gone");
        server.silence = MailServer.Silence.NONE;
        utility.command("outbox", "--number", "FV/2026/1", "--sent", "--reason", "Jest w dzienniku")
                .succeeded();
        assertThat(utility.command("send").out()).contains("e-mail 0", "waiting for your decision: 1");
        utility.command("outbox", "--number", "FV/2026/2", "--resend", "--reason", "Nie dotarła")
                .succeeded();
        assertThat(utility.command("send").out()).contains("e-mail 1");
        Set<String> ids = new HashSet<>();
        for (MimeMessage message : server.received()) {
            ids.add(message.getMessageID());
        }
        assertThat(server.received()).hasSize(3);
        assertThat(ids).hasSize(2);
    }

    @Test
    void aPasswordInTheJobFileIsRefusedUnrepeated() {
        assertThat(utility.append("job.yaml", "  password: hunter2")
                        .command("check")
                        .refusal())
                .contains("password_env")
                .doesNotContain("hunter2");
    }

    @Test
    void postfixsUnknownUserStopsNobodyElsesMail() {
        server.faults.add(Map.entry(
                "RCPT TO:<k001",
                "550 5.1.1 <k001@example.com>: Recipient address rejected: User unknown in relay recipient table"));
        assertThat(runAndSend().succeeded().out()).contains("paper 1, e-mail 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"554 5.2.0 STOREDRV.Submission.Exception:SendAsDeniedException", "554 5.2.2 mailbox full"})
    void troubleWithOurOwnMailboxMovesNothingToPaper(String reply) {
        server.faults.addAll(Collections.nCopies(6, Map.entry(".", reply)));
        assertThat(runAndSend().out()).contains(reply, "paper 0, e-mail 0");
    }

    @Test
    void aRefusalThatNamesNoCauseWaitsWhileTheOthersGo() {
        server.faults.addAll(Collections.nCopies(6, Map.entry("RCPT TO:<k001", "554 5.7.1 Access denied")));
        assertThat(runAndSend().out()).contains("does not say whether", "paper 0, e-mail 1");
        assertThat(utility.at("2026-03-09T12:00:00Z").command("send").out()).contains("paper 0, e-mail 0");
    }

    private String resend(String number) {
        return utility.command("outbox", "--number", number, "--resend", "--reason", "Zły adres")
                .succeeded()
                .out();
    }

    private List<String> recipients() {
        return server.received().stream()
                .map(message -> StringUtils.substringBetween(GreenMailUtil.getHeaders(message), "To: ", "@"))
                .toList();
    }

    @Test
    void sendingAgainUsesTheMendedAddressThoughNobodyImportedIt() {
        runAndSend().succeeded();
        utility.replace("input/accounts.csv", "k001@", "mended@");
        assertThat(resend("FV/2026/1")).contains("It will go to mended@example.com");
        utility.command("send").succeeded();
        assertThat(recipients()).containsExactlyInAnyOrder("k001", "k002", "mended");
    }

    @Test
    void aDocumentThatWentToPaperForABadAddressIsMailedOnceThatIsMended() {
        utility.replace("input/accounts.csv", "k001@example.com", "k001.example.com");
        assertThat(runAndSend().out()).contains("paper 1, e-mail 1");
        utility.replace("input/accounts.csv", "k001.example.com", "k001@example.com");
        resend("FV/2026/1");
        assertThat(utility.command("send").out()).contains("paper 0, e-mail 1");
    }

    @Test
    void aNewOwnerNeverGetsTheLastOnesInvoice() {
        runAndSend().succeeded();
        utility.append(
                "input/accounts.csv",
                byEmail("001").replace("Anna", "Hanna").replace("k001@", "new@") + ",,2026-03-01");
        resend("FV/2026/1");
        utility.command("send").succeeded();
        assertThat(recipients()).containsExactlyInAnyOrder("k001", "k002", "k001");
    }

    @Test
    void norDoesAFirmWithASimilarNameAndAnotherNip() {
        utility.write("input/accounts.csv", Utility.ACCOUNTS + ",business", firm("A", "5260250274"), byEmail("002"));
        runAndSend().succeeded();

        utility.write("input/accounts.csv", Utility.ACCOUNTS + ",business", firm("B", "7740001454"), byEmail("002"));
        resend("FV/2026/1");
        utility.command("send").succeeded();

        assertThat(recipients()).containsExactlyInAnyOrder("a", "k002", "a");
    }

    private static String firm(String letter, String nip) {
        return byEmail("001")
                        .replace("Anna Wróbel", "Firma " + letter)
                        .replace(",,,k001", ",," + nip + "," + letter.toLowerCase(Locale.ROOT))
                + ",,,no";
    }
}
