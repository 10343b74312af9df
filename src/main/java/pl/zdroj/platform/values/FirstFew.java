package pl.zdroj.platform.values;

import java.util.ArrayList;
import java.util.List;

/** Counts things, and keeps the first few to show. */
public final class FirstFew<T> {
    private final int kept;
    private final List<T> first = new ArrayList<>();
    private long count;

    public FirstFew(int kept) {
        this.kept = kept;
    }

    public void add(T item) {
        if (count++ < kept) {
            first.add(item);
        }
    }

    public long count() {
        return count;
    }

    public List<T> first() {
        return List.copyOf(first);
    }
}
