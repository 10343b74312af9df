package pl.zdroj.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.URLName;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocketFactory;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.pem.PemSslStoreBundle;
import org.springframework.boot.ssl.pem.PemSslStoreDetails;
import pl.zdroj.table.Cell;
import pl.zdroj.text.Causes;
import pl.zdroj.text.Pause;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;

/** The SMTP client: one connection to the mail server at a time, at no more than the allowed rate. */
public final class Postman implements AutoCloseable {
    private static final String TIMEOUT_MILLIS = "120000";
    private static final int TEMPORARY = 4;
    private static final int PERMANENT = 5;
    private static final int CLOSING = 421;

    private final MailSettings settings;
    private final Session session;
    private final @Nullable String password;
    private @Nullable Connection connection;
    private long notBefore = System.nanoTime();

    public enum Outcome {
        ACCEPTED,
        /** Not now; it may work later. */
        DEFERRED,
        /** Never, for this recipient. */
        REFUSED,
        /** The connection broke after the whole message had gone. */
        UNCERTAIN,
        /** No message can go until the server or the settings are mended. */
        UNUSABLE,
        /** Refused, in words that could be about the recipient or about us. */
        UNCLEAR
    }

    /** @param reason the server's words */
    public record Answer(Outcome outcome, Text reason) {}

    /** @throws Refusal if the password or the certificate is missing */
    public Postman(MailSettings settings, Map<String, String> environment) {
        this.settings = settings;
        this.password = settings.password() == null ? null : settings.password().reveal(environment);
        Properties properties = new Properties();
        properties.put("mail.smtp.ssl.enable", Boolean.toString(settings.security() == MailSettings.Security.TLS));
        Stream.of("enable", "required")
                .forEach(key -> properties.put(
                        "mail.smtp.starttls." + key,
                        Boolean.toString(settings.security() == MailSettings.Security.STARTTLS)));
        Stream.of("connectiontimeout", "timeout", "writetimeout")
                .forEach(key -> properties.put("mail.smtp." + key, TIMEOUT_MILLIS));
        properties.put("mail.smtp.ssl.checkserveridentity", "true");
        properties.put("mail.smtp.socketFactory.fallback", "false");
        properties.put("mail.smtp.quitwait", "false");
        properties.put("mail.smtp.auth", Boolean.toString(password != null));
        Optional.ofNullable(settings.trusted())
                .ifPresent(file -> properties.put("mail.smtp.ssl.socketFactory", trusting(file)));
        session = Session.getInstance(properties);
    }

    private static SSLSocketFactory trusting(Path certificate) {
        try {
            return SslBundle.of(new PemSslStoreBundle(
                            null, PemSslStoreDetails.forCertificate(Files.readString(certificate))))
                    .createSslContext()
                    .getSocketFactory();
        } catch (IOException | IllegalStateException e) {
            throw Refusal.of("table.unreadable", certificate, Causes.of(e));
        }
    }

    public MailSettings settings() {
        return settings;
    }

    /** @param committing called at the last moment at which the server certainly has not accepted the message */
    public Answer send(Mail mail, Runnable committing) throws IOException {
        Pause.of(Duration.ofNanos(notBefore - System.nanoTime()));
        notBefore = System.nanoTime() + Duration.ofMinutes(1).toNanos() / settings.perMinute();
        Connection open;
        try {
            open = connected();
        } catch (MessagingException e) {
            close();
            return new Answer(
                    Outcome.UNUSABLE, Text.of("mail.no_connection", settings.host() + ":" + settings.port(), words(e)));
        }
        try {
            open.send(mail.compose(session, settings.from()), committing);
            return new Answer(Outcome.ACCEPTED, Text.plain(""));
        } catch (MessagingException e) {
            close();
            return new Answer(judge(e, open.committed), words(e));
        }
    }

    private Connection connected() throws MessagingException {
        if (connection == null) {
            connection = new Connection(session);
            connection.connect(settings.host(), settings.port(), settings.username(), password);
        }
        return connection;
    }

    private static Outcome judge(MessagingException failure, boolean committed) {
        Throwable reply = ExceptionUtils.getThrowableList(failure).stream()
                .filter(cause -> code(cause) > 0)
                .findFirst()
                .orElse(failure);
        if (code(reply) == CLOSING || (code(reply) > 0 && stage(reply) == Rejection.Stage.SENDER)) {
            return Outcome.UNUSABLE;
        } else if (code(reply) / 100 == PERMANENT) {
            return new Rejection(stage(reply), code(reply), String.valueOf(reply.getMessage())).outcome();
        }
        return committed && code(reply) / 100 != TEMPORARY ? Outcome.UNCERTAIN : Outcome.DEFERRED;
    }

    private static Rejection.Stage stage(Throwable reply) {
        if (reply instanceof SMTPSendFailedException refused) {
            return refused.getCommand().startsWith("MAIL") ? Rejection.Stage.SENDER : Rejection.Stage.MESSAGE;
        }
        return Rejection.Stage.RECIPIENT;
    }

    private static int code(Throwable failure) {
        if (failure instanceof SMTPAddressFailedException recipient) {
            return recipient.getReturnCode();
        }
        return failure instanceof SMTPSendFailedException message ? message.getReturnCode() : 0;
    }

    private static Text words(MessagingException failure) {
        return Text.plain(Cell.clean(Causes.of(failure).english()));
    }

    @Override
    public void close() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (MessagingException e) {
            LoggerFactory.getLogger(Postman.class).debug("The mail server did not say goodbye", e);
        }
        connection = null;
    }

    /** A server accepts a message only on its closing dot, so the time of doubt begins just before that. */
    private static final class Connection extends SMTPTransport {
        private Runnable committing = () -> {};
        private boolean committed;

        Connection(Session session) {
            super(session, new URLName("smtp", null, -1, null, null, null));
        }

        void send(MimeMessage message, Runnable beforeTheDot) throws MessagingException {
            committing = beforeTheDot;
            committed = false;
            sendMessage(message, message.getAllRecipients());
        }

        @Override
        protected void finishData() throws IOException, MessagingException {
            committing.run();
            committed = true;
            super.finishData();
        }
    }
}
