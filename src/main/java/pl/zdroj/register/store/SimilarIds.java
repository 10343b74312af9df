package pl.zdroj.register.store;

import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.SpreadsheetIds;

/** Finds the stored ids that Excel may have turned into a given one. They are only ever suggested, never matched. */
public final class SimilarIds {

    private static final int NAMED = 3;
    private static final int MOST_ZEROS = 4;

    private final Sql sql;
    private final String table;
    private final String column;
    private @Nullable Set<Long> paddedLengths;

    SimilarIds(Sql sql, String table, String column) {
        this.sql = sql;
        this.table = table;
        this.column = column;
    }

    /** For each id that has one, a stored id that differs from it only in leading zeros, or in the way that a number is written. */
    public Map<String, String> twins(Collection<String> ids) {
        return lookalikes(ids.stream().filter(SpreadsheetIds::isNumber).toList());
    }

    /** The same for ids with letters too, which may also differ in case. */
    public Map<String, String> lookalikes(Collection<String> ids) {
        Map<String, List<String>> variants = ids.stream().distinct().collect(toMap(id -> id, this::variants));
        Set<String> stored =
                standing(variants.values().stream().flatMap(List::stream).toList());
        Map<String, String> twins = new HashMap<>();
        variants.forEach((id, others) ->
                others.stream().filter(stored::contains).findFirst().ifPresent(twin -> twins.put(id, twin)));
        return twins;
    }

    /** Those of the ids that have a row. */
    public Set<String> standing(Collection<String> ids) {
        return Set.copyOf(sql.among(
                ids,
                "select k.id from" + Sql.KEYS + "join " + table + " t on t." + column
                        + " = k.id where t.content is not null",
                row -> row.text("id")));
    }

    /** Why a row that names an id cannot be given to its lookalike. */
    public static Text unknownBeside(String id, String twin) {
        return Text.of(SpreadsheetIds.isNumber(id) ? "vet.lost_zeros" : "vet.other_spelling", id, twin);
    }

    /** Why a new id cannot come in beside its lookalike, which is the same customer or meter. */
    public static Text sameAs(String id, String twin) {
        return Text.of(SpreadsheetIds.isNumber(id) ? "vet.twin" : "vet.twin_spelling", id, twin);
    }

    /** For ids that are being stored while this is in use. */
    public void expect(Collection<String> ids) {
        ids.stream()
                .filter(id -> id.startsWith("0"))
                .forEach(id -> paddedLengths().add((long) id.length()));
    }

    private Set<Long> paddedLengths() {
        if (paddedLengths == null) {
            paddedLengths = new TreeSet<>(sql.list(
                    "select distinct char_length(" + column + ") as digits from " + table + " where " + column
                            + " >= '0' and " + column + " < '1'",
                    row -> row.number("digits")));
        }
        return paddedLengths;
    }

    private List<String> variants(String id) {
        return (SpreadsheetIds.isNumber(id) ? asNumber(SpreadsheetIds.bare(id)) : asTyped(id))
                .filter(variant -> !variant.equals(id))
                .distinct()
                .toList();
    }

    private Stream<String> asNumber(String bare) {
        return Stream.concat(
                Stream.of(bare, bare + ".0"),
                paddedLengths().stream().map(length -> StringUtils.leftPad(bare, length.intValue(), '0')));
    }

    /** An index finds only exact spellings, so these are the usual ones. */
    private static Stream<String> asTyped(String id) {
        String lower = id.toLowerCase(Locale.ROOT);
        String upper = id.toUpperCase(Locale.ROOT);
        return Stream.concat(
                Stream.of(upper, lower, StringUtils.capitalize(lower)),
                IntStream.rangeClosed(0, MOST_ZEROS)
                        .boxed()
                        .flatMap(zeros ->
                                Stream.of(SpreadsheetIds.padded(id, zeros), SpreadsheetIds.padded(upper, zeros))));
    }

    /** The first few stored ids that Excel would shorten to this one, such as 1,23E+11. */
    public List<String> shortenedTo(String scientific) {
        if (!Row.isScientific(scientific)) {
            return List.of();
        }
        BigDecimal shown = new BigDecimal(scientific.replace(',', '.'));
        BigDecimal half = shown.ulp().divide(BigDecimal.valueOf(2));
        String from = shown.subtract(half).setScale(0, RoundingMode.CEILING).toPlainString();
        String below = shown.add(half).setScale(0, RoundingMode.CEILING).toPlainString();
        return sql.list(
                "select distinct " + column + " as id from " + table + " where " + column + " >= ? and " + column
                        + " < ? and char_length(" + column + ") = ? and content is not null order by id limit " + NAMED,
                row -> row.text("id"),
                from,
                below,
                from.length());
    }

    /** An account is held for a shortened id only if no other could have been meant. */
    public static List<String> ifSingle(List<String> ids) {
        return ids.size() == 1 ? ids : List.of();
    }
}
