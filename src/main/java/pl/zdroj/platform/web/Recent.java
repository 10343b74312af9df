package pl.zdroj.platform.web;

import java.io.Closeable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.function.IOConsumer;
import pl.zdroj.platform.text.Refusal;

/** The last few of some things that pages refer to by id, such as previews. The rest are cleared away. */
public final class Recent<T> implements Closeable {
    private static final int KEPT = 40;

    private final Map<String, T> items = new LinkedHashMap<>();
    private final IOConsumer<T> clearing;

    public Recent(IOConsumer<T> clearing) {
        this.clearing = clearing;
    }

    public synchronized void put(String id, T item) {
        items.put(id, item);
        if (items.size() > KEPT) {
            clearing.asConsumer().accept(items.remove(items.keySet().iterator().next()));
        }
    }

    /** @throws Refusal if it has been cleared away, or the console restarted */
    public synchronized T get(String id) {
        return Optional.ofNullable(items.get(id)).orElseThrow(() -> Refusal.of("console.preview_gone"));
    }

    @Override
    public synchronized void close() {
        items.values().forEach(clearing.asConsumer());
        items.clear();
    }
}
