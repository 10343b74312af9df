package pl.zdroj.register.formats;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Volume;

/** All that is said of one column of an input file. Its {@link RowFormat} defines it, and nothing changes it afterwards. */
public final class InputColumn<T> {
    /** Where a long form asks for it. */
    public enum Section {
        CUSTOMER,
        SUPPLY,
        RARE
    }

    /** Values that the tariffs or other rows define, and that a form offers. */
    public enum Reference {
        AREA,
        CLASS,
        WATER_GROUP,
        SEWAGE_GROUP,
        INDICATOR,
        NORM,
        ITEM
    }

    interface Source<T> {
        @Nullable
        Object cellOf(String owner, String key, T record);
    }

    private Column column;
    private final @Nullable Source<T> source;
    private final @Nullable BiFunction<Row, String, Object> check;
    private List<String> choices = List.of();
    private List<String> mappedTo = List.of();
    private @Nullable Reference reference;
    private Section section = Section.RARE;
    private boolean inWords;
    private boolean printed;
    private boolean personal;
    private boolean dispensable;
    private boolean notBilled;

    /**
     * @param source for a column that the row's record holds
     * @param check for one that is kept beside the record
     */
    InputColumn(Column column, @Nullable Source<T> source, @Nullable BiFunction<Row, String, Object> check) {
        this.column = column;
        this.source = source;
        this.check = check;
    }

    InputColumn<T> key() {
        column = column.key();
        return this;
    }

    InputColumn<T> optional() {
        column = column.optional();
        return this;
    }

    /** Required, but not of every sort of row. */
    InputColumn<T> dispensable() {
        dispensable = true;
        return this;
    }

    InputColumn<T> oneOf(List<String> keywords) {
        choices = keywords;
        return inWords();
    }

    <K extends Enum<K> & Keyword> InputColumn<T> oneOf(Class<K> keywords) {
        return oneOf(Keyword.codes(keywords));
    }

    InputColumn<T> yesOrNo() {
        return oneOf(List.of("yes", "no"));
    }

    /** Another system's words in it can be mapped to its keywords. */
    InputColumn<T> mappable() {
        return mappableTo(choices);
    }

    InputColumn<T> mappableTo(List<String> keywords) {
        mappedTo = keywords;
        return this;
    }

    /** Its values are codes, which people are shown in their language. */
    InputColumn<T> inWords() {
        inWords = true;
        return this;
    }

    InputColumn<T> naming(Reference named) {
        reference = named;
        return this;
    }

    InputColumn<T> in(Section part) {
        section = part;
        return this;
    }

    /** Documents show it, so it must be legible. */
    InputColumn<T> printed() {
        printed = true;
        return this;
    }

    /** It is blanked when the customer is erased. */
    InputColumn<T> personal() {
        personal = true;
        return this;
    }

    /** No bill depends on it, so a misspelt header for it rejects no row. */
    InputColumn<T> notBilled() {
        notBilled = true;
        return this;
    }

    public String name() {
        return column.name();
    }

    /** As a table's reader knows it. */
    public Column inTable() {
        return column;
    }

    public List<String> choices() {
        return choices;
    }

    /** None if its values are never mapped. */
    public List<String> mappedTo() {
        return mappedTo;
    }

    public Optional<Reference> reference() {
        return Optional.ofNullable(reference);
    }

    public Section section() {
        return section;
    }

    public boolean isInWords() {
        return inWords;
    }

    public boolean isAlwaysRequired() {
        return !column.isOptional() && !dispensable;
    }

    public boolean isBilled() {
        return !notBilled;
    }

    /** Whether it is stored as text beside the row's record, where no rule sees it. */
    public boolean isKept() {
        return check != null;
    }

    /** Not a status that only says what to do with the row. */
    public boolean isStored() {
        return source != null || isKept();
    }

    boolean isPersonal() {
        return personal;
    }

    /** Throws if documents show its cell, and it would be nonsense there. */
    void requireLegibleIn(Row row) {
        if (printed) {
            RowFormat.requireLegible(row, name());
        }
    }

    /** A kept column's filled cell, checked, as it is stored. */
    String keptFrom(Row row) {
        return text(choices.isEmpty() ? requireNonNull(check).apply(row, name()) : row.oneOf(name(), choices));
    }

    /** Empty for a kept column, which the record does not hold. */
    String cellOf(String owner, String key, T record) {
        return source == null ? "" : text(source.cellOf(owner, key, record));
    }

    private static String text(@Nullable Object value) {
        if (value == null || Days.ALWAYS.equals(value) || Days.NEVER.equals(value)) {
            return "";
        } else if (value instanceof Keyword keyword) {
            return keyword.code();
        } else if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        } else if (value instanceof Money money) {
            return text(money.zloty());
        } else if (value instanceof Volume volume) {
            return text(volume.m3());
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }
}
