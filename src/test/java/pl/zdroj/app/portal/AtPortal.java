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
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.app.console.Visitor;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Html;
import pl.zdroj.testing.MailServer;
import pl.zdroj.testing.Processes;
import pl.zdroj.testing.SetClock;
import pl.zdroj.testing.Utility;

/** What the portal's tests start from: on 30 April 2026, Anna (001) has the invoice FV/2026/1, and Jan (002) FV/2026/2. */
abstract class AtPortal {
    final SetClock clock = new SetClock(Instant.parse("2026-04-30T10:00:00Z"));

    Utility utility;
    MailServer mail;
    OpenPortal portal;
    String annasCode;

    void open(Path folder) throws Exception {
        utility = accounts(
                        Utility.small(folder), "001;email=anna@example.com", "002;name=Jan Kos;email=jan@example.com")
                .append("job.yaml", OpenPortal.SETTING)
                .append("input/meters.csv", "M2,002,main,2025-01-01")
                .append("input/readings.csv", "M2,2025-12-31,200", "M2,2026-02-28,210")
                .at("2026-04-30T10:00:00Z");
        chooseDatabase();
        annasCode = utility.once(() -> OpenPortal.printedCode(utility.run("2026-03-02"), "001"));
        mail = new MailServer("starttls");
        mail.setUp(utility);
        portal = new OpenPortal(utility, clock);
    }

    /** The embedded one, unless a subclass says otherwise. */
    void chooseDatabase() throws SQLException {}

    void close() throws IOException {
        portal.close();
        mail.close();
    }

    Visitor stranger() {
        return new Visitor(portal.web.address());
    }

    /** She types her code in small letters, with spaces. */
    Visitor anna() {
        return customer("001", annasCode.toLowerCase(Locale.ROOT).replace('-', ' '));
    }

    Visitor withNewCode(String account) {
        return customer(account, OpenPortal.printedCode(utility, account));
    }

    private Visitor customer(String account, String code) {
        Visitor customer = stranger();
        assertThat(customer.submit("login/code", "account", account, "code", code)
                        .forms())
                .contains("/logout");
        return customer;
    }

    /** All that a visitor can tell one answer from another by. */
    static String seen(HttpResponse<String> page) {
        return page.statusCode() + " " + Html.of(page).text();
    }

    /** The token in the latest of so many messages. */
    String mailedToken(int messages, String to) throws Exception {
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
}
