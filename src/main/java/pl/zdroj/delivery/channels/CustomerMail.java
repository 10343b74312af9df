package pl.zdroj.delivery.channels;

import java.io.IOException;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.Office;
import pl.zdroj.platform.mail.Mail;
import pl.zdroj.platform.mail.MailSettings;
import pl.zdroj.platform.mail.SmtpClient;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** A short message to a customer, in Polish. It goes at once or not at all, unlike a document, which waits in the outbox. */
public record CustomerMail(Office office) {
    /** @param topic names its subject and its text among the messages */
    public Mail compose(String identity, String to, String topic, Object... details) {
        String sender = office.settings().issuer().seller().address().name();
        return new Mail(
                identity,
                sender,
                to,
                Text.of("post." + topic + ".subject").polish(),
                Text.of("post." + topic, details).polish() + "\n\n" + sender + "\n",
                null);
    }

    public boolean isPossible() {
        JobSettings job = office.settings();
        return job.delivery().email() != null && !job.issuer().rehearsal();
    }

    /** @throws Refusal unless the mail server has taken it */
    public void send(Mail mail) throws IOException {
        MailSettings settings = office.settings().delivery().email();
        if (settings == null || !isPossible()) {
            throw Refusal.of("post.impossible");
        }
        try (SmtpClient postman = new SmtpClient(settings, office.environment)) {
            SmtpClient.Answer answer = postman.send(mail, () -> {});
            if (answer.outcome() != SmtpClient.Outcome.ACCEPTED) {
                throw Refusal.of("post.failed", answer.reason());
            }
        }
    }
}
