package pl.zdroj.platform.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.activation.DataHandler;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.util.ByteArrayDataSource;
import java.io.IOException;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Cell;

/**
 * A message in plain text.
 *
 * @param identity what makes it this message; its Message-ID is derived from it
 */
public record Mail(
        String identity,
        String senderName,
        String to,
        String subject,
        String text,
        @Nullable Attachment pdf) {
    @SuppressWarnings("ArrayRecordComponent")
    public record Attachment(String name, byte[] content) {}

    MimeMessage compose(Session session, String from) throws MessagingException, IOException {
        String id = "<" + DigestUtils.sha256Hex(identity).substring(0, 32) + from.substring(from.indexOf('@')) + ">";
        MimeMessage message = new MimeMessage(session) {
            @Override
            protected void updateMessageID() throws MessagingException {
                setHeader("Message-ID", id);
            }
        };
        message.setFrom(new InternetAddress(from, Cell.clean(senderName), UTF_8.name()));
        message.setRecipient(Message.RecipientType.TO, new InternetAddress(to, true));
        message.setSubject(Cell.clean(subject), UTF_8.name());
        message.setHeader("Auto-Submitted", "auto-generated");
        MimeBodyPart words = new MimeBodyPart();
        words.setText(text, UTF_8.name());
        MimeMultipart parts = new MimeMultipart(words);
        if (pdf != null) {
            MimeBodyPart attached = new MimeBodyPart();
            attached.setDataHandler(new DataHandler(new ByteArrayDataSource(pdf.content(), "application/pdf")));
            attached.setFileName(pdf.name());
            attached.setHeader("Content-Transfer-Encoding", "base64");
            parts.addBodyPart(attached);
        }
        message.setContent(parts);
        message.saveChanges();
        return message;
    }
}
