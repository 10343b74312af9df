package pl.zdroj.platform.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.URLName;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.jspecify.annotations.Nullable;

/**
 * One connection, which knows how far its last message got. It keeps the server's refusal as it is read: a server that
 * refuses and hangs up would otherwise be reported only as a broken connection.
 */
final class Connection extends SMTPTransport {
    private static final int FIRST_TEMPORARY = 400;
    private static final int FIRST_PERMANENT = 500;
    private static final int CLOSING = 421;

    private Runnable committing = () -> {};
    private Rejection.Stage stage = Rejection.Stage.SENDER;
    private @Nullable Rejection refusal;
    private boolean committed;
    private boolean carriedAny;

    Connection(Session session) {
        super(session, new URLName("smtp", null, -1, null, null, null));
    }

    void send(MimeMessage message, Runnable beforeTheDot) throws MessagingException {
        committing = beforeTheDot;
        stage = Rejection.Stage.SENDER;
        refusal = null;
        committed = false;
        sendMessage(message, message.getAllRecipients());
        carriedAny = true;
    }

    Optional<String> refusal() {
        return Optional.ofNullable(refusal).map(Rejection::reply);
    }

    SmtpClient.Outcome outcomeOfFailure() {
        if (refusal == null) {
            return committed ? SmtpClient.Outcome.UNCERTAIN : SmtpClient.Outcome.DEFERRED;
        } else if (refusesUs(refusal)) {
            return SmtpClient.Outcome.UNUSABLE;
        }
        return refusal.code() >= FIRST_PERMANENT ? refusal.outcome() : SmtpClient.Outcome.DEFERRED;
    }

    /**
     * Whether the message certainly did not go, and a new connection may well take it. Servers limit a connection's
     * messages and its age, and a login by token runs out.
     */
    boolean isSpent() {
        return carriedAny && (refusal == null ? !committed : refusesUs(refusal));
    }

    private static boolean refusesUs(Rejection refusal) {
        return refusal.code() == CLOSING || refusal.stage() == Rejection.Stage.SENDER;
    }

    @Override
    protected void rcptTo() throws MessagingException {
        stage = Rejection.Stage.RECIPIENT;
        super.rcptTo();
    }

    @Override
    protected OutputStream data() throws MessagingException {
        stage = Rejection.Stage.MESSAGE;
        return super.data();
    }

    /** A server accepts a message only on its closing dot, so the time of doubt begins just before that. */
    @Override
    protected void finishData() throws IOException, MessagingException {
        committing.run();
        committed = true;
        super.finishData();
    }

    @Override
    protected int readServerResponse() throws MessagingException {
        int code = super.readServerResponse();
        if (code >= FIRST_TEMPORARY && refusal == null) {
            refusal = new Rejection(stage, code, getLastServerResponse().strip());
        }
        return code;
    }
}
