package pl.zdroj.platform.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.pem.PemSslStoreBundle;
import org.springframework.boot.ssl.pem.PemSslStoreDetails;
import pl.zdroj.platform.table.Cell;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Pause;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** The SMTP client: one connection to the mail server at a time, at no more than the allowed rate. */
public final class SmtpClient implements AutoCloseable {
    private static final String TIMEOUT_MILLIS = "120000";

    private final MailSettings settings;
    private final Session session;
    private final @Nullable String password;
    private final @Nullable MailTokens tokens;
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

    /** @throws Refusal if a secret or the certificate is missing */
    public SmtpClient(MailSettings settings, Map<String, String> environment) {
        this.settings = settings;
        this.password = settings.login() instanceof MailSettings.ByPassword login
                ? login.password().reveal(environment)
                : null;
        this.tokens =
                settings.login() instanceof MailSettings.ByToken login ? new MailTokens(login, environment) : null;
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
        properties.put("mail.smtp.auth", Boolean.toString(settings.login() != null));
        if (tokens != null) {
            properties.put("mail.smtp.auth.mechanisms", "XOAUTH2");
        }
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
        Connection open;
        try {
            open = connected();
        } catch (MessagingException e) {
            close();
            Optional.ofNullable(tokens).ifPresent(MailTokens::forget);
            return new Answer(
                    Outcome.UNUSABLE, Text.of("mail.no_connection", settings.host() + ":" + settings.port(), words(e)));
        } catch (MailTokens.Unavailable e) {
            close();
            return new Answer(Outcome.UNUSABLE, e.reason());
        }
        awaitTurn();
        notBefore = System.nanoTime() + Duration.ofMinutes(1).toNanos() / settings.perMinute();
        try {
            open.send(mail.compose(session, settings.from()), committing);
            return new Answer(Outcome.ACCEPTED, Text.plain(""));
        } catch (MessagingException e) {
            Answer answer = new Answer(
                    open.outcomeOfFailure(),
                    open.refusal().map(reply -> Text.plain(Cell.clean(reply))).orElseGet(() -> words(e)));
            boolean spent = open.isSpent();
            close();
            return spent ? send(mail, committing) : answer;
        }
    }

    /** Until the limit of messages a minute allows the next. */
    public void awaitTurn() {
        Pause.of(Duration.ofNanos(notBefore - System.nanoTime()));
    }

    private Connection connected() throws MessagingException, MailTokens.Unavailable {
        if (connection == null) {
            MailSettings.Login login = settings.login();
            String proof = tokens == null ? password : tokens.current();
            connection = new Connection(session);
            connection.connect(settings.host(), settings.port(), login == null ? null : login.username(), proof);
        }
        return connection;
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
            LoggerFactory.getLogger(SmtpClient.class).debug("The mail server did not say goodbye", e);
        }
        connection = null;
    }
}
