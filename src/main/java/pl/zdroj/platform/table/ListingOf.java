package pl.zdroj.platform.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Pages;

/** Makes a {@link Listing} column by column, so that each heading stands beside its value. */
public final class ListingOf<T> {
    private final String name;
    private final Iterable<T> rows;
    private final Map<String, Function<T, @Nullable Object>> columns = new LinkedHashMap<>();

    public ListingOf(String name, Iterable<T> rows) {
        this.name = name;
        this.rows = rows;
    }

    public ListingOf<T> with(String column, Function<T, @Nullable Object> value) {
        columns.put(column, value);
        return this;
    }

    public Listing listing() {
        return new Listing(name, List.copyOf(columns.keySet()), Pages.mapped(rows, this::values));
    }

    private List<@Nullable Object> values(T row) {
        List<@Nullable Object> values = new ArrayList<>(columns.size());
        columns.values().forEach(column -> values.add(column.apply(row)));
        return values;
    }
}
