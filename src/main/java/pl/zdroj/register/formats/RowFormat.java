package pl.zdroj.register.formats;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.pdf.Legibility;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Table;
import pl.zdroj.platform.values.Days;
import pl.zdroj.register.store.InputTable;

/** How the rows of one kind of file become stored records. */
public interface RowFormat<T> {
    InputTable<T> table();

    /** The first column names the owner. */
    List<Column> columns();

    default Table reader(String file) {
        return new Table(file, columns());
    }

    /** Whether the row only stands in a form that was left blank, and so says nothing. */
    default boolean isBlank(Row row) {
        return false;
    }

    default String owner(Row row) {
        return row.id(columns().get(0).name());
    }

    /** What tells the owner's rows apart. */
    String key(Row row);

    T value(Row row);

    /** The cells that would give the record again. None for interest rates and old invoices, which no page shows so. */
    default Map<String, String> cells(String owner, String key, T value) {
        return Map.of();
    }

    default Map<String, String> cellsOf(String owner, String key, String content) {
        return cells(owner, key, Json.read(content, table().type()));
    }

    /** The required columns that the row needs, and that its file does not have. */
    default List<String> lacking(Row row) {
        return row.lacking();
    }

    /** The first day whose bill may change when a row is added, replaced or withdrawn; {@code NEVER} if none can. */
    default LocalDate affectsFrom(@Nullable T before, @Nullable T after) {
        return Days.NEVER;
    }

    /** Throws if the status column holds a word that this kind does not know. */
    default void checkStatus(Row row) {
        row.optional("status", column -> row.oneOf(column, List.of("ok", "confirmed", "void")));
    }

    /** Throws if a cell that documents show would be nonsense there. */
    static void requireLegible(Row row, List<String> columns) {
        for (String column : columns) {
            Legibility.fault(row.orElse(column, row::text, "")).ifPresent(fault -> {
                throw new BadCell(row.title(column), fault);
            });
        }
    }

    /** The earliest of the days that the old and the new row name. */
    static <T> LocalDate earliest(@Nullable T before, @Nullable T after, Function<T, @Nullable LocalDate> day) {
        return Days.earlier(
                Days.earlier(Days.NEVER, before == null ? null : day.apply(before)),
                after == null ? null : day.apply(after));
    }
}
