package pl.zdroj.delivery.channels;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.Delivery;

/** What one sending did. Whoever listens hears of each document that needs a word, as it happens. */
public final class SendLog {
    private final Consumer<Text> listener;
    private final Runnable atSafePoints;
    private final Map<Delivery, Long> sent = new EnumMap<>(Delivery.class);
    private final Map<String, OutboxEntry> stopped = new TreeMap<>();
    private long late;
    private long lateForKsef;
    private @Nullable Text failure;

    public SendLog(Consumer<Text> listener) {
        this(listener, () -> {});
    }

    /** @param atSafePoints may throw, which stops the sending with nothing in doubt */
    public SendLog(Consumer<Text> listener, Runnable atSafePoints) {
        this.listener = listener;
        this.atSafePoints = atSafePoints;
    }

    public void safePoint() {
        atSafePoints.run();
    }

    public void sent(OutboxEntry item) {
        sent.merge(item.channel(), 1L, Long::sum);
        late += item.late() ? 1 : 0;
    }

    void stopped(OutboxEntry letter) {
        if (stopped.put(letter.number(), letter) == null) {
            note(letter, letter.message());
        }
    }

    /** The accounts that have had a letter withdrawn. */
    public List<String> withdrawnFrom() {
        return stopped.values().stream()
                .filter(letter -> letter.state() == OutboxEntry.State.WITHDRAWN)
                .map(OutboxEntry::account)
                .distinct()
                .toList();
    }

    public void lateForKsef(OutboxEntry item) {
        lateForKsef++;
        note(item, item.message());
    }

    public void note(Text message) {
        listener.accept(message);
    }

    public void note(OutboxEntry item, Text message) {
        note(Text.of("place.file", item.number(), message));
    }

    /** Something is left that another try may send. */
    public void fail(Delivery channel, Text reason) {
        failure = Text.of("send.channel_failed", channel.label(), reason);
        note(failure);
    }

    public long sent(Delivery channel) {
        return sent.getOrDefault(channel, 0L);
    }

    public long late() {
        return late;
    }

    /** How many reached KSeF after their deadline. */
    public long lateForKsef() {
        return lateForKsef;
    }

    public Optional<Text> failure() {
        return Optional.ofNullable(failure);
    }

    /** @param message with places for paper, e-mail and KSeF */
    public Text total(String message) {
        return Text.of(message, sent(Delivery.PAPER), sent(Delivery.EMAIL), sent(Delivery.KSEF));
    }
}
