package pl.zdroj.app.portal;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.AccountsFile.accounts;

import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.app.console.WebConsole;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.SetClock;
import pl.zdroj.testing.Utility;

/** Anna (001) has the invoice FV/2026/1, and Jan (002) FV/2026/2. */
class PortalTest {
    private final SetClock clock = new SetClock(Instant.parse("2026-04-30T10:00:00Z"));

    @TempDir
    Path folder;

    Utility utility;
    private MailServer mail;
    private OpenPortal portal;
    private String annasCode;

    @BeforeEach
    void setUp() throws Exception {
        utility = accounts(
                        Utility.small(folder), "001;email=anna@example.com", "002;name=Jan Kos;email=jan@example.com")
                .append("job.yaml", OpenPortal.SETTING)
                .append("input/meters.csv", "M2,002,main,2025-01-01")
                .append("input/readings.csv", "M2,2025-12-31,200", "M2,2026-02-28,210")
                .at("2026-04-30T10:00:00Z");
        chooseDatabase();
        mail = new MailServer("starttls");
        mail.setUp(utility);
        annasCode = OpenPortal.printedCode(utility.run("2026-03-02"), "001");
        portal = new OpenPortal(utility, clock);
    }

    /** The embedded one, unless a subclass says otherwise. */
    void chooseDatabase() throws SQLException {}

    @AfterEach
    void stop() throws IOException {
        portal.close();
        mail.close();
    }

    private Visitor stranger() {
        return new Visitor(portal.web.address());
    }

    private Visitor anna() {
        Visitor anna = stranger();
        assertThat(anna.post(
                                "login/code",
                                "account",
                                "001",
                                "code",
                                annasCode.toLowerCase(Locale.ROOT).replace('-', ' '))
                        .body())
                .contains("Wyloguj");
        return anna;
    }

    /** The token in the latest of so many messages. */
    private String mailedToken(int messages, String to) throws Exception {
        Processes.await(() -> mail.received().size() >= messages);
        assertThat(mail.received()).hasSize(messages);
        MimeMessage last = mail.received().stream()
                .filter(message -> Disk.unchecked(() -> addressee(message)).equals(to))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return StringUtils.substringBetween(
                (String) ((MimeMultipart) last.getContent()).getBodyPart(0).getContent(),
                "http://ebok.example.com/link?token=",
                "\r");
    }

    private static String addressee(MimeMessage message) throws IOException {
        try {
            return message.getHeader("To", "");
        } catch (MessagingException e) {
            throw new IOException(e);
        }
    }

    private static String words(HttpResponse<String> page) {
        return page.statusCode() + " " + page.body().replaceAll("<[^>]*>", " ").replaceAll("[\\s\\u00a0]+", " ");
    }

    @Test
    void aCustomerSeesTheirBalanceInvoicesAndWorking() {
        Visitor anna = anna();
        assertThat(words(anna.get("")))
                .contains("Do zapłaty 356,40 zł", "Tytuł przelewu FV/2026/1", "zaległe 356,40 zł", "20")
                .doesNotContain("FV/2026/2", "Jan Kos");
        assertThat(anna.download("pdf?number=FV/2026/1", folder.resolve("own.pdf")))
                .hasSameBinaryContentAs(utility.pdf("FV/2026/1"));
        assertThat(words(anna.get("working?number=FV/2026/1"))).contains("M1", "5,00");
    }

    @Test
    void noAddressOrIdLeadsToAnotherCustomersDataOrToTheConsole() {
        Visitor anna = anna();
        for (String page : List.of("pdf", "working")) {
            assertThat(words(anna.get(page + "?number=FV/2026/2&account=002")))
                    .startsWith("404")
                    .isEqualTo(words(anna.get(page + "?number=FV/2099/9")));
            assertThat(stranger().get(page + "?number=FV/2026/1").uri()).hasPath("/login");
        }
        assertThat(words(anna.get("?account=002&id=002"))).doesNotContain("Jan Kos");
        assertThat(words(anna.post(
                        "reading", "meter", "M2", "account", "002", "value", "220", "insist", "yes", "token", "t")))
                .contains("Nie masz wodomierza");
        assertThat(List.of("accounts", "runs", "admin", "health", "metrics", "reader", "console.css"))
                .allSatisfy(
                        path -> assertThat(anna.get(path).statusCode()).as(path).isEqualTo(404));
        assertThat(anna.postBare("write", "text", "Z obcej strony", "token", "t")
                        .statusCode())
                .isEqualTo(403);
        assertThat(anna.post("write", "text", "x".repeat(40_000), "token", "t").statusCode())
                .isIn(400, 403, 413);
        assertThat(utility.zdroj("inbox", "list", utility.job()).out()).contains("inbox: 0");
    }

    @Test
    void itNeverTellsWhetherAnAccountExistsAndLimitsTries() {
        Visitor visitor = stranger();
        assertThat(Stream.of("001", "002", "999", "", "x".repeat(500))
                        .map(account -> words(visitor.post(
                                "login/code", "account", account, "code", account.equals("002") ? annasCode : "")))
                        .distinct())
                .singleElement()
                .asString()
                .contains("Numer lub kod się nie zgadza");
        assertThat(Stream.of("001", "002", "999")
                        .map(account ->
                                words(visitor.post("login/link", "account", account, "email", "anna@example.com")))
                        .distinct())
                .hasSize(1);
        IntStream.range(0, 5).forEach(i -> visitor.post("login/code", "account", "001", "code", "AAAA"));
        assertThat(visitor.post("login/code", "account", "001", "code", annasCode)
                        .statusCode())
                .isEqualTo(429);
        clock.now = clock.now.plusSeconds(16 * 60);
        anna();
    }

    @Test
    void aLinkWorksOnceForHalfAnHourAndGoesOnlyToTheAddressOnFile() throws Exception {
        Visitor jan = stranger();
        jan.post("login/link", "account", "002", "email", "anna@example.com");
        jan.post("login/link", "account", "002", "email", "JAN@example.com");
        String token = mailedToken(1, "jan@example.com");
        assertThat(stranger().get("link?token=" + token).body())
                .as("a mail scanner's look")
                .doesNotContain("Jan Kos");
        assertThat(jan.post("link", "token", token).body()).contains("Jan Kos");
        assertThat(stranger().post("link", "token", token).statusCode()).isEqualTo(410);

        stranger().post("login/link", "account", "002", "email", "jan@example.com");
        String late = mailedToken(2, "jan@example.com");
        clock.now = clock.now.plusSeconds(31 * 60);
        assertThat(stranger().post("link", "token", late).statusCode()).isEqualTo(410);
    }

    @Test
    void aNewNameOnAnOldAccountSeparatesTheTwoOwners() throws Exception {
        Visitor anna = anna();
        accounts(utility, "001;name=Ewa Lis;email=anna@example.com", "002;name=Jan Kos;email=jan@example.com")
                .command("import", "--date", "2026-04-30")
                .succeeded();

        assertThat(anna.get("").uri()).hasPath("/login");
        assertThat(anna.post("login/code", "account", "001", "code", annasCode).body())
                .contains("nie zgadza");
        anna.post("login/link", "account", "001", "email", "anna@example.com");
        anna.post("login/link", "account", "002", "email", "jan@example.com");
        assertThat(mailedToken(1, "jan@example.com")).isNotEmpty();

        Visitor ewa = stranger();
        assertThat(words(ewa.post("login/code", "account", "001", "code", OpenPortal.printedCode(utility, "001"))))
                .contains("Ewa Lis", "Pełne saldo poda biuro")
                .doesNotContain("Nic do zapłaty", "FV/2026/1", "356", "zużycie");
        assertThat(ewa.get("pdf?number=FV/2026/1").statusCode()).isEqualTo(404);
        assertThat(ewa.get("working?number=FV/2026/1").statusCode()).isEqualTo(404);

        utility.command("portal-code", "--account", "001", "--withdraw").succeeded();
        assertThat(ewa.get("").uri()).hasPath("/login");
    }

    @Test
    void aSoundReadingIsBilledAsTheCustomersOwnAndAnOddOneWaits() {
        Visitor anna = anna();
        assertThat(words(anna.post("reading", "meter", "M1", "value", "sto", "token", "a")))
                .contains("Wpisz stan cyframi");
        assertThat(words(anna.post("reading", "meter", "M1", "value", "141500", "token", "a")))
                .contains("dużo większe zużycie");
        assertThat(words(anna.post("reading", "meter", "M1", "value", "141,5", "token", "a")))
                .contains("został zapisany");
        assertThat(words(anna.post("reading", "meter", "M1", "value", "141,5", "token", "a")))
                .contains("już do nas dotarło");
        Visitor jan = stranger();
        jan.post("login/code", "account", "002", "code", OpenPortal.printedCode(utility, "002"));
        assertThat(words(jan.post("reading", "meter", "M2", "value", "260", "insist", "yes", "token", "a")))
                .contains("sprawdzi jeszcze nasze biuro");

        assertThat(utility.export("readings").where("date", "2026-04-30").show("meter", "by_customer"))
                .containsExactly("M1 yes");
        assertThat(utility.zdroj("inbox", "list", utility.job()).out())
                .contains("Account 002, item 1, reading", "inbox: 1");
        utility.zdroj("inbox", "accept", utility.job(), "--account", "002", "--item", "1", "--reason", "Zdjęcie")
                .succeeded();
        utility.at("2026-05-04T10:00:00Z").run("2026-05-04");
        assertThat(utility.water()).endsWith("FV/2026/3 21.500", "FV/2026/4 50.000");
        assertThat(Pdfs.text(utility.pdf("FV/2026/3"))).contains("stan od odbiorcy", "21,5");
        assertThat(Pdfs.text(utility.pdf("FV/2026/4"))).contains("stan od odbiorcy", "50");
        utility.command("verify").succeeded();
    }

    @Test
    void consentCountsOnceTheAddressIsConfirmedAndCanBeWithdrawn() throws Exception {
        Visitor anna = anna();
        anna.post("delivery", "email", "dom@example.com");
        String token = mailedToken(1, "dom@example.com");
        assertThat(utility.export("accounts").where("account", "001").show("delivery", "email"))
                .containsExactly("paper anna@example.com");

        Visitor mailbox = stranger();
        assertThat(mailbox.post("link", "token", token).body()).contains("Udzielono zgody");
        assertThat(mailbox.get("").uri()).hasPath("/login");
        assertThat(utility.export("accounts").where("account", "001").show("delivery", "email"))
                .containsExactly("email dom@example.com");

        anna.post("delivery", "do", "withdraw", "token", "w");
        assertThat(utility.export("accounts").where("account", "001").only("delivery"))
                .isEqualTo("paper");
        assertThat(utility.export("acts").where("who", "e-BOK").show("what"))
                .containsSubsequence("consent given", "consent withdrawn");
        assertThat(utility.run("2026-04-30").holds()).noneMatch(hold -> hold.contains("needs_correction"));
    }

    @Test
    void aComplaintAndARefundReachTheConsoleWithTheirDeadline() throws IOException {
        utility.write("input/payments.csv", "id,date,account,amount", "P1,2026-03-10,001,400")
                .command("import", "--date", "2026-04-30")
                .succeeded();
        Visitor anna = anna();
        assertThat(words(anna.post("write", "kind", "complaint", "text", "<b>Za drogo</b>", "token", "a")))
                .contains("Odpowiemy do 14.05.2026");
        assertThat(words(anna.post(
                        "write", "kind", "refund", "bank_account", "61109010140000071219812874", "token", "b")))
                .contains("To rachunek wodociągów");
        anna.post("write", "kind", "refund", "token", "b");
        portal.close();

        try (WebConsole console = Visitor.consoleOf(utility, clock)) {
            Visitor clerk = new Visitor(console);
            assertThat(clerk.logIn("anna", Visitor.PASSWORD))
                    .contains("Complaints", "Requests for a refund", "to be settled by 2026-05-14");
            assertThat(clerk.get("inbox").body()).contains("&lt;b&gt;Za drogo");
            assertThat(clerk.post("inbox", "do", "close_item", "account", "001", "serial", 1, "reason", "Odpisano")
                            .body())
                    .doesNotContain("Za drogo");
        }
        utility.at("2026-05-05T10:00:00Z")
                .zdroj(
                        "inbox",
                        "accept",
                        utility.job(),
                        "--account",
                        "001",
                        "--item",
                        "2",
                        "--to",
                        "27114020040000300201355387",
                        "--reason",
                        "Wniosek")
                .succeeded();
        assertThat(utility.export("refunds").show("amount", "deadline")).containsExactly("43.60 2026-05-14");
    }

    @Test
    void itIsOffUnlessTheJobTurnsItOn() {
        assertThat(utility.replace("job.yaml", OpenPortal.SETTING, "")
                        .command("portal")
                        .refusal())
                .contains("The portal is off");
    }
}
