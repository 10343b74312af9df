package pl.zdroj.runs.steps;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.infrastructure.item.ItemReader;

/** Reads what is left to do. It finds that by state in the database, never by an offset, so it has nothing to save for a restart. */
abstract class RemainingWorkReader<T> implements ItemReader<T> {
    private @Nullable Iterator<T> items;

    /** Asked at the first read, when the steps before have committed. */
    abstract Iterable<T> remaining();

    /** A group and then empty ones, so that it takes as many places in a chunk as it has members, and chunks stay small. */
    static <M> List<List<M>> spaced(List<M> group) {
        return ListUtils.union(List.of(group), Collections.nCopies(group.size() - 1, List.of()));
    }

    @Override
    public @Nullable T read() {
        if (items == null) {
            items = remaining().iterator();
        }
        return items.hasNext() ? items.next() : null;
    }
}
