package pl.zdroj.batch;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemReader;

/** Reads what is left to do. It finds that by state in the database, never by an offset, so it has nothing to save for a restart. */
abstract class RemainingWorkReader<T> implements ItemReader<T> {
    private @Nullable Iterator<T> items;

    /** Asked at the first read, when the steps before have committed. */
    abstract Iterable<T> remaining();

    @Override
    public @Nullable T read() {
        if (items == null) {
            items = remaining().iterator();
        }
        return items.hasNext() ? items.next() : null;
    }
}
