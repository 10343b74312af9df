package pl.zdroj.delivery.channels;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.delivery.ksef.KsefChannel;
import pl.zdroj.delivery.ksef.KsefNumbering;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.mail.MailSettings;
import pl.zdroj.platform.mail.SmtpClient;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.tariffs.model.Delivery;

/** Works through the outbox. KSeF comes first, as it releases the others; paper last, as it takes what e-mail could not. */
public final class Dispatch {
    private final Sql sql;
    private final Request request;
    private final Outbox outbox;

    /** @param nip the seller's */
    public record Request(
            DeliverySettings settings,
            boolean rehearsal,
            String nip,
            Path output,
            CsvStyle csv,
            Map<String, String> environment,
            Clock clock) {
        public LocalDate today() {
            return LocalDate.ofInstant(clock.instant(), Days.POLAND);
        }
    }

    public Dispatch(Sql sql, Request request) {
        this.sql = sql;
        this.request = request;
        this.outbox = new Outbox(sql);
    }

    /** Whether the job is a rehearsal, or the data a rehearsal's whatever the job says by now. */
    public boolean isRehearsal() {
        return request.rehearsal() || new Documents(sql).areSamples();
    }

    /** The same for a caller who has compared the output folder with the database, and will write the recovery file. */
    public void sendWaiting(SendLog log) throws IOException {
        if (isRehearsal()) {
            throw Refusal.of("send.rehearsal");
        }
        MailSettings email = request.settings().email();
        KsefChannel ksef = isConfigured(Delivery.KSEF) ? new KsefChannel(sql, request, log) : null;
        SmtpClient postman = email == null ? null : new SmtpClient(email, request.environment());
        new KsefNumbering(sql, request.output()).settle();
        if (ksef != null) {
            ksef.send();
        }
        if (postman != null) {
            new EmailChannel(sql, postman, request, log).send();
        }
        new PaperChannel(sql, request, log).print();
    }

    /** Tells of each document that a send would try first. */
    public void preview(SendLog log) {
        new Queueing(sql).catchUp();
        OutgoingLetters letters = new OutgoingLetters(sql, request.today(), log);
        for (Delivery channel :
                Stream.of(Delivery.values()).filter(this::isConfigured).toList()) {
            for (List<OutboxEntry> page : outbox.pages(channel, OutboxEntry.State.WAITING, Sql.PAGE)) {
                Map<String, OutboxEntry> stopped = letters.stopped(page);
                page.forEach(item -> Optional.ofNullable(stopped.get(item.number()))
                        .ifPresentOrElse(log::stopped, () -> tellOf(item, log)));
            }
        }
    }

    private void tellOf(OutboxEntry item, SendLog log) {
        log.note(Text.of(
                item.isLateOn(request.today()) ? "send.would_late" : "send.would",
                item.number(),
                item.account(),
                Text.of("channel." + item.channel().code())));
        log.sent(item.sentOn(request.today()));
    }

    public boolean isConfigured(Delivery channel) {
        return switch (channel) {
            case PAPER -> true;
            case EMAIL -> request.settings().email() != null;
            case KSEF -> request.settings().ksef().login() != null;
        };
    }
}
