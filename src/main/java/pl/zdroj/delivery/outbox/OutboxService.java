package pl.zdroj.delivery.outbox;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.zdroj.delivery.channels.DeliverySettings;
import pl.zdroj.delivery.channels.Queueing;
import pl.zdroj.delivery.ksef.client.CertificateEnd;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.Delivery;

/** Looking into the outbox. */
public record OutboxService(
        Sql sql,
        WriteLock lock,
        Outbox outbox,
        Queueing queueing,
        WorkingDate workingDate,
        Supplier<DeliverySettings> deliverySettings,
        Map<String, String> environment) {
    /** For whoever has the outbox only for a moment. */
    public static final Duration PATIENCE = Duration.ofSeconds(2);

    public record Summary(List<Outbox.Count> counts, Optional<Text> ksefDeadline) {}

    public Summary summary() throws IOException {
        queueDocuments();
        return new Summary(outbox.counts(), ksefDeadline());
    }

    /** A warning, while any document has no KSeF number. */
    public Optional<Text> ksefDeadline() {
        return outbox.ksefDeadline(
                workingDate.today(), deliverySettings.get().ksef().announced());
    }

    public Optional<CertificateEnd> certificateEnd() {
        return CertificateEnd.near(
                deliverySettings.get().ksef(), environment, workingDate.clock().instant());
    }

    /** In the order of sending. */
    public Rows<OutboxEntry> items(Delivery channel, OutboxEntry.State state) {
        return sql.rows(() -> outbox.all(channel, state));
    }

    /** All that wait for a decision. */
    public Rows<OutboxEntry> troubled() {
        return sql.rows(() -> Pages.flat(Stream.of(Delivery.values())
                .flatMap(channel -> Stream.of(OutboxEntry.State.UNCERTAIN, OutboxEntry.State.REJECTED)
                        .map(state -> outbox.all(channel, state)))
                .toList()));
    }

    /** One for each channel that the document has been in. */
    public List<OutboxEntry> itemsOf(String number) throws IOException {
        queueDocuments();
        List<OutboxEntry> items = outbox.of(List.of(number));
        if (items.isEmpty()) {
            throw Refusal.of("cli.unknown_number", number);
        }
        return items;
    }

    /** Puts finished runs' documents into the queues, unless a send is under way, which does that itself. */
    public void queueDocuments() throws IOException {
        try (Closeable turn =
                queueing.isBehind() ? lock.sendingIfFree(Duration.ZERO).orElse(null) : null) {
            if (turn != null) {
                queueing.catchUp();
            }
        }
    }
}
