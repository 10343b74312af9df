package pl.zdroj.delivery.channels;

import java.io.IOException;
import java.util.Map;
import java.util.function.Supplier;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.platform.mail.Mail;
import pl.zdroj.platform.mail.MailSettings;
import pl.zdroj.platform.mail.SmtpClient;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** A short message to a customer, in Polish. It goes at once or not at all, unlike a document, which waits in the outbox. */
public record CustomerMail(
        Supplier<DocumentSettings> documentSettings,
        Supplier<DeliverySettings> deliverySettings,
        Map<String, String> environment) {
    /** @param topic names its subject and its text among the messages */
    public Mail compose(String identity, String to, String topic, Object... details) {
        String sender = documentSettings.get().seller().address().name();
        return new Mail(
                identity,
                sender,
                to,
                Text.of("post." + topic + ".subject").polish(),
                Text.of("post." + topic, details).polish() + "\n\n" + sender + "\n",
                null);
    }

    public boolean isPossible() {

        return deliverySettings.get().email() != null && !documentSettings.get().rehearsal();
    }

    /** @throws Refusal unless the mail server has taken it */
    public void send(Mail mail) throws IOException {
        requireAccepted(attempt(mail, () -> {}));
    }

    /** @param committing called at the last moment at which the mail certainly has not gone; if it throws, none goes */
    public SmtpClient.Answer attempt(Mail mail, Runnable committing) throws IOException {
        MailSettings settings = deliverySettings.get().email();
        if (settings == null || !isPossible()) {
            throw Refusal.of("post.impossible");
        }
        try (SmtpClient smtp = new SmtpClient(settings, environment)) {
            return smtp.send(mail, committing);
        }
    }

    public static void requireAccepted(SmtpClient.Answer answer) {
        if (answer.outcome() != SmtpClient.Outcome.ACCEPTED) {
            throw Refusal.of("post.failed", answer.reason());
        }
    }
}
