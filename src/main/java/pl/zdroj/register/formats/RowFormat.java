package pl.zdroj.register.formats;

import static java.util.Objects.requireNonNullElseGet;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.pdf.Legibility;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Table;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.KeptCells;

/**
 * One kind of input file: its columns, how its rows become stored records, and how they are merged. A format defines its
 * columns in its constructor, in the order of a file, the row's owner first.
 */
public abstract class RowFormat<T> {
    private final InputTable<T> table;
    private final Map<String, InputColumn<T>> columns = new LinkedHashMap<>();

    RowFormat(InputTable<T> table) {
        this.table = table;
    }

    final InputColumn<T> ownerColumn(String name) {
        return define(Column.text(name), (owner, key, record) -> owner).key();
    }

    /** @param cell what the record holds of it, once {@link #value} has read it */
    final InputColumn<T> text(String name, Function<T, @Nullable Object> cell) {
        return define(Column.text(name), (owner, key, record) -> cell.apply(record));
    }

    final InputColumn<T> number(String name, Function<T, @Nullable Object> cell) {
        return define(Column.number(name), (owner, key, record) -> cell.apply(record));
    }

    final InputColumn<T> date(String name, Function<T, @Nullable Object> cell) {
        return define(Column.date(name), (owner, key, record) -> cell.apply(record));
    }

    final InputColumn<T> define(Column column, InputColumn.Source<T> source) {
        return add(new InputColumn<>(column, source, null));
    }

    /**
     * An optional column that no rule reads, and that therefore needs no place in the record.
     *
     * @param check reads a filled cell, as {@link Row#text} does, or throws a {@link BadCell}
     */
    final InputColumn<T> kept(Column column, BiFunction<Row, String, Object> check) {
        return add(new InputColumn<>(column, null, check)).optional().notBilled();
    }

    /** By which a row is withdrawn or confirmed. */
    final void statusColumn() {
        add(new InputColumn<>(Column.text("status"), null, null))
                .optional()
                .inWords()
                .mappableTo(List.of("ok", "confirmed", "void"));
    }

    private InputColumn<T> add(InputColumn<T> column) {
        if (columns.putIfAbsent(column.name(), column) != null) {
            throw new IllegalStateException(column.name() + " is defined twice for " + table.name());
        }
        return column;
    }

    public InputTable<T> table() {
        return table;
    }

    public Collection<InputColumn<T>> definitions() {
        return Collections.unmodifiableCollection(columns.values());
    }

    /** One that is not defined is a user's own: optional text. */
    public InputColumn<T> column(String name) {
        return requireNonNullElseGet(
                columns.get(name),
                () -> new InputColumn<T>(Column.text(name), (owner, key, record) -> null, null).optional());
    }

    public List<Column> columns() {
        return columns.values().stream().map(InputColumn::inTable).toList();
    }

    public Table reader(String file) {
        return new Table(file, columns());
    }

    /** Whether the row only stands in a form that was left blank, and so says nothing. */
    public boolean isBlank(Row row) {
        return false;
    }

    public String owner(Row row) {
        return row.id(ownerColumnName());
    }

    public String ownerColumnName() {
        return columns.keySet().iterator().next();
    }

    /** What tells the owner's rows apart. */
    public String key(Row row) {
        return "";
    }

    /** What can still be told of the key of a row whose key cannot be read. */
    public Optional<String> keyAsTyped(Row row) {
        return Optional.empty();
    }

    /** The account that an unreadable row names, where that is no part of its key. */
    public Optional<String> accountAsTyped(Row row) {
        return Optional.empty();
    }

    /** The required columns that the row needs, and that its file does not have. */
    public List<String> lacking(Row row) {
        return row.lacking();
    }

    /** Throws if the status column holds a word that this kind does not know. */
    public final void checkStatus(Row row) {
        row.optional("status", status -> row.oneOf(status, column(status).mappedTo()));
    }

    public abstract T value(Row row);

    /** The row, checked, as it is stored. */
    public final String content(Row row) {
        Map<String, String> kept = new TreeMap<>();
        columns.values().forEach(column -> column.requireLegibleIn(row));
        String record = Json.write(value(row));
        for (InputColumn<T> column : columns.values()) {
            if (column.isKept() && row.has(column.name())) {
                kept.put(column.name(), column.keptFrom(row));
            }
        }
        return KeptCells.beside(record, kept);
    }

    /** The cells that would give the stored content again. */
    public final Map<String, String> cellsOf(String owner, String key, String content) {
        Map<String, String> cells = cells(owner, key, table.value(content));
        cells.putAll(KeptCells.in(content));
        return cells;
    }

    Map<String, String> cells(String owner, String key, T record) {
        Map<String, String> cells = new LinkedHashMap<>();
        columns.values().stream()
                .filter(InputColumn::isStored)
                .forEach(column -> cells.put(column.name(), column.cellOf(owner, key, record)));
        return cells;
    }

    /** Whether a file may change a row in some of its cells alone. */
    public boolean changesByCell() {
        return false;
    }

    public Patching patching() {
        return Patching.OF_ITS_OWN_ROW;
    }

    /** Whether the first row met under a key stands, whatever later ones say. */
    public boolean keepsFirstRow() {
        return false;
    }

    /** Why a row is rejected when another with its key says something else. */
    public Text disagreement(String row, String otherFile, long otherLine) {
        return Text.of("vet.disagrees", row, otherFile, otherLine);
    }

    /** The id by which rows of other kinds refer to this one. */
    public Optional<String> definedId(String owner, String key) {
        return Optional.empty();
    }

    /** The first day whose bill may change when a row is added, replaced or withdrawn; {@code NEVER} if none can. */
    public LocalDate affectsFrom(@Nullable T before, @Nullable T after) {
        return Days.NEVER;
    }

    /** The earliest of the days that the old and the new row name. */
    final LocalDate earliest(@Nullable T before, @Nullable T after, Function<T, @Nullable LocalDate> day) {
        return Days.earlier(
                Days.earlier(Days.NEVER, before == null ? null : day.apply(before)),
                after == null ? null : day.apply(after));
    }

    static void requireLegible(Row row, String column) {
        Legibility.fault(row.orElse(column, row::text, "")).ifPresent(fault -> {
            throw new BadCell(row.title(column), fault);
        });
    }
}
