package pl.zdroj.delivery;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;
import pl.zdroj.account.Delivery;
import pl.zdroj.outbox.Item;
import pl.zdroj.text.Text;

/** What one sending did. Whoever listens hears of each document that needs a word, as it happens. */
public final class SendLog {
    private final Consumer<Text> listener;
    private final Map<Delivery, Long> sent = new EnumMap<>(Delivery.class);
    private long late;
    private boolean failed;

    public SendLog(Consumer<Text> listener) {
        this.listener = listener;
    }

    void sent(Item item) {
        sent.merge(item.channel(), 1L, Long::sum);
        late += item.late() ? 1 : 0;
    }

    void note(Text message) {
        listener.accept(message);
    }

    void note(Item item, Text message) {
        note(Text.of("place.file", item.number(), message));
    }

    /** Something is left that another try may send. */
    void fail(Delivery channel, Text reason) {
        failed = true;
        note(Text.of("send.channel_failed", Text.of("channel." + channel.code()), reason));
    }

    public long sent(Delivery channel) {
        return sent.getOrDefault(channel, 0L);
    }

    public long late() {
        return late;
    }

    public boolean failed() {
        return failed;
    }
}
