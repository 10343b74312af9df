package pl.zdroj.delivery.channels;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.zdroj.delivery.ksef.KsefChannel;
import pl.zdroj.delivery.ksef.KsefNumbering;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.mail.MailSettings;
import pl.zdroj.platform.mail.SmtpClient;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.Delivery;

/** One pass through the outbox. KSeF comes first, as it releases the others; paper last, as it takes what e-mail could not. */
public record Dispatch(
        SendSettings settings,
        SendLog log,
        Outbox outbox,
        Queueing queueing,
        KsefNumbering numbering,
        OutgoingLetters letters,
        Supplier<KsefChannel> ksefChannel,
        Function<SmtpClient, EmailChannel> emailChannel,
        PaperChannel paperChannel) {

    /** The caller has compared the output folder with the database, and will write the recovery file. */
    public void sendWaiting() throws IOException {
        // Both check their settings, so a mistake in either is known before anything goes.
        KsefChannel ksef = settings.isConfigured(Delivery.KSEF) ? ksefChannel.get() : null;
        MailSettings email = settings.channels().email();
        SmtpClient smtp = email == null ? null : new SmtpClient(email, settings.environment());
        numbering.settle();
        if (ksef != null) {
            ksef.send();
        }
        if (smtp != null) {
            emailChannel.apply(smtp).send();
        }
        paperChannel.print();
    }

    /** Tells of each document that a send would try first. */
    public void preview() {
        queueing.catchUp();
        for (Delivery channel :
                Stream.of(Delivery.values()).filter(settings::isConfigured).toList()) {
            for (List<OutboxEntry> page : outbox.pages(channel, OutboxEntry.State.WAITING, Sql.PAGE)) {
                Map<String, OutboxEntry> stopped = letters.stopped(page, settings.today());
                page.forEach(item -> Optional.ofNullable(stopped.get(item.number()))
                        .ifPresentOrElse(log::stopped, () -> tellOf(item)));
            }
        }
    }

    private void tellOf(OutboxEntry item) {
        log.note(Text.of(
                item.isLateOn(settings.today()) ? "send.would_late" : "send.would",
                item.number(),
                item.account(),
                item.channel().label()));
        log.sent(item.sentOn(settings.today()));
    }
}
